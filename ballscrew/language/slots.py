"""The slots of `quantities.yaml`: which key an amount fills beside which word, and with what value."""

from functools import cache
from typing import Any, NamedTuple

from ballscrew.base.errors import InputError
from ballscrew.base.quantities import convert
from ballscrew.base.units import find_unit, unit_like
from ballscrew.case.inputs import Input, find_input
from ballscrew.case.parsing import parse_value
from ballscrew.case.quantity import Quantity
from ballscrew.language.amounts import Amount
from ballscrew.language.tokens import Passage, Token
from ballscrew.language.vocabulary import vocabulary

Option = tuple[str, Any]
_NOTHING = "nothing"


class Slot(NamedTuple):
    """The fields are described at the top of `quantities.yaml`."""

    keys: tuple[str, ...]
    cue: tuple[str, ...]
    beside: tuple[str, ...]
    not_beside: tuple[str, ...]
    anywhere: tuple[str, ...]
    nowhere: tuple[str, ...]
    whose: tuple[str, ...]
    of: tuple[str, ...]
    within: tuple[str, ...]
    only: tuple[str, ...]
    divides: tuple[str, ...]
    times: tuple[str, ...]

    @property
    def is_weak(self) -> bool:
        return "weak" in self.only

    def applies_to(self, message: Passage) -> bool:
        return not message.has(*self.nowhere) and (not self.anywhere or message.has(*self.anywhere))

    def suits(self, token: Token) -> bool:
        """Return whether the slot applies to this kind of amount, in this clause."""
        assert token.amount
        if token.amount.kind not in self.of or ("plus_minus" in self.only and not token.amount.plus_minus):
            return False
        if token.amount.plus_minus and self.keys[0] == "stroke" and "plus_minus" not in self.only:
            return False
        if not token.amount.unit and (unit := _unit_word_after(token)) and not unit.has(*self.cue):
            return False
        if "known_words" in self.only and not all(word.tags for word in token.clause.tokens):
            return False
        if self.whose and not ((part := _last_part(token)) and part.has(*self.whose)):
            return False
        if "after_screw" in self.only and not _follows_a_screw(token):
            return False
        if "listed" in self.only and not _is_in_a_list(token):
            return False
        return not token.clause.has(*self.not_beside) and (not self.beside or token.clause.has(*self.beside))

    def takes(self, token: Token, inches: bool) -> bool:
        """Return whether the slot suits an amount and gives a valid value. A `nothing` slot needs no value."""
        assert token.amount
        return self.suits(token) and (self.keys == (_NOTHING,) or bool(self.options(token.amount, inches)[0]))

    def reaches(self, token: Token, inches: bool) -> bool:
        """Return whether the cue may claim an amount with other words in between. The value must be a usual one."""
        return "adjacent" not in self.only and self.is_usual(token, inches)

    def is_usual(self, token: Token, inches: bool) -> bool:
        assert token.amount
        if self.keys == (_NOTHING,) or self.divides:
            return True
        return any(value.is_usual for key in self.keys for value in readings(key, token.amount, inches))

    def options(self, amount: Amount, inches: bool) -> tuple[list[Option], bool]:
        """Return each way to fill the slot, and whether a lone one may be taken without asking."""
        if ("lowest" in self.only and amount.is_range) or ("reduction" in self.only and amount.is_ratio):
            amount = amount._replace(values=amount.values[:1])
        if self.divides:
            size = amount.unit.factor if amount.unit else 1
            values = tuple(round(float(self.divides[0]) / (number * size), 9) for number in amount.values if number)
            amount, inches = amount._replace(values=values, unit=None), False
        if self.times:
            amount = amount._replace(values=tuple(round(number * float(self.times[0]), 6) for number in amount.values))
        found = [option for key in self.keys if key != _NOTHING for option in readings(key, amount, inches)]
        if self.within:
            low, high = map(float, self.within)
            found = [option for option in found if low <= option.size <= high]
        elif any(option.is_usual for option in found) or self.is_weak or not amount.unit:
            found = [option for option in found if option.is_usual]
        is_sure = "ask" not in self.only and len(self.keys) == 1 and all(option.in_expected_unit for option in found)
        return [(option.key, option.value) for option in found], is_sure


