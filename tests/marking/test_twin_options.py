"""Options that show one text count as one."""

from itertools import permutations

import pytest

from tests.marking.sheets import marks, step, variant_of

METALS = {"a": "Steel", "b": "Steel", "c": "Bronze", "d": "Rubber", "e": "Nylon"}


def listing(kind, given=None, **keys):
    return variant_of(given or {}, {"id": "x", "ask": "x", "kind": kind, **keys})


def choice(options, right="a", given=None, **keys):
    return listing("choice", given, options=options, formula=f'"{right}"', **keys)


@pytest.mark.parametrize("right", "ab")
def test_either_twin_of_a_choice_is_right_and_both_are_one_answer(right):
    results = [choice(METALS, right).mark({"x": each}).steps["x"] for each in ("a", "b", "steel")]
    assert {(each.verdict, each.answer) for each in results} == {("correct", "a")}
    assert marks(choice(METALS, right), x="c") == "wrong"


def test_the_twin_of_a_foreseen_mistake_earns_its_credit():
    variant = choice(METALS, "c", mistakes=[{"formula": '"b"', "credit": 0.5}])
    assert variant.mark({"x": "a"}).score == 0.5


def test_later_steps_go_on_from_the_right_twin():
    first = step("x", '"a"', kind="choice", options=METALS)
    variant = variant_of({}, first, step("y", '10 if x == "a" else 20'))
    assert marks(variant, x="b", y="20").startswith("correct wrong")


def test_twins_in_one_language_are_distinct_in_another():
    variant = choice({"a": {"en": "Screw", "fr": "Vis"}, "b": {"en": "Bolt", "fr": "Vis"}})
    assert [variant.mark({"x": "b"}, locale).score for locale in ("fr_CA", "en")] == [1, 0]


@pytest.mark.parametrize(("other", "score"), [("0.7 mm", 1), ("0.8 mm", 0)])
@pytest.mark.parametrize("text", ["{{ e }}", "0.7 mm"])
def test_twins_in_one_variant(text, other, score):
    variant = choice({"a": text, "b": "{{ d }}"}, given={"d": other, "e": "0.7 mm"})
    assert variant.mark({"x": "b"}).score == score


@pytest.mark.parametrize("texts", [("5 mN", "5 MN"), ("$x^2$", "$x_2$")])
def test_texts_that_only_look_alike_are_distinct(texts):
    assert marks(choice(dict(zip("ab", texts, strict=True))), x="b") == "wrong"


@pytest.mark.parametrize("right", ["ac", "bc", "abc"])
@pytest.mark.parametrize("ticked", ["ac", "bc", "abc"])
def test_a_tick_on_either_twin_or_both_is_one_tick(right, ticked):
    variant = listing("choices", options=METALS, right=list(right))
    assert marks(variant, x=list(ticked)) == "correct"
    assert variant.mark({"x": list(METALS)}).score == 0


def test_a_matching_takes_either_twin_by_its_token():
    right = {"shaft": "a", "key": "b", "bush": "c", "seal": "d"}
    variant = listing("matching", items=list(right), options=METALS, right=right)
    token = variant.model.steps[0].marker.token
    assert token("b") == "f4c1803e76"
    swapped = right | {"shaft": "b", "key": "a"}
    assert marks(variant, x={token(k): token(v) for k, v in swapped.items()}) == "correct"
    assert variant.mark({"x": dict.fromkeys(right, "a")}).score == 0


def test_items_with_one_text_may_swap_their_options():
    items = {"p": "A bush", "q": "A bush", "r": "A seal"}
    variant = listing("matching", items=items, options=METALS, right={"p": "c", "q": "e", "r": "d"})
    assert marks(variant, x={"p": "e", "q": "c", "r": "d"}) == "correct"
    assert variant.mark({"x": {"p": "c", "q": "c", "r": "d"}}).score == 0.25


@pytest.mark.parametrize("before", [[], [list("abc"), list("de")], [list("ab"), list("dc")]])
def test_an_order_is_right_if_it_reads_as_a_right_one(before):
    items = {"a": "Washer", "d": "Key", "b": "Gear", "c": "Washer", "e": "Nut"}
    variant = listing("ordering", items=items, before=before)
    orders = list(permutations(items))
    right = {
        tuple(map(items.get, order))
        for order in orders
        if all([n for n in order if n in chain] == list(chain) for chain in before or [items])
    }
    for order in orders:
        assert (variant.mark({"x": order}).score == 1) == (tuple(map(items.get, order)) in right)
