"""Finds the suspects and the repairs that a question names, by the words in knowledge/diagnosis/mentions.yaml."""

import re
from collections.abc import Collection
from functools import cache

from ballscrew.advisors.diagnosis.knowledge import tallies
from ballscrew.base.model import Model
from ballscrew.base.records import knowledge


class Part(Model):
    words: str
    causes: tuple[str, ...]
    test: str
    heard: str | None = None
    vague: bool = False

    @property
    def suspects(self) -> list[str]:
        return [cause for name in self.causes for cause in tallies()[name]]

    def test_for(self, text: str, symptoms: Collection[str]) -> str:
        """Return the test that suits the question or, if its words do not tell, the fault."""
        is_heard = not set(symptoms).isdisjoint(knowledge("diagnosis/mentions")["heard_symptoms"])
        is_play = speaks_of("play", text) or "backlash" in symptoms
        return self.heard if self.heard and (speaks_of("heat", text) or (is_heard and not is_play)) else self.test


@cache
def parts() -> list[Part]:
    return [Part(**record) for record in knowledge("diagnosis/mentions")["parts"]]


def suspects_named(text: str, repaired: bool = False) -> list[str]:
    """Return the causes that lie in the parts named or, if those were `repaired`, the usual cause of each."""
    names = [name for part in parts_named(text) for name in (part.causes[:1] if repaired else part.causes)]
    return list(dict.fromkeys(cause for name in names for cause in tallies()[name]))


def tests_named(text: str, symptoms: Collection[str] = ()) -> list[str]:
    return list(dict.fromkeys(part.test_for(text, symptoms) for part in parts_named(text)))


def tests_reported(text: str) -> list[str]:
    """Return the tests to which the words of a question answer yes."""
    return [test for test, words in knowledge("diagnosis/mentions")["reports"].items() if _pattern(words).search(text)]


def speaks_of(subject: str, text: str) -> bool:
    return bool(_pattern(knowledge("diagnosis/mentions")["subjects"][subject]).search(text))


def tips_for(answer: str, text: str, about: str = "") -> dict[str, bool]:
    """Return the tips that go with a kind of answer about a test or a cause, and whether the text asks for each."""
    found: dict[str, bool] = {}
    for name, tip in knowledge("diagnosis/mentions")["tips"].items():
        if tip["with"] == answer and about in tip.get("about", [about]):
            is_asked_for = bool(_pattern(tip["words"]).search(text))
            found |= {name: is_asked_for} if is_asked_for or tip.get("always") else {}
    return found


def outcome_told(text: str) -> bool | None:
    """Return whether a repair cured the fault, or None if the text reports no repair."""
    words = knowledge("diagnosis/mentions")["outcomes"]
    said = {name for name, pattern in words.items() if _pattern(pattern).search(text)}
    if "supposed" in said or not said & {"repaired", "cured", "did_not_help"}:
        return None
    return "cured" in said and not said & {"did_not_help", "still_there"}


def tells_of_a_lack(text: str) -> bool:
    return bool(_pattern(knowledge("diagnosis/mentions")["lacking"]).search(text))


def parts_named(text: str) -> list[Part]:
    """An earlier record takes its words out of the text, so that "lock nut" does not also name the nut."""
    found = []
    for part in parts():
        text, count = _pattern(part.words).subn(" ", text)
        found += [part] if count else []
    return [part for part in found if not part.vague] or found


@cache
def _pattern(words: str) -> re.Pattern[str]:
    """English words must stand whole. Chinese has no spaces to tell that by."""
    choices = [""]
    for piece in words.split("|"):  # a bar inside brackets parts no choices
        is_inside = choices[-1].count("(") > choices[-1].count(")")
        choices[-1:] = [f"{choices[-1]}|{piece}"] if is_inside else [choices[-1], piece.strip()]
    whole = (f"(?<![a-z]){choice}(?![a-z])" if choice.isascii() else choice for choice in choices[1:])
    return re.compile("|".join(whole), re.IGNORECASE)
