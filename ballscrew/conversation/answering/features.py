"""What two texts may have in common: words, pairs of words, runs of letters, topics and the form of the question."""

from functools import lru_cache
from itertools import pairwise

from ballscrew.conversation.answering import phrasing

# What each counts for, beside a word. The letters forgive a misspelling.
_PAIR, _LETTERS, _PAIR_AS_TYPED = 0.55, 0.35, 0.8
_ONE_CHARACTER, _CHINESE_PAIR = 0.7, 1.1  # most Chinese words have two
_TRADE_WORD, _MASKED = 1.8, 2.2  # a word that `alike` lists, and an amount or a screw
_CONTEXT = 0.6  # the statements around a question

Features = dict[str, float]


def features_of(text: str, context: str = "") -> Features:
    """Return the features of a question. Those of the words around the part that asks count for less."""
    text, lead_up = phrasing.asking_part(text)
    context = f"{context} {lead_up}".strip()
    around = {name: _CONTEXT * weight for name, weight in _features(context).items()} if context else {}
    return around | _features(text)


@lru_cache(maxsize=8)
def _features(text: str) -> Features:
    terms, words = phrasing.terms(text), phrasing.stems(text)
    found = {term: _weight_of(term) for term in terms}
    for first, second in pairwise(terms):
        found[f"{first} {second}"] = _PAIR if first.isascii() or second.isascii() else _CHINESE_PAIR
    for term in terms:
        found |= _letters_of(term)
    found |= {f"'{first} {second}": _PAIR_AS_TYPED for first, second in pairwise(("^", *words, "$"))}
    marked = {"'": words, "~": sorted(phrasing.topics(text)), "!": sorted(phrasing.senses(text))}
    found |= {mark + name: 1.0 for mark, names in marked.items() for name in names}
    return found | {f"?{phrasing.form_of(text) or '?' in text}": 1.0}


@lru_cache(maxsize=4096)
def _letters_of(term: str) -> Features:
    word = f"<{term.lstrip('=')}>" if term.isascii() and len(term) > 3 else ""
    return {f"#{word[start : start + 4]}": _LETTERS for start in range(len(word) - 3)}


def _weight_of(term: str) -> float:
    if phrasing.is_trade_word(term):
        return _TRADE_WORD
    return _MASKED if term[0] == "§" else 1.0 if term.isascii() else _ONE_CHARACTER
