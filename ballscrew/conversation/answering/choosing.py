"""Answers about the choice of screw: will this one do, why not that one, one or the other, what if."""

from dataclasses import replace

from ballscrew.advisors.screws import screw_facts
from ballscrew.advisors.selection import CheckResult, Selection, check, reasons, select
from ballscrew.advisors.selection.alternatives import alternatives
from ballscrew.advisors.selection.models import checks_of, governing_check
from ballscrew.advisors.selection.screening import essentials_lacking
from ballscrew.advisors.selection.ways_out import ways_to_pass
from ballscrew.base.messages import join, t
from ballscrew.case.labels import check_label
from ballscrew.conversation import comparing, tasks
from ballscrew.conversation.answering.answer import Answer, Asked, Choice, result_of
from ballscrew.conversation.answering.from_record import (
    against_limit,
    answer_from_record,
    check_figures,
    is_missed,
    lacking,
    nothing_fits,
    rules_behind,
    screw_name,
    sentences_of,
    wanting,
)
from ballscrew.conversation.answering.labels import fact_mentioned
from ballscrew.conversation.answering.phrasing import senses
from ballscrew.conversation.answering.supposing import new_warning, opened_with
from ballscrew.conversation.state import State
from ballscrew.engine.run import Outcome, Run

_MOST_SCREWS_COMPARED = 4
# Beyond one of these limits a screw gets no plain yes, even where the rules only warn.
_NO_MERE_ADVICE = ("critical_speed", "buckling", "life", "stress", "motor_speed")
_AN_AXIS = ("stroke unless support_span", "max_speed unless duty", "moving_mass unless duty")


def pick(asked: Asked) -> Answer | None:
    """Name the first pick, and the reason for its size."""
    if needs := essentials_lacking(asked.answers):
        return Answer("", needs=needs)
    selection = _selection(asked)
    if not selection.candidates:
        return Answer(sentences_of([t("said.nothing_fits"), reasons.why_none(selection)]))
    part = selection.candidates[0].part
    text = [t("said.pick", screw=reasons.plain_name(part), part=part.id), reasons.why_this_size(selection)]
    figures = {"diameter_mm": part.diameter_mm, "lead_mm": part.lead_mm}
    return replace(_judged(selection.run or asked.run), text=sentences_of(text), verdict=None, figures=figures)


def why_this_size(asked: Asked) -> Answer | None:
    """Say what the next size down fails. A screw that is named and is not the pick makes it a "why not"."""
    selection = asked.result
    if not isinstance(selection, Selection) or not selection.candidates or not selection.size_below:
        return pick(asked)
    if asked.screws and screw_name(asked.run) != screw_name(selection.run or asked.run):
        return why_not(asked)
    smaller = _judged(asked.supposing({"screw": selection.size_below.id}).run)
    return replace(smaller, text=reasons.why_this_size(selection), verdict=None)


def cheaper(asked: Asked) -> Answer | None:
    """Say what would have to give for the next size down, or after a check what a selection would take."""
    if asked.task == "check" or essentials_lacking(asked.answers) or not (selection := _selection(asked)).candidates:
        return pick(asked)
    if selection is not asked.result and selection.candidates[0].part.id != asked.present_screw:
        return pick(asked)  # what the question gives up already buys another screw
    ours = reasons.plain_name(selection.candidates[0].part)
    if selection.size_below is None:
        return Answer(t("said.no_smaller", screw=ours))
    smaller = works(asked.supposing({"screw": selection.size_below.id}))
    assert smaller is not None
    if smaller.verdict:
        return replace(smaller, text=sentences_of([reasons.why_this_size(selection), t("said.saves")]), verdict=None)
    opening = t("said.next_down", screw=reasons.plain_name(selection.size_below))
    return replace(smaller, text=sentences_of([opening, smaller.text]), verdict=None)


def others(asked: Asked) -> Answer | None:
    """Name the few other screws that someone might take, each with its trade-off."""
    if not isinstance(selection := asked.result, Selection) or not selection.candidates:
        return pick(asked)
    first, near = selection.candidates[0], alternatives(selection.candidates)[:3]
    texts = [t("said.other", screw=reasons.plain_name(o.part), trade=reasons.trade_off(first, o)) for o in near]
    options = [Choice(each.part.id, True) for each in (first, *near)]
    return Answer(sentences_of(texts) or t("said.no_others"), options=options)


def works(asked: Asked) -> Answer | None:
    """Judge the screw in question on the axis that the question supposes."""
    needs = lacking(asked, asked.kind.needs or ("screw", *_AN_AXIS), asked.run.values)
    if "screw" not in asked.axis:
        return Answer("", needs=needs) if needs else nothing_fits(asked)
    answer = _judged(asked.run)
    if answer.verdict is False:
        return replace(answer, text=sentences_of([answer.text, ways_to_pass(check(asked.axis, asked.settings))]))
    if needs:
        so_far = t("said.passes_so_far", screw=screw_name(asked.run)) if answer.facts else ""
        return replace(answer, text=so_far, verdict=None, needs=needs)
    reason = _ruled_out(asked)
    return replace(answer, text=reason, verdict=None) if reason else answer


