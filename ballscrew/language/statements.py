"""Finds what a message states in words: symptoms and observations."""

from collections.abc import Iterator
from functools import cache
from itertools import takewhile
from typing import NamedTuple

from ballscrew.case.inputs import UNKNOWN
from ballscrew.language.background import is_over
from ballscrew.language.findings import Context, Findings
from ballscrew.language.hedges import is_hedged, is_supposed
from ballscrew.language.patterns import Pattern
from ballscrew.language.result import Doubt
from ballscrew.language.stance import Stance, stance
from ballscrew.language.tokens import Message, Passage, Token
from ballscrew.language.verdicts import VERDICTS, mark_verdicts
from ballscrew.language.vocabulary import vocabulary

# For each kind of pattern: the observation's value when the phrase is asserted, and when it is denied.
_VALUE_IF_ASSERTED_OR_DENIED = {
    "seen": (True, False),
    "clear": (False, True),
    "only_seen": (True, None),
    "only_clear": (False, None),
}


class Statement(NamedTuple):
    """One pattern, what it says, and the tags that must or must not stand near it."""

    says: str
    sense: str
    pattern: Pattern
    needs: tuple[str, ...]  # any of these in the sentence
    unless: tuple[str, ...]  # none of these in the sentence
    not_beside: tuple[str, ...]  # none of these in the clause
    anywhere: tuple[str, ...]  # any of these in the message
    nowhere: tuple[str, ...]  # none of these in the message
    means: tuple[str, ...]  # the tags that a match adds, if it is only a step toward what it says

    def matches(self, message: Message) -> Iterator[tuple[list[Token], Token, Stance]]:
        if not message.tags.isdisjoint(self.nowhere) or (self.anywhere and message.tags.isdisjoint(self.anywhere)):
            return
        for tokens in self.pattern.matches(message):
            head = tokens[self.pattern.head]
            if head.sentence.has(*self.unless) or head.clause.has(*self.not_beside) or head.has("term"):
                continue
            if not self.needs or head.sentence.has(*self.needs):
                yield tokens, head, self._stance(message, tokens, head)

    def _stance(self, message: Message, tokens: list[Token], head: Token) -> Stance:
        if self.pattern.steps[self.pattern.head].tags <= VERDICTS:
            return Stance.ASSERTED  # a verdict has taken its "not" into account
        ordered = sorted(tokens, key=lambda token: token.index)
        return stance(message, ordered[0], head, ordered[-1])


@cache
def statements(name: str) -> list[Statement]:
    """Return the statements of one vocabulary file."""
    return [
        Statement(entry["says"], sense, Pattern.parse(written), *(_tags(entry, key) for key in Statement._fields[3:]))
        for entry in vocabulary(name)
        for sense in (*_VALUE_IF_ASSERTED_OR_DENIED, "when", "alone")
        for written in entry.get(sense, "").split(",")
        if written
    ]


def _tags(entry: dict[str, str], key: str) -> tuple[str, ...]:
    return tuple(entry.get(key, "").split())


def find_observations(findings: Findings, context: Context) -> None:
    message = findings.message
    if context.task in ("select", "check") and message.tokens:  # a fault then needs more to be believed
        message.tag(message.tokens[0], "designing")
    _mark_largest_figures(message)
    _mark_circumstances(message)
    mark_verdicts(message)
    for statement in (statement for statement in statements("observations") if not statement.means):
        for tokens, head, taken in statement.matches(message):
            seen = (
                None
                if taken is Stance.UNCLEAR
                else _VALUE_IF_ASSERTED_OR_DENIED[statement.sense][taken is Stance.DENIED]
            )
            message.tag(head, statement.says)
            head.not_a_symptom |= seen is False and taken is Stance.ASSERTED
            if seen is None or is_hedged(message, head) or _is_of_another_case(message, head):
                continue
            if seen and (_was_repaired(message, tokens) or _was_only_sought(message, head)):
                continue
            findings.add(f"observations.{statement.says}", seen, head)
    if context.asked and context.asked.startswith("observations.") and not findings.of(context.asked):
        _find_reply(findings, context.asked)
    for name in vocabulary("replies")["either_of_two"]:
        key = f"observations.{name}"
        if any(item.value for item in findings.of(key)):
            findings.found = [item for item in findings.found if item.key != key or item.value]


def _mark_circumstances(message: Message) -> None:
    """Tag what several words say together, as "the servos come off" says `power_off`."""
    for statement in (statement for statement in statements("observations") if statement.means):
        for _, head, taken in statement.matches(message):
            if taken is not Stance.DENIED:
                message.tag(head, *statement.means)


