"""Gives each amount in a message its key, from the words beside it, the conversation and its unit."""

from itertools import pairwise

from ballscrew.base.units import find_unit
from ballscrew.case.inputs import find_input, inputs
from ballscrew.language.amounts import Amount
from ballscrew.language.claims import Claim, Claims
from ballscrew.language.findings import Context, Findings
from ballscrew.language.masses import is_added, lend_mass_unit, share_of_mass
from ballscrew.language.revisions import revise
from ballscrew.language.slots import Option, measured_by, readings
from ballscrew.language.stance import is_in_question
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

_WIDEST_CHANGE = 4  # times; a figure further from an answer is not taken for a new value of it


def find_quantities(findings: Findings, context: Context, *, is_fault: bool, inches: bool) -> None:
    message = findings.message
    lend_mass_unit(message)
    amounts = [token for token in message.tokens if token.amount and _is_a_value(message, token)]
    claims = Claims(message, is_fault=is_fault, inches=inches)
    _lend_speed_unit(message, amounts)
    cued = claims.by_cue(amounts)
    named = {key for claim in cued.values() for key in claim.slot.keys}
    for token in amounts:
        claim = cued.get(token)
        if not claim and not is_fault and revise(findings, token):
            continue
        options = [] if claim else _as_correction(findings, context, token)
        if not claim and not options and len(amounts) == 1:
            options = _as_reply(context, token)
        if len(set(options)) == 1:
            findings.add(*options[0], token)
        elif options:
            findings.doubt(options, token)
        elif claim := claim or claims.by_unit(token, named):
            _fill(findings, token, claim, inches)
    for key, entry in vocabulary("quantities")["plainly_abnormal"].items():
        if any(item.value < float(entry["from"]) for item in findings.of(key)):
            findings.drop(f"observations.{entry['observation']}")


def _lend_speed_unit(message: Message, amounts: list[Token]) -> None:
    """Give the 15000 of "cutting at 6000 mm/min, rapids 15000" the unit of the speed before it."""
    for first, second in pairwise(amounts):
        assert first.amount and second.amount
        cues = (message.beside(second, step) for step in (-1, 1))
        is_cued = any(cue and cue.has("speed", "feed", "cutting_feed") for cue in cues)
        if not (first.has("in_speed") and second.has("in_bare") and is_cued):
            continue
        sizes = sorted(first.amount.values + second.amount.values)
        if first.sentence is second.sentence and sizes[-1] <= 30 * sizes[0] and not second.clause.has("motor"):
            second.amount = second.amount._replace(unit=first.amount.unit)


def _is_a_value(message: Message, token: Token) -> bool:
    """Return False for a denied amount ("not 80 kg"), an increase ("20 kg more"), a count or another's figure."""
    assert token.amount
    before, after = message.beside(token, -1), message.beside(token, 1)
    following = next(message.around(token, 1), None)
    if before and before.has("not", "instead_of"):
        token.used = True
        return False
    if is_added(message, token):
        return True
    if token.clause.has("someone_else", "quoting"):
        return False
    if message.is_label(token) or (before and before.has("step_before")) or (after and after.has("step_after")):
        return False
    if token.has("in_mass") and before and before.amount and message.tokens[token.index - 1].has("by"):
        return False  # 2 x 40 kg
    is_changing = token.clause.has("from") and token.clause.has("change_to", "what_if", "grown", "faster", "raised")
    if token.amount.is_range and (is_changing or token.clause.has("changing_from")):
        token.amount = token.amount._replace(values=token.amount.values[-1:])
    is_counted = following and (not following.tags or (following.has("counted") and not following.has("cycles")))
    is_count = is_counted and not token.amount.unit and not token.amount.is_ratio
    return not is_count and not token.has("term")