def would_work(asked: Asked) -> Answer | None:
    """As `works`, with the first pick if that is another, and any warning that the change brings."""
    if (answer := works(asked)) is None:
        return None
    if answer.verdict and "screw" in asked.mentioned and asked.task == "select":
        selection = _selection(asked)
        if selection.run and (pick_size := screw_name(selection.run)) != screw_name(asked.run):
            return replace(answer, text=sentences_of([answer.text, t("said.still_my_pick", screw=pick_size)]))
    return answer if answer.needs else replace(answer, text=sentences_of([answer.text, new_warning(asked)]))


def why_not(asked: Asked) -> Answer | None:
    """Say what a screw fails and where it would pass, or else why it ranks lower."""
    if not asked.mentioned and isinstance(asked.result, Selection):
        return why_this_size(replace(asked, screws=()))
    answer = works(asked)
    if answer and answer.verdict and asked.task == "select":
        part = screw_facts(asked.axis, asked.settings).part
        selection = _selection_at_any_lead(asked)
        if part and selection.candidates:
            is_same_size = screw_name(asked.run) == screw_name(selection.run or asked.run)
            reason = reasons.why_not(selection, selection.candidates[0].part if is_same_size else part)
            answer = replace(answer, text=sentences_of([reason, answer.text]))
    return answer and replace(answer, verdict=None)


def weighs_two_screws(asked: Asked) -> bool:
    """Whether it names two, or asks if one is needed in place of the present one: "must I upgrade to a 2005?"."""
    is_a_rival = "screw" in asked.mentioned and asked.task and not senses(asked.text).isdisjoint(("need", "other"))
    return len(asked.screws) > 1 or bool(is_a_rival)


def one_or_other(asked: Asked) -> Answer | None:
    """Put screws side by side. Without an axis, give the trade-off and ask for what decides it."""
    names = list(asked.screws[:_MOST_SCREWS_COMPARED])
    if len(names) == 1 and isinstance(asked.present_screw, str):
        names.append(asked.present_screw)
    if len(names) < 2:
        return None
    runs = {name: asked.supposing({"screw": name}).run for name in names}
    if needs := lacking(asked, _AN_AXIS, runs[names[0]].values):
        failed = [name for name in names if _missed(runs[name], "fail")]
        fits = [Choice(name, False if name in failed else None) for name in sorted(names, key=failed.__contains__)]
        texts = [_judged(runs[name]).text for name in failed] or [t("said.decided_by")] * (len(needs) > 1)
        return Answer(sentences_of([_trade_off(runs[names[0]], runs[names[1]]), *texts]), options=fits, needs=needs)
    ranked = sorted(names, key=lambda name: _standing(asked, runs[name]))
    failures = {
        name: _judged(run).text if _missed(run, "fail") else _ruled_out(asked.supposing({"screw": name}))
        for name, run in runs.items()
    }
    options = [Choice(name, not failures[name]) for name in ranked]
    best = runs[ranked[0]]
    opening = t("said.take", screw=screw_name(best)) if options[0].fits else t("said.take_neither")
    texts = [failure for name in ranked if (failure := failures[name])]
    texts = texts or [t("said.both_pass", screw=screw_name(best)), _trade_off(best, runs[ranked[1]])]
    table = comparing.margins([screw_name(runs[name]) for name in ranked], [checks_of(runs[name]) for name in ranked])
    deciding = _judged(runs[ranked[-1]])
    return replace(deciding, text=sentences_of([opening, *texts]), verdict=None, options=options, blocks=[table])


def thicker(asked: Asked) -> Answer | None:
    """Compare a size that is named with the present one. Without one, say what a thicker screw costs."""
    return one_or_other(asked) or answer_from_record(asked)


def what_if(asked: Asked) -> Answer | None:
    """Give the result as it would be. The case itself is left alone."""
    if not asked.mentioned or asked.task is None:
        return None
    if asked.task in ("diagnose", "maintain"):
        result = result_of(asked.answers, asked.settings)
        headline = tasks.document_of(asked.task, result).headline.text if result else None
        return Answer(opened_with(asked.mentioned, headline)) if headline else None
    if asked.task == "check" or "screw" in asked.mentioned:
        answer = works(asked)
    elif (answer := pick(asked)) and not answer.needs and asked.present_screw:
        kept = _judged(asked.run)
        is_same = answer.run and screw_name(answer.run) == screw_name(asked.run)
        text = kept.text if is_same else sentences_of([kept.text if not kept.verdict else "", answer.text])
        answer = replace(kept, figures=answer.figures | kept.figures, text=text)
    if answer is None or answer.needs:
        return answer
    blocks = []
    if asked.present_screw and (before := replace(asked, mentioned={}).run):
        titles = [f"{t('what_if.before')} {screw_name(before)}", f"{t('what_if.after')} {screw_name(asked.run)}"]
        blocks.append(comparing.margins(titles, [checks_of(before), checks_of(asked.run)]))
    text = answer.text if asked.mentioned.keys() == {"screw"} else opened_with(asked.mentioned, answer.text)
    return replace(
        answer, text=sentences_of([text, new_warning(asked), t("what_if.unchanged")]), verdict=None, blocks=blocks
    )