class Value(NamedTuple):
    key: str
    value: Any
    size: float
    is_usual: bool
    in_expected_unit: bool  # in the unit that was typed, or the key's first unit for a bare number


@cache
def slots() -> list[Slot]:
    return [
        Slot(*(tuple(entry.get(name, "").split()) for name in Slot._fields))
        for entry in vocabulary("quantities")["slots"]
    ]


def measured_by(key: str) -> Input:
    """Return the input that gives a key's unit and bounds. For `orientation`, that is the incline."""
    spec = find_input(key)
    return spec.other if spec.kind == "choice" and spec.other else spec


def readings(key: str, amount: Amount, inches: bool = False) -> list[Value]:
    """Return every valid value that an amount could give a key."""
    measured = measured_by(key)
    if measured.kind != "number":
        return []
    if key == "target_life" and amount.kind == "calendar_time":
        return _working_hours(key, amount)
    if amount.unit:
        units = [amount.unit.symbol]
    else:
        table = vocabulary("quantities")
        units = table["bare"].get(key, measured.unit).split()
        if inches and not measured.nominal and measured.unit in table["bare_among_inches"]:
            units.append(table["bare_among_inches"][measured.unit])
        elif inches and measured.unit == "mm" and all(number < 1 for number in amount.values):
            units = ["in"]  # a ".200 lead"
    found = []
    for unit in units:
        for number in amount.values:
            try:
                number, spelling = _by_shop_usage(number, unit, measured.unit)
                value = parse_value(number, measured, written_in=spelling)
            except InputError:
                continue
            size = value.number if isinstance(value, Quantity) else value
            low, high = measured.usual or (size, size)
            is_usual = isinstance(value, Quantity) or low <= size <= high or size == 0
            found.append(Value(key, value, size, is_usual, unit == units[0]))
    return found


def _is_in_a_list(token: Token) -> bool:
    """Return whether an amount is an item of "20 kg, 300 mm, 5 m/min", and the only one of its kind there."""
    alone = [
        word
        for word in token.sentence.tokens[:80]
        if word.amount and not word.amount.plus_minus and sum(other.weight for other in word.clause.tokens[:8]) == 1
    ]
    alike = [word for word in alone if word.tags == token.tags]
    return alike == [token] and token.sentence.has("in_mass", "in_speed") and not token.sentence.has("screw")


def _unit_word_after(token: Token) -> Token | None:
    """Return the V of "24 V". Such units are cues, so only their own slots may take the number."""
    place = token.index - token.sentence.tokens[0].index
    return next((word for word in token.sentence.tokens[place + 1 : place + 2] if word.has("volts", "ohms")), None)


def _last_part(token: Token) -> Token | None:
    place = token.index - token.sentence.tokens[0].index
    return next(
        (word for word in reversed(token.sentence.tokens[max(place - 24, 0) : place]) if word.has("part")), None
    )


def _follows_a_screw(token: Token) -> bool:
    place = token.index - token.sentence.tokens[0].index
    return place > 0 and token.sentence.tokens[place - 1].has("screw_size", "part_number")


def _working_hours(key: str, amount: Amount) -> list[Value]:
    """Convert a life in years to running hours for each shift pattern. The user is asked which applies."""
    assert amount.unit
    years = [convert(number, amount.unit.symbol, "year") for number in amount.values]
    hours = [round(count * float(each)) for count in years for each in vocabulary("quantities")["hours_a_year"].split()]
    return [Value(key, float(size), size, True, False) for size in hours if size > 0]


def _by_shop_usage(number: float, unit: str, wanted: str) -> tuple[float, str]:
    """Allow for shop usage: a weight in newtons, an acceleration in g, rapids in metres, plain degrees."""
    if unit == "°" and wanted in ("°C", "K"):
        return number, "°C"
    if unit == "m" and wanted == "mm/s":
        return number, "m/min"
    if unit == "g" and wanted == "mm/s²":
        return convert(number, "kgf", "N"), "m/s²"
    typed = find_unit(unit)
    if wanted == "kg" and typed and typed.dimension == "force" and not unit_like(unit, "kg"):
        return convert(number, unit, "kgf"), "kg"
    return number, unit
