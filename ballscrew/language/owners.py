"""Tells whether an amount belongs to the axis or to something else, such as a counterweight or a saw blade."""

from itertools import dropwhile, islice, takewhile

from ballscrew.language.claims import Claim
from ballscrew.language.masses import is_added
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary


def is_foreign(message: Message, token: Token, key: str) -> bool:
    """Return whether an amount is surely another thing's. A sheet's size is, but its weight is carried."""
    owner, is_named = _owner(message, token)
    if owner is None or is_added(message, token):
        return False
    if key == "max_speed":
        return owner.has("other_mover")
    if key != "moving_mass":
        return owner.has("foreign") and key in vocabulary("quantities")["other_owners"]
    is_the_machine = is_named and owner.has("frame_of_machine", "machine") and owner.sentence.has("table")
    is_a_frame = any(word.has("stands_still") for word in (owner, *islice(message.around(owner, -1), 1)))
    is_the_machine |= is_a_frame and not owner.has("table", "work") and not owner.clause.has("moves", "lifts", "load")
    return is_the_machine or (owner.has("foreign") and not owner.has("work"))


def may_be_foreign(message: Message, token: Token, claim: Claim, key: str) -> bool:
    """Return whether the user must confirm that an amount is the axis's own."""
    table = vocabulary("quantities")
    owner, is_named = _owner(message, token)
    if owner and is_named and owner.has(*table["other_owners"].get(key, "").split()):
        return True
    if key in table["said_with"] and not token.sentence.has(*table["said_with"][key].split()):
        return any(not word.tags or word.has("part") for word in token.clause.tokens[:24])
    if key == "temperature" and _is_another_things_heat(message, token):
        return True
    if key in ("motor_max_speed", "fault_speed") and _is_a_tools_rpm(message, token):
        return True
    if owner and key in table["own_owners"] and (not claim.cue or claim.cue.has("heat")):
        follows_an_unknown_word = any(not word.tags for word in message.around(token, -1))
        return follows_an_unknown_word and not token.sentence.has(*table["own_owners"][key].split())
    if not claim.cue and is_said_of_another_thing(message, token, key):
        return True
    return _sizes_another_thing(message, token, claim, key)


def is_said_of_another_thing(message: Message, token: Token, key: str) -> bool:
    """Recognise "the warranty is 2000 hours": its subject is unknown or foreign, and its clause names no right one."""
    table = vocabulary("quantities")
    owners = table["subjects"].get(key)
    if owners is None or token.clause.has(*owners.split(), "want", "screw"):
        return False
    before = takewhile(lambda word: not word.amount or word.has("in_torque"), message.around(token, -1))
    subject = dropwhile(lambda word: not word.has("copula"), before)
    return any(not word.tags or word.has(*table["other_subjects"].split()) for word in subject)


def _is_another_things_heat(message: Message, token: Token) -> bool:
    """Recognise "the seal is made at 160 °C": its clause names something, and nothing near is the screw or the air."""
    is_the_screws = any(word.has("screw", "nut") for word in message.around(token, -1, token.sentence))
    if is_the_screws or token.clause.has(*vocabulary("quantities")["own_owners"]["temperature"].split()):
        return False
    return any(not word.tags or word.has("part", "process_word") for word in token.clause.tokens[:24])


def _is_a_tools_rpm(message: Message, token: Token) -> bool:
    """Recognise the rpm of "a 10 mm cutter, 6000 rpm"."""
    if token.has("in_speed") or token.clause.has("motor", "screw"):
        return False
    parts = (word for word in message.around(token, -1, token.sentence) if word.has("part", "tool", "spindle"))
    return any(part.has("tool", "spindle") for part in islice(parts, 1))


def _sizes_another_thing(message: Message, token: Token, claim: Claim, key: str) -> bool:
    """Return whether a length may be that of a thing that the vocabulary lacks: "a 200 mm wafer", "a 2 m long seam"."""
    if key == "stroke" and (not claim.cue or claim.slot.is_weak):
        following = next(message.around(token, 1), None)
        return bool(following and not following.tags and not following.clause.has("in_time"))
    if key not in ("shaft_length", "screw.diameter") or not claim.cue or token.clause.has("screw", "shaft"):
        return False
    if key == "shaft_length" and not token.sentence.has("screw", "shaft"):
        is_screw_named = any(word.index < token.index for word in message.having("screw", "shaft", "lead", "diameter"))
        if token.sentence.has("work", "work_size") or (not is_screw_named and token.clause.has("copula", "hearsay")):
            return True
    if (subject := _last_named(message, token)) and not subject.clause.has("screw", "shaft", "nut", "lead"):
        return True
    is_cue_first = claim.cue.index < token.index
    thing = next(message.around(claim.cue, -1 if is_cue_first else 1), None)
    return bool(thing and (not thing.tags or thing.has("frame_of_machine", "table", "work")))


def _last_named(message: Message, token: Token) -> Token | None:
    """Return the thing that was named last in an amount's sentence, if a screw is not named after the amount."""
    after = takewhile(
        lambda word: not word.has("select_word", "choose", "which"), message.around(token, 1, token.sentence)
    )
    if any(word.has("screw", "lead") for word in after):
        return None
    things = vocabulary("quantities")["things_with_a_size"].split()
    return next(
        (
            word
            for word in message.around(token, -1, token.sentence)
            if word.has(*things) and not word.clause.has("not")
        ),
        None,
    )


def _owner(message: Message, token: Token) -> tuple[Token | None, bool]:
    """Return the thing that an amount belongs to, and whether a word such as "weighs" ties the two together."""
    after = next(message.around(token, 1), None)
    if after and after.has("foreign"):
        return after, True
    if token is not token.sentence.tokens[0] and sum(word.weight for word in token.clause.tokens[:8]) == 1:
        earlier = message.tokens[token.clause.tokens[0].index - 1].clause  # "the base is cast (180 kg)"
        if earlier.has("structure") and not earlier.has("part", "work", "in_mass", "moves", "measure"):
            return next((word for word in earlier.tokens[:12] if word.has("foreign")), None), True
    is_named = False
    for word in message.around(token, -1):
        if word.has("measure") and not word.has("load", "stroke"):
            is_named = True
        elif is_named and message.quote(word) == ":":  # "pick a screw: mass 35 kg"
            break
        elif word.weight and not word.has("limit"):
            before = next(message.around(word, -1), None)
            is_only_mentioned = before and before.has("with", "and", "total", "at")  # "the gantry with motor weighs"
            return (None if is_only_mentioned else word), is_named
    return None, False
