"""Questions that come in at once, and print runs across an upgrade, on each kind of database."""

import gzip
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

from grader.services.admin import backups
from grader.services.author import drafts, version_history
from grader.services.author.own_questions import AuthorContext
from grader.services.printing import print_runs
from grader.services.printing.print_runs import PrintRequest
from grader.store import queries
from grader.store.database import Database
from grader.store.models import Assignment, Member
from tests.support.api_client import course_key
from tests.support.classroom import Classroom
from tests.support.editor_pages import ROD

RELEASED = Path(__file__).parents[2] / "data/releases/0.1-0002/backup.gz"


def twice_at_once(action):
    with ThreadPoolExecutor() as pool:
        return list(pool.map(lambda _: action(), range(2)))


def test_two_saves_at_once_make_one_version(database):
    room = Classroom(database)
    context = AuthorContext(database, room.teacher.signed_in, course_key(room))

    def saved_twice(text, answer=None):
        key = drafts.start_blank(context)
        drafts.keep(context, key, drafts.EditorTab(1), text)
        return twice_at_once(lambda: drafts.save(context, key, answer))

    assert saved_twice(ROD) == ["rod", "rod"]
    assert saved_twice(ROD.replace("Tie rod", "Strut"), "both") == ["rod-2", "rod-2"]
    assert [len(version_history.versions(context, name)) for name in ("rod", "rod-2")] == [1, 1]


def test_two_teachers_who_print_at_once_share_one_run(database):
    room = Classroom(database)
    paper = print_runs.assignment_paper(database, room.teacher.signed_in, room.key)
    order = PrintRequest(None, is_key=False, first=1, copies=1)
    assert twice_at_once(lambda: print_runs.print_out(database, paper, order).run.number) == [1, 1]


def test_an_upgrade_keeps_each_assignment_as_its_first_run(database_url, tmp_path):
    (backup := tmp_path / "backup").write_bytes(gzip.decompress(RELEASED.read_bytes()))
    with closing(Database(database_url)) as database:
        backups.restore(database, backup, replaces=False)
        with database.reading() as session:
            taught = [
                ([teacher.user_id], assignment.key)
                for teacher in queries.every(session, Member, role="teacher")
                for assignment in queries.every(session, Assignment, course_id=teacher.course_id)
            ]
        papers = [print_runs.assignment_paper(database, *each) for each in taught]
    assert any(paper.students for paper in papers)
    for paper in papers:
        assert [(run.plan, run.students) for run in paper.runs] == [(paper.plan, paper.students)]
