"""Turns a change such as "20 kg more" or "twice as fast" into a new value for one of the case's answers."""

from collections.abc import Iterator
from itertools import islice

from ballscrew.language.findings import Context, Findings
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary


def find_steps(findings: Findings, context: Context) -> None:
    """Add the new value for each clause that changes one figure by one step."""
    table, message = vocabulary("steps"), findings.message
    known = {key: value for key in table["keys"] if isinstance(value := context.answers.get(key), float)}
    for clause in message.clauses:
        named = [key for key in known if clause.has(*table["keys"][key].split())]
        amounts = [token for token in clause.tokens if token.amount]
        if len(named) != 1 or len(amounts) > 1 or clause.has(*table["not_beside"].split()):
            continue
        key = named[0]
        changes = _by_amount(message, amounts[0], key, known[key]) if amounts else _by_factor(clause.tokens)
        for factor, token in islice(changes, 1):
            token.amount = None  # it is the step, and so no value of its own
            if factor > 0 and token.sentence.has(*table["needs"].split()):
                findings.add(key, round(known[key] * factor, 9), token)


def _by_factor(tokens: list[Token]) -> Iterator[tuple[float, Token]]:
    for token in tokens:
        yield from ((float(factor), token) for tag, factor in vocabulary("steps")["factors"].items() if token.has(tag))


def _by_amount(message: Message, token: Token, key: str, old: float) -> Iterator[tuple[float, Token]]:
    """Yield the factor by which "add 20 kg" or "10% slower" changes a value."""
    assert token.amount
    before, after = message.beside(token, -1), message.beside(token, 1)
    is_step = (before and before.has("step_before")) or (after and after.has("step_after"))
    if not is_step or len(token.amount.values) != 1:
        return
    if token.has("in_ratio"):
        shares = [token.amount.values[0] / 100]
    else:
        shares = [value.size / old for value in readings(key, token.amount) if value.in_expected_unit]
    if len(shares) == 1 and token.clause.has("step_up") != token.clause.has("step_down"):
        yield 1 + (shares[0] if token.clause.has("step_up") else -shares[0]), token
