"""Works out which word says what each amount is.

In "stroke 500 lead 10", the word "stroke" is a cue, and it claims the 500 for the key `stroke`.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ballscrew.language.hedges import is_supposed
from ballscrew.language.slots import Slot, slots
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token

_REACH = {-1: 3, 1: 1}  # words between an amount and a cue before it, or after it
_NO_DISTANCE = ("limit", "want", "axis_name", "change_to", "correction", "measured")
_LIST_LINKS = ("by", "or", "axis_name", "slash")


class Claim(NamedTuple):
    slot: Slot
    cue: Token | None = None
    distance: float = 0


class Claims:
    def __init__(self, message: Message, *, is_fault: bool, inches: bool) -> None:
        self.message, self.is_fault, self.inches = message, is_fault, inches
        barred = "design" if is_fault else "fault"
        self.slots = [slot for slot in slots() if barred not in slot.only and slot.applies_to(message.whole)]

    def by_cue(self, amounts: list[Token]) -> dict[Token, Claim]:
        """Return the winning claim on each amount that a word claims."""
        won = _assign_cues({token: list(self._claims_on(token)) for token in amounts})
        pairs = list(pairwise(amounts))
        for token, other in [*pairs, *(pair[::-1] for pair in reversed(pairs))]:
            if token in won and other not in won and self._are_listed(token, other, won[token].slot):
                if other.has("in_bare") or won[token].slot.suits(other):
                    _share_unit(token, other)
                if won[token].slot.suits(other):
                    won[other] = won[token]
        return won | self._by_pattern(amounts) if self.is_fault else won

    def by_unit(self, token: Token, named: set[str]) -> Claim | None:
        """Return the claim for an amount that has no cue, going by its unit. `named` holds the keys that have a cue."""
        uncued = (slot for slot in self.slots if not slot.cue and not (slot.is_weak and named.issuperset(slot.keys)))
        fitting = (slot for slot in uncued if slot.takes(token, self.inches))
        return next(map(Claim, fitting), None)

    def _by_pattern(self, amounts: list[Token]) -> dict[Token, Claim]:
        """Return the readings that a whole statement names. The first pattern to match an amount decides it."""
        won: dict[Token, Claim] = {}
        for statement in (statement for statement in statements("measurements") if " " not in statement.says):
            for _, head, _ in statement.matches(self.message):
                if head.amount and head in amounts and head not in won and not is_supposed(self.message, head):
                    slot = Slot._make(() for _ in Slot._fields)._replace(keys=(statement.says,), of=(head.amount.kind,))
                    if slot.is_usual(head, self.inches):
                        won[head] = Claim(slot)
        return won

    def _claims_on(self, token: Token) -> Iterator[Claim]:
        """Yield the claim of the nearest suitable cue on each side, and of any weak cues that stand nearer."""
        for step, barred in ((-1, "cue_after"), (1, "cue_before")):
            distance = 0
            for cue in self._neighbours(token, step):
                if (
                    cue.amount
                    or distance > _REACH[step]
                    or cue.has("barrier")
                    or cue.has("and" if step > 0 else "joins")
                ):
                    break
                cued = (slot for slot in self.slots if not cue.tags.isdisjoint(slot.cue) and barred not in slot.only)
                slot = next((slot for slot in cued if slot.takes(token, self.inches)), None)
                if slot and (distance == 0 or slot.reaches(token, self.inches)):
                    is_odd = step < 0 and not slot.is_usual(token, self.inches)  # it gives way to a likelier amount
                    yield Claim(slot, cue, distance + (0.5 if step > 0 else 0.75 if is_odd else 0))
                if (slot and not slot.is_weak) or cue.has("measure"):
                    break
                distance += 0 if cue.has(*_NO_DISTANCE) else cue.weight or cue.has("placed", "meant_for")

    def _neighbours(self, token: Token, step: int) -> Iterator[Token]:
        """Yield the tokens on one side. For a lone amount, as in "has backlash, about 0.05", go past the comma."""
        others = (other for other in token.clause.tokens[:8] if other is not token)
        looks_back = step < 0 and all(other.has("filler", "correction", "measured") for other in others)
        for other in self.message.around(token, step, token.sentence if looks_back else None):
            may_cross = other.has("measure", "filler", "correction", "noun", "much") and not other.clause.has("amount")
            if other.clause is not token.clause and not may_cross:
                return
            yield other

    def _are_listed(self, token: Token, other: Token, slot: Slot) -> bool:
        """Return whether two amounts form a list that shares one cue, as in "travel 800 x 600" or "5 or 10 mm lead"."""
        low, high = sorted((token.index, other.index))
        between = self.message.tokens[low + 1 : high]
        if between and between[0].has("or") and all(word.has("introduces") for word in between[1:]):
            return token.clause is other.clause or not slot.is_weak  # "a 16 or a 20 mm screw"
        if slot.is_weak:
            return False
        return bool(between) and token.sentence is other.sentence and all(word.has(*_LIST_LINKS) for word in between)


def _assign_cues(claims: dict[Token, list[Claim]]) -> dict[Token, Claim]:
    """Give each cue to one amount. Amounts with a single, adjacent cue are served before those with several."""
    won: dict[Token, Claim] = {}
    taken: set[Token | None] = set()

    def free_claims(token: Token) -> list[Claim]:
        left = (claim for claim in claims[token] if not claim.slot.is_weak and claim.cue not in taken)
        return sorted(left, key=lambda claim: claim.distance)

    def priority(token: Token) -> tuple[bool, int, bool, float]:
        left = free_claims(token)
        # In "5 mm pitch 16 mm screws", the 16 has another word to go with.
        is_spoken_for = any(claim.slot.is_weak and claim.distance == 0.5 for claim in claims[token])
        return left[0].distance >= 1, len(left), is_spoken_for, left[0].distance

    tokens = list(claims)
    for start in range(len(tokens)):  # only neighbours compete, which keeps a long list of numbers quick
        while free_claims(tokens[start]) and tokens[start] not in won:
            token = min((t for t in tokens[start : start + 8] if t not in won and free_claims(t)), key=priority)
            won[token] = free_claims(token)[0]
            taken.add(won[token].cue)
    for token, some in claims.items():
        if token not in won and (weak := [claim for claim in some if claim.slot.is_weak]):
            won[token] = min(weak, key=lambda claim: claim.distance)
    return won


def _share_unit(token: Token, other: Token) -> None:
    assert token.amount and other.amount
    token.amount = token.amount._replace(unit=token.amount.unit or other.amount.unit)
    other.amount = other.amount._replace(unit=other.amount.unit or token.amount.unit)
