"""Marks a curve, and passes the student's own on to later steps."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.results import Judgement, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.formatting import IN_FULL, show_quantity
from grader.questions.kinds.curve.judging import CurveJudge, CurveMarks
from grader.questions.kinds.curve.model import EXTREMES, SIDES, Curve
from grader.questions.kinds.curve.reading import DrawnPiece, read_pieces, text_of_rows
from grader.questions.kinds.curve.traces import SHAPES

_SHAPE_NAMES = {bend: name for name, bend in SHAPES.items()}


@dataclass(frozen=True, eq=False)
class CurveMarker(Marker):
    curve: Curve
    takes_either_sign: bool

    def text_of(self, data: object) -> str:
        return text_of_rows(data)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        pieces = read_pieces(text, len(self.curve.limits), step.unit, locale, rules.arithmetic)
        fingerprint = ";".join(
            " ".join(
                [*(f"{end.si + 0.0:.12g}" if end else "?" for end in ends), _SHAPE_NAMES[bend]]
            )
            for *ends, bend in ((each.start, each.end, each.bend) for each in pieces)
        )
        is_whole = all(each.start and each.end for each in pieces)
        missing = None if is_whole else Message("A piece has no start or no end yet.")
        return ParsedAnswer(fingerprint, pieces, locale, missing=missing)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        targets = self._targets(follow_through)
        signs = (1, -1) if self.takes_either_sign else (1,)
        ways = [CurveJudge(step, targets, rules, sign).marks(answer.content) for sign in signs]
        best = max(
            ways, key=lambda each: (each.whole.credit, each.whole.verdict is Verdict.CORRECT)
        )
        self._pass_on(step, answer.content, best, targets, follow_through)
        return best.whole

    def _targets(self, follow_through: FollowThrough) -> list[Candidate]:
        """List the right curve, then those that the student's earlier answers give."""
        curve = self.curve
        situations = [(follow_through.references, ())]
        found = [Candidate(curve.trace(follow_through.references))]
        own = list(follow_through.situations(curve.names, mixed=False))
        found += (Candidate(curve.trace(values), sources) for values, sources in own)
        if curve.integrand and (drawn := follow_through.diagrams.get(curve.integrand.id)):
            starts = follow_through.situations(curve.start.names) if curve.start else ()
            found += (
                Candidate(curve.integral_of(drawn.value, values), (*drawn.wrong_sources, *sources))
                for values, sources in [*situations, *starts]
            )
        return [found[0], *(each for each in found[1:] if np.isfinite(each.value.size))]

    def _pass_on(
        self,
        step: Step,
        pieces: Sequence[DrawnPiece],
        marks: CurveMarks,
        targets: Sequence[Candidate],
        follow_through: FollowThrough,
    ) -> None:
        """Later steps get the curve as typed and as meant, with the reference's sign."""
        readings = [end for piece in pieces for end in (piece.start, piece.end)]
        typed = np.array([marks.sign * end.si if end else np.nan for end in readings])
        nearest = min(
            (each.value for each in reversed(targets)),
            key=lambda trace: np.nansum(np.abs(trace.ends.ravel() - typed)),
        )
        typed = np.where(np.isnan(typed), nearest.ends.ravel(), typed)
        meant = [
            marks.sign * found.meant[0] if found.meant else value
            for found, value in zip(marks.ends, typed.tolist(), strict=True)
        ]
        bends = [
            marks.sign * piece.bend if piece.start and piece.end else int(usual)
            for piece, usual in zip(pieces, nearest.bends, strict=True)
        ]
        traces = [nearest.through(np.reshape(ends, (-1, 2)), bends) for ends in (typed, meant)]
        sources = () if marks.whole.verdict is Verdict.CORRECT else (step.id,)
        is_level = len(set(typed.tolist())) == 1
        if sources and not (follow_through.carries and typed.any()):
            follow_through.not_carried.update(each.id for each in step.outputs)
        else:
            follow_through.diagrams[step.id] = Candidate(traces[0], sources)
        passed_on = {name: [value] for name, value in zip(self.curve.end_names, meant, strict=True)}
        for name in EXTREMES:
            passed_on[f"{step.id}.{name}"] = [float(each.extreme(name)) for each in traces]
            if is_level and not marks.whole.credit:  # to copy one number again is no work
                follow_through.not_carried.add(f"{step.id}.{name}")
        for name, values in passed_on.items():
            follow_through.record(name, (Candidate(value, sources) for value in values))

    def right_rows(
        self, step: Step, reference: Any, locale: str, digits: int = IN_FULL
    ) -> list[dict[str, str]]:
        def value(name: str) -> str:
            number = step.unit.from_si(reference[f"{step.id}.{name}"])
            return show_quantity(number, step.unit, locale, digits)

        return [
            {side: value(f"{side}{n}") for side in SIDES}
            | {"shape": _SHAPE_NAMES[int(np.sign(reference[f"{step.id}.bend{n}"]))]}
            for n in range(1, len(self.curve.limits) + 1)
        ]

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return text_of_rows(self.right_rows(step, reference, locale))

    def right_answer(self, step: Step, reference: Any) -> Any:
        return self.right_rows(step, reference, "en")
