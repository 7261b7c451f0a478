"""Reads every message in `messages/`.

A case holds what a person would take from `say`: its `task`, `answers`, `terms` and `what_if`. `context` is the
conversation so far, `doubts` the keys that must be asked about, and `missed` the facts that the reader does not yet
find. Any fact that is not in the label is a failure.
"""

from pathlib import Path

import pytest
import yaml

from ballscrew.case.parsing import parse_answers
from ballscrew.language import language_of, read

LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
FILES = sorted((Path(__file__).parent / "messages").glob("*.yaml"))
CASES = [case for path in FILES for case in yaml.load(path.read_text(encoding="utf-8"), LOADER)]


def facts(task, answers, terms, what_if):
    found = {"task": task, "what_if": what_if or None} | {f"terms.{term}": True for term in terms}
    for key, value in answers.items():
        if key == "duty":
            value = {f"{name}{index or ''}": cell for index, row in enumerate(value) for name, cell in row.items()}
        elif isinstance(value, list):
            value = dict.fromkeys(value, True)
        found |= {f"{key}.{name}": item for name, item in value.items()} if isinstance(value, dict) else {key: value}
    return {key: value for key, value in found.items() if value is not None}


def labelled(case):
    return facts(case.get("task"), case.get("answers", {}), case.get("terms", []), case.get("what_if"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["say"][:40])
def test_message(case):
    reading = read(case["say"], **case.get("context", {}))
    expected = {
        key: pytest.approx(value, rel=2e-3) if type(value) in (int, float) else value
        for key, value in labelled(case).items()
        if key not in case.get("missed", [])
    }
    assert facts(reading.task, reading.answers, reading.terms, reading.what_if) == expected
    assert parse_answers(reading.answers) == reading.answers
    assert set(case.get("doubts", [])) <= {key for doubt in reading.doubts for key, _ in doubt.options}


def test_the_messages_are_many_a_third_chinese_and_mostly_read():
    assert len(CASES) >= 150
    assert sum(str(language_of(case["say"])).startswith("zh") for case in CASES) >= len(CASES) / 3
    assert sum(len(case.get("missed", [])) for case in CASES) <= 0.05 * sum(len(labelled(case)) for case in CASES)
