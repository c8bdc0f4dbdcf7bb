"""Marks the reactions of the student's own diagram, and passes them on in the base frame."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import combined, earned, unsigned
from grader.marking.results import SUCCESSES, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.marking.tolerance import is_close
from grader.quantities.formatting import IN_FULL, show_quantity
from grader.quantities.reading import Reading
from grader.quantities.refusals import Refusal, RefusalText
from grader.quantities.units import Unit
from grader.questions.kinds.free_body.equilibrium import Equilibrium, Solution, cosine_and_sine
from grader.questions.kinds.free_body.judging import Diagram
from grader.questions.kinds.free_body.marker import FreeBodyMarker, needs_diagram
from grader.questions.kinds.free_body.model import Arrow, Layout
from grader.questions.kinds.free_body.names import key_of
from grader.questions.kinds.reactions.reading import read_reactions, text_of_pairs

#: What follows a support's place in the names of its outputs.
PARTS = ("x", "y", "moment")
_NOT_DRAWN = RefusalText(
    "reaction-not-drawn",
    Refusal.AMBIGUOUS,
    Message("Your diagram has no unknown named {name}. Change the name here, or clear its value."),
)


class _Targets(NamedTuple):
    """What each unknown may be, by its name."""

    values: dict[str, list[Candidate]]
    #: The unknowns that the student's diagram or equations do not fix.
    left_open: set[str]


@dataclass(frozen=True, eq=False)
class ReactionsMarker(Marker):
    #: The id of the free body's step, and its marker.
    of: str
    free_body: FreeBodyMarker
    #: The earlier steps in which the student writes this body's equations.
    equations: Sequence[str]
    moment_unit: Unit

    def text_of(self, data: object) -> str:
        if not isinstance(data, Mapping):
            return super().text_of(data)
        return text_of_pairs(sorted((str(k), "" if v is None else str(v)) for k, v in data.items()))

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        typed = read_reactions(text, (step.unit, self.moment_unit), locale, rules)
        each = (f"{n}={r.si:.12g}{'' if r.fits else r.unit}" for n, r in sorted(typed.items()))
        return ParsedAnswer(";".join(each), typed, locale)

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        if self.of not in follow_through.diagrams:
            return needs_diagram(self.of)
        diagram: Diagram = follow_through.diagrams[self.of].value
        names = {key_of(each.name): each.name for each in diagram.unknowns}
        if strangers := [key for key in answer.content if key not in names]:
            refusal = _NOT_DRAWN.error(name=strangers[0])
            return Judgement(Verdict.UNREADABLE, reason=refusal.reason, refusal=refusal.message)
        typed = {names[key]: reading for key, reading in answer.content.items()}
        balance = Equilibrium(self.free_body.body, diagram, follow_through.references)
        targets = self._targets(step, typed, balance, follow_through, rules)
        judged = {
            each.name: self._one(step, each, typed.get(each.name), targets.values[each.name], rules)
            for each in diagram.unknowns
            if each.name not in targets.left_open or not targets.left_open.isdisjoint(typed)
        }
        if any(each.verdict is Verdict.UNREADABLE for each in judged.values()):
            return unsigned()
        # A zero is what a blind answer gives, so it only counts beside another right value.
        is_worked = any(e.verdict in SUCCESSES and typed[n].number for n, e in judged.items())
        found = combined(list(judged.items()), None if is_worked else 0.0)
        if not is_worked and found.verdict is Verdict.CARRIED:
            found = Judgement(Verdict.WRONG)
        elif found.verdict is Verdict.CORRECT:  # also where all the reactions are zero
            found = found._replace(credit=1.0)
        self._pass_on(step, typed, judged, is_worked, balance, follow_through)
        return found

    def _targets(
        self,
        step: Step,
        typed: Mapping[str, Reading],
        balance: Equilibrium,
        follow_through: FollowThrough,
        rules: Rules,
    ) -> _Targets:
        unknowns = [each.name for each in balance.diagram.unknowns]
        near = [typed[name].si if name in typed else 0.0 for name in unknowns]
        found = _Targets({name: [] for name in unknowns}, set())
        for index, (solution, sources) in enumerate(self._solutions(near, balance, follow_through)):
            margin = rules.tolerance / 2 * max(map(abs, solution.values))
            rows = list(zip(unknowns, near, *solution, strict=True))
            fits = all(abs(own - value) <= margin for _, own, value, is_open in rows if is_open)
            for name, own, value, is_open in rows:
                if fits or not is_open:
                    found.values[name].append(Candidate(own if is_open else value, sources))
                if is_open and not index:
                    found.left_open.add(name)
        if sources := follow_through.diagrams[self.of].wrong_sources:
            for name, value in self._true_values(step, balance, follow_through):
                found.values[name].append(Candidate(value, sources))
        return found

    def _solutions(
        self, near: Sequence[float], balance: Equilibrium, follow_through: FollowThrough
    ) -> Iterator[tuple[Solution, tuple[str, ...]]]:
        """Solve the student's diagram, and then each of their sets of equations."""
        diagram, sources = follow_through.diagrams[self.of]
        if sources and not self.free_body.is_carried(self.of, follow_through):
            return
        for values, more in self.free_body.situations(follow_through):
            is_same = values is follow_through.references
            own = balance if is_same else Equilibrium(self.free_body.body, diagram, values)
            yield from ((each, (*sources, *more)) for each in own.solutions((), near))
        for name in self.equations:
            if name in follow_through.diagrams:
                (own, rows), wrong = follow_through.diagrams[name]
                yield from ((each, wrong) for each in own.solutions(rows, near))

    def _true_values(
        self, step: Step, balance: Equilibrium, follow_through: FollowThrough
    ) -> Iterator[tuple[str, float]]:
        """Give the real reactions of the supports that are drawn right in a wrong diagram."""
        diagram = balance.diagram
        for support, (_, fault) in zip(
            self.free_body.body.supports, diagram.findings, strict=False
        ):
            x, y, moment = (follow_through.references[f"{step.id}.{support.at}.{p}"] for p in PARTS)
            arrows = [] if fault else diagram.unknowns_at(support.at)
            effects = {each.name: _effect(each, diagram, balance.layout) for each in arrows}
            for name, (a, b, turn) in effects.items():
                c, d = next((e[:2] for n, e in effects.items() if n != name and not e[2]), (-b, a))
                yield name, moment * turn if turn else (x * d - y * c) / (a * d - b * c)

    def _one(
        self,
        step: Step,
        arrow: Arrow,
        reading: Reading | None,
        targets: Sequence[Candidate],
        rules: Rules,
    ) -> Judgement:
        if reading is None:
            return Judgement(Verdict.BLANK)
        unit = self.moment_unit if arrow.turn else step.unit
        if reading.number and reading.unit.dimension != unit.dimension:
            return Judgement(Verdict.WRONG, reason=Reason.UNIT)
        tolerance = step.tolerance or rules.usual_tolerance

        def met(number: float) -> list[Candidate]:
            return [t for t in targets if is_close(number, reading.unit, t.value, unit, tolerance)]

        if found := met(reading.number):
            return earned(found, rules)
        if reading.is_size and any(each.value < 0 for each in targets):
            return unsigned()
        return Judgement(Verdict.WRONG, reason=Reason.SIGN if met(-reading.number) else None)

    def _pass_on(
        self,
        step: Step,
        typed: Mapping[str, Reading],
        judged: Mapping[str, Judgement],
        is_worked: bool,
        balance: Equilibrium,
        follow_through: FollowThrough,
    ) -> None:
        diagram = balance.diagram
        is_one_number = len(typed) > 2 and len({each.number for each in typed.values()}) == 1
        for output in step.outputs:
            _, place, part = output.id.split(".")
            line = balance.layout.angles.get(f"support.{place}", 0.0)
            turned = {"x": 0.0, "y": 90.0, "along": line, "across": line - 90}.get(part)
            shares = {
                each.name: share
                for each in diagram.unknowns_at(place)
                if (share := _share(each, diagram.along(each, balance.layout), turned))
            }
            if not shares or not shares.keys() <= typed.keys():
                is_left_out = is_worked and not shares and (place, None) not in diagram.findings
                zero = [Candidate(0.0, (self.of,))] * is_left_out
                follow_through.record(output.id, [*zero, *follow_through.outcomes(output.formula)])
                if shares:
                    follow_through.unanswered.add(output.id)
                continue
            as_typed = sum(share * typed[name].si for name, share in shares.items())
            meant = sum(s * (judged[n].meant or [typed[n].si])[0] for n, s in shares.items())
            is_right = all(judged[name].verdict is Verdict.CORRECT for name in shares)
            sources = () if is_right else (step.id,)
            follow_through.record(output.id, (Candidate(v, sources) for v in (as_typed, meant)))
            is_earned = is_worked and all(judged[name].verdict in SUCCESSES for name in shares)
            is_blind = not follow_through.carries or (
                not is_earned and (is_one_number or not as_typed)
            )
            if is_blind and not is_right:
                follow_through.not_carried.add(output.id)

    def right_values(self, step: Step, reference: Any) -> dict[str, tuple[float, Unit]]:
        """Give each reaction of the right diagram as a number in its unit."""
        found = {}
        for reaction in self.free_body.statics.reactions:
            x, y, moment = (reference[f"{step.id}.{reaction.support.at}.{part}"] for part in PARTS)
            value, unit = moment, self.moment_unit
            if reaction.offset is not None:
                value, unit = y if reaction.offset else x, step.unit
            if reaction.is_on_line:
                value = reference[f"{step.id}.{reaction.support.at}.{line_part(reaction.offset)}"]
            found[reaction.name] = float(value), unit
        noise = 1e-12 * max(abs(value) for value, _ in found.values())
        return {n: (u.from_si(v) if abs(v) > noise else 0.0, u) for n, (v, u) in found.items()}

    def right_texts(
        self, step: Step, reference: Any, locale: str, digits: int = IN_FULL
    ) -> dict[str, str]:
        values = self.right_values(step, reference)
        return {name: show_quantity(*each, locale, digits) for name, each in values.items()}

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return self.text_of(self.right_texts(step, reference, locale))

    def right_answer(self, step: Step, reference: Any) -> dict[str, Any]:
        values = self.right_values(step, reference)
        return {name: unit.quantity(number) for name, (number, unit) in values.items()}


def line_part(offset: float | None) -> str:
    """Name the output for a force on its support's `along`, or for a contact's friction."""
    return "across" if offset else "along"


def _share(arrow: Arrow, along: float | None, direction: float | None) -> float:
    """Project an arrow of size 1 on a direction, or on the moment if there is none."""
    if direction is None:
        return arrow.turn
    return 0.0 if along is None else cosine_and_sine(along - direction)[0]


def _effect(arrow: Arrow, diagram: Diagram, layout: Layout) -> tuple[float, float, float]:
    along = diagram.along(arrow, layout)
    return (0.0, 0.0, arrow.turn) if along is None else (*cosine_and_sine(along), 0.0)
