"""Joint graphs and kinematic diagrams: marking, counts, pictures, and what the check refuses."""

import json
from random import Random
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

from grader import QuestionError
from grader.questions.check.run import check_question
from grader.questions.display.solution import step_context
from grader.questions.drawing.joint_symbols import JOINTS
from grader.questions.drawing.symbols import SYMBOLS, Placing
from grader.questions.drawing.viewport import ORIGIN
from grader.questions.kinds.registry import KINDS
from grader.web.common.explanations import explain
from tests.support.question_from_text import question_from

#: The independent motions of each joint, as textbooks list them. H is a screw motion.
MOTIONS = {
    "fixed": "",
    "revolute": "Rx",
    "prismatic": "Tx",
    "helical": "Hx",
    "cylindrical": "Rx Tx",
    "spherical": "Rx Ry Rz",
    "spherical-slot": "Ry Rz",
    "planar": "Rx Ty Tz",
    "sphere-cylinder": "Rx Ry Rz Tx",
    "cylinder-plane": "Rx Rz Tx Ty",
    "sphere-plane": "Rx Ry Rz Ty Tz",
}
COUNTS = ("bodies", "joints", "loops", "freedoms", "unknowns")
BODIES = {"frame": {"en": "Frame", "fr": "Bâti"}, "screw": "Screw", "nut": "Nut"}


def joint(pair, name, axis=None, **more):
    return {"between": pair.split(), "type": name, **({"axis": axis} if axis else {}), **more}


SLIDE = [
    joint("frame screw", "revolute", "x"),
    joint("screw nut", "helical", "x"),
    joint("nut frame", "prismatic", "x"),
]
PLACED = [each | {"at": at} for each, at in zip(SLIDE, "ABC", strict=True)]
OUTLINES = {"frame": ["A", "G", "H", "C"], "screw": ["A", "B"], "nut": ["B", "K", "C"]}
PLACES = {"A": [0, 0], "B": ["2 * a", 0], "K": ["2 * a", "-a"], "C": ["4 * a", "-a"]}
PLACES |= {"G": [0, "-2 * a"], "H": ["4 * a", "-2 * a"]}


def question(joints=SLIDE, before=(), given=(), **keys):
    links = {"id": "links", "kind": "joint-graph", "bodies": BODIES, "joints": joints, **keys}
    counts = [{"id": f"n_{n}", "kind": "integer", "formula": f"links.{n}"} for n in COUNTS]
    file = {"format": 1, "id": "q", "title": "Q", "text": "Q", "places": PLACES}
    file["given"] = {"a": {"choose": [20, 30], "unit": "mm"}, **dict(given)}
    file["steps"] = [{"ask": "Ask", **each} for each in (*before, links, *counts)]
    return question_from(json.dumps(file))


def diagram(joints=PLACED, **keys):
    return question(joints, **{"outlines": OUTLINES, **keys})


def mark(asked, answer):
    return asked.variant(0).mark({"links": answer}).steps["links"]


def picture(asked, answer, given=None):
    variant = asked.variant(0, given)
    at = step_context(variant, variant.model.asked["links"], "en")
    return KINDS["joint-graph"].picture(at, at.step.stored_text(answer))


def random_joint(chance, pair):
    name = chance.choice(list(MOTIONS))
    axis = None if name in ("fixed", "spherical") else chance.choice("xyz")
    return joint(" ".join(pair), name, axis)


def counted(bodies, joints):
    """The loops are the null space of the graph's incidence matrix."""
    incidence = [
        [(b == each["between"][0]) - (b == each["between"][1]) for b in bodies] for each in joints
    ]
    freedoms = [len(MOTIONS[each["type"]].split()) for each in joints]
    loops = len(joints) - np.linalg.matrix_rank(incidence)
    found = (len(bodies), len(joints), loops, sum(freedoms), sum(6 - each for each in freedoms))
    return {f"n_{name}": str(count) for name, count in zip(COUNTS, found, strict=True)}


