"""Tells which way round a yes-or-no question is put: "will it whip?" or "is it safe from whip?".

Most words that turn a question do so whatever it is about, so the examples of all kinds are weighed together, by
whether their yes is good news.
"""

from collections.abc import Iterator

from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.examples import Example
from ballscrew.conversation.answering.features import Features, features_of
from ballscrew.conversation.answering.kinds import Kind, kinds
from ballscrew.conversation.answering.scoring import Scorer, chances

# The least chance at which a yes or a no is given; higher if a word is in no example, as it may turn the question.
_CLEAR, _CLEAR_DESPITE_A_NEW_WORD = 0.85, 0.96
_GOOD, _BAD = "good", "bad"


def is_opposite(scorer: Scorer, kind: Kind, question: str) -> bool | None:
    """Whether a yes to the question is the record's no. Return None if that is not clear."""
    if f"{kind.id} ?yes_or_no" not in scorer.rows or not phrasing.is_closed(question):
        return None
    shares = chances(scorer.scores(_features(kind, question)))
    news = max(shares, key=shares.__getitem__)
    has_new_word = any(f"'{word}" not in scorer.rows for word in phrasing.stems(question))
    if news not in (_GOOD, _BAD) or shares[news] < (_CLEAR_DESPITE_A_NEW_WORD if has_new_word else _CLEAR):
        return None
    return news != _news_of_a_yes(kind, "same")


def labelled(examples: list[Example]) -> Iterator[tuple[str, Features]]:
    """Yield the yes-or-no examples of the kinds that give a verdict, each with the news that its yes would be."""
    two_sided = {example.kind for example in examples if example.sense == "opposite"}
    for name, sense, text in examples:
        if (kind := kinds().get(name)) and (name in two_sided or kind.has_a_verdict):
            question = " ".join(phrasing.split(text).questions) or text
            if phrasing.is_closed(question):
                yield sense if sense == "neither" else _news_of_a_yes(kind, sense), _features(kind, question)


def _news_of_a_yes(kind: Kind, sense: str) -> str:
    return _GOOD if (kind.yes_when == "pass") == (sense == "same") else _BAD


def _features(kind: Kind, question: str) -> Features:
    shared = features_of(question)
    return shared | {f"{kind.id} {name}": weight for name, weight in shared.items()}
