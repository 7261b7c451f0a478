"""Looks up the longest known phrase at a position, allowing for word endings and typing errors."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from itertools import product
from pathlib import Path
from typing import Any

from ballscrew.base.cache import cached
from ballscrew.base.resources import shipped
from ballscrew.language.script import HAN
from ballscrew.language.vocabulary import vocabulary, vocabulary_folder

# A word, a number or one other character. A hyphen inside a word counts as a space.
ATOM = re.compile(r"[a-z]+(?:'[a-z]+)?|\d+(?:\.\d+)?|\n|(?!(?<=[a-z])-[a-z\d])\S", re.ASCII)
_HAN_WORD = re.compile(rf"(?![一二两三四五六七八九十半]){HAN.pattern}")
_CHOICE = re.compile(r"\(([^()]*)\)")
# Each ending, and what replaces it in the stem. A short stem would double its last letter: "hoping" is not "hop".
_ENDINGS = [
    (re.compile(ending), stem)
    for ending, stem in [
        (r"(.+[^s])s", r"\1"),
        (r"(.+[sxzho])es", r"\1"),
        (r"(.+)ie[sd]", r"\1y"),
        (r"(.+)(?:ed|ing)", r"\1e"),
        (r"(?![^aeiou]*[aeiou][^aeiouwxy](?:ed|ing)$)(.+)(?:ed|ing)", r"\1"),
        (r"(.+(.))\2(?:ed|ing)", r"\1"),
    ]
]
_TAGS = ""  # the key under which a node of the tree holds its phrase's tags


class Lexicon:
    """Phrases in a tree by word. Each entry's key lists the tags that its phrases carry."""

    def __init__(self, files: Iterable[Mapping[str, str]]) -> None:
        self.tree: dict[str, Any] = {}
        self.words: set[str] = set()
        self.tags: set[str] = set()
        for entries in files:
            for names, written in entries.items():
                tags = frozenset(names.split())
                self.tags |= tags
                for phrase in phrases(written):
                    self._add(ATOM.findall(phrase.replace("'", "")), tags)

    def _add(self, words: list[str], tags: frozenset[str]) -> None:
        node = self.tree
        for word in words:
            node = node.setdefault(word, {})
        node[_TAGS] = node[_TAGS] | tags if _TAGS in node else tags
        self.words.update(words)

    def longest(self, atoms: Sequence[re.Match[str]], index: int) -> tuple[int, frozenset[str]]:
        """Return how many atoms from `index` on make a phrase, and its tags.

        A Chinese phrase is cut short if it would break the next word: 温度大概 is 温度 and 大概, not 温度大.
        """
        *shorter, best = [(0, frozenset[str]()), *self.every(atoms, index)]
        end = index + best[0]
        if len(shorter) < 2 or end == len(atoms) or not _HAN_WORD.match(atoms[end][0]):
            return best
        is_a_word_next = any(self.every(atoms, end))
        for way in reversed(shorter[1:]):
            for count, tags in self.every(atoms, index + way[0]):
                if index + way[0] + count > end and (not is_a_word_next or "roughly" in tags):
                    return way
        return best

    def every(self, atoms: Sequence[re.Match[str]], index: int) -> Iterator[tuple[int, frozenset[str]]]:
        """Yield the length and the tags of each phrase that starts at `index`, shortest first."""
        nodes = [self.tree]
        for position in range(index, len(atoms)):
            nodes = [node[form] for node in nodes for form in _forms(atoms[position][0]) if form in node]
            if not nodes:
                break
            if tags := [node[_TAGS] for node in nodes if _TAGS in node]:
                yield position - index + 1, frozenset().union(*tags)


@cache
def lexicon() -> Lexicon:
    """Return the lexicon of `knowledge/vocabulary/words/`."""
    return _kept("words", vocabulary_folder("words"))


@cache
def sayings() -> Lexicon:
    """Return the lexicon of `sayings.yaml` and `axis_sayings.yaml`, whose phrases hide no words."""
    return _kept("sayings", [vocabulary("sayings"), vocabulary("axis_sayings")])


def _kept(name: str, files: list[Mapping[str, str]]) -> Lexicon:
    """Return a lexicon from the cache, since spelling out its phrases is the slowest part of a first read."""
    source = Path(__file__).read_bytes() + repr((HAN.pattern, files)).encode()
    return cached(shipped("knowledge") / "vocabulary" / f"{name}.lexicon", source, lambda: Lexicon(files))


def phrases(written: str) -> Iterator[str]:
    """Yield each phrase of an entry. Commas separate them, and in Chinese so do spaces; `(a|b)` is either."""
    for piece in written.split(","):
        for phrase in piece.split() if HAN.search(piece) else [piece]:
            parts = _CHOICE.split(phrase)
            yield from map("".join, product(*(part.split("|") for part in parts))) if len(parts) > 1 else parts


@lru_cache(maxsize=4096)
def _forms(atom: str) -> tuple[str, ...]:
    """Return the words that an atom may stand for: itself, its stems, or else its corrected spelling."""
    word = atom.replace("'", "")
    if not 4 <= len(word) <= 30 or not word.isalpha():
        return (word or atom,)
    forms = (word,) if word in vocabulary("spelling")["without_stem"].split() else _with_stems(word)
    if lexicon().words.isdisjoint(forms) and (meant := _corrected(forms)):
        return _with_stems(meant)
    return forms


def _with_stems(word: str) -> tuple[str, ...]:
    stems = [found.expand(stem) for ending, stem in _ENDINGS if (found := ending.fullmatch(word))]
    return (word, *(stem for stem in stems if len(stem) > 2))


def _corrected(forms: tuple[str, ...]) -> str | None:
    common, checked, real = _spelling()
    word = forms[0]
    if word in common or not real.isdisjoint(forms):
        return common.get(word)
    return next((right for right in checked if right[0] == word[0] and _one_typo_apart(word, right)), None)


def _one_typo_apart(typed: str, right: str) -> bool:
    # One letter added, dropped, changed or swapped. Importing rapidfuzz for this would slow every first message.
    at = next((i for i, (a, b) in enumerate(zip(typed, right, strict=False)) if a != b), min(len(typed), len(right)))
    typed, right = typed[at:], right[at:]
    return typed[1:] in (right, right[1:]) or right in (right[:1] + typed, typed[1::-1] + typed[2:])


@cache
def _spelling() -> tuple[dict[str, str], list[str], frozenset[str]]:
    spelling = vocabulary("spelling")
    common = {slip: right for right, slips in spelling["common"].items() for slip in slips.split()}
    return common, spelling["checked"].split(), frozenset(spelling["not_slips"].split())
