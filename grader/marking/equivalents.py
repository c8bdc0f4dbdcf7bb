"""Values that count as one answer: a period apart, or of either sign."""

from dataclasses import dataclass

import numpy as np

from grader.calc.maths import Number

_MOST_PERIODS = 1e6


@dataclass(frozen=True)
class Equivalents:
    #: In SI.
    period: float | None = None
    either_sign: bool = False

    def __bool__(self) -> bool:
        return bool(self.period) or self.either_sign

    def nearest(self, value: Number, target: Number) -> Number:
        """Return the equivalent of an SI value that is closest to the target. Arrays work too."""
        if not self:
            return value
        same = self._shifted(value, target)
        if not self.either_sign:
            return same
        opposite = self._shifted(-value, target)
        return np.where(abs(opposite - target) < abs(same - target), opposite, same)

    def usual(self, value: float) -> list[float]:
        """List an SI value, then its equivalents that lie within one period of zero."""
        found = [value, -value] if self.either_sign else [value]
        if period := self.period:
            found += [each % period - turns * period for each in found for turns in (0, 1)]
        distinct: dict[str, float] = {}
        for each in found:
            distinct.setdefault(f"{each + 0.0:.9g}", each)
        return list(distinct.values())

    def _shifted(self, value: Number, target: Number) -> Number:
        if not self.period:
            return value
        periods = np.round((target - value) / self.period)
        # Far enough out, a float no longer tells where in its period it lies.
        return value + self.period * np.where(abs(periods) < _MOST_PERIODS, periods, 0)


NO_EQUIVALENTS = Equivalents()