def find_symptoms(findings: Findings) -> None:
    """Add the symptoms. The first pattern to match a word decides it, and `nothing` means it is no symptom."""
    message = findings.message
    unclear: tuple[Token, list[str]] | None = None
    cured_at: dict[str, int] = {}
    weak: list[tuple[str, Token]] = []
    for statement in statements("symptoms"):
        for _, head, taken in statement.matches(message):
            if head.not_a_symptom:
                continue
            is_there = taken is (Stance.DENIED if statement.sense == "only_clear" else Stance.ASSERTED)
            head.not_a_symptom = is_there or statement.sense != "only_clear"
            head.used |= taken is Stance.DENIED
            if taken is Stance.DENIED and not is_there and head.clause.has("cured"):
                cured_at[statement.says] = head.index
            if (
                is_there
                and statement.says != "nothing"
                and not is_supposed(message, head)
                and not is_over(message, head)
            ):
                if " or " in statement.says:
                    unclear = unclear or (head, statement.says.split(" or "))
                elif statement.sense == "alone":
                    weak.append((statement.says, head))
                else:
                    findings.add("symptoms", statement.says, head)
    for symptom, head in () if findings.of("symptoms") else weak:
        findings.add("symptoms", symptom, head)
    for item in findings.of("symptoms"):
        if item.token.index < cured_at.get(item.value, 0) and not message.whole.has("came_back", "still"):
            findings.found.remove(item)
    sure = list(dict.fromkeys(item.value for item in findings.of("symptoms")))
    if unclear and set(sure).isdisjoint(unclear[1]):
        head, either = unclear
        head.used = True
        text = message.quote(head.clause.tokens[0], head.clause.tokens[-1])
        findings.doubts.append(Doubt(text, tuple(("symptoms", [*sure, symptom]) for symptom in either)))


def _is_of_another_case(message: Message, head: Token) -> bool:
    """Return whether a finding dates from long ago, or was made on another axis than the faulty one."""
    if head.has("fault") and head.clause.has("long_ago") and not head.clause.has("after", "now"):
        return True
    complaint = next((token.clause for token in message.tokens if token.has("fault")), head.clause)
    faulty, here = ({tag for tag in clause.tags if tag.startswith("axis=")} for clause in (complaint, head.clause))
    is_elsewhere = bool(faulty and here) and faulty.isdisjoint(here)
    return is_elsewhere and not message.whole.has("swap", "moved_to", "follows", "crooked")


def _was_only_sought(message: Message, head: Token) -> bool:
    """Return whether a fault was looked for or guarded against: "I checked it for rust", "the seal stops chips"."""
    before = list(takewhile(lambda token: not token.has("and", "sense"), message.around(head, -1)))
    is_checked_for = head.clause.has("checked") and any(token.has("meant_for") for token in before[:1])
    return head.has("fault") and (is_checked_for or any(token.has("sought") for token in before))


def _mark_largest_figures(message: Message) -> None:
    """Tag the largest length of each sentence, so that a pattern can tell where a reading is worst."""
    by_sentence: dict[Passage, list[Token]] = {}
    for token in message.having("in_length", "in_bare"):
        by_sentence.setdefault(token.sentence, []).append(token)
    for tokens in by_sentence.values():
        if len(tokens) > 1:
            message.tag(max(tokens, key=lambda token: token.amount.values if token.amount else ()), "largest")


def _was_repaired(message: Message, tokens: list[Token]) -> bool:
    """Return whether a fault that was found has since been mended: "the coupling was loose, so I tightened it"."""
    tags = {tag for token in tokens for tag in token.tags}
    if "part" not in tags or tags & {"mended", "after", "loosen"}:
        return False
    for token in message.around(tokens[-1], 1, tokens[-1].sentence):
        if token.has("mended", "lubed", "new_one"):
            if tokens[-1].clause.has("formerly"):
                return True
            return not token.clause.has("part", "measure", "want", "suppose", "should", "whether", "question_mark")
    return False


def _find_reply(findings: Findings, asked: str) -> None:
    """Read "yes", "no idea" or "it's tight" as the answer to the test that was asked for."""
    message, replies = findings.message, vocabulary("replies")
    test = asked.partition(".")[2].removesuffix("_again")
    words = replies["to_a_repair"] if test.startswith("cured_by_") else replies["tests"].get(test, {})
    for clause in message.clauses[:2]:
        said = [token for token in clause.tokens if token.weight]
        if clause.has("dont_know"):
            return findings.add(asked, UNKNOWN, said[0] if said else clause.tokens[0])
        if message.whole.has("untested") or clause.has("part") or not said or is_hedged(message, said[-1]):
            continue
        if said[0].has("yes") and all(token.amount for token in said[1:]):  # "yes, about 0.05"
            return findings.add(asked, True, said[0])
        if clause.has("amount"):
            continue
        if len(said) == 1 and said[0].has("not"):
            return findings.add(asked, False, said[0])
        for token in said:
            for seen, tags in ((True, words.get("seen", "")), (False, words.get("clear", ""))):
                if token.has(*tags.split()) and (taken := stance(message, token, token, token)) is not Stance.UNCLEAR:
                    token.not_a_symptom = True
                    return findings.add(asked, seen == (taken is Stance.ASSERTED), token)
    return None