def tightest(asked: Asked) -> Answer | None:
    return wanting(asked) or replace(_judged(asked.run), verdict=None)


def assumed(asked: Asked) -> Answer | None:
    if not isinstance(result := asked.result, Selection | CheckResult):
        return wanting(asked)
    if named := fact_mentioned(asked):
        return named
    return Answer(reasons.rests_on_text(result) or t("said.no_assumptions"), run=result.run, facts=[*result.assumed])


def _selection(asked: Asked) -> Selection:
    if not asked.mentioned.keys() - {"screw"} and isinstance(asked.result, Selection):
        return asked.result
    return select(State(asked.answers).changed({"screw": None}).answers, asked.settings)


def _selection_at_any_lead(asked: Asked) -> Selection:
    return _selection(replace(asked, mentioned={key: value for key, value in asked.mentioned.items() if key != "lead"}))


def _ruled_out(asked: Asked) -> str | None:
    """Say why the selection fails a screw that the question names. A check alone assumes no limit for the motor."""
    if asked.task != "select" or not asked.mentioned.keys() & {"screw", "lead"} or essentials_lacking(asked.answers):
        return None
    selection = _selection_at_any_lead(asked)
    if not selection.candidates or screw_name(asked.run) == screw_name(selection.run or asked.run):
        return None
    part = screw_facts(asked.axis, asked.settings).part
    if not part or not reasons.is_ruled_out(selection, part):
        return None
    speed = selection.assumed.get("motor_max_speed")
    return sentences_of([reasons.why_not(selection, part), speed and t("said.motor_speed_assumed", speed_rpm=speed)])


def _missed(run: Run, status: str) -> list[Outcome]:
    outcomes = run.outcomes()
    return [outcomes[miss.check] for miss in reasons.misses_in(run) if outcomes[miss.check].status == status]


def _judged(run: Run) -> Answer:
    """Say whether a run's screw passes, with the figures of the check that decides."""
    screw, failed, warned = screw_name(run), _missed(run, "fail"), _missed(run, "warn")
    governing = run.outcomes().get(governing_check(checks_of(run)) or "")
    narrow = (
        [] if failed else [each for each in warned if each.production.target in _NO_MERE_ADVICE and is_missed(each)]
    )
    deciding = failed[:1] or narrow[:1] or ([governing] if governing else [])
    if failed:
        texts = [t("said.fails", screw=screw, check=against_limit(failed[0]))]
        texts += [t("said.fails_too", checks=_labels(failed[1:]))] if failed[1:] else []
    else:
        texts = [t("said.passes", screw=screw), *(t("said.tightest", check=against_limit(each)) for each in deciding)]
        texts += [t("said.warns", checks=_labels(warned))] if warned else []
    if narrow:
        texts = [t("said.marginal", screw=screw, check=against_limit(narrow[0]))]
    return Answer(
        sentences_of(texts),
        verdict=None if narrow else not failed,
        figures={key: value for each in failed or deciding for key, value in check_figures(each).items()},
        rules=rules_behind(run, [], failed or deciding),
        run=run,
        facts=[each.production.target for each in deciding],
    )


def _labels(outcomes: list[Outcome]) -> str:
    return join(check_label(each.production.target) for each in outcomes)


def _standing(asked: Asked, run: Run) -> tuple[float, ...]:
    """Lower is better: no failure, then the place of its size in a selection, then few warnings and a thin shaft."""
    size = run.values["screw_diameter"], run.values["screw_lead"]
    failed = _missed(run, "fail")
    listed = [] if failed else [(each.part.diameter_mm, each.part.lead_mm) for each in _selection(asked).candidates]
    place = listed.index(size) if size in listed else len(listed)
    return bool(failed), -(failed[0].margin or 0) if failed else place, len(_missed(run, "warn")), *size


def _trade_off(*runs: Run) -> str:
    short, long = sorted(runs, key=lambda run: run.values["screw_lead"])
    thin, thick = sorted(runs, key=lambda run: run.values["screw_diameter"])
    texts = []
    if (times := long.values["screw_lead"] / short.values["screw_lead"]) > 1:
        texts.append(
            t("said.longer_lead", long=screw_name(long), short=screw_name(short), share=1 / times, times=times)
        )
    if (ratio := thin.values["screw_diameter"] / thick.values["screw_diameter"]) < 1:
        texts.append(t("said.thicker", thick=screw_name(thick), thin=screw_name(thin), share=round(ratio**4, 2)))
    return sentences_of(texts) or t("said.same_size")
