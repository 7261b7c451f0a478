"""Gives each amount in a message its key, from the words beside it, the conversation and its unit."""

import re
from itertools import islice

from ballscrew.language.claims import Claim, Claims
from ballscrew.language.findings import Context, Findings
from ballscrew.language.follow_ups import as_correction, as_reply
from ballscrew.language.lent_units import lend_units
from ballscrew.language.masses import is_added, lend_mass_unit, multiply_counted_masses, share_of_mass
from ballscrew.language.owners import is_foreign, may_be_foreign
from ballscrew.language.revisions import revise
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

_SHORTEST_STROKE_MM = 30
_WRITTEN_AS_INCHES = re.compile(r"\.|0\.\d{4}")  # ".004" and "0.0022" are mostly inches


def find_quantities(findings: Findings, context: Context, *, is_fault: bool, inches: bool) -> None:
    message = findings.message
    lend_mass_unit(message)
    multiply_counted_masses(message)
    amounts = [token for token in message.tokens if token.amount and _is_a_value(message, token)]
    claims = Claims(message, is_fault=is_fault, inches=inches)
    lend_units(message, amounts)
    cued = claims.by_cue(amounts)
    _mark_lone_length(message, [token for token in amounts if token not in cued])
    named = {key for claim in cued.values() for key in claim.slot.keys}
    for token in amounts:
        claim = cued.get(token)
        if not claim and not is_fault and revise(findings, token):
            continue
        options = [] if claim else as_correction(findings, context, token)
        if not claim and not options and len(amounts) == 1:
            options = as_reply(context, token)
        if len(set(options)) == 1:
            findings.add(*options[0], token)
        elif options:
            findings.doubt(options, token)
        elif claim := claim or claims.by_unit(token, named):
            _fill(findings, token, claim, inches)
    for key, entry in vocabulary("quantities")["plainly_abnormal"].items():
        if any(item.value < float(entry["from"]) for item in findings.of(key)):
            findings.drop(f"observations.{entry['observation']}")


def _mark_lone_length(message: Message, uncued: list[Token]) -> None:
    """Tag the only sizeable length that nothing names, unless a word beside it may be the thing that it measures."""
    lengths = [
        token
        for token in uncued
        if token.amount
        and token.has("in_length")
        and any(way.size >= _SHORTEST_STROKE_MM for way in readings("stroke", token.amount))
    ]
    if len(lengths) == 1:
        sides = (message.beside(lengths[0], step) for step in (-1, 1))
        if not any(word and (not word.tags or word.has(*vocabulary("quantities")["things"].split())) for word in sides):
            message.tag(lengths[0], "lone_length")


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
        return False  # 40 x 2 kg
    is_changing = token.clause.has("from") and token.clause.has("change_to", "what_if", "grown", "faster", "raised")
    is_changing |= (token.has("in_mass", "in_speed") or token.clause.has("speed")) and any(
        word.has("from") for word in islice(message.around(token, -1), 1)
    )
    if token.amount.is_range and (is_changing or token.clause.has("changing_from")):
        token.amount = token.amount._replace(values=token.amount.values[-1:])
    is_counted = following and (not following.tags or (following.has("counted") and not following.has("cycles")))
    is_count = is_counted and not token.amount.unit and not token.amount.is_ratio
    return not is_count and not token.has("term")


def _fill(findings: Findings, token: Token, claim: Claim, inches: bool) -> None:
    assert token.amount
    inches = inches or bool(_WRITTEN_AS_INCHES.match(findings.message.folded, token.start))
    options, is_sure = claim.slot.options(token.amount, inches)
    if not options:
        return
    key = options[0][0]
    if is_foreign(findings.message, token, key):
        return
    is_sure = is_sure and not may_be_foreign(findings.message, token, claim, key)
    if claim.cue:
        claim.cue.used = True
    if is_sure and len(set(options)) == 1:
        share = share_of_mass(findings.message, token) if key == "moving_mass" else None
        findings.add(key, options[0][1], token, share)
    else:
        token.used = True
        findings.doubt(options, *sorted((token, claim.cue or token), key=lambda end: end.index))
