"""What is said of a suspect, a test or a reading, with the kind of question given."""

import pytest

from ballscrew.advisors.diagnosis.knowledge import causes, shop_tests
from ballscrew.advisors.diagnosis.mentions import parts
from ballscrew.advisors.diagnosis.mentions import tests_named as named_tests
from ballscrew.base.messages import find
from ballscrew.base.records import knowledge
from ballscrew.conversation.answering.fault_question import reply_figures
from tests.support.forced_kind import answer_as, said

MILL = {"task": "diagnose", "application": "milling_machine", "symptoms": ["backlash"], "measured_backlash": 0.15}
ROUTER = {"task": "diagnose", "application": "router", "symptoms": ["noise"]}


@pytest.mark.parametrize(
    ("text", "symptom", "tests"),
    [
        ("is it the bearings?", "backlash", ["screw_end_moves"]),
        ("is it the bearings?", "noise", ["bearing_hot_or_noisy"]),
        ("is there play in the bearings?", "noise", ["screw_end_moves"]),
        ("a worn bearing at the motor end", "noise", ["bearing_hot_or_noisy"]),
        ("會是培林嗎", "backlash", ["screw_end_moves"]),
        ("could the spider do it?", "backlash", ["coupling_slips"]),
        ("the locknut on the fixed end", "backlash", ["lock_nut_loose"]),
        ("I changed the microstepping", "noise", ["only_at_speed"]),
        ("I changed the microstepping", "position_error", ["error_proportional"]),
    ],
)
def test_a_part_is_tested_in_the_way_that_suits_the_fault(text, symptom, tests):
    assert named_tests(text, [symptom]) == tests


@pytest.mark.parametrize(
    ("kind", "case", "text", "opening"),
    [
        ("how_much_is_normal", MILL, "Is 0.15 a lot?", "A backlash of 0.15 mm is too much for any"),
        ("how_much_is_normal", MILL, "Is 0.06 mm of backlash a lot?", "A backlash of 0.06 mm is too much for a pre"),
        ("how_much_is_normal", MILL, "Is 0.004 mm of end play a lot?", "End play of the screw: 0.004 mm is within"),
        ("how_to_test", MILL, "How hard do I push?", "Push hard enough"),
        ("how_to_test", MILL, "How do I keep the screw from turning?", "To keep the screw from turning"),
        ("safe_to_run", MILL, "Is it safe to keep running?", "Until you find the cause"),
        ("safe_to_run", ROUTER, "It sounds like gravel. Can I finish the job?", "No. Stop and look"),
        ("need_a_new_screw", ROUTER, "If it is the bearing, do I need a new screw?", "If it is this, the screw can"),
        ("what_next", MILL, "What do I check next?", "Check this next: Does the end of the screw move"),
        ("what_it_shows", MILL, "The needle did not move. Is that good?", "That counts against this: The fixed-end"),
        ("other_tools", MILL, "Can I test it without that tool?", "There is a cruder way: Lay a fingertip"),
        ("repair_effort", MILL, "Can I fix the lock nut myself?", "This is usually an hour or two"),
    ],
)
def test_an_answer_opens_with_what_was_asked(kind, case, text, opening):
    assert answer_as(kind, case, text).text.startswith(opening)


@pytest.mark.parametrize(
    ("kind", "case", "text", "words"),
    [
        ("how_much_is_normal", ROUTER, "A block reads 38 °C and the frame is 24. Is that too warm?", "14 K is within"),
        # 140 − 68 = 72 °F, which is 40 K
        ("how_much_is_normal", ROUTER, "The nut is 140 °F and the frame 68 °F. Too hot?", "nut above the frame: 40 K"),
        ("could_it_be", ROUTER, "I changed the microstepping. Might that be the cause?", "resonance"),
        ("could_it_be", MILL, "You list the bearings, but could it be the coupling?", "Paint one line"),
        ("how_to_test", MILL, "How do I do that?", "Lock out the power"),
        ("what_it_shows", MILL | {"screw_end_play": 0.08}, "The needle moved 0.08. Is that it?", "leaves 0.07 mm"),
        ("what_it_shows", MILL | {"screw_end_play": 0.08}, "What does that tell you?", "0.08 mm is over"),
        ("what_it_shows", MILL, "It is 0.15 mid-travel and 0.04 at the ends. What does that show?", "0.11 mm is over"),
        ("what_it_shows", ROUTER, "I haven't greased it since I bought it. Does that matter?", "running dry"),
        ("fault_effects", MILL, "Does this fault explain my bad parts?", "up to your 0.15 mm"),
    ],
)
def test_an_answer_takes_in_the_whole_message(kind, case, text, words):
    assert words in said(answer_as(kind, case, text))


def test_an_axis_that_must_stop_gets_no_advice_on_carrying_on():
    answer = answer_as("safe_to_run", MILL | {"observations": {"balls_broken": True}}, "Is it safe to keep running?")
    assert answer.verdict is False
    assert "light cuts" not in answer.text


def test_the_word_lists_name_only_what_exists():
    words = knowledge("diagnosis/mentions")
    assert {part.heard for part in parts() if part.heard} | words["reports"].keys() <= shop_tests().keys()
    assert {name for tip in words["tips"].values() for name in tip.get("about", ())} <= {*shop_tests(), *causes()}
    assert all(find(f"fault_reply.tip.{name}") for name in words["tips"])
    assert set(reply_figures().takes_a_part) <= causes().keys()
