"""The tool, served in this process, and a class of one school that uses it."""

from contextlib import closing, contextmanager
from pathlib import Path
from threading import Thread
from urllib.parse import urlencode

from click.testing import CliRunner
from sqlalchemy import select

from grader.cli import main
from grader.lti.platforms import Registration
from grader.lti.vendors.registry import vendor_at
from grader.questions.loading.load import load_question
from grader.services.admin.setup import set_up
from grader.services.library import question_versions
from grader.services.lms import platforms
from grader.services.worker import Worker
from grader.store.database import Database
from grader.store.models import Assignment, Course, Grade, Member, Participant, Platform, User
from grader.web.app import create_app
from tests.lms.serving import Server, eventually
from tests.lms.visitor import Visitor
from tests.support import brake_by_hand

#: A question of four steps, each worth a quarter.
SPACERS = Path(__file__).with_name("spacers.yaml")


def answers(thickness, percent):
    counts = range(2, 2 + percent // 25)
    return {f"h{count}": f"{count * brake_by_hand.number(thickness):g} mm" for count in counts}


def earn(page, percent):
    """Answer as many steps of the spacers as earn this score."""
    assert page.status == 200, page.text()
    page = page.answer(answers(page.text(".givens dd"), percent))
    assert page.status == 200, page.text()
    return page


class Site:
    def __init__(self, database_url):
        self.database_url = database_url
        self.database = Database(database_url)
        set_up(self.database)
        question_versions.import_questions(self.database, [load_question(str(SPACERS))])
        self.server = Server()
        self.url = self.server.url
        self.server.app = create_app(self.database, public_url=self.url)

    def close(self):
        self.server.close()
        self.database.close()

    @contextmanager
    def worker(self):
        with closing(Database(self.database_url)) as database:
            worker = Worker(database)
            thread = Thread(target=worker.run)
            thread.start()
            try:
                yield
            finally:
                worker.stopping.set()
                thread.join()

    def command(self, *arguments, status=0):
        """Run the `grader` command, and return what it printed."""
        settings = {"GRADER_DATABASE_URL": self.database_url, "GRADER_PUBLIC_URL": self.url}
        result = CliRunner().invoke(main, arguments, env=settings, catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result.output

    def connect(self, lms, client_id=None, deployment="1"):
        tool = lms.install(self.url, client_id, deployment)
        platforms.add_platform(self.database, Registration(*lms.settings(tool)[1::2]))
        return Classroom(lms, tool)

    def register(self, lms):
        """Paste a new registration link into an LMS, and return the page that it leads to."""
        link = self.command("platform", "invite").splitlines()[0]
        return Visitor().open(f"{link}&{urlencode(lms.registration_query())}")

    def forget_platforms(self):
        for each in platforms.list_platforms(self.database):
            platforms.remove_platform(self.database, each.id)

    def queued(self, room, person):
        """The record of a student's grade for the class's activity."""
        query = (
            select(Grade)
            .join(Participant)
            .join(Member)
            .join(User)
            .join(Platform, Platform.id == Grade.platform_id)
            .where(User.lms_id == person.id, Platform.client_id == room.tool.client_id)
        )
        with self.database.reading() as session:
            return session.scalar(query)

    def cause(self, room, person):
        """Wait until the reason why a grade has not arrived is on record."""
        return eventually(lambda: self.queued(room, person).cause)

    @contextmanager
    def editing(self, room, activity):
        """The stored assignment of an activity that has been launched."""
        query = select(Assignment).join(Course).join(Platform)
        query = query.where(Assignment.link_id == activity.id)
        with self.database.writing() as session:
            yield session.scalars(query.where(Platform.client_id == room.tool.client_id)).one()


class Classroom:
    """A course with a teacher, a student, and the spacers as an activity."""

    def __init__(self, lms, tool):
        self.lms, self.tool = lms, tool
        self.course = lms.add_course(tool)
        self.teacher = self.enrol("Tess Teacher", "Instructor")
        self.student = self.enrol("Zoé Müller-O'Dent")
        self.activity = lms.add_activity(self.course, maximum=20, questions="spacers")

    def with_variables(self):
        """Give the tool the custom parameters that registration would."""
        self.tool.custom = dict(vendor_at(self.lms.address("authorize")).custom_parameters)
        return self

    def enrol(self, *details, **more):
        return self.lms.enrol(self.course, *details, **more)

    def link(self, person=None, place=None, **options):
        return self.lms.link(person or self.student, place or self.activity, **options)

    def launch(self, person=None, place=None, browser=None, **options):
        return (browser or Visitor()).open(self.link(person, place, **options))

    def class_list(self, teacher=None, place=None, **options):
        return self.launch(teacher or self.teacher, place, **options).follow("Students")

    def teachers_page(self, tab):
        return self.launch(self.teacher).follow(tab)

    def await_roster(self):
        """If it arrives between a preview and its confirmation, the teacher is asked again."""
        eventually(lambda: self.student.name in self.teachers_page("Grades").text())

    def pick(self, *questions, **fields):
        """Pick questions as the teacher, and return the activities that the LMS made of them."""
        before = len(self.lms.activities)
        picker = self.launch(self.teacher, self.course)
        back = picker.send(question=list(questions), **fields).send()
        assert back.text().startswith("Added"), back.source
        return self.lms.activities[before:]

    def await_grade(self, percent, person=None, activity=None):
        eventually(lambda: (activity or self.activity).grade(person or self.student) == percent)
