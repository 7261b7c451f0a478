"""Finds a duty table in running text: several loads, each with its speed and its share of the time."""

from itertools import pairwise

from ballscrew.base.units import find_unit
from ballscrew.language.findings import Findings
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token

_COLUMNS = {"load": ("in_force",), "speed": ("in_rotation", "in_speed"), "share": ("in_ratio", "in_time")}
_LONGEST_STEP_S = 600


def find_duty(findings: Findings) -> None:
    """Add the table if there are as many loads as speeds and shares. They may come by row or by column."""
    message = findings.message
    if not all(message.whole.has(*_COLUMNS[name]) for name in ("load", "share")):
        return
    listed = _with_lent_units(message)
    columns = {
        name: [token for token in listed if _is_a_cell(message, token, name, kinds)] for name, kinds in _COLUMNS.items()
    }
    if len({len(cells) for cells in columns.values()}) != 1 or len(columns["load"]) < 2:
        return
    rows = [
        {name: _value(message, token, name) for name, token in zip(columns, cells, strict=True)}
        for cells in zip(*columns.values(), strict=True)
    ]
    for row, load in zip(rows, columns["load"], strict=True):
        row |= _ramp(load)
    shares = [row["share"] for row in rows]
    in_percent = [share for share in shares if isinstance(share, float)]
    if in_percent and (len(in_percent) < len(shares) or not 50 <= sum(in_percent) <= 101):
        return
    findings.add("duty", rows, columns["load"][0])
    for token in (token for cells in columns.values() for token in cells):
        token.amount, token.used = None, True


def _with_lent_units(message: Message) -> list[Token]:
    """Give a unit to the 50 of 转速50 and to each number of "2000, 800 and 300 N". Return the amounts with a unit."""
    amounts = [token for token in message.tokens if token.amount]
    for token in amounts:
        if token.amount and token.has("in_bare") and (word := message.beside(token, -1)) and word.has("revs"):
            token.amount = token.amount._replace(unit=find_unit("rpm"))
            token.tags = frozenset({"amount", "in_rotation"})
    for last, token in pairwise(reversed(amounts)):
        assert last.amount and token.amount
        between = message.tokens[token.index + 1 : last.index]
        is_listed = token.sentence is last.sentence and all(
            word.has("joins", "or") or not word.weight for word in between
        )
        is_in_a_row = (before := message.beside(token, -1)) and before.has("ca", "c0", "lead", "diameter", "stroke")
        if is_listed and not is_in_a_row and not token.amount.unit and last.has("in_force", "in_rotation", "in_ratio"):
            token.amount = token.amount._replace(unit=last.amount.unit)
            token.tags = last.tags
    return [token for token in amounts if token.amount and token.amount.unit]


def _is_a_cell(message: Message, token: Token, column: str, kinds: tuple[str, ...]) -> bool:
    assert token.amount
    before = message.beside(token, -1)
    values = readings(f"duty.{column}", token.amount) if token.has(*kinds) else []
    if len(values) != 1 and not (values and column == "load" and token.amount.is_range and token.clause.has("from")):
        return False
    if token.has("in_time") and values[0].size > _LONGEST_STEP_S:
        return False
    is_another_figure = before and before.has(*(["ramp"] if token.has("in_time") else ["ca", "c0", "preload"]))
    return not is_another_figure and not token.clause.has("motor", "efficiency", "reliability", "mass")


def _ramp(load: Token) -> dict[str, object]:
    """Return both ends of a load that rises, as in "from 2 to 8 kN"."""
    assert load.amount
    if not load.amount.is_range:
        return {}
    sizes = [value.value for value in readings("duty.load", load.amount)]
    return {"load": sizes[0] if len(sizes) > 1 else 0.0, "end_load": sizes[-1]}


def _value(message: Message, token: Token, column: str) -> object:
    assert token.amount
    value = readings(f"duty.{column}", token.amount)[0].value
    is_negative = column == "load" and message.folded[token.start] == "-" and message.folded[token.start + 1] != " "
    return -value if is_negative else value
