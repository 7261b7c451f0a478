"""From the questions and the remarks of a message to their answers."""

import re
from collections.abc import Callable
from dataclasses import replace

from ballscrew.advisors.results import Result
from ballscrew.case.inputs import Answers
from ballscrew.conversation import tasks
from ballscrew.conversation.answering import phrasing, screen, supposing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.deciding import (
    KINDS_TRIED,
    LIKE_A_QUESTION,
    LIKE_OTHER_WORDS,
    WHAT_IF,
    likeliest,
    respond,
)
from ballscrew.conversation.answering.kinds import (
    kinds,
)
from ballscrew.conversation.answering.matching import Match, nearest_kinds
from ballscrew.conversation.answering.response import (
    BEYOND_DOUBT,
    FEW_TERMS,
    SURE,
    Response,
    respond_as,
)
from ballscrew.conversation.state import State
from ballscrew.language import Reading
from ballscrew.language.terms import terms_in

_MOST_CLAUSES_IN_A_REMARK, _MOST_TERMS_EXPLAINED, _MOST_TERMS_OF_A_VALUE = 3, 2, 5


def respond_to_questions(each: list[Asked], reading: Reading, last: Response | None) -> list[Response]:
    """Answer the questions of one message. Unless two of them stand alone, they are one question put in parts."""
    if len(each) > 1:
        clear = [asked for asked in each if likeliest(replace(asked, context="")).chance >= LIKE_OTHER_WORDS]
        responses = [respond_to_question(replace(asked, context=""), reading, last) for asked in clear]
        if len(found := {response.asked.kind.id: response for response in responses if response}) > 1:
            return list(found.values())
        together = replace(each[0], text=" ".join(asked.text for asked in each))
        if (match := likeliest(together)).kind.id in found:
            return [found[match.kind.id]]
        each = [together]
    return list(filter(None, (respond_to_question(asked, reading, last) for asked in each)))


def respond_to_question(asked: Asked, reading: Reading, last: Response | None) -> Response | None:
    """Answer a question by its kind or its label, or else from the glossary, or as a "what if"."""
    asked = supposing.completed(asked)
    is_a_definition = bool(reading.terms) and phrasing.asks_for_a_meaning(asked.text)
    response = respond(asked, BEYOND_DOUBT if is_a_definition else LIKE_A_QUESTION)
    if reading.terms and not (response and _beats_the_glossary(response, is_a_definition=is_a_definition)):
        return Response(asked, None, screen.explained(reading.terms))
    if asked.mentioned.keys() - {"symptoms", "observations"}:
        response = _about_a_value(asked, reading, response, last)
    return response or _last_resort(asked, reading)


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
    if len(phrasing.terms(asked.text)) <= FEW_TERMS and clauses:  # "next, the Z axis"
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


def _beats_the_glossary(response: Response, *, is_a_definition: bool) -> bool:
    """Whether an answer has a figure or know-how to give, and is plainly what was asked."""
    asked, match, answer = response.asked, response.match, response.answer
    is_short = len(phrasing.terms(asked.text)) <= FEW_TERMS
    if match is None:
        return bool(answer.facts) and not is_a_definition
    if is_a_definition:
        return not asked.kind.cue and (bool(answer.source) or asked.kind.quotes or not is_short)
    least = BEYOND_DOUBT if is_short and phrasing.form_of(asked.text) == "open" else SURE
    return match.chance >= least and (bool(asked.mentioned) or not answer.needs)


def _about_a_value(asked: Asked, reading: Reading, response: Response | None, last: Response | None) -> Response | None:
    """A question that gives little but a value repeats the last one with it, or else asks for the result with it."""
    if response and not response.is_sure and reading.what_if and asked.task and not response.answer.figures:
        response = None  # a doubtful answer that ignores the value
    is_only_a_value = not phrasing.form_of(asked.text) and len(phrasing.terms(asked.text)) <= _MOST_TERMS_OF_A_VALUE
    says_no_more = not response or response.asked.kind.names or not (response.is_sure and response.answer.figures)
    if last and last.match and ((is_only_a_value and says_no_more) or (asked.task is None and not response)):
        again = replace(asked, text=last.asked.text, mentioned=last.asked.mentioned | asked.mentioned)
        return respond_as(again, last.match)  # "and at 3 m/min?"
    if not response and asked.task and (reading.what_if or reading.screws or re.search(r"\d", asked.text)):
        return respond_as(asked, Match(kinds()[WHAT_IF], SURE, None))
    return response


def _last_resort(asked: Asked, reading: Reading) -> Response | None:
    """Give the plan's headline to a question about upkeep, and to a general one the terms that it names."""
    if reading.task == "maintain" and asked.task in ("select", "check") and "screw" in asked.axis:
        plan = tasks.advise("maintain", asked.axis, asked.settings)
        return Response(asked, None, Answer(tasks.document_of("maintain", plan).headline.text))
    is_general = not (asked.task or reading.task or reading.answers or reading.screws)
    named = terms_in(phrasing.plain(asked.message or asked.text)) if is_general else []
    return Response(asked, None, screen.explained(named)) if 0 < len(named) <= _MOST_TERMS_EXPLAINED else None


def _remark(asked: Asked) -> Response | None:
    if not any(match.kind.states for match in nearest_kinds(asked.text, asked.task)[:KINDS_TRIED]):
        return None  # which spares the cues
    match = likeliest(asked)
    leads_up_to_a_question = bool(phrasing.split(asked.message).questions)
    least = BEYOND_DOUBT if leads_up_to_a_question else SURE
    return respond_as(asked, match) if match.kind.states and match.chance >= least else None
