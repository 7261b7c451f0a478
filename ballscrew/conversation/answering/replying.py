"""From the words of a question to its answer, and to the questions worth offering next."""

import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from ballscrew.advisors.results import Result
from ballscrew.base.display import displaying
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.case.inputs import Answers
from ballscrew.case.labels import input_label
from ballscrew.conversation import tasks
from ballscrew.conversation.answering import labels, phrasing, screen, supposing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import answer_from_record, sentences_of
from ballscrew.conversation.answering.givens import amounts_in
from ballscrew.conversation.answering.kinds import (
    NO_QUESTIONS,
    OFFERED,
    STATEMENT,
    Kind,
    function_named,
    kinds,
    usual_questions,
)
from ballscrew.conversation.answering.matching import Match, nearest_kinds
from ballscrew.conversation.state import State
from ballscrew.language import Reading
from ballscrew.language.terms import terms_in

# The least chance at which a kind answers: a question, other words that state nothing, a statement of a known kind,
# and words that name a value.
LIKE_A_QUESTION, LIKE_A_REQUEST, LIKE_A_REMARK, LIKE_OTHER_WORDS = 0.2, 0.35, 0.5, 0.7
SURE = 0.5  # under this the reply names the question that it answers
_SURE_OF_A_VERDICT, _BEYOND_DOUBT = 0.7, 0.9
_WORTH_OFFERING = 0.02
# Added to the score of a kind whose cue is there, of one that its name or its figures give away, and of unlikely ones.
_CUED, _GIVEN_AWAY, _UNLIKELY, _RULED_OUT = 2.0, 3.5, -2.0, -8.0
_KINDS_TRIED = 4
_MOST_CLAUSES_IN_A_REMARK, _MOST_TERMS_OF_A_VALUE, _MOST_TERMS_EXPLAINED = 3, 3, 2
_WHAT_IF = "what_if"


@dataclass(frozen=True)
class Response:
    """An answer as it is given, with its yes or no turned to the words of the question."""

    asked: Asked
    match: Match | None
    answer: Answer

    @property
    def is_sure(self) -> bool:
        return self.match is None or self.match.chance >= SURE

    @property
    def yields_to_a_term(self) -> bool:
        """Whether the glossary would answer better: this has no figure to give, and is not plainly what was asked."""
        if self.match is None:
            return not self.answer.facts
        text = self.asked.text
        is_only_the_term = phrasing.form_of(text) == "open" and len(phrasing.terms(text)) <= _MOST_TERMS_OF_A_VALUE
        least = _BEYOND_DOUBT if is_only_the_term else SURE
        return self.match.chance < least or (bool(self.answer.needs) and not self.asked.mentioned)


def respond_to_questions(each: list[Asked], reading: Reading, last: Response | None) -> list[Response]:
    """Answer the questions of one message. Unless two of them stand alone, they are one question put in parts."""
    if len(each) > 1:
        clear = [asked for asked in each if _matches(replace(asked, context=""))[0].chance >= LIKE_OTHER_WORDS]
        responses = [respond_to_question(replace(asked, context=""), reading, last) for asked in clear]
        if len(found := {response.asked.kind.id: response for response in responses if response}) > 1:
            return list(found.values())
        together = replace(each[0], text=" ".join(asked.text for asked in each))
        if (match := _matches(together)[0]).kind.id in found:
            return [found[match.kind.id]]
        each = [together]
    return list(filter(None, (respond_to_question(asked, reading, last) for asked in each)))


def respond_to_question(asked: Asked, reading: Reading, last: Response | None) -> Response | None:
    """Answer a question by its kind or its label, or else from the glossary, or as a "what if"."""
    asked = supposing.completed(asked)
    if reading.terms and phrasing.asks_for_a_meaning(asked.text):
        response = respond(asked, _BEYOND_DOUBT)
        says_more = len(phrasing.terms(asked.text)) > _MOST_TERMS_OF_A_VALUE
        is_better = response and response.match and (response.answer.source or response.asked.kind.quotes or says_more)
        return response if is_better else Response(asked, None, screen.explained(reading.terms))
    supposes = bool(asked.mentioned.keys() - {"symptoms", "observations"})
    is_only_a_value = not phrasing.form_of(asked.text) and len(phrasing.terms(asked.text)) <= _MOST_TERMS_OF_A_VALUE
    response = respond(asked, LIKE_A_QUESTION)
    if reading.terms and (not response or response.yields_to_a_term):
        return Response(asked, None, screen.explained(reading.terms))
    if (
        supposes
        and reading.what_if
        and asked.task
        and response
        and not response.is_sure
        and not response.answer.figures
    ):
        response = None  # a doubtful answer that ignores the value serves less than the result with it
    if supposes and (not response or response.asked.kind.names or (is_only_a_value and not response.is_sure)):
        if last and last.match and (is_only_a_value or (asked.task is None and not response)):
            again = replace(asked, text=last.asked.text, mentioned=last.asked.mentioned | asked.mentioned)
            return respond_as(again, last.match)  # "and at 3 m/min?" repeats the last question
        if not response and asked.task and (reading.what_if or reading.screws or re.search(r"\d", asked.text)):
            return respond_as(asked, Match(kinds()[_WHAT_IF], SURE, None))
    if not response and reading.task == "maintain" and asked.task in ("select", "check") and "screw" in asked.axis:
        plan = tasks.advise("maintain", asked.axis, asked.settings)
        return Response(asked, None, Answer(tasks.document_of("maintain", plan).headline.text))
    if not response and asked.task is None and not reading.answers and not reading.screws and reading.task is None:
        named = terms_in(phrasing.plain(asked.message or asked.text))
        return Response(asked, None, screen.explained(named)) if 0 < len(named) <= _MOST_TERMS_EXPLAINED else None
    return response


