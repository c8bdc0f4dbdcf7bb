"""What a student may see of an assignment and of an attempt. Whatever is withheld is absent."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from sqlalchemy.orm import Session

from grader.language import DEFAULT_LANGUAGE
from grader.lti.launch import Role
from grader.marking.results import Result, StepResult, Verdict
from grader.marking.rules import Rules
from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.grading import renamed_steps, saved_answers, stored_marks
from grader.services.grading.assignment_score import ItemScores, items_for, update_score
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.policy import Solutions
from grader.services.grading.saved_answers import SavedAnswers
from grader.services.grading.scores_and_penalties import variant_of
from grader.services.grading.submissions import mark_unchecked
from grader.services.library import assignment_documents
from grader.services.library.question_versions import question_of
from grader.services.library.stored_documents import ListedDocument
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.student.earlier_attempts import EarlierAttempt, earlier_attempts
from grader.services.student.last_place import Place, last_places
from grader.services.student.step_checks import unchecked_inputs
from grader.services.student.step_states import StepState, step_states
from grader.store import queries
from grader.store.database import Conflict, Database
from grader.store.light_rows import AnyParticipant, LightAttempt, LightItem
from grader.store.models import Attempt, now
from grader.store.queries import attempt_queries, waiting_queries

#: The origin of the demo's one assignment that no LMS launches.
DEMO_ORIGIN = "showroom"


@dataclass(frozen=True)
class QuestionLink:
    """One of a student's questions."""

    item_id: int
    question: Question
    weight: float
    is_started: bool
    best_score: float | None
    #: How many of the student's answers to it wait for the teacher's mark.
    waiting: int = 0


@dataclass(frozen=True)
class Overview:
    key: str
    title: str
    course_key: str
    time_zone: str | None
    own_rules: ParticipantRules
    entries: Sequence[QuestionLink]
    score: float | None
    is_teacher: bool
    started_at: datetime | None
    is_demo: bool
    device_key: str
    participant_id: int

    @property
    def waiting(self) -> int:
        return sum(each.waiting for each in self.entries)


@dataclass(frozen=True)
class MarkedAnswers:
    """The answers that stand, the locale that each was typed in, and their marks."""

    number: int
    answers: Mapping[str, str]
    locales: Mapping[str, str]
    result: Result


@dataclass(frozen=True)
class AttemptPage:
    key: str
    item_id: int
    version_id: int
    overview: Overview
    variant: Variant
    #: What the fields hold: the answers that stand, and any text typed since.
    saved: SavedAnswers
    #: The steps whose text waits for a check, and the texts that wait for the teacher.
    unchecked: Collection[str]
    late: SavedAnswers
    submission: MarkedAnswers | None
    steps: Mapping[str, StepState]
    #: The student's best score at this question, with any numbers.
    best_score: float | None
    takes_answers: bool
    shows_solution: bool
    offers_solution: bool
    offers_new_numbers: bool
    question: Question
    #: Those of the assignment. The question has its own.
    documents: Sequence[ListedDocument]
    #: Its place among the student's attempts at this question, from 1, and those before it.
    number: int = 1
    earlier: Sequence[EarlierAttempt] = ()

    @property
    def typed(self) -> dict[str, str]:
        return {name: each.text for name, each in self.saved.items()}

    @property
    def rules(self) -> Rules:
        return self.overview.own_rules.policy.rules

    def mark_of(self, step_id: str) -> StepResult | None:
        """A step that the student has not reached has no mark, even after other checks."""
        if not self.submission:
            return None
        mark = self.submission.result.steps[step_id]
        is_reached = step_id in self.saved and self.saved[step_id].arrived_at is not None
        is_ahead = self.takes_answers and mark.verdict is Verdict.BLANK and not is_reached
        return None if is_ahead and self.steps[step_id].comment is None else mark

    def to_check_first(self, chosen: Collection[str]) -> list[str]:
        """List the unchecked answers that hold back a check of these steps."""
        unchecked = {name: self.saved[name] for name in self.unchecked if name in self.saved}
        checked = self.submission.answers if self.submission else {}
        return unchecked_inputs(self.variant.model.steps, chosen, unchecked, checked)


def get_overview(database: Database, signed_in: SignedInUsers, key: str) -> Overview:
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, key)
        return overview_of(session, participant, ParticipantRules.of(participant))


