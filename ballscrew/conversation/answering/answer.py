"""What a handler is given, and what it gives back."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple, Self

from ballscrew.advisors.results import Result
from ballscrew.advisors.screws import screw_facts
from ballscrew.advisors.selection import Selection
from ballscrew.advisors.selection.screening import essentials_lacking
from ballscrew.case.inputs import UNKNOWN, Answers
from ballscrew.case.questions import Question
from ballscrew.conversation import tasks
from ballscrew.conversation.answering.kinds import Kind
from ballscrew.conversation.answering.sizes import best_of_size
from ballscrew.conversation.state import State
from ballscrew.engine.run import Run
from ballscrew.output.document import Block
from ballscrew.rulebook import BASE, rulebook
from ballscrew.settings import Settings


class Choice(NamedTuple):
    """One side of "A or B". `fits` is None when the case does not yet tell."""

    name: str
    fits: bool | None


@dataclass(frozen=True)
class Answer:
    """`verdict` answers the record's own `ask`. It is turned round for a question put the other way.

    So `text` must not open with a yes or a no: the right one is put before it.
    """

    text: str
    verdict: bool | None = None
    figures: dict[str, float] = field(default_factory=dict)  # each key ends in its unit
    options: Sequence[Choice] = ()  # the preferred one first
    rules: Sequence[str] = ()
    blocks: Sequence[Block] = ()  # shown under the text: steps, a table
    source: str = ""  # already in words
    run: Run | None = None  # "how" explains the `facts` (or checks) of this run
    facts: Sequence[str] = ()
    needs: Sequence[str] = ()  # inputs to ask back for; the question is answered again once they are given
    changes: Answers = field(default_factory=dict)  # only of a kind that `states`; keys may be dotted
    action: Literal["drawing", "next_axis"] | None = None  # what the chat must do besides


@dataclass(frozen=True)
class Asked:
    """A question, with the case about which it is asked."""

    text: str
    kind: Kind
    case: Answers
    settings: Settings
    mentioned: Answers = field(default_factory=dict)  # what the question itself names, which is never saved
    screws: Sequence[str] = ()  # the sizes and part numbers that it names, in order
    open_question: Question | None = None
    shown: Result | None = None  # the result on the screen, if there is one
    message: str = ""  # the whole message, of which `text` is one question
    context: str = ""  # what the message says beside its questions
    gives_values: bool = False  # whether the message holds any, saved or not
    guessed: Collection[str] = ()  # the keys of `mentioned` that the reader would have asked about
    unread: Sequence[str] = ()  # what it could not place
    worked_out: dict[str, Any] = field(default_factory=dict, repr=False)  # shared by the copies of one question

    @property
    def task(self) -> str | None:
        return State(self.case).task

    @cached_property
    def answers(self) -> Answers:
        """The case as the question supposes it."""
        return State(self.case).changed(self.mentioned).answers

    @property
    def result(self) -> Result | None:
        """The task's result for the case as it stands, even while questions are open. None if it lacks too much."""
        if "result" not in self.worked_out:
            self.worked_out["result"] = self.shown or result_of(self.case, self.settings)
        result: Result | None = self.worked_out["result"]
        return result

    @property
    def present_screw(self) -> Any:
        """The case's own screw, or a selection's first pick; None if there is neither."""
        if self.task is None and "screw" not in self.answers and not essentials_lacking(self.answers):
            if (key := f"pick for {self.answers!r}") not in self.worked_out:  # the question describes a whole axis
                self.worked_out[key] = tasks.advise("select", self.answers, self.settings)
            result = self.worked_out[key]
        elif self.task == "select":
            result = self.result
        else:
            return None if self.case.get("screw") == UNKNOWN else self.case.get("screw")
        return result.candidates[0].part.id if isinstance(result, Selection) and result.candidates else None

    @cached_property
    def axis(self) -> Answers:
        """The supposed case with the screw in question: the one that it names, or else the present one."""
        axis = {key: value for key, value in self.answers.items() if key != "screw"}
        named = self.mentioned.get("screw") or ({"lead": axis["lead"]} if "lead" in self.mentioned else None)
        present = self.present_screw if not isinstance(named, str) else None
        if isinstance(named, dict) and isinstance(present, str) and named.keys() <= {"diameter", "lead"}:
            facts = screw_facts({"screw": present}, self.settings).facts  # "a 25 mm one" keeps the present lead
            named = "".join(f"{named.get(key, facts[f'screw_{key}']):02.0f}" for key in ("diameter", "lead"))
        elif isinstance(named, dict) and isinstance(present, dict):
            named = present | named
        if isinstance(named, str) and self.task == "select":
            if (key := f"best {named} for {axis!r}") not in self.worked_out:
                self.worked_out[key] = best_of_size(named, axis, self.settings)
            named = self.worked_out[key]
        return axis | ({"screw": named or present} if named or present else {})

    @property
    def run(self) -> Run:
        """What the axis and design rules conclude about `axis`."""
        if (key := repr(self.axis)) not in self.worked_out:
            self.worked_out[key] = run_on(self.axis, self.settings)
        run: Run = self.worked_out[key]
        return run

    def supposing(self, changes: Answers) -> Self:
        """Return the same question with more supposed."""
        return replace(self, mentioned=self.mentioned | changes)

    @cached_property
    def values(self) -> dict[str, Any]:
        """Every fact that is known, with those of a diagnosis or a plan."""
        own = self.result.run if self.task in ("diagnose", "maintain") and self.result else None
        return self.run.values | (own.values if own else {})


def run_on(answers: Answers, settings: Settings, **facts: Any) -> Run:
    """Run the axis and design rules, with or without a screw. `facts` overrule those of the answers."""
    return rulebook(settings, "design").program(BASE, "design").run(screw_facts(answers, settings).facts | facts)


def result_of(case: Answers, settings: Settings) -> Result | None:
    """Return the result of a case's task with its gaps assumed, or None if it lacks what cannot be."""
    task = State(case).task
    if task is None or (task == "select" and essentials_lacking(case)):
        return None
    if task in ("check", "maintain") and case.get("screw", UNKNOWN) == UNKNOWN:
        return None
    if task == "diagnose" and not case.keys() & {"symptoms", "complaint"}:
        return None
    return tasks.advise(task, case, settings)
