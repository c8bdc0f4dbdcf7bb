"""One person's data: finding it, handing it over, erasing it, and not keeping it too long."""

from datetime import timedelta
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.errors import GraderError
from grader.store import queries
from grader.store.database import Database
from grader.store.models import User, now
from grader.store.queries import person_queries


class NoSuchPerson(GraderError):
    def __init__(self, number: int) -> None:
        super().__init__(f"No person has the number {number}. See: grader person find")


class FoundPerson(NamedTuple):
    number: int
    platform: int
    lms_id: str
    name: str | None
    email: str | None


def find_people(database: Database, text: str) -> list[FoundPerson]:
    with database.reading() as session:
        return [_person(user) for user in person_queries.search(session, text)]


def look_up(database: Database, number: int) -> FoundPerson:
    with database.reading() as session:
        return _person(_user(session, number))


def export_person(database: Database, number: int) -> dict[str, list[dict[str, Any]]]:
    with database.snapshot() as session:
        return person_queries.rows_about(session, _user(session, number).id)


def erase_person(database: Database, number: int) -> None:
    with database.writing() as session:
        person_queries.erase(session, _user(session, number).id)


def erase_absent(database: Database, retention: timedelta) -> int:
    """Erase the people who have not come for so long, and count them."""
    with database.reading() as session:
        absent = person_queries.absent_since(session, now() - retention)
    for user_id in absent:
        with database.writing() as session:
            person_queries.erase(session, user_id)
    return len(absent)


def _user(session: Session, number: int) -> User:
    user = queries.find(session, User, id=number)
    if user is None or user.lms_id.startswith(person_queries.ERASED):
        raise NoSuchPerson(number)
    return user


def _person(user: User) -> FoundPerson:
    return FoundPerson(user.id, user.platform_id, user.lms_id, user.name, user.email)
