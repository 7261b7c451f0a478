"""Marks the outcome of a trial: the fault went away, or stayed."""

from ballscrew.language.stance import Stance, stance
from ballscrew.language.tokens import Message

VERDICTS = frozenset({"all_well", "as_bad"})


def mark_verdicts(message: Message) -> None:
    """Tag the word that says the fault is absent (`all_well`) or is there just the same (`as_bad`)."""
    for token in message.having("fault", "fine", "quiet", "smooth", "gone", "behaves", "does_it", "not"):
        if token.has("not"):  # "at low speed it doesn't", 慢速不会
            is_well = token.has("fine") or not any(word.weight for word in message.around(token, 1))
        elif token.index and message.tokens[token.index - 1].has("ample"):  # "a good 0.1 mm"
            is_well = False
        else:
            is_a_fault = token.has("fault", "does_it") and not token.has("behaves")
            is_well = stance(message, token, token, token) is (Stance.DENIED if is_a_fault else Stance.ASSERTED)
        if is_well:
            message.tag(token, "all_well")
    for token in message.having("no_change", "still", "also", "same"):
        if not token.clause.has("all_well") and (
            token.has("no_change") or token.clause.has("fault", "lost", "does_it")
        ):
            message.tag(token, "as_bad")
