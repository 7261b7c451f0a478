"""Keeps the figure that an axis has now from standing for the one that is wanted."""

from itertools import takewhile

from ballscrew.language.findings import Finding, Findings
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary

_REACH = 16  # words from a figure to the one that replaces it
_WIDEST_RATIO = 12  # further apart, the second figure measures something else


def revise(findings: Findings, token: Token) -> bool:
    """Let the 10 of "it does 3 m/min and I want 10" replace the 3, and return whether it did."""
    message = findings.message
    earlier = _figure_before(findings, token)
    if earlier is None or token.clause.has("linearly") or token.amount is None or earlier.token.amount is None:
        return False
    lead_in = message.tokens[earlier.token.index + 1 : token.index]
    is_wanted = any(word.has("want", "change_to", "own_guess") for word in lead_in)
    is_wanted |= token.clause.has("suffices", "would_do", "later")
    is_current = any(word.has("now", "later") and word.clause is token.clause for word in lead_in)
    is_from_to = token.clause is earlier.token.clause and _runs_from_to(message, earlier.token, token)
    is_another_figure = any(word.has("measure", "part") for word in _words_about(message, token))
    if not is_from_to and (not (is_wanted or is_current) or is_another_figure):
        return False
    if not token.has("in_bare", f"in_{earlier.token.amount.kind}") and not earlier.token.has("in_speed"):
        return False
    amount = token.amount._replace(unit=token.amount.unit or earlier.token.amount.unit)
    values = [value for value in readings(earlier.key, amount) if value.is_usual]
    if len(values) != 1 or not _are_alike(values[0].size, earlier.value):
        return False
    is_contrasted = any(word.has("but", "change_to", "hedge", "own_guess") for word in lead_in)
    is_contrasted |= earlier.token.clause.has("only", "not")
    if not (is_from_to or is_contrasted or _is_outdated(message, earlier.token)):
        return False
    findings.found.remove(earlier)
    findings.add(earlier.key, values[0].value, token, earlier.share)
    return True


def doubt_outdated_figures(findings: Findings) -> None:
    """Ask before taking what the old screw managed as what the new one must do."""
    for key in vocabulary("quantities")["aims"].split():
        items = [item for item in findings.of(key) if item.token.amount]
        outdated = [item for item in items if _is_outdated(findings.message, item.token)]
        findings.found = [item for item in findings.found if item not in outdated]
        if outdated and outdated == items:
            findings.doubt([(key, item.value) for item in items], items[0].token, items[-1].token)


def _figure_before(findings: Findings, token: Token) -> Finding | None:
    """Return what the amount before this one gave, if it is a figure that a wish may replace."""
    before = findings.message.around(token, -1, findings.message.whole)
    previous = next((word for word in before if word.amount), None)
    if previous is None or token.index - previous.index > _REACH:
        return None
    keys = f"{vocabulary('quantities')['aims']} stroke moving_mass cutting_force lead".split()
    return next((item for item in findings.of(*keys) if item.token is previous), None)


def _words_about(message: Message, token: Token) -> list[Token]:
    """Return the words of an amount's clause, up to where the next amount starts."""
    return [*message.around(token, -1), *takewhile(lambda word: not word.amount, message.around(token, 1))]


def _runs_from_to(message: Message, first: Token, second: Token) -> bool:
    """Recognise "going from a 5 mm lead to 10"."""
    opening, link = (list(takewhile(lambda word: not word.weight, message.around(end, -1))) for end in (first, second))
    if (verb := message.beside(second, -1)) and verb.has("change_to", "grown_to"):
        return any(word.has("from") for word in opening)
    return any(word.has("changing_from") for word in opening) and any(word.has("to") for word in link)


def _are_alike(size: float, other: object) -> bool:
    return isinstance(other, float) and size != other and max(size, other) <= _WIDEST_RATIO * min(size, other)


def _is_outdated(message: Message, token: Token) -> bool:
    """Return whether a figure is told of the axis as it was or is, and not as it should be."""
    if any(word.has("want", "change_to", "what_if", "if") for word in message.around(token, -1)):
        return False
    is_bettered = token.clause.has("now") and any(
        word.has("want", "faster") for word in message.around(token, 1, message.whole)
    )
    return token.clause.has("old", "formerly", "lasted") or is_bettered
