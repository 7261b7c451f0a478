"""The form of a message: which of its clauses ask, and its words as matching compares them."""

import re
from collections import defaultdict
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from ballscrew.base.records import knowledge
from ballscrew.language.script import fold, tidy

WORDS_FILE, TOPICS_FILE = "questions/matching/words", "questions/matching/topics"
_SENTENCE = re.compile(r"(?:[^.!?;\n]|\.(?=\w)|(?<=\bvs)\.)+[.!?;]*")
_COMMA = re.compile(r",(?!\d{3}\b)| - |: | (?=(?:and|so|but) (?:how|what|which|will|would|can|is|do)\b)")
_SCREW = re.compile(
    r"(?<![a-z\d.])(?:[a-z]{2,5}-?0?\d{4,5}[a-z\d.-]*|(?:08|1[0256]|2[05]|32|40|50|63)(?:0[2-68]|1[026]|2[05]|32|40)s?"
    r"|\d\d ?[x×*] ?\d\d?)(?![\d.]*\d)"
)
_MOTOR_FRAME = re.compile(r"nema ?-?\d\d|(?<!\d)(?:42|57|86)(?=步进|电机|马达)")
_BY = re.compile(r" ?[x×*] ?(\d+)")
_GRADE = re.compile(r"(?<![a-z\d])c(?:10|[0-8])(?![a-z\d])")
_ATOM = re.compile(r"§\w+|[a-z][a-z\d]*|[\u3400-\u9fff]", re.ASCII)
_ENDING = re.compile(r"(?<=\w{3})(?:ing|ed|es|(?<!s)s|e|ly)$")
_INFLECTED = re.compile(r"\w{3}(?:ing|ed|(?<!s)s|ly)$")
_DOUBLED = re.compile(r"(?<=\w{2})([bdgmnprt])\1$")


class Lexicon:
    """Phrases, each with what it stands for."""

    def __init__(self, meanings: dict[tuple[str, ...], str]) -> None:
        self.meanings = meanings
        self._longest = {phrase[0]: len(phrase) for phrase in sorted(meanings, key=len)}  # by the first word

    def at(self, words: tuple[str, ...], place: int) -> list[tuple[str, ...]]:
        """Return the phrases that start at a place, the longest first."""
        sizes = range(self._longest.get(words[place], 0), 0, -1)
        return [phrase for size in sizes if (phrase := words[place : place + size]) in self.meanings]


class Split(NamedTuple):
    """What a message states, and each question in it."""

    stated: str
    questions: list[str]


def split(text: str) -> Split:
    """Part a message's statements from its questions. A clause that supposes something goes with its question."""
    stated: list[str] = []
    questions: list[str] = []
    for sentence in (found[0].strip() for found in _SENTENCE.finditer(tidy(text))):
        if not (parts := [clause.strip() for clause in _COMMA.split(sentence) if clause.strip()]):
            continue
        asking = [place for place, clause in enumerate(parts) if has_question_words(clause)]
        if "?" not in sentence:
            asking = [at for at in asking if not _pattern("run_on").search(parts[at].lower().replace("'", ""))]
        if not asking and "?" not in sentence:
            stated.append(sentence)
            continue
        first = asking[0] if asking else len(parts) - 1 if len(terms(parts[-1])) > 1 else 0  # "…, right?"
        leading = [plain(clause) for clause in parts[:first]]
        is_supposed = any(_pattern("supposing").search(clause) for clause in leading)
        if is_supposed or not (len(leading) > 1 or any(_pattern("asserting").search(clause) for clause in leading)):
            first = 0
        stated += [", ".join(parts[:first]) + "."] if first else []
        starts = [first, *(at for at in asking[1:] if _pattern("another_question").search(parts[at].lower()))]
        own = [", ".join(parts[start:end]) for start, end in pairwise([*starts, len(parts)])]
        if questions and "?" not in questions[-1] and _pattern("only_supposing").search(plain(questions[-1])):
            own[0] = f"{questions.pop().rstrip('.;')}, {own[0]}"  # "Say it weighs 60 kg. Would it still do?"
        questions += own
    return Split(" ".join(stated), questions)


