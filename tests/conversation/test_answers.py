"""Questions about an axis. Each figure comes from the hand calculation beside it."""

import json
import math
import random

import pytest
from asking import answer, fresh, started
from ballscrew.tui.cli import main

import ballscrew
from ballscrew.case.case_file import load_case
from ballscrew.output.document import Table, Tree


@pytest.mark.parametrize(
    ("case", "text", "figure", "expected"),
    [
        ("bench", "how many hours is it good for?", "life_h", (10000 / (1.25 * 800)) ** 3 * 1e6 / (60 * 1200)),
        ("bench", "這樣可以用幾年？", "life_h", 13889),
        ("bench", "at what rpm would it whip?", "permissible_speed_rpm", 2567),
        ("bench", "how quick could I run it?", "max_speed_mm_s", 2567 * 5 / 60),
        ("bench", "what's the dn value?", "dn", 20.5 * 1200),
        ("bench", "what is the static safety factor?", "static_safety", 20000 / 800),
        ("bench", "steps per mm at 16 microsteps?", "steps_per_mm", 200 * 16 / 5),
        ("router", "what's wrong with a 1605?", "critical_speed_value_rpm", 10000 / 5),
        ("router", "为什么不选1605？", "critical_speed_value_rpm", 2000),
        ("router", "what if I take a 2010?", "critical_speed_value_rpm", 10000 / 10),
        ("router", "what accuracy will I get?", "budget_lead_um", 50 * 1250 / 300),  # C7: 50 µm in 300 mm
        ("router", "what's the bolt circle of an SFU1605 nut?", "screw_bolt_circle_mm", 38),  # DIN 69051-5
        ("none", "what torque raises 100 kg with a 10 mm lead?", "torque_nm", 980.7 * 0.01 / (2 * math.pi * 0.9)),
        ("none", "导程5mm，要推2000N，扭矩得多大？", "torque_nm", 2000 * 0.005 / (2 * math.pi * 0.9)),
        ("none", "what push do 3 Nm give on a 1605?", "thrust_n", 2 * math.pi * 0.9 * 3 / 0.005),
        ("none", "what rpm for 12 m/min with a 10 mm lead?", "speed_rpm", 1200),
        ("none", "how fast does a 1610 go at 900 rpm?", "speed_mm_s", 150),
        ("none", "Ca = 15 kN, load 3 kN, 600 rpm. How many hours will it last?", "life_h", 5**3 * 1e6 / 36000),
        # (3000³ × 10 + 1000³ × 400) / 410, and its cube root
        ("none", "mean load for 3000 N at 50 rpm 20%, 1000 N at 500 rpm 80%?", "mean_load_n", 1177.9),
        ("none", "critical speed for root diameter 20 mm, span 1200 mm, fixed-fixed?", "permissible_speed_rpm", 3042),
        # 1.3 × 20⁴ / 900² × 10³ kgf
        ("none", "buckling load for root diameter 20 mm, span 900 mm, fixed-free?", "permissible_buckling_n", 2518),
        ("none", "how much does a 1200 mm screw grow if it warms by 4 °C?", "growth_um", 12 * 1.2 * 4),
        ("none", "what's the inertia of 120 kg on a 20 mm lead?", "inertia_kgm2", 120 * (0.02 / 2 / math.pi) ** 2),
    ],
)
def test_a_figure(case, text, figure, expected):
    assert answer(case, text).figures[figure] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(
    ("case", "text", "verdict"),
    [
        ("bench", "is it going to whip?", False),
        ("bench", "is it safe from whipping?", True),
        ("bench", "會不會甩動？", False),
        ("bench", "will it whip with a span of 1500 mm?", True),  # 1200 rpm against 2567 / 1.5² = 1141
        ("bench", "is it safe from whip with a span of 1500 mm?", False),
        ("bench", "it won't whip, will it?", None),  # a yes could mean either, so the fact is stated alone
        ("bench", "could it buckle?", False),
        ("router", "would a 2010 be alright?", True),
        ("router", "1605能用吗？", False),
        ("router", "is a 1605 too small?", True),
        ("router", "will a 3 Nm NEMA 23 do?", True),
        ("router", "I have a 0.1 Nm stepper, is that enough?", False),
        ("router", "would a 0.1 Nm motor stall?", True),
        ("router", "should I get a double nut?", False),
        ("router", "is one nut enough?", True),
        ("router", "do I need a brake?", False),
        ("router", "do I need a brake if it is vertical?", True),
        # 1000 rpm against 15.1 × 13.5 / 1500² × 10⁷ = 906
        ("none", "does a 1605 whip with 1500 mm between the bearings at 5 m/min?", True),
    ],
)
def test_a_yes_or_no_answers_the_question_as_it_was_put(case, text, verdict):
    assert answer(case, text).verdict is verdict


