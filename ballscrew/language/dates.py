"""Finds the calendar of a maintenance plan: its dates and its working days."""

import re

from ballscrew.base.errors import InputError
from ballscrew.case.inputs import find_input
from ballscrew.language.findings import Context, Findings
from ballscrew.language.tokens import Token
from ballscrew.language.vocabulary import vocabulary


def find_dates(findings: Findings, context: Context) -> None:
    """Add each date whose key is known, from a word in its clause or from the open question."""
    cues = vocabulary("quantities")["dates"]
    for token in findings.message.having("date"):
        from ballscrew.files.dates import parse_date

        keys = [entry["key"] for entry in cues if token.clause.has(*entry["beside"].split())]
        keys = keys or [entry["key"] for entry in cues if entry["key"] == context.asked]
        try:
            day = parse_date(re.sub(r"[号號]$", "日", findings.message.quote(token))).isoformat()
        except InputError:  # no such day, or one that could be read two ways: it is reported as unread
            continue
        if keys:
            findings.add(keys[0], day, token)


def find_working_days(findings: Findings, context: Context, task: str | None) -> None:
    """Add the days of "we run Monday to Thursday" or "Saturdays and Sundays". One day alone is more often a date."""
    if task != "maintain" and context.asked != "working_days":
        return
    message, week = findings.message, list(find_input("working_days").choices)
    days: dict[str, Token] = {}
    for token in message.having(*week):
        is_worked = any(word.has("runs", "with") for word in message.around(token, -1))
        if token.clause.has("serviced", "not", "lubed", "off_duty") or (token.clause.has("upkeep") and not is_worked):
            continue
        named = [day for day in week if token.has(day)]
        link = message.tokens[max(token.index - 2, 0) : token.index]
        if days and len(link) == 2 and link[0] in days.values() and link[1].has("through"):
            named = week[week.index(list(days)[-1]) : week.index(named[0]) + 1]
        days |= dict.fromkeys(named, token)
    if len(days) > 1 or context.asked == "working_days":
        for day in filter(days.__contains__, week):
            findings.add("working_days", day, days[day])
