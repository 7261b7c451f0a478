"""Works out what the writer wants done."""

from itertools import pairwise

from ballscrew.language.complaints import is_complaining
from ballscrew.language.findings import DESIGN_TASKS, Context, Findings
from ballscrew.language.hedges import is_supposed
from ballscrew.language.stance import Stance
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token

_FIGURES_OF_AN_AXIS = {"moving_mass", "stroke", "max_speed", "support_span", "cutting_force", "positioning_accuracy"}
_FIGURES_OF_AN_AXIS |= {"duty", "target_life"}
_KEYS_OF_A_GIVEN_SCREW = {"screw", "screw.diameter", "screw.root_diameter", "screw.ca", "screw.c0"}
_FIGURES_TO_CHECK = {"screw.ca", "screw.c0", "screw.turns", "shaft_length", "buckling_length", "mounting"}
_FIGURES_TO_CHECK |= {"motor_max_speed", "motor_rated_torque", "motor_holding_torque", "acceleration", "support_ca"}
_FACTS_OF_UPKEEP = {"hours_per_day", "lubrication", "last_service", "hours_run", "grease_per_stroke", "spare_lead_time"}
_FACTS_OF_UPKEEP |= {"builder_interval", "builder_distance", "travel_per_day"}


def requested_task(findings: Findings, context: Context) -> str | None:
    """Return the task that is asked for, or diagnose for a complaint. The first statement that matches decides."""
    message = findings.message
    states = {
        "complaining": is_complaining(findings, context),
        "screw": _is_a_screw_given(findings, context),
        "one_screw": len({item.value for item in findings.found if item.key == "screw"}) == 1,
        "idle": context.task is None,
        "maintaining": context.task == "maintain",
        "diagnosing": context.task == "diagnose",
        "stated": True,  # tested on each match, below
    }
    task = None
    for statement in statements("tasks"):
        says, _, conditions = statement.says.partition(" if ")
        if not all(states[name.lstrip("!")] != name.startswith("!") for name in conditions.split()):
            continue
        for tokens, head, taken in statement.matches(message):
            if "stated" in conditions and (is_supposed(message, head) or head.clause.has("if", "so_as_not_to")):
                continue
            if says == "select" and _asks_for_another_thing(message, tokens[0]) and not _has_figures(findings, context):
                continue
            if (taken is not Stance.DENIED or says == "diagnose") and not tokens[0].has("term"):
                task = task or says
                for token in tokens:
                    token.used |= not token.amount and task == says
    if task in DESIGN_TASKS and _is_a_general_question(findings, context):
        return None
    if task == "diagnose" and not states["complaining"] and context.task is None and _tells_of_no_axis(message):
        return None
    return task or ("diagnose" if states["complaining"] else None)


def confirmed_task(findings: Findings, context: Context, task: str | None) -> str | None:
    """Return the task that fits what was read: a check needs a screw, and a selection comes with none."""
    if task not in DESIGN_TASKS or context.task or context.answers:
        return task
    asks_for_one = any(
        word.clause.has("screw", "lead", "diameter", "size") for word in findings.message.having("which")
    )
    if task == "check":
        return (
            "select"
            if asks_for_one
            and not findings.of("screw", "lead")
            and not findings.message.whole.has("screw_size", "part_number")
            else task
        )
    screws = [item for item in findings.found if item.key in ("screw", "screw.diameter")]
    if len({item.value for item in screws}) != 1 or findings.message.whole.has("or", "compare", "falls_short"):
        return task
    if not findings.of(*_FIGURES_OF_AN_AXIS):
        return None if findings.message.whole.has("where_to_buy") else task
    return task if asks_for_one or findings.message.whole.has("select_word") else "check"


def implied_task(findings: Findings) -> str | None:
    """Return the task that the facts alone suggest, for a message that opens a conversation."""
    # A small length that nothing names is as likely a fault's size as an accuracy.
    doubted = {doubt.options[0][0] for doubt in findings.doubts} - {"positioning_accuracy"}
    keys = {item.key for item in findings.found} | doubted
    axis = keys & _FIGURES_OF_AN_AXIS
    if keys & _FACTS_OF_UPKEEP and len(axis) < 2:
        return "maintain"
    if any(item.key in _KEYS_OF_A_GIVEN_SCREW for item in findings.found):
        if axis or (keys & _FIGURES_TO_CHECK and findings.message.whole.has("question_mark", "define")):
            return "check"
        return "parts" if len(findings.found) == 1 and len(findings.message.tokens) < 4 else None
    is_plain = bool(findings.of(*axis)) or len(axis) > 1 or findings.message.whole.has("want", "which")
    if any({"motor", "question_mark"} <= word.clause.tags for word in findings.message.having("suffices")):
        return None  # "is this motor enough?" is a check, of a screw whose size was not read
    if is_plain and len(axis) + bool(findings.of("orientation", "application")) >= 2:
        return "select"
    return "diagnose" if findings.of("observations") else None


def _is_a_general_question(findings: Findings, context: Context) -> bool:
    """Recognise "when would you choose a roller screw?": it has no figures and is about nobody's own axis."""
    whole = findings.message.whole
    if _has_figures(findings, context):
        return False
    is_personal = whole.has("writer", "own", "select_word", "choose", "building", "help", "amount", "verify", "machine")
    is_about_other_things = sum(not word.tags for word in whole.tokens) > 1 and whole.has("question_mark")
    return whole.has("in_general", "trade", "of_two_kinds") or (is_about_other_things and not is_personal)


def _tells_of_no_axis(message: Message) -> bool:
    """Return whether a question that names no symptom only compares things."""
    is_personal = message.whole.has("writer", "own", "axis_name", "problem", "diagnose_word", "machine")
    return not is_personal and message.whole.has("question_mark") and message.whole.has("compare", "trade")


def _asks_for_another_thing(message: Message, word: Token) -> bool:
    """Recognise "what customs code…" and "recommend a textbook", by the unknown word that follows."""
    thing = message.beside(word, 1)
    return word.has("which", "choose") and thing is not None and not thing.tags


def _has_figures(findings: Findings, context: Context) -> bool:
    tags = ("screw_size", "part_number", "in_mass", "in_length", "in_force", "in_speed")
    is_for_a_machine = any(tag.startswith("application=") for tag in findings.message.tags)
    return bool(context.answers) or is_for_a_machine or findings.message.whole.has(*tags)


def _is_a_screw_given(findings: Findings, context: Context) -> bool:
    """Return whether a screw is named or described, if only as "a 16 mm ballscrew"."""
    message = findings.message
    is_sized = any(size.has("in_length") and word.has("screw") for size, word in pairwise(message.tokens))
    is_sized |= any(word.clause.has("amount") for word in message.having("diameter", "ca"))
    return bool(findings.of("screw") or "screw" in context.answers or is_sized)
