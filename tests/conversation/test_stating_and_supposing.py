"""What a message with a question saves, what it only supposes, and when its answer opens with a yes or a no."""

import random

import pytest
from asking import answer, fresh

from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.examples import examples
from ballscrew.conversation.answering.kinds import kinds


def saved_by(case, text):
    chat = fresh(case)
    before = chat.answers
    chat.say(text)
    return {key: value for key, value in chat.answers.items() if before.get(key) != value}


@pytest.mark.parametrize(
    ("case", "text"),
    [
        ("router", "76% on the whip bar worries me. Is it going to wobble?"),
        ("router", "My previous machine shook badly with a 1605. Will this one whip?"),
        ("router", "The cutting force says 210 N. Where is that from?"),
        ("router", "Marketing keeps promising 14 m/min. What is the real top speed?"),
        ("router", "The customer now asks for 15 m/min. What would change?"),
        ("router", "C5 enough"),
        ("plan", "when's it due for greasing?"),
        ("slack", "normal value"),
    ],
)
def test_what_only_leads_up_to_a_question_is_not_saved(case, text):
    assert saved_by(case, text) == {}


@pytest.mark.parametrize(
    ("case", "text", "saved"),
    [
        ("router", "The stroke is 900. Will it whip?", {"stroke": 900}),
        ("router", "行程改为900。会不会甩？", {"stroke": 900}),
        ("router", "3:1 belt reduction", {"gear_ratio": 3}),
        ("plan", "The shop is very dusty. How often should I grease it?", {"environment": "dusty"}),
        ("none", "the head drops whenever I cut the power", {"task": "diagnose", "symptoms": ["axis_drops"]}),
    ],
)
def test_a_statement_is_saved(case, text, saved):
    assert saved.items() <= saved_by(case, text).items()


@pytest.mark.parametrize(("case", "task"), [("own", "check"), ("slack", "diagnose"), ("plan", "maintain")])
def test_no_plain_question_changes_the_case(case, task):
    fitting = {name for name, kind in kinds().items() if task in kind.during and not kind.states} - {"drawing"}
    texts = [each.text for each in examples() if each.kind in fitting]
    plain = (text for text in random.Random(1).sample(texts, 200) if phrasing.split(text)[0] == "")
    assert [text for text in list(plain)[:40] if saved_by(case, text)] == []


def test_will_it_still_do_is_about_the_screw_so_far_and_not_the_new_pick():
    chat = fresh("router")
    turn = chat.say("The stroke is 2000 mm. Will this screw still do?")
    assert (chat.answers["stroke"], turn.answer.verdict) == (2000, False)
    assert "20×10" in turn.answer.text


@pytest.mark.parametrize("text", ["would the 16 mm one do?", "16的能用吗？"])
def test_a_bare_size_is_a_diameter_at_the_present_lead(text):
    assert "16×10" in answer("router", text).text


def test_an_answer_opens_with_what_it_supposes():
    assert answer("own", "what torque does it take at 40 kg?").text.startswith("With moving mass 40 kg: ")


def test_an_answer_says_when_it_could_not_read_the_condition():
    assert "no new value" in answer("own", "if I pile the whole shed on it, how long will it last?").text


def test_a_supposed_change_brings_its_warning():
    assert "brake" in answer("own", "what if I mount it vertically?").text


@pytest.mark.parametrize(
    "text",
    [
        "will it still be ok with 75 furlongs of travel?",  # a figure that was not read
        "would it still work if I hung the whole contraption from the rafters?",  # a change that was not read
        "my kit only came with a BK12, is it all right to let the other end hang free?",  # not about the BK12
    ],
)
def test_no_plain_yes_to_what_was_not_understood(text):
    reply = fresh("own").say(text).answer
    assert reply is None or reply.verdict is not True


def test_two_questions_in_one_sentence_get_two_answers():
    said = " ".join(block.text for block in fresh("router").say("what motor do I need, and which coupling?").said)
    assert "NEMA 23" in said
    assert "bores" in said
