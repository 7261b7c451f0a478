"""Lays out a look-up of parts."""

import re
from collections.abc import Sequence

from ballscrew.advisors.lookup import PartsResult
from ballscrew.base.display import display
from ballscrew.base.figures import show_number, unit_in_name
from ballscrew.base.messages import find, join, show_value, t
from ballscrew.output.document import Bullets, Document, Item, Pairs, Paragraph, Section, Table
from ballscrew.output.views.common import advice_sections, size_of
from ballscrew.parts.comparison import Equivalent
from ballscrew.parts.numbers import Decoded
from ballscrew.parts.ordering import StockScrew
from ballscrew.parts.part import Part

# A longer list is summed up by series.
LONGEST_LIST = 200
# Of the parts that a size may mean, the others are listed on request.
MOST_CHOICES = 8
_CITED = re.compile(r"(\S+) catalogue, (?:ground |rolled )?([A-Z\d. ]+?)(?: table| sheets)?")
_LISTED = ("id", "maker", "process", "loaded_turns", "ca_n", "c0_n", "nut_diameter_mm", "nut_length_mm", "status")
_RATINGS = (
    "maker series trade_name process nut recirculation diameter_mm lead_mm ball_diameter_mm root_diameter_mm "
    "loaded_turns ca_n c0_n max_axial_load_n max_speed_m_per_min stiffness_n_per_um"
)
_OUTLINE = (
    "nut_diameter_mm nut_length_mm flange_diameter_mm flange_thickness_mm flange_width_mm bolt_circle_mm "
    "bolt_count bolt_hole_mm oil_port made_left_hand"
)
_MORE = (
    "flanged hand starts pitch_diameter_mm code_diameter_mm max_shaft_length_mm finest_grade article "
    "rating_basis common_ca_n rated_turns"
)
_MAIN_SIZES = ("nut_diameter_mm", "nut_length_mm", "flange_diameter_mm", "bolt_circle_mm")
_PROVENANCE = "status printed note edition source"


def view(result: PartsResult) -> Document:
    """Return the parts found, the first in full, with its equivalents and what the code said."""
    sections = []
    if len(result.parts) > LONGEST_LIST:
        sections.append(
            Section(t("parts.section.series"), [_series_table(result.parts), Paragraph(t("parts.narrow"), "quiet")])
        )
    has_many_choices = result.decoded is not None and len(result.parts) > MOST_CHOICES
    if has_many_choices:
        sections.append(Section(t("parts.section.usual"), [_parts_table(result.parts[:MOST_CHOICES])]))
    if len(result.parts) > 1:
        on_request = has_many_choices or len(result.parts) > LONGEST_LIST
        sections.append(Section(t("parts.section.parts"), [_parts_table(result.parts)], on_request))
    if result.parts and (result.decoded or len(result.parts) == 1):
        sections += _part_sections(result.parts[0])
    if result.decoded and not (result.exact and result.query == result.parts[0].id):
        sections.append(Section(t("parts.section.decoded"), [Pairs(decoded_fields(result.decoded))]))
    if result.nearest:
        sections.append(Section(t("parts.section.nearest"), [_parts_table(result.nearest)]))
    if result.equivalents:
        title = t("parts.section.equivalents", id=result.parts[0].id)
        sections.append(Section(title, [_equivalents_table(result.equivalents)]))
        differences = Bullets([_compared(other) for other in result.equivalents])
        sections.append(Section(t("parts.section.differences"), [differences], detail=True))
    if result.stock:
        sections.append(Section(t("parts.section.stock"), [_stock_table(result.stock)]))
    return Document(t("parts.title"), _headline(result), sections + advice_sections(result.advice))


def decoded_fields(decoded: Decoded) -> list[tuple[str, str]]:
    return [(_label(field), _show(field, value)) for field, value in decoded.model_dump(exclude_none=True).items()]


def _headline(result: PartsResult) -> Paragraph:
    count = len(result.parts)
    if not count:
        return Paragraph(
            t("parts.headline.nearest" if result.nearest else "parts.headline.none", query=result.query), "bad"
        )
    first = result.parts[0]
    if result.query is None:
        return Paragraph(
            t("parts.headline.all", count=count, makers=sorted({_show("maker", part.maker) for part in result.parts}))
        )
    if count == 1:
        values = {
            "id": first.id,
            "maker": first.maker,
            "size": size_of(first),
            "process": _show("process", first.process),
        }
        key = "parts.headline.commodity" if first.is_commodity else "parts.headline.one"
        return Paragraph(t(key, **values, trade_name=first.trade_name), "good")
    key = "parts.headline.choices" if result.decoded else "parts.headline.listed"
    return Paragraph(t(key, query=result.query, count=count, id=first.id))


