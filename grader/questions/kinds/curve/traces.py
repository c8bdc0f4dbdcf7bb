"""The arithmetic of a curve in pieces, for one variant or for arrays of them."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import polynomial

from grader.calc.maths import Number

#: The shares of its width at which a piece is computed. Between them it is a polynomial.
NODES = (1 - np.cos(np.linspace(0, np.pi, 9))) / 2
#: The shares at which it is drawn and searched.
FINE = np.linspace(0, 1, 33)
#: The share of a curve's size that floats leave of a zero.
NOISE = 1e-8
SHAPES = {"line": 0, "arch": 1, "sag": -1}

_POWERS = np.linalg.inv(polynomial.polyvander(2 * NODES - 1, len(NODES) - 1))
_TO_FINE = polynomial.polyval(2 * FINE - 1, _POWERS)
_TO_AREAS = polynomial.polyval(2 * NODES - 1, polynomial.polyint(_POWERS, lbnd=-1)) / 2


class Trace(NamedTuple):
    """A curve in SI. Any axes of variants come first."""

    #: For each piece.
    widths: Any
    #: For each piece, and each of `NODES`.
    heights: Any

    @property
    def size(self) -> Any:
        return np.abs(self.heights).max(axis=(-2, -1))

    @property
    def ends(self) -> Any:
        """The start and the end of each piece."""
        ends = self.heights[..., [0, -1]]
        return np.where(np.abs(ends) <= NOISE * self.size[..., None, None], 0.0, ends)

    @property
    def fine(self) -> Any:
        return self.heights @ _TO_FINE

    @property
    def bulges(self) -> Any:
        """How far each piece lies above the straight line between its ends."""
        return self.heights - _straight(self.heights[..., [0, -1]])

    @property
    def bends(self) -> Any:
        """The value in `SHAPES` of each piece."""
        middles = self.bulges[..., len(NODES) // 2]
        return np.sign(middles) * (np.abs(middles) > NOISE * self.size[..., None])

    @property
    def bends_both_ways(self) -> Any:
        turns, least = np.diff(self.fine, 2), 2e-5 * self.size[..., None]
        return (turns.max(axis=-1) > least) & (turns.min(axis=-1) < -least)

    def times(self, factor: float) -> "Trace":
        return Trace(self.widths, factor * self.heights)

    def integral(self, start: Number) -> "Trace":
        gains = self.heights @ _TO_AREAS * self.widths[..., None]
        before = np.cumsum(gains[..., -1], axis=-1) - gains[..., -1] + np.asarray(start)[..., None]
        return Trace(self.widths, gains + before[..., None])

    def through(self, ends: Any, bends: Sequence[int] | None = None) -> "Trace":
        """Move the pieces to other ends. They keep their bulges, in the sense of `bends`."""
        kept = 1 if bends is None else (np.asarray(bends) * self.bends)[..., None]
        return Trace(self.widths, _straight(np.asarray(ends)) + kept * self.bulges)

    def extreme(self, name: str) -> Any:
        """Give `max`, `min` or `peak`."""
        if name == "peak":
            return np.maximum(self.extreme("max"), -self.extreme("min"))
        if name == "min":
            return 0.0 - self.times(-1).extreme("max")
        fine = self.fine
        # The top lies between two points: take that of the parabola through the nearest three.
        middle = np.clip(fine.argmax(axis=-1), 1, len(FINE) - 2)[..., None]
        left, at, right = (np.take_along_axis(fine, middle + n, -1)[..., 0] for n in (-1, 0, 1))
        slope, bend = (right - left) / 2, 2 * at - left - right
        is_inside = np.abs(slope) < bend
        tops = np.where(is_inside, at + slope**2 / np.where(is_inside, 2 * bend, 1), -np.inf)
        top = np.maximum(tops, self.ends.max(axis=-1)).max(axis=-1)
        return np.where(np.abs(top) <= NOISE * self.size, 0.0, top)


def side_by_side(values: Sequence[Number]) -> Any:
    """Stack numbers or arrays of variants along a last axis."""
    return np.stack(np.broadcast_arrays(*values), axis=-1).astype(float)


def _straight(ends: Any) -> Any:
    return ends[..., :1] * (1 - NODES) + ends[..., 1:] * NODES
