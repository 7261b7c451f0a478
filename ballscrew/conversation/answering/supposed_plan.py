"""The maintenance plan of the axis in question, under the conditions that the question supposes."""

import math
import re
from collections.abc import Collection
from functools import cache

from ballscrew.advisors.maintenance import Plan, maintain
from ballscrew.advisors.maintenance.wording import shot_text
from ballscrew.advisors.wording import rule_source, rule_text
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.base.records import knowledge
from ballscrew.base.units import converted
from ballscrew.case.inputs import Answers
from ballscrew.case.parsing import parse_answers
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import labelled, sentences_of
from ballscrew.language.tokens import Message

_ANY_SCREW = {"diameter": 20.0}  # the choice of lubricant hardly depends on the size
SURROUNDINGS = ("environment", "temperature", "application")
_DUTY = ("hours_per_day", "days_per_week", "travel_per_day", "cycles_per_minute", "stroke", "grease_per_stroke")
USE = (*SURROUNDINGS, *_DUTY, "screw")
_HOURS_IN_A_DAY = 24


def says(subject: str, asked: Asked) -> bool:
    """Whether the message holds the words of a subject in `knowledge/maintenance/question_words.yaml`."""
    text = asked.text if subject in ("points_back", "other_question") else asked.message or asked.text
    return bool(_pattern(subject).search(phrasing.plain(text)))


def supposed(asked: Asked, keys: Collection[str] = USE) -> Answers:
    """Return the conditions among `keys` that the message names: in figures, or else in words such as "coolant"."""
    text = phrasing.plain(asked.message or asked.text)
    affirmed = _pattern("denied").sub(" ", text)
    found: Answers = {}
    for condition in reversed(knowledge("maintenance/question_conditions")):
        found |= parse_answers(condition["supposes"]) if re.search("|".join(condition["words"]), affirmed) else {}
    # A guess from words yields to a figure that the case holds.
    found = {key: value for key, value in found.items() if key != "temperature" or key not in asked.case}
    found |= _hours(affirmed) | _temperature(affirmed) | asked.mentioned
    if not says("stroke", asked):  # "-10 in winter" and "one stroke of the gun" are no strokes of the axis
        found.pop("stroke", None)
    return {key: value for key, value in found.items() if key in keys and asked.case.get(key) != value}


def supposition(asked: Asked, plan: Plan, keys: Collection[str] = USE) -> str:
    """Say what a plan supposes beyond the case, or nothing."""
    assert plan.run
    facts = [key for key in supposed(asked, keys) if key in plan.run.values]
    return t("lube.supposed", facts=labelled(facts, plan.run.values, opens=False)) if facts else ""


def plan_as_asked(asked: Asked) -> Plan:
    """A question that is plainly about oil, or about grease, gets the plan for that."""
    kinds = [kind for kind in ("oil", "grease") if says(f"about_{kind}", asked)]
    if len(kinds) != 1 or (asked.task == "maintain" and "lubrication" in asked.case):
        return plan_of(asked)
    return plan_of(asked.supposing({"lubrication": kinds[0]}), (*USE, "lubrication"))


def plan_of(asked: Asked, keys: Collection[str] = USE, without: Collection[str] = ()) -> Plan:
    """Plan the axis in question. Of what the question supposes, take only `keys`: a product's name is no size."""
    changes = supposed(asked, keys)
    if not changes and not without and isinstance(asked.shown, Plan):
        return asked.shown
    answers = {key: value for key, value in (asked.case | changes).items() if key not in without}
    screw = asked.axis.get("screw") if "screw" in keys else asked.present_screw
    try:
        return maintain(answers | {"screw": screw or _ANY_SCREW}, asked.settings)
    except InputError:
        if not has_no_screw(asked):
            raise
        return maintain(answers | {"screw": _ANY_SCREW}, asked.settings)


def has_no_screw(asked: Asked) -> bool:
    screw = asked.axis.get("screw")
    return not screw or (isinstance(screw, dict) and "diameter" not in screw)


def from_plan(plan: Plan, sentences: list[str], fact: str, figures: dict[str, float | None] | None = None) -> Answer:
    assert plan.run
    rules = [plan.run.derived[fact].production.rule] if fact in plan.run.derived else []
    return Answer(
        sentences_of([*sentences, t("maintain.ask_maker") if plan.ask_maker else ""]),
        figures={key: value for key, value in (figures or {}).items() if value is not None},
        rules=[rule.id for rule in rules],
        source=rule_source(rules[0]) if rules else "",
        run=plan.run,
        facts=[fact] if rules else [],
    )


def reason_for(plan: Plan, fact: str) -> str:
    """Return the text of the rule that gave a fact, or nothing if the user did."""
    assert plan.run
    firing = plan.run.derived.get(fact)
    return rule_text(firing.production.rule, plan.run.values) if firing else ""


def oil_rate(plan: Plan) -> str:
    if plan.oil_shot_cm3 and plan.oil_shot_minutes:
        shot = shot_text(plan.oil_shot_cm3, plan.oil_shot_minutes)
        return t("lube.oil_rate", shot=shot, oil_cm3_per_h=plan.oil_cm3_per_h)
    return t("lube.oil_level" if plan.lubricant.kind == "oil_bath" else "lube.no_oil_rate")


def _temperature(text: str) -> Answers:
    """Read a temperature that has no scale, such as "-10" or "40 degrees", as one in °C."""
    for amount in (token.amount for token in Message(text).tokens):
        if amount and amount.unit and len(amount.values) == 1 and amount.unit.dimension in ("temperature", "angle"):
            celsius = converted(amount.values[0], amount.unit.symbol, "°C")
            return {"temperature": amount.values[0] if celsius is None else celsius}
    frost = _pattern("frost").search(text)
    return {"temperature": -float(frost[1])} if frost else {}


def _hours(text: str) -> Answers:
    """Read running hours. Those of a week are taken as one working day, or as the fewest that hold them."""
    amounts = (token.amount for token in Message(text).tokens)
    hours = [
        each.values[0] for each in amounts if each and each.unit and each.unit.symbol == "h" and each.values[0] > 0
    ]
    if len(hours) == 1 and _pattern("hours_a_day").search(text) and hours[0] <= _HOURS_IN_A_DAY:
        return {"hours_per_day": hours[0]}
    if len(hours) == 1 and _pattern("hours_a_week").search(text) and hours[0] <= 7 * _HOURS_IN_A_DAY:
        days = float(math.ceil(hours[0] / _HOURS_IN_A_DAY))
        return {"hours_per_day": hours[0] / days, "days_per_week": days}
    return {}


@cache
def _pattern(subject: str) -> re.Pattern[str]:
    return re.compile("|".join(knowledge("maintenance/question_words")[subject]))
