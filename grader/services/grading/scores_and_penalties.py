"""Works out an attempt's score from its submissions, for a new one as for a regrade."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import lru_cache
from typing import Any, Protocol

from grader.marking.mark_answers import mark_answers
from grader.marking.results import Reason, Result, StepResult
from grader.marking.steps import Step
from grader.marking.tries import Tries, count_tries, with_steps_to_redo
from grader.questions.model.values import Value
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services.grading import accepted_texts, hand_marks, paid_hints, renamed_steps
from grader.services.grading.attempt_score import AnswerToMark, AttemptScore, TypedAnswer
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.step_costs import cost_of_tries
from grader.services.library.question_versions import question_of
from grader.store.light_rows import AnyAttempt


class SubmissionLike(Protocol):
    """What the scorer needs of a submission."""

    number: int
    answers: dict[str, Any]
    locale: str
    locales: dict[str, Any]
    locked: list[str]
    created_at: datetime
    tries_allowed: int | None


@dataclass(frozen=True)
class ScoreInputs:
    """All that an attempt's score depends on, besides its submissions.

    A scorer sees nothing else, so equal inputs give equal scores.
    """

    question: Question
    givens: tuple[tuple[str, Value], ...]
    seed: int
    own_rules: ParticipantRules
    moves: tuple[renamed_steps.VersionMove, ...]
    dropped: frozenset[str]
    revealed: frozenset[str]
    #: As the attempt's columns of the same names.
    added: Mapping[str, int | None]
    hints: paid_hints.PaidHints
    #: The teacher's own credit for a step.
    credits: Mapping[str, float]
    accepted: accepted_texts.AcceptedTexts = ()
    #: For the steps that a teacher marks: their lines' points, and the attempt's `hand_marks`.
    rubrics: Mapping[str, hand_marks.Rubric] = field(default_factory=dict)
    marked_by_hand: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, attempt: AnyAttempt, own_rules: ParticipantRules) -> "ScoreInputs":
        question = question_of(attempt.version)
        return cls(
            question,
            tuple(attempt.givens.items()),
            attempt.seed,
            own_rules,
            tuple(renamed_steps.moves_after(attempt.moves, 0)),
            frozenset(renamed_steps.dropped_in(attempt, question.model.steps)),
            frozenset(attempt.revealed),
            dict(attempt.added),
            dict(attempt.hints),
            {name: each["credit"] for name, each in attempt.overrides.items()},
            accepted=accepted_texts.in_attempt(attempt, question.model.steps),
            rubrics=hand_marks.rubrics_in(attempt, question.model.steps),
            marked_by_hand=attempt.hand_marks,
        )


class Scorer:
    """Marks and scores the submissions of one attempt."""

    def __init__(self, inputs: ScoreInputs) -> None:
        self.inputs = inputs
        self.own_rules = inputs.own_rules
        self.variant = _restored(inputs.question, inputs.givens, inputs.seed)

    def replay(self, submissions: Iterable[SubmissionLike]) -> Iterator[AttemptScore]:
        """Yield the score after each submission."""
        standing = AttemptScore()
        for submission in submissions:
            standing = self.advance(standing, submission)
            yield standing

    def final(self, submissions: Iterable[SubmissionLike]) -> AttemptScore:
        standings = list(self.replay(submissions))
        if standings or not self.inputs.credits:
            return standings[-1] if standings else AttemptScore()
        unasked = self._left_out(self.inputs.added)  # a teacher's mark on nothing submitted
        blank = self._apply_penalties(self._with_hand_marks(self.variant.mark({})), {}, 0, unasked)
        return AttemptScore(result=blank, best=blank, best_score=blank.score, unasked=unasked)

    def advance(self, before: AttemptScore, sent: SubmissionLike) -> AttemptScore:
        typed, beyond_tries = self._typed(before, sent)
        if self.own_rules.policy.is_exam:
            # Its last submission counts, and the earlier ones cost nothing.
            before = AttemptScore()
        texts = {name: each.text for name, each in typed.items()}
        locales = {name: each.locale for name, each in typed.items()}
        unseen = {
            n
            for n in renamed_steps.not_asked_on(self.inputs.added, sent.number)
            if not texts.get(n)
        }
        # An added conclusion cannot wait for a step that its solution has closed.
        answers_added = any(map(texts.get, self.inputs.added))
        excused = unseen.union(self.inputs.revealed) if answers_added else unseen
        model, values = self.variant.model, self.variant.values
        # Release 0.1 stored no locales, and asked nobody again for what stood left of "=".
        steps = model.steps if sent.locales else model.steps_with_any_left_side
        steps = accepted_texts.steps_accepting(steps, self.inputs.accepted)
        rules, decided = self.own_rules.policy.rules, self.inputs.dropped.union(self.inputs.credits)
        marked = mark_answers(steps, values, texts, locales, rules, excused, decided)
        tries, unasked = count_tries(before.tries, before.result, marked), self._left_out(unseen)
        judged = self._with_hand_marks(with_steps_to_redo(marked, tries))
        result = self._apply_penalties(judged, tries, sent.number, unasked)
        kept = 1 - self.own_rules.policy.late_penalty * self.own_rules.is_late(sent.created_at)
        score, to_mark = _score_of(result) * kept, before.to_mark
        if self.inputs.rubrics and not self.own_rules.policy.is_practice:
            answers = self._answers_to_mark(result, texts)
            full = self._apply_penalties(_in_full(judged, answers), tries, sent.number, unasked)
            to_mark = to_mark.after(answers, full.score * kept)
        tried = {name: step for name, step in marked.steps.items() if step.uses_try}
        first = before.first if set(tried) <= set(before.first) else tried | dict(before.first)
        after = replace(
            before,
            number=sent.number,
            typed=typed,
            result=result,
            tries=tries,
            first=first,
            unasked=unasked,
            beyond_tries=beyond_tries,
            to_mark=to_mark,
        )
        if before.best_score is not None and score < before.best_score:
            return after
        return replace(after, best_number=sent.number, best=result, best_score=score)

    def _with_hand_marks(self, marked: Result) -> Result:
        """In practice, a step with a rubric counts for nothing, unless the teacher overrides it."""
        if not (rubrics := self.inputs.rubrics):
            return marked
        if not self.own_rules.policy.is_practice:
            return hand_marks.with_hand_marks(marked, rubrics, self.inputs.marked_by_hand)
        steps = dict(hand_marks.with_hand_marks(marked, rubrics, {}).steps)
        for name in rubrics.keys() - self.inputs.credits.keys():
            reason = Reason.SELF_CHECK if steps[name].answer else steps[name].reason
            steps[name] = replace(steps[name], possible=0.0, reason=reason)
        return Result(steps)

    def _answers_to_mark(
        self, result: Result, texts: Mapping[str, str]
    ) -> tuple[AnswerToMark, ...]:
        decided = self.inputs.dropped.union(self.inputs.credits)
        marks = ((name, result.steps[name]) for name in self.inputs.rubrics if name not in decided)
        return tuple(
            AnswerToMark(name, texts[name], mark.answer, mark.is_waiting)
            for name, mark in marks
            if mark.answer
        )

    def _typed(
        self, before: AttemptScore, sent: SubmissionLike
    ) -> tuple[dict[str, TypedAnswer], dict[str, str]]:
        """Return the answers after a submission, and those beyond today's limit of tries."""
        written = renamed_steps.Written(sent.answers, sent.locales, sent.locked)
        for move in self.inputs.moves:
            if sent.number <= move.sheets:
                written = move.rewritten(written)
        has_fewer_tries = self._has_fewer_tries_than(sent)
        typed, beyond_tries = {}, dict(before.beyond_tries)
        for step in self.variant.model.steps:
            earlier = typed[step.id] = before.typed.get(step.id, TypedAnswer("", sent.locale))
            text = written.answers.get(step.id, "")
            if step.id in written.locked:
                continue
            if has_fewer_tries and before.tries_left(step, self.own_rules) == 0:
                if text and text != earlier.text:
                    beyond_tries[step.id] = text
                continue
            beyond_tries.pop(step.id, None)
            # Unless the submission says otherwise, a text that stands as it was keeps its locale.
            locale = earlier.locale if text == earlier.text else sent.locale
            typed[step.id] = TypedAnswer(text, written.locales.get(step.id, locale))
        return typed, beyond_tries

    def _has_fewer_tries_than(self, sent: SubmissionLike) -> bool:
        """Only a lower limit takes a try away, not a regrade that counts the tries differently."""
        if (tries := self.own_rules.policy.tries) is None:
            return False
        return sent.tries_allowed is None or tries + self.own_rules.extra_tries < sent.tries_allowed

    def _left_out(self, unseen: Collection[str]) -> list[str]:
        """Of the steps that a student has not seen, name those that would otherwise count."""
        decided = self.inputs.dropped.union(self.inputs.credits)
        steps = self.variant.model.steps
        return [s.id for s in steps if s.id in unseen and s.points and s.id not in decided]

    def _apply_penalties(
        self, marked: Result, tries: Mapping[str, Tries], number: int, unasked: Collection[str]
    ) -> Result:
        """Take off what tries and hints cost, and apply what the teacher has decided."""
        steps = {}
        for step in self.variant.model.steps:
            result = marked.steps[step.id]
            if step.id in self.inputs.dropped or step.id in unasked:
                result = replace(result, points=0.0, possible=0.0)
            elif (credit := self.inputs.credits.get(step.id)) is not None:
                result = replace(result, points=credit * result.possible)
                if step.rubric and result.answer:
                    result = hand_marks.with_points(result, result.points)
            elif result.points:
                result = self._after_costs(step, result, tries[step.id].used, number)
            steps[step.id] = result
        return Result(steps)

    def _after_costs(self, step: Step, result: StepResult, tries: int, number: int) -> StepResult:
        policy = self.own_rules.policy
        try_cost = cost_of_tries(policy, step, tries)
        hint_cost = policy.hint_cost * paid_hints.count_before(self.inputs.hints, step.id, number)
        if not (try_cost or hint_cost):
            return result
        result = replace(result, try_cost=try_cost, hint_cost=hint_cost)
        return replace(result, points=result.share_kept * result.points)


def _score_of(result: Result) -> float:
    """Practice that has only answers to compare with their rubrics is done once all are given."""
    compared = [each.reason is Reason.SELF_CHECK for each in result.steps.values()]
    return result.score if result.possible else sum(compared) / len(compared)


def _in_full(result: Result, answers: Iterable[AnswerToMark]) -> Result:
    """Give these answers all their points."""
    marks = {each.step: result.steps[each.step] for each in answers}
    return Result({**result.steps, **{n: replace(m, points=m.possible) for n, m in marks.items()}})


def variant_of(attempt: AnyAttempt) -> Variant:
    return _restored(question_of(attempt.version), tuple(attempt.givens.items()), attempt.seed)


@lru_cache(maxsize=2048)
def _restored(question: Question, givens: tuple[tuple[str, Value], ...], seed: int) -> Variant:
    return question.restore(dict(givens), seed)