@pytest.mark.parametrize(
    ("case", "text", "words"),
    [
        ("bench", "how long is it going to last?", "5.3 years"),  # 13889 h / (10 h × 5 × 52)
        ("router", "what size of stepper?", "NEMA 23"),
        ("router", "馬達要多大？", "NEMA 23"),
        ("router", "which bearing blocks go with a 1610?", "by the motor: BK12. At the far end, free to slide: BF12"),
        ("router", "what coupler fits?", "bores"),
        ("router", "why such a big one?", "next size down"),
        ("router", "is there anything cheaper?", "next size down, 16×10"),
        ("router", "what if the travel were 2 m?", "Take the"),
        ("router", "rack and pinion or a ball screw?", "take the screw"),
        ("router", "thank you!", "welcome"),
        ("router", "what is the fixed end?", "Fixed end:"),
        ("none", "how should I align a ball screw?", "guides"),
    ],
)
def test_what_an_answer_says(case, text, words):
    assert words in answer(case, text).text


@pytest.mark.parametrize(
    ("case", "text", "stroke"),
    [("router", "what length do I buy?", 1250), ("none", "what length of 1605 for 600 mm of travel?", 600)],
)
def test_the_length_to_order_holds_the_stroke_the_nut_and_the_ends(case, text, stroke):
    figures = answer(case, text).figures
    assert stroke + 50 < figures["thread_length_mm"] < figures["overall_length_mm"] < stroke + 300


def test_of_two_screws_the_one_that_fits_comes_first():
    reply = answer("router", "1605 vs 2010")
    assert reply.options == [("2010", True), ("1605", False)]
    assert isinstance(reply.blocks[0], Table)


def test_with_no_case_it_asks_back_only_what_the_answer_needs():
    chat = fresh("none")
    assert chat.say("will a 1605 whip?").question.key == "support_span"
    assert chat.say("1500").question.key == "max_speed"
    turn = chat.say("5 m/min")
    assert (turn.answer.verdict, turn.question.key) == (True, "task")
    assert chat.say("and at 3 m/min?").answer.verdict is False  # 600 rpm
    turn = chat.say("and with both ends fixed?")
    assert turn.answer.figures["permissible_speed_rpm"] == pytest.approx(21.9 * 13.4 / 1500**2 * 1e7, rel=0.01)


def test_a_message_that_states_and_asks_does_both():
    chat = fresh("bench")
    turn = chat.say("The span is really 1500 mm. Will it whip?")
    assert (chat.answers["support_span"], turn.answer.verdict) == (1500, True)


def test_a_first_message_with_a_question_starts_the_case_and_is_answered():
    chat = fresh("none")
    turn = chat.say("will my NEMA 23 do? 1605, 20 kg gantry, 800 mm travel, 5 m/min")
    assert (chat.task, chat.answers["moving_mass"]) == ("check", 20)
    assert 0.1 < turn.answer.figures["least_holding_torque_nm"] < 1.5


def test_how_leads_from_an_answer_to_its_rule():
    chat = fresh("bench")
    chat.say("will it whip?")
    [tree] = chat.say("how").said
    assert isinstance(tree, Tree)
    assert "shaft.critical_speed" in " ".join(tree.branches[0].notes)


def test_what_is_not_understood_gets_three_questions_that_are_answered():
    suggestions = fresh("router").say("what is the capital of Peru?").suggestions
    assert len(suggestions) == 3
    assert all(answer("router", text).text for text in suggestions)