def test_on_random_graphs_any_way_of_drawing_is_right_and_one_slip_costs_one_joint():
    chance, slips = Random(3952), 0
    for _ in range(25):
        bodies = [f"b{n}" for n in range(chance.randint(3, 8))]
        pairs = [(body, chance.choice(bodies[:n])) for n, body in enumerate(bodies) if n]
        pairs += [chance.sample(bodies, 2) for _ in range(chance.randint(2, 4))]
        joints = [random_joint(chance, pair) for pair in pairs]
        variant, right = question(joints, bodies=bodies).variant(0), counted(bodies, joints)
        drawn = [each | {"between": chance.sample(each["between"], 2)} for each in joints]
        chance.shuffle(drawn)
        result = variant.mark({"links": drawn, **right})
        assert {each.verdict for each in result.steps.values()} == {"correct"}
        assert result.steps["links"].answer == variant.mark({"links": joints}).steps["links"].answer

        first, *rest = drawn
        other = chance.choice([name for name in MOTIONS if name != first["type"]])
        wrong = [rest, [*drawn, random_joint(chance, chance.sample(bodies, 2))]]
        wrong.append([first | {"type": other, "axis": "x"}, *rest])
        if "axis" in first:
            wrong.append([first | {"axis": "y" if first["axis"] == "x" else "x"}, *rest])
        for answer in wrong:
            own, slips = counted(bodies, answer), slips + 1
            steps = variant.mark({"links": answer, **own}).steps
            assert steps["links"].points == pytest.approx(1 - 1 / len(joints))
            for name, count in own.items():
                assert steps[name].verdict == ("correct" if count == right[name] else "carried")
    assert slips > 90


@pytest.mark.parametrize(
    ("last", "reason", "said"),
    [
        ([], "missing-joint", "A joint is missing."),
        ([SLIDE[2], SLIDE[2]], "extra-joint", "Not right: Frame–Nut."),
        ([joint("nut frame", "prismatic", "y")], "wrong-axis", "Check its axis."),
        ([joint("nut frame", "prismatic")], "wrong-axis", "Not right: Frame–Nut."),
        ([joint("nut frame", "cylindrical", "x")], "too-many-freedoms", "allows a motion"),
        ([joint("nut frame", "fixed")], "too-few-freedoms", "prevents a motion"),
        ([joint("nut frame", "revolute", "x")], "wrong-joint", "rotations and translations"),
    ],
)
def test_feedback_points_and_names_the_idea_but_not_the_answer(last, reason, said):
    asked = question()
    marked = mark(asked, [*SLIDE[:2], *last])
    assert (marked.verdict, marked.reason) == ("partial", reason)
    words = explain(asked.variant(0), "links", marked, "en")
    assert said in words
    assert "rismatic" not in words
    assert bool(last) == ("Frame–Nut" in words)


def test_blind_answers_earn_nothing_and_carry_nothing():
    for asked, joints in ((question(), SLIDE), (diagram(), PLACED)):
        variant = asked.variant(0)
        for name in MOTIONS:
            same = [each | {"type": name} for each in joints]
            own = counted(list(BODIES), same)["n_unknowns"]
            steps = variant.mark({"links": same, "n_unknowns": own}).steps
            assert steps["links"].points == 0
            assert steps["n_unknowns"].verdict != "carried"
    everything = [each | {"type": name} for each in SLIDE for name in MOTIONS]
    assert mark(question(), everything).points == 0
    assert mark(question(), SLIDE[:1]).points == pytest.approx(1 / 3)


def test_an_axis_counts_only_where_the_type_has_one_and_the_author_states_it():
    joints = [joint("frame screw", "spherical"), joint("screw nut", "helical"), SLIDE[2]]
    assert mark(question(joints), [each | {"axis": "x"} for each in joints]).verdict == "correct"
    parallel = [joint("frame nut", "cylindrical"), joint("frame nut", "cylindrical", "y"), SLIDE[0]]
    drawn = [parallel[1], parallel[1] | {"axis": "z"}, SLIDE[0]]
    assert mark(question(parallel), drawn).verdict == "correct"


def test_given_joints_are_drawn_and_counted_but_not_asked():
    asked = question([SLIDE[0] | {"given": True}, *SLIDE[1:]])
    steps = asked.variant(0).mark({"links": SLIDE[1:], "n_joints": "3"}).steps
    assert steps["links"].verdict == steps["n_joints"].verdict == "correct"
    assert ">Revolute<" in picture(asked, "")
    assert "Helical" not in picture(asked, "")


def test_a_type_follows_from_the_students_own_earlier_choice():
    options = ["prismatic", "cylindrical"]
    guide = {"id": "guide", "kind": "choice", "options": options, "formula": '"prismatic"'}
    variant = question([*SLIDE[:2], joint("nut frame", "guide", "x")], [guide]).variant(0)
    assert variant.mark(variant.right_answers()).score == 1
    own = [*SLIDE[:2], joint("nut frame", "cylindrical", "x")]
    steps = variant.mark({"guide": "cylindrical", "links": own, "n_unknowns": "14"}).steps
    assert (steps["links"].verdict, steps["links"].sources) == ("carried", ("guide",))
    assert steps["n_unknowns"].verdict == "carried"


