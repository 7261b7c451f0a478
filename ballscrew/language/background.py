"""Recognises a fault that is named but is not the complaint: it is past, general talk or part of a design."""

from itertools import dropwhile

from ballscrew.language.tokens import Message, Token

_OPENING_QUOTES = (' "', "“", "「", " '")
# Tags which show that the axis exists, and weaker ones which show that someone has watched it run.
_REAL_AXIS = ("own", "axis_name", "now", "why", "is_it_normal", "help", "problem", "after", "still", "gauged")
_EXPERIENCE = ("when", "fast", "sense", "past", "mended", "checked", "from_new", "only", "as_bad")


def is_background(message: Message, head: Token) -> bool:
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


def is_general_talk(message: Message, head: Token) -> bool:
    """Return whether a fault is told of screws at large, or is only a feature of an axis that is being designed."""
    whole = message.whole
    if head.clause.has("tolerated") or (head.sentence.has("surroundings") and not head.sentence.has("problem", "why")):
        return True
    if _is_a_requirement(message, head):
        return True
    if head.sentence.has("in_principle") and not whole.has("axis_name", "now", "after", "when", "gauged"):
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
    """Recognise "the drift must stay under 0.01" and "no more than 0.03 backlash"."""
    if head.clause.has("sets_a_limit") and len(message.having("amount")) == 1:
        return not message.whole.has("measured", "now", "but", "still")
    following = message.beside(head, 1)
    return following is not None and following.has("want") and head.clause.has("limit") and head.clause.has("amount")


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
