"""Finds the number that starts at a position: digits, fractions, English words or Chinese numerals."""

import re
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from ballscrew.base.errors import InputError
from ballscrew.base.numbers import parse_number
from ballscrew.language.vocabulary import vocabulary

_DIGITS = re.compile(
    r"(?:\d{1,3}[ -])?(?:[1-9]|[1-6]\d)/(?:2|4|8|16|32|64)(?![\d.])"
    r"|\d{1,3} 000(?![\d.,])"
    r"|(?:\d+(?:[.,]\d+)*|\.\d+)(?:e[+-]?\d{1,2}(?!\d))?",
    re.ASCII,
)
_SPACED_THOUSAND = re.compile(r"([1-9]) (?!000)(\d{3})(?![\d.,])", re.ASCII)
_DOTTED_THOUSAND = re.compile(r"[1-9]\.\d\d0(?![\d.])", re.ASCII)  # 1.450, beside a decimal comma
_DECIMAL_COMMA = re.compile(r"\d,\d\d? ?[a-z]", re.ASCII)
_RATIO = re.compile(
    r"(\d{1,2}(?:\.\d{1,3})?)(?: ?: ?|比|(?<!\.\d)[ -]to[ -](?=1\b))(\d{1,2}(?:\.\d{1,3})?)(?!\.?\d)", re.ASCII
)
_POWER_OF_TEN = re.compile(r"(\d+(?:\.\d+)?) ?[x×*] ?10(?:\^?([-−]\d)|\^(\d))(?![\d.])", re.ASCII)
_COMMA_EITHER_WAY = re.compile(r"[1-9]\d{0,2},(?!000)\d{3}")
_DECIMAL_POINT = re.compile(r"\d\.\d|\d,000")  # a writer who uses one has no decimal comma
_MULTIPLIER = re.compile(r"k(?![a-z])|([万千])(?![克瓦牛米])(\d(?![\d.]))?", re.ASCII)
_CHINESE = re.compile(
    r"半|[零〇一二两三四五六七八九十][零〇一二两三四五六七八九十百千万]{0,12}(?:点[零〇一二三四五六七八九]{1,6})?"
)
_ENGLISH_WORD = re.compile(
    r"(?:(?:(?<=hundred)|(?<=thousand)) and(?! a half))?[ -]?"
    r"(and a half\b|half an?\b|a quarter(?: of an?)?\b|an? (?:hundred|thousand)\b|[a-z]+)"
)
_ENGLISH_FRACTION = re.compile(r"(?P<count>a couple of|[a-z]+)[ -](?P<part>[a-z]+?)s? of an?\b")
CHINESE_DIGITS = {character: value for value, character in enumerate("零一二三四五六七八九")} | {"〇": 0, "两": 2}
_POWERS = {"十": 10, "百": 100, "千": 1000, "万": 10000}


class Numeral(NamedTuple):
    values: tuple[float, ...]  # more than one when it can be read in several ways, as 1,500 can
    end: int
    is_ratio: bool = False
    needs_unit: bool = False  # "one" and 一 count as numbers only before a unit


def numeral_at(text: str, start: int) -> Numeral | None:
    """Return the number that starts here in folded text, if one does."""
    if found := _SPACED_THOUSAND.match(text, start):
        return Numeral((float(found[1] + found[2]), float(found[2])), found.end())
    if (found := _RATIO.match(text, start)) and float(found[1]) and float(found[2]):
        ratio = float(found[1]) / float(found[2])  # 1:5 is written for a reduction as often as 5:1
        return Numeral((ratio,) if ratio >= 1 else (1 / ratio, ratio), found.end(), is_ratio=True)
    if (found := _DOTTED_THOUSAND.match(text, start)) and _DECIMAL_COMMA.search(text):
        return Numeral((float(found[0].replace(".", "")),), found.end())
    if found := _POWER_OF_TEN.match(text, start):
        return Numeral((float(f"{found[1]}e{(found[2] or found[3]).replace('−', '-')}"),), found.end())
    if found := _DIGITS.match(text, start):
        return _in_digits(found)
    if found := _CHINESE.match(text, start):
        if text.startswith("多万", found.end()):
            return Numeral((), found.end() + 2)
        values = _in_chinese(found[0])
        return Numeral(values, found.end(), needs_unit=found[0] in ("一", "半", "零")) if values else None
    return _in_english(text, start)


def _in_digits(found: re.Match[str]) -> Numeral:
    marks: Sequence[str | None] = ["." if found[0].endswith(",000") else None]
    if _COMMA_EITHER_WAY.fullmatch(found[0]):
        marks = "." if _DECIMAL_POINT.search(found.string) else ".,"
    try:
        values = tuple(parse_number(found[0], mark) for mark in marks)
    except InputError:
        return Numeral((), found.end())
    if times := _MULTIPLIER.match(found.string, found.end()):
        power = _POWERS.get(times[1], 1000)
        return Numeral((round((values[-1] + int(times[2] or 0) / 10) * power, 6),), times.end())
    return Numeral(values, found.end())


def _in_chinese(written: str) -> tuple[float, ...]:
    if written == "半":
        return (0.5,)
    whole, _, decimals = written.partition("点")
    fraction = float("0." + "".join(str(CHINESE_DIGITS[digit]) for digit in decimals))
    if len(whole) > 2 and not any(character in _POWERS for character in whole):  # read out digit by digit
        return (float("".join(str(CHINESE_DIGITS[digit]) for digit in whole)),)
    if rough := re.search(r"[一二两三四五六七八][二两三四五六七八九]", whole):  # 两三百 is 200 or 300
        before, after = whole[: rough.start()], whole[rough.end() :]
        return tuple(_chinese_whole(before + digit + after) for digit in rough[0])
    return (_chinese_whole(whole) + fraction,)


def _chinese_whole(written: str) -> float:
    total = digit = 0
    last_place = 1.0
    for character in written:
        if character not in _POWERS:
            digit = CHINESE_DIGITS[character]
            last_place = last_place if digit else 1
            continue
        power = _POWERS[character]
        total = (total + digit) * power if character == "万" else total + (digit or 1) * power
        digit, last_place = 0, power / 10  # a last digit counts in the next place down: 两千五 is 2500
    return total + digit * last_place


def _in_english(text: str, start: int) -> Numeral | None:
    if part := _ENGLISH_FRACTION.match(text, start):
        table = vocabulary("numbers")
        count = table["counts"].get(part["count"]) or _number_words().get(part["count"])
        if count and part["part"] in table["parts"]:
            return Numeral((round(float(count) / float(table["parts"][part["part"]]), 9),), part.end(), needs_unit=True)
    total, end = 0.0, start
    while (word := _ENGLISH_WORD.match(text, end)) and (value := _number_words().get(word[1])) and total < 1e6:
        small = total % 1000
        total = total - small + (small or 1) * value if value >= 100 else total + value
        end = word.end()
    return Numeral((total,), end, needs_unit=True) if total else None


@cache
def _number_words() -> dict[str, float]:
    return {word: float(value) for word, value in vocabulary("numbers")["words"].items()}