def respond_again(earlier: Response, case: Answers, shown: Result | None) -> Response | None:
    """Answer a question once more, now that the case holds what was asked back for."""
    assert earlier.match
    mentioned = {k: v for k, v in earlier.asked.mentioned.items() if case.get(k) == earlier.asked.case.get(k)}
    if isinstance(screw := earlier.asked.mentioned.get("screw"), dict) and isinstance(case.get("screw"), dict):
        mentioned["screw"] = screw
    asked = replace(earlier.asked, case=case, mentioned=mentioned, shown=shown, worked_out={})
    return respond_as(asked, earlier.match) if State(earlier.asked.case).task in (None, asked.task) else None


def remarks_in(asked: Asked, read: Callable[[str], Reading]) -> tuple[list[Response], str]:
    """Answer each clause that is a statement of a known kind. Return the answers, and the rest of the text.

    A long message is left to the reader, and so is a clause in which it finds other facts than the kind would change.
    """
    remarks, rest = [], []
    clauses = phrasing.clauses(asked.text)
    if len(phrasing.terms(asked.text)) <= _MOST_TERMS_OF_A_VALUE and clauses:  # "next, the Z axis"
        clauses = [asked.text]
    for clause in clauses if len(clauses) <= _MOST_CLAUSES_IN_A_REMARK else ():
        response = _remark(replace(asked, text=clause, context=""))
        if response and response.answer.changes and not response.answer.action:
            changed = {key.partition(".")[0] for key in response.answer.changes}
            is_misread = len(phrasing.terms(clause)) < 2 or read(clause).answers.keys() - changed
            response = None if is_misread else response
        if response:
            remarks.append(response)
        else:
            rest.append(clause)
    return remarks, ", ".join(rest) + "." * bool(rest)


def likeliest(asked: Asked) -> Match:
    return _matches(asked)[0]


def is_well_known(text: str, task: str | None) -> bool:
    return nearest_kinds(text, task)[0].chance >= LIKE_OTHER_WORDS


def respond(asked: Asked, least: float) -> Response | None:
    """Answer as the likeliest kind that has an answer, or by a fact's label. `asked.kind` is not yet set."""
    by_label = None
    with suppress(InputError):  # a kind reports it
        by_label = labels.answer_by_label(asked)
    matches, remaining = _matches(asked), 1.0
    for match in matches[: 1 if by_label else _KINDS_TRIED]:
        if match.kind.id in NO_QUESTIONS or match.chance < least * remaining:
            break
        # What a kind that declines had taken goes to the others, but does not make one of them sure.
        response = respond_as(asked, match._replace(chance=max(match.chance, min(match.chance / remaining, SURE))))
        if not response and match.kind.otherwise and match.chance >= SURE:  # under SURE, so that it names the question
            response = respond_as(asked, Match(kinds()[match.kind.otherwise], LIKE_A_REQUEST, None))
        if response and not response.answer.action and phrasing.has_question_words(asked.text):
            response = replace(response, answer=replace(response.answer, changes={}))
        if response and (not by_label or _says_more(response, by_label.facts[0])):
            return response
        remaining = max(remaining - match.chance, LIKE_A_QUESTION)
    first, by_label = matches[0], by_label or labels.unknown_fact(asked)
    if not by_label and first.chance >= _BEYOND_DOUBT and (first.kind.figure or first.kind.check):
        return Response(replace(asked, kind=first.kind), first, Answer(t("said.cannot_tell")))
    return Response(asked, None, _with_yes_or_no(by_label, asked.text)) if by_label else None


