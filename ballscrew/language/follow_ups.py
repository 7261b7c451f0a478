"""Gives a key to an amount that only the conversation explains: a reply, a correction or another value to try."""

from ballscrew.base.units import find_unit
from ballscrew.case.inputs import find_input, inputs
from ballscrew.language.amounts import Amount
from ballscrew.language.findings import Context, Findings
from ballscrew.language.questions import is_in_question
from ballscrew.language.slots import Option, measured_by, readings
from ballscrew.language.tokens import Message, Token

_WIDEST_CHANGE = 4  # times; a figure further from an answer is not taken for a new value of it


def as_reply(context: Context, token: Token) -> list[Option]:
    """Read an amount that has no cue as the answer to the open question."""
    assert token.amount
    if not context.asked or not _is_key(context.asked) or token.clause.has("measure"):
        return []
    unit = token.amount.unit or find_unit(measured_by(context.asked).unit)
    if unit and unit.symbol in ("m", "g") and not _has_same_dimension(context.asked, token.amount):
        return []  # "m" means m/min only beside a word such as "rapids"
    values = readings(context.asked, token.amount._replace(unit=unit))
    return [(value.key, value.value) for value in [value for value in values if value.is_usual] or values]


def as_correction(findings: Findings, context: Context, token: Token) -> list[Option]:
    """Read "actually 120" as correcting the amount before it, or an earlier answer of the same dimension."""
    assert token.amount
    before = list(findings.message.around(token, -1, token.sentence))
    is_correction = any(word.has("correction") for word in before)
    if not is_correction and not any(word.has("change_to", "what_if") for word in before):
        return _as_trial(findings.message, context, token)
    last = findings.found[-1] if findings.found else None
    if is_correction and last and last.token.amount and last.token in before:
        unit = token.amount.unit or last.token.amount.unit
        if options := _options_among([last.key], token.amount._replace(unit=unit)):
            return options
    if token.clause.has("measure"):
        return []
    keys = [key for key in reversed(context.answers) if _is_key(key)]
    options = (is_correction and _options_among(keys[:1], token.amount)) or _options_among(keys, token.amount)
    return _near_the_case(options + _as_speed_in_metres(token.amount, context), context) or options


def _as_trial(message: Message, context: Context, token: Token) -> list[Option]:
    """Read the length of "would 2 m still work?" as another value for the answer that is of its size."""
    assert token.amount
    is_tried = is_in_question(message, token) or {"want", "runs"} <= token.clause.tags
    if not token.has("in_length") or token.clause.has("measure", "part") or not is_tried:
        return []
    options = _options_among([key for key in context.answers if _is_key(key)], token.amount)
    return _near_the_case(options + _as_speed_in_metres(token.amount, context), context)


def _as_speed_in_metres(amount: Amount, context: Context) -> list[Option]:
    """In the shop, 跑15米 is 15 m/min."""
    is_in_metres = amount.unit and amount.unit.symbol == "m" and "max_speed" in context.answers
    return [(value.key, value.value) for value in readings("max_speed", amount)] if is_in_metres else []


def _near_the_case(options: list[Option], context: Context) -> list[Option]:
    return [
        (key, value)
        for key, value in options
        if isinstance(value, float) and isinstance(old := context.answers[key], float)
        if max(value, old) <= _WIDEST_CHANGE * min(value, old)
    ]


def _options_among(keys: list[str], amount: Amount) -> list[Option]:
    alike = (key for key in keys if _has_same_dimension(key, amount))
    return [(key, value.value) for key in alike for value in readings(key, amount) if value.is_usual]


def _has_same_dimension(key: str, amount: Amount) -> bool:
    """Return whether an amount has the key's dimension, so that a mass in kg never corrects a force."""
    spec = find_input(key)
    units = [find_unit(form.unit) for form in (spec, spec.other) if form and form.kind == "number"]
    if amount.unit is None:
        return spec.kind == "number"
    return any(unit and unit.dimension == amount.unit.dimension for unit in units)


def _is_key(key: str) -> bool:
    outer, _, inner = key.partition(".")
    return outer in inputs() and (not inner or inner in inputs()[outer].fields)
