"""The lubricants that we know by name, and how to find them in a user's words."""

import re
from functools import cache
from typing import Literal

from ballscrew.base.messages import t
from ballscrew.base.model import Model
from ballscrew.base.records import knowledge

_SEPARATOR = r"[\s\-_./#]*"
_OWN_SPACE = re.compile(r"(\(\?<![^)]*\))| ")  # a look-behind has a fixed width, so its space stays a space
# "V220 2" is one product; "V220AD 2" and "V220 00" are others.
_NO_OTHER_GRADE = r"(?![a-z\d])(?![ -]?(?:\d{1,3}|ad|ac|xc|hd)(?![a-z\d]))"


class Product(Model):
    """One record of `knowledge/maintenance/lubricants.yaml`, which explains the fields."""

    name: str = ""
    spelt: str = ""
    source: str = "judgement"
    kind: Literal["grease", "oil"] | None = None
    thickener: str | None = None
    nlgi: tuple[str, ...] = ()
    cst: float | None = None
    range_c: tuple[float, float] | None = None
    suits: tuple[str, ...] = ()
    flaw: str | None = None
    doubt: str | None = None
    is_a_class: bool = False
    usual_cst: tuple[float, float] | None = None
    is_guessed: bool = False  # the words leave room for another product, so there can be no plain yes

    @property
    def is_fluid(self) -> bool:
        return len(self.nlgi) == 1 and self.nlgi[0] in ("0", "00", "000")


@cache
def products() -> tuple[Product, ...]:
    return tuple(map(Product.model_validate, knowledge("maintenance/lubricants").values()))


def products_named(text: str) -> list[Product]:
    """Return each product or class of product that a text names. A class takes the text's own word as its name."""
    from ballscrew.language.script import fold, tidy

    text = tidy(text)
    rest, found = fold(text), []
    written = text if len(text) == len(rest) else rest
    for product, pattern in _patterns():
        if match := pattern.search(rest):
            name = product.name or written[match.start() : match.end()].strip(" -_./#")
            found.append(product.model_copy(update={"name": name}))
            rest = pattern.sub(lambda each: "\0" * len(each[0]), rest)
    # In "Mobilux EP 2 lithium grease" the class only describes the product, as "PTFE" does in "Super Lube with PTFE".
    if listed := [each for each in found if not each.is_a_class]:
        return list({each.flaw or each.doubt or each.name: each for each in reversed(listed)}.values())[::-1]
    return _as_labelled(found, fold(text))


def product_called(name: str) -> Product:
    """Return the one product that a name means. Of several that it may mean, take the worst."""
    named = products_named(name)
    flawed = [each for each in named if each.flaw] or [each for each in named if each.doubt]
    if not flawed and len(named) == 1:
        return named[0]
    return (flawed[0] if flawed else Product(doubt="unlisted")).model_copy(update={"name": name})


def _as_labelled(classes: list[Product], text: str) -> list[Product]:
    """Give a class the grade and the viscosity that the text states. Each grade stated makes a product."""
    grades = list(dict.fromkeys(_label_figures("grade", text)))
    cst = next(map(float, reversed(_label_figures("cst", text))), None)
    if classes and classes[0].kind == "oil":
        oil, cst = classes[0], cst or next(map(float, _label_figures("vg", text)), None)
        if not cst or not oil.suits:
            return [oil]
        return [oil.model_copy(update={"cst": cst, "name": t("product.with_vg", name=oil.name, cst=cst)})]
    lithium = next((each for each in classes if each.thickener), None)
    if (classes and not (lithium and grades) and classes[0].doubt) or not (lithium or grades or cst):
        return classes[:1]
    # A grade or a viscosity alone is judged as that of the usual grease, and the name says so.
    is_guessed = not lithium or not grades or _label_words("unusual").search(_label_words("cst").sub(" ", text))
    base = lithium or next(each for each in products() if each.is_a_class and each.thickener)
    suits = (*base.suits, "heavy") if _label_words("extreme_pressure").search(text) else base.suits
    update = {"cst": cst, "suits": suits, "is_guessed": bool(is_guessed)}
    if not grades and not cst:
        return [base.model_copy(update=update)]
    found = []
    for grade in grades or ["2"]:
        name = t("product.graded", name=t("product.lithium"), grade=grade)
        name = t("product.with_base_oil", name=name, cst=cst) if cst else name
        found.append(base.model_copy(update=update | {"name": name, "nlgi": (grade,)}))
    return found


def _label_figures(figure: str, text: str) -> list[str]:
    return [next(filter(None, found.groups())) for found in _label_words(figure).finditer(text)]


@cache
def _label_words(subject: str) -> re.Pattern[str]:
    return re.compile("|".join(knowledge("maintenance/label_words")[subject]))


@cache
def _patterns() -> list[tuple[Product, re.Pattern[str]]]:
    patterns = []
    for product in products():
        spelt = _OWN_SPACE.sub(lambda found: found[1] or _SEPARATOR, product.spelt)
        end = _NO_OTHER_GRADE if product.suits and not product.is_a_class else r"(?![a-z])"
        patterns.append((product, re.compile(rf"(?:(?<![a-z\d])|(?=[^a-z\d]))(?:{spelt}){end}")))
    return patterns
