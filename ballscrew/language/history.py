"""Keeps a reading taken in the past, or the figure that it should have, from standing for today's."""

from itertools import islice, takewhile

from ballscrew.language.findings import Finding, Findings
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token


def keep_present_readings(findings: Findings) -> None:
    """In "it was 0.02 and is now 0.12", keep the 0.12, although no word names it."""
    message = findings.message
    for item in [item for item in findings.found if item.token.amount and not item.key.startswith("screw.")]:
        today = _later_reading(message, item)
        if today or _is_past(message, item.token) or _is_a_standard(message, item.token):
            findings.found.remove(item)
        if today:
            findings.add(item.key, *today)


def _is_past(message: Message, token: Token) -> bool:
    nearest = next((word for word in message.around(token, -1) if word.has("formerly", "now", "grown_to")), None)
    if nearest:
        return nearest.has("formerly")
    return any(word.has("formerly") for word in _until_next_statement(message, token))


def _is_a_standard(message: Message, token: Token) -> bool:
    """Return whether a figure is what the reading should be: "the manual allows 0.01"."""
    nearest = next((word for word in message.around(token, -1) if word.has("allowed", "gauged", "witnessed")), None)
    return nearest is not None and nearest.has("allowed")


def _until_next_statement(message: Message, token: Token) -> list[Token]:
    return list(takewhile(lambda word: not word.has("amount", "and", "now", "after"), message.around(token, 1)))


def _later_reading(message: Message, item: Finding) -> tuple[float, Token] | None:
    """Return the next amount if nothing else claimed it and "now", "has grown to" or "I measure" introduces it."""
    assert item.token.amount
    is_introduced = False
    places = (word for word in item.token.clause.tokens if word.has("ends", "used_zone"))
    is_at_an_end = any(word.has("ends") for word in islice(places, 1))
    lead_ins = ["now", "grown_to", "came_down_to", "remains"]
    if _is_a_standard(message, item.token) or _is_past(message, item.token) or item.token.clause.has("fine"):
        lead_ins += ["gauged", "witnessed", "axis_name", "obtained"]
    for token in message.tokens[item.token.index + 1 :][:40]:
        is_introduced |= token.has(*lead_ins) or (is_at_an_end and token.clause.has("used_zone"))
        is_introduced |= token.clause is not item.token.clause and token.clause.has("now")  # "it's 0.14 now"
        is_introduced |= token.has("to") and token.clause is item.token.clause and token.clause.has("grown")
        if token.amount and is_introduced and not token.used and not token.clause.has("stroke", "length", "aims_at"):
            amount = token.amount._replace(unit=token.amount.unit or item.token.amount.unit)
            values = [value for value in readings(item.key, amount) if value.is_usual]
            return (values[0].value, token) if len(values) == 1 else None
    return None
