"""Tells apart the speeds of a message: the rapid, the cutting feed, the motor's limit and the screw's own rpm."""

from itertools import takewhile

from ballscrew.language.findings import Context, Finding, Findings
from ballscrew.language.screws import lead_of
from ballscrew.language.tokens import Message, Token
from ballscrew.language.vocabulary import vocabulary


def separate_feed(findings: Findings) -> None:
    """Take a feed while cutting, or the slower of two speeds if it is called a feed, as the cutting feed."""
    speeds = sorted(findings.of("max_speed"), key=lambda item: item.value)
    is_only_cutting = len(speeds) == 1 and _is_while_cutting(findings.message, speeds[0].token)
    has_a_rapid = len(speeds) == 2 and speeds[0].value < speeds[1].value
    if not (is_only_cutting or has_a_rapid) or findings.of("cutting_speed"):
        return
    feed = speeds[0]
    is_a_feed = feed.token.clause.has("feed", "cutting", "works_at", "drills", "presses", "in_force")
    is_a_feed |= speeds[-1].token.clause.has("rapid") and not feed.token.clause.has("rapid", "limit")
    if is_a_feed and not feed.token.clause.has("old", "formerly"):
        findings.found.remove(feed)
        findings.add("cutting_speed", feed.value, feed.token)


def _is_while_cutting(message: Message, speed: Token) -> bool:
    """Recognise "a cutting feed of 2 m/min" and "I cut plywood at 4 m/min"."""
    before = list(takewhile(lambda word: not word.has("and", "speed", "limit"), message.around(speed, -1)))
    is_cut_at = bool(before) and before[0].has("placed") and any(word.has("cutting") for word in before[:6])
    is_a_drills = speed.clause.has("feed", "in_force") and speed.sentence.has("drills")
    is_a_drills |= speed.clause.has("feed") and message.whole.has("works_at", "drills", "cuts_against")
    is_a_drills &= not speed.clause.has("limit", "speed")
    return is_cut_at or is_a_drills or {"feed", "cutting"} <= speed.clause.tags


def separate_screw_speed(findings: Findings, context: Context) -> None:
    """Turn the screw's own rpm into a load case if an axial load goes with it, and else into the top speed."""
    loads = [item for item in findings.of("cutting_force") if item.token.clause.has("axial_load", "compression")]
    loads = loads or [item for item in findings.of("cutting_force") if _is_run_at_an_rpm(findings, item)]
    is_ramped = len(loads) == 2 and loads[0].token.clause.has("linearly")
    is_load_case = (len(loads) == 1 or is_ramped) and not findings.of("moving_mass", "max_speed")
    speeds = [
        item
        for item in findings.of("motor_max_speed")
        if _is_the_screws(item, findings.message.tags, context, is_load_case)
    ]
    for item in speeds:
        findings.found.remove(item)
        item.token.used = False
    if len(speeds) != 1:
        return
    rpm, token = speeds[0].value, speeds[0].token
    if is_load_case:
        findings.found = [item for item in findings.found if item not in loads]
        row = dict(zip(("load", "end_load"), (item.value for item in loads), strict=False))
        findings.add("duty", [row | {"speed": rpm, "share": 100.0}], token)
    elif (
        (lead := lead_of(findings, context))
        and not findings.of("max_speed")
        and not token.clause.has("mean", "old", "nut")
    ):
        findings.add("max_speed", round(rpm * lead / 60, 9), token)


def _is_run_at_an_rpm(findings: Findings, force: Finding) -> bool:
    """Recognise "1.1 kN at 900 rpm", said of a screw and with no motor in the message."""
    clause = force.token.clause
    return clause.has("in_rotation") and not clause.has("thrust", "cutting") and not findings.message.whole.has("motor")


def _is_the_screws(speed: Finding, message_tags: set[str], context: Context, is_load_case: bool) -> bool:
    clause = speed.token.clause
    if clause.has("motor", "rated_speed", "in_power", "in_torque"):
        return False
    if clause.has("screw", "nut", "mean", "whip"):
        return True
    if "how_long" in message_tags and "motor" not in message_tags and context.asked is None:
        return True  # a question about the critical speed or the life
    is_slow = speed.value < float(vocabulary("quantities")["slowest_motor_limit"])
    is_about_the_motor = context.asked == "motor_max_speed" or "motor_max_speed" in context.answers
    return not is_about_the_motor and (is_load_case or (is_slow and not speed.token.sentence.has("motor")))
