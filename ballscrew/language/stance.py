"""Tells whether a phrase is asserted or denied."""

from enum import Enum, auto
from itertools import dropwhile, takewhile

from ballscrew.language.tokens import Message, Token

_DENIAL_REACH = 4  # words; further off, a "not" is about something else


class Stance(Enum):
    ASSERTED = auto()
    DENIED = auto()
    UNCLEAR = auto()


def stance(message: Message, first: Token, head: Token, last: Token) -> Stance:
    """Return the stance of the phrase from `first` to `last`, whose main word is `head`."""
    denials = distance = 0
    for token in message.around(head, -1):
        if token.has("not", "instead_of"):
            if distance and not denials:
                return Stance.UNCLEAR
            denials += 1
        elif _joins_two_faults(message, token):
            continue
        elif token.has("and", "barrier", "emphasis") or distance > _DENIAL_REACH or (denials and token.weight):
            break
        elif token.has("fault") and not _is_listed(message, token) and token.index < first.index:
            break  # any "not" further back belongs to that other fault
        elif token.index < first.index and token.weight and not token.has("sense", "or", "fault", "amount"):
            distance += 1
    else:
        denials += not denials and not distance and _continues_a_denied_list(message, head)
    inside = takewhile(lambda token: not token.has("joins"), message.tokens[head.index + 1 : last.index])
    denials += sum(token.has("not") for token in inside if token.clause is head.clause)
    return Stance.DENIED if (denials + _is_denied_afterwards(message, last)) % 2 else Stance.ASSERTED


def _is_listed(message: Message, token: Token) -> bool:
    """Return whether a fault is followed by "or", or forms one name with the next, as "grinding noise" does."""
    following = message.tokens[token.index + 1]
    return following.has("or", "fault") or _joins_two_faults(message, following)


def _joins_two_faults(message: Message, token: Token) -> bool:
    """Return whether this is the "and" of 没有噪音和振动, which one "no" covers."""
    sides = [next(message.around(token, step), None) for step in (-1, 1)] if token.has("joins") else [None]
    return all(side and side.has("noun") for side in sides)


def _continues_a_denied_list(message: Message, head: Token) -> bool:
    """Carry the "no" of "no noise, heat or play" over its commas."""
    clause = head.clause
    words = [*clause.tokens[:24], *message.around(head, 1, head.sentence)]
    if not any(token.has("or") and not token.has("still") for token in words):
        return False
    for token in message.around(head, -1, head.sentence):
        if token.has("not"):
            return token.clause is not clause
        if not token.has("fault", "or", "sense"):
            break
    return False


def _is_denied_afterwards(message: Message, last: Token) -> bool:
    """Find the denial in "backlash is fine", "play: none" and 异响倒是没有."""
    words = (token for token in message.around(last, 1) if token.weight and not token.has("sense"))
    rest = list(dropwhile(lambda token: token.has("noun", "or"), words))
    if rest and rest[0].has("fine", "gone"):
        is_a_trend = rest[0].has("gone") and any(token.amount for token in rest[1:2])  # "backlash has gone 5, 14, 31"
        return last.has("noun") and not rest[0].has("comes_and_goes") and not is_a_trend
    if len(rest) > 1 and rest[0].has("not") and rest[1].has("much", "problem"):
        return last.has("noun")
    if last.clause.has("checked") and len(rest) == 2 and rest[0].has("joins"):  # "checked for play and there's none"
        return rest[1].has("not")
    return len(rest) == 1 and rest[0].has("not") and not _ends_in_a_verb(message, rest[0])


def _ends_in_a_verb(message: Message, denial: Token) -> bool:
    """Return whether a "not" has its own object, as in 烫得不能摸."""
    return any(token.has("sense") for token in message.around(denial, 1)) and denial.has("cannot")
