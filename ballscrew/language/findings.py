"""Collects what the parts of the reader find, and resolves it into answers and doubts."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from ballscrew.case.inputs import Answers
from ballscrew.language.result import Doubt
from ballscrew.language.tokens import Message, Token

DESIGN_TASKS = ("select", "check")


@dataclass(frozen=True)
class Context:
    """The answers so far, the key of the open question, and the task in progress."""

    answers: Answers
    asked: str | None
    task: str | None


@dataclass(frozen=True)
class Finding:
    key: str
    value: Any
    token: Token
    share: str | None = None  # which part of a sum it is, such as the table's part of the moving mass


@dataclass
class Findings:
    message: Message
    found: list[Finding] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def add(self, key: str, value: Any, token: Token, share: str | None = None) -> None:
        token.used = True
        if (finding := Finding(key, value, token, share)) not in self.found:
            self.found.append(finding)

    def doubt(self, options: Iterable[tuple[str, Any]], first: Token, last: Token | None = None) -> None:
        first.used = True
        self.doubts.append(Doubt(self.message.quote(first, last), tuple(dict.fromkeys(options))))

    def of(self, *keys: str) -> list[Finding]:
        """Return the findings under these keys, dotted ones too, in the order of the message."""
        found = (item for item in self.found if item.key in keys or item.key.partition(".")[0] in keys)
        return sorted(found, key=lambda item: item.token.index)

    def drop(self, *keys: str) -> None:
        dropped = {id(item) for item in self.of(*keys)}
        self.found = [item for item in self.found if id(item) not in dropped]

    def resolve(self) -> Answers:
        """Return the answers. A key with several values becomes a doubt, unless the wording shows which is meant."""
        by_key: dict[str, list[Finding]] = {}
        for item in sorted(self.found, key=lambda item: item.token.index):
            by_key.setdefault(item.key, []).append(item)
        answers: Answers = {}
        for key, items in by_key.items():
            values = list({repr(item.value): item.value for item in items}.values())  # a duty table cannot be hashed
            outer, _, inner = key.partition(".")
            is_plain = len(values) == 1 and not _are_parts([item.share for item in items])
            is_plain &= items[0].share != "added"  # what it is added to was not read
            value = (
                values
                if key in ("symptoms", "makers", "working_days")
                else values[0]
                if is_plain
                else self._choose(items)
            )
            if value is None:
                if key == "moving_mass" and len(items) > 1:
                    values.append(round(sum(item.value for item in items), 9))  # they may be parts of one load
                self.doubt([(key, value) for value in values], items[0].token, items[-1].token)
            elif inner:
                answers.setdefault(outer, {})[inner] = value
            else:
                answers[key] = value
        return answers

    def _choose(self, items: list[Finding]) -> Any:
        """Return the value meant among several: a correction, the new one, a stated total or a sum. Else None."""
        if items[0].share == "added":
            return None
        shares = [item.share for item in items]
        between = self._before_the_last_value(items)
        is_changed = items[-1].token.has("amount", "screw") and any(token.has("change_to") for token in between)
        is_changed |= bool(between) and between[-1].has("change_to")
        is_changed |= len(items) == 2 and _runs_from_to(self.message, items[0].token, items[1].token)
        if any(token.has("correction") for token in between) or (is_changed and not any(t.has("or") for t in between)):
            return items[-1].value
        present = {item.value for item in items if not item.token.clause.has("old", "formerly", "retracted")}
        if len(present) == 1 < len({item.value for item in items}) and items[-1].value in present:
            return items[-1].value  # "the old one does 3 m/min, I want 12"
        if [item for item in items if item.token.clause.has("now", "later")] == items[-1:] and not _are_parts(shares):
            return items[-1].value  # "I had 40 kg down, but it is now 58 kg"
        if shares.count("total") == 1 and (shares[0] != "total" or _are_told_together(items)):
            return items[shares.index("total")].value
        if _are_parts(shares) and _are_told_together(items):
            return round(sum(item.value for item in items), 9)
        return None

    def _before_the_last_value(self, items: list[Finding]) -> list[Token]:
        """Return the words that lead from the other values to the first mention of the last one."""
        place = len(items) - 1
        while place > 1 and items[place - 1].value == items[-1].value:
            place -= 1
        return self.message.tokens[items[place - 1].token.index : items[place].token.index]


def _runs_from_to(message: Message, first: Token, second: Token) -> bool:
    """Recognise a planned change, as in "they want to take it from 400 kg to 650 kg"."""
    opening, link = (next(message.around(end, -1), None) for end in (first, second))
    is_planned = first.clause is second.clause and first.clause.has("want", "change_to", "building", "raised")
    return bool(is_planned and opening and opening.has("from") and link and link.has("to"))


def _are_parts(shares: list[str | None]) -> bool:
    """Return whether the amounts add up: the last is told as an addition, or each is of a different part."""
    parts = [share for share in shares if share != "added"]
    return len(shares) > 1 and (shares[-1] == "added" or (None not in parts and len(set(parts)) == len(parts)))


def _are_told_together(items: list[Finding]) -> bool:
    """Return whether each mass is told as an addition, or stands in one sentence with the mass before it."""
    return all(
        item.share == "added" or item.token.sentence is earlier.token.sentence for earlier, item in pairwise(items)
    )
