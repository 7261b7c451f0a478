"""Finds the screw that a message names: a part number, a size such as 1605, or 25x10."""

import re

from ballscrew.base.quantities import convert
from ballscrew.language.findings import Context, Findings
from ballscrew.language.sizes import (
    CODE,
    inch_lead_after,
    is_a_diameter_before_its_lead,
    is_a_lead_before_screw,
    is_size,
    is_size_code,
    lead_after,
)
from ballscrew.language.slots import readings as values_for
from ballscrew.language.tokens import Message, Token

_SHAFT = re.compile(r"[RL](\d\d)-(\d\d?)", re.ASCII | re.IGNORECASE)  # a part number cut short, as R20-5
_SERIES_AND_SIZE = re.compile(r"[A-Z]{2,5}(\d\d)(\d\d)(?:[A-Z-][A-Z\d.-]*)?", re.ASCII)


def mark_screws(findings: Findings, context: Context) -> tuple[str, ...]:
    """Add the screws, turn each size from an amount into a mention of the screw, and return the screws' names."""
    message = findings.message
    names = []
    for token in message.tokens:
        if token.has("part_number"):
            names.append(_add_named_screw(findings, token))
        elif message.is_label(token):
            continue
        elif token.amount and not token.amount.unit and is_size_code(message, token, context):
            names.append(_add_named_screw(findings, token))
            _tag_as_screw_size(message, token)
        elif token.amount and is_a_diameter_before_its_lead(message, token):
            findings.add("screw.diameter", values_for("screw.diameter", token.amount)[0].value, token)
            _tag_as_screw_size(message, token)
            message.tag(token, "sized")
        elif token.amount and is_a_lead_before_screw(message, token):
            findings.add("screw.lead", values_for("screw.lead", token.amount)[0].value, token)
            _tag_as_screw_size(message, token)
        elif token.has("model_name") and _is_an_unlisted_number(message, token):
            names.append(_add_named_screw(findings, token))
            message.tag(token, "part_number", "screw", "part")
        elif token.has("model_name") and (size := _SHAFT.fullmatch(message.quote(token))):
            if is_size(*(figures := [float(figure) for figure in size.groups()])):
                findings.add("screw.diameter", figures[0], token)
                findings.add("screw.lead", figures[1], token)
                _tag_as_screw_size(message, token)
        elif token.amount and (lead := lead_after(message, token, context)) and lead.amount:
            findings.add("screw.diameter", token.amount.values[0], token)
            findings.add("screw.lead", lead.amount.values[0], lead)
            names.append(f"{token.amount.values[0]:02.0f}{lead.amount.values[0]:02.0f}")
            for part in message.tokens[token.index : lead.index + 1]:
                _tag_as_screw_size(message, part)
        elif token.amount and (lead := inch_lead_after(message, token)) and lead.amount:
            findings.add("screw.diameter", convert(token.amount.values[0], "in", "mm"), token)
            findings.add("screw.lead", convert(lead.amount.values[0], "in", "mm"), lead)
            for part in message.tokens[token.index : lead.index + 1]:
                _tag_as_screw_size(message, part)
    return tuple(dict.fromkeys(names))


def lead_of(findings: Findings, context: Context) -> float | None:
    """Return the lead that the message gives, or else the case, if there is just one."""
    known = context.answers.get("screw")
    in_message = {item.key: item.value for item in findings.of("screw", "lead")}
    in_case = {"screw.lead": known.get("lead")} if isinstance(known, dict) else {"screw": known}
    if len({item.value for item in findings.found if item.key in ("screw", "screw.lead", "lead")}) > 1:
        return None
    for said in (in_message, in_case | {"lead": context.answers.get("lead")}):
        if name := said.get("screw"):
            from ballscrew.parts.numbers import normalise, readings

            return next((way.lead_mm for way in readings(normalise(name))), None)
        if lead := said.get("screw.lead") or said.get("lead"):
            return float(lead)
    return None


