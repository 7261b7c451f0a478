"""One conversation: typed lines in, the next question or a result out."""

import os
from dataclasses import replace
from pathlib import Path

from ballscrew.base import limits
from ballscrew.base.display import LANGUAGES, UNIT_SYSTEMS, language_to_follow
from ballscrew.base.errors import InputError
from ballscrew.base.messages import t
from ballscrew.case.names import find_name
from ballscrew.conversation import replies, typed_line
from ballscrew.conversation.dialogue import Turn, takes_a_turn
from ballscrew.conversation.importing import ImportingDialogue
from ballscrew.conversation.panel import Panel, PanelRow
from ballscrew.conversation.stated_or_asked import is_a_question
from ballscrew.output.document import Paragraph

__all__ = ["Consultation", "Panel", "PanelRow", "Turn"]


class Consultation(ImportingDialogue):
    """A dialogue that also accepts typed lines: commands, option numbers, values and free text."""

    def say(self, text: str) -> Turn:
        """Reply to a typed line."""
        if turn := self._take_controller_settings(text):
            return turn
        self._files.saver.remember_typed(text)
        if not (text.isascii() and text.strip().isdigit()) and len(text) <= limits.MESSAGE_CHARACTERS:
            self._follow_language_and_units(text)
        return self._interpret(text)

    def keep_language(self) -> None:
        """Stay in the present language, whatever the user writes in."""
        self._lang_is_chosen = True

    def _follow_language_and_units(self, text: str) -> None:
        """Switch to the language and the units of the user's text, unless they have set these themselves."""
        from ballscrew.language import language_of, units_of

        before = self.lang, self.units
        lang = None if self._lang_is_chosen else language_to_follow(language_of(text), self.lang)
        if lang and (lang != "en" or len(text.split()) > 3):  # a word or two of English is common in Chinese shops
            self.lang = lang
        units = None if self._units_are_chosen else units_of(text)
        if units and (units != "si" or self.units == "inch"):  # those who use kgf also use mm
            self.units = units
        if before != (self.lang, self.units) and self._step:
            requested = self._requested_question
            self._show_again("reply.language")
            self._requested_question = requested

    @takes_a_turn
    def _interpret(self, text: str) -> Turn:
        """Try the line as a command, an option, the value asked for, `key: value`, and last as free text."""
        if len(text) > limits.MESSAGE_CHARACTERS:
            raise InputError("reply.too_long", limit=limits.MESSAGE_CHARACTERS)
        if not text.strip():
            return self._remark()
        if (command := typed_line.command_in(text)) and (turn := self._run_command(command, text)):
            return turn
        if is_a_question(text):
            return self._read_free_text(text)
        if question := self.question:
            if values := typed_line.options_in(text, question):
                said = (
                    replies.understood({question.key: values if question.multiple else values[0]})
                    if question.is_input
                    else []
                )
                turn = self.choose(values)
                return turn if self.question is question else replace(turn, said=[*said, *turn.said])
            if changes := typed_line.value_in(text, question):
                return self._answer(changes)
        try:
            changes = typed_line.assignment_in(text)
        except InputError as error:
            return self._read_free_text(text, parse_error=error)
        return self._answer(changes) if changes else self._read_free_text(text)

    def _run_command(self, command: typed_line.Command, line: str) -> Turn | None:
        """Carry out a command. Return None if the line only starts like one, as "how much grease?" does."""
        name, argument = command
        path = Path(os.path.expanduser(argument)) if argument else None
        is_prose = len(argument.split()) > 1 or not argument.isascii()
        names = argument.replace(",", " ").replace("，", " ").split()
        match name:
            case "why" | "how" if not argument and (turn := self._explain_last_answer()):
                return turn
            case "unknown" | "why" | "back":
                return {"unknown": self.dont_know, "why": self.why, "back": self.back}[name]()
            case "how":
                opens_a_question = any(each.lower().startswith(f"{line.lower()} ") for each in self.completions)
                if argument and (is_prose or opens_a_question or "?" in line) and self._is_answerable(line):
                    return None
                turn = self.how(argument)
                is_unknown = bool(argument) and isinstance(turn.said[0], Paragraph)
                return None if is_unknown and (is_prose or self._is_answerable(line)) else turn
            case "change":
                key = typed_line.key_named(argument, [key for key, _ in replies.flattened(self.answers)])
                return self.change(key or "") if key or not argument else None
            case "save" | "report" | "calendar" | "drawing" if path and not path.suffix:
                return None
            case "save" | "report":
                return self.save(path) if name == "save" else self.report(path)
            case "drawing":
                return self.drawing(path)
            case "calendar":
                return self._remark(self._files.calendar(path, self._step and self._step.result))
            case "lang" | "units":
                choices = LANGUAGES if name == "lang" else UNIT_SYSTEMS
                if not (choice := find_name(argument, {each: f"choice.{each}" for each in choices})):
                    return None if is_prose else self._remark(Paragraph(t("reply.choices", choices=choices), "warn"))
                return self.set_language(choice) if name == "lang" else self.set_units(choice)
            case "compare" | "pick" if not all(map(self._find_candidate, names or ["1"])):
                return None
            case "compare":
                return self.compare(names)
            case "pick":
                return self.pick(names[0] if names else "1")
            case "help":
                return self._remark(Paragraph(t("reply.help")))
        return self._run_menu_action(name)
