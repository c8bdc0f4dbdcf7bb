"""Things break while a class works. No acknowledged sheet is lost, and every grade arrives."""

import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager

import pytest
import requests
from sqlalchemy import select, text

from grader.services.admin import backups
from grader.store.database import Database
from grader.store.models import Attempt, Base, Grade, Submission
from tests.faults.crowd import Crowd, stored_sheets
from tests.faults.fleet import Fleet, Proxy
from tests.lms.moodle import Moodle
from tests.lms.serving import eventually
from tests.lms.site import Site, answers, earn
from tests.support.postgresql import throwaway_cluster

RECOVERY_SECONDS = 90


@pytest.fixture(scope="module")
def postgresql():
    """A cluster apart from the other tests', since these stop it."""
    with throwaway_cluster() as cluster:
        yield cluster


@pytest.fixture(scope="module")
def site(postgresql):
    with closing(Site(postgresql.new_database())) as site:
        yield site


@pytest.fixture(scope="module")
def fleet(site, tmp_path_factory):
    fleet = Fleet(site.database_url, tmp_path_factory.mktemp("fleet"), GRADER_PUBLIC_URL=site.url)
    site.server.app = Proxy(fleet.web)
    yield fleet
    fleet.kill()


@pytest.fixture
def room(site, fleet):
    fleet.start()
    moodle = Moodle()
    moodle.key_set()  # makes its key, of which students who launch together would each make one
    with closing(moodle.server):
        yield site.connect(moodle)
    site.forget_platforms()


@contextmanager
def under_load(site, room):
    """Let a class work before, during and after the block, which ends with the recovery."""
    crowd = Crowd(room)
    with crowd.working():
        yield crowd
        deadline = time.monotonic() + RECOVERY_SECONDS
    stored = Counter(stored_sheets(site.database))
    assert {stored[sheet] for sheet in crowd.acknowledged} == {1}
    eventually(crowd.has_every_grade, deadline - time.monotonic())


@contextmanager
def submissions_held(site):
    """Hold submissions halfway through their transactions, and yield a way to count them."""
    held = "SELECT count(*) FROM pg_locks WHERE relation = 'submissions'::regclass AND NOT granted"
    with site.database.writing() as session:
        session.execute(text("LOCK TABLE submissions IN SHARE MODE"))
        yield lambda: session.scalar(text(held))


@contextmanager
def a_grade_under_way(room):
    """Hold the calls that bring grades, and in the end drop them."""
    troubles = room.lms.troubles
    with troubles.hanging("scores"), troubles.answering(("", 503), "scores"):
        before = len(troubles.received("scores"))
        eventually(lambda: len(troubles.received("scores")) > before)
        yield


def is_ready(port):
    try:
        return requests.get(f"http://127.0.0.1:{port}/readyz", timeout=1).ok
    except requests.RequestException:
        return False


def test_a_web_node_is_killed_in_the_middle_of_submissions(site, fleet, room):
    with under_load(site, room) as crowd, submissions_held(site) as count:
        crowd.until(lambda: count() == len(crowd.students))
        max(fleet.web, key=site.server.app.busy.count).kill()
    assert crowd.failures == {502}


def test_a_worker_is_killed_in_the_middle_of_a_call(site, fleet, room):
    victim, other = fleet.workers
    other.kill()  # so that the call is the victim's
    with under_load(site, room) as crowd:
        with a_grade_under_way(room):
            victim.kill()
        fleet.start()
    assert not crowd.failures


def test_everything_is_killed(site, fleet, room, postgresql):
    with under_load(site, room) as crowd:
        with a_grade_under_way(room):
            fleet.kill()
        with postgresql.stopped("immediate"):
            assert requests.get(site.url, timeout=60).status_code == 502
        fleet.start()
    assert crowd.failures <= {502}


@pytest.mark.parametrize("fault", ["stops", "crashes", "refuses writes"])
def test_the_database_fails(site, fleet, room, postgresql, fault):
    faults = {
        "stops": postgresql.stopped("fast"),
        "crashes": postgresql.stopped("immediate"),
        "refuses writes": postgresql.refusing_writes(),
    }
    page = room.launch()
    typed = answers(page.text(".givens dd"), 50)
    with under_load(site, room), faults[fault]:
        failure = eventually(lambda: (reply := page.answer(typed)).status != 200 and reply)
        assert (failure.status, failure.text("h1")) == (503, "Your answers were not marked")
        assert failure.fields()["answer.h3"] == typed["h3"]
        assert fault == "refuses writes" or not any(is_ready(node.port) for node in fleet.web)
    assert failure.send().status == 200
    room.await_grade(50)
    assert all(node.is_running for node in fleet.nodes)


def test_the_lms_goes_away(site, room):
    page = room.launch()
    with under_load(site, room) as crowd:
        with room.lms.troubles.outage():
            crowd.carry_on()
        with room.lms.server.switched_off():
            for percent in 25, 75:
                earn(page, percent)
                eventually(lambda: site.queued(room, room.student).failures)
    room.await_grade(75)
    assert not crowd.failures


def rows_of(database):
    with database.reading() as session:
        tables = Base.metadata.sorted_tables
        return {each.name: session.execute(each.select().order_by("id")).all() for each in tables}


def test_a_backup_made_under_load_is_restored_whole(site, room, postgresql, tmp_path):
    file = tmp_path / "backup.sqlite3"
    with under_load(site, room) as crowd:
        before = crowd.acknowledged
        backups.back_up(site.database, file)
    assert not crowd.failures
    with closing(Database(postgresql.new_database())) as restored:
        backups.restore(restored, file, replaces=False)
        assert before <= set(stored_sheets(restored))
        copied, live = rows_of(restored), rows_of(site.database)
        with closing(Database(f"sqlite:///{file}")) as backup:
            assert copied == rows_of(backup)
        for table in "submissions", "secrets", "signing_keys", "question_versions":
            assert [row for row in copied[table] if row not in live[table]] == []
        assert_of_one_instant(restored)


def assert_of_one_instant(database):
    with database.reading() as session:
        counts = Counter(session.scalars(select(Submission.attempt_id)))
        for attempt in session.scalars(select(Attempt)):
            assert attempt.standing.get("number", 0) == counts[attempt.id]
        for grade in session.scalars(select(Grade)):
            assert grade.score == grade.participant.score


def test_sigterm_lets_a_request_and_a_call_under_way_finish(site, fleet, room):
    page = room.launch()
    typed = {f"answer.{k}": v for k, v in answers(page.text(".givens dd"), 75).items()}
    with room.lms.troubles.hanging("scores"):
        earn(page, 25)
        eventually(lambda: room.lms.troubles.received("scores"))
        for node in fleet.workers:
            node.process.terminate()
        eventually(lambda: not all(node.is_running for node in fleet.workers))  # the idle one
    assert [node.process.wait(60) for node in fleet.workers] == [0, 0]
    assert site.queued(room, room.student).state == "delivered"

    with ThreadPoolExecutor(1) as pool, submissions_held(site) as count:
        reply = pool.submit(
            page.client.post, page.url, page.fields() | typed, allow_redirects=False
        )
        eventually(count)
        for node in fleet.web:
            node.process.terminate()
        eventually(lambda: not any(is_ready(node.port) for node in fleet.web))
    assert reply.result().ok
    assert [node.process.wait(60) for node in fleet.web] == [0, 0]
    assert site.queued(room, room.student).score == 0.75
