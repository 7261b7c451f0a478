"""Settles figures of one message that cannot all be right."""

from itertools import takewhile

from ballscrew.language.findings import Finding, Findings
from ballscrew.language.vocabulary import vocabulary


def settle_conflicts(findings: Findings) -> None:
    """Of two values for a key keep the one that prevails, and ask about a figure that another makes impossible."""
    table = vocabulary("quantities")
    for key, tags in table["prevails_after"].items():
        items = findings.of(key)
        if len(winners := [item for item in items if _comes_after(findings, item, tags.split())]) == 1:
            findings.found = [item for item in findings.found if item not in items or item in winners]
    for key, other in table["never_below"].items():
        items, bounds = findings.of(key), findings.of(other)
        if len(items) == len(bounds) == 1 and items[0].value < bounds[0].value:
            findings.found.remove(items[0])
            findings.doubt([(key, items[0].value)], items[0].token)


def _comes_after(findings: Findings, item: Finding, tags: list[str]) -> bool:
    words = takewhile(lambda word: not word.amount, findings.message.around(item.token, -1))
    return any(word.has(*tags) for word in words)
