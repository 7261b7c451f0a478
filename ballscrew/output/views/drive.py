"""The parts list with the reason for its motor, and the plot of torque against speed."""

from ballscrew.advisors.bill import motor_name
from ballscrew.advisors.design import Design
from ballscrew.advisors.motors import Motor
from ballscrew.base.figures import shown_in
from ballscrew.base.messages import join, t
from ballscrew.base.quantities import convert
from ballscrew.output.document import Block, Pairs, Paragraph, Plot, Section, Series, Tone

_TONES: dict[str, Tone] = {"warn": "warn", "fail": "bad"}


def parts_list(design: Design) -> Section:
    """Return what to buy, why that motor, and what to set in the controller."""
    parts = {line.item: line.part if line.quantity == 1 else f"{line.quantity} × {line.part}" for line in design.bill}
    if floating := parts.pop("floating_support", None):  # one row for both, so that the list fits a small screen
        parts["fixed_support"] += f" + {floating}"
    blocks: list[Block] = [Pairs([(t(f"bill.item.{item}"), part) for item, part in parts.items()])]
    if reason := motor_reason(design):
        blocks.append(Paragraph(reason, _TONES.get(design.motor.status, "plain") if design.motor else "warn"))
    if settings := controller_text(design):
        blocks.append(Paragraph(settings, "warn" if design.is_slowed else "plain"))
    return Section(t("bill.title"), blocks)


def motor_reason(design: Design) -> str:
    """Say what torque is needed, and what the motor has. Return "" if the load is not known."""
    motor = design.motor
    if motor is None:
        rotor = [t("drive.rotor", **design.figures)] if design.figures["required_rotor_inertia_kgm2"] else []
        has_load = design.figures["needed_peak_torque_nm"] is not None
        return t("text.sentence_gap").join([t("drive.none_listed"), *rotor]) if has_load else ""
    verdict: str = "short" if motor.status == "warn" and motor.falls_short else motor.status
    verdict = "assumed_cut" if motor.rests_on_cut else verdict
    sentences = [t(f"drive.own.{verdict}")] if motor.is_own and verdict != "skipped" else []
    if motor.kind != design.figures["motor_kind"]:
        sentences.append(t("drive.no_stepper"))
    elif motor.leaves_asked_frame:
        sentences.append(t("drive.other_frame"))
    sentences.append(t(f"drive.torque.{motor.kind}", **dict(motor)))
    if motor.kind == "servo" and motor.inertia_multiple:
        sentences.append(t("drive.inertia", **dict(motor)))
    if motor.customary_holding_torque_nm and not motor.is_own:
        sentences.append(t("drive.customary", **dict(motor)))
    if motor.kind == "stepper" and motor.is_own and not motor.supply_v and "motor_torque_at_speed" not in motor.answers:
        sentences.append(t("drive.rough_curve"))
    if motor.supply_v and not {"motor_rated_current", "motor_inductance"} <= motor.answers.keys():
        sentences.append(t("drive.assumed_winding"))
    if verdict in ("fail", "assumed_cut"):
        other = design.replacement
        sentences.append(t("drive.replacement", motor=motor_name(other)) if other else t("drive.none_listed"))
    if (design.replacement or motor).is_estimated:
        sentences.append(t("drive.estimated"))
    return t("text.sentence_gap").join(sentences)


def controller_text(design: Design) -> str:
    """Give the steps per mm, top speed and acceleration. Return "" if none is known."""
    figures, settings = design.figures, []
    if isinstance(steps := figures["steps_per_mm"], int | float):
        # An error in this figure adds up along the stroke, so it is not rounded like the others.
        shown = {"steps": f"{steps:.7g}", "microsteps": figures["microsteps"]}
        settings.append(t("drive.steps_at_microsteps" if figures["microsteps"] else "drive.steps", **shown))
    if isinstance(speed := figures["safe_speed_mm_s"], int | float):
        settings.append(t("drive.motion", per_minute=f"{60 * speed:.0f}", **figures))
    if not settings:
        return ""
    whose = "drive.controller_for_own" if design.replacement else "drive.controller"
    sentences = [t(whose, settings=join(settings)), *([t("drive.slowed")] if design.is_slowed else [])]
    return t("text.sentence_gap").join(sentences)


def torque_plot(motor: Motor) -> Plot:
    """Plot the torque that the cycle needs under the torque that the motor has."""
    unit = shown_in("N·m")

    def shown(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
        return [(rpm, convert(torque, "N·m", unit)) for rpm, torque in points]

    series = [
        Series(t(f"drive.plot.available.{motor.kind}"), shown(motor.available_rpm_nm)),
        Series(t("drive.plot.needed"), shown(motor.needed_rpm_nm), "points"),
    ]
    x_label = t("plot.axis_label", label=t("fact.motor_speed_rpm"), unit="rpm")
    y_label = t("plot.axis_label", label=t("drive.plot.torque"), unit=unit)
    return Plot(t("drive.plot.title"), x_label, y_label, series)
