"""What the markers of all kinds share: crediting a method, and passing an answer on."""

from collections.abc import Sequence

from grader.formulas.formula import Formula
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.results import SUCCESSES, Component, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Step
from grader.quantities.refusals import needs_sign


def targets_of(step: Step, formula: Formula, follow_through: FollowThrough) -> list[Candidate]:
    """List what a step's formula, or a mistake's, gives on the student's values and the right ones.

    The value on the right ones comes last.
    """
    references, is_main = follow_through.references, formula is step.formula
    reference = Candidate(references[step.id] if is_main else formula.follow(references))
    if follow_through.candidates.keys().isdisjoint(formula.names) and not formula.followed:
        return [reference]
    return [*follow_through.outcomes(formula, mixed=is_main), reference]


def accepted(step: Step, value: float | str, follow_through: FollowThrough) -> list[Candidate]:
    """List the ways in which a free choice meets the step's `accept`."""
    assert step.accept
    situations = [(follow_through.references, ()), *follow_through.situations(step.accept.names)]
    return [
        Candidate(value, sources)
        for values, sources in situations
        if step.accept.follow({**values, step.id: value}) == 1
    ]


def waiting_for_work(step: Step, follow_through: FollowThrough) -> Judgement | None:
    """Leave a conclusion unmarked until the steps that it rests on have answers."""
    waiting = tuple(name for name in step.inputs if name in follow_through.unanswered)
    if not waiting:
        return None
    return Judgement(Verdict.UNREADABLE, reason=Reason.NEEDS_WORK, sources=waiting)


def unsigned() -> Judgement:
    """Ask again for a size where the answer is negative: it may be true, but is not the answer."""
    refusal = needs_sign()
    return Judgement(Verdict.UNREADABLE, reason=refusal.reason, refusal=refusal.message)


def earned(found: list[Candidate], rules: Rules) -> Judgement:
    """Judge a right method, given the targets that the answer meets."""
    meant = [candidate.value for candidate in found]
    if all(candidate.wrong_sources for candidate in found):
        credit, sources = rules.carried_credit, found[0].wrong_sources
        return Judgement(Verdict.CARRIED, credit, sources=sources, meant=meant)
    return Judgement(Verdict.CORRECT, 1.0, meant=meant)


def mistaken(step: Step, index: int, found: list[Candidate], rules: Rules) -> Judgement:
    """Judge an answer that meets the targets of one of the author's mistakes."""
    share = step.mistakes[index].credit
    as_method = earned(found, rules)
    if share == 1:  # another right answer
        return as_method._replace(mistake=index)
    return as_method._replace(
        verdict=Verdict.PARTIAL if share else Verdict.WRONG,
        credit=share * as_method.credit,
        reason=Reason.MISTAKE,
        mistake=index,
    )


def combined(pieces: Sequence[tuple[str, Judgement]], credit: float | None = None) -> Judgement:
    """Judge an answer from its named pieces. They share the points equally, unless `credit` is set.

    Set it where some pieces must earn nothing by themselves, such as the zeros of a vector.
    """
    verdicts = {found.verdict for _, found in pieces}
    if credit is None:
        credit = sum(found.credit for _, found in pieces) / len(pieces)
    if verdicts <= SUCCESSES:
        verdict = Verdict.CARRIED if Verdict.CARRIED in verdicts else Verdict.CORRECT
    else:
        verdict = Verdict.PARTIAL if credit else Verdict.WRONG
    components = tuple(
        Component(name, found.verdict, found.reason if isinstance(found.reason, Reason) else None)
        for name, found in pieces
    )
    reasons = {each.reason for each in components if each.verdict not in SUCCESSES}
    return Judgement(
        verdict,
        credit,
        reason=reasons.pop() if len(reasons) == 1 else None,
        sources=tuple(dict.fromkeys(name for _, found in pieces for name in found.sources)),
        components=components,
    )


def record_answer(
    step: Step, values: Sequence[float | str], verdict: Verdict, follow_through: FollowThrough
) -> None:
    """Let later steps build on an answer. `values` are in SI, the one typed first."""
    if verdict is Verdict.CORRECT:
        if step.accept:
            follow_through.references[step.id] = values[0]
            follow_through.chosen.add(step.id)
        follow_through.record(step.id, map(Candidate, values))
        return
    follow_through.record(step.id, (Candidate(value, (step.id,)) for value in values))
    if not follow_through.carries:
        follow_through.not_carried.add(step.id)