def open_item(
    database: Database, signed_in: SignedInUsers, key: str, item_id: int, seed: int | None = None
) -> str:
    """Return the key of the student's latest attempt at one of their questions, or start one."""
    return resume_item(database, signed_in, key, item_id, seed).attempt_key


def resume_item(
    database: Database, signed_in: SignedInUsers, key: str, item_id: int, seed: int | None = None
) -> Place:
    """Return where the student left one of their questions, or start an attempt at it."""
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, key)
        own_rules = ParticipantRules.of(participant)
        attempts.require_opened(participant, own_rules)
        items, opened = _own_items(session, participant, own_rules)
        if not (item := next((each for each in items if each.id == item_id), None)):
            raise access.not_found()
        if item_id in opened:
            place = last_places(session, participant.id, [item])[item_id]
            return Place(place.attempt_key) if own_rules.has_closed(now()) else place
        drawn = attempts.draw_attempt(participant, item, 1, seed)
    return _start(database, drawn) or resume_item(database, signed_in, key, item_id)


def resume_assignment(database: Database, signed_in: SignedInUsers, key: str) -> Place | None:
    """Do as `resume_item` for the question that was last worked on, of those that are not done.

    Closed work is read from its beginning. None if the student must wait.
    """
    with database.reading() as session:
        participant = access.own_participant(session, signed_in, key)
        own_rules, at = ParticipantRules.of(participant), now()
        is_sealed = own_rules.marks_withheld and own_rules.has_closed(at)
        waits = own_rules.policy.is_exam and (is_sealed or not participant.started_at)
        if waits or not own_rules.has_opened(at):
            return None
        items, scores = _own_items(session, participant, own_rules)
        if not items:
            return None
        places = last_places(session, participant.id, items) if scores else {}
        if own_rules.has_closed(at):
            places = {item_id: Place(place.attempt_key) for item_id, place in places.items()}
        undone = [each for each in items if own_rules.marks_withheld or scores.get(each.id) != 1]
        item = max(
            undone,
            key=lambda each: places[each.id].typed_at if each.id in places else 0,
            default=items[0],
        )
        if item.id in places:
            return places[item.id]
        drawn = attempts.draw_attempt(participant, item, 1)
    return _start(database, drawn) or resume_item(database, signed_in, key, item.id)


def _own_items(
    session: Session, participant: AnyParticipant, own_rules: ParticipantRules
) -> tuple[list[LightItem], ItemScores]:
    every_item, scores = attempt_queries.items_with_scores(session, participant)
    return items_for(participant, every_item, own_rules.policy.pool_size, scores), scores


def _start(database: Database, drawn: dict[str, Any]) -> Place | None:
    """Store a new attempt, unless another tab has just started it."""
    try:
        with database.writing() as session:
            queries.insert_row(session, Attempt, **drawn)
    except Conflict:
        return None
    return Place(drawn["key"])


def get_work(database: Database, signed_in: SignedInUsers, key: str) -> AttemptPage:
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, key)
        own_rules = ParticipantRules.of(attempt.participant)
        attempts.require_opened(attempt.participant, own_rules)
        work = _work(session, attempt, own_rules)
        if not _needs_writing(work, attempt):
            return work
    with attempts.working_on(database, signed_in, AnswerForm(key, {}, DEFAULT_LANGUAGE)) as saving:
        return _show(saving)


def submit_and_get_page(
    database: Database, signed_in: SignedInUsers, form: AnswerForm
) -> AttemptPage:
    """Do as `attempts.submit` and then `get_work`, but read the attempt only once."""
    with attempts.working_on(database, signed_in, form, checks=True) as saving:
        work, refusal = _show(saving), attempts.lateness(saving)
    if refusal and form.edits is None:  # for the script, the page itself says what came late
        raise refusal
    return work


def get_variant(database: Database, signed_in: SignedInUsers, key: str) -> tuple[Variant, Rules]:
    """Return only what it takes to read a typed answer back."""
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, key)
        return variant_of(attempt), ParticipantRules.of(attempt.participant).policy.rules


def overview_of(
    session: Session, participant: AnyParticipant, own_rules: ParticipantRules
) -> Overview:
    assignment = participant.assignment
    items, scores = _own_items(session, participant, own_rules)
    shown = {} if own_rules.marks_withheld else scores
    may_wait = any(
        question_of(each.version).model.has_rubrics for each in items if each.id in shown
    )
    waiting = waiting_queries.by_item(session, participant.id) if may_wait else {}
    return Overview(
        assignment.key,
        assignment.title,
        assignment.course.key,
        assignment.course.time_zone,
        own_rules,
        [
            QuestionLink(
                i.id,
                question_of(i.version),
                i.weight,
                i.id in scores,
                shown.get(i.id),
                waiting.get(i.id, 0),
            )
            for i in items
        ],
        None if own_rules.marks_withheld else participant.score,
        participant.member.role == Role.TEACHER,
        participant.started_at,
        assignment.origin == DEMO_ORIGIN,
        participant.device_key,
        participant.id,
    )