@pytest.mark.parametrize("seed", range(4))
def test_a_stated_limit_passes_just_inside_and_fails_just_outside(seed):
    draw = random.Random(seed)
    case = {
        "screw": draw.choice(["SFU1605", "SFU2005", "SFU2510"]),
        "orientation": draw.choice(["horizontal", "vertical"]),
        "moving_mass": draw.randrange(10, 60),
        "stroke": draw.randrange(400, 900),
        "max_speed": draw.randrange(30, 80),
    }
    chat = started({"task": "check", **case})
    questions = {
        ("max_speed", "_mm_s"): "how fast can it go?",
        ("stroke", "_mm"): "what is the longest stroke?",
        ("moving_mass", "_kg"): "how much weight can it move?",
    }
    for (key, ending), text in questions.items():
        limit = chat.say(text).answer.figures[key + ending]
        assert [ballscrew.check(case | {key: limit * share}).is_no for share in (0.998, 1.002)] == [False, True]


@pytest.fixture
def ask(tmp_path, capsys):
    def run(text, path=tmp_path / "x.yaml"):
        main(["ask", text, "--case", str(path), "--json"])
        return json.loads(capsys.readouterr().out)

    return run


def test_ask_saves_what_is_stated_and_leaves_the_file_alone_for_a_question(ask, tmp_path):
    path = tmp_path / "x.yaml"
    assert ask("what is preload?")["answer"]["text"].startswith("Preload")
    assert not path.exists()
    assert ask("router, 35 kg, 1250 mm travel, 10 m/min")["result"]["candidates"]
    written = path.read_bytes() + b"# my own note\n"
    path.write_bytes(written)
    reply = ask("would a 1605 do?")
    assert (reply["answer"]["verdict"], reply["answers"], path.read_bytes()) == (False, {}, written)
    assert {part["part"]["maker"] for part in ask("only PMI please")["result"]["candidates"]} == {"PMI"}


def test_the_next_axis_keeps_the_machine_and_the_last_axis_stays_saved(ask, tmp_path):
    ask("CNC router with steppers, 35 kg, 1250 mm travel, 10 m/min")
    written = (tmp_path / "x.yaml").read_bytes()
    reply = ask("next, the Z axis")
    assert reply["answers"] == {"application": "router", "motor_type": "stepper", "axis": "z"}
    assert (tmp_path / "x.yaml").read_bytes() == written
    assert load_case(tmp_path / "x-z.yaml") == {"task": "select", **reply["answers"]}


def test_the_drawing_is_written_on_request(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    chat = fresh("router")
    chat.say("can I have a drawing?")
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".dxf", ".svg"]


@pytest.mark.parametrize("case", ["bench", "none"])
def test_every_question_on_offer_is_answered(case):
    chat = fresh(case)
    offered = [text for text in chat.completions if "drawing" not in text]
    assert [text for text in offered if not ((turn := fresh(case).say(text)).answer or turn.reading.task)] == []


@pytest.mark.parametrize(
    "text", ["no, but the nut is really hot", "the indicator on the screw's end shows no movement"]
)
def test_a_finding_is_not_taken_for_a_lack_of_tools(text):
    chat = started({"task": "diagnose", "symptoms": ["backlash"]})
    chat.say(text)
    assert "observations" in chat.answers
    assert "has_dial_indicator" not in chat.answers


@pytest.mark.parametrize(
    "text",
    [
        "20 mm for such a light gantry, honestly?",
        "I might stretch the travel to 2 m. Would it whip?",
        "PMI takes months to deliver. What else could we use?",
        "用单螺母就可以了吧",
    ],
)
def test_a_figure_or_a_name_that_only_leads_up_to_a_question_is_not_saved(text):
    chat = fresh("router")
    before = chat.answers
    chat.say(text)
    assert chat.answers == before


@pytest.mark.parametrize("text", ["A 200 kg load is raised by a screw of 10 mm lead. Find the torque.",
                                  "200公斤的重物要提起来，导程10，要多大扭矩"])  # fmt: skip
