"""Answers about the suspects of a diagnosis and their repair, and takes note of the repairs that people report."""

from dataclasses import replace

from ballscrew.advisors.diagnosis.advisor import search_of
from ballscrew.advisors.diagnosis.instructions import instructions_for
from ballscrew.advisors.diagnosis.knowledge import causes, strategy
from ballscrew.advisors.diagnosis.mentions import outcome_told, speaks_of, suspects_named, tests_named
from ballscrew.advisors.diagnosis.result import Cause, Diagnosis, Evidence
from ballscrew.advisors.diagnosis.scoring import group_share
from ballscrew.base.messages import t
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.fault_question import (
    diagnosis_of,
    joined,
    likeliest_in,
    notes_on,
    parts_meant,
    reply_figures,
    tips,
    whole_message,
)
from ballscrew.conversation.answering.from_record import answer_from_record
from ballscrew.conversation.answering.phrasing import form_of, terms, topics
from ballscrew.output.document import Bullets, Item

_QUOTED_EVIDENCE, _SUSPECTS_LISTED = 3, 4
_BEYOND_A_SUSPECT = ("mending", "possibilities", "usual")  # topics


def names_a_suspect(asked: Asked) -> bool:
    """Whether it only puts a part forward, and does not ask why, how to mend it or what else there is."""
    asks_more = form_of(asked.text) in ("why", "how_to") or not topics(asked.text).isdisjoint(_BEYOND_A_SUSPECT)
    is_put_forward = not asks_more and outcome_told(asked.text) is None
    return bool(tests_named(asked.text)) and is_put_forward and not names_two_suspects(asked)


def names_two_suspects(asked: Asked) -> bool:
    """Whether it sets two against each other. "Is the stepper losing steps?" names two, and means one."""
    is_a_choice = "=versus" in terms(asked.text) or form_of(asked.text) in ("how_to", "open")
    return len(set(tests_named(asked.text))) > 1 and is_a_choice


def asks_to_measure_the_axis(asked: Asked) -> bool:
    """Whether it asks how the backlash itself is measured, and not how a part is tested."""
    is_how_to_measure = form_of(asked.text) in ("how_to", "open") and "method" in topics(asked.text)
    is_only_that = topics(asked.text).isdisjoint((*_BEYOND_A_SUSPECT, "purpose")) and not tests_named(asked.text)
    return is_how_to_measure and is_only_that and "=backlash" in terms(asked.text)


def tells_of_a_repair(asked: Asked) -> bool:
    return outcome_told(asked.text) is not None


def standing(asked: Asked) -> Answer | None:
    """Say how a named suspect stands, and which test would settle it."""
    if not (parts := parts_meant(asked)) or (result := diagnosis_of(asked)) is None:
        return None
    first = result.causes[0]
    # "You list only the bearings, but could it be the coupling?" asks about the other one.
    part = next((part for part in parts if first.id not in part.suspects), parts[0])
    cause = likeliest_in(part, result)
    place, evidence = result.causes.index(cause) + 1, _weightiest(cause)
    rules = [item.rule for item in evidence]
    if cause.status == "found":
        return Answer(joined(_how_sure(cause), _because(evidence), cause.repair), True, rules=rules)
    search = search_of(asked.case, asked.settings)
    is_remote = group_share(cause.id, search.scores.shares) < strategy().remote_share
    if is_remote and any(item.points < 0 for item in evidence):
        lead = t("fault_reply.standing.remote", cause=cause.text, first=first.text)
        return Answer(joined(lead, _because(evidence)), False, rules=rules)
    kind = "first" if place == 1 else "rare" if is_remote or place > reply_figures().last_likely_place else "possible"
    lead = t(f"fault_reply.standing.{kind}", cause=cause.text, place=place)
    text = joined(*tips("standing", asked, cause.id), lead, _because(evidence))
    own = part.test_for(whole_message(asked), result.symptoms)
    attempts = [each for each in search.open if each.id == own] or search.tests_for(cause.id, search.open)
    if not attempts:
        return Answer(text, rules=rules)
    test = instructions_for(attempts[0], search)
    return Answer(joined(text, t("fault_reply.settled_by", how=test.how)), rules=rules, blocks=notes_on(test))


