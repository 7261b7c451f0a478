"""Answers about accuracy: the error budget, and whether the nut's play must go."""

from ballscrew.advisors.selection.reasons import in_sentence
from ballscrew.advisors.wording import rule_text
from ballscrew.base.messages import t
from ballscrew.calc.grades import finer_grade
from ballscrew.case.labels import fact_label
from ballscrew.conversation.answering.answer import Answer, Asked, run_on
from ballscrew.conversation.answering.from_record import (
    figures_of,
    is_missed,
    rules_behind,
    screw_name,
    sentences_of,
    wanting,
)
from ballscrew.conversation.answering.givens import amounts_in
from ballscrew.conversation.answering.phrasing import grades_in, terms

_TOTAL = "total_error_um"
_FINEST_ROLLED = "C5"


def budget(asked: Asked) -> Answer | None:
    """Give the sum of the errors and its largest part, against the accuracy wanted if there is one."""
    run = asked.run
    if _TOTAL not in run.derived:
        return wanting(asked)
    parts = [name for name in run.derived[_TOTAL].production.needs if name.endswith("_um")]
    largest = max(parts, key=run.values.__getitem__)
    total, label = run.values[_TOTAL], in_sentence(fact_label(largest))
    is_corrected = run.values["error_correction"] != "none"  # the parts then do not simply add up
    message = "said.accuracy.corrected" if is_corrected else "said.accuracy"
    texts = [t(message, total_um=total, label=label, part_um=run.values[largest])]
    named = [length for length in amounts_in(asked.text)["mm"] if length <= 1]
    if wanted := named[0] if named else run.given.get("positioning_accuracy"):
        texts.append(t("said.accuracy.wanted", wanted_mm=wanted))
    return Answer(
        sentences_of(texts),
        verdict=total <= 1000 * wanted if wanted else None,
        figures=figures_of([_TOTAL, *parts], run.values),
        rules=rules_behind(run, [_TOTAL]),
        run=run,
        facts=[_TOTAL],
    )


def grade_will_do(asked: Asked) -> Answer | None:
    """Judge the grade that the question names against the one that the axis needs."""
    if not (named := grades_in(asked.text) or grades_in(asked.message)):
        return budget(asked)
    if obstacle := wanting(asked):
        return obstacle
    needed = asked.run.values["grade"]
    grade = next((each for each in reversed(named) if each != needed), needed)
    process = "ground" if finer_grade(grade, _FINEST_ROLLED) != _FINEST_ROLLED else asked.run.values["process"]
    run = run_on(asked.axis, asked.settings, screw_grade=grade, screw_process=process)
    outcome = run.outcomes().get("accuracy")
    is_enough = finer_grade(grade, needed) == grade and not (outcome and is_missed(outcome))
    texts = [t("said.grade", grade=grade, error_um=run.values["lead_error_um"], needed=needed)]
    if wanted := run.given.get("positioning_accuracy"):
        texts.append(t("said.accuracy.wanted", wanted_mm=wanted))
    if not is_enough and "accuracy_grade" in run.derived:
        deciding = "accuracy_grade" if run.values["accuracy_grade"] == needed else "application_grade"
        texts.append(rule_text(run.derived[deciding].production.rule, run.values))
    elif not wanted:
        texts.append(t("said.grade.no_accuracy"))
    facts = ["lead_error_um", "grade"]
    figures, rules = figures_of(facts, run.values), rules_behind(run, facts)
    return Answer(sentences_of(texts), is_enough, figures, rules=rules, run=run, facts=facts)


def double_nut(asked: Asked) -> Answer | None:
    """Say whether the play of a single nut can stay, from the backlash allowed and whether the load reverses."""
    run = asked.run
    values, screw = run.values, screw_name(run)
    if (play := values.get("free_play_mm")) is None or "reversal_play_um" not in values:
        return Answer(t("said.nut.general"))
    allowed = values.get("max_backlash")
    is_too_loose = allowed is not None and play > allowed
    verdict: bool | None = False
    if values.get("screw_nut") == "double":
        verdict = True if is_too_loose else None
        if is_too_loose:
            text = t("said.nut.is_double", screw=screw, play_mm=play, allowed_mm=allowed)
        else:
            text = t("said.nut.has_double", screw=screw)
    elif values.get("preload_n"):
        # It needs preload and no second nut, so a question about preload gets no bare "no".
        verdict = None if "=preload" in terms(asked.text) else False
        text = t("said.nut.preloaded", preload_n=values["preload_n"])
    elif values["reversal_play_um"] == 0:
        text = t("said.nut.one_way", play_mm=play)
    elif allowed is None:
        text = t("said.nut.no_limit", play_mm=play)
    else:
        verdict = is_too_loose
        text = t("said.nut.beyond" if is_too_loose else "said.nut.within", play_mm=play, allowed_mm=allowed)
    facts = ["axial_play_mm", "max_backlash"]
    return Answer(
        text, verdict, figures_of(facts, values), rules=rules_behind(run, facts), run=run, facts=["reversal_play_um"]
    )
