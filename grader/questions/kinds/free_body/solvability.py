"""Finds the variants in which statics gives a body's reactions no value, or an impossible one."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

import numpy as np

from grader.calc.maths import Number
from grader.formulas.evaluation import compile_tree, quietly
from grader.formulas.tree import Node
from grader.phrases import Phrase, joined
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.free_body.model import SupportType
from grader.questions.kinds.free_body.statics import Statics

_NOISE = 1e-9


def flaws_of(statics: Statics, values: Mapping[str, Number]) -> Iterator[Flaw]:
    matrix, loads = _system(statics, values)
    solution = np.linalg.pinv(matrix, _NOISE) @ -loads
    size = abs(loads).max((1, 2))
    moves = abs(matrix @ solution + loads).max((1, 2)) > 1e-6 * size
    is_open = ~moves & (np.linalg.matrix_rank(matrix, _NOISE) < len(statics.reactions))
    yield Flaw(
        moves,
        Phrase("cannot be in equilibrium, because its supports let the loads move it"),
        Phrase(
            "Add a support or turn one. Reactions that are all parallel, or that all pass through "
            "one point, cannot hold a body."
        ),
    )
    yield Flaw(
        is_open,
        Phrase("has no single answer, because two of its reactions do the same work"),
        Phrase("Remove a support or turn one."),
    )
    for index, (_, support, offset, _) in enumerate(statics.reactions):
        is_reversed = ~moves & ~is_open & (solution[:, index, 0] < -_NOISE * size)
        remedy = joined(
            " ", [Phrase("Check `along`: it is the direction of the force on the body."), RULE_OUT]
        )
        if support.type is SupportType.CABLE:
            yield Flaw(
                is_reversed, Phrase("needs the cable at {name} to push", name=support.at), remedy
            )
        elif support.type is SupportType.ROUGH and offset == 0:
            yield Flaw(
                is_reversed, Phrase("needs the contact at {name} to pull", name=support.at), remedy
            )


def useful_sums(statics: Statics, values: Mapping[str, Number]) -> Sequence[int]:
    """Pick as many of the three sums as there are reactions: those that most often fix them."""
    matrix, _ = _system(statics, values)
    return max(
        combinations(range(3), len(statics.reactions)),
        key=lambda rows: np.count_nonzero(abs(np.linalg.det(matrix[:, rows])) > _NOISE),
    )


def _system(statics: Statics, values: Mapping[str, Number]) -> tuple[Number, Number]:
    """Give each variant a matrix and a column of loads. Moments are divided by the body's size."""
    count = max(np.size(values[name]) for name in statics.body.names)

    def computed(trees: Sequence[Node]) -> Number:
        with quietly():
            found = [compile_tree(each, within_range=False)(values) for each in trees]
        return np.nan_to_num([np.broadcast_to(each, count) for each in found], posinf=0, neginf=0)

    places = np.array([computed(place) for place in statics.body.places.values()])
    extent = np.ptp(places, axis=0).max(0)
    extent = np.where(extent > 0, extent, 1.0)
    matrix = np.array([computed(effect) for effect in statics.effects]).T
    loads = np.array([computed(terms).sum(0) for terms in statics.load_terms]).T[..., None]
    forces = [index for index, each in enumerate(statics.reactions) if each.offset is not None]
    matrix[:, 2, forces] /= extent[:, None]
    loads[:, 2, 0] /= extent
    return matrix, loads
