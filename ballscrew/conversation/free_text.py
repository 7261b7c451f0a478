"""A turn in the user's own words: what it states is saved, and what it asks is answered."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import compress
from typing import TYPE_CHECKING

from ballscrew.advisors.selection.screening import essentials_lacking
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.case.inputs import UNKNOWN, Answers
from ballscrew.conversation import replies
from ballscrew.conversation.dialogue import Dialogue, Turn, error_paragraph
from ballscrew.conversation.next_step import question_about
from ballscrew.conversation.state import FACTS_IN_A_DESCRIPTION, State
from ballscrew.conversation.stated_or_asked import PartedMessage, names_only_things, read_message, reading_told
from ballscrew.output.document import Block, Bullets, Item, Paragraph

if TYPE_CHECKING:
    from ballscrew.conversation.answering.answer import Asked
    from ballscrew.conversation.answering.response import Response
    from ballscrew.language import Reading

_MOST_QUESTIONS_IN_A_MESSAGE = 3


class FreeTextDialogue(Dialogue):
    """A dialogue that reads sentences. A question leaves the case, and the question that is open, as they were."""

    _last: "Response | None" = None  # the answer that "how" explains; it is forgotten when the case changes
    _supposed: Answers = {}  # what earlier questions named, kept while there is no case

    def _read_free_text(self, text: str, parse_error: InputError | None = None) -> Turn:
        """Reply to a message. If nothing in it is understood, raise `parse_error` if there is one."""
        from ballscrew.language import read

        question = self.question
        asked_key = question.key if question and question.is_input else None
        reader = partial(read, answers=self.answers, task=self.task)
        if (measured := reading_told(text, reader, question)) and (turn := self._state_facts(measured)):
            return replace(turn, reading=measured)
        message = read_message(text, reader, asked_key, self.task)
        turn = self._take_remarks(message, reader) or (self._take_questions(message) if message.questions else None)
        turn = turn or (self._state_facts(message.whole) if parse_error else self._take_statement(message, text))
        turn = turn or self._not_understood(text, message, parse_error)
        return replace(turn, reading=message.whole)

    def _take_remarks(self, message: PartedMessage, reader: Callable[..., "Reading"]) -> Turn | None:
        """Reply to the statements that have a kind of their own, such as "I have no dial indicator"."""
        from ballscrew.conversation.answering.replying import remarks_in

        remarks, rest = remarks_in(self._asked(message.stated_text, message), reader)
        if not remarks:
            return None
        others = read_message(" ".join([rest, *message.questions]), reader, None, self.task)
        if remarks[0].answer.action == "next_axis":
            return self._show(remarks[:1], stated=others.stated.answers)
        if not any(remark.answer.changes for remark in remarks) and (others.states_something or others.questions):
            remarks = [remark for remark in remarks if remark.asked.kind.offer >= 0]  # no word back to a "thanks"
        if not remarks:
            return None
        turn = self._show(remarks)
        more = self._take_questions(others) if others.questions else None
        more = more or (self._state_facts(others.stated) if others.states_something else None)
        return _joined(turn, more) if more else turn

    def _take_questions(self, message: PartedMessage) -> Turn | None:
        """Save what is stated, and answer. Return None for a first message that is rather a request for a task."""
        if self.task is None and (message.states_something or message.stated.task):
            return self._open_and_answer(message)
        turn, responses = self._save_and_respond(message)
        if self.task is None and message.whole.task and _is_a_request(message.whole, responses):
            turn = self._state_facts(message.whole)
            responses = [each for each in responses if each.is_sure and not each.asked.kind.starts]
            return _joined(turn, self._show(responses, ask_back=False)) if responses else turn
        if responses:
            shown, kind = self._show(responses), responses[0].asked.kind
            if self.task and not turn and message.states_a_figure and not (kind.quotes or kind.supposes):
                shown = replace(shown, said=[*shown.said, Paragraph(t("said.not_kept"), "quiet")])
            return _joined(turn, shown)
        return _joined(turn, self._not_understood(" ".join(message.questions), message, None))

    def _save_and_respond(self, message: PartedMessage) -> tuple[Turn | None, list["Response"]]:
        """A figure that is quoted from the screen is not saved, and "will it still do?" is about the screw so far."""
        from ballscrew.conversation.answering.deciding import LIKE_OTHER_WORDS, likeliest

        stated = message.stated
        if not (message.states_something or stated.task):
            return None, self._respond(message)
        supposed = replace(message, mentioned=stated.answers | message.mentioned)
        asked = self._asked(" ".join(message.questions), supposed)
        match, assumed = likeliest(asked), asked.result.assumed if asked.result else {}
        kind = match.kind
        if stated.task and match.chance >= LIKE_OTHER_WORDS and kind.ask and not kind.applies_during(stated.task):
            return None, self._respond(supposed)  # "My last one whipped. Will this one?" starts no diagnosis
        if not stated.task:
            news = {key for key, new in stated.answers.items() if new not in (assumed.get(key), self.answers.get(key))}
            kept = set() if kind.quotes or kind.supposes else news - {*kind.settles, *message.mentioned}
            stated = replace(stated, answers={key: value for key, value in stated.answers.items() if key in kept})
        if kind.names and not stated.task:
            responses = self._respond(supposed)
            return self._state_facts(stated), responses
        return self._state_facts(stated), self._respond(message)

    def _open_and_answer(self, message: PartedMessage) -> Turn | None:
        """Start a case from a message that describes it and asks about it."""
        responses = self._respond(
            replace(message, mentioned=message.stated.answers | message.mentioned), is_opening=True
        )
        if responses and _stands_alone(responses[0], message):
            return self._show(responses)
        turn = self._state_facts(message.whole if len(message.whole.screws) < 2 else _without_screws(message))
        responses = [each for each in self._respond(message, is_opening=True) if not each.asked.kind.starts]
        if self.task in ("diagnose", "maintain"):  # their own questions come before any about the axis
            responses = [each for each in responses if not each.answer.needs]
        return _joined(turn, self._show(responses)) if responses else turn

    def _take_statement(self, message: PartedMessage, text: str) -> Turn | None:
        """Save what a message states. Words that state nothing, such as "bolt pattern", may still ask."""
        from ballscrew.conversation.answering.deciding import LIKE_A_REQUEST, LIKE_OTHER_WORDS, respond

        reading = message.whole
        asked = self._asked(text, replace(message, mentioned=reading.answers))
        news = {key for key, value in reading.answers.items() if self.answers.get(key) != value}
        is_only_a_screw = news <= {"screw"} and not reading.doubts
        if is_only_a_screw or not (self.task or reading.task):
            response = respond(asked, LIKE_OTHER_WORDS if reading.answers else LIKE_A_REQUEST)
            tasks = (None, self.task, "parts") if self.task else (None,)
            is_request = response and (response.asked.kind.starts or reading.task not in tasks)
            takes_the_screw = reading.answers and not reading.unread and response and response.asked.kind.offer < 0
            if response and not (is_request and reading.task) and not takes_the_screw:
                return self._show([response])
        turn = self._state_facts(reading)
        if turn and self.task and not is_only_a_screw and names_only_things(reading):  # a motor or a grease is judged
            response = respond(self._asked(text, message), LIKE_OTHER_WORDS)
            if response and response.asked.kind.cue and not response.answer.needs:
                return _joined(turn, self._show([response]))
        return turn

    def _state_facts(self, reading: "Reading") -> Turn | None:
        """Apply what a reading states. Return None if that is nothing."""
        changes, said = dict(reading.answers), replies.terms_and_unread(reading)
        if reading.task in ("parts", "measure"):
            return replace(self._remark(*said), document=replies.look_up_or_refer(reading, self.settings))
        if reading.task and reading.task != self.task:
            changes = {"task": reading.task, **self._carried_over(reading.task), **changes}
        if not changes and not reading.doubts:
            return self._remark(*said) if reading.terms else None
        asked_for = {self.question.key, self.question.number_key} if self.question else set()
        is_reply = not asked_for.isdisjoint(dict(replies.flattened(changes)))
        state = self._state_after_answer({}) if is_reply else self._state
        try:
            return self._advance(
                replace(state.with_description(changes), doubts=reading.doubts), [*replies.understood(changes), *said]
            )
        except InputError as error:  # drop the refused figure, and keep the rest of the message
            if not error.places or changes.pop(error.places[0], None) is None:
                raise
            state = replace(self._state.with_description(changes), doubts=reading.doubts)
            return self._advance(state, [*replies.understood(changes), error_paragraph(error), *said])

    def _respond(self, message: PartedMessage, *, is_opening: bool = False) -> list["Response"]:
        """Answer each question. One that ends a long first message is answered only if its kind is sure."""
        from ballscrew.conversation.answering.replying import respond_to_questions

        texts = message.questions[:_MOST_QUESTIONS_IN_A_MESSAGE]
        each = [self._asked(text, message) for text in texts]
        responses = respond_to_questions(each, message.whole, self._last)
        if "symptoms" in message.stated.answers and self.task is None:
            kinds = [response.asked.kind for response in responses]
            fits = [kind.applies_during("diagnose") or kind.work or kind.check for kind in kinds]
            responses = list(compress(responses, fits))
        return [response for response in responses if response.is_sure or not is_opening]

    def _asked(self, text: str, message: PartedMessage) -> "Asked":
        from ballscrew.conversation.answering.answer import Asked
        from ballscrew.conversation.answering.kinds import UNMATCHED
        from ballscrew.conversation.answering.phrasing import split

        earlier = {key: value for key, value in self._supposed.items() if self.task is None and key not in self.answers}
        step = self._step
        return Asked(
            text,
            UNMATCHED,
            self.answers,
            self.settings,
            earlier | {key: value for key, value in message.mentioned.items() if self.answers.get(key) != value},
            message.whole.screws,
            step.question if step else None,
            step.result if step else None,
            message.text,
            context=split(message.text).stated if text != message.text and message.questions else "",
            gives_values=bool(message.whole.answers),
            guessed=message.guessed,
            unread=message.whole.unread,
        )

    def _is_answerable(self, text: str) -> bool:
        """Whether a line such as "how fast" is a question of a known kind, and not the command "how"."""
        from ballscrew.conversation.answering.deciding import is_well_known

        return is_well_known(text, self.task)

    def _show(self, responses: list["Response"], *, ask_back: bool = True, stated: Answers | None = None) -> Turn:
        """Give these answers, do what the first one entails, and ask back for what it lacks."""
        from ballscrew.conversation.answering.deciding import nearest_questions
        from ballscrew.conversation.answering.layout import answered

        first = responses[0]
        answer, said = first.answer, [block for each in responses for block in answered(each.answer)]
        changes = {key: value for each in responses for key, value in each.answer.changes.items()}
        if answer.action == "drawing":
            turn = self._run_menu_action("drawing")
            texts = [block.text for block in turn.said if isinstance(block, Paragraph)]
            return replace(turn, answer=replace(answer, text=" ".join(texts)))
        if answer.action == "next_axis":
            self._files.start_another(str(changes.get("axis", "next")))
            self._history.clear()
            self._last = None
            state = State().with_description(changes | (stated or {}))
            turn = self._enter(state, [*said, *replies.understood(state.answers)], save=True)
        elif changes:
            turn = self._advance(self._state.changed(changes), said)
        else:
            needs = [key for key in answer.needs if self.answers.get(key) != UNKNOWN and ask_back]
            if needs and not (self.question and self.question.key == needs[0]):
                self._requested_question = question_about(needs[0])
            self._last = first if needs or not answer.needs else replace(first, answer=replace(answer, needs=()))
            if self.task is None and not first.asked.kind.work:
                self._supposed = first.asked.mentioned
            turn = self._remark(*said)
        if not first.is_sure:
            nearest = nearest_questions(first.asked.text, self.task)
            doubt = Paragraph(t("said.took_it_as", question=first.asked.kind.title), "quiet")
            turn = replace(turn, said=[doubt, *turn.said], suggestions=nearest)
        return replace(turn, answer=answer)

    def _advance(self, state: State, said: list[Block]) -> Turn:
        """Enter a new state. If an answer was waiting for a fact, give it now."""
        from_before, self._last = self._last, None
        if state.task is None and not essentials_lacking(state.answers):  # asking back has described a whole axis
            state = state.changed({"task": "check" if "screw" in state.answers else "select"})
        try:
            turn = super()._advance(state, said)
        except InputError:
            self._last = from_before
            raise
        if not (from_before and from_before.answer.needs and from_before.match):
            return turn
        from ballscrew.conversation.answering.replying import respond_again

        response = respond_again(from_before, self.answers, self._step.result if self._step else None)
        if response is None:
            return turn
        shown = self._show([response])
        return _joined(turn, replace(shown, said=[]) if self._requested_question else shown)

    def _carried_over(self, task: str) -> Answers:
        """A first case also inherits what the questions before it named."""
        supposed = self._supposed if self.task is None and task in ("select", "check") else {}
        self._supposed = {}
        return {key: value for key, value in supposed.items() if key not in self.answers} | super()._carried_over(task)

    def _explain_last_answer(self) -> Turn | None:
        """Lead from the answer just given down to its rules."""
        from ballscrew.conversation.answering.layout import reasons_for

        tree = self._last and reasons_for(self._last.answer)
        return self._remark(tree) if tree else None

    def _not_understood(self, text: str, message: PartedMessage, parse_error: InputError | None) -> Turn:
        from ballscrew.conversation.answering.deciding import nearest_questions

        if parse_error:
            raise parse_error
        is_reply = self.question and self.question.is_input and not message.questions
        words = "reply.not_an_answer" if is_reply else "said.unknown" if message.questions else "reply.not_understood"
        nearest = nearest_questions(text, self.task)
        offer: list[Block] = [Paragraph(t("said.nearest"), "quiet"), Bullets(list(map(Item, nearest)))]
        return replace(self._remark(Paragraph(t(words, text=text), "warn"), *offer), suggestions=nearest)


def _is_a_request(reading: "Reading", responses: list["Response"]) -> bool:
    """Whether a first message that is worded as a question, such as "why is my axis noisy?", asks for a task."""
    if not responses or responses[0].asked.kind.starts:
        return True
    kind = responses[0].asked.kind
    if kind.work or kind.check:
        return False
    names_its_subject = "symptoms" in reading.answers or (reading.task == "maintain" and "screw" in reading.answers)
    is_know_how = bool(kind.source) and not kind.handler and responses[0].is_sure
    return (names_its_subject and not is_know_how) or (
        not responses[0].is_sure and reading.task in ("diagnose", "maintain")
    )


def _stands_alone(response: "Response", message: PartedMessage) -> bool:
    """Whether a first message needs no case: it is an exercise, or asks for know-how and describes next to nothing."""
    kind, stated = response.asked.kind, message.stated.answers
    is_general = bool(kind.source) and not (kind.handler or kind.needs)
    describes = "symptoms" in stated or len(stated) >= FACTS_IN_A_DESCRIPTION
    return bool(kind.work and response.answer.figures) or (is_general and not describes)


def _without_screws(message: PartedMessage) -> "Reading":
    """With two screws to choose between, the axis is stated and the screw is left open."""
    whole = message.whole
    doubts = tuple(doubt for doubt in whole.doubts if not doubt.options[0][0].startswith("screw"))
    return replace(whole, doubts=doubts, task="select" if whole.task == "check" else whole.task)


def _joined(first: Turn | None, second: Turn) -> Turn:
    if first is None:
        return second
    return replace(
        second,
        said=[*first.said, *second.said],
        document=second.document or first.document,
        answer=second.answer or first.answer,
    )
