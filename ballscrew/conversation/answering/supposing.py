"""What a question supposes about the case, and how its answer makes that plain."""

import math
import re
from dataclasses import replace
from functools import cache

from ballscrew.advisors.results import advice_of, slips_in
from ballscrew.advisors.selection.reasons import in_sentence
from ballscrew.base.messages import join, t
from ballscrew.base.records import knowledge
from ballscrew.case.inputs import Answers
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import sentences_of
from ballscrew.conversation.answering.givens import filled
from ballscrew.conversation.replies import flattened, labelled_answer
from ballscrew.engine.run import Run

WORDS_FILE = "questions/matching/supposing"
_FIGURE = re.compile(r"(?<![A-Za-z\d.×-])\d+(?:\.\d+)?(?![\d%×x]|\.\d)")  # not a name such as G0704, nor a share
_MOST_TERMS_OF_NO_CHANGE = 5
_ROUNDING = 0.006  # the screen shows three digits


def completed(asked: Asked) -> Asked:
    """Take a bare diameter, as in "the 16 mm one", for that size at the present lead."""
    if asked.task not in ("select", "check") or asked.screws or not (diameters := _diameters_in(asked.message)):
        return asked
    present = replace(asked, mentioned={}).run.values
    others = [each for each in diameters if each != present.get("screw_diameter")]
    mentioned = {key: value for key, value in asked.mentioned.items() if value not in diameters}
    if not others or not (lead := present.get("screw_lead")) or lead % 1:
        return replace(asked, mentioned=mentioned)
    screws = [f"{diameter:02.0f}{lead:02.0f}" for diameter in (diameters if len(others) > 1 else others)]
    return replace(asked, mentioned=mentioned | {"screw": screws[-1]}, screws=screws)


def for_its_kind(asked: Asked) -> Asked:
    """Keep what this kind of question can suppose, and give what it needs the one amount that fits.

    In a case, a figure that could mean several things is guessed at only by a question about a value.
    """
    kind = asked.kind
    may_guess = kind.names or kind.cue or asked.task is None
    ignored = asked.mentioned if kind.quotes else {*kind.settles, *(() if may_guess else asked.guessed)}
    asked = replace(asked, mentioned={key: value for key, value in asked.mentioned.items() if key not in ignored})
    is_placed = asked.task and any(isinstance(value, float) for value in asked.mentioned.values())
    needed = {} if is_placed else filled(kind.needs, asked.message, asked.answers)
    return replace(asked.supposing(needed), guessed=() if may_guess or needed else asked.guessed)


def disclosed(asked: Asked, answer: Answer) -> Answer:
    """Open an answer with the values that it supposes, so that a misread one shows.

    It loses its yes or no if one of them is odd, or if the message holds a figure that was not understood.
    """
    is_about_the_axis = "select" in asked.kind.during[:2] and (asked.kind.check or not asked.kind.source)
    if not is_about_the_axis or not (run := answer.run) or answer.needs:
        return answer
    if _misses_its_condition(asked):
        return replace(answer, text=sentences_of([t("said.no_change_found"), answer.text]), verdict=None)
    told = [*_words()["told"].split(), *_words()["told_by_value"].split()]
    supposed = {
        key: value
        for key, value in asked.mentioned.items()
        if asked.task and run.given.get(key) == value and (isinstance(value, float) or key in told)
    }
    if (answer.verdict is not None or asked.task) and (unread := _unread_figures(asked, run)):
        left_out = t("reply.unread", text=join(f"“{part}”" for part in unread))
        answer = replace(answer, text=sentences_of([answer.text, left_out]), verdict=None)
    verdict = None if slips_in(supposed) or asked.guessed else answer.verdict
    return replace(answer, text=opened_with(supposed, answer.text) if supposed else answer.text, verdict=verdict)


def new_warning(asked: Asked) -> str:
    """Return the first warning that only the supposed case gets, such as that an upright axis can fall."""
    if not asked.task or "screw" in asked.mentioned:
        return ""
    before = {advice.rule for advice in advice_of(replace(asked, mentioned={}).run)}
    news = (each for each in advice_of(asked.run) if each.level == "warning" and each.rule not in before)
    return next((each.text for each in news), "")


def is_shown_as(value: object, number: float) -> bool:
    return isinstance(value, float | int) and value is not True and math.isclose(value, number, rel_tol=_ROUNDING)


def opened_with(supposed: Answers, text: str) -> str:
    words = {key: labelled_answer(key, value) for key, value in flattened(supposed) if value is not None}
    plain = _words()["told_by_value"].split()
    changes = join(value if key in plain else f"{in_sentence(label)} {value}" for key, (label, value) in words.items())
    return sentences_of([t("what_if.title", changes=changes), in_sentence(text)])


def _misses_its_condition(asked: Asked) -> bool:
    """Whether no value was found in a message that opens with an "if", or in a long one that asks "will it do?"."""
    if asked.task not in ("select", "check") or asked.mentioned or asked.gives_values:
        return False
    is_long = asked.kind.names and len(phrasing.terms(asked.message)) > _MOST_TERMS_OF_NO_CHANGE
    return (is_long and not asked.screws) or bool(_pattern("conditional").search(phrasing.plain(asked.message)))


def _unread_figures(asked: Asked, run: Run) -> list[str]:
    """Return the parts of the message that hold a number which was not read, and is not quoted from the result."""
    known = [*run.values.values(), *asked.mentioned.values(), *(float(s) for s in asked.screws if s.isdigit())]
    numbers = {part: map(float, _FIGURE.findall(part)) for part in asked.unread}
    return [part for part, each in numbers.items() if any(not any(is_shown_as(v, n) for v in known) for n in each)]


def _diameters_in(message: str) -> list[float]:
    if _pattern("no_diameter").search(text := phrasing.plain(message)):
        return []
    named = (float(next(filter(None, found.groups()))) for found in _pattern("diameter").finditer(text))
    return [each for each in named if each in map(float, knowledge("selection/sizes")["common_diameters"])]


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile("|".join(_words()[name]))


def _words() -> Answers:
    words: Answers = knowledge(WORDS_FILE)
    return words
