"""Answers "how fast, how long, how heavy": the most of one input at which no check fails."""

from dataclasses import replace

from ballscrew.advisors.screws import screw_facts
from ballscrew.advisors.selection.reasons import rounded_inward
from ballscrew.advisors.selection.solver import Limit, edge, solver_for
from ballscrew.base.display import display
from ballscrew.base.messages import find, t
from ballscrew.case.labels import check_label, fact_label, show_fact
from ballscrew.conversation.answering.answer import Answer, Asked, run_on
from ballscrew.conversation.answering.from_record import (
    assumptions,
    figure_key,
    is_missed,
    screw_name,
    sentences_of,
    wanting,
)
from ballscrew.conversation.answering.phrasing import terms
from ballscrew.rulebook import BASE, rulebook

_LENGTHS = ("stroke", "support_span")  # which no motor limits
_MOTOR_RATINGS = ("motor_holding_torque", "motor_rated_torque")  # a motor known only by its power fails no check


def most(asked: Asked) -> Answer | None:
    """Give the limit of the kind's input, and the check that sets it."""
    key = asked.kind.limit or ""
    if obstacle := wanting(asked):
        return obstacle
    # "How much can it lift?" of a level axis: the answer is for the axis as it is, and then for lifting.
    is_level = asked.task is not None and not replace(asked, mentioned={}).run.values.get("is_vertical")
    is_lifting = key == "moving_mass" and is_level and "=lift" in terms(asked.text)
    answer = _limit_of(asked.supposing({"orientation": asked.case.get("orientation")}) if is_lifting else asked, key)
    if is_lifting and (lifted := _solve(asked.supposing({"orientation": "vertical"}), key).value):
        text = sentences_of([answer.text, t("said.limit.lifted", mass_kg=rounded_inward(lifted, is_upper=True))])
        return replace(answer, text=text, figures=answer.figures | {"lifted_mass_kg": lifted})
    return answer


def _solve(asked: Asked, key: str) -> Limit:
    # A given ramp time would overrule the acceleration that is tried.
    axis = {name: value for name, value in asked.axis.items() if (key, name) != ("acceleration", "ramp_time")}
    return solver_for(axis, asked.settings).limit(key, "up")


def _last_without_warning(asked: Asked, key: str, limit: Limit) -> float | None:
    """A narrow miss that rests on an assumption only warns. Return the value at which that starts."""
    program = rulebook(asked.settings, "design").program(BASE, "design")

    def is_clear(value: float) -> bool:
        run = program.run_in_order(screw_facts(asked.axis | {key: value}, asked.settings).facts)
        outcome = run.outcomes().get(limit.check or "")
        return not (outcome and is_missed(outcome))

    assert limit.value is not None
    found = is_clear(limit.value / 2) and edge(is_clear, limit.value / 2, [limit.value], digits=3)
    return found[0] if found else None


def _limit_of(asked: Asked, key: str) -> Answer:
    limit, screw = _solve(asked, key), screw_name(asked.run)
    if limit.value is None:
        if limit.check:
            return Answer(t("said.limit.never", screw=screw, check=check_label(limit.check)))
        return Answer(limit.refusal or t("said.limit.none", screw=screw))
    value = rounded_inward(limit.value, is_upper=True)
    message = f"said.limit.{key}" if find(f"said.limit.{key}") else "said.limit.other"
    texts = [t(message, screw=screw, label=fact_label(key), value=show_fact(key, value))]
    if key == "max_speed" and display().units != "inch":
        texts.append(t("said.limit.per_minute", speed_m_min=rounded_inward(0.06 * limit.value, is_upper=True)))
    figures = {figure_key(key): limit.value}
    run = run_on(asked.axis | {key: limit.value}, asked.settings)
    outcome = run.outcomes().get(limit.check or "")
    if outcome:
        texts.append(t("said.limit.set_by", check=check_label(outcome.production.target)))
        if is_missed(outcome) and (clear := _last_without_warning(asked, key, limit)):
            texts.append(t("said.limit.warns", value=show_fact(key, rounded_inward(clear, is_upper=True))))
            figures[f"unwarned_{figure_key(key)}"] = clear
        texts.append(assumptions(run, outcome.production.needs))
    elif limit.refusal:
        texts.append(t("said.limit.refused", reason=limit.refusal))
    if key not in _LENGTHS and limit.check != "motor_speed" and asked.axis.keys().isdisjoint(_MOTOR_RATINGS):
        rpm = key == "max_speed" and run.values.get("motor_speed_rpm")
        texts.append(t("said.limit.motor_speed", speed_rpm=rpm) if rpm else t("said.limit.screw_only"))
    return Answer(
        sentences_of(texts),
        figures=figures,
        rules=[outcome.production.rule.id] if outcome else [],
        run=run,
        facts=[limit.check] if limit.check else [],
    )