def respond_as(asked: Asked, match: Match) -> Response | None:
    """Answer a question as one kind."""
    kind = match.kind
    asked = supposing.for_its_kind(replace(asked, kind=kind))
    handler = kind.handler or (kind.limit and "limits.most")
    try:
        with displaying(units="inch" if phrasing.asks_in_inches(asked.text) else None):
            answer: Answer | None = (function_named(handler) if handler else answer_from_record)(asked)
    except InputError as error:  # what the question supposes is refused, such as a size that nobody makes
        answer = Answer(error.reason[:1].upper() + error.reason[1:])
    if answer is None:
        return None
    is_clear = answer.verdict is not None and match.chance >= _SURE_OF_A_VERDICT and match.opposite is not None
    verdict = answer.verdict != match.opposite if is_clear and not _asks_something_else(asked) else None
    answer = supposing.disclosed(asked, replace(answer, verdict=verdict, changes=answer.changes if kind.states else {}))
    if answer.needs and not answer.text:
        answer = replace(answer, text=t("said.needs", labels=[input_label(key) for key in answer.needs]))
    return Response(asked, match, _with_yes_or_no(answer, asked.text))


def nearest_questions(text: str, task: str | None) -> list[str]:
    """Return the three questions that are most like a text, made up with those that are usually asked."""
    near = [match.kind for match in nearest_kinds(text, task) if match.chance > _WORTH_OFFERING]
    titles = [kind.title for kind in near if kind.can_be_offered(task)]
    return list(dict.fromkeys([*titles, *usual_questions(task)]))[:OFFERED]


def _remark(asked: Asked) -> Response | None:
    if not any(match.kind.states for match in nearest_kinds(asked.text, asked.task)[:_KINDS_TRIED]):
        return None  # which spares the cues
    match = likeliest(asked)
    leads_up_to_a_question = bool(phrasing.split(asked.message).questions)
    least = _BEYOND_DOUBT if leads_up_to_a_question else LIKE_A_REMARK
    return respond_as(asked, match) if match.kind.states and match.chance >= least else None


def _asks_something_else(asked: Asked) -> bool:
    """Whether the part that asks is by itself of another kind, so that only its surroundings led to this one."""
    question, _ = phrasing.asking_part(asked.text)
    alone = {match.kind.id: match.chance for match in nearest_kinds(question, asked.task)}
    is_vague = len(phrasing.terms(question)) <= _MOST_TERMS_OF_A_VALUE
    return not is_vague and question != asked.message and alone.get(asked.kind.id, 0) < _WORTH_OFFERING


def _says_more(response: Response, fact: str) -> bool:
    """Whether a kind's answer serves better than the bare fact or check whose label the question holds."""
    kind, asked = response.asked.kind, response.asked
    if fact in response.answer.facts or phrasing.plain(asked.text) == phrasing.plain(kind.title):
        return True
    if response.is_sure and isinstance(asked.values.get(fact), str) and not kind.quotes:  # a mere name
        return True
    is_plainly_meant = response.match is not None and response.match.chance >= _BEYOND_DOUBT
    is_no_mere_figure = bool(kind.handler or kind.limit or kind.check) and not kind.quotes
    return is_plainly_meant and (is_no_mere_figure or fact in asked.run.assumed())


def _matches(asked: Asked) -> list[Match]:
    return nearest_kinds(asked.text, asked.task, asked.context, partial(_bonus, asked))


def _bonus(asked: Asked, kind: Kind) -> float:
    """What the case and the figures in a question add to its words."""
    is_exercise = bool(kind.work) and not kind.applies_during(asked.task)
    if is_exercise and not any(amounts_in(asked.message).values()):
        return _RULED_OUT
    if kind.id == _WHAT_IF and (asked.task is None or not asked.mentioned):
        return _RULED_OUT
    if kind.names and not (asked.mentioned or asked.task):
        return _UNLIKELY
    is_no_request = kind is STATEMENT and (asked.task or "symptoms" not in asked.mentioned)
    if (kind.states or is_no_request) and (phrasing.has_question_words(asked.text) or "?" in asked.text):
        return 2 * _UNLIKELY
    if kind.cue and function_named(kind.cue)(replace(asked, kind=kind)):
        return _GIVEN_AWAY if kind.work else _CUED
    is_named = f"={kind.named_by}" in phrasing.terms(asked.text) and phrasing.is_closed(asked.text)
    return _GIVEN_AWAY if is_named and kind.applies_during(asked.task) else 0.0


def _with_yes_or_no(answer: Answer, question: str) -> Answer:
    if answer.verdict is None:
        return answer
    verb = phrasing.echoed_verb(question)
    word = t(f"said.{'yes' if answer.verdict else 'no'}{f'.{verb}' if verb else ''}")
    return replace(answer, text=sentences_of([word, answer.text]))
