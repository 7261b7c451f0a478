"""Reads one message from start to end."""

from ballscrew.base import limits
from ballscrew.base.errors import InputError
from ballscrew.case.inputs import Answers
from ballscrew.language.amounts import system_of
from ballscrew.language.asides import doubt_figures_in_asides, drop_stray_masses, drop_what_is_elsewhere
from ballscrew.language.axes import separate_axes
from ballscrew.language.choices import drop_choices_of_a_general_question, find_choices
from ballscrew.language.conflicts import settle_conflicts
from ballscrew.language.dates import find_dates, find_working_days
from ballscrew.language.derived import find_life_from_calendar, offer_speed_of_a_timed_move
from ballscrew.language.descriptions import find_described_symptoms, mark_high_temperatures, offer_likely_symptoms
from ballscrew.language.duty import find_duty
from ballscrew.language.figure_pairs import find_moves
from ballscrew.language.findings import DESIGN_TASKS, Context, Findings
from ballscrew.language.gearing import find_gearing
from ballscrew.language.history import keep_present_readings
from ballscrew.language.masses import set_aside_grease_weights
from ballscrew.language.motion import separate_feed, separate_screw_speed
from ballscrew.language.products import find_products
from ballscrew.language.quantities import find_quantities
from ballscrew.language.questions import is_in_question
from ballscrew.language.repairs import find_repairs
from ballscrew.language.result import Reading
from ballscrew.language.revisions import doubt_outdated_figures
from ballscrew.language.screws import mark_screws, reconcile_screw
from ballscrew.language.script import language_of
from ballscrew.language.statements import find_observations, find_symptoms
from ballscrew.language.steps import find_steps
from ballscrew.language.tasks import confirmed_task, implied_task, requested_task
from ballscrew.language.terms import find_terms
from ballscrew.language.tokens import Message


def read(text: str, *, answers: Answers | None = None, asked: str | None = None, task: str | None = None) -> Reading:
    """Return what a message says, given the case so far, the key of the open question and the task in progress."""
    if len(text) > limits.MESSAGE_CHARACTERS:
        raise InputError("reading.too_long", length=len(text), limit=limits.MESSAGE_CHARACTERS)
    message, context = Message(text), Context(answers or {}, asked, task)
    findings = Findings(message)
    find_gearing(findings)
    set_aside_grease_weights(message)
    screws = mark_screws(findings, context)
    terms = find_terms(message)
    mark_high_temperatures(message)
    find_observations(findings, context)
    find_symptoms(findings)
    units = system_of(token.amount.unit for token in message.tokens if token.amount)
    if task in (None, "diagnose"):
        find_moves(findings, inches=units == "inch")
    find_described_symptoms(findings, context)
    for symptom in findings.of("symptoms"):  # a figure may be the size of a fault that no word names
        message.tag(symptom.token, f"is_{symptom.value}")

    drop_what_is_elsewhere(findings)
    requested = requested_task(findings, context)
    current_task = requested or task
    is_fault = current_task == "diagnose"
    if is_fault:
        find_repairs(findings)
    find_products(findings, current_task)
    if not is_fault:
        find_steps(findings, context)
        find_duty(findings)
    find_quantities(findings, context, is_fault=is_fault, inches=units == "inch")
    if is_fault:
        keep_present_readings(findings)
        offer_likely_symptoms(findings, context)
    elif current_task in (None, "select") and not context.answers:
        doubt_outdated_figures(findings)
    if not is_fault and not context.answers and not context.asked:
        doubt_figures_in_asides(findings)
    separate_feed(findings)
    separate_screw_speed(findings, context)
    find_dates(findings, context)
    find_working_days(findings, context, current_task)
    find_choices(findings, current_task)
    if current_task in (None, *DESIGN_TASKS):
        offer_speed_of_a_timed_move(findings)
        find_life_from_calendar(findings)
    is_what_if = not is_fault and _asks_what_if(findings, context)
    implied = None if current_task or is_what_if else implied_task(findings)
    if implied:  # some words are choices or products only in one task
        find_choices(findings, implied)
        find_products(findings, implied)
    elif not current_task and not context.answers and not context.asked:
        drop_choices_of_a_general_question(findings)
    if not is_fault:
        drop_what_is_elsewhere(findings)
    if (current_task or implied) in ("maintain", "diagnose"):
        drop_stray_masses(findings)
    separate_axes(findings)
    settle_conflicts(findings)
    reconcile_screw(findings, context, current_task or implied)
    if (confirmed := confirmed_task(findings, context, requested)) != requested:
        current_task = requested = confirmed

    if (current_task or implied) in DESIGN_TASKS:
        findings.drop("symptoms", "observations")
        findings.doubts = [doubt for doubt in findings.doubts if doubt.options[0][0] != "symptoms"]
    elif current_task == "maintain" and context.task is None:
        findings.drop("observations", "symptoms")
    elif not current_task:
        findings.drop("symptoms")  # these are requirements: a complaint would have set the task to diagnose
    said = findings.resolve()
    return Reading(
        task=requested or implied,
        answers=said,
        doubts=tuple(findings.doubts),
        unread=_unread(message),
        terms=tuple(terms),
        what_if=is_what_if and bool(said or findings.doubts),
        lang=language_of(text),
        units=units,
        screws=screws,
        in_question=frozenset(
            key for key in said if all(is_in_question(message, item.token) for item in findings.of(key))
        ),
    )


def _asks_what_if(findings: Findings, context: Context) -> bool:
    message = findings.message
    if "what_if" in message.tags:
        return True
    if context.answers and any(item.token.clause.has("if") for item in findings.found):
        return True
    is_question = not message.tags.isdisjoint({"question_mark", "what_then", "whether"})
    return bool(context.answers) and is_question and not message.tags.isdisjoint({"if", "change_to", "what_then"})


def _unread(message: Message) -> tuple[str, ...]:
    """Return each clause of which nothing was understood, and each number left over in the others."""
    fragments = []
    for clause in message.clauses:
        words = [token for token in clause.tokens if token.weight and not token.has("courtesy", "but", "and")]
        if any(token.used for token in clause.tokens):
            fragments += [message.quote(token) for token in words if token.has("amount", "date") and not token.used]
        elif any(not token.tags or token.has("amount", "date", "fault", "part", "measure") for token in words):
            fragments.append(message.quote(words[0], clause.tokens[-1]))
    return tuple(dict.fromkeys(fragments))
