"""Tells whether a phrase is stated as fact, denied, or only a question, a worry, a guess or hearsay."""

from enum import Enum, auto
from itertools import dropwhile, islice, pairwise, takewhile

from ballscrew.language.tokens import Message, Token

_DENIAL_REACH = 4  # words; further off, a "not" is about something else
VERDICTS = frozenset({"all_well", "as_bad"})
_OPENING_QUOTES = (' "', "“", "「", " '")
# Tags which show that the axis exists, and weaker ones which show that someone has watched it run.
_REAL_AXIS = ("own", "axis_name", "now", "why", "is_it_normal", "help", "problem", "after", "still", "gauged")
_EXPERIENCE = ("when", "fast", "sense", "past", "mended", "checked", "gauge", "from_new", "only", "as_bad")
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


def mark_verdicts(message: Message) -> None:
    """Tag the word that says the fault is absent (`all_well`) or is there just the same (`as_bad`)."""
    for token in message.having("fault", "fine", "quiet", "smooth", "gone", "behaves", "does_it", "not"):
        if token.has("not"):  # "at low speed it doesn't", 慢速不会
            is_well = token.has("fine") or not any(word.weight for word in message.around(token, 1))
        elif token.index and message.tokens[token.index - 1].has("ample"):  # "a good 0.1 mm"
            is_well = False
        else:
            is_a_fault = token.has("fault", "does_it") and not token.has("behaves")
            is_well = stance(message, token, token, token) is (Stance.DENIED if is_a_fault else Stance.ASSERTED)
        if is_well:
            message.tag(token, "all_well")
    for token in message.having("no_change", "still", "also", "same"):
        if not token.clause.has("all_well") and (
            token.has("no_change") or token.clause.has("fault", "lost", "does_it")
        ):
            message.tag(token, "as_bad")


def _is_background(message: Message, head: Token) -> bool:
    """Return whether the message asks for something else, so that a fault is only a worry, a term or the old story."""
    whole = message.whole
    if whole.has("why", "is_it_normal"):
        return False
    if whole.has("define", "lookup", "builder") and message.text.endswith(_OPENING_QUOTES, 0, head.start):
        return True
    is_not_now = any(token.has("past", "formerly", "will", "replaced_thing") for token in message.around(head, -1))
    is_named = head.clause.has("own", "axis_name") and not head.clause.has("old", "other_drive", "problem")
    is_present = head.sentence.has("now", "after", "still", "when", "witnessed") or is_named
    if is_present and not is_not_now and not whole.has("select_word"):
        return False
    figures = sum(whole.has(tag) for tag in ("in_mass", "in_force", "in_speed", "stroke"))
    is_sizing = whole.has("select_word", "replacing") or (whole.has("ball_word") and whole.has("other_drive"))
    is_checking = any(clause.has("suffices", "how_long") and clause.has("question_mark") for clause in message.clauses)
    if whole.has("unbuilt") or (figures > 1 and is_sizing) or (figures > 2 and is_checking):
        return not whole.has("diagnose_word")
    return is_not_now and (is_sizing or is_checking or whole.has("upkeep", "how_often"))


def _is_general_talk(message: Message, head: Token) -> bool:
    """Return whether a fault is told of screws at large, or is only a feature of an axis that is being designed."""
    whole = message.whole
    if head.clause.has("tolerated") or (head.sentence.has("surroundings") and not head.sentence.has("problem", "why")):
        return True
    if _is_a_requirement(message, head):
        return True
    if whole.has(*_REAL_AXIS) or head.clause.has("exasperated"):
        return False
    if head.sentence.has("as_a_rule") or any(token.has("to_cure", "so_as_to") for token in message.around(head, -1)):
        return True
    beside_stroke = (message.beside(token, step) for token in message.having("stroke") for step in (-1, 1))
    figures = any(token and token.amount for token in beside_stroke) + whole.has("in_mass") + whole.has("in_force")
    is_on_paper = figures > 1 or whole.has("on_paper")
    if whole.has("load_factor") or (is_on_paper and not whole.has(*_EXPERIENCE)):
        return True
    is_design = figures > 0 or whole.has("designing", "select_word", "choose")
    if head.clause.has("is_apt_to") and (is_design or whole.has("want")):
        return True
    return is_design and not head.sentence.has("part", "dimension", "axis_word", "surface", *_EXPERIENCE)


