"""Matches patterns of tags against a message. `docs/free-text.md` describes how they are written."""

from collections.abc import Iterator
from typing import NamedTuple

from ballscrew.language.tokens import Message, Token

# How many words may stand between two steps.
_REACH = {"+": 0, ">": 0, "": 2, "..": 7, "&": 7, "~": 12, "...": 14, ">>": 24}


class Step(NamedTuple):
    link: str
    tags: frozenset[str]


class Pattern(NamedTuple):
    steps: tuple[Step, ...]
    head: int  # the step that a "not" would deny

    @classmethod
    def parse(cls, written: str) -> "Pattern":
        steps: list[Step] = []
        link, head = "", -1
        for word in written.split():
            if word in _REACH:
                link = word
                continue
            head = len(steps) if word.endswith("*") else head
            steps.append(Step(link, frozenset(word.rstrip("*").split("/"))))
            link = ""
        return cls(tuple(steps), head)

    def matches(self, message: Message) -> Iterator[list[Token]]:
        """Yield the tokens of each match. Each step takes the nearest token that fits, so time stays linear."""
        if any(step.tags.isdisjoint(message.tags) for step in self.steps):
            return
        for token in message.having(*self.steps[0].tags):
            found = [token]
            for step in self.steps[1:]:
                find = _either_side if step.link == "&" else _said_of if step.link == "~" else _next
                if (following := find(message, found[-1], step)) is None:
                    break
                found.append(following)
            else:
                yield found


def _next(message: Message, previous: Token, step: Step) -> Token | None:
    distance = 0
    is_listing = False
    if not step.link and _is_a_place(message, previous):
        return None
    for token in message.around(previous, 1, message.whole if step.link == ">>" else previous.sentence):
        # "Checked the coupling, it's tight" leaves out the subject of its second clause.
        may_cross = step.link in ("...", ">>") or (
            not step.link and previous.clause.has("checked") and not token.has("part")
        )
        if token.clause is not previous.clause and not may_cross:
            return None
        if not step.tags.isdisjoint(token.tags):
            return None if not step.link and token.has("noun") and _was_worked_on(message, previous) else token
        if step.link == "+":
            return None
        if not step.link and previous.has("part") and token.has("noun", "no_change"):
            return None  # in 螺母异响，间隙大 without its comma, 螺母 goes with 异响 and not with 间隙
        if not step.link and token.has("and", "or", "part", "barrier"):
            # Parts share what is said of them only in "the coupling and the nut are both tight".
            is_listing = token.clause.has("both") and not token.has("barrier") and (is_listing or not token.has("part"))
            if token.has("and", "or") and not ((following := message.beside(token, 1)) and following.has("part")):
                is_listing = False
            if not is_listing and not (token.has("and") and token.clause.has("checked")):
                return None
        elif not token.has("not", "checked"):
            distance += token.weight
        if distance > _REACH[step.link]:
            break
    return None


def _either_side(message: Message, previous: Token, step: Step) -> Token | None:
    """Follow `a & b`: b stands before or after a in the same clause, with no "and" between them."""
    for side in (1, -1):
        distance = 0
        for token in message.around(previous, side):
            if not step.tags.isdisjoint(token.tags):
                return token
            distance += token.weight
            if token.has("joins") or distance > _REACH["&"]:
                break
    return None


def _said_of(message: Message, part: Token, step: Step) -> Token | None:
    """Follow `a ~ b`: b is said of the part a, as no other has been named. After a test, b may open a new sentence."""
    distance = 0
    for token in message.around(part, 1, message.whole if part.sentence.has("measured", "checked") else part.sentence):
        if not step.tags.isdisjoint(token.tags):
            others = (word for word in message.around(token, 1) if _is_another_subject(message, part, word))
            return token if token.clause is part.clause or not any(others) else None
        distance += token.weight
        if distance > _REACH["~"] or _is_another_subject(message, part, token):
            break
    return None


def _is_another_subject(message: Message, part: Token, token: Token) -> bool:
    """Return whether a word names another part. One that is only handled, as in "when I push the table", is none."""
    if not token.has("part", "axis_name", "dimension") or part.tags <= token.tags:
        return False
    before = message.beside(token, -1)
    return not (before and before.has("shoves", "prying", "turns", "reversal", "rocks", "commanded"))


def _is_a_place(message: Message, token: Token) -> bool:
    """Return whether a part only locates an earlier fault: "noise from the nut with play" is not nut play."""
    before = message.beside(token, -1) if token.has("part") else None
    if before is None or not before.has("noun"):
        return False
    return any(word.has("at") for word in message.tokens[before.index + 1 : token.index])


def _was_worked_on(message: Message, token: Token) -> bool:
    """Return whether a part is the object of a repair, as in 换了轴承就响, which is not a noisy bearing."""
    before = message.beside(token, -1) if token.has("part") else None
    return bool(before and before.has("mended", "refit"))