def test_in_a_diagram_a_joint_is_known_by_its_place_or_its_bodies():
    asked = diagram()
    by_place = [{key: each[key] for key in ("at", "type", "axis")} for each in PLACED]
    for answer in (PLACED, SLIDE, by_place[::-1]):
        assert mark(asked, answer).verdict == "correct"
    marked = mark(asked, [*by_place[:2], by_place[2] | {"axis": "z"}])
    assert [each.name for each in marked.components if each.reason] == ["C"]


def test_what_cannot_be_read_says_why_and_costs_no_try():
    for asked, answer, said in [
        (question(), [joint("nut nut", "fixed")], "two different bodies"),
        (question(), [joint("nut bolt", "fixed")], "frame, screw, nut"),
        (question(), [joint("nut frame", "hinge")], "“hinge” is not one of"),
        (question(), {"between": 3}, "its two bodies and its type"),
        (question(), [{"between": 3, "type": []}, None], "its two bodies and its type"),
        (question(), '{"1.first":"nut"}', "Choose the two bodies"),
        (diagram(), [PLACED[0], PLACED[0]], "A, B, C"),
        (diagram(), [PLACED[0] | {"at": "G"}], "A, B, C"),
    ]:
        marked = mark(asked, answer)
        assert not marked.uses_try
        assert said in marked.refusal.text("en")


def test_every_type_and_axis_looks_different_and_the_diagram_follows_the_numbers():
    asked, seen = diagram(axes={"u": 30}), {}
    for name in MOTIONS:
        for axis in "xzu":
            drawn = fromstring(picture(asked, [{"at": "B", "type": name, "axis": axis}]))
            seen.setdefault(repr([each.attrib for each in drawn.iter()][1:]), set()).add(name)
    assert len(seen) == 3 + 8 * 3
    assert all(len(names) == 1 for names in seen.values())
    wheels = [{"body": "screw", "at": "A", "radius": '"25 mm"', "axis": "x"}]
    small, large = (picture(diagram(wheels=wheels), "", {"a": a}) for a in ("20 mm", "30 mm"))
    assert small != large


def test_figures_can_use_each_symbol():
    assert set(JOINTS) == set(MOTIONS)
    assert len({SYMBOLS[f"{name}-joint"].draw(Placing(ORIGIN)) for name in JOINTS}) == 11


@pytest.mark.parametrize(
    ("make", "said"),
    [
        (lambda: question(SLIDE[:1]), "No joints link nut to frame"),
        (lambda: question([*SLIDE, joint("nut nut", "fixed")]), "links nut to itself"),
        (lambda: question([*SLIDE, joint("nut scew", "fixed")]), "no body scew"),
        (lambda: question([*SLIDE, joint("nut screw", "revolut")]), "revolute"),
        (lambda: question([*SLIDE, joint("nut screw", "spherical", "x")]), "has no axis"),
        (lambda: question([each | {"given": True} for each in SLIDE]), "Every joint is already"),
        (lambda: question(PLACED), "frame needs an outline"),
        (lambda: diagram([*PLACED[:2], SLIDE[2]]), "each joint needs a place"),
        (lambda: diagram([*PLACED, PLACED[0]]), "Two joints are at A"),
        (lambda: diagram([*PLACED[:2], PLACED[2] | {"at": "K"}]), "frame does not reach K"),
        (lambda: diagram([*PLACED[:2], PLACED[2] | {"axis": None}]), "without an axis"),
    ],
)
def test_a_mechanism_without_a_single_answer_is_refused(make, said):
    with pytest.raises(QuestionError, match=said):
        make()


def test_the_check_finds_what_goes_wrong_with_the_numbers():
    guide = {"guide": {"choose": ["prismatic", "cylindrical"]}}
    for asked, said in [
        (diagram(axes={"u": 180}), "parallel axes u and x"),
        (diagram(plane="yz"), "joints A and B at the same point"),
        (question([*SLIDE, joint("nut frame", "revolute", "guide")], given=guide), "type or axis"),
    ]:
        assert any(said in each.problem for each in check_question(asked).findings), said
