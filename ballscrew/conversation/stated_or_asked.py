"""Parts a message into what it states, which is saved, and what it asks and supposes, which is not."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING

from ballscrew.case.inputs import Answers, find_input
from ballscrew.case.questions import Question

if TYPE_CHECKING:
    from ballscrew.language import Reading

# The keys of a thing that someone may have on the shelf. To ask whether it would do is not to choose it.
_THINGS = ("screw", "makers", "motor_", "supply_voltage", "product", "lubrication", "grease_grade", "support_unit")
_FINDINGS = {"symptoms", "observations", "repairs"}
_MOST_TERMS_IN_AN_UNSURE_REPLY = 2
_HARDLY_A_STATEMENT, _PLAINLY_A_STATEMENT, _LIKE_A_QUESTION = 0.08, 0.6, 0.3  # chances
_TIMES_LIKELIER = 3  # than a statement, for a line without the words of a question to be one
_SHORT_MESSAGE = 80  # characters; all of it is about its question


@dataclass(frozen=True)
class PartedMessage:
    text: str
    whole: "Reading"
    stated: "Reading"
    stated_text: str
    questions: list[str]
    mentioned: Answers  # what the questions name

    @property
    def guessed(self) -> set[str]:
        """The keys of `mentioned` that only a doubt gives."""
        return self.mentioned.keys() - self.whole.answers.keys() - {"screw"}

    @property
    def states_a_figure(self) -> bool:
        """Whether the words beside the questions hold a value, even if it is not one to save."""
        from ballscrew.conversation.answering.phrasing import split

        values = (*self.stated.answers.values(), *self.mentioned.values())
        return any(map(str.isdigit, split(self.text).stated)) and any(isinstance(value, float) for value in values)

    @property
    def states_something(self) -> bool:
        return bool(self.stated.answers or self.stated.doubts)


def is_a_question(text: str) -> bool:
    """Whether a line holds a question, so that it cannot be the value that was asked for."""
    if len(text.split()) < 2 and text.isascii():  # a lone number or word, for which the reader need not load
        return False
    from ballscrew.conversation.answering.phrasing import has_question_words, split

    return any(map(has_question_words, [text, *split(text).questions]))


def reading_told(text: str, reader: Callable[..., "Reading"], question: Question | None) -> "Reading | None":
    """Read "the needle moves about 0.05" as the figure that the open test measures, if it is a likely one."""
    if not question or not (key := question.number_key) or is_a_question(text):
        return None
    if _asks_without_the_words(text, "diagnose"):
        return None
    reading, usual = reader(text, asked=key), find_input(key).usual
    value = reading.answers.get(key)
    is_likely = isinstance(value, float) and (not usual or value <= usual[1])
    return reading if is_likely and not reading.what_if else None


def read_message(text: str, reader: Callable[..., "Reading"], asked_key: str | None, task: str | None) -> PartedMessage:
    """Read a message. `asked_key` is that of the open question, whose answer may well end in a question mark."""
    from ballscrew.conversation.answering import phrasing
    from ballscrew.language import Reading

    stated_text, questions = phrasing.split(text)
    is_worded = any(map(phrasing.has_question_words, questions))
    is_unmarked = not is_worded and _asks_without_the_words(text, task)
    # Beside a question of the user's own, a stray number is no reply to ours, unless it stands alone.
    may_reply = not (is_worded or is_unmarked)
    is_lone_value = len(phrasing.terms(stated_text)) == 1
    is_long_question = bool(questions) and len(phrasing.terms(text)) > _MOST_TERMS_IN_AN_UNSURE_REPLY
    read = partial(reader, asked=asked_key if (may_reply and not is_long_question) or is_lone_value else None)
    whole = read(text)
    is_unsure_answer = asked_key in _keys(whole.answers) and not whole.what_if
    names_a_value = bool(whole.answers or whole.doubts)
    is_a_choice = len(whole.screws) > 1 and not whole.answers
    is_a_complaint = task is None and whole.task == "diagnose"
    if not questions and (whole.what_if or is_a_choice or (is_unmarked and names_a_value and not is_a_complaint)):
        stated_text, questions = "", [text]
    if not questions or (is_unsure_answer and may_reply):
        return PartedMessage(text, whole, whole, text, [], {})
    alone = read(stated_text) if stated_text else Reading()
    if task:
        alone = _worth_saving(alone, stated_text, task)
    stated = replace(alone, terms=(), what_if=False)
    mentioned = {key: value for key, value in whole.answers.items() if stated.answers.get(key) != value}
    for doubt in whole.doubts:
        if doubt not in alone.doubts and not doubt.options[0][0].startswith(("screw", "symptoms")):
            key, value = next((pair for pair in doubt.options if pair[0] == "motor_holding_torque"), doubt.options[0])
            mentioned.setdefault(key, value)
    figures = {f"{value:g}" for value in whole.answers.values() if isinstance(value, float)}
    unread = [
        size
        for size in phrasing.sizes_in(text if len(text) <= _SHORT_MESSAGE else " ".join(questions))
        if size not in figures and not whole.answers.get("symptoms") and size not in " ".join(whole.screws)
    ]
    whole = replace(whole, screws=tuple(dict.fromkeys([*whole.screws, *unread])))
    screws = [screw for screw in whole.screws if screw not in alone.screws]
    if len(screws) == 1 and _is_only_a_size(mentioned.get("screw")):  # "25x10" is the catalogue's 2510
        mentioned["screw"] = screws[0]
    elif task and len(whole.screws) > 1 and "screw" not in mentioned:  # "they have no 2010, only a 2020. Will it do?"
        mentioned["screw"] = whole.screws[-1]
    return PartedMessage(text, whole, stated, stated_text, questions, mentioned)


def names_only_things(reading: "Reading") -> bool:
    return all(key.startswith(_THINGS) for key in _named(reading))


def _asks_without_the_words(text: str, task: str | None) -> bool:
    """Whether a line that could pass for a statement is rather a question: "C5 enough", "20 mm seems like overkill"."""
    from ballscrew.conversation.answering.matching import nearest_kinds
    from ballscrew.conversation.answering.phrasing import terms

    if len(terms(text)) < 2:
        return False
    first = nearest_kinds(text, task)[0]
    kind = first.kind
    if not kind.ask or kind.states or kind.starts or (task is None and kind.names):
        return False
    return first.chance >= max(_LIKE_A_QUESTION, _TIMES_LIKELIER * _chance_of_a_statement(text, task))


def _worth_saving(stated: "Reading", text: str, task: str) -> "Reading":
    """Return what the statements beside a question may add to a case. The rest is only supposed, for its answer."""
    from ballscrew.conversation.answering import phrasing
    from ballscrew.language import Reading

    if not (stated.answers or stated.doubts or stated.task):
        return Reading()
    chance = _chance_of_a_statement(text, task)
    if stated.task not in (None, task) and chance >= _PLAINLY_A_STATEMENT and not phrasing.is_tentative(text):
        return stated
    left_out = {"axis", *(_FINDINGS if task != "diagnose" else ())}  # another axis is often named for comparison
    answers = {key: value for key, value in stated.answers.items() if key not in left_out}
    if not phrasing.says_it_is_fitted(text):  # it is only offered, to be judged
        answers = {key: value for key, value in answers.items() if not key.startswith(_THINGS)}
    is_an_idea = phrasing.is_tentative(text) and not answers.keys() & _FINDINGS
    is_half_read = any(map(str.isdigit, "".join(stated.unread))) or bool(stated.doubts)
    least = _HARDLY_A_STATEMENT if task == "diagnose" else _PLAINLY_A_STATEMENT  # a finding is too dear to lose
    if is_an_idea or is_half_read or chance < least:
        return Reading()
    return replace(stated, task=None, answers=answers, unread=())


def _chance_of_a_statement(text: str, task: str | None) -> float:
    from ballscrew.conversation.answering.kinds import STATEMENT
    from ballscrew.conversation.answering.matching import nearest_kinds

    return sum(match.chance for match in nearest_kinds(text, task) if match.kind is STATEMENT or match.kind.states)


def _named(reading: "Reading") -> list[str]:
    return [*reading.answers, *(doubt.options[0][0] for doubt in reading.doubts)]


def _keys(answers: Answers) -> list[str]:
    inner = [f"{key}.{name}" for key, value in answers.items() if isinstance(value, dict) for name in value]
    return [*answers, *inner]


def _is_only_a_size(screw: object) -> bool:
    return not isinstance(screw, dict) or screw.keys() <= {"diameter", "lead"}