def asking_part(question: str) -> tuple[str, str]:
    """Return the clauses that ask, and those that lead up to them, such as "my kit came with a BK12"."""
    parts = [part for part in _COMMA.split(question) if part.strip()]
    first = next((place for place, part in enumerate(parts) if has_question_words(part)), 0)
    return ",".join(parts[first:]).strip(), ",".join(parts[:first])


def clauses(text: str) -> list[str]:
    parts = (part for sentence in _SENTENCE.findall(tidy(text)) for part in _COMMA.split(sentence))
    return [clause.strip(" .!;") for part in parts for clause in re.split(" but |但是?", part) if clause.strip(" .!;")]


@lru_cache(maxsize=64)
def plain(text: str) -> str:
    """Return text in lower case and simplified characters, without an opening "so" or closing marks."""
    folded = fold(tidy(text)).replace("'", "").strip(" .!?;")
    return _pattern("opener").sub("", folded) or folded


@lru_cache(maxsize=64)
def has_question_words(clause: str) -> bool:
    return any(_pattern(name).search(plain(clause)) for name in ("open_question", "yes_no_question"))


@lru_cache(maxsize=64)
def form_of(text: str) -> str:
    """Return `why`, `how_to`, `open` or `yes_or_no` for a text that is worded as a question, and else nothing."""
    if not any(map(has_question_words, clauses(text))):
        return ""
    named = (name for name in ("why", "how_to") if _pattern(name).search(plain(text)))
    is_closed = wants_yes_or_no(text) and any(_pattern("yes_no_question").search(plain(part)) for part in clauses(text))
    return next(named, "yes_or_no" if is_closed else "open")


@lru_cache(maxsize=4096)
def is_trade_word(term: str) -> bool:
    return term[0] == "=" and term[1:] not in _words()["grammar"].split()


def is_closed(question: str) -> bool:
    """Whether it is put so that a yes or a no answers it, if only as "C5 enough?". A denial makes either unclear."""
    if not wants_yes_or_no(question) or "denial" in (turning := senses(question)):
        return False
    return form_of(question) == "yes_or_no" or bool(turning) or (len(stems(question)) > 2 and "?" in question)


def wants_yes_or_no(question: str) -> bool:
    """Whether a yes or a no would answer it, which is not so if it asks what, which or how."""
    return not _pattern("wants_more").search(plain(question))


def asks_for_a_meaning(question: str) -> bool:
    return bool(_pattern("defining").search(plain(question)))


def says_it_is_fitted(statement: str) -> bool:
    return bool(_pattern("fitted").search(plain(statement)))


def asks_in_inches(question: str) -> bool:
    return bool(_pattern("in_inches").search(plain(question)))


def is_tentative(statement: str) -> bool:
    return bool(_pattern("tentative").search(plain(statement)))


def echoed_verb(question: str) -> str | None:
    """Return the name of the verb that a Chinese yes or no would repeat."""
    folded = plain(question)
    return next((str(name) for name, verb in _words()["echoes"].items() if re.search(verb, folded)), None)


def terms(text: str) -> list[str]:
    """Return the words that tell what is asked: amounts and screws masked, and words that are alike made one."""
    return [term for term in _looked_up(stems(text), _alike()) if term]


def topics(text: str) -> set[str]:
    """Return the subjects to which the words of a text point."""
    known = _topics()
    both_ways = {_as_written(text), stems(text)}
    runs = (run for words in both_ways for place in range(len(words)) for run in known.at(words, place))
    return {topic for run in runs for topic in known.meanings[run].split()}


