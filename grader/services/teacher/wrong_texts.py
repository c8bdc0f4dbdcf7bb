"""A class's wrong answers to the steps that are answered in words, in groups."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.marking.mark_answers import references_after
from grader.marking.results import SUCCESSES
from grader.marking.steps import AcceptedText, Step
from grader.progress import Stage, counted
from grader.questions.question import Question
from grader.services.access import SignedInUsers
from grader.services.assignment_heading import AssignmentHeading
from grader.services.grading import accepted_texts, move_to_version
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.scores_and_penalties import ScoreInputs, Scorer, SubmissionLike
from grader.services.library.question_versions import question_of
from grader.services.teacher.question_fixes import item_of
from grader.services.teacher.teacher_context import TeacherContext
from grader.services.teacher.text_acceptance import identity
from grader.store.database import Database
from grader.store.models import Attempt
from grader.store.queries import class_queries


@dataclass
class TextGroup:
    """The answers that are the same words."""

    #: The ids of the participants who gave one, at any try.
    students: set[int] = field(default_factory=set)
    typed: Counter[str] = field(default_factory=Counter)
    #: Whether it is the right answer of other students.
    is_right_elsewhere: bool = False

    @property
    def spellings(self) -> list[str]:
        """The commonest first."""
        return sorted(self.typed, key=lambda text: (-self.typed[text], text))


class RightAnswer(NamedTuple):
    """One of a step's right answers, with what was typed in its place."""

    reference: str
    accepted: Sequence[AcceptedText]
    #: The largest first.
    groups: Sequence[TextGroup]


@dataclass(frozen=True)
class WrongTexts:
    assignment: AssignmentHeading
    version_id: int
    question: Question
    #: For each step that is answered in words.
    by_step: dict[str, list[RightAnswer]]


class _Answer(NamedTuple):
    step_id: str
    reference: str
    text: str
    fingerprint: str | None
    is_right: bool


def get_wrong_texts(
    database: Database, signed_in: SignedInUsers, key: str, item_id: int
) -> WrongTexts:
    with database.snapshot() as session, session.no_autoflush:
        context = TeacherContext.open(session, signed_in, key)
        item = item_of(context, item_id)
        question = question_of(item.version)
        steps = [step for step in question.model.steps if step.marker.takes_words]
        attempts = class_queries.attempts_by_participant(session, context.assignment.id)
        submissions = class_queries.submissions_by_attempt(session, context.assignment.id)
        answers: dict[str, list[tuple[int, _Answer]]] = defaultdict(list)
        for student in counted(Stage.ANSWERS, context.students() if steps else []):
            for attempt in (each for each in attempts[student.id] if each.item_id == item.id):
                move_to_version.catch_up(attempt)
                if attempt.version.id == item.version_id:
                    for answer in _answers_in(attempt, submissions[attempt.id], steps):
                        answers[answer.step_id].append((student.id, answer))
        by_step = {
            step.id: _grouped(
                step, answers[step.id], accepted_texts.of_step(item.accepted_texts, step.id)
            )
            for step in steps
        }
        heading = AssignmentHeading.of(context.assignment)
        return WrongTexts(heading, item.version_id, question, by_step)


def _answers_in(
    attempt: Attempt, submissions: Sequence[SubmissionLike], steps: Sequence[Step]
) -> set[_Answer]:
    """Mark every try again, under today's rules. In an exam, only the last one counts."""
    own_rules = ParticipantRules.of(attempt.participant)
    scorer = Scorer(ScoreInputs.of(attempt, own_rules))
    variant, standings = scorer.variant, list(scorer.replay(submissions))

    def answers() -> Iterator[_Answer]:
        for standing in standings[-1:] if own_rules.policy.is_exam else standings:
            assert standing.result
            texts = {name: each.text for name, each in standing.typed.items()}
            locales = {name: each.locale for name, each in standing.typed.items()}
            every_step = accepted_texts.steps_accepting(variant.model.steps, scorer.inputs.accepted)
            rules = own_rules.policy.rules
            references = references_after(every_step, variant.values, texts, locales, rules)
            for step in steps:
                if (mark := standing.result.steps[step.id]).uses_try:
                    text = "".join(c if c.isprintable() else " " for c in texts[step.id])
                    reference, is_right = str(references[step.id]), mark.verdict in SUCCESSES
                    yield _Answer(step.id, reference, " ".join(text.split()), mark.answer, is_right)

    return set(answers())


def _grouped(
    step: Step, answers: Sequence[tuple[int, _Answer]], accepted: Sequence[AcceptedText]
) -> list[RightAnswer]:
    marker, taken = step.marker, {identity(step, each) for each in accepted}
    references = sorted({each.reference for _, each in answers} | {right for right, _ in taken})
    keys = {each: marker.words_key(marker.right_text(step, each, "en")) for each in references}
    groups: dict[str, dict[str, TextGroup]] = {each: {} for each in references}
    for student, answer in answers:
        key = marker.words_key(answer.text)
        # The right words can be wrong against a student's own work. Accepting cannot mend that.
        is_known = answer.fingerprint == keys[answer.reference] or (answer.reference, key) in taken
        if not (answer.is_right or is_known):
            group = groups[answer.reference].setdefault(key, TextGroup())
            group.students.add(student)
            group.typed[answer.text] += 1
            group.is_right_elsewhere = answer.fingerprint in keys.values()
    rights = (
        RightAnswer(
            reference,
            [each for each in accepted if marker.answer_for(each) == reference],
            sorted(own.values(), key=lambda group: (-len(group.students), group.spellings)),
        )
        for reference, own in groups.items()
    )
    return [each for each in rights if each.accepted or each.groups]
