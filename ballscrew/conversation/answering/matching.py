"""Finds the kinds of question that a text is most like, by what it has in common with their examples."""

import math
import os
from collections import Counter
from collections.abc import Callable
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_cache_path

from ballscrew.base.cache import cached
from ballscrew.base.resources import shipped
from ballscrew.conversation.answering import phrasing, senses
from ballscrew.conversation.answering.examples import example_files, examples
from ballscrew.conversation.answering.features import features_of
from ballscrew.conversation.answering.kinds import NO_QUESTIONS, Kind, kinds
from ballscrew.conversation.answering.scoring import Scorer, chances

# Added to a kind's score in a task of its own, and in one for which it is not meant but still holds true.
_AT_HOME, _OUT_OF_PLACE = 2.0, -3.5
_IN_OWN_WORDS = 8.0  # for a question in the very words of its record
_MOST_TASKS_OF_ITS_OWN = 4
_KINDS_RETURNED = 12
_FEWEST_EXAMPLES = 40  # those of a kind with fewer count several times, or its neighbours would outweigh it
_SOURCES = ("examples", "features", "matching", "phrasing", "scoring", "senses", "weighing")


class Index(NamedTuple):
    kinds: Scorer
    senses: Scorer
    own_words: dict[str, str]  # each wording in a record or its translations, and its kind


class Match(NamedTuple):
    """`opposite` says whether the text asks the other way round than the record; None if that is not clear."""

    kind: Kind
    chance: float
    opposite: bool | None


def nearest_kinds(
    text: str, task: str | None, context: str = "", bonus: Callable[[Kind], float] | None = None
) -> list[Match]:
    """Return the likeliest kinds, best first. `bonus` adds to the score of each of those that come near."""
    known = kinds() | NO_QUESTIONS
    scores = {
        name: score + fit
        for name, score in _scores(text, context).items()
        if (fit := _fit(known[name], task)) is not None
    }
    near = sorted(scores, key=scores.__getitem__, reverse=True)[:_KINDS_RETURNED]
    shares = chances(scores | {name: scores[name] + bonus(known[name]) for name in near} if bonus else scores)
    near.sort(key=shares.__getitem__, reverse=True)
    return [Match(known[name], shares[name], senses.is_opposite(_index().senses, known[name], text)) for name in near]


def prepare() -> None:
    """Weigh the examples now if they have changed, so that the first question need not wait."""
    _index()


@lru_cache(maxsize=32)
def _scores(text: str, context: str) -> dict[str, float]:
    scores = _index().kinds.scores(features_of(text, context))
    if name := _index().own_words.get(phrasing.plain(text)):
        scores[name] += _IN_OWN_WORDS
    return scores


def _fit(kind: Kind, task: str | None) -> float | None:
    if kind.applies_during(task):
        is_at_home = task and kind.during and (kind.during[0] == task or len(kind.during) <= _MOST_TASKS_OF_ITS_OWN)
        return _AT_HOME if is_at_home or (task and kind.id in NO_QUESTIONS) else 0.0
    return _OUT_OF_PLACE if (kind.work or "check" in kind.during) and not kind.states else None


@cache
def _index() -> Index:
    paths = [*example_files(), *(Path(__file__).with_name(f"{name}.py") for name in _SOURCES)]
    folder = shipped("knowledge") / "questions"
    if not os.access(folder, os.W_OK):  # weighing takes too long to do at every start
        folder = user_cache_path("ballscrew", ensure_exists=os.access(Path.home(), os.W_OK))
    return cached(folder / "index", b"".join(map(Path.read_bytes, paths)), _build_index)


def _build_index() -> Index:
    from ballscrew.conversation.answering.weighing import weigh

    every = examples()
    counts = Counter(example.kind for example in every)
    of_kinds = []
    for kind, _, text in every:
        context, questions = phrasing.split(text)
        features = features_of(" ".join(questions), context) if questions else features_of(text)
        of_kinds += [(kind, features)] * math.ceil(_FEWEST_EXAMPLES / counts[kind])
    own_words = {phrasing.plain(text): kind.id for kind in kinds().values() for text in kind.phrasings(opposite=False)}
    of_senses = list(senses.labelled(every))
    return Index(weigh(of_kinds, rounds=4, hidden=0.5), weigh(of_senses, rounds=8, hidden=0.3), own_words)
