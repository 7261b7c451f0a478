"""Keeps what a message tells by the way, of another machine or another thing, out of the case."""

from ballscrew.language.findings import Finding, Findings
from ballscrew.language.tokens import Passage
from ballscrew.language.vocabulary import vocabulary

_MOST_FIGURES = 2  # a sentence with more is a list of the axis's figures


def drop_what_is_elsewhere(findings: Findings) -> None:
    """Leave out what is told of another machine or a finished axis: "my last build used a 1605"."""
    clauses = findings.message.clauses
    elsewhere = {clause for clause in clauses if _is_elsewhere(clause)}
    for place, clause in enumerate(clauses):
        if clause.has("not_that"):
            elsewhere.update(_waved_away(clauses[max(place - 2, 0) : place + 1]))
    for item in [item for item in findings.found if item.token.clause in elsewhere]:
        if item.key.partition(".")[0] not in ("symptoms", "observations"):
            findings.found.remove(item)
            item.token.used = False


def doubt_figures_in_asides(findings: Findings) -> None:
    """Ask about a figure whose sentence names nothing of the axis, if the message is about something more."""
    keys = vocabulary("quantities")["asides"]["keys"].split()
    figures = [item for item in findings.found if item.token.amount]
    for item in figures:
        is_told_apart = any(other.token.sentence is not item.token.sentence for other in findings.found)
        is_told_apart |= findings.message.whole.has("question_mark")
        if item.key in keys and is_told_apart and item.share != "added" and _is_an_aside(item):
            is_given_elsewhere = any(other.key == item.key and not _is_an_aside(other) for other in figures)
            findings.found.remove(item)
            if is_given_elsewhere and item.key != "moving_mass":
                item.token.used = False
            else:
                findings.doubt([(item.key, item.value)], item.token)


def drop_stray_masses(findings: Findings) -> None:
    """In talk of upkeep or a fault, leave out a weight that is tied to nothing that moves: "a 15 kg drum"."""
    carriers = vocabulary("quantities")["carriers"].split()
    for item in findings.of("moving_mass"):
        clause = item.token.clause
        is_alone = all(word is item.token or not word.weight for word in clause.tokens[:8])
        if not (is_alone or clause.has(*carriers) or item.share):
            findings.found.remove(item)
            item.token.used = False


def _is_elsewhere(clause: Passage) -> bool:
    is_a_finished_axis = clause.has("sorted_out") or {"finished", "copula"} <= clause.tags
    is_a_finished_axis &= clause.has("axis_name") and not clause.has("not", "in_mass", "in_length")
    return is_a_finished_axis or (clause.has("another_build") and not clause.has("same"))


def _waved_away(clauses: list[Passage]) -> list[Passage]:
    """Return what an "ignore that" in the last clause refers to: back to the figure, or to the axis that has it."""
    if clauses[-1].has("amount", "axis_name"):
        return clauses[-1:]
    is_one_sentence = clauses[0].tokens[0].sentence is clauses[-1].tokens[0].sentence
    return clauses if is_one_sentence and clauses[0].has("axis_name") else clauses[-2:]


def _is_an_aside(item: Finding) -> bool:
    sentence, table = item.token.sentence, vocabulary("quantities")["asides"]
    if sentence.has(*table["of_the_axis"].split()) or _figures_in(sentence) > _MOST_FIGURES:
        return False
    opening = (word for word in sentence.tokens[:40] if word.index < item.token.index)
    is_the_load = item.key == "moving_mass" and sentence.tokens[0].index == 0  # "the hatch is 30 kg"
    return any(word.has(*table["other_things"].split()) or not (word.tags or is_the_load) for word in opening)


def _figures_in(sentence: Passage) -> int:
    return sum(word.amount is not None for word in sentence.tokens[:80])
