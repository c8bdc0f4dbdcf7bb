"""A student starts an exam, and hands it in. The clock is the server's."""

from grader.language import Message
from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.errors import Refused
from grader.services.grading.collect_work import collect
from grader.services.grading.participant_rules import ParticipantRules
from grader.store.database import Database
from grader.store.models import now


def start_exam(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with database.writing() as session:
        participant = access.participant_in(session, signed_in, key)
        own_rules = ParticipantRules.of(participant)
        if participant.started_at or not own_rules.policy.is_exam:
            return
        if own_rules.is_observer:
            raise Refused(Message("Only the students of the course can take this exam."))
        if not own_rules.has_opened(now()) or own_rules.has_closed(now()):
            raise Refused(Message("This exam cannot be started now."))
        participant.started_at = now()
        participant.collect_at = ParticipantRules.of(participant).closes_at


def hand_in(database: Database, signed_in: SignedInUsers, key: str) -> None:
    with database.writing() as session:
        participant = access.participant_in(session, signed_in, key)
        if ParticipantRules.of(participant).policy.is_exam:
            collect(session, participant)
