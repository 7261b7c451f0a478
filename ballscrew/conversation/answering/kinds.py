"""Loads the kinds of question, each a record in `knowledge/questions/<topic>.yaml`.

    whip:                         # the id, unique over all the files
      ask: Will it whip?          # as it is offered to the user; it counts as an example
      examples: [is whip going to be a problem, will the shaft flail about at full speed]
      opposite: [is it safe from whip]   # the same question the other way round: its yes is the record's no
      during: [select, check, none]      # the tasks in which it applies, `none` being no case; by default all
      offer: 5                    # offered after a result of those tasks, higher first; -1 is never offered
      check: critical_speed       # the goal: one of those below
      yes_when: fail

    goal                       the answer
    figure: [life_h, life_km]  `text` with these facts filled in, or else their labels and values
    check: critical_speed      yes or no, then value against limit. `yes_when` is `pass` (the default) or `fail`.
                               `here` may read the fact `fails`
    limit: max_speed           the most of this input at which no check fails, and the check that sets it
    handler: diagnosis.safety  what the function `safety(asked)` in `answering/diagnosis.py` returns
    (none of these)            know-how: `text`, then `steps`, with its `source`

Any record may also have:

    text: A sentence or three. It may quote facts and limits as a rule does, such as {preload_n}.
    steps: [First do this., Then this.]
    source: judgement             # ids of `source.<id>` messages, split by commas
    verdict: "false"              # the yes or no to `ask`, as an expression; leave it out if there is none
    here:                         # sentences that fit it to the case; each is said if its condition holds
      upright: {when: "orientation == 'vertical'", text: Yours is vertical and needs a brake., verdict: "true"}
    needs: [screw, stroke unless support_span]   # inputs to ask back for, if the case and the question lack them
    decides: [grade]              # inputs that the answer settles; naming one in the question supposes nothing
    work: [speed_rpm = 60 * given_speed_mm_s / given_lead_mm]   # an exercise's formulas; see `givens.py`
    names: true                   # it is about a screw or a value that the question names
    quotes: true                  # its figures are quoted from the screen, so nothing is supposed or saved
    supposes: true                # what its message states is only supposed, and not saved
    otherwise: other_suspects     # the kind that answers if this one is plainly meant, but its handler declines
    starts: true                  # with no case, it asks for a task: the message is then read as a statement
    cue: lubricants.names_a_product   # `function(asked) -> bool`: true makes this kind much likelier
    named_by: whip                # so does this word of `matching/words.yaml`, in a yes-or-no question
    states: true                  # a statement, not a question; only such a kind may change the case

A handler takes an `Asked` and returns an `Answer` (see `answer.py`), or None to let the next likeliest kind try.

A record that gives a yes or no, and whose yes is the bad news, has `yes_when: fail`.

A handful of examples makes a kind work for wordings like them. Further ones, in any language, go in `phrasings/`. Words
that only point to a subject go in `matching/topics.yaml`, and those that mean the same in `matching/words.yaml`.
Matching ignores amounts, part numbers and the kind of Chinese script, so examples should differ in their words.

Translations use these keys, of which those that end in `.also` hold examples split by
`|` and are needed in only one script: `asked.<id>` (for `ask`), `asked.<id>.also`, `asked.<id>.opposite.also`,
`asked.<id>.text`, `asked.<id>.step.1` and so on, and `asked.<id>.here.<name>`.
"""

from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import Any, Literal

from pydantic import ValidationError

from ballscrew.base.display import LANGUAGES
from ballscrew.base.messages import find
from ballscrew.base.model import Model
from ballscrew.base.record_words import records_in
from ballscrew.base.records import RecordError

QUESTION_FILES = "questions/*.yaml"
NO_CASE = "none"
OFFERED = 3  # questions at a time
Context = Literal["none", "select", "check", "diagnose", "maintain"]


class Here(Model):
    when: str
    text: str
    verdict: str | None = None


