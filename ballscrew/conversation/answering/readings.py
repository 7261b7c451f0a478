"""Judges what the user has measured or seen during a diagnosis: whether it is normal, and what it shows."""

import math
from dataclasses import replace

from ballscrew.advisors.diagnosis.advisor import diagnose, search_of
from ballscrew.advisors.diagnosis.knowledge import ShopTest, shop_tests
from ballscrew.advisors.diagnosis.mentions import speaks_of, tests_named, tests_reported
from ballscrew.advisors.diagnosis.result import Diagnosis
from ballscrew.base.messages import t
from ballscrew.base.units import converted
from ballscrew.case.inputs import Answers, find_input
from ballscrew.case.labels import input_label, show_fact
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.fault_question import (
    diagnosis_of,
    joined,
    open_test,
    reply_figures,
    test_meant,
    tips,
    whole_message,
)
from ballscrew.conversation.answering.shop_tests import purpose
from ballscrew.conversation.state import State
from ballscrew.language import read
from ballscrew.language.tokens import Message

_BEARING_HEAT, _NUT_HEAT = "bearing_hot_or_noisy", "nut_hot_or_noisy"
_MOST_PLAY_MM = 3
_SAME_FIGURE = 0.05  # six thou is the 0.15 mm of the case


def limit(asked: Asked) -> Answer | None:
    """Judge the user's own figure if there is one. Otherwise give the limit of the test in hand, or of the next."""
    if (result := diagnosis_of(asked)) is None:
        return None
    text, values = whole_message(asked), asked.values
    if speaks_of("heat", text) or _warming_k(text) is not None:
        return _heat(asked)
    figure, backlash = _length_mm(text), asked.case.get("measured_backlash")
    backlash = backlash if isinstance(backlash, float) else None
    is_the_backlash = figure and backlash and math.isclose(figure, backlash, rel_tol=_SAME_FIGURE)
    if (is_the_backlash or speaks_of("backlash", text)) and not tests_named(asked.text):
        return _whole_axis(figure or backlash, asked)
    whole_axis = _normal_backlash() if "backlash" in result.symptoms else ""
    test = next((test for test in (test_meant(asked), *result.would_settle) if test and test.abnormal), None)
    if test is None:
        return _whole_axis(figure or backlash, asked) if whole_axis else None
    spec = shop_tests()[test.repeats or test.id]
    sentences = [t("fault_reply.abnormal", test=t(f"observations.{spec.id}"), abnormal=test.abnormal), whole_axis]
    figures = {spec.limit: values[spec.limit]} if spec.limit in values and spec.limit.endswith("_mm") else {}
    for most in figures.values():
        if figure and not math.isclose(figure, most):  # the limit itself is only being quoted
            sentences[0] = _against_limit(spec, figure, most)
    return Answer(joined(*sentences), figures=figures, source=t("source.judgement"))


def meaning(asked: Asked) -> Answer | None:
    """Say what a result speaks for or against. One that the question only supposes is weighed, and not saved."""
    if (result := diagnosis_of(asked)) is None:
        return None
    reported = _reported(asked, result)
    if not reported and (advice := tips("meaning", asked)):
        return Answer(joined(*advice), source=t("source.judgement"))
    case = State(asked.case).changed(reported).answers
    if (test := _last_answered(State({}).changed(reported).answers or case)) is None:
        return purpose(asked)
    result = diagnose(case, asked.settings) if reported else result
    scores = search_of(case, asked.settings).scores
    values, first = scores.run.values, result.causes[0]
    sentences = []
    if test.reading in values and test.limit in values and find_input(test.reading).unit in ("mm", "K"):
        sentences.append(_against_limit(test, values[test.reading], values[test.limit]))
    shown = [cause for cause in result.causes if scores.shows(test.id, cause.id)]
    shown = shown or [cause for cause in result.causes if scores.supports(test.id, cause.id)]
    if not shown or test.id not in values:
        sentences += [t("fault_reply.shows.little"), t("fault_reply.shows.first", cause=first.text)]
    elif not values[test.id]:
        sentences.append(t("fault_reply.shows.against", cause=shown[0].text))
        is_still_first = shown[0] == first
        sentences.append(
            t("fault_reply.shows.still_first" if is_still_first else "fault_reply.shows.first", cause=first.text)
        )
        sentences += (
            [t("fault_reply.heat.partial")]
            if test.reading_is_partial and speaks_of("heat", whole_message(asked))
            else []
        )
    elif shown[0].status == "found":
        sentences.append(t("fault_reply.found", cause=shown[0].text))
    else:
        rivals = [cause for cause in shown if cause.group != shown[0].group]
        sentences.append(t("fault_reply.shows.points_to", cause=shown[0].text))
        sentences += [t("fault_reply.shows.or", cause=cause.text) for cause in rivals[:1]]
    if values.get("play_remains") and values.get(test.id):
        whole = values["measured_backlash"]
        sentences.append(t("fault_reply.shows.rest", rest_mm=whole - values["play_found_mm"], backlash_mm=whole))
    return Answer(joined(*sentences), source=t("source.judgement"))