@lru_cache(maxsize=64)
def senses(text: str) -> frozenset[str]:
    """Return the kinds of word in a question that could turn it round, such as a denial."""
    denying = _pattern("negative_opening").match(plain(text))  # "won't it whip?" is answered like "will it?"
    positive = plain(text)[denying.end() :] if denying else text
    return frozenset(term[1:] for term in _looked_up(stems(positive), _senses()) if term.startswith("="))


@cache
def beside_a_label(of: str) -> frozenset[str]:
    """Return the terms that a question may hold beside the label of a `fact` or of a `check`."""
    return frozenset(term for word in _words()["beside_a_label"][of].split() for term in terms(word.replace("_", " ")))


def sizes_in(text: str) -> list[str]:
    """Return the sizes in a question, in four digits. In a statement 2005 may be a year, but hardly here."""
    found = (_BY.sub(lambda by: f"{int(by[1]):02}", size) for size in _SCREW.findall(_amount().sub(" ", plain(text))))
    return [size.rstrip("s") for size in found if size.rstrip("s").isdigit()]


def grades_in(text: str) -> list[str]:
    return [grade.upper() for grade in _GRADE.findall(plain(text))]


@lru_cache(maxsize=64)
def stems(text: str) -> tuple[str, ...]:
    """Return every word without its ending, or each Chinese character, with amounts and screws masked."""
    return tuple(map(_stem, _as_written(text)))


@lru_cache(maxsize=64)
def _as_written(text: str) -> tuple[str, ...]:
    """Return each word, or each Chinese character, with amounts and screws masked."""
    masked = _pattern("either_way").sub(r"\g<verb>", plain(text))
    masked = _MOTOR_FRAME.sub(" §frame motor ", masked)
    masked = _amount().sub(lambda found: f" §{found.lastgroup} ", masked)
    masked = re.sub(r"(?<![a-z\d])\d[\d.,/]*", " §number ", _SCREW.sub(" §screw ", masked))
    return tuple(_ATOM.findall(masked))


@cache
def _stem(word: str) -> str:
    return word if word[0] == "§" else _DOUBLED.sub(r"\1", _ENDING.sub("", word))


def _looked_up(atoms: tuple[str, ...], lexicon: Lexicon) -> list[str]:
    found, place = [], 0
    while place < len(atoms):
        phrases = lexicon.at(atoms, place)
        found.append(lexicon.meanings[phrases[0]] if phrases else atoms[place])
        place += len(phrases[0]) if phrases else 1
    return found


def _lexicon(groups: dict[str, str]) -> Lexicon:
    named = {phrase: name for name, phrases in groups.items() for phrase in phrases.split()}
    return Lexicon({_stemmed(phrase): name and f"={name}" for phrase, name in named.items()})


def _stemmed(phrase: str) -> tuple[str, ...]:
    return tuple(map(_stem, _ATOM.findall(phrase)))


@cache
def _topics() -> Lexicon:
    found: dict[tuple[str, ...], str] = defaultdict(str)
    for topic, phrases in knowledge(TOPICS_FILE).items():
        for phrase in phrases.split():
            found[tuple(_ATOM.findall(phrase)) if _INFLECTED.search(phrase) else _stemmed(phrase)] += f" {topic}"
    return Lexicon(dict(found))


@cache
def _alike() -> Lexicon:
    return _lexicon({"": _words()["idle"], **_words()["alike"]})


@cache
def _senses() -> Lexicon:
    return _lexicon({**_words()["senses"], "": _words()["no_sense"]})


@cache
def _amount() -> re.Pattern[str]:
    units = "|".join(f"(?P<{name}>{pattern})" for name, pattern in _words()["amounts"].items())
    return re.compile(rf"(?:(?<![a-z\d])\d[\d.,]*|[一二两三四五六七八九十百]+) ?(?:{units})(?![a-z])")


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile(re.sub(r" (?=\||\[ \])", "", _words()["patterns"][name]))  # a folded line ends in a space


@cache
def _words() -> Any:
    return knowledge(WORDS_FILE)