def reconcile_screw(findings: Findings, context: Context, task: str | None) -> None:
    """Keep either the screw's part number or its dimensions. A lead on its own is a filter for a selection."""
    if task == "select":  # the old screw's size must not limit the choice of a new one
        for item in [
            item for item in findings.of("screw", "lead") if _is_of_the_old_screw(findings.message, item.token)
        ]:
            findings.found.remove(item)
            item.token.used = False
    named = [item for item in findings.of("screw") if item.key == "screw"]
    for size_only in [item for item in named if CODE.fullmatch(item.value)]:  # the 2005 beside an SFU2005
        if any(size_only.value in item.value != size_only.value for item in named):
            named.remove(size_only)
            findings.found.remove(size_only)
    is_described = any(item.key not in ("screw", "screw.process", "screw.nut") for item in findings.of("screw"))
    is_given = task in ("check", "maintain", "diagnose") and not isinstance(context.answers.get("screw"), str)
    if named or is_described or is_given:
        for item in findings.of("lead"):
            findings.add("screw.lead", item.value, item.token)
        findings.drop("lead")
    if is_described and not named and (task != "select" or findings.of("screw.diameter")):
        _describe_further(findings)
    fields = [item for item in findings.of("screw") if item.key != "screw"]
    if (
        not named
        and not is_described
        and (not is_given or "screw" not in context.answers)
        and not findings.of("screw.lead")
    ):
        findings.drop("screw")  # "rolled" alone describes no screw
    if not named:
        return
    size = CODE.fullmatch(named[0].value) if len({item.value for item in named}) == 1 else None
    has_figures = any(item.token.amount and item.key not in ("screw.diameter", "screw.lead") for item in fields)
    # A size stands for the plainest nut of that size, which is neither ground nor double.
    is_special = task == "check" and any(item.value in ("ground", "double") for item in fields)
    if size and (has_figures or is_special):
        findings.found = [item for item in findings.found if item.key != "screw"]
        findings.add("screw.diameter", float(size[1]), named[0].token)
        findings.add("screw.lead", float(size[2]), named[0].token)
        _describe_further(findings)
        return
    for item in fields:  # the part number replaces these; a figure that is not in it is reported as unread
        item.token.used = not item.token.amount or f"{item.value:g}" in named[0].value
    findings.found = [item for item in findings.found if not item.key.startswith("screw.")]


def _is_an_unlisted_number(message: Message, token: Token) -> bool:
    """Recognise the part number of a series that the catalogue lacks, by the size in it and "screw" beside it."""
    size = _SERIES_AND_SIZE.fullmatch(message.quote(token))
    is_named = any(
        word and word.has("screw", "nut", "maker") for word in (message.beside(token, step) for step in (-1, 1))
    )
    return bool(size and is_named and is_size(int(size[1]), int(size[2])))


def _is_of_the_old_screw(message: Message, token: Token) -> bool:
    clause = token.clause
    if clause.has("sliding_word") and not clause.has("ball_word", "want") and message.whole.has("ball_word"):
        return True
    is_to_go = token.has("screw") and any(word.has("replace_it") for word in token.sentence.tokens[:80])
    return (
        is_to_go
        or clause.has("old", "formerly", "plain_screw")
        or ({"building", "from"} <= clause.tags and not clause.has("to"))
    )


def _describe_further(findings: Findings) -> None:
    """Take a grade or a maker that stands in the sentence of a described screw as that screw's own."""
    from ballscrew.parts.numbers import normalise, split_maker

    sentences = {item.token.sentence for item in findings.of("screw")}
    for item in findings.of("grade"):
        clause = item.token.clause
        is_required = clause.has("or") or (clause.has("want", "suffices") and not clause.has("screw_size"))
        if (item.token.sentence in sentences or clause.has("screw")) and not is_required:
            findings.found.remove(item)
            findings.add("screw.grade", item.value, item.token)
    findings.drop("makers")
    for token in findings.message.having("maker"):
        if token.sentence in sentences and not token.clause.has("guide", "motor", "bearing", "lubricant", "lookup"):
            maker, _ = split_maker(name := normalise(findings.message.quote(token)))
            findings.add("screw.maker", maker or name, token)


def _add_named_screw(findings: Findings, token: Token) -> str:
    """Add a screw unless it is denied, as in "not the 1610", and return its name either way."""
    message = findings.message
    name, before = message.quote(token).upper(), message.beside(token, -1)
    token.used = True
    is_given_up = token.clause.has("given_up", "formerly") and any(
        word.has("change_to", "now", "renewed") for word in message.around(token, 1, message.whole)
    )
    is_given_up |= bool(before and before.has("ordered")) and any(
        word.has("delivered") and word.clause.has("amount", "screw")
        for word in message.around(token, 1, token.sentence)
    )
    is_given_up |= token.clause.has("someone_else") or (
        token.clause.has("sorted_out") and token.clause.has("axis_name")
    )
    if not is_given_up and not (before and before.has("not", "instead_of")):
        findings.add("screw", name, token)
    return name


def _tag_as_screw_size(message: Message, token: Token) -> None:
    token.tags, token.amount, token.used = frozenset(), None, True
    message.tag(token, "screw", "part", "screw_size")