def _needs_writing(work: AttemptPage, attempt: LightAttempt) -> bool:
    """Whether showing this page needs a change first: a mark, or a note of what it shows."""
    own_rules = work.overview.own_rules
    if attempt.participant.regrade_at or (work.shows_solution and not attempt.solution_seen_at):
        return True
    if work.takes_answers and renamed_steps.has_steps_to_show(attempt):
        return True
    is_closed_homework = not (work.takes_answers or own_rules.policy.is_exam)
    return is_closed_homework and bool(saved_answers.unmarked(attempt, own_rules))


def _show(saving: attempts.Saving) -> AttemptPage:
    """No solution is shown beside an answer that has not been marked."""
    session, attempt, own_rules, _ = saving
    work = _work(session, attempt, own_rules)
    if work.shows_solution and mark_unchecked(session, attempt, own_rules):
        update_score(session, attempt.participant, own_rules)
        work = _work(session, attempt, own_rules)
    if work.shows_solution:
        attempt.solution_seen_at = attempt.solution_seen_at or now()
    if work.takes_answers and renamed_steps.has_steps_to_show(attempt):
        renamed_steps.note_steps_shown(attempt)
    return work


def _work(session: Session, attempt: LightAttempt, own_rules: ParticipantRules) -> AttemptPage:
    overview = overview_of(session, attempt.participant, own_rules)
    variant, standing = variant_of(attempt), stored_marks.score_from(attempt.standing)
    texts = {name: typed.text for name, typed in standing.typed.items()}
    locales = {name: typed.locale for name, typed in standing.typed.items()}
    result = None if own_rules.marks_withheld else standing.result
    shows_solution = _shows_solution(
        attempt,
        own_rules,
        # An answer can be replaced until the teacher has marked it. Nobody marks a teacher's.
        (own_rules.is_ungraded or not standing.to_mark.waiting)
        and standing.is_finished(renamed_steps.unrevealed(attempt, variant.model.steps), own_rules),
    )
    takes_answers = not (shows_solution or attempt.solution_seen_at or own_rules.has_closed(now()))
    steps = step_states(session, attempt, own_rules, standing, takes_answers)
    is_checkable = takes_answers and not own_rules.policy.is_exam
    unchecked = saved_answers.unchecked(attempt, own_rules) if is_checkable else {}
    # Text that can no longer be submitted does not hide an answer that was.
    saved = {
        name: each
        if (takes_answers and steps[name].tries_left != 0) or not texts.get(name)
        else each._replace(text=texts[name], locale=locales[name])
        for name, each in saved_answers.current(attempt, own_rules).items()
        if name in steps
    }
    return AttemptPage(
        attempt.key,
        attempt.item_id,
        attempt.version.id,
        overview,
        variant,
        saved,
        list(unchecked),
        saved_answers.too_late(attempt, own_rules),
        MarkedAnswers(standing.number, texts, locales, result) if result else None,
        steps,
        next(
            (each.best_score for each in overview.entries if each.item_id == attempt.item_id), None
        ),
        takes_answers,
        shows_solution,
        attempts.may_ask_for_solution(own_rules) and not shows_solution,
        attempts.may_draw_again(attempt, own_rules),
        question=question_of(attempt.version),
        documents=assignment_documents.from_stored(attempt.participant.assignment.documents),
        number=attempt.number,
        earlier=earlier_attempts(session, attempt, own_rules),
    )


def _shows_solution(attempt: LightAttempt, own_rules: ParticipantRules, is_finished: bool) -> bool:
    if own_rules.marks_withheld or own_rules.policy.solutions is Solutions.NEVER:
        return False
    if attempt.solution_seen_at or own_rules.has_closed(now()):
        return True
    # Where late work is taken without end, the due time is the deadline.
    is_past_deadline = own_rules.closes_at is None and (
        own_rules.due_at is None or own_rules.is_late(now())
    )
    return own_rules.policy.solutions is Solutions.WHEN_DONE and is_finished and is_past_deadline
