"""Names a motor for an axis: the user's own, or the smallest listed one that passes the same checks."""

import math
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from itertools import product
from typing import Any, Literal, NamedTuple

from ballscrew.base.model import Model
from ballscrew.base.records import knowledge
from ballscrew.calc.motor import torque_past_corner
from ballscrew.calc.stepper import pull_out_torque
from ballscrew.engine.productions import Production, needed_for
from ballscrew.engine.program import Program
from ballscrew.engine.run import Run, Status
from ballscrew.engine.variations import Variation, Variations
from ballscrew.rulebook import BASE, Rulebook

TORQUE_CHECKS = (
    "stepper_torque", "motor_top_speed_torque", "motor_rms_torque", "motor_steady_torque", "motor_peak_torque",
    "time_to_speed",
)  # fmt: skip
MOTOR_CHECKS = (*TORQUE_CHECKS, "stepper_speed", "inertia_ratio")
# The answers that describe one motor. A listed motor is tried without them.
_OWN_MOTOR = (
    "motor_frame", "motor_holding_torque", "motor_rated_torque", "motor_peak_torque", "motor_rated_power",
    "motor_rated_speed", "motor_inertia", "motor_corner_speed", "motor_torque_at_speed", "motor_rated_current",
    "drive_current", "motor_inductance", "motor_resistance", "motor_shaft_diameter",
)  # fmt: skip
# What a servo must be rated for, with its margin, and the answer that must reach it.
_SERVO_RATINGS = {"required_rated_torque_nm": "motor_rated_torque", "required_peak_torque_nm": "motor_peak_torque"}


class Motor(Model):
    """A motor on this axis. The two torques are those at `speed_rpm`, where it has the least to spare.

    `answers` holds its figures as the keys of a case file. `is_estimated` says that its rotor and top speed are ours.
    `rests_on_cut` says that it falls short, but only in a cut that was assumed.
    """

    kind: Literal["servo", "stepper"]
    is_own: bool
    status: Status
    rests_on_cut: bool
    frame: str | None
    maker: str | None = None
    model: str | None = None
    source: str | None = None
    is_estimated: bool = False
    leaves_asked_frame: bool = False
    holding_torque_nm: float | None
    rated_torque_nm: float | None
    rated_power_w: float | None
    supply_v: float | None
    speed_rpm: float
    needed_torque_nm: float
    available_torque_nm: float
    rms_torque_nm: float | None
    inertia_multiple: float | None
    customary_holding_torque_nm: float | None
    answers: dict[str, float | str]
    needed_rpm_nm: list[tuple[float, float]]
    available_rpm_nm: list[tuple[float, float]]

    @property
    def falls_short(self) -> bool:
        """Whether it has less torque than it needs. That is only a warning if its torque was worked out by us."""
        overheats = (self.rms_torque_nm or 0) > (self.rated_torque_nm or math.inf)
        return self.needed_torque_nm > self.available_torque_nm or overheats


class Fitted(NamedTuple):
    """A motor, and the run of the rules with it on the axis."""

    motor: Motor
    run: Run


class Listed(NamedTuple):
    model: str
    record: Mapping[str, Any]
    answers: dict[str, Any]

    @property
    def torque_nm(self) -> float:
        return float(self.answers.get("motor_holding_torque") or self.answers["motor_rated_torque"])


@cache
def listed_motors() -> tuple[Listed, ...]:
    """Return the listed motors, by frame and then by torque."""
    motors = []
    for model, record in knowledge("motors").items():
        frame = {"motor_frame": record["frame"]} if "frame" in record else {}
        motors.append(Listed(model, record, frame | {key: float(value) for key, value in record["answers"].items()}))
    return tuple(sorted(motors, key=lambda motor: (motor.record.get("frame", ""), motor.torque_nm)))


def own_motor(run: Run) -> Fitted | None:
    """Return the user's motor, if its torque and the load on it are known."""
    if "torques_by_speed" not in run.values or not {"stepper_torque_nm", "servo_torque_nm"} & run.values.keys():
        return None
    answers = {key: run.given[key] for key in (*_OWN_MOTOR, "supply_voltage") if key in run.given}
    return Fitted(_motor(run, answers, is_own=True), run)


def example_motor(run: Run, rules: Rulebook) -> Fitted | None:
    """Return the smallest listed motor that passes every motor check. Where no stepper does, try the servos."""
    if "torques_by_speed" not in run.values:
        return None
    program = rules.program(BASE, "design")
    axis = {key: value for key, value in run.given.items() if key not in _OWN_MOTOR}
    trials = Variations(_motor_rules(program), axis)
    # Someone who gives only a shaft has a motor in mind, and the coupling must fit that.
    shaft = {key: run.given[key] for key in {"motor_shaft_diameter"} & run.given.keys() if not own_motor(run)}
    for listed, answers in _candidates(run, rules):
        if _suits(listed, trials.at(answers)):
            trial, record = program.run(axis | answers | shaft), listed.record
            named = {"maker": record["maker"], "model": listed.model, "source": record["data_sheet"]}
            named["leaves_asked_frame"] = "motor_frame" in run.given and run.given["motor_frame"] != record.get("frame")
            return Fitted(_motor(trial, answers, is_own=False, is_estimated="estimated" in record, **named), trial)
    return None


