"""Works out from examples how far each feature speaks for each label: a logistic regression, always alike.

It runs only when the examples have changed. Nothing else loads numpy to answer a question.
"""

import math
import random
from array import array
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy

from ballscrew.conversation.answering.features import Features
from ballscrew.conversation.answering.scoring import POINT, Scorer, weighted

_LEAST_USES = 2
_FIRST_STEP = 6.0
_LEAST_POINTS = 0.2  # smaller ones change no result, and are most of the table


def weigh(examples: Sequence[tuple[str, Features]], rounds: int, hidden: float) -> Scorer:
    """Return the scorer for these labelled texts.

    In each round the share `hidden` of an example's features is left out, so that no one word comes to decide alone.
    """
    labels = sorted({label for label, _ in examples})
    rarities = _rarities(examples)
    rows, rarity = {name: row for row, name in enumerate(rarities)}, array("d", rarities.values())
    vectors = []
    for label, features in examples:
        vector = weighted(features, rows, rarity)
        vectors.append((labels.index(label), numpy.fromiter(vector, int), numpy.fromiter(vector.values(), "f")))
    table = numpy.zeros((len(rows), len(labels)), "f")
    order, draw = random.Random(0), numpy.random.RandomState(0)  # the legacy generator draws alike in every version
    for done in range(rounds):
        order.shuffle(vectors)
        for column, places, weights in vectors:
            shown = draw.random_sample(len(places)) >= hidden
            kept, values = places[shown], weights[shown] / (1 - hidden)
            points = table[kept]
            scores = values @ points
            errors = numpy.exp(scores - scores.max())
            errors /= errors.sum()
            errors[column] -= 1
            table[kept] = points - values[:, None] * (errors * (_FIRST_STEP / (1 + done)))
    in_row, columns = numpy.nonzero(abs(table) > _LEAST_POINTS)
    starts = numpy.searchsorted(in_row, range(len(rows) + 1))
    steps = numpy.rint(table[in_row, columns] / POINT).astype(int)
    return Scorer.of_lists([labels, rarities, rarity, starts, columns, steps])


def _rarities(examples: Sequence[tuple[str, Features]]) -> dict[str, float]:
    """A feature is rare if its uses fall to few labels. A stray use by another label hardly counts."""
    uses: dict[str, Counter[str]] = defaultdict(Counter)
    for label, features in examples:
        uses[label].update(features.keys())
    total, squares = Counter[str](), Counter[str]()
    for counts in uses.values():
        total.update(counts)
        squares.update({name: count**2 for name, count in counts.items()})
    sharing = {name: count**2 / squares[name] for name, count in total.items() if count >= _LEAST_USES}
    return {name: round(math.sqrt(math.log(1 + len(uses) / labels)), 2) for name, labels in sharing.items()}
