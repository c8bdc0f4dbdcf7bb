"""The copies of a question that can take its place in an assignment."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.services import access
from grader.services.access import SignedInUsers
from grader.services.library import question_use, question_versions
from grader.store.database import Database
from grader.store.models import Item, QuestionVersion, StoredQuestion
from grader.store.queries import library_queries

#: The id that the editor gives a copy. Copies from earlier releases have no other sign.
_COPY = re.compile(r"(-copy-\d+)+$")


@dataclass(frozen=True)
class ReplaceableItem:
    """A question in an assignment, which a teacher's copy can replace."""

    key: str
    item_id: int
    title: str
    course_title: str
    copy_id: int


class Lineage:
    """Tells which questions come from the same original."""

    def __init__(self, session: Session, offered: Mapping[str, QuestionVersion]) -> None:
        self._originals = library_queries.originals(session)
        self._offered = offered
        for row in (each.question for each in offered.values()):
            original = offered.get(_COPY.sub("", row.slug)) if _COPY.search(row.slug) else None
            if original and original.question_id < row.id:
                self._originals.setdefault(row.id, original.question_id)

    def root(self, question: StoredQuestion) -> int:
        found = question.id
        while found in self._originals:  # an original is older than its copy, so this ends
            found = self._originals[found]
        return found

    def copies_for(self, item: Item) -> list[QuestionVersion]:
        """List the latest version of each copy that the item's assignment does not have."""
        root = self.root(item.version.question)
        used = {each.version.question_id for each in item.assignment.items if not each.is_removed}
        return [
            each
            for each in self._offered.values()
            if each.question_id not in (*used, root)
            and not each.question.archived_at
            and self.root(each.question) == root
        ]


def places_for(
    database: Database, signed_in: SignedInUsers, course_key: str, name: str
) -> list[ReplaceableItem]:
    """List where a teacher can put their copy in the place of its original."""
    with database.reading() as session:
        teacher = access.teacher_of(session, signed_in, course_key)
        offered = question_versions.on_offer(session, teacher)
        if (copy := offered.get(name)) is None or copy.question.author_id != teacher.user_id:
            return []
        lineage = Lineage(session, offered)
        if (root := lineage.root(copy.question)) == copy.question_id:
            return []
        kin = [each.question_id for each in offered.values() if lineage.root(each.question) == root]
        members = question_use.teaching(session, teacher.user_id)
        courses = [each.course_id for each in members if access.may_edit(each)]
        return [
            ReplaceableItem(
                assignment.key,
                item.id,
                assignment.title,
                assignment.course.title or assignment.course.lms_id,
                copy.question_id,
            )
            for item in library_queries.items_with(session, {root, *kin}, courses)
            if not (item.is_removed or (assignment := item.assignment).archived_at)
            and copy.id > item.version_id
            and copy in lineage.copies_for(item)
        ]
