"""A class's marks as one table, for export."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from grader.language import Message
from grader.progress import Stage, counted
from grader.questions.display.answer_words import in_lines, in_words
from grader.questions.display.statement import title_of
from grader.questions.display.step_names import step_name
from grader.questions.model.variant import Variant
from grader.services.access import SignedInUsers
from grader.services.class_list import name_of
from grader.services.grading import renamed_steps, stored_marks
from grader.services.grading.assignment_score import items_for
from grader.services.grading.best_attempt import best_first
from grader.services.grading.hand_marks import worth
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Policy
from grader.services.grading.scores_and_penalties import (
    ScoreInputs,
    Scorer,
    SubmissionLike,
    variant_of,
)
from grader.services.library.question_versions import question_of
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database
from grader.store.models import Attempt, Item
from grader.store.queries import assignment_queries, class_queries, waiting_queries

#: What people wrote is text, whatever it looks like.
Cell = str | float | None
_LMS_ID = 2


@dataclass(frozen=True)
class MarksTable:
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    #: The column by which programs find a student, which must stay as it is.
    key_column: int | None = None


def get_marks(
    database: Database, signed_in: SignedInUsers, key: str, locale: str, *, is_titled: bool = False
) -> MarksTable:
    """Give a row to each student. A question's cells come from the submission that counts.

    A teacher's table `is_titled`: it names steps by number and title. A program's has their ids.
    """
    with database.reading() as session:
        context = TeacherContext.open(session, signed_in, key)
        policy = Policy.from_stored(context.assignment.policy)
        items = assignment_queries.items_of(session, context.assignment.id)
        attempts = class_queries.attempts_by_participant(session, context.assignment.id)
        submissions = class_queries.submissions_by_attempt(session, context.assignment.id)
        titles = [Message("Name"), Message("E-mail"), Message("LMS id"), Message("Score (%)")]
        header = [each.text(locale) for each in titles]
        blocks = [_header(n, item, locale, is_titled) for n, item in enumerate(items, 1)]
        write = partial(in_words, locale=locale)
        if is_titled:
            write = partial(in_lines, locale=locale, between="; ")
        has_rubrics = any(question_of(item.version).model.has_rubrics for item in items)
        waiting, rows = waiting_queries.in_assignment(session, context.assignment.id), []
        for student in counted(Stage.MARKS, context.students()):
            user, own_rules = student.member.user, ParticipantRules.of(student)
            best = {each.item_id: each for each in best_first(attempts[student.id])[::-1]}
            own = items_for(student, items, policy.pool_size, best)
            row: list[Cell] = [name_of(user), user.email, user.lms_id, _percent(student.score)]
            for item, block in zip(items, blocks, strict=True):
                attempt = best.get(item.id) if item in own else None
                cells = attempt and _cells(attempt, submissions[attempt.id], own_rules, write)
                row += cells or [None] * len(block)
            rows.append([*row, waiting.get(student.id, 0)] if has_rubrics else row)
        header += [title for block in blocks for title in block]
        if has_rubrics:
            header.append(Message("Answers not marked yet").text(locale))
        return MarksTable(context.assignment.title, header, rows, None if is_titled else _LMS_ID)


def _header(number: int, item: Item, locale: str, is_titled: bool) -> list[str]:
    question = question_of(item.version)
    titles = [
        Message("Q{n} {title} (%)", n=number, title=title_of(question, locale)),
        Message("Q{n} late penalty (%)", n=number),
    ]
    for step in question.model.steps:
        name: Message | str = step.id
        if is_titled:
            name = Message("step {number}", number=step_name(question.model, step.id, locale))
        most = f"{0 if step.id in item.dropped else worth(step, item):g}"
        titles.append(Message("Q{n} {step}: points of {most}", n=number, step=name, most=most))
        titles.append(Message("Q{n} {step}: answer", n=number, step=name))
    return [each.text(locale) for each in titles]


def _cells(
    attempt: Attempt,
    submissions: Sequence[SubmissionLike],
    own_rules: ParticipantRules,
    write: Callable[[Variant, str, str], str],
) -> list[Cell]:
    standing = stored_marks.score_from(attempt.standing)
    if standing.best is None:
        return []
    counted = submissions[: standing.best_number]
    is_late = bool(counted) and own_rules.is_late(counted[-1].created_at)
    cells: list[Cell] = [_percent(attempt.score), _percent(own_rules.policy.late_penalty * is_late)]
    steps = question_of(attempt.item.version).model.steps
    variant = variant_of(attempt)
    typed = standing.typed
    if standing.best_number != standing.number:  # only the latest texts are stored
        typed = Scorer(ScoreInputs.of(attempt, own_rules)).final(counted).typed
    unasked = renamed_steps.not_asked_on(attempt.added, standing.best_number)
    for step in steps:
        text = typed[step.id].text if step.id in typed else ""
        marked = standing.best.steps.get(step.id)
        if marked is None or (step.id in unasked and not marked.possible):
            cells += [None, None]
            continue
        points = None if marked.is_waiting else round(marked.points, 4)
        cells += [points, write(variant, step.id, text)]
    return cells


def _percent(score: float | None) -> float | None:
    return None if score is None else round(100 * score, 2)
