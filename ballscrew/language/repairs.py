"""Finds the repairs that were tried, and whether each one helped."""

from ballscrew.language.findings import Findings
from ballscrew.language.hedges import is_hedged
from ballscrew.language.stance import Stance, stance
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token

_OUTCOME_REACH = 30  # words after a repair in which its outcome may be told


def find_repairs(findings: Findings) -> None:
    """Add each repair whose outcome is told. One that came before the fault began is no repair."""
    message = findings.message
    began_after_work = any(item.value for item in findings.of("observations.after_reassembly"))
    for statement in statements("repairs"):
        for tokens, head, taken in statement.matches(message):
            if taken is not Stance.ASSERTED or is_hedged(message, head):
                continue
            helped = _told_outcome(message, tokens[-1])
            if helped and any(item.token.index > head.index for item in findings.of("symptoms")):
                continue  # one fault went, and another is left
            if helped is None and not began_after_work and _was_tried_in_vain(findings, head):
                helped = False
            if helped is not None:
                findings.add(f"repairs.{statement.says}", helped, head)


def _told_outcome(message: Message, last: Token) -> bool | None:
    """Return what the next words say became of the fault. A cure that did not last is no cure."""
    following = message.tokens[last.index + 1 :][:_OUTCOME_REACH]
    if any(word.has("no_change", "still", "came_back", "remains") for word in following):
        return False
    for word in following:
        if word.has("cured"):
            taken = stance(message, word, word, word)
            return None if taken is Stance.UNCLEAR or is_hedged(message, word) else taken is Stance.ASSERTED
        if word.has("mended"):
            break  # the outcome belongs to this later repair
    return None


def _was_tried_in_vain(findings: Findings, verb: Token) -> bool:
    """Return whether the words list what was tried: "I already tightened it", or "I've cleaned it" in a complaint."""
    if verb.sentence.has("after", "since_then", "formerly"):
        return False
    is_listed = verb.sentence.has("have_done") and any(
        item.token.index < verb.index for item in findings.of("symptoms")
    )
    return verb.clause.has("already") or is_listed
