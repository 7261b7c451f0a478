"""Keeps the figures of several axes from being mixed into one."""

from ballscrew.language.findings import Finding, Findings
from ballscrew.language.tokens import Message, Token


def separate_axes(findings: Findings) -> None:
    """Ask about figures that stand under different axes, as in "X carries 20 kg, Z travels 200"."""
    names = findings.of("axis")
    if len(names) == 1 and (names[0].token.clause.has("sorted_out") or _is_carried(findings.message, names[0].token)):
        findings.drop("axis")  # "X is sorted; the other carries 50 kg"
    if len({name.value for name in names}) < 2:
        return
    findings.drop("axis")
    names = [name for name in names if not _is_only_mentioned(findings.message, name)]
    if len({name.value for name in names}) == 1:
        findings.found += names
        return
    owned: dict[str, list[Finding]] = {}
    owners = set()
    for item in findings.found:
        before = [name for name in names if name.token.sentence is item.token.sentence]
        before = [name for name in before if name.token.index < item.token.index]
        if item.token.amount and before and not item.key.startswith("observations."):
            owned.setdefault(item.key, []).append(item)
            owners.add(before[-1].value)
    if len(owners) < 2:
        return
    for key, items in owned.items():
        findings.found = [item for item in findings.found if item.key != key]
        findings.doubt([(key, item.value) for item in items], items[0].token, items[-1].token)


def _is_carried(message: Message, name: Token) -> bool:
    """Recognise the Z of "the gantry with Z weighs 48 kg"."""
    link = next((word for word in message.around(name, -1) if word.weight or word.has("with")), None)
    carrier = message.beside(link, -1) if link and link.has("with", "plus", "total", "load") else None
    return bool(carrier and carrier.has("table", "in_mass") and name.clause.has("in_mass"))


def _is_only_mentioned(message: Message, name: Finding) -> bool:
    """Return whether an axis is named as a load on another, for comparison, or as the other half of a swap."""
    token = name.token
    before = next((word for word in message.around(token, -1) if word.weight or word.has("with")), None)
    after = message.beside(token, 1)
    if (before and before.has("with", "plus", "total", "load", "than")) or (after and after.has("assembly")):
        return True
    if before and before.has("stays"):
        return False  # "I swapped the drives and it stayed on Z"
    if token.clause.has("swap", "follows", "moved_to", "same"):
        return True
    is_sound = token.clause.has("fine", "quiet", "cool", "glides", "sorted_out")
    return is_sound and not token.clause.has("fault", "not", "amount")
