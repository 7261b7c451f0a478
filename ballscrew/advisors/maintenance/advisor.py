"""Plans the lubrication and maintenance of one axis."""

import hashlib
import math
from collections.abc import Mapping
from datetime import date
from typing import Any

from ballscrew.advisors.maintenance.plan import Factor, Interval, Lubricant, Plan, Spare
from ballscrew.advisors.maintenance.policy import policy
from ballscrew.advisors.maintenance.products import Product, product_called
from ballscrew.advisors.maintenance.schedule import Schedule
from ballscrew.advisors.maintenance.suitability import Need, judge, products_for
from ballscrew.advisors.maintenance.wording import lubricant_text, type_fact
from ballscrew.advisors.results import Advice, advice_of, finite, slips_in
from ballscrew.advisors.screws import screw_facts
from ballscrew.advisors.wording import rule_source, rule_text
from ballscrew.base.errors import InputError
from ballscrew.base.figures import show_number
from ballscrew.base.messages import t
from ballscrew.case.inputs import UNKNOWN, Answers, facts_of
from ballscrew.case.questions import Question, ask_for
from ballscrew.engine.lacking import lacking_inputs
from ballscrew.engine.program import Program
from ballscrew.engine.run import Run
from ballscrew.rulebook import rulebook
from ballscrew.settings import Settings

FACTOR_PREFIX = "interval_factor_"
_QUANTITIES = (
    "first_fill_cm3", "first_fill_g", "first_fill_strokes", "refill_cm3", "refill_g", "refill_strokes",
    "oil_cm3_per_h", "oil_shot_cm3", "oil_shot_minutes",
)  # fmt: skip
# The facts that a plan shows beside its tasks. An input is asked for only if one of them depends on it.
_SHOWN = (*_QUANTITIES, "interval_days", "start_date", "plan_length", "days_per_week", "hours_per_day")


def maintain(answers: Answers, settings: Settings) -> Plan:
    """Return the lubricant, the quantities and the dated tasks. Only the screw's diameter is needed."""
    return plan_axis(answers, settings, maintenance_program(settings))


def next_question(answers: Answers, settings: Settings) -> Question | None:
    """Return the next question whose answer could change the plan."""
    if not _has_screw(answers):
        return ask_for("screw.diameter" if isinstance(answers.get("screw"), dict) else "screw", required=True)
    run = maintenance_program(settings).run(_with_supplied(screw_facts(answers, settings).facts))
    shown = _shown_facts(run, Schedule(run))
    assumed = _assumed(run, shown)
    goals = [run.derived[fact].production for fact in shown if fact in run.derived]
    # The last service date can be neither derived nor assumed, so ask for it unless the screw is new.
    open_keys = set(lacking_inputs(run, goals, policy().questions)) - set(run.values)
    for key in policy().questions:
        if key not in answers and (key in assumed or (key in open_keys and _needs_service_history(key, answers))):
            return ask_for(key, default=assumed.get(key))
    return None


def maintenance_program(settings: Settings) -> Program:
    return rulebook(settings, "maintenance").program("maintenance")


def plan_axis(answers: Answers, settings: Settings, program: Program, sizes: Answers | None = None) -> Plan:
    """Plan one axis. `sizes` are fields of the screw that a table gives beside its part number."""
    if not _has_screw(answers):
        raise InputError("maintain.needs_screw").at("screw")
    screw = screw_facts(answers, settings)
    added = facts_of({"screw": sizes}) if sizes else {}
    tolerance = policy().size_tolerance
    for fact in ("screw_diameter", "screw_lead"):
        if fact in added and not math.isclose(added[fact], screw.facts.get(fact, added[fact]), rel_tol=tolerance):
            raise InputError("maintain.sizes_disagree", part=answers["screw"], size=screw.facts[fact]).at(fact[6:])
    run = program.run(_with_supplied({**screw.facts, **added}))
    values, schedule = run.values, Schedule(run)
    shown = _shown_facts(run, schedule)
    urgent = [_overdue_advice(schedule, item.id, item.task, item.due, item.days) for item in schedule.overdue]
    own = _own_product(values)
    verdict = judge(own, values) if own else None
    if verdict and verdict.will_do is False:
        urgent.insert(0, Advice(rule="product.unfit", text=verdict.text, source=verdict.source, level="warning"))
    advice = [*urgent, *slips_in(answers), *screw.advice, *advice_of(run)]
    size = _screw_text(answers, run)
    return Plan(
        name=values.get("name"),
        axis=values.get("axis"),
        screw=size,
        uid=axis_uid(values.get("name"), values.get("axis"), size),
        start_date=schedule.start,
        end_date=schedule.end,
        ask_maker=bool(values.get("ask_maker")),
        lubricant=_lubricant(run),
        product=verdict,
        **{fact: values.get(fact) for fact in _QUANTITIES},
        yearly_cm3=_yearly_cm3(values, schedule),
        interval=_interval(run),
        tasks=tuple(schedule.tasks),
        overdue=tuple(schedule.overdue),
        spare=_spare(values, schedule),
        how_to={task_id: schedule.how_to(task_id) for task_id in dict.fromkeys(task.id for task in schedule.tasks)},
        advice=sorted(advice, key=lambda item: item.level != "warning"),
        assumed={**screw.assumed, **_assumed(run, shown)},
    ).explained_by(run)


