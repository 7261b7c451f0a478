"""Works out the gear ratio from the tooth counts of two pulleys or gears."""

import re
from itertools import islice, takewhile

from ballscrew.language.findings import Findings
from ballscrew.language.tokens import Message, Token

_WITH_A_T = re.compile(r"\d+ ?t(?![a-z])")  # 20T, which is otherwise 20 tonnes
_FEWEST_TEETH, _MOST_TEETH = 8, 200
_REACH = 6  # words from a count to the name of its shaft


def find_gearing(findings: Findings) -> None:
    """Add the ratio of "20 teeth on the motor and 40 on the screw". No tooth count is left as an amount."""
    message = findings.message
    tokens = [token for token in message.having("amount") if _counts_teeth(message, token)]
    if len(tokens) == 1 and (other := _partner(message, tokens[0])):
        tokens = sorted([*tokens, other], key=lambda token: token.index)
    counts = [count for token in tokens if token.amount for count in token.amount.values]
    for token in tokens:
        message.set_aside(token)
        message.tag(token, "teeth")
    if len(counts) != 2 or message.whole.has("as_ratio", "gearbox", "rack", "gear_ratio=1"):
        return
    ratio = round(counts[1] / counts[0], 9)
    orders = {_is_motor_first(message, tokens, step) for step in (-1, 1)} - {None}
    for token in tokens:
        token.used = True
    if orders == {False}:
        findings.add("gear_ratio", round(1 / ratio, 9), tokens[0])
    elif orders == {True} or (not orders and ratio >= 1):  # the driving pulley is named first
        findings.add("gear_ratio", ratio, tokens[0])
    else:
        findings.doubt([("gear_ratio", round(1 / ratio, 9)), ("gear_ratio", ratio)], tokens[0], tokens[-1])


def _counts_teeth(message: Message, token: Token) -> bool:
    if not _is_of_a_pulleys_size(token):
        return False
    if _WITH_A_T.match(message.folded, token.start):
        is_geared = token.sentence.has("belt", "belt_drive", "pulley", "gear") or any(
            _WITH_A_T.match(message.folded, word.start) and (after := message.beside(word, 1)) and after.has("motor")
            for word in token.sentence.tokens[:40]
        )
        return is_geared and not token.clause.has("mass", "load", "thrust")
    sides = (next(message.around(token, 1), None), message.beside(token, -1))
    return token.has("in_bare") and any(
        word and word.has(tag) for word, tag in zip(sides, ("teeth", "tooth_count"), strict=True)
    )


def _is_of_a_pulleys_size(token: Token) -> bool:
    sizes = token.amount.values if token.amount and not token.amount.is_ratio else ()
    return bool(sizes) and all(size.is_integer() and _FEWEST_TEETH <= size <= _MOST_TEETH for size in sizes)


def _partner(message: Message, count: Token) -> Token | None:
    """Return the number that leaves out its "teeth", as the 20 of "20 and 40 teeth" does."""
    for step in (-1, 1):
        for word in message.around(count, step, count.sentence):
            if word.has("in_bare") and _is_of_a_pulleys_size(word):
                after = message.beside(word, 1)
                if after is None or after is count or after.has("and", "motor", "screw", "pulley", "gear"):
                    return word
            if word.weight and not word.has("and", "teeth", "motor", "screw", "pulley", "gear", "moves"):
                break
    return None


def _is_motor_first(message: Message, counts: list[Token], step: int) -> bool | None:
    """Return whether the first count is the motor's, if a shaft is named on this side of each count."""
    shafts = []
    for count in counts:
        near = takewhile(lambda word: word not in counts and not word.has("and"), message.around(count, step))
        shafts += [word.has("motor") for word in islice(near, _REACH) if word.has("motor", "screw")][:1]
    return shafts[0] if len(set(shafts)) == 2 else None