def _fill(findings: Findings, token: Token, claim: Claim, inches: bool) -> None:
    assert token.amount
    # Those who leave out the zero of ".004" mostly work in inches.
    options, is_sure = claim.slot.options(token.amount, inches or findings.message.folded[token.start] == ".")
    if not options:
        return
    owner, is_named = _owner(findings.message, token)
    if owner and _is_foreign(owner, options[0][0], is_named) and not is_added(findings.message, token):
        return
    if _sizes_another_thing(findings.message, token, claim, options[0][0]):
        is_sure = False
    if owner and is_named and owner.has(*vocabulary("quantities")["other_owners"].get(options[0][0], "").split()):
        is_sure = False
    if (not claim.cue or claim.cue.has("heat")) and _may_be_a_strangers(token, owner, options[0][0]):
        is_sure = False
    if claim.cue:
        claim.cue.used = True
    if is_sure and len(set(options)) == 1:
        key, value = options[0]
        findings.add(key, value, token, share_of_mass(findings.message, token) if key == "moving_mass" else None)
    else:
        token.used = True
        findings.doubt(options, *sorted((token, claim.cue or token), key=lambda end: end.index))


def _sizes_another_thing(message: Message, token: Token, claim: Claim, key: str) -> bool:
    """Return whether a length may be that of a thing that the vocabulary lacks: "a 200 mm wafer", "a 2 m long seam"."""
    if key == "stroke" and (not claim.cue or claim.slot.is_weak):
        following = next(message.around(token, 1), None)
        return bool(following and not following.tags and not following.clause.has("in_time"))
    if key not in ("shaft_length", "screw.diameter") or not claim.cue or token.clause.has("screw", "shaft"):
        return False
    if key == "shaft_length" and token.sentence.has("work", "foreign", "work_size") and not token.sentence.has("screw", "shaft"):
        return True
    is_cue_first = claim.cue.index < token.index
    thing = next(message.around(claim.cue, -1 if is_cue_first else 1), None)
    return bool(thing and (not thing.tags or thing.has("frame_of_machine", "table", "work")))


def _may_be_a_strangers(token: Token, owner: Token | None, key: str) -> bool:
    """Return whether a figure is told of a thing that the vocabulary lacks: "the blade runs at 3000 rpm"."""
    if not (owners := vocabulary("quantities")["own_owners"].get(key)) or token.sentence.has(*owners.split()):
        return False
    return owner is not None and any(not word.tags for word in token.clause.tokens if word.index < token.index)


def _is_foreign(owner: Token, key: str, is_named: bool) -> bool:
    """Return whether a thing is no part of the axis. A sheet's size is none, but its weight is carried."""
    if key == "max_speed":
        return owner.has("other_mover")
    if key != "moving_mass":
        return owner.has("foreign") and key in vocabulary("quantities")["other_owners"]
    is_the_machine = is_named and owner.has("frame_of_machine", "machine") and owner.sentence.has("table")
    return is_the_machine or (owner.has("foreign") and not owner.has("work"))


def _owner(message: Message, token: Token) -> tuple[Token | None, bool]:
    """Return the thing that an amount belongs to, and whether a word such as "weighs" ties the two together."""
    after = next(message.around(token, 1), None)
    if after and after.has("foreign"):
        return after, True
    is_named = False
    for word in message.around(token, -1):
        if word.has("measure") and not word.has("load", "stroke"):
            is_named = True
        elif word.weight and not word.has("limit"):
            before = next(message.around(word, -1), None)
            is_only_mentioned = before and before.has("with", "and", "total", "at")  # "the gantry with motor weighs"
            return (None if is_only_mentioned else word), is_named
    return None, False


def _as_reply(context: Context, token: Token) -> list[Option]:
    """Read an amount that has no cue as the answer to the open question."""
    assert token.amount
    if not context.asked or not _is_key(context.asked) or token.clause.has("measure"):
        return []
    unit = token.amount.unit or find_unit(measured_by(context.asked).unit)
    if unit and unit.symbol in ("m", "g") and not _has_same_dimension(context.asked, token.amount):
        return []  # "m" means m/min only beside a word such as "rapids"
    values = readings(context.asked, token.amount._replace(unit=unit))
    return [(value.key, value.value) for value in [value for value in values if value.is_usual] or values]


def _as_correction(findings: Findings, context: Context, token: Token) -> list[Option]:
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
