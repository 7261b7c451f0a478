"""Finds the amount that starts at a position: a number or a range, with its sign and its unit."""

import re
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from ballscrew.base.units import Unit, find_unit
from ballscrew.language.numerals import CHINESE_DIGITS, Numeral, numeral_at
from ballscrew.language.script import fold, tidy
from ballscrew.language.vocabulary import vocabulary

_SIGN = re.compile(r"(?P<both>±|\+ ?/? ?-|正负|plus or minus|plus/minus) ?|(?P<minus>(?<![\w.])-|零下|minus )")
_RANGE = re.compile(r" ?(?:-|~|(?:提高|提升|提|增加|加大|加|升)?到|至|to) ?")
_BETWEEN = re.compile(r"between (?:about |roughly |around )?$")
_AND = re.compile(" and ")
_BEFORE_UNIT = re.compile(r"[多来余]?个?多?(?: (?:of an?|an?) | |-|\+ ?)?")
_UNIT_WINDOW = re.compile(
    r"(?:(?:oz|ounce) (?=in)|(?:degrees?|deg|°) (?=[cf])|in (?=oz|lb)|(?:kg|g) (?=c?m\^?2)"
    r"| per | ?/ ?|[^\s,;?!()]){1,20}"
)
_WORD_CONTINUES = re.compile(r"[a-z](?:(?!x ?\d)[a-z]|\d)")
_NEXT_WORD = re.compile(r" ?([a-z]+|.|$)")
_LAST_PLACES = re.compile(
    r"半|[一二三四五六七八九]{1,2}(?![十百千万条丝个根天分秒班])|\d{1,2}(?!\.\d|[\da-z%°条丝个根天分秒班米毫公吨转])"
)
_ARTICLE = re.compile(
    r"(?:an?|the whole|a full) ([a-z]+)"
    r"(?= and a half| either way| (?:each|every) time| (?:a|per) (?:second|minute)| long"
    r"|(?: of)? (?:travel|stroke|backlash|lash|accuracy)|[,.;]|$)"
)
_PLURAL_SIZE = re.compile(r"[1-8]\d(?:0[45]|10)s")
_MOST_INCHES = 700
_START = re.compile(r"(?<![a-z\d.])\.?\d|[一二两三四五六七八九十半]")


class Amount(NamedTuple):
    values: tuple[float, ...]  # none if the digits make no number; several for a range or an unclear comma
    unit: Unit | None
    end: int
    plus_minus: bool = False
    is_range: bool = False
    is_ratio: bool = False

    @property
    def kind(self) -> str:
        """What its unit measures, as one word."""
        return self.unit.dimension.replace(" ", "_") if self.unit else "bare"


def amount_at(text: str, start: int) -> Amount | None:
    """Return the amount that starts here in folded text, if one does."""
    sign = _SIGN.match(text, start)
    if text.startswith("百分之", start) and (share := numeral_at(text, start + 3)):
        return Amount(share.values, find_unit("%"), share.end)
    if in_words := _share_in_words(text, start):
        return in_words
    first = numeral_at(text, sign.end() if sign else start) or _one_of_a_unit(text, start)
    if first is None:
        return None
    last = _range_end(text, start, first) or first
    values = last.values if last is first or first.values == (0,) else first.values + last.values
    unit, end = _unit_at(text, last.end)
    if text[last.end : end] == " in" and min(values, default=0) > _MOST_INCHES:  # "a 1605 in C7"
        unit, end = None, last.end
    is_below_zero = sign and sign["minus"] and (sign[0] != "-" or _is_weather(text, last.end))
    if is_below_zero and (unit is None or unit.symbol == "in"):  # "minus 25" and "-10 in winter" are temperatures
        unit, end = find_unit("°C"), last.end
    if unit is None and last.needs_unit:
        return None
    is_unclear_comma = last is first and len(values) == 2 and "," in text[start : first.end]
    if unit and is_unclear_comma and unit.symbol in vocabulary("numbers")["never_in_thousandths"].split():
        values = values[:1]
    if unit and text[end - 1] in "米吨" and len(values) == 1 and (places := _LAST_PLACES.match(text, end)):
        digits = "5" if places[0] == "半" else "".join(str(CHINESE_DIGITS.get(digit, digit)) for digit in places[0])
        if unit.symbol in ("m", "t") and values[0].is_integer() and digits.isascii():  # 一米五 is 1.5 m
            values, end = (values[0] + float(f"0.{digits}"),), places.end()
    if unit and len(values) == 1 and text.startswith(" and a half", end):
        values, end = (values[0] + 0.5,), end + len(" and a half")
    if sign and sign[0] == "零下" and unit and unit.dimension == "angle":
        unit = find_unit("°C")
    if sign and sign["minus"] and unit and unit.dimension in ("temperature", "angle"):
        values = tuple(-value for value in values)
    return Amount(values, unit, end, bool(sign and sign["both"]), is_range=last is not first, is_ratio=first.is_ratio)