def worst_status(run: Run, checks: tuple[str, ...]) -> Status:
    """Return the worst outcome among these checks."""
    statuses = {outcome.status for name, outcome in run.outcomes().items() if name in checks}
    order: tuple[Status, ...] = ("fail", "skipped", "warn")
    return next((status for status in order if status in statuses), "pass")


def _candidates(run: Run, rules: Rulebook) -> Iterator[tuple[Listed, dict[str, Any]]]:
    """Yield each motor that is worth a trial, with its answers. The user's frame comes first."""
    values = run.values
    has_stepper = values["motor_kind"] == "stepper"
    least_holding_nm = max(values["working_torque_nm"], values.get("customary_holding_torque_nm", 0))
    steppers = [motor for motor in listed_motors() if has_stepper and motor.record["kind"] == "stepper"]
    own_supply = run.given.get("supply_voltage", 0)
    own_supply = own_supply if own_supply <= rules.limits["most_stepper_supply"].value else 0
    frames = dict.fromkeys(motor.record["frame"] for motor in steppers)
    for frame in sorted(frames, key=lambda frame: frame != run.given.get("motor_frame")):
        motors = [motor for motor in steppers if motor.record["frame"] == frame and motor.torque_nm >= least_holding_nm]
        # The user's own supply is tried first, but a higher one is a better cure than a larger frame.
        higher = [volts for volts in rules.tables["usual_stepper_supplies"](frame) if volts > own_supply]
        for motor, volts in (*product(motors, [own_supply] if own_supply else []), *product(motors, higher)):
            yield motor, motor.answers | {"supply_voltage": volts}
    for motor in listed_motors():
        if motor.record["kind"] == "servo" and motor.torque_nm >= values["sustained_torque_nm"]:
            answers = motor.answers | ({"motor_type": "servo"} if has_stepper else {})
            if values["motor_speed_rpm"] <= (top_rpm := answers["motor_max_speed"]):
                yield motor, answers | {"motor_max_speed": min(top_rpm, run.given.get("motor_max_speed", top_rpm))}


def _suits(listed: Listed, trial: Variation) -> bool:
    values = trial.values
    has_margin = all(values.get(needed, 0) <= values.get(rating, 0) for needed, rating in _SERVO_RATINGS.items())
    has_rotor = values.get("required_rotor_inertia_kgm2", 0) <= values.get("rotor_inertia_kgm2", 0)
    within_makers_ratio = values.get("inertia_multiple", 0) <= float(listed.record.get("inertia_ratio", "inf"))
    passes = not any(check.target in MOTOR_CHECKS for check in trial.missed)
    return passes and has_margin and has_rotor and within_makers_ratio


@lru_cache(maxsize=4)
def _motor_rules(program: Program) -> tuple[Production, ...]:
    """Return only the rules that judge a motor, since many motors are tried."""
    wanted = {*MOTOR_CHECKS, *_SERVO_RATINGS, "inertia_multiple", "required_rotor_inertia_kgm2"}
    return needed_for([p for p in program.productions if p.target in wanted], program.productions)


def _motor(run: Run, answers: dict[str, Any], **naming: Any) -> Motor:
    values = run.values
    is_stepper = values["motor_kind"] == "stepper"
    demands = values["torques_by_speed"]
    speed, needed = min(demands, key=lambda demand: _available_nm(values, demand[0]) / max(demand[1], 1e-12))
    speeds = [values["motor_speed_rpm"] * step / 20 for step in range(26)]
    return Motor(
        kind=values["motor_kind"],
        status=worst_status(run, TORQUE_CHECKS),
        rests_on_cut=bool(values.get("only_cut_is_in_doubt")),
        frame=values.get("motor_frame"),
        holding_torque_nm=values.get("stepper_torque_nm"),
        rated_torque_nm=values.get("servo_torque_nm"),
        rated_power_w=None if is_stepper else values.get("motor_rated_power"),
        supply_v=values["supply_voltage"] if "driven_stepper" in values else None,
        speed_rpm=speed,
        needed_torque_nm=needed,
        available_torque_nm=_available_nm(values, speed),
        rms_torque_nm=None if is_stepper else values.get("equivalent_rms_torque_nm"),
        inertia_multiple=values.get("inertia_multiple"),
        customary_holding_torque_nm=values.get("customary_holding_torque_nm"),
        answers=answers,
        needed_rpm_nm=list(demands),
        available_rpm_nm=[(rpm, _available_nm(values, rpm)) for rpm in speeds],
        **naming,
    )


def _available_nm(values: Mapping[str, Any], speed_rpm: float) -> float:
    """Return the most that the motor gives at a speed: a stepper's pull-out torque, or a servo's peak."""
    if "driven_stepper" in values:
        return pull_out_torque(values["driven_stepper"], speed_rpm)
    is_stepper = values["motor_kind"] == "stepper"
    full_nm = (
        values["running_torque_ratio"] * values["stepper_torque_nm"] if is_stepper else values["motor_peak_torque"]
    )
    return torque_past_corner(full_nm, values["full_torque_speed_rpm"], speed_rpm)
