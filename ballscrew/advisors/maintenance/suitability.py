"""Holds products against what the rules ask of a lubricant: which to buy, and whether the user's own will do."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, NamedTuple, Self

from ballscrew.advisors.maintenance.plan import OwnProduct
from ballscrew.advisors.maintenance.policy import policy
from ballscrew.advisors.maintenance.products import Product, products
from ballscrew.advisors.maintenance.wording import lubricant_text
from ballscrew.advisors.wording import source_text
from ballscrew.base.messages import t

_SPECIAL = ("food", "vacuum", "cleanroom")
_SAYS_WHAT_TO_LOOK_FOR = ("grease_for_oil", "no_grade", "wheel_bearing", "stiff")
_GAP_IN_CHINESE = re.compile(r"(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff])")


class Need(NamedTuple):
    """What the rules ask of a lubricant. A product must suit each of `duties`, and had better suit the `wishes`."""

    kind: str
    duties: frozenset[str]
    wishes: frozenset[str]
    temperature: float
    grease_cst: tuple[float, float]
    oil_cst: tuple[float, float]
    thickener: str | None
    nlgi: str | None
    iso_vg: float | None

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> Self:
        is_grease = values["lubrication"] == "grease"
        duty = values["grease_duty"]
        wishes = {"fretting": values["stroke_is_short"], "fast": values["speed_class"] == "fast"} if is_grease else {}
        wishes |= {duty: is_grease, "slideway": not is_grease and values["oil_type"] in ("slideway", "coolant")}
        return cls(
            kind="grease" if is_grease else "oil",
            duties=frozenset({duty, "heavy" if values["needs_extreme_pressure"] else duty}),
            wishes=frozenset(wish for wish, holds in wishes.items() if holds),
            temperature=values["temperature"],
            grease_cst=(values["grease_least_cst"], values["grease_most_cst"]),
            oil_cst=(values["oil_least_cst"], values["oil_most_cst"]),
            thickener=values.get("lubricant_thickener"),
            nlgi=values.get("lubricant_nlgi"),
            iso_vg=values.get("lubricant_iso_vg"),
        )


class Objection(NamedTuple):
    """`word` names a message `product.<word>`. One that is not `certain` only keeps us from a yes."""

    word: str
    certain: bool = False


@lru_cache(maxsize=256)
def products_for(need: Need) -> tuple[str, ...]:
    """Return the names of the products that meet a need, the first to buy first."""
    fitting = [each for each in products() if each.kind == need.kind and not each.is_a_class]
    fitting = [each for each in fitting if not any(_objections(each, need))]
    if need.kind == "oil":
        fitting = [each for each in fitting if (each.cst or 0) >= (need.iso_vg or 0)]
        thinnest = min((each.cst or 0 for each in fitting), default=0)
        fitting = [each for each in fitting if each.cst == thinnest and need.wishes <= set(each.suits)]
    else:
        usual = need.nlgi in (None, "2")
        fitting = [each for each in fitting if need.nlgi in each.nlgi or (usual and (not each.nlgi or not need.nlgi))]
        fitting = [each for each in fitting if need.wishes & set(each.suits)] or fitting
        fitting.sort(key=lambda each: (each.thickener != need.thickener, -len(need.wishes & set(each.suits))))
    return tuple(each.name for each in fitting[: policy().products_offered])


def judge(product: Product, values: Mapping[str, Any]) -> OwnProduct:
    """Say whether a product will do on the axis of these facts. Without the data for a yes, say what to look for."""
    need = Need.of(values)
    objections = sorted(_objections(product, need), key=lambda each: not each.certain)
    if not objections and product.kind == "grease" and need.kind == "oil":
        objections = [Objection("grease_for_oil")]
    words = {"name": product.name, "cst": product.cst, "temperature_c": need.temperature}
    if objections:
        verdict, text = (False if objections[0].certain else None), t(f"product.{objections[0].word}", **words)
    elif product.kind != need.kind:
        verdict, text = True, t("product.as_oil", **words, running_h=policy().hand_oiling_h)
    else:
        meets = "product.meets_if_plain" if product.is_a_class else "product.meets"
        is_fluid = product.is_fluid and need.nlgi not in product.nlgi
        verdict, text = None if product.is_guessed else True, t("product.fluid" if is_fluid else meets, **words)
    if verdict is None and objections and objections[0].word not in _SAYS_WHAT_TO_LOOK_FOR:
        is_other_oil = need.kind == "grease" and (product.kind == "oil" or product.doubt == "other_oil")
        if is_other_oil and not need.duties & set(_SPECIAL):
            text = t("product.label_of_oil", reason=text, vg=values["oil_vg"], running_h=policy().hand_oiling_h)
        else:
            text = t("product.label", reason=text, wanted=lubricant_text(values))
    text = _GAP_IN_CHINESE.sub("", text[:1].upper() + text[1:])  # a class's name is the user's own word
    return OwnProduct(name=product.name, will_do=verdict, text=text, source=source_text(product.source))


def _objections(product: Product, need: Need) -> Iterator[Objection]:
    is_usual_duty = need.duties == {"general"} and need.kind == "grease"
    if product.flaw or product.doubt:
        doubt = "unlisted" if product.is_a_class and not is_usual_duty else product.doubt
        yield Objection(product.flaw or doubt or "", certain=bool(product.flaw))
        return
    for duty in sorted(need.duties - {"general", "fast", "cold", *product.suits}):
        if duty in _SPECIAL or product.kind == "grease":
            yield Objection(f"not_{duty}", certain=duty in _SPECIAL)
    if product.suits == ("vacuum",) and "vacuum" not in need.duties:
        yield Objection("only_vacuum")
    coldest, hottest = product.range_c or policy().any_lubricant_range_c
    if not coldest <= need.temperature <= hottest:
        yield Objection("out_of_range", certain=True) if product.range_c else Objection("no_range")
    least, most = need.oil_cst if product.kind == "oil" else need.grease_cst
    if product.cst is None:
        if "fast" in need.duties and "fast" not in product.suits:
            yield Objection("not_fast")
        elif product.usual_cst and not least <= product.usual_cst[0] <= product.usual_cst[1] <= most:
            yield Objection("no_viscosity")
    elif product.cst < least:
        yield Objection("thin", certain=product.kind == "oil")
    elif product.cst > most:
        yield Objection("thick")
    if product.is_a_class and product.kind == "grease":
        if not product.nlgi:
            yield Objection("no_grade" if need.kind == "grease" else "grease_for_oil")
        elif (grade := int(product.nlgi[0])) >= policy().stiff_grade:
            yield Objection("stiff") if grade == policy().stiff_grade else Objection("too_stiff", certain=True)
