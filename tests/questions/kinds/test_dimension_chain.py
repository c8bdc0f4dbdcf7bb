"""Dimension chains: marking against a search of all chains, limits, and what the check refuses."""

import json
from collections import Counter
from itertools import combinations, product
from random import Random
from xml.etree.ElementTree import fromstring

import pytest

from grader import QuestionError
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context
from grader.questions.kinds.registry import KINDS
from tests.support.question_from_text import question_from

GEAR = {"shaft": "abe", "gear": "bc", "ring": "de"}
SIZES = {"shaft ab": (9, 10), "shaft ae": (42, 43), "shaft be": (32, 32.1)}
SIZES |= {"gear bc": (29.9, 30), "ring de": (1.4, 1.5)}
ODD = ("gear bb", "nut bc", "gear bz")
RIGHT = ["gear bc", "shaft be", "ring de"]


def links(names):
    return [{"part": part, "between": list(faces)} for part, faces in map(str.split, names)]


def question(parts=GEAR, condition="cd", sizes=SIZES, before=(), **keys):
    chain = {"id": "chain", "kind": "dimension-chain", "condition": list(condition)}
    chain["faces"] = sorted({face for own in parts.values() for face in own})
    chain["parts"] = {part: list(own) for part, own in parts.items()}
    chain["sizes"] = [
        link | {"min": f"{least} mm", "max": most if isinstance(most, str) else f"{most} mm"}
        for link, (least, most) in zip(links(sizes), sizes.values(), strict=True)
    ]
    limits = [{"id": f"J{n}", "formula": f"chain.{n}", "unit": "mm"} for n in ("min", "max")]
    steps = [{"ask": "Ask", **each} for each in (*before, chain | keys, *(limits if sizes else ()))]
    file = {"format": 1, "id": "q", "title": "Q", "text": "Q", "steps": steps}
    return question_from(json.dumps(file))


def mark(asked, names, **others):
    return asked.variant(0).mark({"chain": links(names), **others}).steps


def all_shortest(parts, condition):
    """Try every choice of one dimension or none for each part. A loop meets each face twice."""
    choices = [[None, *(f"{p} {a}{b}" for a, b in combinations(f, 2))] for p, f in parts.items()]
    chains = [[each for each in chosen if each] for chosen in product(*choices)]
    closed = [
        chain
        for chain in chains
        if set(Counter(condition + "".join(each[-2:] for each in chain)).values()) == {2}
    ]
    return [chain for chain in closed if len(chain) == min(map(len, closed))]


def test_random_stacks_agree_with_a_search_of_all_chains():
    chance, seen = Random(5), Counter()
    for _ in range(70):
        parts = {
            f"p{n}": "".join(sorted(chance.sample("abcdefg", chance.choice([2, 2, 3]))))
            for n in range(chance.randint(3, 5))
        }
        faces = sorted(set("".join(parts.values())))
        condition = "".join(chance.sample(faces, 2))
        found = all_shortest(parts, condition)
        seen[min(len(found), 2)] += 1
        if len(found) != 1:
            with pytest.raises(QuestionError, match="equally short" if found else "No chain"):
                question(parts, condition, {})
            continue
        [chain], at = found, {face: 10 * n + chance.randint(0, 5) for n, face in enumerate(faces)}
        slack = {name: chance.randint(1, 4) / 4 for name in chain}
        lengths = {name: at[name[-1]] - at[name[-2]] for name in chain}
        sizes = {name: (lengths[name] - slack[name], lengths[name] + slack[name]) for name in chain}
        asked = question(parts, condition, sizes)
        gap, spread = abs(at[condition[0]] - at[condition[1]]), sum(slack.values())
        drawn = [name[:-2] + "".join(chance.sample(name[-2:], 2)) for name in chain]
        chance.shuffle(drawn)
        marks = mark(asked, drawn, Jmin=f"{gap - spread} mm", Jmax=f"{gap + spread} mm")
        assert {each.verdict for each in marks.values()} == {"correct"}, (parts, condition)

        variant = asked.variant(0)
        shown = step_context(variant, variant.model.asked["chain"], "en")
        svg = fromstring(KINDS["dimension-chain"].reference_picture(shown))
        assert len(svg.findall(".//*[@data-handle]")) == sum(map(len, parts.values()))

        if len(chain) > 1:
            seen["slips"] += 1
            slipped, *rest = drawn
            part = slipped.split()[0]
            slips = {"not-closed": rest, "part-twice": [*drawn, slipped]}
            for foreign in sorted(set(faces) - set(parts[part]))[:1]:
                slips["not-one-part"] = [*rest, slipped[:-1] + foreign]
            for reason, answer in slips.items():
                result = mark(asked, answer)["chain"]
                assert (result.reason, result.points) == (reason, pytest.approx(1 - 1 / len(chain)))
    assert min(seen[each] for each in (0, 1, 2, "slips")) >= 3, seen


