"""Answers about when and how to lubricate, and how much. They come from the plan of the axis in question."""

from dataclasses import replace

from ballscrew.advisors.maintenance import Plan
from ballscrew.advisors.maintenance.plan import LUBRICATING
from ballscrew.advisors.maintenance.policy import policy
from ballscrew.advisors.maintenance.wording import dose_text, interval_text, period_text, round_dose
from ballscrew.advisors.wording import source_text
from ballscrew.base.messages import t
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import sentences_of
from ballscrew.conversation.answering.kinds import kinds
from ballscrew.conversation.answering.supposed_plan import (
    SURROUNDINGS,
    from_plan,
    has_no_screw,
    oil_rate,
    plan_as_asked,
    plan_of,
    reason_for,
    says,
    supposed,
    supposition,
)
from ballscrew.output.document import Bullets, Item
from ballscrew.rulebook import rulebook

_NAMED_TASKS = ("run_in", "wipers", "backlash")


def speaks_of_no_nipple(asked: Asked) -> bool:
    return says("no_nipple", asked)


def when(asked: Asked) -> Answer:
    if has_no_screw(asked):
        return _when_in_general(asked)
    plan = plan_as_asked(asked)
    assert plan.run
    interval, use = plan.interval, plan.run.values
    due = next((each for each in plan.tasks if each.id in LUBRICATING), None) if asked.task == "maintain" else None
    if plan.lubricant.kind != "grease":
        sentences = [oil_rate(plan), t("lube.check_oil", period=period_text(plan))]
        sentences += [t("lube.next", day=due.date.isoformat())] if due else []
    elif due:
        sentences = [t("lube.regrease_on", period=period_text(plan), day=due.date.isoformat()), interval_text(plan)]
    else:
        sentences = [t("lube.regrease", period=period_text(plan)), interval_text(plan)]
    conditions = [text for text in (supposition(asked, plan), *_why_shorter(asked, plan)) if text]
    if not conditions and ("travel_per_day" in plan.assumed or "hours_per_day" in plan.assumed):
        conditions = [t("lube.use_assumed", travel_km=use["travel_per_day"], running_h=use["hours_per_day"])]
    figures = {"interval_days": interval.days, "interval_h": interval.hours, "interval_km": interval.km}
    return from_plan(plan, [*sentences, *conditions], "interval_days", figures)


def late_or_early(asked: Asked) -> Answer:
    case = next((case for case in ("early", "stretch") if says(case, asked)), "late")
    plan = plan_as_asked(asked)
    if plan.lubricant.kind != "grease":
        return when(asked)
    limits = _any_screws_interval(plan) if has_no_screw(asked) else interval_text(plan)
    source = asked.kind.source if case == "stretch" else "judgement"
    return Answer(sentences_of([t(f"lube.{case}"), "" if case == "early" else limits]), source=source_text(source))


def why_this_interval(asked: Asked) -> Answer:
    """Show how the distance becomes days, which limit comes first, and where the limits come from."""
    if has_no_screw(asked):
        return _when_in_general(asked)
    plan = plan_of(asked, ())
    assert plan.run
    interval, use = plan.interval, plan.run.values
    if interval.from_builder or interval.km is None or interval.hours is None:
        fact = "grease_calendar_days" if plan.lubricant.kind == "grease" else "interval_days"
        return from_plan(plan, [reason_for(plan, fact)], fact)
    working_days = interval.km / use["travel_per_day"]
    figures = {"days": interval.days, "travel_km": use["travel_per_day"], "limit_km": interval.km}
    days = {"working_days": working_days, "calendar_days": working_days * 7 / use["days_per_week"]}
    sentences = [t(f"lube.why.{interval.limited_by}", **figures, **days), t("lube.why.makers"), *_factors(plan)]
    answer = from_plan(plan, sentences, "interval_days", {"interval_days": interval.days, "interval_km": interval.km})
    return replace(answer, source=source_text(asked.kind.source))


