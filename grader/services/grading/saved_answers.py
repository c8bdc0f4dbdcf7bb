"""What a student has typed, step by step: which text holds, and which still wait for a mark.

Of two texts for one step, the one typed later holds, in whatever order they arrive. So a save that
is slow, repeated or from another tab never undoes a newer one. The other text is kept too.
"""

from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime, timedelta
from typing import NamedTuple

from sqlalchemy.orm import Session

from grader.marking.open_answers import OpenAnswer
from grader.services.grading import stored_marks
from grader.services.grading.attempt_score import AttemptScore
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library.question_versions import question_of
from grader.store import queries
from grader.store.light_rows import AnyAttempt, AnyParticipant
from grader.store.models import EarlierText

#: A text that is typed on within this many milliseconds was only the start of an answer.
_STILL_TYPING = 20_000
_EPOCH, _MILLISECOND = datetime.fromtimestamp(0, UTC), timedelta(milliseconds=1)


class SavedAnswer(NamedTuple):
    """One step's text. Its times are milliseconds since 1970, on the server's clock."""

    text: str
    locale: str
    #: As the device reckons it. It orders a step's texts, and proves nothing.
    typed_at: int = 0
    #: None if it is not known to have come in time. Only the student can then have it marked.
    arrived_at: int | None = None

    @property
    def is_to_be_marked(self) -> bool:
        """Whether a deadline marks it, if it is still unchecked."""
        return bool(self.text) and self.arrived_at is not None


SavedAnswers = Mapping[str, SavedAnswer]


def stamp_of(at: datetime) -> int:
    return (at - _EPOCH) // _MILLISECOND


def time_of(stamp: int) -> datetime:
    return _EPOCH + stamp * _MILLISECOND


def is_in_time(
    attempt: AnyAttempt, own_rules: ParticipantRules, arrived_at: int | None, step: str = ""
) -> bool:
    if step in attempt.revealed and (arrived_at or 0) >= attempt.revealed[step]:
        return False
    ends = filter(None, (own_rules.takes_until, attempt.solution_seen_at))
    return arrived_at is not None and all(arrived_at < stamp_of(end) for end in ends)


def current(attempt: AnyAttempt, own_rules: ParticipantRules) -> dict[str, SavedAnswer]:
    """Return the text that holds for each step. More time can make a late one hold."""
    submitted = stored_marks.submitted_texts(attempt.standing)
    texts = {name: SavedAnswer(*each) for name, each in (submitted | attempt.draft).items()}
    late = _late(attempt).items()
    return texts | {
        n: each for n, each in late if is_in_time(attempt, own_rules, each.arrived_at, n)
    }


def latest(
    attempt: AnyAttempt, own_rules: ParticipantRules, step: str, arrived_at: int
) -> SavedAnswer | None:
    """Return the text that a change with this time of arrival would replace."""
    late = None if is_in_time(attempt, own_rules, arrived_at, step) else _late(attempt).get(step)
    return late or current(attempt, own_rules).get(step)


def unchecked(attempt: AnyAttempt, own_rules: ParticipantRules) -> dict[str, SavedAnswer]:
    """Return the texts that hold and are not marked yet, in the steps that have a try left."""
    submitted = stored_marks.submitted_texts(attempt.standing)
    texts = current(attempt, own_rules).items()
    new = {name: each for name, each in texts if not _is_same(each, submitted.get(name))}
    return _with_tries_left(attempt, own_rules, new)


def unmarked(attempt: AnyAttempt, own_rules: ParticipantRules) -> dict[str, SavedAnswer]:
    """Return the unchecked answers that a deadline is to mark."""
    texts = unchecked(attempt, own_rules).items()
    return {name: each for name, each in texts if each.is_to_be_marked}


def too_late(attempt: AnyAttempt, own_rules: ParticipantRules) -> dict[str, SavedAnswer]:
    """Return the late answers that wait for the teacher."""
    if not attempt.late:
        return {}
    holds = current(attempt, own_rules)
    return {
        name: each
        for name, each in _with_tries_left(attempt, own_rules, _late(attempt)).items()
        if each.text and (name not in holds or holds[name].text != each.text)
    }


def collect_time(
    participant: AnyParticipant, own_rules: ParticipantRules, attempts: Iterable[AnyAttempt]
) -> datetime | None:
    """Return when the worker is to end this exam, or to mark this homework's unchecked answers."""
    if own_rules.policy.is_exam:
        is_running = participant.started_at and not participant.finished_at
        return own_rules.closes_at if is_running else None
    if not (own_rules.due_at or own_rules.closes_at):
        return None
    arrivals = [each.arrived_at or 0 for a in attempts for each in unmarked(a, own_rules).values()]
    if not arrivals:
        return None
    if own_rules.due_at and min(arrivals) <= stamp_of(own_rules.due_at):
        return min(own_rules.due_at, own_rules.closes_at or own_rules.due_at)
    return own_rules.closes_at


def save(
    session: Session,
    attempt: AnyAttempt,
    own_rules: ParticipantRules,
    changes: Sequence[tuple[str, SavedAnswer]],
) -> None:
    """Store the texts of some steps."""
    if changes:
        accept_in_time(session, attempt, own_rules)
    for step, new in changes:
        _save(session, attempt, own_rules, step, new)


