"""Answers about part numbers: what one says, how large its nut is, and who else makes that size."""

from ballscrew.advisors.lookup import look_up
from ballscrew.advisors.selection import CheckResult, Selection
from ballscrew.advisors.selection.reasons import in_sentence
from ballscrew.base.messages import join, t
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import answer_from_record, screw_name, sentences_of, wanting
from ballscrew.output.document import Block, Bullets, Item, Paragraph
from ballscrew.output.views.parts import decoded_fields, fit_of
from ballscrew.parts.catalog import load_catalog
from ballscrew.parts.comparison import compare
from ballscrew.parts.numbers import find_part_numbers, readings
from ballscrew.parts.search import makers_named

_MOST_MAKERS = 4


def read_code(asked: Asked) -> Answer:
    """Spell out the code that the question names, or else the one to order."""
    typed = [asked.message[start:end] for start, end in find_part_numbers(asked.message)]
    ours = _order_code(asked)
    named = next(iter([*typed, *asked.screws]), None)
    code = ours if ours and (not named or (named in ours and not typed)) else named
    decoded = code and (look_up(code, asked.settings).decoded or next(iter(readings(code)), None))
    general = asked.kind.words(".text", asked.kind.text)
    if not decoded:
        return Answer(general)
    fields = join(t("said.fact", label=in_sentence(label), value=value) for label, value in decoded_fields(decoded))
    figures = {name: value for name in ("diameter_mm", "lead_mm") if (value := getattr(decoded, name))}
    return Answer(sentences_of([t("said.code.says", code=code, fields=fields), general]), figures=figures)


def other_makers(asked: Asked) -> Answer | None:
    """List the same size from other makers: in a selection those that fit the axis, and else the nearest nuts."""
    if obstacle := wanting(asked):
        return obstacle
    catalog = load_catalog(asked.settings.catalogs)
    if isinstance(asked.result, Selection) and "screw" not in asked.mentioned:
        first = asked.result.candidates[0]
        parts = [look_up(name, asked.settings).parts[0] for name in first.equivalents.values()]
        others = [compare(first.part, part) for part in parts]
    else:
        part_id = asked.run.values.get("screw_id")
        others = list(look_up(part_id, asked.settings).equivalents) if part_id else []
    wanted = {maker for name in asked.mentioned.get("makers", ()) for maker in makers_named(name, catalog)}
    closest = {other.maker: other for other in reversed(others)}
    listed = [other for other in others if closest[other.maker] is other and other.maker != "generic"]
    listed.sort(key=lambda other: other.maker not in wanted)
    screw = screw_name(asked.run)
    if not listed:
        return Answer(t("said.makers.none", screw=screw))
    lines = [t(f"parts.fit.{fit_of(o)}", maker=o.maker, id=o.id) for o in listed[:_MOST_MAKERS]]
    text = t("said.makers", screw=screw, makers=[other.maker for other in listed[:_MOST_MAKERS]])
    blocks: list[Block] = [Bullets(list(map(Item, lines))), Paragraph(t("parts.advice.replacing"), "quiet")]
    return Answer(text, blocks=blocks)


def nut_sizes(asked: Asked) -> Answer | None:
    """A bare size is checked as its weakest nut, but whoever draws a bracket for one means the usual nut."""
    name = asked.axis.get("screw")
    if asked.task != "select" and isinstance(name, str) and (parts := look_up(name, asked.settings).parts):
        asked = asked.supposing({"screw": parts[0].id})
    return answer_from_record(asked)


def _order_code(asked: Asked) -> str | None:
    if isinstance(result := asked.result, Selection) and result.candidates:
        return result.candidates[0].order_code or result.candidates[0].part.id
    if isinstance(result, CheckResult) and result.part:
        return result.part.id
    return screw if isinstance(screw := asked.case.get("screw"), str) else None
