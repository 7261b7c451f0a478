"""Answers the kinds that need no handler: a figure, a worked formula, a check, or know-how."""

import math
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from ballscrew.advisors.selection import Selection
from ballscrew.advisors.selection.reasons import in_sentence
from ballscrew.advisors.selection.screening import essentials_lacking
from ballscrew.advisors.wording import source_text
from ballscrew.base.figures import unit_in_name
from ballscrew.base.messages import PLACEHOLDER, join, show_value, t
from ballscrew.case.inputs import input_facts
from ballscrew.case.labels import check_label, fact_label, show_fact
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.givens import givens
from ballscrew.engine.expressions import GIVEN, Expression, evaluate, parse
from ballscrew.engine.productions import EVALUATION_ERRORS
from ballscrew.engine.run import Outcome, Run
from ballscrew.output.document import Bullets, Item
from ballscrew.rulebook import Rulebook, rulebook

_ENDINGS = {"mm": "_mm", "mm/s": "_mm_s", "mm/s²": "_mm_s2", "rpm": "_rpm", "N": "_n", "N·m": "_nm", "kg": "_kg",
            "h": "_h", "km": "_km", "µm": "_um", "MPa": "_mpa", "W": "_w", "s": "_s", "K": "_k"}  # fmt: skip
_MOST_ASSUMPTIONS = 3
_TOP_SPEEDS = ("max_speed_rpm", "top_speed_mm_s")  # read off the whole cycle, but moved by none of its assumptions


def answer_from_record(asked: Asked) -> Answer | None:
    """Say what the record says, with the facts of the case. Return None if it has nothing to say or to ask."""
    kind, run = asked.kind, asked.run
    book = rulebook(asked.settings, "design", *["maintenance"] * (asked.task == "maintain"))
    values = asked.values | {"screw_size": screw_name(run)}
    if kind.work:
        values |= givens(asked.message, asked.mentioned if asked.task else asked.answers, values)
        values = _worked_out(kind.work, values, run, book)
    outcome = run.outcomes().get(kind.check or "")
    verdict = _value(kind.verdict, values, run, book) if kind.verdict else None
    if outcome and outcome.status != "skipped":
        values["fails"] = is_missed(outcome)
        verdict = values["fails"] == (kind.yes_when == "fail")
    sentences = [_filled(kind.words(".text", kind.text), values, book)]
    for name, here in kind.here.items():
        if _value(here.when, values, run, book):
            sentences.append(_filled(kind.words(f".here.{name}", here.text), values, book))
            verdict = _value(here.verdict, values, run, book) if here.verdict else verdict
    facts = [fact for fact in kind.figure if values.get(fact) is not None]
    if outcome and "fails" in values and not any(sentences):
        sentences.append(check_sentence(outcome, screw_name(run)))
    elif not any(sentences) and facts:
        sentences.append(t("said.figures", figures=labelled(facts, values)))
    is_answered = verdict is not None if kind.check else not kind.figure or kind.figure[0] in facts
    needs = [] if is_answered and (kind.figure or kind.check) else lacking(asked, kind.needs, values)
    if not needs and (not any(sentences) or (kind.needs and not is_answered and "screw" not in asked.axis)):
        return nothing_fits(asked)
    behind = [*facts, *(outcome.production.needs if outcome else ())]
    if is_answered and not kind.work:
        sentences.append(assumptions(run, behind))
    steps = [_filled(kind.words(f".step.{n}", step), values, book) for n, step in enumerate(kind.steps, 1)]
    return Answer(
        sentences_of(sentences),
        verdict=None if verdict is None else bool(verdict),
        figures=(check_figures(outcome) if outcome else {}) | figures_of(facts, values),
        rules=rules_behind(run, facts, [outcome] if outcome else []),
        blocks=[Bullets([Item(step) for step in steps if step])] if steps else [],
        source=kind.source and source_text(kind.source),
        run=run,
        facts=[kind.check] if outcome and kind.check else facts,
        needs=needs,
    )


def is_missed(outcome: Outcome) -> bool:
    """Whether the value is beyond its limit, which for some checks is only a warning."""
    return outcome.status == "fail" or (outcome.margin is not None and outcome.status == "warn" and outcome.margin < 1)


def nothing_fits(asked: Asked) -> Answer | None:
    """Explain why a question about the pick has no answer, if that is because there is no pick."""
    is_empty = isinstance(asked.result, Selection) and not asked.result.candidates
    return Answer(t("said.nothing_fits")) if is_empty and "screw" not in asked.axis else None


def wanting(asked: Asked) -> Answer | None:
    """Ask back for what a kind needs, or say that no screw fits. Return None if nothing is in the way."""
    needs = lacking(asked, asked.kind.needs, asked.run.values)
    return Answer("", needs=needs) if needs else nothing_fits(asked)


def lacking(asked: Asked, needs: Iterable[str], values: Mapping[str, Any]) -> list[str]:
    """Return the inputs to ask back for. In a selection, the screw follows from the axis."""
    keys = []
    for need in needs:
        key, _, unless = need.partition(" unless ")
        if key == "screw" and asked.task == "select" and "screw" not in asked.axis:
            keys += essentials_lacking(asked.answers)
        elif key == "screw":
            keys += [] if "screw" in asked.axis else [key]
        elif not any(name in values for name in (key.replace(".", "_"), *unless.split())):
            keys.append(key)
    return list(dict.fromkeys(keys))


