"""Finds the screw that a message names: a part number, a size such as 1605, or 25x10."""

import re

from ballscrew.language.findings import Context, Findings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

_CODE = re.compile(r"(\d\d)(\d\d)", re.ASCII)
_SHAFT = re.compile(r"[RL](\d\d)-(\d\d?)", re.ASCII | re.IGNORECASE)  # a part number cut short, as R20-5


def mark_screws(findings: Findings, context: Context) -> tuple[str, ...]:
    """Add the screws, turn each size from an amount into a mention of the screw, and return the screws' names."""
    message = findings.message
    names = []
    for token in message.tokens:
        if token.has("part_number"):
            names.append(_add_named_screw(findings, token))
        elif message.is_label(token):
            continue
        elif token.amount and not token.amount.unit and _is_size_code(message, token, context):
            names.append(_add_named_screw(findings, token))
            _tag_as_screw_size(message, token)
        elif token.amount and _is_a_diameter_before_its_lead(message, token):
            findings.add("screw.diameter", token.amount.values[0], token)
            _tag_as_screw_size(message, token)
            message.tag(token, "sized")
        elif token.amount and _is_a_lead_before_screw(message, token):
            findings.add("screw.lead", token.amount.values[0], token)
            _tag_as_screw_size(message, token)
        elif token.has("model_name") and (size := _SHAFT.fullmatch(message.quote(token))):
            if _is_size(*(figures := [float(figure) for figure in size.groups()])):
                findings.add("screw.diameter", figures[0], token)
                findings.add("screw.lead", figures[1], token)
                _tag_as_screw_size(message, token)
        elif token.amount and (lead := _lead_after(message, token, context)) and lead.amount:
            findings.add("screw.diameter", token.amount.values[0], token)
            findings.add("screw.lead", lead.amount.values[0], lead)
            names.append(f"{token.amount.values[0]:02.0f}{lead.amount.values[0]:02.0f}")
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
        for item in [item for item in findings.of("screw", "lead") if item.token.clause.has("old", "formerly")]:
            findings.found.remove(item)
            item.token.used = False
    named = [item for item in findings.of("screw") if item.key == "screw"]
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
    size = _CODE.fullmatch(named[0].value) if len({item.value for item in named}) == 1 else None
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


def _describe_further(findings: Findings) -> None:
    """Take a grade or a maker that stands in the sentence of a described screw as that screw's own."""
    from ballscrew.parts.numbers import normalise, split_maker

    sentences = {item.token.sentence for item in findings.of("screw")}
    for item in findings.of("grade"):
        if item.token.sentence in sentences and not item.token.clause.has("want", "suffices", "or"):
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
    if not is_given_up and not (before and before.has("not", "instead_of")):
        findings.add("screw", name, token)
    return name


def _tag_as_screw_size(message: Message, token: Token) -> None:
    token.tags, token.amount, token.used = frozenset(), None, True
    message.tag(token, "screw", "part", "screw_size")


def _is_size(diameter: float, lead: float) -> bool:
    sizes = vocabulary("numbers")["screw_sizes"]
    return f"{diameter:g}" in sizes["diameters"].split() and f"{lead:g}" in sizes["leads"].split()


def _is_size_code(message: Message, token: Token, context: Context) -> bool:
    code = _CODE.fullmatch(written := message.quote(token))
    if not code or not _is_size(int(code[1]), int(code[2])):
        return False
    before, after = message.beside(token, -1), message.beside(token, 1)
    if after and after.has("screw", "nut", "shaft"):
        return True
    if after and after.has("overall", "length", "span", "spacing") and not code[2].startswith(("0", "1")):
        return False  # "a screw 1450 long"
    if context.asked not in (None, "screw", "task") and len(message.tokens) == 1:
        return False
    unmistakable = vocabulary("numbers")["screw_sizes"]["unmistakable"].split()
    is_common = written in unmistakable
    is_common |= message.folded[token.end : token.end + 1] == "s" and code[2] == "05"  # "a pair of 2005s"
    is_introduced = token.index and message.tokens[token.index - 1].has("introduces")
    if before and before.has("measure"):  # "stroke 1610", but "the life of a 1610"
        figure = message.beside(before, -1)  # the word is spoken for in "a 250 mm long 1204"
        return is_common and bool(
            is_introduced or (figure and figure.has("in_length")) or (after and after.has("measure", "amount"))
        )
    if is_common or _is_listed_with_a_screw(message, token):
        return True
    following = next(message.around(token, 1), None)
    if after and (after.has("not_a_screw") or (after is following and after.has("machine", "measure"))):
        return False
    is_dated = (token.index and message.tokens[token.index - 1].has("dated")) or (
        after and message.quote(after).istitle()
    )
    if is_dated and code[1] == "20":  # "bought in 2010", "a 2005 Haas"
        return False
    if following and following.has("by") and (other := message.beside(following, 1)) and other.amount:
        return False  # 1250 x 750
    is_about_screws = token.clause.has("screw", "nut", "suffices", "what_if", "change_to", "compare", "whip") or (
        bool(is_introduced or (before and before.has("not"))) and context.task in ("select", "check")
    )
    return (
        is_about_screws
        or context.asked == "screw"
        or token.sentence.has("screw_size", "upkeep")
        or "suffices" in message.tags
        or message.whole.has("span", "fixed_block")
        or bool(is_introduced and message.whole.has("in_mass", "in_torque", "motor", "by_hand"))
        or any(message.quote(other) in unmistakable for other in token.sentence.tokens[:60] if other.has("amount"))
    )