def _save(
    session: Session, attempt: AnyAttempt, own_rules: ParticipantRules, step: str, new: SavedAnswer
) -> None:
    """Store one step's text: as the one that holds, as a late one, or as an earlier one."""
    is_late = not is_in_time(attempt, own_rules, new.arrived_at, step)
    holding, late = _holding(attempt, step), _late(attempt).get(step)
    rival = late if late and is_late else holding
    if rival and new[:3] == rival[:3]:  # the same save again
        return
    is_outdone = (rival and new.typed_at < rival.typed_at) or is_spent(attempt, own_rules, step)
    if (is_outdone or is_late) and _is_kept(session, attempt, step, new):
        return
    if is_outdone:
        if not rival or new.text != rival.text:
            _keep_earlier(session, attempt, step, new)
        return
    if rival and (rival is late or not is_late) and not _is_start_of(attempt, step, rival, new):
        _keep_earlier(session, attempt, step, rival)
    if is_late:
        attempt.late = (attempt.late or {}) | {step: list(new)}
        return
    attempt.draft = attempt.draft | {step: list(new)}
    if late and late.typed_at <= new.typed_at:
        turn_down(session, attempt, step)


def note_left_empty(attempt: AnyAttempt, steps: Iterable[str], locale: str, at: int) -> None:
    """Tell the steps that were checked while empty from those that the student has not reached.

    Their empty text counts as the first that was typed, so any other replaces it.
    """
    submitted = stored_marks.submitted_texts(attempt.standing)
    untouched = (name for name in steps if name not in attempt.draft)
    empty = [name for name in untouched if not (name in submitted and submitted[name][0])]
    if empty:
        attempt.draft = attempt.draft | {n: list(SavedAnswer("", locale, 0, at)) for n in empty}


def accept(session: Session, attempt: AnyAttempt, step: str) -> None:
    """Make a late text the one that holds."""
    if replaced := _holding(attempt, step):
        _keep_earlier(session, attempt, step, replaced)
    attempt.draft = attempt.draft | {step: list(_take_late(attempt, step))}


def accept_in_time(session: Session, attempt: AnyAttempt, own_rules: ParticipantRules) -> None:
    """Accept the texts that were late until more time was given."""
    for step, late in _late(attempt).items():
        if is_in_time(attempt, own_rules, late.arrived_at, step):
            accept(session, attempt, step)


def turn_down(session: Session, attempt: AnyAttempt, step: str) -> None:
    _keep_earlier(session, attempt, step, _take_late(attempt, step))


def _holding(attempt: AnyAttempt, step: str) -> SavedAnswer | None:
    return SavedAnswer(*attempt.draft[step]) if step in attempt.draft else None


def _late(attempt: AnyAttempt) -> dict[str, SavedAnswer]:
    return {name: SavedAnswer(*each) for name, each in (attempt.late or {}).items()}


def _take_late(attempt: AnyAttempt, step: str) -> SavedAnswer:
    others = dict(attempt.late or {})
    taken = SavedAnswer(*others.pop(step))
    attempt.late = others or None
    return taken


def _with_tries_left(
    attempt: AnyAttempt, own_rules: ParticipantRules, texts: SavedAnswers
) -> dict[str, SavedAnswer]:
    if not texts:
        return {}
    standing = _tries_of(attempt)
    steps = [step for step in question_of(attempt.version).model.steps if step.id in texts]
    return {step.id: texts[step.id] for step in steps if standing.tries_left(step, own_rules) != 0}


def is_spent(attempt: AnyAttempt, own_rules: ParticipantRules, step: str) -> bool:
    asked = question_of(attempt.version).model.asked.get(step)
    if not (asked and attempt.standing and own_rules.policy.tries):
        return False
    return _tries_of(attempt).tries_left(asked.step, own_rules) == 0


def _tries_of(attempt: AnyAttempt) -> AttemptScore:
    """Read only the tries of the stored score, since a save asks for them at each step."""
    return AttemptScore(tries=stored_marks.tries_from(stored_marks.latest_marks(attempt.standing)))


def _is_same(saved: SavedAnswer, submitted: Iterable[str] | None) -> bool:
    text, locale = submitted or ("", "")
    return saved.text == text and (saved.locale == locale or not text)


def _is_start_of(attempt: AnyAttempt, step: str, earlier: SavedAnswer, later: SavedAnswer) -> bool:
    """Prose is saved hundreds of times as it is written, and is edited in the middle too."""
    asked = question_of(attempt.version).model.asked.get(step)
    if asked and asked.step.rubric:
        return OpenAnswer.from_text(earlier.text).lives_on_in(OpenAnswer.from_text(later.text))
    is_soon = later.typed_at - earlier.typed_at < _STILL_TYPING
    return is_soon and later.text.startswith(earlier.text)


def _is_kept(session: Session, attempt: AnyAttempt, step: str, saved: SavedAnswer) -> bool:
    place = {"attempt_id": attempt.id, "step": step, "typed_at": time_of(saved.typed_at)}
    return any(each.text == saved.text for each in queries.every(session, EarlierText, **place))


def _keep_earlier(session: Session, attempt: AnyAttempt, step: str, saved: SavedAnswer) -> None:
    if not saved.text or _is_same(saved, stored_marks.submitted_texts(attempt.standing).get(step)):
        return  # a submission keeps it
    typed_at = time_of(saved.typed_at or saved.arrived_at or stamp_of(attempt.created_at))
    columns = {"step": step, "text": saved.text, "locale": saved.locale, "typed_at": typed_at}
    queries.insert_row(session, EarlierText, attempt_id=attempt.id, **columns)
