"""Compares a drawn curve with the right one, and with those that the student's own work gives."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.marking.follow_through import Candidate
from grader.marking.judging import combined, earned
from grader.marking.results import SUCCESSES, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.marking.tolerance import is_close
from grader.quantities.reading import Reading
from grader.questions.kinds.curve.reading import DrawnPiece
from grader.questions.kinds.curve.traces import NOISE


class CurveMarks(NamedTuple):
    whole: Judgement
    #: The mark of each start and end, from left to right.
    ends: Sequence[Judgement]
    #: It is -1 if the curve is taken to be in the other convention.
    sign: int


class CurveJudge:
    """`targets` hold traces, and the right one comes first."""

    def __init__(self, step: Step, targets: Sequence[Candidate], rules: Rules, sign: int) -> None:
        self.step = step
        self.rules = rules
        self.sign = sign
        self.tolerance = tolerance = step.tolerance or rules.usual_tolerance
        traces = [(each.value.times(sign), each.wrong_sources) for each in targets]
        self.ends = [Candidate(trace.ends.ravel().tolist(), sources) for trace, sources in traces]
        self.bends = [Candidate(trace.bends.tolist(), sources) for trace, sources in traces]
        #: What rounding leaves where large values cancel, as at the end of a beam.
        share = NOISE if tolerance.unit else max(tolerance.size / 2, NOISE)
        self.margin = share * float(targets[0].value.size)

    def marks(self, pieces: Sequence[DrawnPiece]) -> CurveMarks:
        typed = [end for piece in pieces for end in (piece.start, piece.end)]
        ends: list[Judgement] = []
        shows_work = False
        for index in range(len(typed)):
            found, is_telling = self._end(typed, ends, index)
            ends.append(found)
            shows_work |= is_telling
        if not shows_work:  # zeros, level lines and shapes are what a blind answer has too
            return CurveMarks(Judgement(Verdict.WRONG), ends, self.sign)
        named = [
            (str(n + 1), _of_piece([*ends[2 * n : 2 * n + 2], self._shape(piece, n)]))
            for n, piece in enumerate(pieces)
        ]
        whole = combined(named)
        sources = tuple(name for name in whole.sources if name != self.step.id)
        return CurveMarks(whole._replace(sources=sources), ends, self.sign)

    def _end(
        self, typed: Sequence[Reading | None], earlier: Sequence[Judgement], index: int
    ) -> tuple[Judgement, bool]:
        """Judge one value, and tell whether it took any work."""
        if (reading := typed[index]) is None:
            return Judgement(Verdict.BLANK), False
        targets = [Candidate(ends[index], sources) for ends, sources in self.ends]
        if met := [each for each in targets if self._meets(reading, each.value)]:
            return earned(met, self.rules), abs(reading.si) > self.margin
        if index and (before := typed[index - 1]):
            own = () if earlier[-1].verdict is Verdict.CORRECT else (self.step.id,)
            targets = [
                Candidate(before.si + ends[index] - ends[index - 1], (*sources, *own))
                for ends, sources in self.ends
            ]
            if met := [each for each in targets if self._meets(reading, each.value)]:
                return earned(met, self.rules), not self._meets(reading, before.si)
        reason = Reason.WRONG_CHANGE if index % 2 else Reason.WRONG_JUMP
        return Judgement(Verdict.WRONG, reason=reason), False

    def _meets(self, reading: Reading, target: float) -> bool:
        return abs(reading.si - target) <= self.margin or is_close(
            reading.number, reading.unit, target, self.step.unit, self.tolerance
        )

    def _shape(self, piece: DrawnPiece, index: int) -> Judgement:
        if not (piece.start and piece.end):
            return Judgement(Verdict.BLANK)
        met = [Candidate(0, sources) for bends, sources in self.bends if bends[index] == piece.bend]
        return (
            earned(met, self.rules) if met else Judgement(Verdict.WRONG, reason=Reason.WRONG_SHAPE)
        )


def _of_piece(parts: Sequence[Judgement]) -> Judgement:
    """Its reason is that of its first fault."""
    if all(each.verdict is Verdict.BLANK for each in parts):
        return Judgement(Verdict.BLANK)
    reason = next((each.reason for each in parts if each.verdict not in SUCCESSES), None)
    return combined([("", each) for each in parts])._replace(reason=reason)
