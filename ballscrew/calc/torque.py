"""Inertia, and the torque that drives a screw."""

import math

from ballscrew.calc.constants import STEEL_DENSITY_KG_M3
from ballscrew.calc.motion import Cycle, cycle_time


def lead_angle(diameter_mm: float, lead_mm: float) -> float:
    """Return the angle of the thread, atan(lead/(π·d)), in degrees.

    >>> round(lead_angle(20, 5), 2)
    4.55
    """
    return math.degrees(math.atan(lead_mm / (math.pi * diameter_mm)))


def preload_drag(preload_n: float, lead_mm: float, pitch_diameter_mm: float) -> float:
    """Return the torque of preload, 0.05·(tan β)^−0.5·Fpr·lead/2π, in N·m.

    PMI's formula 1 and GAOJ-K print the exponent as +0.5; PMI's own example uses −0.5, a factor of 0.180 for 40-10:

    >>> round(preload_drag(3727, 10, 41.4), 2)
    1.07
    """
    tan_lead_angle = lead_mm / (math.pi * pitch_diameter_mm)
    return 0.05 / math.sqrt(tan_lead_angle) * preload_n * lead_mm / 1000 / math.tau


def screw_side_inertia(mass_kg: float, lead_mm: float, diameter_mm: float, length_mm: float) -> float:
    """Return m·(lead/2π)² plus the shaft as a steel cylinder, in kg·m².

    >>> round(screw_side_inertia(1900, 10, 40, 1300), 5)
    0.00738
    """
    shaft = math.pi / 32 * STEEL_DENSITY_KG_M3 * (diameter_mm / 1000) ** 4 * length_mm / 1000
    return mass_kg * (lead_mm / 1000 / math.tau) ** 2 + shaft


def phase_torques(
    cycle: Cycle, lead_mm: float, efficiency: float, preload_torque_nm: float, inertia_kgm2: float, gear_ratio: float
) -> tuple[float, ...]:
    """Return the motor's torque in each phase: (F − m·a)·lead/(2π·η) + s·Tp, over the ratio, plus J·α.

    `inertia_kgm2` is all that the motor turns, its own rotor included, as seen at its shaft.

    >>> from ballscrew.calc.motion import Phase
    >>> [round(torque, 2) for torque in phase_torques((Phase(1100, 0, 100, 0.1, 100),), 10, 0.9, 0.2, 0.001, 1)]
    [2.6]
    """
    arm_m = lead_mm / 1000 / math.tau
    torques = []
    for phase in cycle:
        steady = (phase.load_n - phase.inertial_n) * arm_m / efficiency + phase.direction * preload_torque_nm
        speed_change = (phase.end_mm_s - phase.start_mm_s) / 1000 / arm_m * gear_ratio
        torques.append(steady / gear_ratio + (inertia_kgm2 * speed_change / phase.seconds if speed_change else 0))
    return tuple(torques)


def largest_torque(torques_nm: tuple[float, ...]) -> float:
    """Return the largest torque in either direction.

    >>> largest_torque((2.0, -3.5, 0.4))
    3.5
    """
    return max(map(abs, torques_nm))


def effective_torque(torques_nm: tuple[float, ...], cycle: Cycle) -> float:
    """Return the root mean square of the torque over the whole cycle, dwell included.

    >>> from ballscrew.calc.motion import Phase
    >>> effective_torque((4, 0), (Phase(0, 1, 1, 1), Phase(0, 0, 0, 3)))
    2.0
    """
    heat = sum(torque**2 * phase.seconds for torque, phase in zip(torques_nm, cycle, strict=True))
    return math.sqrt(heat / cycle_time(cycle))
