"""The records of the kinds of question, and how a message is parted and matched."""

import pytest

from ballscrew.base.display import LANGUAGES, displaying
from ballscrew.base.messages import PLACEHOLDER
from ballscrew.base.records import RecordError
from ballscrew.case.inputs import find_input, input_facts
from ballscrew.conversation.answering import examples, index, phrasing
from ballscrew.conversation.answering.features import features_of
from ballscrew.conversation.answering.kinds import Kind, function_named, kinds
from ballscrew.conversation.answering.matching import nearest_kinds
from ballscrew.conversation.answering.scoring import chances
from ballscrew.conversation.answering.weighing import weigh
from ballscrew.rulebook import rulebook
from ballscrew.settings import Settings


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_question_as_it_is_offered_finds_its_own_kind(lang):
    with displaying(lang):
        titles = {name: kind.title for name, kind in kinds().items() if not kind.cue}
    tasks = {name: next((task for task in kinds()[name].during if task != "none"), None) for name in titles}
    found = {name: nearest_kinds(title, tasks[name])[0].kind.id for name, title in titles.items()}
    assert {name: other for name, other in found.items() if other != name} == {}


def test_a_record_names_only_what_exists():
    book = rulebook(Settings())
    facts = {*input_facts(), *book.limits, *(production.target for production in book.productions)}
    unknown = []
    for kind in kinds().values():
        assert all(callable(function_named(name)) for name in (kind.handler, kind.cue) if name)
        assert all(find_input(need.partition(" ")[0]) for need in (*kind.needs, *kind.decides))
        assert kind.otherwise in (None, *kinds())
        texts = [kind.text, *kind.steps, *(here.text for here in kind.here.values())]
        quoted = [name for text in texts for name, _ in PLACEHOLDER.findall(text)] if not kind.handler else []
        worked = {line.partition(" ")[0] for line in kind.work}
        named = [name for name in (*quoted, *kind.figure, kind.check, kind.limit) if name]
        unknown += [(kind.id, n) for n in named if n not in facts | worked and not n.startswith(("given_", "screw_"))]
    assert unknown == []


@pytest.mark.parametrize(
    ("text", "stated", "questions"),
    [
        ("stroke is 0.8 m. will it whip?", "stroke is 0.8 m.", ["will it whip?"]),
        ("the gantry weighs 50 kg, how long will it last", "the gantry weighs 50 kg.", ["how long will it last"]),
        ("with a 1610, will it whip?", "", ["with a 1610, will it whip?"]),
        ("如果行程是2米，会甩吗", "", ["如果行程是2米, 会甩吗"]),
        ("it binds, wont move unless I help it", "it binds, wont move unless I help it", []),
        ("45 kg table, would like 5 m/min, steppers", "45 kg table, would like 5 m/min, steppers", []),
        ("at 16 microsteps how many steps make a mm", "", ["at 16 microsteps how many steps make a mm"]),
        ("抖得厉害，啥报警都没有", "抖得厉害, 啥报警都没有", []),
        ("vertical, 350 kg, 1.5 m stroke", "vertical, 350 kg, 1.5 m stroke", []),
    ],
)
def test_a_message_is_parted_into_what_it_states_and_what_it_asks(text, stated, questions):
    assert phrasing.split(text) == (stated, questions)


def test_amounts_sizes_and_scripts_make_no_difference_to_matching():
    assert phrasing.terms("can an SFU1605 do 5 m/min") == phrasing.terms("Can a 25x10 do 200 ipm?")
    assert phrasing.terms("螺桿會不會甩動") == phrasing.terms("丝杠会甩动吗")


def test_a_word_that_is_in_no_example_finds_its_kind_through_its_topic():
    assert not any("shimmy" in example.text for example in examples.examples())
    assert nearest_kinds("would it shimmy", "check")[0].kind.id == "whip"


def test_a_word_that_is_listed_with_its_ending_points_to_a_topic_only_in_that_form():
    assert "guides" in phrasing.topics("worn ways")
    assert "guides" not in phrasing.topics("the best way")


def test_a_word_counts_for_the_kind_whose_examples_have_it():
    texts = {"dust": ["dust on it", "much dust here", "dust again"], "rust": ["rust on it", "much rust", "rust again"]}
    labelled = [(label, features_of(text)) for label, each in texts.items() for text in each]
    scorer = weigh(labelled, rounds=8, hidden=0.1)
    assert chances(scorer.scores(features_of("is that dust")))["dust"] > 0.8
    assert chances(scorer.scores(features_of("is that rust")))["rust"] > 0.8
    assert scorer == weigh(labelled, rounds=8, hidden=0.1)


def test_phrasings_of_an_unknown_kind_or_sense_are_refused(monkeypatch):
    for record, words in (({"whipp": {"same": "x"}}, "is no kind"), ({"whip": {"oposite": "x"}}, "oposite")):
        found = [(name, senses, "checks.yaml:3") for name, senses in record.items()]
        monkeypatch.setattr(examples, "records_in", lambda _, found=found: found)
        with pytest.raises(RecordError, match=words):
            examples.examples()


def test_the_shipped_weights_fit_the_examples():
    assert index.is_copy_current(), "it works, but a new install would first weigh the examples: run `make weights`"


def test_one_new_record_is_found_before_the_weights_are_renewed(monkeypatch):
    record = Kind(id="paint", ask="Can I paint the shaft?", examples=("will enamel stick to it", "is painting it wise"))
    known = {name: kinds()[name] for name in ("whip", "life")} | {"paint": record}
    kept = [each for each in examples.examples() if each.kind in known]
    new = [examples.Example("paint", "same", text) for text in record.phrasings(opposite=False)]
    monkeypatch.setattr(index, "kinds", lambda: known)
    monkeypatch.setattr(index, "examples", lambda: kept + new)
    scores = index._read_or_weigh().kinds.scores(features_of("may I paint it?"))
    assert max(scores, key=scores.get) == "paint"