def _reported(asked: Asked, result: Diagnosis) -> Answers:
    """Return the results that the message gives, saved or not, under dotted keys."""
    text = whole_message(asked)
    said = read(text, task="diagnose").answers
    seen = dict.fromkeys(tests_reported(text), True) | (said.get("observations") or {})
    names = sorted(seen.keys() & shop_tests().keys(), key=lambda name: (shop_tests()[name].stage != "ask", name))
    found: Answers = {f"observations.{name}": seen[name] for name in names}  # the machine's history tells least
    found |= {
        test.reading: said[test.reading] for test in shop_tests().values() if test.reading and test.reading in said
    }
    if (rise := _warming_k(text)) is not None:
        found[str(_heat_test(text).reading)] = rise
    if speaks_of("middle_then_ends", text) and len(plays := _lengths_mm(text)) == 2:
        found |= {"measured_backlash": max(plays), "used_zone_extra_backlash": max(plays[0] - plays[1], 0)}
    test, last = shop_tests().get(open_test(result)), _last_answered(asked.case)
    if found or not test or not test.needs_indicator or not speaks_of("needle", text):
        return found
    figure = _length_mm(text)
    # Once a needle's reading is saved, the open test is already the next one.
    is_saved = last and last.needs_indicator and (not figure or asked.case.get(last.reading or "") == figure)
    if is_saved and not speaks_of("supposing", text):
        return {}
    if figure and test.reading:
        return {test.reading: figure}
    return {f"observations.{test.id}": not speaks_of("no_movement", text)} if speaks_of("movement", text) else {}


def _last_answered(case: Answers) -> ShopTest | None:
    """A case keeps its answers in the order in which they were given."""
    for key, value in reversed(case.items()):
        names = reversed(value) if key == "observations" and isinstance(value, dict) else ()
        tests = [shop_tests().get(name.removesuffix("_again")) for name in names]
        tests += [test for test in shop_tests().values() if test.reading == key]
        if test := next(filter(None, tests), None):
            return test
    return None


def _whole_axis(backlash_mm: float | None, asked: Asked) -> Answer:
    preloaded, (_, most) = reply_figures().preloaded_backlash_mm, reply_figures().unloaded_backlash_mm
    if asked.values.get("has_plain_screw"):
        return Answer(t("fault_reply.backlash.plain"), source=t("source.judgement"))
    own = ""
    if backlash_mm:
        size = "much" if backlash_mm > most else "depends" if backlash_mm > preloaded else "little"
        own = t(f"fault_reply.backlash.{size}", backlash_mm=backlash_mm)
    figures = {"preloaded_backlash_mm": preloaded, "unloaded_backlash_mm": most}
    return Answer(joined(own, _normal_backlash()), figures=figures, source=t("source.judgement"))


def _normal_backlash() -> str:
    least, most = reply_figures().unloaded_backlash_mm
    preloaded = reply_figures().preloaded_backlash_mm
    return t("fault_reply.normal_backlash", preloaded_mm=preloaded, least_mm=least, most_mm=most)


def _heat(asked: Asked) -> Answer:
    text = whole_message(asked)
    test = _heat_test(text)
    most, rise = asked.values[str(test.limit)], _warming_k(text)
    answer = Answer("", figures={str(test.limit): most}, source=t("source.judgement"))
    if rise is None:
        return replace(answer, text=joined(t("fault_reply.heat.limit", limit_k=most), t("fault_reply.tip.touch")))
    is_noisy = rise <= most and "noise" in asked.values["symptoms"]
    caution = t("fault_reply.heat.partial") if is_noisy else ""
    return replace(answer, text=joined(_against_limit(test, rise, most), caution))


def _heat_test(text: str) -> ShopTest:
    return shop_tests()[_NUT_HEAT if _NUT_HEAT in tests_named(text, ["overheating"]) else _BEARING_HEAT]


def _against_limit(test: ShopTest, reading: float, most: float) -> str:
    assert test.reading
    figures = {"reading": show_fact(test.reading, reading), "limit": show_fact(test.reading, most)}
    message = "fault_reply.reading.over" if reading > most else "fault_reply.reading.within"
    return t(message, label=input_label(test.reading), **figures)


def _length_mm(text: str) -> float | None:
    return next(iter(_lengths_mm(text)), None)


def _lengths_mm(text: str) -> list[float]:
    """Return the lengths in a text that are small enough to be a play. A bare fraction is in mm."""
    amounts = [token.amount for token in Message(text).tokens if token.amount and len(token.amount.values) == 1]
    amounts = [amount for amount in amounts if amount.unit or amount.values[0] < 1]
    lengths = (converted(a.values[0], a.unit.symbol, "mm") if a.unit else a.values[0] for a in amounts)
    return [length for length in lengths if length and 0 < length <= _MOST_PLAY_MM]


def _warming_k(text: str) -> float | None:
    """Return how much warmer than the frame a part is said to be: as a rise, or as the two temperatures."""
    amounts = [token.amount for token in Message(text).tokens if token.amount and len(token.amount.values) == 1]
    units = [each.unit for each in amounts if each.unit and each.unit.dimension.startswith(("temperature", "angle"))]
    if not units:
        return None
    degrees = [each.values[0] for each in amounts if each.unit is None or each.unit in units]
    factor = 1 if units[0].dimension == "angle" else units[0].factor
    if len(degrees) == 2 and speaks_of("frame", text):
        return abs(degrees[0] - degrees[1]) * factor
    is_a_rise = units[0].dimension == "temperature rise" or (speaks_of("above", text) and speaks_of("frame", text))
    return degrees[0] * factor if len(degrees) == 1 and is_a_rise else None
