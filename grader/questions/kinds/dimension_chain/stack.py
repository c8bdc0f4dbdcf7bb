"""An assembly along one axis, and the chains of dimensions that run through it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from grader.formulas.formula import Formula
from grader.questions.model.texts import Text

MOST_FACES = 14
MOST_PARTS = 12


class ChainLink(NamedTuple):
    """A dimension of one part. Its `start` comes before its `end` along the axis."""

    part: str
    start: str
    end: str


class LinkSize(NamedTuple):
    least: Formula
    most: Formula

    def towards(self, side: int) -> Formula:
        return self.most if side > 0 else self.least


#: Dimensions in the order of a walk, each with 1 if it is walked along the axis, or else -1.
Walk = list[tuple[ChainLink, int]]


@dataclass(frozen=True, eq=False)
class PartStack:
    #: In order along the axis, like each part's faces and the two of the condition.
    faces: Sequence[str]
    parts: Mapping[str, Sequence[str]]
    condition: tuple[str, str]
    names: Mapping[str, Text]
    sizes: Mapping[ChainLink, LinkSize]

    def name_of(self, part: str, locale: str) -> str:
        return self.names[part].plain(locale) if part in self.names else part

    def is_on_its_part(self, link: ChainLink) -> bool:
        return {link.start, link.end} <= set(self.parts[link.part])

    def shortest_chains(self) -> list[Walk]:
        """A shortest chain never has two dimensions of one part, as one would replace both."""
        links = [
            ChainLink(part, *pair)
            for part, faces in self.parts.items()
            for pair in combinations(faces, 2)
        ]
        return shortest_walks(links, *self.condition)

    def terms(self, walk: Walk) -> list[tuple[LinkSize, int]] | None:
        """List the sizes that add up to a walk. A dimension without one takes its part's others."""
        terms = []
        for link, sense in walk:
            sized = [each for each in self.sizes if each.part == link.part]
            if not (ways := shortest_walks(sized, link.start, link.end)):
                return None
            terms += [(self.sizes[each], sense * own) for each, own in ways[0]]
        return terms


def shortest_walks(links: Sequence[ChainLink], start: str, end: str) -> list[Walk]:
    """Find the shortest way between two faces, and a second one if it is as short."""
    reached: dict[str, list[Walk]] = {start: [[]]}
    while end not in reached:
        further: dict[str, list[Walk]] = {}
        for link in links:
            for here, there, sense in ((link.start, link.end, 1), (link.end, link.start, -1)):
                if here in reached and there not in reached:
                    further.setdefault(there, []).extend([*w, (link, sense)] for w in reached[here])
        if not further:
            return []
        reached |= {face: walks[:2] for face, walks in further.items()}
    return reached[end]


def trace(links: Sequence[ChainLink], condition: tuple[str, str]) -> tuple[Walk | None, bool]:
    """Follow dimensions from both faces of the condition, and say whether they close the chain.

    An open chain has a walk too, unless it forks or has a piece that hangs from neither face.
    """
    left, walk = list(links), Walk()
    for face, goal, way in ((*condition, 1), (condition[1], condition[0], -1)):
        while len(onward := [each for each in left if face in (each.start, each.end)]) == 1:
            left.remove(link := onward[0])
            face, sense = (link.end, way) if face == link.start else (link.start, -way)
            walk.append((link, sense))
            if face == goal:
                return (None, False) if left else (walk, True)
    return None if left else walk, False
