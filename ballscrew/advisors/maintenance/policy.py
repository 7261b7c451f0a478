"""The planning choices that are not rules."""

from functools import cache

from ballscrew.base.model import Model
from ballscrew.base.records import knowledge


class Policy(Model):
    questions: tuple[str, ...]
    recurring_up_to_weeks: int
    spare_horizon_years: float
    size_tolerance: float
    never_overdue: tuple[str, ...]
    products_offered: int
    any_lubricant_range_c: tuple[float, float]
    warm_room_c: float
    stiff_grade: int
    hand_oiling_h: float
    least_gun_strokes: float
    half_stroke_up_to: float
    most_axes: int


@cache
def policy() -> Policy:
    return Policy.model_validate(knowledge("maintenance/planning"))
