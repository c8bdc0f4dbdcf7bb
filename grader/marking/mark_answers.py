"""Marks a sheet of answers whole, from its first step to its last."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from grader.formulas.evaluation import Values, quietly
from grader.marking.follow_through import Candidate, FollowThrough, Span, is_defined
from grader.marking.judging import Judge, Judgement
from grader.marking.marker import ParsedAnswer
from grader.marking.read_answers import Answer, Unread, fingerprint, read_step
from grader.marking.results import Result, StepResult, Verdict
from grader.marking.steps import Kind, Option, Rules, Step
from grader.marking.twin_options import Twins, alike
from grader.quantities.reading import Reading


def mark_answers(
    steps: Sequence[Step],
    values: Values,
    answers: Mapping[str, str],
    locales: Mapping[str, str],
    rules: Rules,
    unasked: Collection[str] = (),
) -> Result:
    """Mark typed answers, each in its own locale. `values` has the givens and references in SI.

    A conclusion does not wait for an `unasked` step, only for those that it rests on.
    """
    read = [read_step(step, answers.get(step.id, ""), locales[step.id], rules) for step in steps]
    marker = _Marking(values, rules, unasked, carries=not _is_one_number_repeated(read))
    with quietly():
        return Result(
            {
                step.id: marker.mark(step, each, step.twins(values, locales[step.id]))
                for step, each in zip(steps, read, strict=True)
            }
        )


def _is_one_number_repeated(answers: Iterable[Answer | Unread]) -> bool:
    """Whether the sheet was filled with one number, as a row of 1s that products would carry."""
    numbers = [answer.number for answer in answers if isinstance(answer, Reading)]
    return len(numbers) >= 3 and len(set(numbers)) == 1


class _Marking:
    def __init__(
        self, values: Values, rules: Rules, unasked: Collection[str], carries: bool
    ) -> None:
        self.trail = FollowThrough(values)
        self.rules = rules
        self.unasked = unasked
        self.carries = carries
        #: The steps whose reference is the student's free choice, or follows from one.
        self.chosen: set[str] = set()

    def mark(self, step: Step, answer: Answer | Unread, twins: Twins) -> StepResult:
        self.follow_choices(step)
        if isinstance(answer, Unread):
            self.pass_over(step)
            if refusal := answer.refusal:
                reason, message = refusal.reason, refusal.message
                return StepResult(Verdict.UNREADABLE, 0.0, step.points, reason, refusal=message)
            return StepResult(Verdict.BLANK, 0.0, step.points)
        typed = fingerprint(answer)
        if isinstance(answer, ParsedAnswer):
            answer = answer._replace(twins=twins)
        elif isinstance(answer, Option) and twins.options:
            typed, answer = twins.options.get(typed, typed), self.best_twin(step, answer, twins)
        found = self.judge(step, answer)
        if found.verdict is Verdict.UNREADABLE:
            self.pass_over(step)
        elif not isinstance(answer, ParsedAnswer):
            self.hand_on(step, answer, found)
        return StepResult(
            found.verdict,
            found.credit * step.points,
            step.points,
            found.reason,
            typed,
            found.sources,
            found.mistake,
            found.refusal,
        )

    def judge(self, step: Step, answer: Answer) -> Judgement:
        if isinstance(answer, ParsedAnswer):
            assert step.key, "only a key reads an entry"
            return step.key.judge(step, answer, self.trail, self.rules)
        judge = Judge(step, self.trail, self.rules)
        return judge.option(answer) if isinstance(answer, Option) else judge.number(answer)

    def best_twin(self, step: Step, chosen: Option, twins: Twins) -> Option:
        """Of the options with the chosen text, take the one that is best for the student."""
        options = {option.id: option for option in step.options}

        def worth(option: Option) -> tuple[float, ...]:
            found = self.judge(step, option)
            return found.credit, found.verdict is Verdict.CORRECT, found.mistake is not None

        return max((options[name] for name in alike(chosen.id, options, twins.options)), key=worth)

    def follow_choices(self, step: Step) -> None:
        if not self.chosen.isdisjoint(step.formula.names):
            references = self.trail.references
            if is_defined(value := step.formula.follow(references)):
                references[step.id] = value
                self.chosen.add(step.id)

    def pass_over(self, step: Step) -> None:
        """A step without an answer hands on what the earlier answers lead to."""
        if step.id not in self.unasked or not self.trail.unanswered.isdisjoint(step.inputs):
            self.trail.unanswered.add(step.id)
        if step.key:
            step.key.pass_over(step, self.trail)
        self.trail.hand_on(step.id, self.trail.outcomes(step.formula))
        if step.kind is Kind.NUMBER and (span := self.trail.span(step.formula)):
            self.trail.spans[step.id] = span

    def hand_on(self, step: Step, answer: Reading | Option, found: Judgement) -> None:
        trail = self.trail
        if isinstance(answer, Option):
            values = [answer.value]
        else:
            values = [answer.si, *found.meant] if answer.fits else [*found.meant]
        if found.verdict is Verdict.CORRECT:
            if step.accept:
                trail.references[step.id] = values[0]
                self.chosen.add(step.id)
            trail.hand_on(step.id, map(Candidate, values))
            return
        trail.hand_on(step.id, (Candidate(value, (step.id,)) for value in values))
        if not self.carries or (isinstance(answer, Reading) and not answer.number):
            trail.barren.add(step.id)
        elif isinstance(answer, Reading) and answer.fits and step.kind is Kind.NUMBER:
            trail.spans[step.id] = Span.before_rounding(answer)
