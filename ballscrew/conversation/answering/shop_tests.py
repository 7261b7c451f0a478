"""Answers about the tests of a diagnosis: which comes next, how it is made, why, and with what."""

from dataclasses import replace

from ballscrew.advisors.diagnosis.advisor import search_of
from ballscrew.advisors.diagnosis.knowledge import shop_tests
from ballscrew.advisors.diagnosis.mentions import tells_of_a_lack, tests_named
from ballscrew.advisors.diagnosis.result import Instructions
from ballscrew.base.messages import t
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.diagnosis import repair
from ballscrew.conversation.answering.fault_question import (
    diagnosis_of,
    instructions,
    joined,
    notes_on,
    open_test,
    test_meant,
    tips,
)
from ballscrew.output.document import Bullets, Item

_NO_INDICATOR = {"has_dial_indicator": False}


def next_step(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    if (test := result.next_question) is None:
        return Answer(result.next_step)
    how = "" if test.repair else test.how  # a trial repair's question already says what to do
    return Answer(joined(t("fault_reply.next", test=test.text), how), blocks=notes_on(test))


def method(asked: Asked) -> Answer | None:
    """Say how a test is made. A question about one step of it, such as how hard to push, gets that step first."""
    if (test := test_meant(asked)) is None:
        return repair(asked)
    name = test.repeats or test.id
    asked_for, others = tips("method", asked, name), tips("method", asked, name, asked_for=False)
    tools = t("diagnosis.tools", text=test.tools, minutes=test.minutes) if test.tools else ""
    how = t("diagnosis.how", text=test.how) if asked_for else ""
    source = t("source.judgement") if asked_for or others else ""
    return Answer(joined(*asked_for) or test.how, blocks=notes_on(test, how, *others, tools), source=source)


def purpose(asked: Asked) -> Answer | None:
    test = test_meant(asked)
    return Answer(joined(test.why, t("fault_reply.may_skip"))) if test else None


def tell_apart(asked: Asked) -> Answer | None:
    """Give the test of each part that is named. That of one part alone tells it from the rest."""
    if (result := diagnosis_of(asked)) is None:
        return None
    if advice := tips("tell_apart", asked):
        return Answer(joined(*advice), source=t("source.judgement"))
    names = tests_named(asked.text, result.symptoms) or tests_named(asked.message, result.symptoms)
    if len(names) < 2:
        return method(asked) if names else purpose(asked)
    tests = [instructions(name, asked) for name in names]
    listed = Bullets([Item(joined(test.text, test.how)) for test in tests])
    safety = joined(*dict.fromkeys(line for test in tests for line in test.safety))
    notes = [Bullets([Item(t("diagnosis.safety", text=safety))])] if safety else []
    return Answer(t("fault_reply.tell_apart"), blocks=[listed, *notes])


def other_tools(asked: Asked) -> Answer | None:
    """Say how far the tool that is named will serve, or else how the test is made without an indicator."""
    if advice := tips("tools", asked):
        return Answer(joined(*advice[:2]), source=t("source.judgement"))
    if (test := test_meant(asked)) is None:
        return None
    if cruder := _by_hand(test.repeats or test.id, asked):
        return Answer(t("fault_reply.by_hand", how=cruder.how), blocks=notes_on(cruder))
    return Answer(t("fault_reply.tools_needed", tools=test.tools) if test.tools else t("fault_reply.may_skip"))


def without_indicator(asked: Asked) -> Answer | None:
    if not tells_of_a_lack(asked.text):
        return None
    sentences = [t("fault_reply.no_indicator")]
    if (result := diagnosis_of(asked)) and (test := _by_hand(open_test(result), asked)):
        sentences += [test.how, t("diagnosis.abnormal", text=test.abnormal)]
    return Answer(joined(*sentences), changes=dict(_NO_INDICATOR))


def _by_hand(name: str, asked: Asked) -> Instructions | None:
    """Return the way to make a test without the indicator that it usually takes, if there is one."""
    test, case = shop_tests().get(name), asked.case | _NO_INDICATOR
    if test is None or not test.needs_indicator or test not in search_of(case, asked.settings).usable:
        return None
    return instructions(name, replace(asked, case=case))
