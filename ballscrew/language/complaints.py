"""Tells a complaint from a design that only mentions a fault."""

from ballscrew.language.findings import DESIGN_TASKS, Context, Findings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

_KINDS_IN_A_DESIGN = 3


def is_complaining(findings: Findings, context: Context) -> bool:
    message = findings.message
    symptoms = {item.value for item in findings.of("symptoms") if not _is_asked_for(message, item.token)}
    figures = sum(not message.tags.isdisjoint(tags) for tags in (["in_mass"], ["stroke"], ["in_speed"]))
    if message.tags.isdisjoint({"problem", "too", "why", "after", "old", "still", "when"}):
        if figures > 1 and not symptoms and context.task != "diagnose":
            return False  # among such figures, "550 mm out" is no error
        if (
            figures > 1
            and context.task != "diagnose"
            and not message.tags.isdisjoint({"want", "select_word", "choose", "building"})
        ):
            return False
        # Among the figures of an axis, "backlash 0.02" is a requirement, not a complaint.
        is_design = context.task in DESIGN_TASKS or figures > 1 or "in_mass" in message.tags
        is_design |= {"in_force", "allowed"} <= message.tags or "in_stiffness" in message.tags
        if symptoms == {"backlash"} and is_design and "amount" in message.tags and "measured" not in message.tags:
            return False
    if context.task is None and figures > 2 and all(_names_no_part(item.token) for item in findings.of("symptoms")):
        symptoms = set()  # "operators bang the sheets into it"
    if context.task is None and (_is_past_the_fault(message) or (len(symptoms) < 2 and _reads_as_a_design(findings))):
        return False
    seen = [
        item for item in findings.of("observations") if item.value is True and item.token.has("fault", "turns", "crash")
    ]
    is_unclear = any(key == "symptoms" for doubt in findings.doubts for key, _ in doubt.options)
    return bool(symptoms or is_unclear or (seen and context.task is None))


def _is_asked_for(message: Message, fault: Token) -> bool:
    """Recognise "what lead error does a C7 have?" and "how do I set up backlash compensation?"."""
    if fault.clause.has("asks_a_method") and not message.whole.has("amount", "problem", "own", "why"):
        return True
    is_asked = fault.clause.has("question_mark")
    is_asked &= not message.whole.has("why", "is_it_normal", "help", "after", "still")
    if is_asked and (fault.clause.has("in_general") or {"span", "in_speed"} <= message.tags):
        return True  # "how do people measure backlash?", "1 m span at 8 m/min. Any whip?"
    before, after = message.beside(fault, -1), next(message.around(fault, 1), None)
    if before and before.has("label_before") and before.has("measure"):
        return True  # "the price jumps"
    if after and after.has("which") and not message.whole.has("own", "writer", "axis_name", "machine"):
        return True  # 精度差多少
    if before is not fault.sentence.tokens[0] or fault.sentence.has("own"):
        return False
    return before.has("which") or (before.has("define") and fault.sentence.has("in_length"))


def _names_no_part(fault: Token) -> bool:
    """Return whether a fault is said of something unknown, in a sentence that names nothing of the axis."""
    subject = next((word for word in fault.clause.tokens[:4] if word.weight), fault)
    return not subject.tags and not fault.sentence.has("part", "axis_name", "machine", "in_speed")


def _is_past_the_fault(message: Message) -> bool:
    """Return whether a fault is only the background to a question of size or upkeep: "it's scrap; will a 2505 do?"."""
    if message.whole.has("why", "is_it_normal", "diagnose_word", "no_change"):
        return False
    wants_upkeep = any(word.clause.has("want") for word in message.having("upkeep"))
    wants_upkeep |= any({"which", "want"} <= word.clause.tags for word in message.having("lubricant"))
    if wants_upkeep and not message.whole.has("problem"):
        return True
    figures = sum(message.whole.has(tag) for tag in ("in_mass", "stroke", "in_speed", "in_force", "span"))
    requests = message.having("suffices", "select_word", "how_long", "upkeep", "how_often", "product_name")
    is_asked = any(word.sentence.has("question_mark", "whether") for word in requests)
    if message.whole.has("moving_on"):
        return is_asked or figures > 1 or (figures > 0 and message.whole.has("which"))
    return is_asked and figures > 1 and not message.whole.has("measured", "after", "when", "help", "still")


def _reads_as_a_design(findings: Findings) -> bool:
    """Return whether there are so many kinds of design figure that one word of a fault is no complaint."""
    whole, table = findings.message.whole, vocabulary("complaints")
    kinds = sum(whole.has(*tags.split()) for tags in table["design_figures"])
    return (
        kinds >= _KINDS_IN_A_DESIGN
        and not whole.has(*table["signs_of_a_fault"].split())
        and not findings.of("observations")
    )
