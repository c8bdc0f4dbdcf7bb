"""Marking several choices, matchings and orderings."""

from itertools import permutations, product
from statistics import mean

import pytest

from grader.questions.kinds.choices.marker import ChoicesMarker
from grader.questions.kinds.matching.marker import MatchingMarker
from grader.questions.kinds.ordering.marker import OrderingMarker
from tests.marking.sheets import marks
from tests.questions.writing import load

SHEET = load("""
    given: {v: 8 m/s}
    steps:
      - {id: w, ask: a, formula: 2 * v, unit: m/s}
      - {id: tick, kind: choices, ask: a, options: [a, b, c, d, e, f], right: [a, b, c]}
      - id: own
        kind: choices
        ask: a
        options: [oil, grease, seal, fan]
        right: {oil: w > "10 m/s", grease: w <= "10 m/s", seal: yes, fan: no}
      - id: match
        kind: matching
        ask: a
        items: [p, q, r, s]
        options: [a, b, c, d, e]
        right: {p: a, q: b, r: c, s: '"d" if v > "5 m/s" else "e"'}
      - {id: order, kind: ordering, ask: a, items: [a, b, c, d, e, f]}
      - {id: free, kind: ordering, ask: a, items: [a, b, c, d], before: [[a, b, d], [a, c, d]]}
""").variant()


@pytest.mark.parametrize(
    ("step", "answer", "verdict", "points"),
    [
        ("tick", "c, a,b", "correct", 1), ("tick", ["a", "b", "c"], "correct", 1),
        ("tick", {"a": True, "b": True, "c": True, "d": False}, "correct", 1),
        ("tick", "a,b", "partial", 0.5), ("tick", "a,b,c,d", "partial", 0.5),
        ("tick", "a,b,c,d,e,f", "wrong", 0), ("tick", [], "blank", 0),
        ("tick", "a,z", "unreadable", 0), ("tick", ",", "unreadable", 0),
        ("match", {"s": "d", "p": "a", "q": "b", "r": "c"}, "correct", 1),
        ("match", "a,b,c,d", "correct", 1), ("match", "p:a, q:b, r:c", "partial", 0.5),
        ("match", "a,b,c,", "partial", 0.5), ("match", "a,a,a,a", "wrong", 0),
        ("match", "p:a,p:b", "unreadable", 0), ("match", "a,b", "unreadable", 0),
        ("order", list("abcdef"), "correct", 1), ("order", "b,a,c,d,e,f", "partial", 0.8),
        ("order", "f,e,d,c,b,a", "wrong", 0), ("order", "a,b,c", "unreadable", 0),
        ("free", "a,c,b,d", "correct", 1), ("free", {"d": 4, "c": 3, "b": 2, "a": 1}, "correct", 1),
        ("free", "b,a,c,d", "partial", 0.4), ("free", "a:1,b:2,c:2,d:4", "unreadable", 0),
        ("free", "a,a,b,c", "unreadable", 0),
    ],
)  # fmt: skip
def test_verdicts(step, answer, verdict, points):
    marked = SHEET.mark({step: answer}).steps[step]
    assert (marked.verdict, marked.points) == (verdict, pytest.approx(points))


def test_references_are_lists_and_mappings_that_earn_every_point():
    assert SHEET.references["own"] == ["oil", "seal"]
    assert SHEET.references["match"] == {"p": "a", "q": "b", "r": "c", "s": "d"}
    assert SHEET.mark({**SHEET.references, "w": "16 m/s"}).score == 1


def test_a_list_that_rests_on_a_step_is_judged_by_the_students_own_answer():
    assert marks(SHEET, own="oil,seal") == "unreadable:needs-work"
    assert marks(SHEET, w="7 m/s", own="grease,seal") == "wrong carried"
    assert marks(SHEET, w="7 m/s", own="oil,seal") == "wrong wrong:against-own-work"
    assert marks(SHEET, w="13 m/s", own="oil,seal") == "wrong correct"
    assert marks(SHEET, w="0 m/s", own="grease,seal") == "wrong wrong"


@pytest.mark.parametrize(("size", "most"), [(4, 0.13), (5, 0.1), (6, 0.08)])
def test_blind_guesses_earn_about_nothing(size, most):
    ids = tuple("abcdef"[:size])
    choices, ordering = ChoicesMarker("", ids), OrderingMarker("", ids, (ids,))
    matching, reference = MatchingMarker("", ids, ids), ",".join(ids)
    subsets = [
        {n for n, on in zip(ids, ons, strict=True) if on} for ons in product((0, 1), repeat=size)
    ]
    for count in range(1, size):
        right = ",".join(ids[:count])
        assert choices.credit(set(ids), right) == choices.credit(set(), right) == 0
        assert mean(choices.credit(each, right) for each in subsets) <= most
    assert mean(ordering.credit(each, reference) for each in permutations(ids)) <= most
    matches = (dict(zip(ids, each, strict=True)) for each in permutations(ids))
    assert mean(matching.credit(each, reference) for each in matches) <= most


def test_one_option_for_every_item_earns_nothing_even_if_it_is_mostly_right():
    items, reference = tuple("uvwxyz"), "free,held,held,held,held,held"
    marker = MatchingMarker("", ("free", "held"), items)
    assert marker.credit(dict.fromkeys(items, "held"), reference) == 0
    guesses = (dict(zip(items, each, strict=True)) for each in product(marker.options, repeat=6))
    assert mean(marker.credit(each, reference) for each in guesses) < 0.02
