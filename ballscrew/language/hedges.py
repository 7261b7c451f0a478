"""Tells whether words are put forward as fact, or only as a condition, a wish, a guess or hearsay."""

from itertools import islice

from ballscrew.language.background import is_background, is_general_talk
from ballscrew.language.questions import is_in_question, is_only_asked
from ballscrew.language.tokens import Message, Token
from ballscrew.language.verdicts import VERDICTS


def is_supposed(message: Message, head: Token) -> bool:
    """Return whether the words are a condition, a wish, a guess, hearsay, general talk or a question."""
    if head.has("fault", "power_off", "warm_up") and (is_background(message, head) or is_general_talk(message, head)):
        return True
    if head.has("any_speed", "any_cut", "hot_or_cold") and not is_in_question(message, head):  # "whether fast or slow"
        return False
    if any(token.has("witnessed") for token in islice(message.around(head, 1), 2)):  # "the noise I'm hearing"
        return False
    return _is_second_hand(message, head) or _is_marked_unreal(message, head) or is_only_asked(message, head)


def is_hedged(message: Message, head: Token) -> bool:
    """Return whether the words are too unsure to count as an observation. They may still name a symptom."""
    is_asked = head.clause.has("question_mark") and not head.sentence.has("why", "is_it_normal", "help")
    # "It seems to come from the nut" and "it feels like sand" tell what was sensed.
    is_sensed = head.clause.has("impression") or (head.clause.has("feels") and head.has("rough", "gravel"))
    is_unsure = head.clause.has("hedge", "simile") and not is_sensed
    return is_asked or is_unsure or _is_unexamined(message, head) or is_supposed(message, head)


def _is_unexamined(message: Message, head: Token) -> bool:
    """Recognise "no idea about the nut", "I can't get at the bearing" and "I'll check it tomorrow"."""
    return any(token.has("dont_know", "not_examined") for token in (head, *message.around(head, -1)))


def _is_second_hand(message: Message, head: Token) -> bool:
    opening = head.clause.tokens[0].index
    if head.sentence.has("rumour") or (opening and message.tokens[opening - 1].has("hearsay")):  # 师傅说，丝杠弯了
        return True
    return head.clause.has("another_machine") and not head.clause.has("than", "swap", "all_well")


def _is_marked_unreal(message: Message, head: Token) -> bool:
    """Return whether a word such as "if", "want" or "maybe" governs the phrase."""
    markers = {"hearsay"} if head.clause.has("why") else {"suppose", "want", "hearsay"}  # "why would it jerk?"
    if head.has("lags"):  # in 要摇半圈才动, "has to" is no wish
        markers.discard("want")
    words = [token for token in message.around(head, -1) if token.has(*markers)]
    words += [token for token in head.clause.tokens if token.has("perhaps", "asks_the_norm")]
    harmless = ("no_guess", "if") if head.has(*VERDICTS) else ("no_guess",)  # 慢速的话就不会 tells of a trial
    return not all(
        token.has(*harmless) or _is_a_chore(message, token) or _only_gives_a_figure(message, token) for token in words
    )


def _is_a_chore(message: Message, token: Token) -> bool:
    """Recognise "I have to push it along", which is no requirement."""
    return token.has("has_to") and any(word.has("writer") for word in islice(message.around(token, -1), 1))


def _only_gives_a_figure(message: Message, token: Token) -> bool:
    """Recognise "it drops maybe 2 mm", which is no guess, and "I read 0.12", which is no hearsay."""
    after = message.beside(token, 1)
    return token.has("before_a_figure") and after is not None and after.amount is not None