@pytest.mark.parametrize(
    ("drawn", "reason", "points", "limits", "verdict"),
    [
        (RIGHT, None, 1, (0.5, 0.8), "correct"),
        (
            ["gear bc", "shaft ab", "shaft ae", "ring de"],
            "part-twice",
            2 / 3,
            (0.5, 2.7),
            "carried",
        ),
        (["gear bc", "shaft be"], "not-closed", 2 / 3, (2, 2.2), "carried"),
        (["gear bc", "gear be", "ring de"], "not-one-part", 0, (0.5, 0.8), "correct"),
        (["gear bc"], "not-closed", 0, (-30, -29.9), "wrong"),
    ],
)
def test_limits_follow_the_students_own_chain(drawn, reason, points, limits, verdict):
    marks = mark(question(), drawn, Jmin=f"{limits[0]} mm", Jmax=f"{limits[1]} mm")
    assert (marks["chain"].reason, marks["chain"].points) == (reason, pytest.approx(points))
    assert (marks["Jmax"].verdict, marks["Jmin"].points) == (verdict, float(verdict != "wrong"))
    assert marks["Jmax"].sources == (("chain",) if verdict == "carried" else ())


def test_limits_follow_a_size_from_an_earlier_step():
    before = [{"id": "L", "formula": "32.1 mm", "unit": "mm"}]
    asked = question(sizes=SIZES | {"shaft be": (32, "L")}, before=before)
    result = mark(asked, RIGHT, L="35 mm", Jmax="3.7 mm")["Jmax"]
    assert (result.verdict, result.sources) == ("carried", ("L",))


def test_a_longer_chain_and_a_part_too_many_lose_points():
    asked = question({"shaft": "abe", "gear": "bc", "ring": "de", "x": "af", "y": "ef"}, sizes={})
    longer = mark(asked, ["gear bc", "shaft ab", "x af", "y ef", "ring de"])["chain"]
    assert (longer.reason, longer.points) == ("not-shortest", 0)
    extra = mark(asked, [*RIGHT, "y ef"])["chain"]
    assert (extra.reason, extra.points) == ("not-closed", pytest.approx(2 / 3))


def test_what_is_no_chain_costs_no_try():
    variant = question().variant(0)
    for answer in ("b c", '{"1.x":"a"}', [3], [{"part": "gear"}], *(links([n]) for n in ODD)):
        assert variant.mark({"chain": answer}).steps["chain"].verdict == "unreadable", answer


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"condition": "cz"}, "There is no face z"),
        ({"condition": "cc"}, "listed twice"),
        ({"faces": list("abcdef")}, "No part has the face f"),
        ({"names": {"nut": "Nut"}}, "has no part nut"),
        ({"sizes": {"gear bc": (1, 2)}}, "shaft b–e has no size"),
        ({"sizes": {"gear bd": (1, 2)}}, "gear has no face d"),
        ({"sizes": SIZES | {"gear cb": (1, 2)}}, "already has a size"),
    ],
)
def test_a_faulty_assembly_is_refused(keys, words):
    with pytest.raises(QuestionError, match=words):
        question(**keys)


def test_the_check_finds_limits_the_wrong_way_round():
    assert "above its `max`" in str(check_question(question(sizes=SIZES | {"shaft ab": (10, 9)})))
