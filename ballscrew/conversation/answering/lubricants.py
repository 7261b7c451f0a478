"""Answers about which lubricant to use, and whether a named one will do."""

from dataclasses import replace

from ballscrew.advisors.maintenance import Plan
from ballscrew.advisors.maintenance.policy import policy
from ballscrew.advisors.maintenance.products import Product, product_called, products_named
from ballscrew.advisors.maintenance.suitability import judge
from ballscrew.advisors.maintenance.wording import lubricant_text
from ballscrew.advisors.wording import source_text
from ballscrew.base.messages import t
from ballscrew.conversation.answering import phrasing
from ballscrew.conversation.answering.answer import Answer, Asked
from ballscrew.conversation.answering.from_record import sentences_of
from ballscrew.conversation.answering.supposed_plan import (
    SURROUNDINGS,
    USE,
    from_plan,
    has_no_screw,
    oil_rate,
    plan_as_asked,
    plan_of,
    reason_for,
    says,
    supposed,
    supposition,
)


def names_a_product(asked: Asked) -> bool:
    return bool(_products(asked)) and not says("mixing", asked) and not says("other_question", asked)


def speaks_of_mixing(asked: Asked) -> bool:
    return says("mixing", asked) and (says("lubricant", asked) or bool(_products(asked)))


def will_it_do(asked: Asked) -> Answer | None:
    """Judge each product that the question names. There is a yes or no only if it asks just that, about all of them."""
    if says("mixing", asked):
        return None
    named = _products(asked) or products_named(asked.message)
    if not named and not says("lubricant", asked):
        return None
    if not named and "product" in asked.case and says("own", asked):
        named = [product_called(str(asked.case["product"]))]
    plan = plan_of(asked, SURROUNDINGS)
    assert plan.run
    verdicts = [judge(each, plan.run.values) for each in named or [Product(name=t("lube.that"), doubt="unlisted")]]
    sentences = [each.text for each in verdicts]
    if all(each.will_do is not True for each in verdicts):
        sentences.append(_to_buy(plan, "lube.safe_choice"))
    elif has_no_screw(asked):
        sentences.append(t("lube.ordinary_duty"))
    is_plain = len(verdicts) == 1 and not says("other_use", asked) and not says("other_question", asked)
    is_unread = says("hard_duty", asked) and verdicts[0].will_do
    return Answer(
        sentences_of([*sentences, supposition(asked, plan, SURROUNDINGS)]),
        verdict=verdicts[0].will_do if is_plain and not is_unread else None,
        rules=["product.unfit"],
        source=t("source.separator").join(dict.fromkeys(each.source for each in verdicts)),
    )


def which(asked: Asked) -> Answer:
    plan = plan_as_asked(asked)
    sentences = [t("lube.use", wanted=plan.lubricant.text), _to_buy(plan, "lube.buy")]
    if said := supposition(asked, plan):
        sentences += [said, plan.lubricant.reason if supposed(asked, SURROUNDINGS) else ""]
    elif says("damp", asked):
        sentences.append(t("lube.damp"))
    else:
        sentences.append(t("lube.ordinary_duty") if has_no_screw(asked) else plan.lubricant.reason)
    return from_plan(plan, sentences, "grease_type" if plan.lubricant.kind == "grease" else "oil_vg")


def oil_instead(asked: Asked) -> Answer:
    plan = plan_of(asked.supposing({"lubrication": "oil"}), (*USE, "lubrication"), ("product", "grease_grade"))
    assert plan.run
    if plan.lubricant.iso_vg is None:
        return Answer(t("lube.oil_from_maker"), source=source_text("judgement"))
    use = t("lube.oil_instead", wanted=lubricant_text(plan.run.values), running_h=policy().hand_oiling_h)
    rate = "" if has_no_screw(asked) else oil_rate(plan)
    figures = {} if has_no_screw(asked) else {"oil_per_hour_cm3": plan.oil_cm3_per_h}
    answer = from_plan(plan, [use, rate, t("lube.clear_grease"), supposition(asked, plan)], "oil_vg", figures)
    return replace(answer, verdict=None if plan.ask_maker else True, source=source_text(asked.kind.source))


def grease_or_oil(asked: Asked) -> Answer:
    """Say what the rules would choose, whatever the case has chosen."""
    plan = plan_of(asked, without=("lubrication", "product", "grease_grade"))
    sentences = [t(f"lube.choose.{plan.lubricant.kind}"), reason_for(plan, "lubrication"), t("lube.grease_and_oil")]
    return from_plan(plan, sentences, "lubrication")


def _to_buy(plan: Plan, message: str) -> str:
    return t(message, products=plan.lubricant.products) if plan.lubricant.products else ""


def _products(asked: Asked) -> list[Product]:
    """In "I have Vactra 2, can I use that?" the name stands outside the question."""
    if named := products_named(asked.text):
        return named
    is_alone = len(phrasing.split(asked.message).questions) <= 1
    return products_named(asked.message) if is_alone and says("points_back", asked) else []