class Kind(Model):
    """One record. Its texts are the English ones; `words` gives them in the user's language."""

    id: str
    ask: str
    examples: tuple[str, ...] = ()
    opposite: tuple[str, ...] = ()
    during: tuple[Context, ...] = ()
    offer: int = 0
    figure: tuple[str, ...] = ()
    work: tuple[str, ...] = ()
    check: str | None = None
    yes_when: Literal["pass", "fail"] = "pass"
    limit: str | None = None
    handler: str | None = None
    text: str = ""
    steps: tuple[str, ...] = ()
    source: str = ""
    verdict: str | None = None
    here: dict[str, Here] = {}
    needs: tuple[str, ...] = ()
    decides: tuple[str, ...] = ()
    cue: str | None = None
    named_by: str | None = None
    otherwise: str | None = None
    states: bool = False
    starts: bool = False
    names: bool = False
    quotes: bool = False
    supposes: bool = False

    def applies_during(self, task: str | None) -> bool:
        return not self.during or (task or NO_CASE) in self.during

    def can_be_offered(self, task: str | None) -> bool:
        return self.applies_during(task) and not self.states and self.offer >= 0

    @property
    def settles(self) -> tuple[str, ...]:
        """The inputs that its answer gives, so that a value named for one is neither supposed nor saved."""
        return (*self.decides, *([self.limit] if self.limit else []))

    @property
    def has_a_verdict(self) -> bool:
        return bool(self.check or self.verdict or any(here.verdict for here in self.here.values()))

    def words(self, suffix: str, english: str) -> str:
        """Return one of the record's texts, such as `.text`, in the user's language."""
        return find(f"asked.{self.id}{suffix}") or english

    @property
    def title(self) -> str:
        """The question as the user could type it."""
        return self.words("", self.ask)

    def phrasings(self, *, opposite: bool) -> list[str]:
        """Return the examples of one sense, in every language."""
        keys = [f"asked.{self.id}{suffix}" for suffix in ([".opposite.also"] if opposite else ["", ".also"])]
        translated = [text for lang in LANGUAGES for key in keys for text in (find(key, lang) or "").split("|")]
        english = self.opposite if opposite else (self.ask, *self.examples)
        return list(dict.fromkeys(text.strip() for text in (*english, *translated) if text.strip()))


UNMATCHED = Kind(id="", ask="")  # stands in until the kind of a question is found
# What has examples but no answer: facts to be saved, and questions on other subjects.
STATEMENT = Kind(id="statement", ask="", offer=-1)
NO_QUESTIONS = {kind.id: kind for kind in (STATEMENT, Kind(id="off_topic", ask="", offer=-1))}


@cache
def kinds() -> dict[str, Kind]:
    """Return every kind of question, by its id."""
    found: dict[str, Kind] = {}
    for name, record, place in records_in(QUESTION_FILES):
        if name in found:
            raise RecordError(f"{place}: is written twice")
        try:
            kind = found[name] = Kind.model_validate({"id": name, **record})
        except ValidationError as error:
            raise RecordError(f"{place}: {error}") from None
        if not (kind.figure or kind.check or kind.limit or kind.handler or (kind.text and kind.source)):
            raise RecordError(f"{place}: has no goal, nor a text with its source")
    return found


def usual_questions(task: str | None) -> list[str]:
    """Return every question that applies during a task, the likeliest first."""
    fitting = [kind for kind in kinds().values() if kind.can_be_offered(task)]
    # A kind that names fewer tasks is more at home in each.
    return [
        kind.title for kind in sorted(fitting, key=lambda kind: (-kind.offer * bool(kind.during), len(kind.during)))
    ]


def function_named(name: str) -> Callable[..., Any]:
    """Return a handler or a cue, named as `module.function`."""
    module, _, function = name.partition(".")
    found: Callable[..., Any] = getattr(import_module(f"{__package__}.{module}"), function)
    return found
