"""The queue on both databases: its transaction, two workers, restarts, and what gets logged."""

import re
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from datetime import timedelta
from os import environ
from urllib.parse import urlencode

from sqlalchemy import event, func, select, update

from grader.services.lms import grade_delivery
from grader.store.models import Grade, Secret, SigningKey, Submission, now
from tests.lms.moodle import Moodle
from tests.lms.old_moodle import OldMoodle
from tests.lms.serving import eventually
from tests.lms.site import SPACERS, Classroom, Site, answers, earn
from tests.lms.visitor import Visitor
from tests.support import processes


@contextmanager
def worker_process(database_url, stop=signal.SIGTERM):
    settings = environ | {"GRADER_DATABASE_URL": database_url}
    command = [*processes.GRADER, "worker"]
    with subprocess.Popen(command, env=settings, stdout=subprocess.PIPE) as process:
        try:
            assert process.stdout.readline().startswith(b"Working on")
            yield process
        finally:
            process.send_signal(stop)


def test_a_submission_and_its_grade_are_stored_together_or_not_at_all(own_site, start_lms):
    page = own_site.connect(start_lms(Moodle)).launch()

    @event.listens_for(own_site.database.engine, "before_cursor_execute")
    def fail(connection, cursor, statement, *rest):
        if statement.startswith("INSERT INTO grades"):
            raise OSError("the disk is full")

    assert page.answer(answers(page.text(".givens dd"), 50)).status == 500
    with own_site.database.reading() as session:
        assert session.scalar(select(func.count(Submission.id))) == 0


def test_two_workers_send_each_grade_once_while_a_class_works(own_site, start_lms):
    rooms = [own_site.connect(start_lms(Moodle)) for _ in range(2)]
    seats = [(room, room.enrol()) for room in rooms for _ in range(4)]

    def work(seat):
        room, student = seat
        page = room.launch(student)
        for percent in 25, 50, 100:
            earn(page, percent)

    with own_site.worker(), own_site.worker(), ThreadPoolExecutor(6) as pool:
        list(pool.map(work, seats))
        for room, student in seats:
            room.await_grade(100, student)
            eventually(lambda r=room, s=student: own_site.queued(r, s).state == "delivered")
    for room in rooms:
        accepted = room.activity.column.accepted
        assert len(accepted) == len(set(accepted))
        assert set(room.lms.troubles.statuses()) == {200}


def test_a_score_that_changes_while_it_is_being_sent(own_site, start_lms):
    room = own_site.connect(start_lms(Moodle))
    page = room.launch()
    with own_site.worker(), own_site.worker():
        with room.lms.troubles.hanging("scores"):
            earn(page, 25)
            eventually(lambda: room.lms.troubles.received("scores"))
            earn(page, 75)
        room.await_grade(75)
    assert [fraction for _, fraction in room.activity.column.accepted] == [0.25, 0.75]


def test_a_worker_is_killed_in_the_middle_of_a_call(own_site, start_lms):
    room = own_site.connect(start_lms(Moodle))
    earn(room.launch(), 50)
    troubles = room.lms.troubles
    with troubles.hanging("token"), worker_process(own_site.database_url, signal.SIGKILL):
        eventually(lambda: troubles.received("token"))
    assert own_site.queued(room, room.student).leased_until < now() + timedelta(minutes=1)
    with own_site.database.writing() as session:
        session.execute(update(Grade).values(leased_until=now()))  # spares waiting for it
    with own_site.worker():
        room.await_grade(50)


def test_a_slow_send_keeps_its_lease(own_site, start_lms):
    room = own_site.connect(start_lms(Moodle))
    earn(room.launch(), 50)
    with own_site.worker(), room.lms.troubles.hanging("scores"):
        eventually(lambda: room.lms.troubles.received("scores"))
        sent_at = own_site.queued(room, room.student).sent_at
        first_end = sent_at + grade_delivery.LEASE
        eventually(lambda: own_site.queued(room, room.student).leased_until > first_end)
    grade = own_site.queued(room, room.student)
    assert (grade.state, grade.sent_at, grade.leased_until) == ("delivered", sent_at, None)


def test_grades_that_always_fail_wait_behind_one_that_failed_once(own_site, start_lms):
    room = own_site.connect(start_lms(Moodle))
    for student in room.enrol(), room.enrol(), room.student:
        earn(room.launch(student), 50)
    recoverable = own_site.queued(room, room.student)
    with own_site.database.writing() as session:
        session.execute(update(Grade).values(failures=30, due_at=now() - timedelta(hours=1)))
        session.execute(update(Grade).filter_by(id=recoverable.id).values(failures=1, due_at=now()))
    assert grade_delivery.deliver_next(own_site.database, recoverable.platform_id)
    assert room.activity.column.accepted == [(room.student.id, 0.5)]


def test_a_restart_with_grades_pending_and_nothing_secret_in_the_logs(tmp_path, start_lms, capfd):
    site, moodle, old = Site(f"sqlite:///{tmp_path}/db"), start_lms(Moodle), start_lms(OldMoodle)
    site.close()
    site.command("import", str(SPACERS))
    site.command("platform", "add-lti11", "--key", old.key, "--secret", old.shared_secret)
    link = site.command("platform", "invite").splitlines()[0]
    serve = [*processes.GRADER, "serve", "--processes", "1", "--port", site.url.rpartition(":")[2]]
    settings = {"GRADER_DATABASE_URL": site.database_url}

    failing = moodle.troubles.answering(("", 502), "scores")
    with failing, old.troubles.outage(), processes.running(serve, **settings):
        Visitor().open(f"{link}&{urlencode(moodle.registration_query())}")
        room = Classroom(moodle, *moodle.tools.values())
        old_room = Classroom(old, old.install(site.url, old.key))
        room.pick("spacers")
        assert room.launch(claims={"aud": "other"}).status == 400
        assert old_room.launch(claims={"oauth_timestamp": "1"}).status == 400
        pages = [earn(each.launch(), 50) for each in (room, old_room)]
        for each in room, old_room:
            site.cause(each, each.student)
    assert room.activity.column.accepted == old_room.activity.column.accepted == []

    with processes.running([*serve, "--no-worker"], **settings):
        earn(pages[0], 75)  # the session and the open page have survived
        with worker_process(site.database_url) as worker:
            room.await_grade(75)
            old_room.await_grade(50)
        assert worker.returncode == 0

    logs = "".join(capfd.readouterr())
    assert "was refused" in logs
    assert "was not delivered" in logs
    with site.database.reading() as session:
        own = [
            *session.scalars(select(Secret.value)),
            session.scalar(select(SigningKey.pem))[40:80],
        ]
    site.database.close()
    cookies = [cookie.value for cookie in pages[0].client.cookies]
    hidden = [*moodle.secrets, *old.secrets, old.shared_secret, link[-20:], *own, *cookies]
    assert [secret for secret in hidden if secret in logs] == []
    assert not re.search(r"sesskey|eyJ|Traceback", logs)