def sentences_of(sentences: Iterable[str | None]) -> str:
    return t("text.sentence_gap").join(filter(None, sentences))


def screw_name(run: Run) -> str:
    """Return a screw's size as people say it."""
    diameter, lead = run.values.get("screw_diameter"), run.values.get("screw_lead")
    if not diameter or not lead:
        return t("said.screw")
    return f"{round(diameter) if abs(round(diameter) - diameter) < 0.15 else diameter:g}×{lead:g}"  # 19.9 is sold as 20


def labelled(facts: Iterable[str], values: Mapping[str, Any], *, opens: bool = True) -> str:
    """List facts with their values. Only a list that `opens` a sentence starts with a capital."""
    labels = {
        fact: fact_label(fact) if opens and not n else in_sentence(fact_label(fact)) for n, fact in enumerate(facts)
    }
    return join(t("said.fact", label=label, value=show_fact(fact, values[fact])) for fact, label in labels.items())


def against_limit(outcome: Outcome) -> str:
    """Return a check's name with its value and its limit."""
    check = outcome.production.rule.spec.check
    assert check is not None
    value, limit = (show_value(figure, check.unit) for figure in (outcome.value, outcome.limit))
    message = "said.at_most" if check.at_most is not None else "said.at_least"
    return t(message, check=check_label(outcome.production.target), value=value, limit=limit)


def check_sentence(outcome: Outcome, screw: str) -> str:
    return t("said.misses" if is_missed(outcome) else "said.meets", screw=screw, check=against_limit(outcome))


def check_figures(outcome: Outcome) -> dict[str, float]:
    check, name = outcome.production.rule.spec.check, outcome.production.target
    if not (ending := check and _ENDINGS.get(check.unit or "")):
        return {}
    return _finite({f"{name}_value{ending}": outcome.value, f"{name}_limit{ending}": outcome.limit})


def figures_of(facts: Iterable[str], values: Mapping[str, Any]) -> dict[str, float]:
    """Return the facts that are numbers, each under a key that ends in its unit."""
    return _finite({figure_key(fact): values.get(fact) for fact in facts})


def figure_key(fact: str) -> str:
    spec = input_facts().get(fact)
    return fact + _ENDINGS.get(spec.unit, "") if spec else fact


def assumptions(run: Run, facts: Iterable[str]) -> str:
    """Name the weightiest of the assumed inputs on which these facts rest."""
    specs, guessed = input_facts(), run.assumed()
    behind = run.behind(facts, stop_at={*guessed, *_TOP_SPEEDS})
    assumed = [fact for fact, value in guessed.items() if fact in behind and fact in specs and value]
    named = sorted((fact for fact in assumed if specs[fact].weight), key=lambda fact: -specs[fact].weight)
    return t("said.assumed", facts=labelled(named[:_MOST_ASSUMPTIONS], run.values, opens=False)) if named else ""


def rules_behind(run: Run, facts: Iterable[str], outcomes: Iterable[Outcome] = ()) -> list[str]:
    productions = [*(o.production for o in outcomes), *(run.derived[f].production for f in facts if f in run.derived)]
    return list(dict.fromkeys(production.rule.id for production in productions))


def _finite(figures: Mapping[str, Any]) -> dict[str, float]:
    return {key: float(v) for key, v in figures.items() if type(v) in (int, float) and math.isfinite(v)}


def _worked_out(work: Iterable[str], values: dict[str, Any], run: Run, book: Rulebook) -> dict[str, Any]:
    """Add each `name = expression` whose facts are known. The first that gives a name wins."""
    lines = [(name.strip(), text) for name, _, text in (line.partition("=") for line in work)]
    values = {name: value for name, value in values.items() if name not in dict(lines)}
    for name, text in lines:
        if name not in values and (value := _value(text, values, run, book)) is not None:
            values[name] = value
    return values


def _value(text: str, values: Mapping[str, Any], run: Run, book: Rulebook) -> Any:
    """Evaluate an expression of a record. As in a rule, it gives None unless every fact that it names is known."""
    expression = _parsed(text.strip(), book)
    if any(name in values for name in expression.lacks):
        return None
    if not all(run.knows(name) if name.startswith(GIVEN) else name in values for name in expression.needs):
        return None
    try:
        return evaluate(expression.tree, values)
    except EVALUATION_ERRORS:
        return None


@cache
def _parsed(text: str, book: Rulebook) -> Expression:
    return parse(text, book.functions, book.limits, condition=True)


def _filled(template: str, values: Mapping[str, Any], book: Rulebook) -> str:
    """Fill in a text, or return nothing if it quotes a fact that is not known."""

    def quote(name: str, form: str | None) -> str:
        if name not in values:
            limit = book.limits[name]
            return show_value(limit.value, form or (None if limit.unit == "1" else limit.unit))
        if form or (unit_in_name(name) and name not in input_facts()):
            return show_value(values[name], form or unit_in_name(name))
        return show_fact(name, values[name])

    if any(name not in values and name not in book.limits for name, _ in PLACEHOLDER.findall(template)):
        return ""
    return PLACEHOLDER.sub(lambda found: quote(found[1], found[2]), template)
