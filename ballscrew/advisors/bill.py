"""The parts list of an axis."""

from collections.abc import Mapping
from typing import Any, Literal

from ballscrew.advisors.motors import Motor
from ballscrew.advisors.order_sheet import OrderSheet
from ballscrew.base.errors import InputError
from ballscrew.base.messages import join, t
from ballscrew.base.model import Model
from ballscrew.case.inputs import Answers
from ballscrew.settings import Settings

Item = Literal["screw", "fixed_support", "floating_support", "coupling", "motor", "brake", "lubricant"]
# How many fixed and floating units each mounting takes. One end must hold the thrust even where both are "supported".
_SUPPORTS = {"fixed-fixed": (2, 0), "fixed-supported": (1, 1), "supported-supported": (1, 1), "fixed-free": (1, 0)}


class BillLine(Model):
    """`part` names what to buy, or gives its rating where no listed part will do."""

    item: Item
    part: str
    quantity: int


def bill_of(
    values: Mapping[str, Any], order: OrderSheet, motor: Motor | None, drive: Mapping[str, Any], lubricant: str | None
) -> list[BillLine]:
    """List all that the answers allow. `drive` holds the facts of the axis with `motor` on it."""
    fixed, floating = _SUPPORTS.get(values.get("mounting", ""), (1, 1))
    fixed_unit = _fixed_support(values)
    lines: list[tuple[Item, str | None, int]] = [
        ("screw", _screw(order), 1),
        ("fixed_support", fixed_unit, fixed),
        ("floating_support", fixed_unit and values.get("floating_support_unit", t("bill.floating_bearing")), floating),
        ("coupling", _coupling(drive), 1),
        ("motor", motor_name(motor) if motor else _motor_rating(values), 1),
        ("brake", t("bill.brake", **values) if "required_brake_torque_nm" in values else None, 1),
        ("lubricant", lubricant, 1),
    ]
    return [BillLine(item=item, part=part, quantity=count) for item, part, count in lines if part and count]


def lubricant_for(answers: Answers, settings: Settings) -> str | None:
    """Return the first product of the maintenance plan, or else its description of the lubricant."""
    from ballscrew.advisors.maintenance import maintain

    try:
        lubricant = maintain(answers, settings).lubricant
    except InputError:  # a check needs less than a plan does, such as no diameter
        return None
    return lubricant.products[0] if lubricant.products else lubricant.text


def motor_name(motor: Motor) -> str:
    """Return a motor's frame or power and its rating, with the model if it is a listed one."""
    figures = dict(motor)
    if motor.kind == "stepper":
        rating = t("bill.stepper_on_supply" if motor.supply_v else "bill.stepper", **figures)
    else:
        rating = t("bill.servo_with_power" if motor.rated_power_w else "bill.servo", **figures)
    return t("bill.own" if motor.is_own else "bill.example", rating=rating, **figures)


def _screw(order: OrderSheet) -> str | None:
    if name := order.code or order.part_id:
        trade_name = order.trade_name
        return t("text.labelled", label=trade_name, text=name) if trade_name and trade_name not in name else name
    if order.diameter_mm is None or order.lead_mm is None:
        return None
    return t("bill.screw_with_length" if order.overall_length_mm else "bill.screw", **dict(order))


def _fixed_support(values: Mapping[str, Any]) -> str | None:
    """Return the unit, or the rating to look for if none is listed or the usual one is too light."""
    if "support_unit_to_buy" in values:
        return str(values["support_unit_to_buy"])
    is_rated = "support_load_n" in values and "required_support_ca_n" in values
    return t("bill.rated_bearings", **values) if is_rated else None


def _coupling(values: Mapping[str, Any]) -> str | None:
    if "coupling_torque_nm" not in values or "coupling_kind" not in values:
        return None
    is_belt = values["coupling_kind"] == "belt"
    kind = t("bill.belt", times=values["gear_ratio"], **values) if is_belt else t("bill.coupling", **values)
    known = [side for side in ("motor", "screw") if f"coupling_{side}_bore_mm" in values]
    bores = [t(f"bill.bores.{'_'.join(known)}", **values)] if known else []
    return join([kind, *bores, t("bill.coupling_torque", **values)])


def _motor_rating(values: Mapping[str, Any]) -> str | None:
    if "required_rated_torque_nm" in values:
        return t("bill.servo_rating", **values)
    return t("bill.motor_rating", **values) if "needed_peak_torque_nm" in values else None
