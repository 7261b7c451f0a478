"""A few cases, and a way to put a question to each."""

import copy
from functools import cache

from ballscrew.case.parsing import parse_answers
from ballscrew.conversation.consultation import Consultation

ROUTER = {"task": "select", "application": "router", "moving_mass": 35, "stroke": 1250, "max_speed": "10 m/min",
          "motor_type": "stepper"}  # fmt: skip
# Nothing that matters is assumed here: it turns at 60 × 100 / 5 = 1200 rpm, and may do 15.1 × 17 / 1000² × 10⁷ = 2567.
SCREW = {"diameter": 20, "lead": 5, "root_diameter": 17, "pitch_diameter": 20.5, "nut_length": 50, "ca": 10000,
         "c0": 20000}  # fmt: skip
BENCH = {"task": "check", "screw": SCREW, "orientation": "horizontal", "stroke": 800, "support_span": 1000,
         "mounting": "fixed-supported", "load_factor": 1.25, "motor_max_speed": 6000, "max_speed": 100,
         "duty": [{"load": 800, "speed": 1200, "share": 100}], "hours_per_day": 10, "days_per_week": 5}  # fmt: skip
SLACK = {"task": "diagnose", "application": "milling_machine", "symptoms": ["backlash"], "measured_backlash": 0.15}
OWN = {"task": "check", "application": "router", "screw": "SFU1605", "moving_mass": 20, "stroke": 800,
       "max_speed": "5 m/min", "motor_type": "stepper"}  # fmt: skip
PLAN = {"task": "maintain", "application": "router", "screw": "SFU1605"}
CASES = {"router": ROUTER, "bench": BENCH, "own": OWN, "slack": SLACK, "plan": PLAN, "none": {}}


def started(answers):
    chat = Consultation(parse_answers(answers))
    chat.start()
    return chat


@cache
def _opened(case):
    return started(CASES[case])


def fresh(case):
    chat = copy.copy(_opened(case))
    chat._history = []
    return chat


def answer(case, text):
    """Ask, and make sure that the case and its open question are as they were."""
    chat = fresh(case)
    before = chat.answers, chat.question
    turn = chat.say(text)
    assert turn.answer, turn.said
    assert chat.answers == before[0]
    assert turn.answer.needs or chat.question.key == before[1].key
    return turn.answer
