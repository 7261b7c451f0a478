"""What a question during a diagnosis is about: the result so far, and the part, cause or test that it names."""

from functools import cache

from ballscrew.advisors.diagnosis.advisor import search_of
from ballscrew.advisors.diagnosis.instructions import instructions_for
from ballscrew.advisors.diagnosis.knowledge import shop_tests
from ballscrew.advisors.diagnosis.mentions import Part, parts_named, tips_for
from ballscrew.advisors.diagnosis.result import Cause, Diagnosis, Instructions
from ballscrew.advisors.diagnosis.search import Attempt
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.base.model import Model
from ballscrew.base.records import knowledge
from ballscrew.conversation.answering.answer import Asked
from ballscrew.conversation.answering.from_record import sentences_of
from ballscrew.output.document import Block, Bullets, Item


class ReplyFigures(Model):
    """`knowledge/diagnosis/replies.yaml`, which explains the fields."""

    preloaded_backlash_mm: float
    unloaded_backlash_mm: tuple[float, float]
    last_likely_place: int
    least_quoted_points: dict[str, float]
    takes_a_part: tuple[str, ...]


@cache
def reply_figures() -> ReplyFigures:
    return ReplyFigures.model_validate(knowledge("diagnosis/replies"))


def diagnosis_of(asked: Asked) -> Diagnosis | None:
    try:
        return asked.result if isinstance(asked.result, Diagnosis) else None
    except InputError:  # no symptom is known yet
        return None


def whole_message(asked: Asked) -> str:
    return asked.message or asked.text


def parts_meant(asked: Asked) -> list[Part]:
    """In "I suspect the nut. Am I right?" the part stands outside the question."""
    named, around = parts_named(asked.text), parts_named(asked.message)
    return named if named and (not named[0].vague or not around) else around


def likeliest_in(part: Part, result: Diagnosis) -> Cause:
    """Return the likeliest cause that lies in a part, passing over any whose repair has not helped."""
    inside = [cause for cause in result.causes if cause.id in part.suspects]
    return next((cause for cause in inside if result.repairs.get(cause.id) is not False), inside[0])


def open_test(result: Diagnosis) -> str:
    test = result.next_question
    return (test.repeats or test.id) if test else ""


def instructions(name: str, asked: Asked) -> Instructions:
    return instructions_for(Attempt(name, shop_tests()[name]), search_of(asked.case, asked.settings))


def test_meant(asked: Asked) -> Instructions | None:
    """Return the test of the part that the question names, or else the open one."""
    if (result := diagnosis_of(asked)) is None:
        return None
    parts = parts_meant(asked)
    named = [part.test_for(whole_message(asked), result.symptoms) for part in parts]
    if not named or open_test(result) in named or (parts[0].vague and result.next_question):
        return result.next_question
    return instructions(named[0], asked)


def tips(answer: str, asked: Asked, about: str = "", *, asked_for: bool = True) -> list[str]:
    """Return the tips that the question asks for, or else those that are always given."""
    found = tips_for(answer, whole_message(asked), about)
    return [t(f"fault_reply.tip.{name}") for name, is_asked_for in found.items() if is_asked_for == asked_for]


def notes_on(test: Instructions, *more: str) -> list[Block]:
    """Return what goes under a test's method: safety first, and what counts as a yes last."""
    safety = t("diagnosis.safety", text=sentences_of(test.safety)) if test.safety else ""
    abnormal = t("diagnosis.abnormal", text=test.abnormal) if test.abnormal else ""
    lines = [Item(line) for line in (safety, *more, abnormal) if line]
    return [Bullets(lines)] if lines else []


def joined(*sentences: str) -> str:
    return sentences_of(sentences)
