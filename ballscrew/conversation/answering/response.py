"""Answers a question as one kind, and opens with a yes or a no where that is clear."""

from dataclasses import dataclass, replace

from ballscrew.base.display import displaying
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.case.labels import input_label
from ballscrew.conversation.answering import phrasing, supposing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import answer_from_record, sentences_of
from ballscrew.conversation.answering.kinds import (
    function_named,
)
from ballscrew.conversation.answering.matching import Match, nearest_kinds

SURE = 0.5  # the chance under which the reply names the question that it answers
BEYOND_DOUBT, WORTH_OFFERING = 0.9, 0.02
FEW_TERMS = 3  # as in a bare value, or a question too vague to tell its subject
_SURE_OF_A_VERDICT = 0.7


@dataclass(frozen=True)
class Response:
    """An answer as it is given, with its yes or no turned to the words of the question."""

    asked: Asked
    match: Match | None
    answer: Answer

    @property
    def is_sure(self) -> bool:
        return self.match is None or self.match.chance >= SURE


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
    return Response(asked, match, with_yes_or_no(answer, asked.text))


def with_yes_or_no(answer: Answer, question: str) -> Answer:
    if answer.verdict is None:
        return answer
    verb = phrasing.echoed_verb(question)
    word = t(f"said.{'yes' if answer.verdict else 'no'}{f'.{verb}' if verb else ''}")
    return replace(answer, text=sentences_of([word, answer.text]))


def _asks_something_else(asked: Asked) -> bool:
    """Whether the part that asks is by itself of another kind, so that only its surroundings led to this one."""
    question, _ = phrasing.asking_part(asked.text)
    alone = {match.kind.id: match.chance for match in nearest_kinds(question, asked.task)}
    is_vague = len(phrasing.terms(question)) <= FEW_TERMS
    return not is_vague and question != asked.message and alone.get(asked.kind.id, 0) < WORTH_OFFERING
