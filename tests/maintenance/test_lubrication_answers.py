"""What is said of a lubricant or an interval, with the kind of question given."""

import re

import pytest

from ballscrew.base.display import displaying
from tests.support.forced_kind import answer_as

PLAN = {"task": "maintain", "application": "router", "screw": "SFU1605"}
COLD, FOOD = {"temperature": -10}, {"environment": "food"}


@pytest.mark.parametrize(
    ("product", "case", "verdict"),
    [
        ("NLGI 2 lithium grease", {}, True),
        ("昆仑2号锂基脂", {}, True),
        ("EP2 lithium grease", {}, True),
        ("SKF LGMT 2", {}, True),
        ("way oil", {}, True),
        ("68号导轨油", {}, True),
        ("lithium grease", {}, None),
        ("长城3号锂基脂", {}, None),
        ("white lithium grease NLGI 2", {}, None),
        ("NLGI 2 calcium grease", {}, None),
        ("NLGI 2 lithium complex grease", {}, None),
        ("NLGI 2 lithium grease with 460 cSt base oil", {}, None),
        ("Acme NLGI 2", {}, None),
        ("wheel bearing grease", {}, None),
        ("NLGI 2 lithium grease", COLD, None),
        ("way oil", COLD, None),
        ("NLGI 2 lithium grease", {"lubrication": "oil"}, None),
        ("NLGI 2 lithium grease", FOOD, False),
        ("NLGI 5 lithium grease", {}, False),
        ("2号二硫化钼锂基脂", {}, False),
        ("NLGI 2 lithium grease with copper", {}, False),
        ("chain lube", {}, False),
        ("dry lube", {}, False),
    ],
)
def test_a_product_gets_a_yes_only_when_its_description_earns_one(product, case, verdict):
    answer = answer_as("product_will_do", PLAN | case, f"Can I use {product}?")
    assert answer.verdict is verdict
    assert not re.search(r"  |(^|(?<!No)\. )[a-z]", answer.text)


def test_a_chinese_name_stands_in_its_sentence_without_spaces():
    with displaying("zh-Hans"):
        assert "我没有普通黄油的数据" in answer_as("product_will_do", PLAN, "普通黄油能用吗").text


# 300 rpm on a 5 mm lead is 0.09 km an hour, so 100 km takes 1111 h. One hard condition halves that and the 182 days.
@pytest.mark.parametrize(
    ("text", "days", "supposed"),
    [
        ("I now use mist coolant. When do I grease it?", 91, "wet"),
        ("It is buried in MDF dust. When do I grease it?", 91, "dusty"),
        ("When do I grease it if it runs hot?", 91, "70 °C"),
        ("When do I grease it at 16 hours a day?", 1111.1 / 80 * 7, "16 h"),
        ("When do I grease it if it runs 24/7?", 1111.1 / 24, "24 h"),
        ("I only use it at weekends. When do I grease it?", 182, "2 days"),
        ("Do I grease it every 100 hours or weekly?", 182, None),
        ("Can I grease it next weekend?", 182, None),
        ("There is no coolant. When do I grease it?", 182, None),
    ],
)
def test_the_interval_follows_what_is_supposed_and_says_so(text, days, supposed):
    answer = answer_as("lubricate_when", PLAN, text)
    assert answer.figures["interval_days"] == pytest.approx(days, rel=0.01)
    assert supposed in answer.text.partition("I supposed")[2] if supposed else "I supposed" not in answer.text


@pytest.mark.parametrize(
    ("kind", "case", "text", "words"),
    [
        ("lubricant_to_use", PLAN, "It gets down to -10 in winter. Which grease?", "synthetic oil"),
        ("lubricant_to_use", {}, "We need NSF H1. What should we use?", "food-grade"),
        ("lubricate_when", {}, "How often do I grease a screw under coolant?", "every 50 km of travel or 91 days"),
        ("why_this_interval", PLAN, "Why that interval?", "139 working days, or 194"),  # 100 km at 0.72 km a day
        ("oil_instead", PLAN, "Can I use oil instead?", "ISO VG 68"),
        ("oil_instead", PLAN | {"environment": "vacuum"}, "Can I use oil instead?", "ask the screw's maker"),
        ("lubricate_late", PLAN, "Can I grease it early?", "Early does no harm"),
        ("lubricate_late", PLAN, "Can I stretch it to a year?", "I would not stretch it"),
        ("other_upkeep", PLAN, "What is the run-in check?", "bolts of the nut"),
        ("automatic_lubricator", PLAN, "Is an automatic lubricator worth it?", "182 days"),
    ],
)
def test_an_answer_fits_the_question(kind, case, text, words):
    assert words in answer_as(kind, case, text).text


@pytest.mark.parametrize("case", [{}, {"task": "select"}, {"task": "maintain"}, {"task": "diagnose"}])
@pytest.mark.parametrize(
    "kind",
    ["lubricant_to_use", "lubricate_when", "lubricate_how_much", "lubricate_how", "lubricate_late", "oil_instead"],
)
def test_no_fact_of_the_axis_is_asked_for(kind, case):
    answer = answer_as(kind, case, "And this?")
    assert answer.text and not answer.needs
