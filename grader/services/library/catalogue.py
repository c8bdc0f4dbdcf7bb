"""The questions on offer in a course, with all that a list shows and filters by."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from grader.questions.display.summary import QuestionSummary
from grader.services.access import SignedInUsers, teacher_of
from grader.services.library import question_versions, summaries
from grader.store.database import Database
from grader.store.models import QuestionVersion


class Provenance(StrEnum):
    """Whose a question is, to one teacher. Lists have them in this order."""

    OWN = "own"
    SHARED = "shared"
    BANK = "bank"


@dataclass(frozen=True)
class OfferedQuestion:
    id: int
    #: What it is called in addresses and forms.
    name: str
    summary: QuestionSummary
    provenance: Provenance
    tags: Sequence[str]
    is_shared: bool
    is_archived: bool


def browse(database: Database, signed_in: SignedInUsers, course_key: str) -> list[OfferedQuestion]:
    with database.reading() as session:
        teacher = teacher_of(session, signed_in, course_key)
        offered = question_versions.on_offer(session, teacher)
    return described(database, offered, teacher.user_id)


def described(
    database: Database, offered: Mapping[str, QuestionVersion], user_id: int
) -> list[OfferedQuestion]:
    """Describe some of a teacher's questions on offer. Call it with no session open."""
    found = summaries.of_versions(database, offered)
    by_author = {user_id: Provenance.OWN, None: Provenance.BANK}
    return [
        OfferedQuestion(
            row.id,
            name,
            found[name],
            by_author.get(row.author_id, Provenance.SHARED),
            row.tags,
            row.is_shared,
            row.archived_at is not None,
        )
        for name, version in offered.items()
        for row in [version.question]
    ]
