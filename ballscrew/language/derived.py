"""Works out the figures that a message gives only in parts: a speed as a distance and a time, a life as a calendar."""

from itertools import islice

from ballscrew.base.quantities import convert
from ballscrew.language.findings import Findings
from ballscrew.language.slots import readings
from ballscrew.language.tokens import Message, Token

_PEAK_OVER_MEAN = 1.5  # of a move that spends a third of its time on each ramp
_LONGEST_MOVE_S = 600


def offer_speed_of_a_timed_move(findings: Findings) -> None:
    """Ask which top speed "600 mm in 2 s" means. It depends on the ramps, so it is never taken outright."""
    message, strokes = findings.message, findings.of("stroke")
    times = [token for token in message.having("in_time") if not token.used and _times_a_move(message, token)]
    if len(strokes) != 1 or len(times) != 1 or findings.of("max_speed", "duty"):
        return
    seconds = _size(times[0], "s")
    ramps = [item.value for item in findings.of("ramp_time") if 2 * item.value <= seconds]
    if not 0 < seconds <= _LONGEST_MOVE_S:
        return
    mean = strokes[0].value / seconds
    speeds = [strokes[0].value / (seconds - ramps[0])] if ramps else [mean * _PEAK_OVER_MEAN, mean]
    if options := [("max_speed", float(f"{speed:.3g}")) for speed in speeds if 0.01 <= speed <= 5000]:
        findings.doubt(options, times[0])


def find_life_from_calendar(findings: Findings) -> None:
    """Multiply out "5 years of 250 days at 16 hours a day", unless a percentage may cut the running time."""
    message, hours = findings.message, findings.of("hours_per_day")
    spans = [token for token in message.having("in_calendar_time") if token.amount and token.amount.unit]
    days = [token for token in spans if _is_days_a_year(message, token)]
    years = [token for token in spans if _size(token, "year") > 1 and not token.clause.has("old", "hours_run")]
    if not len(hours) == len(days) == len(years) == 1 or findings.of("target_life") or message.whole.has("in_ratio"):
        return
    total, amount = _size(years[0], "year") * _size(days[0], "days") * hours[0].value, years[0].amount
    if amount and (values := readings("target_life", amount._replace(values=(round(total),), unit=None))):
        findings.doubts = [doubt for doubt in findings.doubts if doubt.options[0][0] != "target_life"]
        findings.add("target_life", values[0].value, years[0])
        days[0].used = True


def _times_a_move(message: Message, time: Token) -> bool:
    if time.clause.has("ramp", "acceleration", "dwell", "every", "cycles", "out_and_back", "per_day"):
        return False
    before = islice(message.around(time, -1), 3)
    return time.clause.has("move_time", "each_way") or any(word.has("dated", "limit") for word in before)


def _is_days_a_year(message: Message, token: Token) -> bool:
    return token.clause.has("per_year") and 100 <= _size(token, "days") <= 365 and _size(token, "year") < 1


def _size(token: Token, unit: str) -> float:
    """Return an amount in a unit, or 0 if it has no single value."""
    amount = token.amount
    return (
        convert(amount.values[0], amount.unit.symbol, unit) if amount and amount.unit and len(amount.values) == 1 else 0
    )
