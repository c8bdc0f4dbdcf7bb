"""The rules that an author may choose for marking an order."""

from collections.abc import Sequence
from enum import StrEnum
from itertools import combinations, pairwise


class OrderScoring(StrEnum):
    BEYOND_LUCK = "beyond-luck"
    ALL_OR_NOTHING = "all-or-nothing"
    POSITION = "position"
    DISTANCE = "distance"
    NEXT = "next"
    NEXT_AND_LAST = "next-and-last"
    NEIGHBOURS = "neighbours"
    PAIRS = "pairs"
    LONGEST_SEQUENCE = "longest-sequence"
    LONGEST_RUN = "longest-run"


def share_of(scoring: OrderScoring, ranks: Sequence[int]) -> float:
    """`ranks` has the right position of each item, from 0, in the student's order."""
    size = len(ranks)
    links = sum(second == first + 1 for first, second in pairwise(ranks))
    in_order = sum(first < second for first, second in combinations(ranks, 2))
    pairs = size * (size - 1) // 2
    is_first, is_last = ranks[0] == 0, ranks[-1] == size - 1
    distance = sum(abs(rank - place) for place, rank in enumerate(ranks))
    return {
        OrderScoring.ALL_OR_NOTHING: float(not distance),
        OrderScoring.POSITION: sum(rank == place for place, rank in enumerate(ranks)) / size,
        OrderScoring.DISTANCE: 1 - distance / (2 * pairs),
        OrderScoring.NEXT: links / (size - 1),
        OrderScoring.NEXT_AND_LAST: (links + is_last) / size,
        OrderScoring.NEIGHBOURS: (2 * links + is_first + is_last) / (2 * size),
        OrderScoring.PAIRS: in_order / pairs,
        OrderScoring.LONGEST_SEQUENCE: _longest(ranks, size) / size,
        OrderScoring.LONGEST_RUN: _longest(ranks, 1) / size,
    }[scoring]


def _longest(ranks: Sequence[int], widest_step: int) -> int:
    """Count the most ranks that rise by steps no wider than this. One alone counts as none."""
    ending_in: dict[int, int] = {}
    for rank in ranks:
        before = (length for last, length in ending_in.items() if 0 < rank - last <= widest_step)
        ending_in[rank] = 1 + max(before, default=0)
    longest = max(ending_in.values())
    return longest if longest > 1 else 0
