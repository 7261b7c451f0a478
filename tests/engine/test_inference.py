import logging
import random
import subprocess
import sys
from pathlib import Path

import pytest
from rule_sets import plain_run, program_of
from stock_experta import StockProgram

from ballscrew.advisors.screws import screw_facts
from ballscrew.case.case_file import load_case
from ballscrew.engine import experta_base as experta
from ballscrew.engine.columns import Rows
from ballscrew.engine.expressions import GIVEN
from ballscrew.engine.lacking import lacking_inputs
from ballscrew.engine.variations import Variations
from ballscrew.rulebook import rulebook
from ballscrew.settings import Settings

INPUTS = [f"i{n}" for n in range(5)]


def random_rules(chance):
    """Rules as plain data: each sets a fact from earlier ones, under tests and negations of earlier ones."""
    rules = []
    for number in range(chance.randint(5, 25)):
        layer = chance.randrange(8)
        earlier = INPUTS + sorted({rule["fact"] for rule in rules if rule["layer"] < layer})
        rules.append(
            {
                "id": f"r{number}",
                "layer": layer,
                "fact": f"f{layer}",
                "kind": chance.choice(["set", "set", "assume"]),
                "priority": chance.randint(0, 1),
                "above": [(fact, chance.randint(0, 3)) for fact in chance.sample(earlier, chance.randint(0, 2))],
                "missing": chance.sample(earlier, chance.randint(0, 2)),
                "sum": (chance.choice(earlier), chance.randint(0, 3)),
            }
        )
    return rules


def as_yaml(rule):
    tests = [f"{fact} > {bound}" for fact, bound in rule["above"]] + [f"missing({fact})" for fact in rule["missing"]]
    return {
        "id": rule["id"],
        "when": " and ".join(tests) or "true",
        "priority": rule["priority"],
        rule["kind"]: {rule["fact"]: "{} + {}".format(*rule["sum"])},
    }


def by_hand(rules, given):
    """A plain evaluator that shares nothing with the engine, not even its parser or its ordering."""
    values = dict(given)
    for rule in sorted(rules, key=lambda r: (r["layer"], r["kind"] == "assume", -r["priority"], r["id"])):
        source, step = rule["sum"]
        holds = all(values.get(fact, -1) > bound for fact, bound in rule["above"])
        if holds and source in values and not any(fact in values for fact in [*rule["missing"], rule["fact"]]):
            values[rule["fact"]] = values[source] + step
    return values


def random_answers(chance):
    return {name: float(chance.randint(0, 5)) for name in chance.sample(INPUTS, chance.randint(0, 5))}


@pytest.mark.parametrize("seed", range(6))
def test_random_rule_sets_with_negation_match_a_plain_evaluator_in_any_order(seed, tmp_path):
    chance = random.Random(seed)
    negations = 0
    for _ in range(25):
        rules = random_rules(chance)
        programs = [program_of(tmp_path, map(as_yaml, chance.sample(rules, len(rules))), INPUTS) for _ in range(2)]
        for _ in range(4):
            given = random_answers(chance)
            runs = [program.run(dict(chance.sample(sorted(given.items()), len(given)))) for program in programs]
            assert runs[0].values == runs[1].values == by_hand(rules, given)
            assert len({tuple(f.production.rule.id for f in run.firings) for run in runs}) == 1
            negations += sum(bool(firing.production.when.lacks) for firing in runs[0].firings)
    assert negations > 10


@pytest.mark.parametrize("many", [0, 100], ids=["regrouped", "as given"])
@pytest.mark.parametrize("seed", range(3))
def test_columns_give_each_row_what_a_plain_evaluator_gives_it(seed, many, tmp_path, monkeypatch):
    monkeypatch.setattr("ballscrew.engine.columns._MANY", many)
    chance = random.Random(seed)
    for _ in range(25):
        rules = random_rules(chance)
        productions = program_of(tmp_path, map(as_yaml, rules), INPUTS).productions
        columns = {name: [chance.choice([None, 1.0, 2.0, 4.0]) for _ in range(12)] for name in INPUTS[:3]}
        rows = Rows(columns)
        for _ in range(3):  # the same rows again, as they remember their work
            shared = {name: value for name, value in random_answers(chance).items() if name not in columns}
            facts = rows.screen(productions, shared).facts
            for row in range(12):
                own = {name: column[row] for name, column in columns.items() if column[row] is not None}
                expected = by_hand(rules, shared | own)
                for fact in {rule["fact"] for rule in rules}:
                    assert rows.by_row(facts[fact])[row] == expected.get(fact)


@pytest.mark.parametrize("example", ["machine-tool", "vertical", "router"])
def test_the_real_rules_agree_on_our_matcher_on_expertas_own_and_on_the_oracle(example):
    program = rulebook(Settings(), "design").program("axis", "design")
    facts = screw_facts(load_case(Path(f"examples/{example}.yaml")), Settings()).facts
    run = program.run(facts)
    assert (run.values, [tuple(firing) for firing in run.firings]) == plain_run(program.productions, facts)
    assert StockProgram(program.productions).run(facts).values == run.values