def evidence(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    first = result.causes[0]
    named = [likeliest_in(part, result) for part in parts_meant(asked)]
    if named and first not in named and suspects_named(asked.text):
        return standing(asked)
    items = _weightiest(first)
    symptoms = [item for item in first.evidence if item.kind == "symptom"][:1]
    usual = "" if any(item.points > 0 for item in items) else t("fault_reply.usual")
    lead = t(f"diagnosis.headline.{result.confidence}", cause=first.text)
    reason = [item.reason for item in items[:1] if item.points > 0 and item.reason != item.text]
    rival = next(cause for cause in (*named, *result.causes) if cause.group != first.group)
    place = result.causes.index(rival) + 1
    other = t("fault_reply.rival" if rival in named else "fault_reply.runner_up", cause=rival.text, place=place)
    return Answer(joined(lead, usual, _because(items), *reason, other), rules=[i.rule for i in (*items, *symptoms)])


def suspects(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    listed = Bullets([Item(cause.text) for cause in result.causes[:_SUSPECTS_LISTED]])
    return Answer(t("fault_reply.suspects"), blocks=[listed])


def scores(asked: Asked) -> Answer:
    sentences = [t("fault_reply.scores")]
    if (result := diagnosis_of(asked)) and result.confidence in ("untested", "thin"):
        first, second = (int(cause.score) for cause in result.causes[:2])  # as the screen shows them
        sentences.append(t("fault_reply.scores.open", first=first, second=second))
    elif result:
        sentences.append(t(f"diagnosis.headline.{result.confidence}", cause=result.causes[0].text))
    return Answer(joined(*sentences), source=t("source.judgement"))


def safety(asked: Asked) -> Answer:
    """Open with what applies to this fault, and close with the signs at which to stop, unless it must stop now."""
    answer = _fitted_to_the_fault(asked) or Answer("", source=t("source.judgement"))
    if answer.verdict is False:  # leave out the advice on how to carry on
        reasons = {name: here for name, here in asked.kind.here.items() if here.verdict}
        return _fitted_to_the_fault(replace(asked, kind=asked.kind.model_copy(update={"here": reasons}))) or answer
    if speaks_of("grinding", whole_message(asked)):
        return replace(answer, text=t("fault_reply.grinding"), verdict=False)
    return replace(answer, text=joined(answer.text, t("fault_reply.stop_signs")))


def effects(asked: Asked) -> Answer | None:
    return _fitted_to_the_fault(asked)


def prevention(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    cause = _cause_meant(asked, result)
    return Answer(joined(_how_sure(cause), cause.prevention), source=cause.source)


def repair(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    cause = _cause_meant(asked, result)
    lead = _how_sure(cause) if cause.status == "found" else t("fault_reply.if_it_is", cause=cause.text)
    text = joined(*tips("repair", asked, cause.id), lead, t("diagnosis.before_repair"), cause.repair)
    return Answer(text, source=cause.source)


def effort(asked: Asked) -> Answer | None:
    """Say how big a job the repair is, and whether to order for it yet."""
    if (result := diagnosis_of(asked)) is None:
        return None
    cause = _cause_meant(asked, result)
    size = "part" if cause.id in reply_figures().takes_a_part else "adjust"
    size = size if causes()[cause.id].screw == "stays" else "specialist"
    after = "" if cause.status == "found" else t("fault_reply.effort.unconfirmed")
    steps = Bullets([Item(t("diagnosis.before_repair")), Item(cause.repair)])
    text = joined(t(f"fault_reply.effort.{size}", cause=cause.text), after)
    return Answer(text, blocks=[steps], source=t("source.judgement"))


def new_screw(asked: Asked) -> Answer | None:
    if (result := diagnosis_of(asked)) is None:
        return None
    if result.confidence != "found":
        cause, unknown = _cause_meant(asked, result), t("fault_reply.screw.unknown")
        fate = causes()[cause.id].screw
        if not parts_meant(asked):
            return Answer(joined(unknown, t(f"fault_reply.screw.if_{fate}", cause=cause.text)))
        outlook = t(f"fault_reply.screw.named_{fate}", cause=cause.text)
        unconfirmed = "" if cause.status == "found" else t("fault_reply.effort.unconfirmed")
        return Answer(joined(outlook, cause.repair if fate == "may_go" else "", unconfirmed), source=cause.source)
    worst = max(result.found, key=lambda cause: ("stays", "may_go", "goes").index(causes()[cause.id].screw))
    fate = causes()[worst.id].screw
    verdict = {"stays": False, "goes": True}.get(fate)
    return Answer(joined(t(f"fault_reply.screw.{fate}", cause=worst.text), worst.repair), verdict, source=worst.source)


def repair_outcome(asked: Asked) -> Answer | None:
    """Note a repair under `repairs`. One that names no part is the repair that was last suggested."""
    if (cured := outcome_told(asked.text)) is None or (result := diagnosis_of(asked)) is None:
        return None
    suggested = result.repair_to_try or (result.next_question and result.next_question.repair)
    suggested = suggested or next((cause.id for cause in result.found if cause.id not in result.repairs), None)
    named = suspects_named(asked.text, repaired=True)
    names = named or ([suggested] if suggested else [])
    if not names:
        return None
    texts = [cause.text for cause in result.causes if cause.id in names]
    text = t("fault_reply.cured" if cured else "fault_reply.not_cured", causes=texts)
    rule = "repair.cured" if cured else "repair.not_cured"
    return Answer(text, rules=[rule], changes={f"repairs.{name}": cured for name in names})


def _fitted_to_the_fault(asked: Asked) -> Answer | None:
    """Answer from the record, for the symptoms of the case and not those that the question's words suggest."""
    return answer_from_record(replace(asked, mentioned={})) if diagnosis_of(asked) else None


def _cause_meant(asked: Asked, result: Diagnosis) -> Cause:
    """Return the likeliest cause in the part that is named, or else the likeliest that is not yet repaired in vain."""
    unmended = next(cause for cause in result.causes if result.repairs.get(cause.id) is not False)
    parts = parts_meant(asked)
    return likeliest_in(parts[0], result) if parts else unmended


def _how_sure(cause: Cause) -> str:
    return t("fault_reply.found" if cause.status == "found" else "diagnosis.confirm_first", cause=cause.text)


def _weightiest(cause: Cause) -> list[Evidence]:
    least = reply_figures().least_quoted_points
    tested = (item for item in cause.evidence if item.kind != "symptom")
    return [item for item in tested if abs(item.points) >= least.get(item.kind, least["tested"])][:_QUOTED_EVIDENCE]


def _because(evidence: list[Evidence]) -> str:
    quoted = ((item.points > 0, item.text.rstrip(".。")) for item in evidence)
    return joined(*(t("fault_reply.for" if is_for else "fault_reply.against", text=text) for is_for, text in quoted))
