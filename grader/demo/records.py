"""What the demo's LMS remembers. Only the demo makes these tables, so they have no migration."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import JSON, Double, select, update
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from grader.demo.course import FIRST_ACTIVITIES, DemoActivity
from grader.lti.signing import ToolKey
from grader.store.database import Database
from grader.store.migrate import take_set_up_lock


class _Table(DeclarativeBase):
    pass


class _Site(_Table):
    __tablename__ = "demo_site"

    kid: Mapped[str] = mapped_column(primary_key=True)
    pem: Mapped[str]
    visits_simulated: Mapped[int] = mapped_column(default=0)


class _AddedActivity(_Table):
    __tablename__ = "demo_activities"

    position: Mapped[int] = mapped_column(primary_key=True)
    id: Mapped[str] = mapped_column(unique=True)
    title: Mapped[str]
    custom: Mapped[dict[str, Any]] = mapped_column(JSON)
    is_graded: Mapped[bool]


class _Cell(_Table):
    __tablename__ = "demo_gradebook"

    activity_id: Mapped[str] = mapped_column(primary_key=True)
    person_id: Mapped[str] = mapped_column(primary_key=True)
    grade: Mapped[float] = mapped_column(Double)
    timestamp: Mapped[float] = mapped_column(Double)


class Records:
    def __init__(self, database: Database) -> None:
        """Make the tables and the LMS's own signing key, unless an earlier run has."""
        self.database = database
        with database.writing() as session:
            take_set_up_lock(session)
            _Table.metadata.create_all(session.connection())
            if (site := session.scalar(select(_Site))) is None:
                key = ToolKey.generate()
                session.add(site := _Site(kid=key.kid, pem=key.pem))
        self.key = ToolKey(site.kid, site.pem)

    def visits_simulated(self) -> int:
        with self.database.reading() as session:
            return session.scalars(select(_Site.visits_simulated)).one()

    def note_simulated(self, count: int) -> None:
        with self.database.writing() as session:
            session.execute(update(_Site).values(visits_simulated=count))

    def activities(self) -> dict[str, DemoActivity]:
        with self.database.reading() as session:
            rows = session.scalars(select(_AddedActivity).order_by(_AddedActivity.position))
            added = [DemoActivity(row.id, row.title, row.custom, row.is_graded) for row in rows]
        return {each.id: each for each in (*FIRST_ACTIVITIES, *added)}

    def add_activities(self, activities: Iterable[DemoActivity]) -> None:
        """Raises `Conflict` if one of them is there already."""
        with self.database.writing() as session:
            session.add_all(_AddedActivity(**vars(each)) for each in activities)

    def grades(self) -> dict[tuple[str, str], float]:
        """Return each grade as a share of full marks, by the ids of its activity and student."""
        with self.database.reading() as session:
            cells = session.scalars(select(_Cell))
            return {(cell.activity_id, cell.person_id): cell.grade for cell in cells}

    def set_grade(
        self, activity_id: str, person_id: str, grade: float | None, timestamp: float
    ) -> bool:
        """None clears the cell. Return False, and change nothing, if it holds a later grade."""
        ids = {"activity_id": activity_id, "person_id": person_id}
        with self.database.writing() as session:
            if (cell := session.get(_Cell, ids)) and cell.timestamp >= timestamp:
                return False
            if grade is not None:
                session.merge(_Cell(**ids, grade=grade, timestamp=timestamp))
            elif cell:
                session.delete(cell)
        return True