def axis_uid(*identity: object) -> str:
    """Return a calendar id for an axis. It stays the same when the plan's dates, hours or language change."""
    return hashlib.sha256(repr(identity).encode(errors="replace")).hexdigest()[:24]


def _has_screw(answers: Answers) -> bool:
    screw = answers.get("screw", UNKNOWN)
    return bool(screw.get("diameter", UNKNOWN) != UNKNOWN if isinstance(screw, dict) else screw not in (UNKNOWN, ""))


def _needs_service_history(key: str, answers: Answers) -> bool:
    return key == "last_service" and answers.get("hours_run") != 0


def _with_supplied(facts: Mapping[str, Any]) -> dict[str, Any]:
    """Add today's date and, if the user's lubricant is one that we list, its kind."""
    supplied = {"today": date.today().isoformat()}
    if (own := _own_product(facts)) and own.suits and own.kind:
        supplied["product_kind"] = "fluid_grease" if own.is_fluid else own.kind
    return {**facts, **supplied}


def _own_product(facts: Mapping[str, Any]) -> Product | None:
    name = str(facts.get("product", "")).strip()
    return product_called(name) if name else None


def _shown_facts(run: Run, schedule: Schedule) -> list[str]:
    details = (fact for fact in run.derived if fact.startswith("lubricant_"))
    return [*_SHOWN, *details, *schedule.facts, type_fact(run.values)]


def _assumed(run: Run, shown: list[str]) -> dict[str, Any]:
    behind = run.behind(shown)
    assumptions = {firing.production.target: firing.value for firing in run.fired("assume")}
    return {fact: value for fact, value in assumptions.items() if fact in behind}


def _screw_text(answers: Answers, run: Run) -> str:
    if isinstance(answers["screw"], str):
        return str(run.values.get("screw_id", answers["screw"]))
    return "×".join(show_number(run.given[fact]) for fact in ("screw_diameter", "screw_lead") if fact in run.given)


def _lubricant(run: Run) -> Lubricant:
    values = run.values
    is_plain_oil = values["lubrication"] != "grease" and values["oil_type"] in ("general", "coolant", "slideway")
    rule = run.derived["oil_vg" if is_plain_oil else type_fact(values)].production.rule
    return Lubricant(
        kind=values["lubrication"],
        text=lubricant_text(values),
        reason=rule_text(rule, values),
        source=rule_source(rule),
        thickener=values.get("lubricant_thickener"),
        nlgi=values.get("lubricant_nlgi"),
        base_oil_cst=values.get("lubricant_base_oil_cst"),
        iso_vg=values.get("lubricant_iso_vg"),
        products=() if values[type_fact(values)] == "unknown" else products_for(Need.of(values)),
    )


def _interval(run: Run) -> Interval:
    values = run.values
    is_grease = values["lubrication"] == "grease"
    from_builder = is_grease and "builder_limit_km" in values
    factors = [
        Factor(
            id=fact.removeprefix(FACTOR_PREFIX),
            factor=firing.value,
            text=rule_text(firing.production.rule, values),
            source=rule_source(firing.production.rule),
            rule=firing.production.rule.id,
        )
        for fact, firing in run.derived.items()
        if is_grease and not from_builder and fact.startswith(FACTOR_PREFIX)
    ]
    days = values["interval_days"]
    return Interval(
        days=math.floor(days + 1e-9) if days >= 7 else days,
        hours=finite(values.get("interval_h")),
        km=finite(values.get("interval_km")),
        limited_by=values["interval_limited_by"],
        from_builder=from_builder,
        factors=tuple(sorted(factors, key=lambda item: (item.factor, item.id))),
    )


def _yearly_cm3(values: Mapping[str, Any], schedule: Schedule) -> float | None:
    if "refill_cm3" in values:
        refills = schedule.times_a_year(values["interval_days"]) * values["greasings_per_day"]
        return float(refills * values["refill_cm3"] + values["screw_is_new"] * values["first_fill_cm3"])
    return 52 * values["weekly_running_h"] * values["oil_cm3_per_h"] if "oil_cm3_per_h" in values else None


def _spare(values: Mapping[str, Any], schedule: Schedule) -> Spare | None:
    if "task_spare_after_days" not in values:
        return None
    days = values["task_spare_after_days"]
    return Spare(
        life_h=finite(values["service_life_h"]),
        remaining_h=finite(values["remaining_life_h"]),
        order_date=schedule.day_after(days) if days <= 365 * policy().spare_horizon_years else None,
    )


def _overdue_advice(schedule: Schedule, task_id: str, title: str, due: date, days: int) -> Advice:
    rule = schedule.rules[task_id]
    text = t("maintain.overdue", task=title, due=due.isoformat(), days=days)
    return Advice(rule=rule.id, text=text, source=rule_source(rule), level="warning")