def test_a_mass_that_is_lifted_counts_with_its_whole_weight(text):
    expected = 200 * 9.80665 * 0.010 / (2 * math.pi * 0.9)
    assert answer("none", text).figures["torque_nm"] == pytest.approx(expected, rel=0.01)


def test_a_mass_that_is_taken_as_level_gets_the_lifting_torque_too():
    assert "3.47 N·m" in answer("none", "what torque moves 200 kg on a 10 mm lead?").text  # 1961 × 0.01 / (2π × 0.9)


def test_the_coupling_fits_the_shaft_that_the_user_gave():
    turn = fresh("router").say("my motor has an 8 mm shaft, which coupler?")
    assert turn.answer.figures["coupling_motor_bore_mm"] == 8


@pytest.mark.parametrize(
    ("text", "saved"),
    [
        ("the needle moves about 0.05", {"screw_end_play": 0.05}),
        ("指针动了三个丝", {"screw_end_play": 0.03}),
        ("it doesn't move at all", {"observations": {"screw_end_moves": False}}),
        ("I bought it in 2019", {}),
        ("is 0.05 ok", {}),
    ],
)
def test_a_sentence_may_answer_the_open_test(text, saved):
    chat = fresh("slack")
    assert chat.question.key == "observations.screw_end_moves"
    before = chat.answers
    chat.say(text)
    assert {key: value for key, value in chat.answers.items() if before.get(key) != value} == saved


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("you sure it isn't the coupler?", "The coupling is loose"),
        ("is the motor coupling slipping, maybe?", "The coupling is loose"),
        ("could worn ways do this?", "slide"),
        ("how would I mend a loose coupling?", "Lock out the supply"),
    ],
)
def test_a_question_about_a_suspect_is_answered_about_that_one(text, words):
    assert words in answer("slack", text).text


def test_a_weight_in_newtons_is_no_axial_force():
    found = answer("none", "工作台重2000N，导轨摩擦系数0.1，导程12mm，效率80%，负载转矩是多少？")
    assert found.figures["torque_nm"] == pytest.approx(2000 * 0.1 * 0.012 / (2 * math.pi * 0.8), rel=0.01)


@pytest.mark.parametrize(
    ("case", "text", "words"),
    [
        ("router", "Imagine the gantry at 60 kg. Is the pick the same?", "With moving mass 60 kg: the"),
        ("router", "what efficiency did you assume?", "0.9"),  # the catalogues' usual figure
        ("router", "A 2510 costs little more. Any harm in oversizing it?", "25×10"),
        ("none", "C3和C7差多少", "50 µm"),  # JIS B 1192: C7 in 300 mm
        ("slack", "how is the backlash itself measured?", "Turn compensation off"),
        ("none", "what is the point of pre-stretching a shaft?", "loses tension"),
    ],
)
def test_the_reply_speaks_of_what_the_question_names(case, text, words):
    assert words in answer(case, text).text


@pytest.mark.parametrize("question", ["why not a 1204?", "will a 1204 do?", "what if I use a 1204?", "1204 or 1610?"])
def test_a_screw_that_the_selection_rules_out_is_not_said_to_pass(question):
    """At 5 m/min a 4 mm lead needs 1250 rpm, and a stepper is taken to do 1000."""
    chat = started(
        {"task": "select", "application": "router", "moving_mass": 25, "stroke": 800, "max_speed": "5 m/min"}
    )
    text = chat.say(question).answer.text
    assert "1250 rpm" in text
    assert "pass" not in text


@pytest.mark.parametrize(
    "text", ["Why look there? I would have guessed the slop comes from the nut.", "背隙几道以下才算没问题"]
)
def test_a_guess_or_a_question_about_the_limit_is_no_observation(text):
    chat = fresh("slack")
    before = chat.answers
    chat.say(text)
    assert chat.answers == before


def test_naming_a_grade_does_not_make_the_axis_need_it():
    assert "needs only C7" in answer("router", "is a ground C5 worth it over rolled?").text


def test_a_general_question_of_no_known_kind_gets_the_term_that_it_names():
    assert "Dents" in answer("none", "My tutor spent all of Tuesday on brinelling. Who agrees with him?").text