@pytest.mark.parametrize("blocked", range(4))
def test_a_cancelled_rule_does_not_fire_among_tied_ones(blocked):
    fired = []

    class Engine(experta.KnowledgeEngine):
        __strategy__ = experta.OrderedStrategy

        def get_rules(self):
            return [
                experta.Rule(experta.Known(name="a"), experta.NOT(experta.Known(name=f"b{n}")))(
                    lambda _engine, n=n: fired.append(n)
                )
                for n in range(4)
            ]

    engine = Engine()
    engine.reset()
    engine.declare(experta.Known(name="a"))
    engine.declare(experta.Known(name=f"b{blocked}"))
    engine.run()
    assert sorted(fired) == [n for n in range(4) if n != blocked]


def test_importing_experta_leaves_logging_and_collections_alone():
    code = (
        "import collections, logging, ballscrew.engine.experta_base;"
        "print(logging.root.handlers, hasattr(collections, 'Mapping'), logging.root.level)"
    )
    printed = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout
    assert printed == f"[] False {logging.WARNING}\n"


def test_an_answer_beats_a_rule_and_only_used_assumptions_are_listed(tmp_path):
    rules = [{"id": "guess", "assume": {"a": "1", "b": "2"}}, {"id": "double", "set": {"c": "2 * a"}}]
    program = program_of(tmp_path, rules, ["a", "b"])
    assert program.run({}).assumed() == {"a": 1}
    run = program.run({"a": 5.0})
    assert (run.values["c"], run.assumed()) == (10, {})
    assert run.derived["c"].production.rule.spec.source == "a test"
    assert run.behind(["c"]) == {"a", "c"}
    assert run.behind(["c"], stop_at=["c"]) == {"c"}


@pytest.mark.parametrize(
    ("given", "status"),
    [({"a": 1, "b": 0}, "pass"), ({"a": 7, "b": 0}, "warn"), ({"a": 11}, "fail"), ({"a": 1}, "skipped")],
)
def test_a_check_takes_its_worst_rule_and_never_passes_unseen(tmp_path, given, status):
    rules = [
        {"id": "hard", "check": {"id": "size", "value": "a", "at_most": "10"}},
        {"id": "soft", "check": {"id": "size", "value": "a", "at_most": "5", "otherwise": "warn"}},
        {"id": "other", "check": {"id": "size", "value": "b", "at_most": "1"}},
    ]
    outcome = program_of(tmp_path, rules, ["a", "b"]).run(given).outcomes()["size"]
    assert outcome.status == status
    assert status != "warn" or outcome.limit == 10


def test_only_inputs_that_could_change_a_goal_are_lacking(tmp_path):
    rules = [
        {"id": "tall", "when": "kind == 'tall'", "set": {"size": "height"}},
        {"id": "wide", "when": "kind == 'wide'", "set": {"size": "width"}},
        {"id": "fits", "check": {"id": "fits", "value": "size", "at_most": "room"}},
    ]
    names = ["kind", "height", "width", "room", "colour"]
    program = program_of(tmp_path, rules, names)
    goals = [production for production in program.productions if production.kind == "check"]
    assert set(lacking_inputs(program.run({}), goals, names)) == {"kind", "height", "width", "room"}
    assert set(lacking_inputs(program.run({"kind": "tall", "room": 3}), goals, names)) == {"height"}


def test_tables_match_exactly_or_by_band(tmp_path):
    tables = {
        "gap": {"source": "x", "match": ["exact", "up_to"], "values": {"a": {10: 1, 20: 2}, "other": {5: 9}}},
        "step": {"source": "x", "match": ["from"], "values": {0: "low", 10: "high"}},
    }
    rules = [{"id": "look", "set": {"g": "gap(kind, n)", "s": "step(n)"}}]
    program = program_of(tmp_path, rules, ["kind", "n"], tables)
    found = [program.run({"kind": k, "n": n}).values for k, n in [("a", 10), ("a", 10.1), ("a", 21), ("z", -1)]]
    assert [(values.get("g"), values.get("s")) for values in found] == [
        (1, "high"),
        (2, "high"),
        (None, "high"),
        (9, None),
    ]


@pytest.mark.parametrize("seed", range(3))
def test_a_variation_and_a_run_in_order_match_a_plain_evaluator(seed, tmp_path):
    chance = random.Random(seed)
    for _ in range(20):
        rules, given = random_rules(chance), random_answers(chance)
        program = program_of(tmp_path, map(as_yaml, rules), INPUTS)
        assert program.run_in_order(given).firings == program.run(given).firings
        variations = Variations(program.productions, given)
        for _ in range(5):
            changes = {name: chance.choice([None, 1.0, 4.0]) for name in chance.sample(INPUTS, 2)}
            stated = {name: value for name, value in (given | changes).items() if value is not None}
            values = variations.at(changes).values
            assert {name: values[name] for name in values if not name.startswith(GIVEN)} == by_hand(rules, stated)


@pytest.mark.parametrize(("first", "outcomes"), [(0.0, []), (1.0, ["skipped"])])
def test_a_check_is_not_skipped_when_a_known_part_of_its_condition_is_false(first, outcomes, tmp_path):
    rule = {"id": "r", "when": "i0 > 0 and i1 > 0", "check": {"id": "c", "value": "i2", "at_most": "1"}}
    run = program_of(tmp_path, [rule], INPUTS).run({"i0": first})
    assert [outcome.status for outcome in run.outcomes().values()] == outcomes
