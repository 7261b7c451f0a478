"""Questions about what is on the screen, about part numbers, and about the parts around the screw."""

import math

import pytest
from asking import answer, started


@pytest.mark.parametrize(
    ("case", "text", "figure", "expected"),
    [
        ("bench", "how far does the nut go in one revolution?", "turn_mm", 5),
        ("none", "how many turns is 300 mm on a 2005?", "turns", 300 / 5),
        ("none", "what's the helix angle of a 2510?", "angle_deg", math.degrees(math.atan(10 / (25 * math.pi)))),
        # 1200 rpm = 15.1 × 17 / L² × 10⁷
        ("bench", "what is the greatest distance between the bearings?", "support_span_mm", 1462.6),
        ("router", "how many seconds does one pass take?", "move_s", 1250 / (10000 / 60) + 0.2),
        ("router", "what lead error does a C10 have here?", "lead_error_um", 210 * 1250 / 300),  # JIS B 1192
        ("own", "what diameter is the journal to be turned to?", "journal_diameter_mm", 12),  # the bore of a BK12
        ("none", "what is the body diameter of a 2005 nut?", "screw_nut_diameter_mm", 36),  # DIN 69051-5
        ("none", "what does 2510 stand for?", "lead_mm", 10),
        ("none", "how many steps per mm with a 1.8 degree motor and a 4 mm lead?", "steps_per_mm", 200 / 4),
    ],
)
def test_a_figure(case, text, figure, expected):
    assert answer(case, text).figures[figure] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("case", "text", "verdict"),
    [
        ("router", "would a C10 be good enough?", False),
        ("router", "will a C7 be enough?", True),
        ("own", "is a BK12 all right for it?", True),
        ("own", "will a BK20 do?", False),  # its bore is over the root of a 16 mm screw
        ("router", "will a NEMA 17 be enough?", False),
        # 10.2 × 13⁴ / 1000² × 10³ kgf is 2857 N
        ("none", "will it buckle under 4000 N? root diameter 13 mm, span 1000 mm, fixed-supported", True),
    ],
)
def test_a_yes_or_no(case, text, verdict):
    assert answer(case, text).verdict is verdict


@pytest.mark.parametrize(
    ("case", "text", "words"),
    [
        ("bench", "how did you arrive at 2567 rpm?", "80% of the critical"),
        ("bench", "where does the 47% come from?", "1200 rpm against a limit of 2567 rpm"),
        ("own", "where did 160 N come from? I never gave it", "my assumption"),
        ("own", "what does the 4 in SFU1605-4 mean?", "loaded turns 4"),
        ("router", "does HIWIN make this size too?", "also made by HIWIN,"),
        ("router", "what do those bars stand for?", "how much of a limit is used"),
        ("router", "how many inches is 254 mm?", "254 mm = 10 in"),
        ("none", "convert 100 kgf to newtons", "981 N = 100 kgf = 220 lbf"),
        ("bench", "what's the top speed in ipm?", "503 ipm"),  # 2567 × 5 / 60 is 213 mm/s, rounded down
        ("plan", "what does NLGI 2 mean on a label?", "How stiff a grease is"),
        ("router", "steps per mm? the dip switches say 3200", "did not understand"),
        ("router", "how much could it lift?", "Straight up"),
    ],
)
def test_what_an_answer_says(case, text, words):
    assert words in answer(case, text).text


def test_the_error_budget_does_not_say_that_corrected_errors_add_up():
    axis = {"moving_mass": 400, "stroke": 800, "max_speed": 500, "positioning_accuracy": 0.02}
    chat = started({"task": "select", "application": "machining_center", **axis})
    assert "correcting" in chat.say("how accurate will it be?").answer.text


def test_an_answer_names_only_the_assumptions_that_move_its_figure():
    assert "assumed" not in answer("own", "is the dn value within its limit?").text
    assert "cutting force" in answer("own", "how long will it last?").text


def test_a_servo_that_lacks_the_torque_is_not_said_to_do():
    """750 W at 3000 rpm is 2.39 N·m, and a cut of 3000 N on a 10 mm lead alone takes 5.3 N·m."""
    axis = {"moving_mass": 400, "stroke": 800, "max_speed": 500, "motor_type": "servo"}
    chat = started({"task": "check", "application": "machining_center", "screw": "SFU3210", **axis})
    reply = chat.say("is a 750 W servo enough?").answer
    assert reply.verdict is False
    assert "too weak" in reply.text


def test_a_reduction_is_written_as_a_ratio():
    assert "of 2:1" in answer("own", "which coupling do I need with a 2:1 reduction?").text


def test_a_thread_that_cannot_hold_the_stroke_is_said_to_be_too_short():
    chat = started({"task": "check", "screw": "SFU1605", "stroke": 600, "thread_length": 620})
    assert "take 650 mm" in chat.say("how long a screw do I order?").answer.text  # its nut is 50 mm long
