"""Finds the choices that a message makes, such as the orientation, the mounting or the kind of machine."""

from itertools import islice
from typing import Any

from ballscrew.case.inputs import find_input
from ballscrew.language.findings import Findings
from ballscrew.language.owners import is_said_of_another_thing
from ballscrew.language.stance import Stance
from ballscrew.language.statements import statements
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary


def find_choices(findings: Findings, task: str | None) -> None:
    """Add the choices that a word names outright, such as `orientation=vertical`, and those found by a pattern."""
    message = findings.message
    asked_about = {tag for token in message.having("term") for tag in token.tags}
    for token in message.tokens:
        for tag in sorted(tag for tag in token.tags - asked_about if "=" in tag):
            after = next(message.around(token, 1), None)
            is_a_factor = token.start > 0 and message.folded[token.start - 1].isdigit() and token.end == token.start + 1
            if token.has("by") and (is_a_factor or _multiplies(next(message.around(token, -1), None), after)):
                continue
            if _describes_the_next_word(tag, after) or (tag.startswith("orientation=") and token.clause.has("prying")):
                continue
            if not token.has("axis_name") and _is_turned_down(message, token):
                token.used = True
            elif not token.has("screw_size") and not (token.has("c0") and token.used):
                _choose(findings, tag, token)
    for statement in statements("choices"):
        says, _, tasks = statement.says.partition(" in ")
        for _, head, taken in statement.matches(message) if not tasks or str(task) in tasks.split() else ():
            is_said = taken is (Stance.DENIED if statement.sense == "only_clear" else Stance.ASSERTED)
            if is_said and not _lubricates_another_part(head):
                _choose(findings, says, head)
    if any(item.token.amount for item in findings.of("orientation")):  # an angle says more than "near vertical"
        findings.found = [item for item in findings.found if item.key != "orientation" or item.token.amount]
    machines = findings.of("application")
    in_general = [item for item in machines if message.folded[item.token.end - 1] == "s"]  # "as seen on lathes"
    if len(in_general) < len(machines):
        findings.found = [item for item in findings.found if item not in in_general]
    for key, vague in vocabulary("replies")["vaguer_choices"].items():
        if any(item.value not in vague for item in findings.of(key)):
            findings.found = [item for item in findings.found if item.key != key or item.value not in vague]


def drop_choices_of_a_general_question(findings: Findings) -> None:
    """Leave out the guides of "how do people align linear rails?", which tells of no axis."""
    message = findings.message
    if not message.whole.has("amount", "screw_size", "part_number", "own"):
        asked_about = findings.of(
            "guides", "grade", "environment", "mounting", "motor_type", "orientation", "makers", "support_unit"
        )
        findings.found = [
            item for item in findings.found if item not in asked_about or not item.token.sentence.has("question_mark")
        ]


def _describes_the_next_word(tag: str, after: Token | None) -> bool:
    """Recognise "a vertical mill", which has horizontal axes too, and "C3 bearings"."""
    things = vocabulary("quantities")["described_by"].get(tag.partition("=")[0], "").split()
    return bool(after and after.has(*things) and not after.has("application=transfer"))


def _is_turned_down(message: Message, choice: Token) -> bool:
    """Return whether a choice is refused ("no servos"), given up ("replacing the steppers") or another part's."""
    before = next((word for word in message.around(choice, -1) if word.weight and not word.has("want")), None)
    after = message.beside(choice, 1)
    if before and before.has("not", "instead_of", "refuses"):
        return True
    if choice.clause.has("difference") and not message.whole.has("amount", "screw_size", "part_number"):
        return True
    if choice.has("machine") and _is_another_machine(message, choice):
        return True
    if choice.clause.has("later") and choice.clause.has("perhaps"):
        return True  # "I may go servo later"
    if (after and after.has("copula") and _ends_in_not(message, after)) or _is_anothers(message, choice):
        return True
    if choice.has("orientation=vertical", "orientation=horizontal") and choice.sentence.has("stored"):
        return True
    if choice.clause.has("someone_else") or (choice.has("motor") and _is_the_spindles(message, choice)):
        return True
    if _lubricates_another_part(choice):
        return True
    key = {tag.partition("=")[0] for tag in choice.tags if "=" in tag}
    rivals = (
        word for word in message.around(choice, 1) if key & {tag.partition("=")[0] for tag in word.tags - choice.tags}
    )
    is_replaced = any(word and word.has("renewed", "refit", "change_to", "swap", "from") for word in (before, after))
    return is_replaced and not choice.clause.has("instead_of") and next(rivals, None) is not None


def _is_another_machine(message: Message, machine: Token) -> bool:
    """Recognise a machine that the parts are made on or salvaged from, or that the axis only serves."""
    near = [*islice(message.around(machine, -1), 5), *islice(message.around(machine, 1), 1)]
    if any(word.has("salvaged") for word in near) or machine.clause.has("machines_it"):
        return True
    is_a_workshop_tool = machine.has("application=lathe", "application=milling_machine", "application=printer_3d")
    if is_a_workshop_tool and message.whole.has("makes_parts") and machine.clause.has("owns", "makes_parts"):
        return True
    if machine.clause.has("owns") and any(word.index > machine.index for word in message.having("builds_its_own")):
        return True
    return message.whole.has("accessory") and not machine.has("application=transfer", "application=cartesian_robot")


def _lubricates_another_part(word: Token) -> bool:
    return word.has("lubricant") and word.clause.has("guide", "spindle") and not word.clause.has("screw", "nut")


def _ends_in_not(message: Message, verb: Token) -> bool:
    """Recognise "a clean room it is not"."""
    rest = list(message.around(verb, 1))
    return len(rest) == 1 and rest[0].has("not")


def _is_anothers(message: Message, choice: Token) -> bool:
    return any(is_said_of_another_thing(message, choice, tag.partition("=")[0]) for tag in choice.tags if "=" in tag)


def _is_the_spindles(message: Message, motor: Token) -> bool:
    before = next((word for word in message.around(motor, -1) if word.weight and not word.amount), None)
    after = message.beside(motor, 1) if motor.clause.has("at", "meant_for") else next(message.around(motor, 1), None)
    return any(word and word.has("spindle") for word in (before, after))


def _multiplies(before: Token | None, after: Token | None) -> bool:
    """Return whether an x between these words is that of "800 x 600" or "32 dia x 10 pitch", and so no axis."""
    if before is None or after is None or after.has("stroke", "axis_word", "and"):
        return False
    return before.has("amount", "screw_size") or bool(
        before.has("diameter", "lead", "length") and after.has("amount", "screw_size")
    )


def _choose(findings: Findings, tag: str, token: Token) -> None:
    key, _, written = tag.partition("=")
    kind = find_input(key).kind
    value: Any = float(written) if kind == "number" else written == "true" if kind == "flag" else written
    findings.add(key, value, token)
    token.used = key != "axis"  # an axis's letter alone does not show that its clause was understood
