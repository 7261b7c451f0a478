"""The weighed examples. Weighing takes many seconds, so its result ships with the program.

That copy is used only while it fits the examples. Otherwise they are weighed again, and the result is kept in the
cache. `make weights` renews the copy.
"""

import hashlib
import json
import lzma
import math
from collections import Counter
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ballscrew.base.cache import cached
from ballscrew.base.records import knowledge
from ballscrew.base.resources import shipped
from ballscrew.conversation.answering import phrasing, senses
from ballscrew.conversation.answering.examples import Example, example_files, examples
from ballscrew.conversation.answering.features import Features, features_of
from ballscrew.conversation.answering.kinds import kinds
from ballscrew.conversation.answering.scoring import Scorer

_FEWEST_EXAMPLES = 40  # those of a kind with fewer count several times, or its neighbours would outweigh it
_KINDS, _SENSES = (4, 0.5), (8, 0.3)  # the rounds of weighing, and the share of the features hidden in each
_SAMPLED = 100  # every so many examples show whether the code still finds the same features
_SOURCES = ("examples", "features", "index", "phrasing", "scoring", "senses", "weighing")


class Index(NamedTuple):
    kinds: Scorer
    senses: Scorer
    own_words: dict[str, str]  # each wording in a record or its translations, and its kind


@cache
def index() -> Index:
    paths = [*example_files(), _copy(), *(Path(__file__).with_name(f"{name}.py") for name in _SOURCES)]
    return cached(_copy().with_name("index"), b"".join(map(Path.read_bytes, paths)), _read_or_weigh)


def is_copy_current() -> bool:
    return bool(_read_copy()["digest"] == _digest(examples()))


def renew_copy() -> None:
    every = examples()
    stored = {"digest": _digest(every), "scorers": [scorer.as_lists() for scorer in _weigh(every)]}
    _copy().write_bytes(lzma.compress(json.dumps(stored, ensure_ascii=False, separators=(",", ":")).encode()))


def _read_or_weigh() -> Index:
    every, stored = examples(), _read_copy()
    of_kinds, of_senses = (
        map(Scorer.of_lists, stored["scorers"]) if stored["digest"] == _digest(every) else _weigh(every)
    )
    own = {phrasing.plain(text): kind.id for kind in kinds().values() for text in kind.phrasings(opposite=False)}
    return Index(of_kinds, of_senses, own)


def _weigh(every: list[Example]) -> list[Scorer]:
    from ballscrew.conversation.answering.weighing import weigh

    counts = Counter(example.kind for example in every)
    of_kinds = []
    for kind, _, text in every:
        of_kinds += [(kind, _features_of_message(text))] * math.ceil(_FEWEST_EXAMPLES / counts[kind])
    return [weigh(of_kinds, *_KINDS), weigh(list(senses.labelled(every)), *_SENSES)]


def _features_of_message(text: str) -> Features:
    context, questions = phrasing.split(text)
    return features_of(" ".join(questions), context) if questions else features_of(text)


def _digest(every: list[Example]) -> str:
    """Sum up all that the weights depend on. The text of an answer is no part of it."""
    verdicts = [(kind.id, kind.yes_when, kind.has_a_verdict) for kind in kinds().values()]
    words = [knowledge(name) for name in (phrasing.WORDS_FILE, phrasing.TOPICS_FILE)]
    sample = [_features_of_message(example.text) for example in every[::_SAMPLED]]
    weighing = Path(__file__).with_name("weighing.py").read_text(encoding="utf-8")
    basis = [every, verdicts, words, sample, weighing, _FEWEST_EXAMPLES, _KINDS, _SENSES]
    return hashlib.sha256(json.dumps(basis).encode()).hexdigest()


def _read_copy() -> Any:
    return json.loads(lzma.decompress(_copy().read_bytes()))


def _copy() -> Path:
    return shipped("knowledge") / "questions" / "weights.json.xz"


if __name__ == "__main__":
    renew_copy()