def units_of(text: str) -> str | None:
    """Return the unit system that a text is written in: `si`, `kgf`, `inch`, or None if it has no units."""
    folded, end = fold(tidy(text)), 0
    units = []
    for found in _START.finditer(folded):
        if found.start() >= end and (amount := amount_at(folded, found.start())):
            units.append(amount.unit)
            end = amount.end
    return system_of(units)


def system_of(units: Iterable[Unit | None]) -> str | None:
    """Return the system that most of these units belong to. Hours and rpm belong to none."""
    shared = vocabulary("numbers")["in_every_system"]
    count = Counter(unit.system for unit in units if unit and unit.dimension not in shared)
    if count["inch"] and count["inch"] >= count["si"] + count["kgf"]:
        return "inch"
    return "kgf" if count["kgf"] else "si" if count else None


def _is_weather(text: str, start: int) -> bool:
    return not set(re.findall("[a-z]+", text[start : start + 24])[:3]).isdisjoint(vocabulary("numbers")["cold"].split())


def _share_in_words(text: str, start: int) -> Amount | None:
    for words, percent in vocabulary("numbers")["shares"].items():
        if text.startswith(words, start):
            return Amount((float(percent),), find_unit("%"), start + len(words))
    return None


def _one_of_a_unit(text: str, start: int) -> Numeral | None:
    found = _ARTICLE.match(text, start)
    is_one = found and found[1] in vocabulary("numbers")["one_after_article"].split()
    return Numeral((1.0,), found.start(1) - 1, needs_unit=True) if found and is_one else None


def _range_end(text: str, start: int, first: Numeral) -> Numeral | None:
    link = _RANGE.match(text, first.end)
    if _BETWEEN.search(text, max(start - 16, 0), start):
        link = link or _AND.match(text, first.end)
    last = numeral_at(text, link.end()) if link else None
    if not last or not first.values or not last.values or last.values[0] <= first.values[0]:
        return None
    is_size_code = first.end - start == 4 and first.values[0] > 1000 and first.values[0] % 50  # 1204-1500 mm
    return None if is_size_code else last


def _unit_at(text: str, start: int) -> tuple[Unit | None, int]:
    gap, spoken = _BEFORE_UNIT.match(text, start), vocabulary("numbers")["spoken_units"]
    for begin in dict.fromkeys((start, gap.end() if gap else start)):
        window = _UNIT_WINDOW.match(text, begin)
        for end in range(window.end(), begin, -1) if window else ():
            if text[end - 1] in " .-*^×·" or _WORD_CONTINUES.match(text, end - 1) or text[begin] in "/1.":
                continue
            if (unit := find_unit(spoken.get(text[begin:end], text[begin:end]))) and _is_a_unit_here(text, begin, end):
                return unit, end
    return None, start


def _is_a_unit_here(text: str, begin: int, end: int) -> bool:
    """Return False for a word that is only spelt like a unit, as in `2 in the shop` and 4010丝杠."""
    following = _NEXT_WORD.match(text, end)
    if text[begin:end] == "s" and _PLURAL_SIZE.fullmatch(text, max(begin - 4, 0), end):
        return False
    if text[begin:end] == "in" and (text[begin - 1] != " " or (following and following[1].isdigit())):
        return text[begin - 1] != " "
    return not following or following[1] not in vocabulary("numbers")["no_unit_before"].get(text[begin:end], "").split()
