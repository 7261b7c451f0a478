"""Gives a bare number the unit of the like figure before it."""

from itertools import pairwise

from ballscrew.language.tokens import Message, Token

_WIDEST_RATIO = 30  # between two figures that share a unit
# For each kind of amount, the words that show a bare number to be of that kind too.
_CUES = {"in_speed": ("speed", "feed", "cutting_feed"), "in_force": ("ca", "c0")}


def lend_units(message: Message, amounts: list[Token]) -> None:
    """Complete "cutting at 6000 mm/min, rapids 15000" and "1950 kgf dynamic and 4800 static"."""
    for first, second in pairwise(amounts):
        assert first.amount and second.amount
        cues = [tag for kind, tags in _CUES.items() if first.has(kind) for tag in tags]
        is_cued = any(cue and cue.has(*cues) for cue in (message.beside(second, step) for step in (-1, 1)))
        if not (second.has("in_bare") and is_cued) or (first.has("in_force") and not first.clause.has(*cues)):
            continue
        sizes = sorted(first.amount.values + second.amount.values)
        is_alike = bool(sizes) and sizes[-1] <= _WIDEST_RATIO * sizes[0]
        if first.sentence is second.sentence and is_alike and not second.clause.has("motor"):
            second.amount = second.amount._replace(unit=first.amount.unit)
