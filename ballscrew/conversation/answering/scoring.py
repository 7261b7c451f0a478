"""Scores a text against labels, such as the kinds of question, from how far each of its features speaks for each."""

import math
from array import array
from typing import Any, NamedTuple

from ballscrew.conversation.answering.features import Features

POINT = 0.1
_UNSEEN_RARITY = 1.2  # a feature of no example speaks for nothing, but makes the rest count for less


class Scorer(NamedTuple):
    """A table of points, without its zeros. Row n holds `columns` and `points` from `starts[n]` to `starts[n + 1]`."""

    labels: list[str]
    rows: dict[str, int]  # by feature
    rarity: "array[float]"
    starts: "array[int]"
    columns: "array[int]"
    points: "array[int]"  # in steps of POINT

    @classmethod
    def of_lists(cls, lists: list[Any]) -> "Scorer":
        labels, names, rarity, starts, columns, points = lists
        rows = {name: row for row, name in enumerate(names)}
        return cls(labels, rows, array("d", rarity), array("I", starts), array("H", columns), array("h", points))

    def as_lists(self) -> list[Any]:
        return [list(field) for field in self]

    def scores(self, features: Features) -> dict[str, float]:
        """Return each label's score. A label that leads another by 1 is e times as likely."""
        totals = [0.0] * len(self.labels)
        for row, weight in weighted(features, self.rows, self.rarity).items():
            for place in range(self.starts[row], self.starts[row + 1]):
                totals[self.columns[place]] += weight * self.points[place]
        return {label: POINT * total for label, total in zip(self.labels, totals, strict=True)}


def weighted(features: Features, rows: dict[str, int], rarity: "array[float]") -> dict[int, float]:
    """Return the known features by row, the rare ones counting for more, scaled so that length does not matter."""
    known = {rows[name]: weight * rarity[rows[name]] for name, weight in features.items() if name in rows}
    unseen = (weight * _UNSEEN_RARITY for name, weight in features.items() if name not in rows)
    length = math.hypot(*known.values(), *unseen)
    return {row: weight / length for row, weight in known.items()}


def chances(scores: dict[str, float]) -> dict[str, float]:
    """Turn scores into shares that add up to 1."""
    best = max(scores.values())
    odds = {label: math.exp(score - best) for label, score in scores.items()}
    total = sum(odds.values())
    return {label: each / total for label, each in odds.items()}
