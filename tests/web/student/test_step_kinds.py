"""Formulas, boxes and menus on the student's page, without JavaScript."""

import re

import pytest

from tests.support import all_kinds_question
from tests.support.pages import Page


@pytest.fixture
def page(client, database):
    all_kinds_question.offer(database)
    return Page.get(client, all_kinds_question.ADDRESS)


def boxes(page, labels):
    found = page.html.select("[data-step=needs] label")
    return ["", *(each.input["value"] for each in found if each.text.strip() in labels)]


def menus(page, step, wanted):
    return [
        next((o["value"] for o in row.select("option") if o.text == wanted.get(row.label.text)), "")
        for row in page.html.select(f"[data-step={step}] .menus > div")
    ]


def filled(page):
    return {
        "needs": boxes(page, all_kinds_question.TICKS),
        "roles": menus(page, "roles", all_kinds_question.ROLES),
        "sequence": menus(page, "sequence", all_kinds_question.PLACES),
    }


def state(page):
    return {each["value"] for each in page.html.select("[checked], [selected]")}


def test_right_answers_are_marked_and_kept(page):
    lists = filled(page)
    page = page.answer({"M_f": "F L cos α", "sigma": "6FL cos(alpha)/(bh²)", **lists})
    assert {page.verdict(step) for step in ("M_f", "sigma", *lists)} == {"Correct"}
    assert state(page.reload()) == {value for each in lists.values() for value in each if value}


def test_untouched_boxes_and_menus_are_blank(page):
    page = page.answer({"needs": [""], "roles": [""] * 3, "sequence": [""] * 4})
    assert {page.verdict(step) for step in ("needs", "roles", "sequence")} == {"No answer"}


def test_partial_credit(page):
    page = page.answer({"needs": boxes(page, all_kinds_question.TICKS[:2])})
    assert page.verdict("needs") == (
        "Partly right Options correctly ticked or left empty: 5 of 6. "
        "What a guess would get right does not count. This earns 50 % of the points."
    )
    assert page.text("[data-step=needs] .points") == "0.5 / 1 pt"


def test_half_right_does_not_read_as_wrong_even_if_it_earns_nothing(page):
    places = dict(zip(all_kinds_question.PLACES, "2341", strict=True))
    page = page.answer({"sequence": menus(page, "sequence", places)})
    assert page.reload().verdict("sequence") == (
        "Partly right Pairs of items in the right order: 3 of 6. "
        "What a guess would get right does not count."
    )
    assert page.text("[data-step=sequence] .points") == "0 / 1 pt"


def test_a_matching_says_how_many_are_right_but_not_which(page):
    roles = dict.fromkeys(all_kinds_question.ROLES, "Carries the torque")
    said = page.answer({"roles": menus(page, "roles", roles)}).verdict("roles")
    assert said.startswith("Wrong Items matched correctly: 1 of 3.")
    assert "Key" not in said


def test_a_place_given_twice_is_not_marked_and_stays_on_the_page(page):
    places = menus(page, "sequence", all_kinds_question.PLACES | {"Close the cover": "1"})
    page = page.answer({"sequence": places})
    assert (
        page.verdict("sequence") == "Not marked Give each item a different position, from 1 to 4."
    )
    assert state(page) == set(places)


def test_a_change_of_language_keeps_the_order_and_the_last_box_unticked(page):
    lists = filled(page)
    order = [each["value"] for each in page.html.select("[type=checkbox], option")]
    page = page.answer(lists).answer(lists | {"needs": [""]}, language="fr")
    assert state(page) == {*lists["roles"], *lists["sequence"]}
    assert [each["value"] for each in page.html.select("[type=checkbox], option")] == order


def test_the_page_holds_no_id_and_no_formula(page):
    assert not re.search(r"needs_|no_grease|part_\d|role_\d|task_\d|cos", page.source)


def test_a_formula_is_read_back_as_maths_or_refused_in_words(page):
    assert page.text("[data-step=sigma] kbd") == "F alpha L b h"
    page = page.answer({"M_f": "F <b>L", "sigma": "6FL/(bh)"})
    assert page.html.select("[data-step=sigma] .echo mfrac")
    assert page.verdict("sigma").startswith("Wrong Check the dimensions")
    assert page.verdict("M_f").startswith("Not marked")
    assert "Type 6*F/(b*h) or (6*F/b)*h." in page.answer({"sigma": "6F/bh"}).verdict("sigma")


def test_the_solution(page):
    page = page.send(action="solution")
    assert page.text("[data-step=sigma] .solution strong") == "6*F*L*cos(alpha)/(b*h^2)"
    entries = page.html.select("[data-step=sequence] ol.entries li")
    assert [each.text for each in entries] == list(all_kinds_question.PLACES)
    assert "Key → Carries the torque" in page.text("[data-step=roles] .entries")


def test_each_variant_keeps_its_own_order_of_options(app, page):
    pages = [Page.get(app.test_client(), all_kinds_question.ADDRESS) for _ in range(8)]
    orders = [each.text("[data-step=needs] label") for each in pages]
    assert len(set(orders)) > 1
    assert [each.reload().text("[data-step=needs] label") for each in pages] == orders
