"""An author archives, tags, shares and deletes their questions, one or many at a time."""

import hashlib
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from urllib.parse import parse_qs

from sqlalchemy.orm import Session

from grader.language import Message
from grader.services.author.own_questions import AuthorContext
from grader.services.errors import Forbidden, Invalid
from grader.services.library import question_versions
from grader.store import queries
from grader.store.models import Member, QuestionVersion, StoredQuestion, now
from grader.store.queries import library_queries

MOST_TAGS = 20
LONGEST_TAG = 40

#: Changes one question, or raises `Invalid`.
Tidying = Callable[[StoredQuestion], None]

_IN_ASSIGNMENT = Message("An assignment uses it, or has used it.")
_PRINTED = Message("It has been printed, and the answer key needs it.")
_NAMED = Message("An activity in the LMS names it.")


@dataclass(frozen=True)
class Deletion:
    """What deleting some questions does. Both lists have their names."""

    unused: Sequence[str]
    #: Why each of the others stays.
    kept: dict[str, Message]
    #: Names the versions that go, so that a confirmation deletes no others.
    digest: str
    is_done: bool = False


def archive(question: StoredQuestion) -> None:
    question.archived_at = question.archived_at or now()


def unarchive(question: StoredQuestion) -> None:
    question.archived_at = None


def share(question: StoredQuestion) -> None:
    question.is_shared = True


def unshare(question: StoredQuestion) -> None:
    question.is_shared = False


def add_tags(typed: str) -> Tidying:
    added = _tags_in(typed)

    def change(question: StoredQuestion) -> None:
        tags = added | {each.casefold(): each for each in question.tags}
        if len(tags) > MOST_TAGS:
            message = Message(
                "A question can have {most} tags, and {name} would have more. Nothing was changed.",
                most=MOST_TAGS,
                name=question.slug,
            )
            raise Invalid(message)
        question.tags = [tags[each] for each in sorted(tags)]

    return change


def remove_tags(typed: str) -> Tidying:
    removed = _tags_in(typed)

    def change(question: StoredQuestion) -> None:
        question.tags = [each for each in question.tags if each.casefold() not in removed]

    return change


def apply(context: AuthorContext, names: Collection[str], change: Tidying) -> int:
    """Change all the questions or none. Return how many there are."""
    with context.database.writing() as session:
        chosen = _chosen(session, context.teacher(session), names)
        for version in chosen.values():
            change(version.question)
        return len(chosen)


def delete(context: AuthorContext, names: Collection[str], confirmed: str | None) -> Deletion:
    """Delete those that nothing uses, if `confirmed` is still the digest of doing so."""
    with context.database.writing() as session:
        teacher = context.teacher(session)
        chosen = _chosen(session, teacher, names)
        # From here on, whoever is adding one of them has finished, or will find that it has gone.
        library_queries.lock_for_deleting(session, [each.question_id for each in chosen.values()])
        kept = _reasons_to_keep(session, teacher, chosen)
        unused = {name: each for name, each in chosen.items() if name not in kept}
        going = sorted((each.id, each.digest) for each in unused.values())
        digest = hashlib.sha256(repr(going).encode()).hexdigest()[:24]
        if is_done := bool(unused) and confirmed == digest:
            library_queries.delete_questions(session, [each.question for each in unused.values()])
        return Deletion(list(unused), kept, digest, is_done)


def _chosen(
    session: Session, teacher: Member, names: Collection[str]
) -> dict[str, QuestionVersion]:
    """Find the author's questions by their names, and make their other changes wait."""
    if not names:
        raise Invalid(Message("Tick at least one question."))
    queries.lock(session, teacher.user)
    offered = question_versions.on_offer(session, teacher)
    if any(name not in offered for name in names):
        raise Invalid(question_versions.GONE)
    if any(offered[name].question.author_id != teacher.user_id for name in names):
        raise Forbidden(Message("Only its author can change this question. Edit a copy of it."))
    return {name: offered[name] for name in names}


def _reasons_to_keep(
    session: Session, teacher: Member, chosen: dict[str, QuestionVersion]
) -> dict[str, Message]:
    ids = [each.question_id for each in chosen.values()]
    assigned = library_queries.ever_assigned(session, ids)
    printed = library_queries.printed(session, ids)
    named = _named_by_activities(session, teacher.user_id)
    # Only in its author's courses can its plain id stand for a question.
    courses = {each.course_id for each in queries.every(session, Member, user_id=teacher.user_id)}
    reasons = {}
    for name, version in chosen.items():
        row = version.question
        if row.id in assigned:
            reasons[name] = _IN_ASSIGNMENT
        elif row.id in printed:
            reasons[name] = _PRINTED
        elif f"{row.slug}~{row.id}" in named or named.get(name, set()) & courses:
            reasons[name] = _NAMED
    return reasons


def _named_by_activities(session: Session, author_id: int) -> dict[str, set[int]]:
    """Give the courses in which a `questions` parameter has each name, applied or not."""
    named: dict[str, set[int]] = {}
    for course_id, origin, change in library_queries.activity_parameters(session, author_id):
        lists = [*parse_qs(origin).get("questions", ()), (change or {}).get("questions", "")]
        for name in " ".join(lists).replace(",", " ").split():
            named.setdefault(name, set()).add(course_id)
    return named


def _tags_in(typed: str) -> dict[str, str]:
    """Read tags with commas or semicolons between them, by their forms without case."""
    parts = typed.replace(";", ",").split(",")
    tags = [tag for each in parts if (tag := " ".join(each.split()))]
    if not tags or not all(tag.isprintable() and len(tag) <= LONGEST_TAG for tag in tags):
        message = Message(
            "Enter one or more tags of up to {most} characters, with commas between them.",
            most=LONGEST_TAG,
        )
        raise Invalid(message)
    return {tag.casefold(): tag for tag in tags}