def how_much(asked: Asked) -> Answer:
    if has_no_screw(asked):
        return _in_general(asked)
    plan = plan_as_asked(asked)
    assert plan.run
    if plan.refill_cm3 is None:
        return from_plan(plan, [oil_rate(plan)], "oil_cm3_per_h", {"oil_per_hour_cm3": plan.oil_cm3_per_h})
    sentences = [_dose(plan, "refill"), _dose(plan, "first_fill")][:: -1 if says("first_fill", asked) else 1]
    if says("yearly", asked) and plan.yearly_cm3:
        sentences.insert(0, t("lube.yearly", yearly_cm3=round_dose(plan.yearly_cm3)))
    sentences.append(t("lube.gun", stroke_cm3=plan.run.values["grease_per_stroke"]))
    figures = {"refill_cm3": plan.refill_cm3, "first_fill_cm3": plan.first_fill_cm3}
    return from_plan(plan, sentences, "refill_cm3", figures)


def how_to(asked: Asked) -> Answer:
    plan = plan_of(asked)
    assert plan.run
    fact = next(fact for task in LUBRICATING if (fact := f"task_{task}_every_days") in plan.run.derived)
    is_greased = plan.lubricant.kind == "grease"
    dose = "" if has_no_screw(asked) else _dose(plan, "refill") if is_greased else oil_rate(plan)
    return from_plan(plan, [t("lube.where") if is_greased else "", reason_for(plan, fact), dose], fact)


def other_tasks(asked: Asked) -> Answer:
    """Say how a task that is named is done, or else list each task with its first date."""
    plan = plan_of(asked, ("screw",))
    firsts = {task.id: task for task in reversed(plan.tasks)}
    for name in _NAMED_TASKS:
        if name in firsts and says(f"task_{name}", asked):
            task, how = firsts[name], plan.how_to[name]
            return Answer(t("lube.task_on", task=task.task, day=task.date.isoformat(), how=how.text), source=how.source)
    lines = [t("text.labelled", label=task.date.isoformat(), text=task.task) for task in firsts.values()]
    return Answer(t("lube.other_tasks"), blocks=[Bullets(list(map(Item, sorted(lines))))])


def _when_in_general(asked: Asked) -> Answer:
    """With no screw known, give the limits that do not depend on its use."""
    plan = plan_of(asked, SURROUNDINGS) if supposed(asked, SURROUNDINGS) else None
    if plan is None or plan.lubricant.kind != "grease":
        return _in_general(replace(asked, kind=kinds()["lubricate_when"]))
    sentences = [_any_screws_interval(plan), supposition(asked, plan, SURROUNDINGS), *_why_shorter(asked, plan)]
    return from_plan(plan, sentences, "interval_days")


def _any_screws_interval(plan: Plan) -> str:
    assert plan.run
    values = plan.run.values
    return t("lube.in_general", travel_km=values["advised_distance_km"], days=values["advised_calendar_days"])


def _why_shorter(asked: Asked, plan: Plan) -> list[str]:
    """Give the reason for each cut in a grease interval, or else say why a warm room has made none."""
    assert plan.run
    warm_c = rulebook(asked.settings, "maintenance").limits["warm_nut_c"].value
    is_warm = (
        policy().warm_room_c <= supposed(asked).get("temperature", 0) <= warm_c and plan.lubricant.kind == "grease"
    )
    return [*_factors(plan), *([t("lube.at_the_nut", warm_c=warm_c)] if is_warm else [])]


def _factors(plan: Plan) -> list[str]:
    return [] if plan.interval.from_builder else [each.text for each in plan.interval.factors if each.factor < 1]


def _dose(plan: Plan, dose: str) -> str:
    assert plan.run
    return t(f"lube.{dose}", dose=dose_text(*(plan.run.values[f"{dose}_{unit}"] for unit in ("cm3", "g", "strokes"))))


def _in_general(asked: Asked) -> Answer:
    return Answer(asked.kind.words(".text", asked.kind.text), source=source_text(asked.kind.source))
