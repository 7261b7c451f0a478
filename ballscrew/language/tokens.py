"""Cuts a message into tagged phrases and amounts, and those into clauses."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import zip_longest

from ballscrew.base.units import find_unit
from ballscrew.language.amounts import Amount, amount_at
from ballscrew.language.lexicon import ATOM, Lexicon, lexicon, sayings
from ballscrew.language.script import HAN, fold, tidy

_SENTENCE_ENDS = frozenset(".!?\n")
_CLAUSE_ENDS = frozenset(",;()")
_MODEL_NAME = re.compile(r"[a-z]+-?\d[a-z\d]*(?:[.-]\d[a-z\d]*)*", re.ASCII)
_WORD_LIKE_MODEL = re.compile(r"[sx]\d(?![\d.a-z])", re.ASCII)  # a Sieg X2, Tonna S3
_SYMBOL = re.compile(r"[a-zα-ω]{1,4}\d?(?= ?[=≥≤取为])")  # the L0 of 导程L0=8mm
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}"
_DATE = re.compile(
    r"20\d\d ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?(?!\d)(?: ?[日号])?|\d\d?[-/.]\d\d?[-/.]20\d\d(?!\d)"
    rf"|(?:\d\d?(?:st|nd|rd|th)? {_MONTH}|{_MONTH} \d\d?(?:st|nd|rd|th)?),? 20\d\d(?!\d)"
)
_BRACKETED_UNIT = re.compile(r" ?[(\[](?P<unit>[^()\[\]\s]{2,10})[)\]] ?(?P<sign>[:=] ?)?")
_VERSION = re.compile(r"\d\.\d\d?[a-z]?")  # GRBL 1.1h
_PLURAL_OF_A_SIZE = re.compile(r"(?<=\d{4})s\b")  # "a pair of SFU1605s"
_MAY_HOLD_PART_NUMBER = re.compile(r"[a-z](?:[- ]?\d{3}|\d\d?[-h])|\d-[a-z]|\d[a-z]\d")


@dataclass(slots=True, eq=False)
class Token:
    start: int
    end: int
    tags: frozenset[str]  # none for a word that the vocabulary lacks
    amount: Amount | None = None
    index: int = 0
    clause: "Passage" = field(init=False, repr=False)
    sentence: "Passage" = field(init=False, repr=False)
    used: bool = False  # understood, whether or not it gave an answer
    not_a_symptom: bool = False  # already explained by another pattern

    @property
    def weight(self) -> int:
        """What this token adds to the distance between two words: 1, or 0 for a filler such as "the"."""
        return 0 if "filler" in self.tags else 1

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)


@dataclass(slots=True, eq=False)
class Passage:
    """A clause, a sentence or the whole message."""

    tokens: list[Token] = field(default_factory=list)
    tags: set[str] = field(default_factory=set)

    def has(self, *tags: str) -> bool:
        return not self.tags.isdisjoint(tags)


class Message:
    """A message as tokens. `text` is what the user typed, tidied, and `folded` is what the vocabulary matches."""

    def __init__(self, typed: str) -> None:
        self.text = tidy(typed)
        self.folded = fold(self.text)
        self.tokens: list[Token] = []
        self.clauses: list[Passage] = []
        self._split_into_clauses(_with_rates(_with_zero_as_denial(self._with_bracketed_units(list(self._scan())))))
        self.tags = {tag for clause in self.clauses for tag in clause.tags}
        self.whole = Passage(self.tokens, self.tags)
        for token, tags in self.phrases_of(sayings()):
            self.tag(token, *tags)

    def quote(self, first: Token, last: Token | None = None) -> str:
        """Return the user's own words from one token to another."""
        return self.text[first.start : (last or first).end].strip()

    def tag(self, token: Token, *tags: str) -> None:
        """Record what a token has turned out to be, for later patterns and cues."""
        token.tags = token.tags.union(tags)
        for stretch in (token.clause, token.sentence, self.whole):
            stretch.tags.update(tags)

    def set_aside(self, token: Token) -> None:
        """Take away a token's amount and tags, so that nothing later reads it as what it seemed to be."""
        tags, token.tags, token.amount = token.tags, frozenset(), None
        for stretch in (token.clause, token.sentence, self.whole):
            stretch.tags -= {tag for tag in tags if not any(tag in other.tags for other in stretch.tokens)}

    def phrases_of(self, phrases: Lexicon) -> Iterator[tuple[Token, frozenset[str]]]:
        """Yield the tags of every phrase, even one inside another, with the token at which it starts."""
        token_at = {place: token for token in self.tokens for place in range(token.start, token.end)}
        atoms = list(ATOM.finditer(self.folded))
        for index, atom in enumerate(atoms):
            if (first := token_at.get(atom.start())) is None:
                continue
            for count, tags in phrases.every(atoms, index):
                is_within_a_word = (
                    first.tags and count == 1 and len(atom[0]) == 1 < first.end - first.start
                )  # 滑 in 滑台
                if not is_within_a_word:
                    yield first, tags

    def having(self, *tags: str) -> list[Token]:
        return [token for token in self.tokens if token.has(*tags)]

    def around(self, token: Token, step: int, within: Passage | None = None) -> Iterator[Token]:
        """Yield the tokens before (-1) or after (1) a token, nearest first, to the end of its clause."""
        tokens = (within or token.clause).tokens
        ends = tokens[0].index - 1 if step < 0 else tokens[-1].index + 1
        for index in range(token.index + step, ends, step)[:24]:  # words further off are taken to be unrelated
            yield self.tokens[index]

    def beside(self, token: Token, step: int, within: Passage | None = None) -> Token | None:
        """Return the nearest token on one side that is no filler."""
        return next((other for other in self.around(token, step, within) if other.weight), None)

    def is_label(self, token: Token) -> bool:
        """Return whether a number without a unit is a price, a code, a model or a version, and so measures nothing."""
        if token.index and self.tokens[token.index - 1].has("software") and _VERSION.fullmatch(self.quote(token)):
            return self.folded[self.tokens[token.index - 1].end : token.start] == " "
        if not token.amount or token.amount.unit or not any(value.is_integer() for value in token.amount.values):
            return False
        before = next((word for word in self.around(token, -1) if word.weight or word.has("at", "with")), None)
        after = next(self.around(token, 1), None)
        if before and (before.has("label_before") or (before.has("machine") and self._is_joined(before, token))):
            return True
        return bool(after and (after.has("label_after") or (after.has("machine") and token.end - token.start == 4)))

    def _is_joined(self, word: Token, number: Token) -> bool:
        """Recognise the 12 of CNC12."""
        return word.end == number.start and self.folded[word.end - 1].isascii()

    def _scan(self) -> Iterator[Token]:
        text, atoms, done = self.folded, list(ATOM.finditer(self.folded)), 0
        part_numbers, follows_a_measure = self._part_numbers(), False
        for index, atom in enumerate(atoms):
            start = atom.start()
            if start < done:
                continue
            count, tags = lexicon().longest(atoms, index)
            token = Token(start, atoms[index + count - 1].end() if count else atom.end(), tags)
            if start in part_numbers:
                token = Token(start, part_numbers[start], frozenset({"part_number", "screw", "part"}))
            elif follows_a_measure and not text[start - 1].isascii() and (symbol := _SYMBOL.match(text, start)):
                token = Token(start, symbol.end(), frozenset({"filler"}))
            elif date := _DATE.match(text, start):
                token = Token(start, date.end(), frozenset({"date"}))
            elif (amount := self._amount(start)) and (not count or amount.end > token.end):
                token = Token(start, amount.end, frozenset({"amount", f"in_{amount.kind}"}), amount)
                token.tags |= {"as_ratio"} if amount.is_ratio else set()
            elif (not count or self._names_a_model(start)) and (name := _MODEL_NAME.match(text, start)):
                token = Token(start, name.end(), frozenset({"model_name"}))
            elif not count and not atom[0].isalnum():
                token.tags = self._punctuation(start)
            done, follows_a_measure = token.end, token.has("measure")
            yield token

    def _with_bracketed_units(self, tokens: list[Token]) -> list[Token]:
        """Join the unit of "12 (m/min)" or of "speed (m/min): 12" to its number."""
        for found in _BRACKETED_UNIT.finditer(self.folded):
            unit = find_unit(found["unit"])
            bare = (token for token in tokens if token.has("in_bare"))
            touching = [token for token in bare if found.start() == token.end or token.start == found.end()]
            number = touching[-1 if found["sign"] else 0] if touching else None
            if unit and number and number.amount:
                number.amount = number.amount._replace(unit=unit)
                number.tags = frozenset({"amount", f"in_{number.amount.kind}"})
                tokens = [token for token in tokens if not found.start() <= token.start < found.end()]
        return tokens

    def _names_a_model(self, start: int) -> bool:
        return bool(_WORD_LIKE_MODEL.match(self.folded, start)) and not self.folded[:start].rstrip()[-1:].isdigit()

    def _amount(self, start: int) -> Amount | None:
        is_full_stop = self.folded[start] == "." and self.folded[start - 1 : start].isalnum()
        return None if is_full_stop and self.folded[start - 1].isascii() else amount_at(self.folded, start)

    def _part_numbers(self) -> dict[int, int]:
        if not _MAY_HOLD_PART_NUMBER.search(self.folded):
            return {}
        from ballscrew.parts.numbers import find_part_numbers

        return dict(find_part_numbers(_PLURAL_OF_A_SIZE.sub(" ", self.text)))

    def _punctuation(self, start: int) -> frozenset[str]:
        mark = self.folded[start]
        if mark in _SENTENCE_ENDS:
            return frozenset({"sentence_end", "question_mark"} if mark == "?" else {"sentence_end"})
        if mark in _CLAUSE_ENDS or (start and self.folded[start - 1 : start + 2] == " - "):
            return frozenset({"clause_end"})
        return frozenset({"filler"})

    def _split_into_clauses(self, scanned: Iterable[Token]) -> None:
        clause, sentence = Passage(), Passage()
        for token in scanned:
            if token.has("question_mark"):
                clause.tags.add("question_mark")
                sentence.tags.add("question_mark")
            if token.has("sentence_end", "clause_end", "but"):
                clause = Passage()
                sentence = Passage() if token.has("sentence_end") else sentence
                if not token.has("but"):
                    continue
            if clause.tokens and self._completes_a_word(clause.tokens[-1], token):
                clause.tokens[-1].end = token.end
                continue
            if not clause.tokens:
                self.clauses.append(clause)
            token.index, token.clause, token.sentence = len(self.tokens), clause, sentence
            self.tokens.append(token)
            for stretch in (clause, sentence):
                stretch.tokens.append(token)
                stretch.tags |= token.tags

    def _completes_a_word(self, last: Token, token: Token) -> bool:
        """Take unknown Chinese characters two at a time, the length of most words."""
        pair = self.folded[last.start : token.end]
        return not last.tags and not token.tags and len(pair) == 2 == len(HAN.findall(pair))


