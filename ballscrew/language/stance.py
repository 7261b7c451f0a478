"""Tells whether a phrase is stated as fact, denied, or only a question, a worry, a guess or hearsay."""

from enum import Enum, auto
from itertools import dropwhile, islice, takewhile

from ballscrew.language.tokens import Message, Token

_DENIAL_REACH = 4  # words; further off, a "not" is about something else
_QUESTION_WORDS = ("which", "define", "how_long", "how_often", "how_to", "what_if")


class Stance(Enum):
    ASSERTED = auto()
    DENIED = auto()
    UNCLEAR = auto()  # a "not" stands near, but may belong to other words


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


def is_supposed(message: Message, head: Token) -> bool:
    """Return whether the words are a condition, a wish, a guess, hearsay or a yes-or-no question."""
    if any(token.has("witnessed") for token in islice(message.around(head, 1), 2)):  # "the noise I'm hearing"
        return False
    opening = head.clause.tokens[0].index
    if opening and message.tokens[opening - 1].has("hearsay"):  # 师傅说，丝杠弯了
        return True
    markers: tuple[str, ...] = (
        ("hearsay",) if head.clause.has("why") else ("suppose", "want", "hearsay")
    )  # "why would it jerk?"
    if head.has("lags"):  # in 要摇半圈才动, "has to" is no wish
        markers = tuple(marker for marker in markers if marker != "want")
    if any(token.has(*markers) for token in message.around(head, -1)) or head.clause.has("perhaps"):
        return True
    if head.clause.has("question_mark") and len(head.sentence.tokens) == 1 < len(message.tokens):
        return True  # "Whip?"
    if head.clause.has("compare", "which_one", "suffices", "how_long") and is_in_question(message, head):
        return not head.sentence.has("why", "is_it_normal", "help")  # "which is noisier?", "OK for whip?"
    return _is_yes_or_no_question(message, head) and not head.sentence.has("why", "is_it_normal")


def is_over(message: Message, head: Token) -> bool:
    """Return whether a fault is told as past and gone: "it squeaked at first, and grease cured that"."""
    before = list(message.around(head, -1))
    is_dated = head.clause.has("formerly")
    if message.whole.has("came_back", "no_change") or not (is_dated or any(token.has("past") for token in before)):
        return False
    later = list(message.around(head, 1, head.sentence))
    if is_dated and any(token.has("cured", "gone") for token in later):
        return not any(token.has("still", "not") for token in later)
    return any(token.has("explained") for token in later) or _gave_way_to_another(message, head)


def _gave_way_to_another(message: Message, head: Token) -> bool:
    """Recognise "it was noisy, so I replaced the nut. Now it loses steps"."""
    later = list(message.around(head, 1, message.whole))
    since_mended = dropwhile(lambda token: not token.has("mended", "explained"), later)
    today = [token for token in dropwhile(lambda token: not token.has("now"), since_mended) if token.has("fault")]
    is_another = bool(today) and all((token.tags & head.tags) <= {"fault", "noun"} for token in today)
    return is_another and not any(token.has("still", "also", "worse") for token in later)


def is_hedged(message: Message, head: Token) -> bool:
    """Return whether the words are too unsure to count as an observation. They may still name a symptom."""
    is_asked = head.clause.has("question_mark") and not head.sentence.has("why", "is_it_normal", "help")
    return is_asked or head.clause.has("hedge") or is_supposed(message, head)


def is_in_question(message: Message, token: Token) -> bool:
    """Return whether a word stands in a question. One that opens with "will" or "what" runs to the sentence's end."""
    if token.clause.has("question_mark", "whether", "which_one", "what_then") or _opener(token).has("why"):
        return True
    earlier = {word.clause: word for word in (token, *message.around(token, -1, token.sentence))}
    return any(
        _opens_yes_or_no_question(message, word) or _opener(word).has(*_QUESTION_WORDS) for word in earlier.values()
    )


def _is_yes_or_no_question(message: Message, head: Token) -> bool:
    return head.clause.has("whether") or _opens_yes_or_no_question(message, head)


def _opens_yes_or_no_question(message: Message, token: Token) -> bool:
    opener = _opener(token)
    if opener.has("will") or (opener.has("auxiliary", "modal") and token.sentence.has("question_mark")):
        return True
    following = next(message.around(opener, 1), None)  # typed without its question mark: "can I use oil"
    return opener is token.sentence.tokens[0] and opener.has("modal") and bool(following and following.has("subject"))


def _opener(token: Token) -> Token:
    return next((word for word in token.clause.tokens[:4] if not word.has("but", "and", "or")), token)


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
        return last.has("noun")
    if len(rest) > 1 and rest[0].has("not") and rest[1].has("much", "problem"):
        return last.has("noun")
    if last.clause.has("checked") and len(rest) == 2 and rest[0].has("joins"):  # "checked for play and there's none"
        return rest[1].has("not")
    return len(rest) == 1 and rest[0].has("not") and not _ends_in_a_verb(message, rest[0])


def _ends_in_a_verb(message: Message, denial: Token) -> bool:
    """Return whether a "not" has its own object, as in 烫得不能摸."""
    return any(token.has("sense") for token in message.around(denial, 1)) and denial.has("cannot")
