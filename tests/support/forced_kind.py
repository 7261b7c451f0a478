"""Answers a message as a given kind of question, so that a test of the answer does not depend on the matching."""

from ballscrew.case.parsing import parse_answers
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Asked
from ballscrew.conversation.answering.kinds import kinds
from ballscrew.conversation.answering.matching import Match
from ballscrew.conversation.answering.response import respond_as
from ballscrew.settings import Settings


def answer_as(kind, case, message):
    question = [message, *phrasing.split(message).questions][-1]
    asked = Asked(question, kinds()[kind], parse_answers(case), Settings(), message=message)
    return respond_as(asked, Match(kinds()[kind], 1.0, False)).answer


def said(answer):
    """The text of an answer with the list under it."""
    return " ".join([answer.text, *(item.text for block in answer.blocks for item in block.items)])
