"""The record of one inference: each conclusion with the rule and the facts behind it."""

import math
from collections.abc import Container, Iterable
from typing import Any, Literal, NamedTuple

from ballscrew.engine.expressions import GIVEN, evaluate, facts_in, joined_by_and
from ballscrew.engine.productions import Production

Status = Literal["pass", "warn", "fail", "skipped"]
_SEVERITY: dict[Status, int] = {"pass": 0, "warn": 1, "skipped": 2, "fail": 3}
# A figure that equals its limit must not fail by a rounding error.
LEAST_PASSING_MARGIN = 1 - 1e-9


class Slip(NamedTuple):
    """A likely mistake in a rule file: its place, and the message that describes it with that message's values."""

    place: str
    message: str
    values: dict[str, Any]


class Firing(NamedTuple):
    production: Production
    terms: tuple[Any, ...]

    @property
    def value(self) -> Any:
        return self.terms[0]


class Outcome(NamedTuple):
    """How a check came out. `margin` is 1 at the limit, and more on the safe side of it."""

    production: Production
    status: Status
    value: float | None = None
    limit: float | None = None
    margin: float | None = None


def margin_of(value: float, limit: float, at_most: bool) -> float:
    """Return how many times over a value meets its limit."""
    low, high = (value, limit) if at_most else (limit, value)
    if low > 0 and low != high:
        return high / low
    return 1.0 if low == high != 0 else math.inf if low <= high else 0.0


class Run:
    """What is known after the rules have fired."""

    def __init__(
        self, productions: tuple[Production, ...], given: dict[str, Any], slips: tuple[Slip, ...] = ()
    ) -> None:
        self.productions = productions
        self.given = given
        self.slips = slips  # those in the user's rule files, for the result to report
        self.values = dict(given)
        self.firings: list[Firing] = []
        self.derived: dict[str, Firing] = {}
        self.has_own_rules = False

    def record(self, firing: Firing) -> None:
        self.firings.append(firing)
        self.has_own_rules |= firing.production.rule.is_changed_by_user
        if firing.production.gives_fact:
            self.values[firing.production.target] = firing.value
            self.derived[firing.production.target] = firing

    def knows(self, name: str) -> bool:
        return name[len(GIVEN) :] in self.given if name.startswith(GIVEN) else name in self.values

    def fired(self, kind: str) -> list[Firing]:
        """Return the firings of one kind, such as `advise` or `add`, in firing order."""
        return [firing for firing in self.firings if firing.production.kind == kind]

    def tallies(self) -> dict[str, float]:
        """Return the sum of what the rules added to each tally."""
        sums: dict[str, float] = {}
        for firing in self.fired("add"):
            sums[firing.production.target] = sums.get(firing.production.target, 0) + firing.value
        return sums

    def assumed(self) -> dict[str, Any]:
        """Return the assumptions that some other conclusion used."""
        used = {name for firing in self.firings for name in firing.production.needs}
        return {f.production.target: f.value for f in self.fired("assume") if f.production.target in used}

    def behind(self, facts: Iterable[str], stop_at: Container[str] = ()) -> set[str]:
        """Return these facts and all that they were concluded from, but not what lies behind those in `stop_at`."""
        found = set(facts)
        for fact, firing in reversed(self.derived.items()):
            if fact in found and fact not in stop_at:
                found.update(firing.production.needs)
        return found

    def could_apply(self, production: Production) -> bool:
        """Say whether a production's condition holds, or might once more is known."""
        when = production.when
        if any(map(self.knows, when.lacks)) or any(n.startswith(GIVEN) and not self.knows(n) for n in when.needs):
            return False
        decided = (test for test in joined_by_and(when.tree) if all(map(self.knows, facts_in(test))))
        return all(evaluate(test, self.values) for test in decided)

    def outcomes(self) -> dict[str, Outcome]:
        """Return each check's worst outcome. A check that could fail but lacks a fact counts as skipped."""
        fired = {firing.production: firing for firing in self.fired("check")}
        found: dict[str, list[Outcome]] = {}
        for production in self.productions:
            if production in fired:
                found.setdefault(production.target, []).append(_outcome(fired[production]))
            elif (check := production.rule.spec.check) and production.kind == "check":
                outcomes = found.setdefault(production.target, [])
                if check.otherwise == "fail" and self.could_apply(production):
                    outcomes.append(Outcome(production, "skipped"))
        return {check: _merged(outcomes) for check, outcomes in found.items() if outcomes}


def _outcome(firing: Firing) -> Outcome:
    check = firing.production.rule.spec.check
    assert check is not None
    value, limit = firing.terms
    margin = margin_of(value, limit, check.at_most is not None)
    status: Status = "pass" if margin >= LEAST_PASSING_MARGIN else check.otherwise
    return Outcome(firing.production, status, value, limit, margin)


def _merged(outcomes: list[Outcome]) -> Outcome:
    """Return the worst status. A warning keeps the figures of the limit that can fail, so margins stay comparable."""
    worst = max(outcomes, key=lambda outcome: (_SEVERITY[outcome.status], _can_fail(outcome), -(outcome.margin or 0)))
    failable = [outcome for outcome in outcomes if _can_fail(outcome)]
    if worst.status == "warn" and failable:
        tightest = min(failable, key=lambda outcome: outcome.margin or 0)
        return tightest._replace(production=worst.production, status="warn")
    return worst


def _can_fail(outcome: Outcome) -> bool:
    check = outcome.production.rule.spec.check
    return check is not None and check.otherwise == "fail"
