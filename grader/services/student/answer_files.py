"""Adding a file to an answer, removing one, and fetching one.

A change of files is saved like a typed text, with its own time of arrival. It keeps the time at
which the answer's text was typed, so that it outdoes no text that is still on its way.
"""

import hashlib
from collections.abc import Callable
from typing import IO, NamedTuple

from grader.files.cleaning import EXTENSIONS, JPEG, MEGABYTE, CleanFile, UnusableFile, clean_file
from grader.language import Message
from grader.lti.launch import Role
from grader.marking.open_answers import MOST_FILES, OpenAnswer
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.errors import Invalid, Refused
from grader.services.grading import renamed_steps, saved_answers
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.grading.saved_answers import SavedAnswer, is_in_time, stamp_of
from grader.services.grading.submissions import mark_unchecked
from grader.services.library.question_versions import question_of
from grader.services.student import attempts
from grader.services.student.answer_form import AnswerForm
from grader.services.student.attempts import Saving
from grader.store import queries
from grader.store.database import Database
from grader.store.light_rows import LightAttempt
from grader.store.models import AnswerFile, new_key
from grader.store.queries import answer_file_queries

#: What one student may store in one assignment, over all its attempts.
QUOTA = 200 * MEGABYTE

Keys = tuple[str, ...]


class StoredFile(NamedTuple):
    data: bytes
    media_type: str
    #: It tells nothing of the student, whose name a teacher may have hidden.
    name: str


def add_file(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, step_id: str, file: IO[bytes]
) -> None:
    """Add a file to a step's answer. The same file again changes nothing."""
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, form.key)
        own_rules = ParticipantRules.of(attempt.participant)
        attempts.require_opened(attempt.participant, own_rules)
        _open_step(attempt, own_rules, form, step_id)
    try:
        clean = clean_file(file)  # which is slow, and so holds no lock
    except UnusableFile as error:
        raise Invalid(error.message) from None
    digest = _digest(file)
    with attempts.working_on(database, signed_in, form) as saving:
        session, attempt, own_rules, _ = saving
        step_id = _open_step(attempt, own_rules, form, step_id)
        held = _held(attempt, own_rules, step_id, stamp_of(form.arrived_at))
        twins = queries.every(
            session, AnswerFile, attempt_id=attempt.id, step=step_id, digest=digest
        )
        if len(held) >= MOST_FILES and not (twins and twins[0].key in held):
            message = Message(
                "An answer can have at most {limit} files. Remove one first.", limit=MOST_FILES
            )
            raise Invalid(message)
        key = twins[0].key if twins else _store(saving, step_id, digest, clean)
        refusal = _change(saving, form, step_id, lambda keys: keys if key in keys else (*keys, key))
    if refusal:
        raise refusal


def remove_file(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, step_id: str, key: str
) -> None:
    """Take a file out of an answer, and delete it unless it was submitted or still counts."""
    with attempts.working_on(database, signed_in, form) as saving:
        session, attempt, own_rules, _ = saving
        step_id = _open_step(attempt, own_rules, form, step_id)
        refusal = _change(saving, form, step_id, lambda keys: tuple(k for k in keys if k != key))
        texts = [each[0] for each in (*attempt.draft.values(), *(attempt.late or {}).values())]
        if _may_be_key(key) and not any(key in text for text in texts):
            answer_file_queries.delete_unless_submitted(session, attempt.id, key)
    if refusal:
        raise refusal


def held_files(
    database: Database, signed_in: SignedInUsers, form: AnswerForm, step_id: str
) -> Keys:
    """Return the files of the answer that counts."""
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, form.key)
        step_id, _ = renamed_steps.as_of_now(attempt, form.version_id, step_id)
        saved = saved_answers.current(attempt, ParticipantRules.of(attempt.participant))
        return OpenAnswer.from_text(saved[step_id].text).files if step_id in saved else ()


