"""Tells whether a word stands in a question."""

from itertools import pairwise

from ballscrew.language.tokens import Message, Token

_QUESTION_WORDS = ("which", "define", "how_long", "how_often", "how_to", "what_if")


def is_in_question(message: Message, token: Token) -> bool:
    """Return whether a word stands in a question. One that opens with "will" or "what" runs to the sentence's end."""
    if token.clause.has("question_mark", "whether", "which_one", "what_then") or _opener(token).has("why"):
        return True
    earlier = {word.clause: word for word in (token, *message.around(token, -1, token.sentence))}
    return any(
        _opens_yes_or_no_question(message, word) or _opener(word).has(*_QUESTION_WORDS) for word in earlier.values()
    )


def is_only_asked(message: Message, head: Token) -> bool:
    if head.clause.has("question_mark") and len(head.sentence.tokens) == 1 < len(message.tokens):
        return True  # "Whip?"
    if head.clause.has("question_mark") and _opener(head).has("any_word") and not head.clause.has("why", "help"):
        return True  # "Any whip at that speed?"
    is_relative = head.clause.has("which_one") and not head.sentence.has("question_mark")  # ", which is too stiff"
    is_weighed = head.clause.has("compare", "which_one", "suffices", "how_long") and not is_relative
    if is_weighed and is_in_question(message, head):
        return not head.sentence.has("why", "is_it_normal", "help")  # "which is noisier?", "OK for whip?"
    if message.whole.has("mine_does"):  # "should a servo tremble? Mine does"
        return False
    if _asks_in_general(message, head):
        return True
    return _is_yes_or_no_question(message, head) and not head.sentence.has("why", "is_it_normal")


def _asks_in_general(message: Message, head: Token) -> bool:
    """Return whether a fault is named in a question that is about no axis of the writer's: "how loud is a screw?"."""
    whole, clause = message.whole, head.clause
    is_a_method = clause.has("procedure") or (clause.has("measured", "checked") and clause.has("how_to", "how_word"))
    if is_a_method and not clause.has("amount") and not whole.has("own", "axis_name", "help"):
        return True
    if whole.has("own", "axis_name", "amount", "is_it_normal", "help"):
        return False
    # In "what's that grinding?" or 异响是什么情况 the fault is there. Its name alone is only the subject of a question.
    is_a_subject = head.has("backlash", "play", "whip", "inaccurate") or clause.has("question_mark")
    is_asked = clause.has("which", "define", "how_word", "how_often", "which_one")
    return is_a_subject and is_asked and not whole.has("why", "how_to")


def _is_yes_or_no_question(message: Message, head: Token) -> bool:
    earlier = pairwise(head.clause.tokens[: head.index - head.clause.tokens[0].index][-24:])
    is_inverted = any(word.has("will") and following.has("subject", "own") for word, following in earlier)
    if is_inverted and head.sentence.has("question_mark"):  # "before I order: will a 2010 whip?"
        return True
    if any(token.has("going_to") for token in message.around(head, -1)) and head.sentence.has("question_mark"):
        return True
    return head.clause.has("whether") or _opens_yes_or_no_question(message, head)


def _opens_yes_or_no_question(message: Message, token: Token) -> bool:
    opener = _opener(token)
    if opener.has("will") or (opener.has("auxiliary", "modal") and token.sentence.has("question_mark")):
        return True
    following = next(message.around(opener, 1), None)  # typed without its question mark: "can I use oil"
    return opener is token.sentence.tokens[0] and opener.has("modal") and bool(following and following.has("subject"))


def _opener(token: Token) -> Token:
    return next((word for word in token.clause.tokens[:4] if not word.has("but", "and", "or")), token)
