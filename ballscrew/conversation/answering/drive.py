"""Answers about what goes with the screw: its motor, supports, coupling, length and the controller's settings."""

from dataclasses import replace

from ballscrew.advisors.design import Design
from ballscrew.advisors.motors import listed_motors
from ballscrew.advisors.selection import check
from ballscrew.base.display import display
from ballscrew.base.messages import t
from ballscrew.case.labels import show_fact
from ballscrew.conversation.answering.answer import Answer, Asked, run_on
from ballscrew.conversation.answering.from_record import (
    against_limit,
    figures_of,
    is_missed,
    rules_behind,
    screw_name,
    sentences_of,
    wanting,
)
from ballscrew.conversation.answering.phrasing import terms, wants_yes_or_no
from ballscrew.output.views.drive import controller_text, motor_reason

_RATINGS = ("motor_holding_torque", "motor_rated_torque", "motor_rated_power")
_TO_BUY = ("required_holding_torque_nm", "required_rated_torque_nm", "required_power_w")
_MOTOR_CHECKS = ("stepper_torque", "motor_rms_torque", "motor_peak_torque")
_EXAMPLE_SCREW = "SFU1605"
_MM_IN_AN_INCH = 25.4


def which_motor(asked: Asked) -> Answer | None:
    if obstacle := wanting(asked):
        return obstacle
    design = _design(asked)
    return _about_the_motor(asked, design, [_line(design, "motor"), motor_reason(design)])


def names_a_motor(asked: Asked) -> bool:
    is_named = not asked.mentioned.keys().isdisjoint((*_RATINGS, "motor_frame")) or "§frame" in terms(asked.text)
    return is_named and wants_yes_or_no(asked.text)


def will_motor_do(asked: Asked) -> Answer | None:
    """Judge the user's motor. Without its torque, give the least that will do."""
    if obstacle := wanting(asked):
        return obstacle
    design, values = _design(asked), asked.run.values
    if asked.axis.keys().isdisjoint(_RATINGS) or not (motor := design.motor) or not motor.is_own:
        if "least_holding_torque_nm" not in values:
            return which_motor(asked)
        least, required = values["least_holding_torque_nm"], values["required_holding_torque_nm"]
        texts, is_too_weak = [t("said.motor.least", least_nm=least, required_nm=required)], False
        frame = asked.axis.get("motor_frame")
        if frame and (torques := [each.torque_nm for each in listed_motors() if each.record.get("frame") == frame]):
            name, is_too_weak = show_fact("motor_frame", frame), max(torques) < least
            texts.insert(0, t("said.motor.frame", frame=name, weakest_nm=min(torques), strongest_nm=max(torques)))
        figures = {"least_holding_torque_nm": least, "required_holding_torque_nm": required}
        answer = _about_the_motor(asked, design, texts)
        return replace(answer, figures=figures, verdict=False if is_too_weak else None)
    is_open = motor.status == "skipped" or motor.rests_on_cut
    verdict = None if is_open else motor.status == "pass" or (motor.status == "warn" and not motor.falls_short)
    return replace(_about_the_motor(asked, design, [motor_reason(design)]), verdict=verdict)


def steps(asked: Asked) -> Answer | None:
    axis = asked.axis
    if "screw" not in axis and "lead" in axis:
        axis = axis | {"screw": {"lead": axis["lead"]}}
    if "screw" not in axis:
        return wanting(asked)
    run = run_on(axis, asked.settings)
    if "steps_per_mm" not in run.values:  # a servo's count is not known, but the question is usually about a stepper
        run = run_on(axis | {"motor_type": "stepper"}, asked.settings)
    if not (per_mm := (values := run.values).get("steps_per_mm")):
        return None
    microsteps = values.get("microsteps", 1)
    text = t(
        "said.steps",
        steps=f"{per_mm:.7g}",
        per_turn=values["pulses_per_turn"],
        microsteps=microsteps,
        travel_mm=values["travel_per_turn_mm"],
        step_um=1000 / per_mm,
    )
    texts = [text, t("said.steps.assumed") if "microsteps" in run.assumed() else ""]
    if microsteps > 1:
        texts.insert(1, t("said.steps.full", step_um=1000 * microsteps / per_mm))
    if display().units == "inch" or "inch" in terms(asked.text):
        texts.append(t("said.steps.inch", steps=f"{per_mm * _MM_IN_AN_INCH:.7g}"))
    figures = {"steps_per_mm": per_mm, "step_travel_um": 1000 / per_mm}
    facts = ["steps_per_mm"]
    return Answer(sentences_of(texts), figures=figures, rules=rules_behind(run, facts), run=run, facts=facts)


def controller(asked: Asked) -> Answer | None:
    if obstacle := wanting(asked):
        return obstacle
    design = _design(asked)
    figures = figures_of(["steps_per_mm", "safe_speed_mm_s", "safe_acceleration_mm_s2"], design.figures)
    return Answer(text, figures=figures) if (text := controller_text(design)) else None


def supports(asked: Asked) -> Answer | None:
    facts = ["support_unit_to_buy", "support_load_n", "journal_diameter_mm"]
    return _from_the_bill(asked, ["fixed_support", "floating_support"], facts)


