"""Decides which kind answers a question, from its words, its figures and the case, and what to offer if none does."""

from contextlib import suppress
from dataclasses import replace
from functools import partial

from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.conversation.answering import labels, phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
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
from ballscrew.conversation.answering.response import (
    BEYOND_DOUBT,
    SURE,
    WORTH_OFFERING,
    Response,
    respond_as,
    with_yes_or_no,
)

# The least chance at which a kind answers: a question, other words that state nothing, and words that name a value.
LIKE_A_QUESTION, LIKE_A_REQUEST, LIKE_OTHER_WORDS = 0.2, 0.35, 0.7
WHAT_IF = "what_if"
# Added to the score of a kind whose cue is there, of one that its name or its figures give away, and of unlikely ones.
_CUED, _GIVEN_AWAY, _UNLIKELY, _RULED_OUT = 2.0, 3.5, -2.0, -8.0
KINDS_TRIED = 4


def respond(asked: Asked, least: float) -> Response | None:
    """Answer as the likeliest kind that has an answer, or by a fact's label. `asked.kind` is not yet set."""
    by_label = None
    with suppress(InputError):  # a kind reports it
        by_label = labels.answer_by_label(asked)
    matches, remaining = _matches(asked), 1.0
    for match in matches[: 1 if by_label else KINDS_TRIED]:
        if match.kind.id in NO_QUESTIONS or match.chance < least * remaining:
            break
        # What a kind that declines had taken goes to the others, but does not make one of them sure.
        response = respond_as(asked, match._replace(chance=max(match.chance, min(match.chance / remaining, SURE))))
        if not response and match.kind.otherwise and match.chance >= SURE:  # under SURE, so that it names the question
            response = respond_as(asked, Match(kinds()[match.kind.otherwise], LIKE_A_REQUEST, None))
        if response and response.answer.action and not response.is_sure:
            break  # no file is written on a guess
        if response and not response.answer.action and phrasing.has_question_words(asked.text):
            response = replace(response, answer=replace(response.answer, changes={}))
        if response and (not by_label or _says_more(response, by_label.facts[0])):
            return response
        remaining = max(remaining - match.chance, LIKE_A_QUESTION)
    first, by_label = matches[0], by_label or labels.unknown_fact(asked)
    if not by_label and first.chance >= BEYOND_DOUBT and (first.kind.figure or first.kind.check):
        return Response(replace(asked, kind=first.kind), first, Answer(t("said.cannot_tell")))
    return Response(asked, None, with_yes_or_no(by_label, asked.text)) if by_label else None


def _matches(asked: Asked) -> list[Match]:
    return nearest_kinds(asked.text, asked.task, asked.context, partial(_bonus, asked))


def likeliest(asked: Asked) -> Match:
    return _matches(asked)[0]


def is_well_known(text: str, task: str | None) -> bool:
    return nearest_kinds(text, task)[0].chance >= LIKE_OTHER_WORDS


def nearest_questions(text: str, task: str | None) -> list[str]:
    """Return the three questions that are most like a text, made up with those that are usually asked."""
    near = [match.kind for match in nearest_kinds(text, task) if match.chance > WORTH_OFFERING]
    titles = [kind.title for kind in near if kind.can_be_offered(task)]
    return list(dict.fromkeys([*titles, *usual_questions(task)]))[:OFFERED]


def _says_more(response: Response, fact: str) -> bool:
    """Whether a kind's answer serves better than the bare fact or check whose label the question holds."""
    kind, asked = response.asked.kind, response.asked
    if fact in response.answer.facts or phrasing.plain(asked.text) == phrasing.plain(kind.title):
        return True
    if response.is_sure and isinstance(asked.values.get(fact), str) and not kind.quotes:  # a mere name
        return True
    is_plainly_meant = response.match is not None and response.match.chance >= BEYOND_DOUBT
    is_no_mere_figure = bool(kind.handler or kind.limit or kind.check) and not kind.quotes
    return is_plainly_meant and (is_no_mere_figure or fact in asked.run.assumed())


def _bonus(asked: Asked, kind: Kind) -> float:
    """What the case and the figures in a question add to its words."""
    is_exercise = bool(kind.work) and not kind.applies_during(asked.task)
    if is_exercise and not any(amounts_in(asked.message).values()):
        return _RULED_OUT
    if kind.id == WHAT_IF and (asked.task is None or not asked.mentioned):
        return _RULED_OUT
    if kind.names and not (asked.mentioned or asked.task):
        return _UNLIKELY
    is_no_request = kind is STATEMENT and (asked.task or "symptoms" not in asked.mentioned)
    if (kind.states or is_no_request) and (phrasing.has_question_words(asked.text) or "?" in asked.text):
        return 2 * _UNLIKELY
    if kind.cue and not phrasing.asks_for_a_meaning(asked.text) and function_named(kind.cue)(replace(asked, kind=kind)):
        return _GIVEN_AWAY * (1 + is_exercise) if kind.work else _CUED
    is_named = f"={kind.named_by}" in phrasing.terms(asked.text) and phrasing.is_closed(asked.text)
    return _GIVEN_AWAY if is_named and kind.applies_during(asked.task) else 0.0