def _with_zero_as_denial(tokens: list[Token]) -> list[Token]:
    """Read "zero" as "no" only beside a fault, as in "zero backlash". Elsewhere it means the axis's origin."""
    after_a_fault = False
    for token, following in zip_longest(tokens, tokens[1:]):
        is_last = not following or following.has("clause_end", "sentence_end")  # "backlash is zero"
        is_denial = (following and following.has("noun", "floats", "shifts", "sense")) or (is_last and after_a_fault)
        after_a_fault = token.has("noun") or (after_a_fault and token.has("filler") and not token.has("at"))
        if {"not", "origin"} <= token.tags and not is_denial:
            token.tags -= {"not"}
    return tokens


def _with_rates(tokens: list[Token]) -> list[Token]:
    """Turn a distance or a count of turns into a speed when "a minute" or 每秒 stands beside it."""
    taken: set[Token] = set()
    for index, rate in enumerate(tokens):
        per = next((tag.removeprefix("per_") for tag in rate.tags if tag in ("per_min", "per_s")), None)
        if per is None or (index and tokens[index - 1].has("cycles")):
            continue
        after = next((token for token in tokens[index + 1 : index + 4] if not token.has("filler", "runs")), None)
        for token in (tokens[index - 1] if index else None, after):
            if token is None or token.amount is None or token.amount.unit is None:
                continue
            symbol = token.amount.unit.symbol
            if unit := find_unit(f"{'r' if symbol == 'rpm' else symbol}/{per}"):
                token.amount = token.amount._replace(unit=unit)
                token.tags = frozenset({"amount", f"in_{token.amount.kind}"})
                token.start, token.end = min(token.start, rate.start), max(token.end, rate.end)
                taken.add(rate)
                break
    return [token for token in tokens if token not in taken]
