"""Finds a commanded move and the move that was measured for it."""

from math import isclose

from ballscrew.language.findings import Findings
from ballscrew.language.slots import readings
from ballscrew.language.stance import is_supposed
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token

_WIDEST_RATIO = 8.5  # further apart, the smaller figure is more likely the error than the move


def find_moves(findings: Findings, *, inches: bool) -> None:
    """Add the first pair, as in "I ask for 100 mm and get 98.5". The two amounts are then no longer free."""
    message = findings.message
    for statement in statements("moves"):
        for tokens, head, _ in statement.matches(message):
            pair = [token for token in tokens if token.amount]
            if is_supposed(message, head) or any(_is_a_difference(message, token) for token in pair):
                continue
            if sizes := _sizes(pair, inches):
                for key, size, token in zip(statement.says.split(), sizes, pair, strict=True):
                    findings.add(key, size, token)
                    token.amount = None
                if _is_confirmed_by_another_pair(message, pair[-1], sizes):
                    findings.add("observations.error_proportional", True, head)
                if not findings.of("symptoms") and message.tags.isdisjoint({"randomly", "reversal"}):
                    findings.add("symptoms", "position_error", head)
                    findings.doubts.clear()  # the only doubt so far is whether the error repeats
                return


def _is_confirmed_by_another_pair(message: Message, last: Token, sizes: list[float]) -> bool:
    """Return whether the next two numbers are another move that is wrong by the same share."""
    later = [token for token in message.around(last, 1, message.whole) if token.amount][:2]
    others = [token.amount.values[0] for token in later if token.amount and len(token.amount.values) == 1]
    if len(others) != 2 or not others[0] or others[0] == sizes[0]:
        return False
    is_alike = isclose(others[1] / others[0] - 1, sizes[1] / sizes[0] - 1, rel_tol=0.2)
    for token in later if is_alike else ():
        token.amount, token.used = None, True
    return is_alike


def _is_a_difference(message: Message, token: Token) -> bool:
    sides = (message.beside(token, step) for step in (-1, 1))
    return any(word and word.has("off", "comparative", "step_after", "further", "backlash", "play") for word in sides)


def _sizes(pair: list[Token], inches: bool) -> list[float]:
    """Return both moves in mm, or nothing if either is in doubt. One unit serves for both."""
    amounts = [token.amount for token in pair if token.amount]
    unit = next((amount.unit for amount in amounts if amount.unit), None)
    ways = [readings("commanded_move", amount._replace(unit=amount.unit or unit), inches) for amount in amounts]
    if len(ways) != 2 or any(len(way) != 1 for way in ways):
        return []
    sizes = [way[0].size for way in ways]
    return sizes if 1 < max(sizes) / min(sizes) <= _WIDEST_RATIO else []
