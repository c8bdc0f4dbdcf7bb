"""The dashboard's statistics, as functions of plain numbers."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.calc.maths import Number

BANDS = 10
#: With fewer students, a share is given as a count.
FEWEST_FOR_SHARE = 10
#: A correlation needs this many students, and a few of them on each side.
FEWEST_FOR_DISCRIMINATION = 20
FEWEST_ON_EACH_SIDE = 3
#: Ratios are the same if they lie within this share of each other, which allows for rounding.
SAME_RATIO = 0.03


class Share(NamedTuple):
    part: int
    whole: int

    @property
    def value(self) -> float:
        return self.part / self.whole if self.whole else 0.0

    @property
    def is_meaningful(self) -> bool:
        return self.whole >= FEWEST_FOR_SHARE


class ScoreDistribution(NamedTuple):
    students: int
    mean: float
    lower_quartile: float
    median: float
    upper_quartile: float
    #: How many scores lie in each tenth. The last includes a full score.
    bands: Sequence[int]

    @property
    def is_meaningful(self) -> bool:
        return self.students >= FEWEST_FOR_SHARE


def spread(scores: Sequence[float]) -> ScoreDistribution | None:
    if not scores:
        return None
    bands = [0] * BANDS
    for score in scores:  # by the whole percentage that pages show
        bands[min(round(round(score, 2) * 100) * BANDS // 100, BANDS - 1)] += 1
    lower, median, upper = np.quantile(scores, [0.25, 0.5, 0.75]).tolist()
    return ScoreDistribution(
        len(scores), math.fsum(scores) / len(scores), lower, median, upper, bands
    )


def discrimination(successes: Sequence[bool], rest: Sequence[float]) -> float | None:
    """Correlate success at a step with success at the others: the corrected point-biserial.

    None if there are too few students, or if they hardly differ.
    """
    count, passed = len(successes), sum(successes)
    if count < FEWEST_FOR_DISCRIMINATION or min(passed, count - passed) < FEWEST_ON_EACH_SIDE:
        return None
    return float(np.corrcoef(successes, rest)[0, 1]) if np.ptp(rest) > 1e-9 else None


def commonest_ratio(ratios: Number) -> tuple[float, int] | None:
    """Find the ratio that most of these share: its median, and how many they are."""
    best: Number = np.empty(0)
    for sign in (1, -1):
        sizes = np.sort(sign * ratios[np.isfinite(ratios) & (sign * ratios > 0)])
        ends = np.searchsorted(sizes, sizes * (1 + SAME_RATIO), side="right")
        counts = ends - np.arange(len(sizes))
        if counts.max(initial=0) > len(best):
            start = counts.argmax()
            best = sign * sizes[start : ends[start]]
    return (float(np.median(best)), len(best)) if len(best) else None


def combined_chance(chances: Number) -> Number:
    """Combine independent p-values, one row for each, by Fisher's method."""
    surprise = -np.log(chances).sum(axis=0)
    return np.exp(-surprise) * sum(surprise**k / math.factorial(k) for k in range(len(chances)))
