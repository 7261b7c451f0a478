"""Answers a question that names a fact or a check by its label, so that none of them needs a record."""

from functools import cache
from pathlib import Path

from ballscrew.advisors.wording import rule_text
from ballscrew.base.cache import cached
from ballscrew.base.display import LANGUAGES
from ballscrew.base.messages import all_messages, t
from ballscrew.base.records import record_files
from ballscrew.base.resources import shipped
from ballscrew.case.inputs import input_facts
from ballscrew.case.labels import fact_label
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import (
    assumptions,
    check_figures,
    check_sentence,
    figures_of,
    is_missed,
    labelled,
    rules_behind,
    screw_name,
    sentences_of,
)
from ballscrew.engine.run import Run

Labels = dict[frozenset[str], list[str]]


def answer_by_label(asked: Asked) -> Answer | None:
    """Return the fact or the check whose label is all that the question says, if it is known."""
    if phrasing.form_of(asked.text) == "how_to":
        return None
    words = frozenset(phrasing.terms(asked.text))
    spare = phrasing.beside_a_label("fact")
    for name in _named(words, spare, "fact") if phrasing.form_of(asked.text) != "yes_or_no" else ():
        if name in asked.values and not isinstance(asked.values[name], bool):
            return _fact(asked, name)
    for name in _named(words, spare | phrasing.beside_a_label("check"), "check"):
        if (outcome := asked.run.outcomes().get(name)) and outcome.status != "skipped":
            asks_if_good = phrasing.senses(asked.text) == {"good"} and phrasing.wants_yes_or_no(asked.text)
            asks_if_good &= "=enough" not in words  # the check may be against too much of it
            return Answer(
                check_sentence(outcome, screw_name(asked.run)),
                verdict=not is_missed(outcome) if asks_if_good else None,
                figures=check_figures(outcome),
                rules=[outcome.production.rule.id],
                run=asked.run,
                facts=[name],
            )
    return None


def unknown_fact(asked: Asked) -> Answer | None:
    """Say that a fact is not known, if the question names one by its label."""
    names = _named(frozenset(phrasing.terms(asked.text)), phrasing.beside_a_label("fact"), "fact")
    return Answer(t("said.not_known", label=fact_label(names[0]))) if names and asked.task else None


def fact_mentioned(asked: Asked) -> Answer | None:
    """Return the known fact with the fullest label that stands anywhere in the question."""
    words, labels = frozenset(phrasing.terms(asked.text)), _labels()["fact"]
    spare = phrasing.beside_a_label("fact")
    fitting = sorted((label for label in labels if label <= words and label - spare), key=len, reverse=True)
    known = (name for label in fitting for name in labels[label] if isinstance(asked.values.get(name), int | float))
    return _fact(asked, name) if (name := next(known, None)) else None


def _fact(asked: Asked, name: str) -> Answer:
    own = asked.result.run if asked.task in ("diagnose", "maintain") and asked.result else None
    return fact_with_its_rule(own if own and name in own.values else asked.run, name)


def fact_with_its_rule(run: Run, name: str) -> Answer:
    firing = run.derived.get(name)
    sentences = [t("said.figures", figures=labelled([name], run.values))]
    if firing:
        sentences += [rule_text(firing.production.rule, run.values), assumptions(run, firing.production.needs)]
    figures = figures_of([name], run.values)
    return Answer(sentences_of(sentences), figures=figures, rules=rules_behind(run, [name]), run=run, facts=[name])


def _named(words: frozenset[str], spare: frozenset[str], head: str) -> list[str]:
    """Return the names whose label has all the words that matter and no others, the fullest label first."""
    labels = _labels()[head]
    fitting = sorted((label for label in labels if words - spare <= label <= words), key=len, reverse=True)
    return [name for label in fitting if label - spare or label == words - {"=what"} for name in labels[label]]


@cache
def _labels() -> dict[str, Labels]:
    paths = [*record_files(shipped("rules"), "*/*.yaml"), *record_files(shipped("knowledge"), "inputs/*.yaml")]
    paths += record_files(shipped("knowledge"), "messages/*/*.yaml")
    paths += record_files(shipped("knowledge"), "questions/matching/*.yaml")
    source = b"".join(path.read_bytes() for path in (*paths, Path(__file__), Path(phrasing.__file__)))
    return cached(shipped("knowledge") / "questions" / "labels", source, _read_labels)


def _read_labels() -> dict[str, Labels]:
    found: dict[str, Labels] = {"fact": {}, "check": {}}
    input_names = {f"input.{spec.key}": fact for fact, spec in input_facts().items()}
    for lang in LANGUAGES:
        for key, label in all_messages(lang).items():
            head, _, name = key.partition(".")
            head, name = ("fact", input_names[key]) if key in input_names else (head, name)
            if head in found and "." not in name and (words := frozenset(phrasing.terms(label))):
                found[head].setdefault(words, []).append(name)
    return found
