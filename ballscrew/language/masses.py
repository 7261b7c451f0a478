"""Tells which part of the moving mass an amount is, so that the parts can be added up."""

from collections.abc import Iterable, Iterator
from itertools import islice, takewhile

from ballscrew.language.numerals import numeral_at
from ballscrew.language.tokens import Message, Token

_SHARES = ("table", "fixture", "work")


def set_aside_grease_weights(message: Message) -> None:
    """Keep the 5 g of "5 g of grease" from being read as a load or an acceleration."""
    for token in message.having("in_mass"):
        is_in_grams = token.amount and token.amount.unit and token.amount.unit.symbol == "g"
        within = token.clause if token.clause.has("mass", "load", "acceleration", "moves") else message.whole
        if is_in_grams and within.has("lubricant", "lubed", "brand", "grease_gun", "grease_shot"):
            message.set_aside(token)
            message.tag(token, "amount")  # it is quoted back as unread


def lend_mass_unit(message: Message) -> None:
    """Give the 20 of "the table is 60 kg and the work 20" the unit of the mass before it."""
    unit = None
    for token in message.having("amount"):
        if token.amount and token.has("in_mass"):
            unit, sentence = token.amount.unit, token.sentence
        elif (
            unit and token.amount and token.has("in_bare") and token.sentence is sentence and _is_a_part(message, token)
        ):
            token.amount = token.amount._replace(unit=unit)
            token.tags -= {"in_bare"}
            message.tag(token, "in_mass")
        else:
            unit = None


def is_added(message: Message, token: Token) -> bool:
    """Return whether a mass comes on top of one that the message gave before: "the vice adds another 20 kg"."""
    if not token.has("in_mass") or not any(other.index < token.index for other in message.having("in_mass")):
        return False
    words = takewhile(lambda word: not word.amount, message.around(token, -1, token.sentence))
    after = message.beside(token, 1)
    return any(word.has("plus") for word in words) or bool(after and after.has("on_top")) or _rides_on(message, token)


def multiply_counted_masses(message: Message) -> None:
    """Turn "two 10 kg parts" and "4 trays at 5 kg each" into 20 kg."""
    for token in message.having("in_mass"):
        if token.amount and (counter := _counter(message, token)):
            count = _count(message, counter)
            token.amount = token.amount._replace(values=tuple(count * value for value in token.amount.values))
            counter.amount, counter.used = None, True


def share_of_mass(message: Message, token: Token) -> str | None:
    """Return whether a mass is the whole, an addition, or the table's, the fixture's or the work's part."""
    near = [
        word
        for step in (-1, 1)
        for word in islice(
            takewhile(lambda word: not word.has("amount", "and"), _without_signs(message.around(token, step))), 4
        )
    ]
    if any(word.has("total", "laden") for word in near):
        return "total"
    if is_added(message, token):
        return "added"
    opening = token.clause.tokens[0].index
    is_continued = opening > token.sentence.tokens[0].index
    if is_continued and not message.tokens[opening - 1].clause.has("in_mass"):  # 工作台1000x500，重300kg
        near += message.tokens[opening - 1].clause.tokens[:8]
    if any(word.has("carried") for word in near):
        return "work"
    named = [word for word in near if word.has(*_SHARES)]
    named.sort(key=lambda word: abs(word.index - token.index + 0.25))  # on a tie, the earlier word wins
    return next(share for share in _SHARES if named[0].has(share)) if named else None


def _rides_on(message: Message, token: Token) -> bool:
    """Recognise the 7 kg of "an 18 kg carriage with a 7 kg camera on it"."""
    after = takewhile(lambda word: not word.amount, islice(message.around(token, 1), 4))
    return any(word.has("on_it", "aboard") for word in after) and not token.clause.has("total")


def _counter(message: Message, mass: Token) -> Token | None:
    """Return the word that says how many things have this mass. A count of screws shares a load, so it is none."""
    near = [*islice(message.around(mass, -1), 3), *islice(message.around(mass, 1), 1)]
    is_apiece = any(word.has("apiece") for word in near)
    for word in islice(message.around(mass, -1, mass.sentence if is_apiece else None), 9 if is_apiece else 2):
        if _count(message, word):
            is_named = (label := message.beside(word, -1)) and label.has("frame", "label_before")
            return None if is_named or word.clause.has("screw", "actuator") else word
        if word.amount or word.has("total") or not (is_apiece or word.has("by", "counted")):
            break
    return None


def _count(message: Message, word: Token) -> float:
    numeral = numeral_at(message.folded, word.start) if word.has("in_bare") or not word.tags else None
    is_a_count = numeral and numeral.end == word.end and len(numeral.values) == 1 and numeral.values[0] in range(2, 13)
    return numeral.values[0] if numeral and is_a_count else 0


def _is_a_part(message: Message, token: Token) -> bool:
    before = next((word for word in message.around(token, -1) if word.weight and not word.has("only", "limit")), None)
    after = message.beside(token, 1)
    is_named = before is not None and before.has("plus", *_SHARES) and not before.has("axis_name")
    return is_named and (after is None or after.has("and", *_SHARES))


def _without_signs(words: Iterable[Token]) -> Iterator[Token]:
    return (word for word in words if word.tags != {"filler"})
