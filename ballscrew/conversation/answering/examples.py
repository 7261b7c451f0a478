"""The example phrasings of each kind of question: those of its record, its translations and `phrasings/`."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from ballscrew.base.record_words import records_in
from ballscrew.base.records import RecordError, record_files
from ballscrew.base.resources import shipped
from ballscrew.conversation.answering.kinds import NO_QUESTIONS, kinds

PHRASING_FILES = "questions/phrasings/*.yaml"
# Whether a yes to the example is the record's yes, is its no, or is neither.
Sense = Literal["same", "opposite", "neither"]
SENSES: tuple[Sense, ...] = ("same", "opposite", "neither")


class Example(NamedTuple):
    kind: str
    sense: Sense
    text: str


def examples() -> list[Example]:
    return list(dict.fromkeys([*_of_the_records(), *_further()]))


def example_files() -> list[Path]:
    """Return every file on which the examples, and the words in which they are compared, depend."""
    root = shipped("knowledge")
    messages = record_files(root, "messages/*/*.yaml")
    translations = [path for path in messages if b"\nasked." in b"\n" + path.read_bytes()]
    return [*record_files(root, "questions/**/*.yaml"), *translations]


def _of_the_records() -> Iterator[Example]:
    for kind in kinds().values():
        yield from (Example(kind.id, "same", text) for text in kind.phrasings(opposite=False))
        yield from (Example(kind.id, "opposite", text) for text in kind.phrasings(opposite=True))


def _further() -> Iterator[Example]:
    for name, record, place in records_in(PHRASING_FILES):
        if name not in kinds() and name not in NO_QUESTIONS:
            raise RecordError(f"{place}: is no kind of question")
        if unknown := record.keys() - set(SENSES):
            raise RecordError(f"{place}: {min(unknown)} is not one of {', '.join(SENSES)}")
        for sense in SENSES:
            yield from (Example(name, sense, text.strip()) for text in record.get(sense, "").split("|") if text.strip())
