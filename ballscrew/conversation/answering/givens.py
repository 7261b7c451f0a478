"""The quantities of an exercise, such as a force and a lead, taken from a question by their units."""

import math
from collections import defaultdict
from functools import lru_cache
from typing import Any

from ballscrew.base.units import converted
from ballscrew.calc.constants import GRAVITY_M_S2
from ballscrew.case.inputs import Answers, facts_of, inputs
from ballscrew.conversation.answering.answer import Asked
from ballscrew.conversation.answering.phrasing import terms, wants_yes_or_no
from ballscrew.language.tokens import Message

_UNITS = ("N", "kg", "N·m", "rpm", "mm/s", "mm", "%", "h")
_LONGEST_LEAD_MM = 50


@lru_cache(maxsize=8)
def amounts_in(text: str) -> dict[str, list[float]]:
    """Return a text's amounts in their order, by the unit that they are converted to. Degrees come under `K`."""
    found: dict[str, list[float]] = defaultdict(list)
    for amount in (token.amount for token in Message(text).tokens):
        if not amount or not amount.unit or len(amount.values) != 1:
            continue
        if amount.unit.dimension.startswith(("temperature", "angle")):
            found["K"].append(amount.values[0] * (1 if amount.unit.dimension == "angle" else amount.unit.factor))
        for unit in _UNITS:
            is_same_kind = unit not in ("N", "kg") or (unit == "kg") == (amount.unit.dimension == "mass")
            if is_same_kind and (value := converted(amount.values[0], amount.unit.symbol, unit)) is not None:
                found[unit].append(value)
    return found


def filled(needs: tuple[str, ...], text: str, answers: Answers) -> Answers:
    """Return the needed inputs that the reader did not place, where just one amount in the text can be meant."""
    amounts, taken = amounts_in(text), list(facts_of(answers).values())
    taken += [force for force in amounts["N"] if _is_weight_of(force, answers.get("moving_mass"))]
    found = {}
    for key in (need.partition(" ")[0] for need in needs):
        if key in answers or not (spec := inputs().get(key)) or not spec.usual:
            continue
        fitting = [v for v in amounts[spec.unit] if spec.usual[0] <= v <= spec.usual[1] and v not in taken]
        if len(fitting) == 1:
            found[key] = fitting[0]
            taken += fitting
    return found


def givens(text: str, mentioned: Answers, known: dict[str, Any]) -> dict[str, Any]:
    """Return the facts that a record's `work` may read. What the text gives wins over what is `known` of the case."""
    amounts, said = amounts_in(text), facts_of(mentioned)
    forces, lengths, speeds = amounts["N"], amounts["mm"], amounts["rpm"]
    rating = said.get("screw_ca") or (max(forces) if len(forces) == 2 and len(speeds) < 2 else None)
    loads = [force for force in forces if not math.isclose(force, rating or 0, rel_tol=1e-4)]
    loads = [force for force in loads if not _is_weight_of(force, said.get("moving_mass"))]
    lead = said.get("lead") or said.get("screw_lead") or known.get("screw_lead") or known.get("lead")
    temperatures = amounts["K"]
    rise = abs(temperatures[1] - temperatures[0]) if len(temperatures) == 2 else _first(temperatures)
    mass = _first(amounts["kg"]) or said.get("moving_mass")
    found = {
        "given_lead_mm": lead or _first([length for length in lengths if length <= _LONGEST_LEAD_MM]),
        "given_length_mm": _first([length for length in lengths if length > _LONGEST_LEAD_MM])
        or said.get("shaft_length"),
        "given_mass_kg": mass,
        "given_weight_n": mass and mass * GRAVITY_M_S2,
        "given_force_n": _first(loads) or said.get("cutting_force"),
        "given_ca_n": rating or known.get("screw_ca"),
        "given_torque_nm": _first(amounts["N·m"]) or said.get("motor_holding_torque") or said.get("motor_rated_torque"),
        "given_rpm": _first(speeds) or said.get("motor_max_speed"),
        "given_speed_mm_s": _first(amounts["mm/s"]) or said.get("max_speed"),
        "given_rise_k": rise or said.get("temperature_rise"),
        "given_life_h": _first(amounts["h"]) or said.get("target_life"),
        "given_load_factor": said.get("load_factor"),
    }
    shares = amounts["%"]
    if len(loads) > 1 and len(shares) == len(loads) and len(speeds) in (0, len(loads)):
        turns = [share * speed for share, speed in zip(shares, speeds or [1] * len(loads), strict=True)]
        if sum(turns) > 0:
            found["given_mean_cube"] = sum(load**3 * n for load, n in zip(loads, turns, strict=True)) / sum(turns)
            found["given_rpm"] = sum(turns) / sum(shares) if speeds else None
    return {name: value for name, value in found.items() if value}


def has_load_and_lead(asked: Asked) -> bool:
    given = _own(asked)
    is_a_load = bool(given - {"lead_mm"}) and given <= {"lead_mm", "force_n", "mass_kg", "weight_n"}
    return is_a_load and "torque" in _words(asked) and (asked.task is None or "lead_mm" in given)


def has_torque_and_lead(asked: Asked) -> bool:
    is_a_torque = _own(asked) | {"lead_mm"} == {"lead_mm", "torque_nm"}
    return is_a_torque and not {"force", "push", "lift"}.isdisjoint(_words(asked)) and not wants_yes_or_no(asked.text)


def has_only_rpm_and_lead(asked: Asked) -> bool:
    is_a_speed = _own(asked) | {"lead_mm"} == {"lead_mm", "rpm"}
    return is_a_speed and not {"fast", "speed"}.isdisjoint(_words(asked)) and not wants_yes_or_no(asked.text)


def has_rating_and_load(asked: Asked) -> bool:
    given = _own(asked)
    is_rated = "ca_n" in given or (asked.task is None and "screw" in asked.answers and "mass_kg" not in given)
    is_loaded = not given.isdisjoint({"force_n", "mean_cube"})
    return is_rated and is_loaded and not {"life", "last", "years"}.isdisjoint(_words(asked))


def _is_weight_of(force_n: float, mass_kg: object) -> bool:
    """A table's weight may be given in N, and is then no axial force."""
    return isinstance(mass_kg, int | float) and math.isclose(force_n, mass_kg * GRAVITY_M_S2, rel_tol=1e-4)


def _own(asked: Asked) -> set[str]:
    """Return what the message gives in its own figures, without what the reader worked out from them."""
    of_the_screw = {key: value for key, value in asked.mentioned.items() if key in ("screw", "lead")}
    return {name.removeprefix("given_") for name in givens(asked.message, of_the_screw, {})}


def _words(asked: Asked) -> list[str]:
    return [term.lstrip("=") for term in terms(asked.text)]


def _first(values: list[float]) -> float | None:
    return values[0] if values else None