def _is_a_requirement(message: Message, head: Token) -> bool:
    """Recognise "the drift must stay under 0.01"."""
    following = message.beside(head, 1)
    return following is not None and following.has("want") and head.clause.has("limit") and head.clause.has("amount")


def is_supposed(message: Message, head: Token) -> bool:
    """Return whether the words are a condition, a wish, a guess, hearsay, general talk or a question."""
    if head.has("fault", "power_off", "warm_up") and (_is_background(message, head) or _is_general_talk(message, head)):
        return True
    if head.has("any_speed", "any_cut", "hot_or_cold") and not is_in_question(message, head):  # "whether fast or slow"
        return False
    if any(token.has("witnessed") for token in islice(message.around(head, 1), 2)):  # "the noise I'm hearing"
        return False
    return _is_second_hand(message, head) or _is_marked_unreal(message, head) or _is_only_asked(message, head)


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


def _is_only_asked(message: Message, head: Token) -> bool:
    if head.clause.has("question_mark") and len(head.sentence.tokens) == 1 < len(message.tokens):
        return True  # "Whip?"
    is_relative = head.clause.has("which_one") and not head.sentence.has("question_mark")  # ", which is too stiff"
    is_weighed = head.clause.has("compare", "which_one", "suffices", "how_long") and not is_relative
    if is_weighed and is_in_question(message, head):
        return not head.sentence.has("why", "is_it_normal", "help")  # "which is noisier?", "OK for whip?"
    if message.whole.has("mine_does"):  # "should a servo tremble? Mine does"
        return False
    if _asks_in_general(message, head):
        return True
    return _is_yes_or_no_question(message, head) and not head.sentence.has("why", "is_it_normal")


def _is_a_chore(message: Message, token: Token) -> bool:
    """Recognise "I have to push it along", which is no requirement."""
    return token.has("has_to") and any(word.has("writer") for word in islice(message.around(token, -1), 1))


def _asks_in_general(message: Message, head: Token) -> bool:
    """Return whether a fault is named in a question that is about no axis of the writer's: "how loud is a screw?"."""
    is_asked = head.clause.has("question_mark") and head.clause.has("which", "define", "how_word")
    return is_asked and not message.whole.has("own", "axis_name", "amount", "why", "is_it_normal", "help", "how_to")


def _only_gives_a_figure(message: Message, token: Token) -> bool:
    """Recognise "it drops maybe 2 mm", which is no guess, and "I read 0.12", which is no hearsay."""
    after = message.beside(token, 1)
    return token.has("before_a_figure") and after is not None and after.amount is not None


def is_over(message: Message, head: Token) -> bool:
    """Return whether a fault is told as past and gone: "it squeaked at first, and grease cured that"."""
    before = list(message.around(head, -1))
    is_dated = head.clause.has("formerly")
    if message.whole.has("all_sorted") and not message.whole.has("came_back", "still", "but"):
        return True
    if (following := message.beside(head, 1)) and following.has("explained"):  # "the squeak turned out to be the cover"
        return True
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
    # "It seems to come from the nut" and "it feels like sand" tell what was sensed.
    is_sensed = head.clause.has("impression") or (head.clause.has("feels") and head.has("rough", "gravel"))
    is_unsure = head.clause.has("hedge", "simile") and not is_sensed
    return is_asked or is_unsure or is_supposed(message, head)


def is_in_question(message: Message, token: Token) -> bool:
    """Return whether a word stands in a question. One that opens with "will" or "what" runs to the sentence's end."""
    if token.clause.has("question_mark", "whether", "which_one", "what_then") or _opener(token).has("why"):
        return True
    earlier = {word.clause: word for word in (token, *message.around(token, -1, token.sentence))}
    return any(
        _opens_yes_or_no_question(message, word) or _opener(word).has(*_QUESTION_WORDS) for word in earlier.values()
    )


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
