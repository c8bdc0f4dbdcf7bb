"""The documents beside a student's work. They are open to whoever may see the question."""

from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.grading.participant_rules import ParticipantRules
from grader.services.library import assignment_documents, stored_documents
from grader.services.library.question_versions import question_of
from grader.services.library.stored_documents import ListedDocument
from grader.services.student import attempts
from grader.store.database import Database


def get_document(
    database: Database, signed_in: SignedInUsers, key: str, document_id: str, locale: str
) -> ListedDocument:
    with database.reading() as session:
        attempt = access.own_attempt(session, signed_in, key)
        attempts.require_opened(attempt.participant, ParticipantRules.of(attempt.participant))
        documents = [
            *stored_documents.of_question(question_of(attempt.version), locale),
            *assignment_documents.from_stored(attempt.participant.assignment.documents),
        ]
    return stored_documents.named(documents, document_id)