def supports_will_do(asked: Asked) -> Answer | None:
    """Judge a support unit that is named: by its load and life, and by whether the shaft's end is made for it."""
    if not (unit := asked.mentioned.get("support_unit")):
        return supports(asked)
    if obstacle := wanting(asked):
        return obstacle
    run, usual = asked.run, asked.supposing({"support_unit": None}).run.values
    missed = [each for name, each in run.outcomes().items() if name.startswith("support_") and is_missed(each)]
    bore, ours = run.values["journal_diameter_mm"], usual.get("support_unit")
    if missed:
        text, verdict = t("said.support.misses", unit=unit, check=against_limit(missed[0])), False
    elif bore == usual.get("journal_diameter_mm"):
        text, verdict = t("said.support.suits", unit=unit, screw=screw_name(run), bore_mm=bore), True
    else:
        text, verdict = t("said.support.other_bore", unit=unit, bore_mm=bore), None
    advice = t("said.support.usual", unit=ours) if ours and not verdict else ""
    facts = [each.production.target for each in missed] or ["journal_diameter_mm"]
    rules = rules_behind(run, facts, missed)
    return Answer(sentences_of([text, advice]), verdict, rules=rules, run=run, facts=facts)


def coupling(asked: Asked) -> Answer | None:
    if asked.task is None and not asked.answers:
        return None
    facts = ["coupling_torque_nm", "coupling_motor_bore_mm", "coupling_screw_bore_mm"]
    return _from_the_bill(asked, ["coupling"], facts)


def parts_list(asked: Asked) -> Answer | None:
    if obstacle := wanting(asked):
        return obstacle
    design = _design(asked)
    return Answer(sentences_of(_line(design, line.item) for line in design.bill))


def order_code(asked: Asked) -> Answer | None:
    if obstacle := wanting(asked):
        return obstacle
    order, trade_name = _design(asked).order, asked.run.values.get("screw_trade_name")
    if not (code := order.code or order.part_id):
        return Answer(t("said.cannot_tell"))
    return Answer(sentences_of([t("said.code", code=code), trade_name and t("said.code.trade", name=trade_name)]))


def length(asked: Asked) -> Answer | None:
    """Give the thread and the overall length as the sum of their parts. With no screw, take a common one."""
    if asked.task == "select" and "screw" not in asked.axis and (obstacle := wanting(asked)):
        return obstacle
    is_example = "screw" not in asked.axis
    run = asked.supposing({"screw": _EXAMPLE_SCREW}).run if is_example else asked.run
    values = run.values
    if "stroke" not in values and asked.task is None and (named := asked.mentioned.get("shaft_length")):
        # The length is what is asked for, so the one that is named must be the travel.
        return length(asked.supposing({"stroke": named, "shaft_length": None}))
    if "stroke" not in values:
        return Answer("", needs=["stroke"])
    stroke, thread, overall = (values[name] for name in ("stroke", "thread_length", "shaft_length"))
    texts = [t("said.length", overall_mm=overall, thread_mm=thread)]
    if (nut := values.get("screw_nut_length")) and thread >= stroke + nut:
        parts = {"stroke_mm": stroke, "nut_mm": nut, "spare_mm": thread - stroke - nut, "ends_mm": overall - thread}
        texts.append(t("said.length.sum", **parts))
    elif nut:
        texts = [t("said.length.short", thread_mm=thread, stroke_mm=stroke, nut_mm=nut, needed_mm=stroke + nut)]
    texts.append(t("said.length.example", screw=_EXAMPLE_SCREW) if is_example else "")
    facts = ["shaft_length", "thread_length"]
    figures = {"overall_length_mm": overall, "thread_length_mm": thread}
    return Answer(sentences_of(texts), figures=figures, rules=rules_behind(run, facts), run=run, facts=facts)


def _design(asked: Asked) -> Design:
    design = check(asked.axis, asked.settings).design
    assert isinstance(design, Design)
    return design


def _line(design: Design, item: str) -> str:
    if not (line := next((line for line in design.bill if line.item == item), None)):
        return ""
    label = f"said.{item}" if item.endswith("_support") else f"bill.item.{item}"
    return t("said.bill", item=t(label), part=line.part if line.quantity == 1 else f"{line.quantity} × {line.part}")


def _from_the_bill(asked: Asked, items: list[str], facts: list[str]) -> Answer | None:
    if obstacle := wanting(asked):
        return obstacle
    design, run = _design(asked), asked.run
    text = sentences_of(_line(design, item) for item in items)
    figures = figures_of(facts, run.values | design.figures)
    return Answer(text, figures=figures, rules=rules_behind(run, facts), run=run, facts=facts) if text else None


def _about_the_motor(asked: Asked, design: Design, texts: list[str]) -> Answer:
    run = asked.run
    figures = figures_of(_TO_BUY, design.figures)
    if motor := design.motor:
        figures |= figures_of(["needed_torque_nm", "available_torque_nm", "holding_torque_nm"], dict(motor))
    outcomes = [each for name, each in run.outcomes().items() if name in _MOTOR_CHECKS and each.status != "skipped"]
    facts = [each.production.target for each in outcomes] or list(_TO_BUY[:2])
    return Answer(
        sentences_of(texts), figures=figures, rules=rules_behind(run, _TO_BUY, outcomes), run=run, facts=facts
    )
