"""Finds what two figures say together, such as a commanded move and the move that was measured for it."""

from itertools import product
from math import isclose

from ballscrew.language.findings import Findings
from ballscrew.language.hedges import is_supposed
from ballscrew.language.slots import readings
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token

_WIDEST_RATIO = 8.5  # further apart, the smaller figure is more likely the error than the move
_SHORTEST_MOVE = 10  # mm; below it, two close figures may be two readings of a fault


def find_moves(findings: Findings, *, inches: bool) -> None:
    """Add the first pair, as in "I ask for 100 mm and get 98.5". The two amounts are then no longer free."""
    message = findings.message
    for statement in (statement for statement in statements("measurements") if " " in statement.says):
        for tokens, head, _ in statement.matches(message):
            pair = [token for token in tokens if token.amount]
            if is_supposed(message, head) or any(_is_a_difference(message, token) for token in pair):
                continue
            sizes = _sizes(pair, inches)
            if sizes and (len(tokens) > 2 or _is_a_near_miss(sizes)):
                for key, size, token in zip(statement.says.split(), sizes, pair, strict=True):
                    findings.add(key, size, token)
                    token.amount = None
                if _is_confirmed_by_another_pair(message, pair[-1], sizes):
                    findings.add("observations.error_proportional", True, head)
                if not findings.of("symptoms") and message.tags.isdisjoint({"randomly", "reversal"}):
                    findings.add("symptoms", "position_error", head)
                    findings.doubts.clear()  # the only doubt so far is whether the error repeats
                return
    _find_spacing_of_one_lead(findings)
    if any(item.value == "position_error" for item in findings.of("symptoms")):
        _find_growing_error(findings)


def _find_spacing_of_one_lead(findings: Findings) -> None:
    """Recognise "a mark every 10 mm, and the lead is 10"."""
    message = findings.message
    spacings, leads = (
        _amounts_near(message, *tags) for tags in (("every", "spacing", "period"), ("lead", "lead_screw"))
    )
    for (head, spacing), (other, lead) in product(spacings[:4], leads[:4]):
        if head is not other and spacing == lead and findings.of("symptoms"):
            findings.add("observations.once_per_turn", True, head)


def _amounts_near(message: Message, *tags: str) -> list[tuple[Token, tuple[float, ...]]]:
    sides = (message.beside(cue, step) for cue in message.having(*tags) for step in (-1, 1))
    return [(token, token.amount.values) for token in sides if token and token.amount]


def _find_growing_error(findings: Findings) -> None:
    """Recognise "0.06 short at 300 mm and 0.12 at 600": two errors that are the same share of their moves."""
    amounts = findings.message.having("in_length", "in_bare")
    figures = [(token, token.amount.values[0]) for token in amounts if token.amount and token.amount.values]
    for (head, a), (_, b), (_, c), (_, d) in zip(figures, figures[1:], figures[2:], figures[3:], strict=False):
        if min(a, b, c, d) > 0 and a != c and not 0.5 <= a / b <= 2 and isclose(a / b, c / d, rel_tol=0.15):
            return findings.add("observations.error_proportional", True, head)
    return None


def _is_confirmed_by_another_pair(message: Message, last: Token, sizes: list[float]) -> bool:
    """Return whether the next two numbers are another move that is wrong by the same share."""
    later = [token for token in message.around(last, 1, message.whole) if token.amount][:2]
    others = [token.amount.values[0] for token in later if token.amount and len(token.amount.values) == 1]
    if len(others) != 2 or not others[0] or others[0] == sizes[0]:
        return False
    share, wanted = others[1] / others[0], sizes[1] / sizes[0] - 1  # the second number is a move, or its error
    is_alike = isclose(share - 1, wanted, rel_tol=0.2) or isclose(share, abs(wanted), rel_tol=0.2)
    for token in later if is_alike else ():
        token.amount, token.used = None, True
    return is_alike


def _is_a_near_miss(sizes: list[float]) -> bool:
    """Return whether two lengths that no word links are so close that one must be the other, measured."""
    return min(sizes) >= _SHORTEST_MOVE and isclose(sizes[0], sizes[1], rel_tol=0.02)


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