def _is_listed_with_a_screw(message: Message, token: Token) -> bool:
    """Recognise the 2010 of "2010 or 1610" and of "2005 or 2010"."""
    for step in (-1, 1):
        link = message.beside(token, step)
        other = message.beside(link, step) if link and link.has("or", "compare", "joins") else None
        code = _CODE.fullmatch(message.quote(other)) if other else None
        if other and (other.has("part_number") or (code and _is_size(int(code[1]), int(code[2])))):
            return not token.clause.has("dated") or other.has("screw")
    return False


def _is_a_diameter_before_its_lead(message: Message, token: Token) -> bool:
    """Recognise the 16 of "a 16 mm, 5 mm lead screw"."""
    words = (word for word in message.around(token, 1, token.sentence) if not word.has("with", "introduces"))
    lead, cue, *_ = [*words, None, None]
    if not (lead and lead.amount and cue and cue.has("lead", "lead_screw") and token.amount and token.has("in_length")):
        return False
    before = message.beside(token, -1)
    if (before and before.has("measure")) or cue.clause is not lead.clause:
        return False
    sizes = token.amount.values + lead.amount.values
    is_in_mm = all(not amount.unit or amount.unit.symbol == "mm" for amount in (token.amount, lead.amount))
    return is_in_mm and len(sizes) == 2 and _is_size(*sizes)


def _is_a_lead_before_screw(message: Message, token: Token) -> bool:
    """Recognise the lead in "a 25 dia, 10 lead screw", where "lead screw" would otherwise be read as one phrase."""
    after, amount = next(message.around(token, 1), None), token.amount
    if not (after and after.has("lead_screw") and amount and token.sentence.has("diameter", "sized")):
        return False
    is_in_mm = len(amount.values) == 1 and (not amount.unit or amount.unit.symbol == "mm")
    before = message.beside(token, -1, token.sentence)
    return is_in_mm and bool(before and before.has("diameter", "sized")) and amount.values[0] <= 50


def _lead_after(message: Message, token: Token, context: Context) -> Token | None:
    """Return the lead of `25x10`, if that is what starts here."""
    following = message.tokens[token.index + 1 : token.index + 3]
    if len(following) < 2 or not following[0].has("by"):
        return None
    values: list[float] = []
    for amount in (token.amount, following[1].amount):
        if not amount or len(amount.values) != 1 or (amount.unit and amount.unit.symbol != "mm"):
            return None
        values += amount.values
    before, after = message.beside(token, -1), message.beside(following[1], 1)
    if values[0] < 12 and not (after and after.has("screw", "nut")):  # more often a sheet or a bed, in feet
        return None
    is_an_area = (before and before.has("stroke", "table")) or (after and after.has("machine", "stroke", "table"))
    if (is_an_area and not (after and after.has("screw"))) or (after and after.has("not_a_screw")):
        return None
    is_about_screws = token.clause.has("screw", "nut", "suffices", "diameter", "maker") or values[1] in (4, 5, 10)
    is_alone = message.whole.has("screw") and before is None and after is None
    is_in_a_design = bool(context.answers) and context.task in ("select", "check")
    is_about_screws |= (is_alone or is_in_a_design or message.whole.has("ca", "c0", "span")) and not token.clause.has(
        "foreign", "frame_of_machine"
    )
    return following[1] if is_about_screws and _is_size(*values) else None
