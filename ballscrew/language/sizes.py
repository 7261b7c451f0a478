"""Tells whether a number is a screw's size, as 1605 and 25x10 may be, and not a year or a length."""

import re

from ballscrew.language.findings import Context
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

CODE = re.compile(r"(\d\d)(\d\d)", re.ASCII)


def is_size(diameter: float, lead: float) -> bool:
    sizes = vocabulary("numbers")["screw_sizes"]
    return f"{diameter:g}" in sizes["diameters"].split() and f"{lead:g}" in sizes["leads"].split()


def is_size_code(message: Message, token: Token, context: Context) -> bool:
    code = CODE.fullmatch(written := message.quote(token))
    if not code or not is_size(int(code[1]), int(code[2])):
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
    is_common |= bool(before and before.has("pair"))
    is_introduced = token.index and message.tokens[token.index - 1].has("introduces")
    if (
        before and before.has("measure") and not (is_common and before.has("life"))
    ):  # "stroke 1610", but "the life of a 1610"
        figure = message.beside(before, -1)  # the word is spoken for in "a 250 mm long 1204"
        return is_common and bool(
            is_introduced or (figure and figure.has("in_length")) or (after and after.has("measure", "amount"))
        )
    if is_common or _is_listed_with_a_screw(message, token):
        return True
    following = next(message.around(token, 1), None)
    if after and (
        after.has("not_a_screw") or (after is following and after.has("machine", "measure") and not after.has("load"))
    ):
        return False
    is_dated = (token.index and message.tokens[token.index - 1].has("dated")) or (
        after and message.quote(after).istitle()
    )
    if is_dated and code[1] == "20":  # "bought in 2010", "a 2005 Haas"
        return False
    is_an_area = following and following.has("by") and (other := message.beside(following, 1)) and other.amount
    if is_an_area and not (before and before.has("screw")):
        return False  # 1250 x 750
    is_about_screws = token.clause.has("screw", "nut", "suffices", "what_if", "change_to", "compare", "whip") or (
        bool(is_introduced or (before and before.has("not"))) and context.task in ("select", "check")
    )
    return (
        is_about_screws
        or context.asked == "screw"
        or bool(before and before.has("ordered", "delivered"))
        or token.sentence.has("screw_size", "upkeep")
        or (token.sentence.has("screw") and len(token.clause.tokens) == 1)
        or "suffices" in message.tags
        or (
            code[2] in ("04", "05", "10")
            and message.whole.has("in_mass", "in_force", "in_speed", "stroke", "lubricant")
        )
        or message.whole.has("span", "fixed_block")
        or bool(is_introduced and message.whole.has("in_mass", "in_torque", "motor", "by_hand"))
        or any(message.quote(other) in unmistakable for other in token.sentence.tokens[:60] if other.has("amount"))
    )


def _is_listed_with_a_screw(message: Message, token: Token) -> bool:
    """Recognise the 2010 of "2010 or 1610" and of "2005 or 2010"."""
    for step in (-1, 1):
        link = message.beside(token, step)
        other = message.beside(link, step) if link and link.has("or", "compare", "joins") else None
        code = CODE.fullmatch(message.quote(other)) if other else None
        if other and (other.has("part_number") or (code and is_size(int(code[1]), int(code[2])))):
            return not token.clause.has("dated") or other.has("screw")
    return False


def is_a_diameter_before_its_lead(message: Message, token: Token) -> bool:
    """Recognise the 16 of "a 16 mm, 5 mm lead screw"."""
    words = (word for word in message.around(token, 1, token.sentence) if not word.has("with", "introduces"))
    lead, cue, *_ = [*words, None, None]
    if not (lead and lead.amount and cue and cue.has("lead", "lead_screw") and token.amount and token.has("in_length")):
        return False
    before = message.beside(token, -1)
    if (before and before.has("measure") and not before.clause.has("in_force")) or cue.clause is not lead.clause:
        return False
    sizes = token.amount.values + lead.amount.values
    units = {amount.unit.symbol if amount.unit else "mm" for amount in (token.amount, lead.amount)}
    if len(sizes) != 2:
        return False
    return is_size(*sizes) if units == {"mm"} else units == {"in"} and 0.25 <= sizes[0] <= 3 and sizes[1] <= sizes[0]


def is_a_lead_before_screw(message: Message, token: Token) -> bool:
    """Recognise the lead in "a 25 dia, 10 lead screw", where "lead screw" would otherwise be read as one phrase."""
    after, amount = next(message.around(token, 1), None), token.amount
    if not (after and after.has("lead_screw") and amount and token.sentence.has("diameter", "sized")):
        return False
    leads = readings("screw.lead", amount)
    before = message.beside(token, -1, token.sentence)
    return len(leads) == 1 and bool(before and before.has("diameter", "sized")) and leads[0].size <= 50


def inch_lead_after(message: Message, token: Token) -> Token | None:
    """Return the lead of `0.631 x 0.200 ballscrew`, if that is what starts here."""
    words = message.tokens[token.index : token.index + 4]
    if len(words) < 4 or not words[1].has("by") or not words[3].has("screw"):
        return None
    sizes = [
        value
        for word in words[0:3:2]
        if word.amount and (not word.amount.unit or word.amount.unit.symbol == "in")
        for value in word.amount.values
    ]
    return words[2] if len(sizes) == 2 and 0.25 <= sizes[0] <= 3 and 0.05 <= sizes[1] <= min(sizes[0], 1) else None


def lead_after(message: Message, token: Token, context: Context) -> Token | None:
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
    is_an_area = is_an_area and not message.whole.has("upkeep")
    if (is_an_area and not (after and after.has("screw"))) or (after and after.has("not_a_screw")):
        return None
    is_about_screws = token.clause.has("screw", "nut", "suffices", "diameter", "maker") or values[1] in (4, 5, 10)
    is_about_screws |= bool(before and any(tag.startswith(("screw.", "grade=")) for tag in before.tags))
    is_alone = message.whole.has("screw") and before is None and after is None
    is_in_a_design = bool(context.answers) and context.task in ("select", "check")
    is_in_a_design |= {"stroke", "in_mass"} <= message.tags and not (after and after.has("part", "work"))
    if not token.clause.has("foreign", "frame_of_machine"):
        is_about_screws |= (
            is_alone or is_in_a_design or message.whole.has("ca", "c0", "span", "nut", "lead", "whip", "lubricant")
        )
    return following[1] if is_about_screws and is_size(*values) else None
