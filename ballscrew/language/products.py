"""Finds the lubricant that a message names by its brand, as in "Mobilux EP 2" or 长城7008."""

import re
from itertools import islice, takewhile

from ballscrew.language.findings import Findings
from ballscrew.language.tokens import Message, Token

_CODE = re.compile(r"[A-Z]{1,4} ?\d|[A-Z]{2,4}(?![A-Za-z])")  # the S2 of Gadus S2, the LVP of Krytox LVP


def find_products(findings: Findings, task: str | None) -> None:
    """Add each name, if the talk is of upkeep. Its numbers are no amounts, whatever the task."""
    message, end = findings.message, 0
    for first in message.having("brand", "product_name"):
        if first.index < end:
            continue
        name = [first, *takewhile(lambda word: _continues_a_name(message, word), message.around(first, 1))]
        end = name[-1].index + 1
        for word in name:
            word.amount = None
        is_whole = len(name) > 1 or first.has("product_name")
        is_anothers = first.clause.has("guide", "spindle") and not first.sentence.has("screw", "nut", "question_mark")
        if task == "maintain" and is_whole and not is_anothers and not _is_given_up(message, first):
            findings.add("product", message.quote(first, name[-1]), first)
            for word in name:
                word.used = True


def _is_given_up(message: Message, first: Token) -> bool:
    """Recognise "instead of Gadus", "we went from Gadus to Alvania", and a kind that is only hearsay."""
    before = message.beside(first, -1)
    if first.clause.has("hearsay") and message.whole.has("brand") and not first.clause.has("brand"):
        return True
    if before and before.has("not", "instead_of", "refuses", "formerly"):
        return True
    is_from = any(word.has("from", "changed_from") for word in islice(message.around(first, -1), 2))
    return is_from and any(word.has("to") for word in message.around(first, 1))


def _continues_a_name(message: Message, word: Token) -> bool:
    if word.has("in_bare"):
        following = next(message.around(word, 1), None)
        return not (following and following.has("counted", "cycles", "screw") and not following.has("number_sign"))
    is_a_code = not word.amount and not word.has("screw", "machine", "fine") and _CODE.match(message.text, word.start)
    is_a_proper_name = not word.tags and message.quote(word).istitle()
    return bool(is_a_code) or is_a_proper_name or word.has("product_name", "product_code", "model_name", "number_sign")
