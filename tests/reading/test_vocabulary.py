"""The vocabulary files agree with each other and with the keys of a case file."""

from ballscrew.base.units import units_by_spelling
from ballscrew.case.inputs import find_input, inputs
from ballscrew.case.parsing import parse_value
from ballscrew.language import glossary
from ballscrew.language.lexicon import lexicon, phrases, sayings
from ballscrew.language.script import fold, tidy
from ballscrew.language.slots import slots
from ballscrew.language.statements import statements
from ballscrew.language.vocabulary import vocabulary, vocabulary_folder

OBSERVATIONS = set(inputs()["observations"].choices)
KINDS = {"bare"} | {unit.dimension.replace(" ", "_") for unit in units_by_spelling().values()}
# Tags that the reader gives, beside those of the word files.
TAGS = lexicon().tags | sayings().tags | OBSERVATIONS | {f"in_{kind}" for kind in KINDS}
TAGS |= {"amount", "question_mark", "part_number", "screw_size", "model_name", "as_ratio", "term", "too_hot"}
TAGS |= {"lone_length"} | {f"is_{symptom}" for symptom in inputs()["symptoms"].choices}
CONDITIONS = {"fault", "design", "weak", "ask", "cue_before", "cue_after", "adjacent", "plus_minus"}
CONDITIONS |= {"lowest", "known_words", "listed", "reduction", "after_screw"}


def test_patterns_use_only_known_tags():
    used = set()
    for name in ("observations", "symptoms", "choices", "tasks", "repairs", "measurements"):
        for statement in statements(name):
            used.update(*(step.tags for step in statement.pattern.steps), *statement[3:])
    for test in vocabulary("replies")["tests"].values():
        used.update(" ".join(test.values()).split())
    assert used - TAGS == set()


def test_slots_use_only_known_tags_kinds_and_keys():
    for slot in slots():
        assert {*slot.cue, *slot.beside, *slot.not_beside, *slot.anywhere, *slot.nowhere, *slot.whose} <= TAGS, slot
        assert set(slot.of) <= KINDS, slot
        assert set(slot.only) <= CONDITIONS, slot
        assert all(key == "nothing" or find_input(key) for key in slot.keys)


def test_choices_are_valid_answers():
    choices = {tag for tag in lexicon().tags if "=" in tag} | {
        entry["says"].split()[0] for entry in vocabulary("choices")
    }
    for key, value in (choice.split("=") for choice in choices):
        assert parse_value(value, find_input(key)) in (value, [value]) or find_input(key).kind in ("number", "flag")


def test_every_symptom_and_application_can_be_said():
    said = {word for entry in vocabulary("symptoms") for word in entry["says"].split()}
    assert said - {"nothing", "or"} == set(inputs()["symptoms"].choices)
    named = {tag.removeprefix("application=") for tag in lexicon().tags if tag.startswith("application=")}
    assert named == set(inputs()["application"].choices) - {"general"}


def test_observations_are_those_of_a_case_file():
    assert {entry["says"] for entry in vocabulary("observations")} | set(vocabulary("replies")["tests"]) <= OBSERVATIONS


def test_repairs_are_those_of_a_case_file():
    assert {entry["says"] for entry in vocabulary("repairs")} <= set(inputs()["repairs"].choices)


def test_phrases_are_written_as_messages_are_folded():
    files = [*vocabulary_folder("words"), *map(vocabulary, ("sayings", "axis_sayings", "terms"))]
    entries = [written for file in files for written in file.values()]
    unfolded = [phrase for written in entries for phrase in phrases(written) if fold(tidy(phrase)) != phrase.strip()]
    assert unfolded == []


def test_every_glossary_term_can_be_asked_about():
    assert set(vocabulary("terms")) == set(glossary.terms())