def get_file(
    database: Database, signed_in: SignedInUsers, key: str, *, small: bool = False
) -> StoredFile:
    """Give a file to the student who sent it, or to a teacher of the course."""
    with database.reading() as session:
        file = queries.find(session, AnswerFile, key=key) if _may_be_key(key) else None
        if file is None:
            raise access.not_found()
        owner = file.attempt.participant.member
        reader = access.member_of(session, signed_in, owner.course.key)
        if reader.id != owner.id and reader.role != Role.TEACHER:
            raise access.not_found()
        thumbnail = file.thumbnail if small else None
        data, media_type = (thumbnail, JPEG) if thumbnail else (file.content, file.media_type)
        return StoredFile(data, media_type, f"answer-{key[:6]}.{EXTENSIONS[media_type]}")


def _may_be_key(key: str) -> bool:
    return key.replace("-", "").isalnum()


def _digest(file: IO[bytes]) -> str:
    digest = hashlib.sha256()
    file.seek(0)
    while part := file.read(MEGABYTE):
        digest.update(part)
    return digest.hexdigest()


def _open_step(
    attempt: LightAttempt, own_rules: ParticipantRules, form: AnswerForm, step_id: str
) -> str:
    """Return the present id of a step whose files can be changed."""
    step_id, _ = renamed_steps.as_of_now(attempt, form.version_id, step_id)
    asked = question_of(attempt.version).model.asked.get(step_id)
    if not (asked and asked.step.marker.takes_files):
        raise Refused(Message("This step does not take files. Reload the page."))
    if saved_answers.is_spent(attempt, own_rules, step_id):
        raise Refused(Message("This step has no tries left, so its files cannot be changed."))
    return step_id


def _held(attempt: LightAttempt, own_rules: ParticipantRules, step_id: str, at: int) -> Keys:
    saved = saved_answers.latest(attempt, own_rules, step_id, at)
    return OpenAnswer.from_text(saved.text).files if saved else ()


def _store(saving: Saving, step_id: str, digest: str, clean: CleanFile) -> str:
    session, attempt, *_ = saving
    size = len(clean.data) + len(clean.thumbnail or b"")
    if answer_file_queries.bytes_stored(session, attempt.participant.id) + size > QUOTA:
        message = Message(
            "Your files for this assignment would take more than {limit} MB. Remove files that "
            "you have not handed in, or send a smaller file.",
            limit=QUOTA // MEGABYTE,
        )
        raise Invalid(message)
    key = f"{new_key()}-{clean.extension}"
    place = {"key": key, "attempt_id": attempt.id, "step": step_id, "digest": digest}
    content = {"media_type": clean.media_type, "content": clean.data, "thumbnail": clean.thumbnail}
    queries.insert_row(session, AnswerFile, size=size, **place, **content)
    return key


def _change(
    saving: Saving, form: AnswerForm, step_id: str, change: Callable[[Keys], Keys]
) -> Refused | None:
    """Save the answer with other files. Return what to tell a student who is too late."""
    session, attempt, own_rules, _ = saving
    at = stamp_of(form.arrived_at)

    def save(saved: SavedAnswer, arrived_at: int | None) -> None:
        text, keys = OpenAnswer.from_text(saved.text)
        if change(keys) != keys:
            new = saved._replace(
                text=OpenAnswer(text, change(keys)).to_text(), arrived_at=arrived_at
            )
            saved_answers.save(session, attempt, own_rules, [(step_id, new)])

    late = saved_answers.too_late(attempt, own_rules).get(step_id)
    save(saved_answers.latest(attempt, own_rules, step_id, at) or SavedAnswer("", form.locale), at)
    if is_in_time(attempt, own_rules, at, step_id):
        if late:  # it came while this file was being cleaned
            save(late, late.arrived_at)
        if attempts.is_collected(attempt, own_rules):
            mark_unchecked(session, attempt, own_rules)
        return None
    return attempts.lateness(saving._replace(is_late=step_id in (attempt.late or {})))
