"""Finds a symptom that is described and not named, from the ideas that one sentence brings together."""

from collections.abc import Iterator
from functools import cache

from ballscrew.base.quantities import convert
from ballscrew.language.background import is_over
from ballscrew.language.findings import Context, Findings
from ballscrew.language.hedges import is_supposed
from ballscrew.language.lexicon import Lexicon
from ballscrew.language.result import Doubt
from ballscrew.language.stance import Stance, stance
from ballscrew.language.tokens import Message, Passage, Token
from ballscrew.language.vocabulary import vocabulary

Ideas = dict[str, list[Token]]  # the token at which each phrase starts, by idea
_MOST_OFFERED = 3


@cache
def ideas() -> Lexicon:
    return Lexicon([vocabulary("ideas")])


def mark_high_temperatures(message: Message) -> None:
    for token in filter(_is_a_high_temperature, message.tokens):
        message.tag(token, "too_hot")


def find_described_symptoms(findings: Findings, context: Context) -> None:
    """Add the symptoms that the opening complaint describes beyond doubt."""
    if not _may_be_a_complaint(findings.message, context):
        return
    named_in = {item.token.sentence for item in findings.of("symptoms")}  # there the other words only tell more of it
    for entry, head in _matches(findings.message, "sure"):
        known = {item.value for item in findings.of("symptoms")}
        if head.sentence not in named_in and known.isdisjoint([entry["says"], *entry.get("yields", "").split()]):
            findings.add("symptoms", entry["says"], head)
            findings.doubts = [doubt for doubt in findings.doubts if not _offers(doubt, entry["says"])]


def offer_likely_symptoms(findings: Findings, context: Context) -> None:
    """Ask which symptom is meant, when a complaint gave none and some words point to a few."""
    if findings.of("symptoms", "observations") or findings.doubts or context.answers.get("symptoms"):
        return
    heads = {entry["says"]: head for entry, head in _matches(findings.message, "likely")}
    if 0 < len(heads) <= _MOST_OFFERED:
        head = next(iter(heads.values()))
        head.used = True
        text = findings.message.quote(head.clause.tokens[0], head.clause.tokens[-1])
        findings.doubts.append(Doubt(text, tuple(("symptoms", [symptom]) for symptom in heads)))


def _may_be_a_complaint(message: Message, context: Context) -> bool:
    if context.task or context.answers.get("symptoms"):
        return context.task == "diagnose" and not context.answers.get("symptoms")
    if message.whole.has("select_word", "upkeep", "how_often", "term", "grade_word"):
        return False
    is_about_design = message.whole.has("in_mass", "in_force", "choose", "lookup", "what_if", "how_long", "building")
    return not is_about_design or message.whole.has("problem", "why", "is_it_normal")


def _offers(doubt: Doubt, symptom: str) -> bool:
    return any(key == "symptoms" and symptom in value for key, value in doubt.options)


def _matches(message: Message, certainty: str) -> Iterator[tuple[dict[str, str], Token]]:
    """Yield each entry with a description that fits a sentence, and the word that states it."""
    sentences = _ideas_by_sentence(message)
    for entry in vocabulary("descriptions"):
        for written in filter(None, entry.get(certainty, "").split(",")):
            main, *others = (step.split("/") for step in written.split())
            for found in sentences:
                if found.keys() & entry.get("unless", "").split() or not all(found.keys() & step for step in others):
                    continue
                words = (word for idea in main for word in found.get(idea, []))
                if head := next((word for word in words if _is_stated(message, word)), None):
                    yield entry, head


def _is_stated(message: Message, first: Token) -> bool:
    if first.not_a_symptom or first.clause.has("fine") or is_supposed(message, first) or is_over(message, first):
        return False
    is_asked = first.clause.has("question_mark", "how_to") and not first.sentence.has("why", "is_it_normal", "help")
    return not is_asked and stance(message, first, first, first) is Stance.ASSERTED


def _ideas_by_sentence(message: Message) -> list[Ideas]:
    found: dict[Passage, Ideas] = {}
    for token in message.having("too_hot"):
        found.setdefault(token.sentence, {}).setdefault("very_warm", []).append(token)
    for first, names in message.phrases_of(ideas()):
        for name in () if first.has("other") else names:
            found.setdefault(first.sentence, {}).setdefault(name, []).append(first)
    return list(found.values())


def _is_a_high_temperature(token: Token) -> bool:
    """Plain degrees count too, unless something turns through them."""
    if not token.amount or not token.amount.unit or not token.amount.values:
        return False
    unit = token.amount.unit.symbol
    if unit == "°" and not token.sentence.has("turns", "by_hand", "incline", "set_at"):
        unit = "°C"
    elif token.amount.kind != "temperature":
        return False
    return convert(min(token.amount.values), unit, "°C") >= float(vocabulary("quantities")["too_hot_to_hold"])
