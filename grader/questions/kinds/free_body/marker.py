"""Marks a free-body diagram, and passes it on to its equations and reactions."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from grader.formulas.evaluation import Values, constant_value
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import combined
from grader.marking.results import Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.questions.kinds.free_body.judging import compare
from grader.questions.kinds.free_body.model import Arrow, Body
from grader.questions.kinds.free_body.names import KnownSymbols, key_of
from grader.questions.kinds.free_body.reading import as_data, read_arrows, text_of_data
from grader.questions.kinds.free_body.statics import Statics

_RIGHT = Judgement(Verdict.CORRECT, 1.0)


@dataclass(frozen=True, eq=False)
class FreeBodyMarker(Marker):
    statics: Statics
    known: KnownSymbols
    #: Which sums the worked solution uses: 0 and 1 for the forces along x and y, 2 for the moments.
    sums: Sequence[int]

    @property
    def body(self) -> Body:
        return self.statics.body

    def text_of(self, data: object) -> str:
        return text_of_data(data) if isinstance(data, list | tuple) else super().text_of(data)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        arrows = read_arrows(text, self.body, self.known, locale)
        each = (
            f"{key_of(a.name)}@{a.at}:{a.along if not a.turn else a.turn * 999:g}" for a in arrows
        )
        return ParsedAnswer(";".join(sorted(each)), arrows, locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        values = tuple(follow_through.references[name] for name in self.body.names)
        diagram = compare(self.body, answer.content, values)
        findings = [*diagram.findings, *((at, Reason.EXTRA_REACTION) for at in diagram.strays)]
        # An arrow too many costs what a missing one does, so arrows everywhere earn nothing.
        wrong = sum(reason is not None for _, reason in findings)
        found = combined(
            [(n, Judgement(Verdict.WRONG, reason=why) if why else _RIGHT) for n, why in findings],
            max(1 - wrong / len(diagram.findings), 0.0),
        )
        follow_through.diagrams[step.id] = Candidate(diagram, (step.id,) if wrong else ())
        is_whole = len(diagram.loads) == len(self.body.loads) and all(
            diagram.unknowns_at(each.at) for each in self.body.supports
        )
        if not (found.credit or is_whole):  # its equations would be those of an easier problem
            follow_through.not_carried.add(step.id)
        return found

    def is_carried(self, step_id: str, follow_through: FollowThrough) -> bool:
        return follow_through.carries and step_id not in follow_through.not_carried

    def situations(self, follow_through: FollowThrough) -> Iterator[tuple[Values, tuple[str, ...]]]:
        """Yield the right values, then the student's own for the loads that earlier steps give."""
        yield follow_through.references, ()
        if not follow_through.candidates.keys().isdisjoint(self.body.names):
            yield from follow_through.situations(self.body.names, mixed=False)

    def right_arrows(self, step: Step, reference: Any) -> list[Arrow]:
        """The directions that differ from one variant to the next are the step's outputs."""
        outputs = reference if isinstance(reference, Mapping) else {}
        angles = {
            key: outputs.get(f"{step.id}.{key}", constant_value(tree))
            for key, tree in self.body.angles.items()
        }
        return self.statics.arrows({k: round(math.degrees(a), 9) % 360 for k, a in angles.items()})

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return text_of_data(self.right_answer(step, reference))

    def right_answer(self, step: Step, reference: Any) -> list[dict[str, Any]]:
        return as_data(self.right_arrows(step, reference))


def needs_diagram(step_id: str) -> Judgement:
    return Judgement(Verdict.UNREADABLE, reason=Reason.NEEDS_WORK, sources=(step_id,))
