"""Answers about what is on the screen: a word, a figure, or the marks beside them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from ballscrew.advisors.selection import CheckResult, Selection
from ballscrew.advisors.selection.reasons import reliance_text
from ballscrew.advisors.wording import rule_source, rule_text
from ballscrew.base.display import UNIT_SYSTEMS, displaying
from ballscrew.base.figures import show_quantity, unit_in_name
from ballscrew.base.messages import find, t
from ballscrew.case.inputs import input_facts
from ballscrew.case.labels import fact_label
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import against_limit, sentences_of
from ballscrew.conversation.answering.givens import amounts_in
from ballscrew.conversation.answering.labels import fact_mentioned, fact_with_its_rule
from ballscrew.conversation.answering.supposing import is_shown_as
from ballscrew.engine.run import Run
from ballscrew.language.glossary import explain
from ballscrew.language.terms import terms_in
from ballscrew.output.views.first_screen import caveats

_NUMBER = re.compile(r"(?<![a-z\d.×x])(\d+(?:\.\d+)?)(?![\d×x]) ?(%|[a-zμµ][a-zμµ/·]*)?")
_MOST_TERMS = 2
_M_MIN_IN_MM_S = 0.06


def meaning(asked: Asked) -> Answer | None:
    """Explain the terms that the question names, or else those of its message."""
    named = terms_in(phrasing.plain(asked.text)) or terms_in(phrasing.plain(asked.message))
    return explained(named[:_MOST_TERMS]) if named else None


def explained(terms: Sequence[str]) -> Answer:
    entries = [explain(term) for term in terms]
    text = sentences_of(t("text.labelled", label=entry.title, text=entry.text) for entry in entries)
    return Answer(text, source=t("source.separator").join(dict.fromkeys(entry.source for entry in entries)))


def converted_figure(asked: Asked) -> Answer | None:
    """Give the first amount of a question in each of the units in which it may be shown."""
    amounts = [(unit, values[0]) for unit, values in amounts_in(asked.message).items() if values]
    if not amounts:
        return None
    unit, value = amounts[0]
    forms = []
    for units in UNIT_SYSTEMS:
        with displaying(units=units):
            forms.append(show_quantity(value, unit))
    if unit == "mm/s":
        forms.append(show_quantity(value * _M_MIN_IN_MM_S, "m/min!"))
    return Answer(t("said.figures", figures=" = ".join(dict.fromkeys(forms)))) if len(set(forms)) > 1 else None


def marks(asked: Asked) -> Answer:
    """Say how a result is read, and first what it warns of."""
    advice = asked.result.advice if asked.result else []
    warnings = caveats(advice) or [item.text for item in advice if item.level == "warning"]
    warned = [t("said.warning", text=text) for text in warnings[:1]]
    return Answer(sentences_of([*warned, asked.kind.words(".text", asked.kind.text)]))


def origin(asked: Asked) -> Answer | None:
    """Find the figure that the question quotes among the result's facts, and give the rule that concluded it."""
    if not (result := asked.result) or not (run := result.run):
        return None
    quoted = [found for text in (asked.text, asked.message) for found in _NUMBER.findall(phrasing.plain(text))]
    answers = (answer for number, unit in quoted for answer in _shown_as(asked, run, float(number), unit))
    return next(answers, None) or fact_mentioned(asked)


def _shown_as(asked: Asked, run: Run, number: float, unit: str) -> Iterator[Answer]:
    """Yield what this number stands for, the likeliest first."""
    for name, outcome in run.outcomes().items() if unit == "%" else ():
        if outcome.margin and abs(100 / outcome.margin - number) <= 1:
            text = t("said.share_used", share=number / 100, check=against_limit(outcome))
            yield Answer(text, rules=[outcome.production.rule.id], run=run, facts=[name])
    facts = [name for name, value in run.values.items() if is_shown_as(value, number) and fact_label(name) != name]
    for name in sorted(facts, key=lambda name: _likelihood(asked, run, name, unit), reverse=True):
        firing = run.derived.get(name)
        answer = fact_with_its_rule(run, name)
        whose = t("said.you_gave") if firing is None else t("said.yours_instead") if name in run.assumed() else ""
        source = rule_source(firing.production.rule) if firing else ""
        yield replace(answer, text=sentences_of([answer.text, whose]), source=source)
    for each in asked.result.rests_on if isinstance(asked.result, Selection | CheckResult) else ():
        if any(is_shown_as(end, number) for end in (each.holds_from, each.holds_to)):
            yield Answer(t("said.holds_until", reliance=reliance_text(each)))
    for name, outcome in run.outcomes().items():
        if is_shown_as(outcome.limit, number):
            rule = outcome.production.rule
            text = sentences_of([t("said.is_a_limit", check=against_limit(outcome)), rule_text(rule, run.values)])
            yield Answer(text, rules=[rule.id], source=rule_source(rule), run=run, facts=[name])


def _likelihood(asked: Asked, run: Run, fact: str, unit: str) -> tuple[bool, int, bool, bool]:
    """Rank facts of one value by their unit, by the words of their label, and by whether a screen shows them."""
    own_unit = spec.unit if (spec := input_facts().get(fact)) else unit_in_name(fact)
    label = find(f"fact.{fact}", "en") or fact_label(fact)
    shared = set(phrasing.terms(f"{label} {fact_label(fact)}")) & set(phrasing.terms(asked.message))
    is_checked = any(fact in outcome.production.needs for outcome in run.outcomes().values())
    return phrasing.plain(own_unit or "") == unit, len(shared), is_checked, fact in run.assumed()