def _label(field: str) -> str:
    return t(f"parts.field.{field}")


def _show(field: str, value: object) -> str:
    if field == "source" and display().lang != "en" and (cited := _CITED.fullmatch(str(value))):
        return t("parts.cited", maker=cited[1], table=cited[2])
    word = find(f"parts.{field}.{value}") if isinstance(value, str) else None
    return word or show_value(value, unit_in_name(field))


def _parts_table(parts: Sequence[Part]) -> Table:
    rows = [[_show(field, getattr(part, field)) for field in _LISTED] for part in parts]
    for row, part in zip(rows, parts, strict=True):
        row.insert(3, size_of(part))
    headers = [find(f"parts.column.{field}") or _label(field) for field in _LISTED]
    return Table([*headers[:3], t("parts.column.size"), *headers[3:]], rows, numeric=range(4, 9))


def _series_table(parts: Sequence[Part]) -> Table:
    groups: dict[tuple[str, str, str], list[Part]] = {}
    for part in parts:
        groups.setdefault((part.maker, part.series, part.process), []).append(part)
    rows = []
    for (maker, series, process), members in groups.items():
        diameters = [part.diameter_mm for part in members]
        span = f"{show_number(min(diameters))}–{show_number(max(diameters))}"
        nuts = join(dict.fromkeys(_show("nut", part.nut) for part in members))
        rows.append([_show("maker", maker), series, _show("process", process), nuts, span, str(len(members))])
    headers = [
        *map(_label, ("maker", "series", "process", "nut")),
        t("parts.column.diameters"),
        t("parts.column.count"),
    ]
    return Table(headers, rows, numeric=(4, 5))


def _part_sections(part: Part) -> list[Section]:
    groups = {
        _RATINGS: part.id,
        _OUTLINE: t("parts.section.outline"),
        _MORE: t("parts.section.more"),
        _PROVENANCE: t("parts.section.provenance"),
    }
    return [
        Section(title, [Pairs(rows)], detail=fields == _MORE)
        for fields, title in groups.items()
        if (rows := _described(part, fields.split()))
    ]


def _described(part: Part, fields: Sequence[str]) -> list[tuple[str, str]]:
    rows = []
    for field in fields:
        if (value := getattr(part, field)) is not None:
            shown = _show(field, value)
            rows.append((_label(field), t("parts.derived", value=shown) if field in part.derived else shown))
    return rows


def _equivalents_table(others: Sequence[Equivalent]) -> Table:
    """List each maker's closest nut."""
    closest: dict[str, Equivalent] = {}
    for other in others:
        closest.setdefault(other.maker, other)
    fields = ("id", "maker", "ca_n", "nut_diameter_mm", "nut_length_mm")
    rows = [
        [*(_show(field, getattr(other, field)) for field in fields), t(f"parts.fit_word.{fit_of(other)}")]
        for other in closest.values()
    ]
    headers = [find(f"parts.column.{field}") or _label(field) for field in (*fields, "fit")]
    return Table(headers, rows, numeric=(2, 3, 4))


def fit_of(other: Equivalent) -> str:
    """Return its `fit`, or `length` if that is all that differs."""
    differing = {d.field for d in other.differences} & {"diameter_mm", "nut", "flanged", *_MAIN_SIZES}
    return "length" if differing == {"nut_length_mm"} and not other.unknown else other.fit


def _compared(other: Equivalent) -> Item:
    changes = [
        t("parts.change", label=_label(d.field), theirs=_show(d.field, d.equivalent), ours=_show(d.field, d.original))
        for d in other.differences
    ]
    sentences = [t(f"parts.fit.{other.fit}", maker=_show("maker", other.maker), id=other.id)]
    if changes:
        sentences.append(t("parts.changes", changes=changes))
    if other.unknown:
        sentences.append(t("parts.unknown_dimensions", labels=[_label(field) for field in other.unknown]))
    return Item(
        t("text.sentence_gap").join(sentences),
        _show("source", other.source),
        "good" if other.fit == "same_main_dimensions" else "plain",
    )


def _stock_table(screws: Sequence[StockScrew]) -> Table:
    fields = ("code", "ends", "grade", "thread_length_mm", "overall_length_mm")
    rows = [[_show(field, getattr(screw, field)) for field in fields] for screw in screws]
    return Table([_label(field) for field in fields], rows, numeric=(3, 4))
