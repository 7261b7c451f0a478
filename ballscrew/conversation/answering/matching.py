"""Finds the kinds of question that a text is most like, by what it has in common with their examples."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from ballscrew.conversation.answering import phrasing, senses
from ballscrew.conversation.answering.features import features_of
from ballscrew.conversation.answering.index import index
from ballscrew.conversation.answering.kinds import NO_QUESTIONS, Kind, kinds
from ballscrew.conversation.answering.scoring import chances

# Added to a kind's score in a task of its own, and in one for which it is not meant but still holds true.
_AT_HOME, _OUT_OF_PLACE = 2.0, -3.5
_IN_OWN_WORDS = 8.0  # for a question in the very words of its record
_MOST_TASKS_OF_ITS_OWN = 4
_KINDS_RETURNED = 12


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
    by_words = _scores(text, context)
    scores = {name: score + fit for name, score in by_words.items() if (fit := _fit(known[name], task)) is not None}
    near = sorted(scores, key=lambda name: -max(scores[name], by_words[name]))[:_KINDS_RETURNED]
    shares = chances(scores | {name: scores[name] + bonus(known[name]) for name in near} if bonus else scores)
    near.sort(key=shares.__getitem__, reverse=True)
    return [Match(known[name], shares[name], senses.is_opposite(index().senses, known[name], text)) for name in near]


@lru_cache(maxsize=32)
def _scores(text: str, context: str) -> dict[str, float]:
    scores = index().kinds.scores(features_of(text, context))
    if name := index().own_words.get(phrasing.plain(text)):
        scores[name] += _IN_OWN_WORDS
    return scores


def _fit(kind: Kind, task: str | None) -> float | None:
    if kind.applies_during(task):
        is_at_home = task and kind.during and (kind.during[0] == task or len(kind.during) <= _MOST_TASKS_OF_ITS_OWN)
        return _AT_HOME if is_at_home or (task and kind.id in NO_QUESTIONS) else 0.0
    return _OUT_OF_PLACE if (kind.work or "check" in kind.during) and not kind.states else None
