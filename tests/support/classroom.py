"""A course with a teacher and students, who arrive as a verified launch would bring them."""

from dataclasses import replace

from sqlalchemy import select

from grader.lti.launch import Launch, Purpose, Role
from grader.lti.platforms import Registration
from grader.questions.display.solution import shown_reference
from grader.services import assignments
from grader.services.grading.policy import Policy
from grader.services.lms.platforms import add_platform
from grader.services.lms.record_launch import record_launch
from grader.services.lms.verify_launch import VerifiedLaunch
from grader.services.student import attempts, page_data
from grader.services.student.answer_form import AnswerForm
from grader.store import queries
from grader.store.models import Assignment, Grade, Member, Participant
from grader.web.common import sessions

BRAKE = "hoist-disc-brake"


class Classroom:
    """One activity. Its platform is never called."""

    def __init__(
        self, database, questions=BRAKE, mode="homework", *, school="a", course="1", link="1"
    ):
        self.database = database
        base = f"http://127.0.0.1:9/{school}"
        self.platform_id = add_platform(
            database, Registration(base, "client", "1", base, base, base)
        )
        self.launch = Launch(
            Purpose.WORK, "", None, None, Role.STUDENT, course, "Machine design", link, "Week 1",
            "en", {"questions": questions, "mode": mode},
            {"lineitem": f"{base}/{link}", "scope": []},
        )  # fmt: skip
        self.teacher = self.enter("teacher", role=Role.TEACHER)
        self.key = self.teacher.key

    def enter(self, lms_id, **claims):
        launch = replace(self.launch, user_id=lms_id, **{"name": f"Simulated {lms_id}", **claims})
        return Person(self, record_launch(self.database, VerifiedLaunch(self.platform_id, launch)))

    def set(self, **settings):
        """Change fields of the policy, or dates, and regrade."""
        with self.database.writing() as session:
            assignment = queries.one(session, Assignment, key=self.key)
            for name in [name for name in settings if name.endswith("_at")]:
                setattr(assignment, name, settings.pop(name))
            assignment.policy = replace(
                Policy.from_stored(assignment.policy), **settings
            ).to_stored()
            assignments.regrade_assignment(session, assignment)
        return self


class Person:
    def __init__(self, classroom, arrival):
        self.classroom, self.database = classroom, classroom.database
        self.signed_in, self.key = [arrival.user_id], arrival.key

    @property
    def overview(self):
        return page_data.get_overview(self.database, self.signed_in, self.key)

    def attempt(self, question=0):
        item_id = self.overview.entries[question].item_id
        return page_data.open_item(self.database, self.signed_in, self.key, item_id)

    def work(self, question=0):
        return page_data.get_work(self.database, self.signed_in, self.attempt(question))

    def right_answers(self, question=0):
        variant, _ = page_data.get_variant(self.database, self.signed_in, self.attempt(question))
        return {
            name: shown_reference(variant, asked, "en")
            for name, asked in variant.model.asked.items()
        }

    def submit(self, answers, question=0, locale="en"):
        attempts.submit(
            self.database, self.signed_in, AnswerForm(self.attempt(question), answers, locale)
        )

    def participant(self, session):
        query = select(Participant).join(Member).join(Assignment, Participant.assignment)
        return session.scalar(
            query.where(Member.user_id.in_(self.signed_in), Assignment.key == self.key)
        )

    @property
    def member_id(self):
        with self.database.reading() as session:
            return self.participant(session).member_id

    @property
    def queued_grade(self):
        """The score that waits for the LMS, if any."""
        with self.database.reading() as session:
            grade = queries.find(session, Grade, participant_id=self.participant(session).id)
            return grade and grade.score

    def client(self, app):
        """A Flask test client at which this person is signed in."""
        client = app.test_client()
        with app.test_request_context():
            app.preprocess_request()
            sessions.sign_in(self.classroom.platform_id, self.signed_in[0])
            for cookie in app.process_response(app.response_class()).headers.getlist("Set-Cookie"):
                client.set_cookie(*cookie.partition(";")[0].split("=", 1))
        return client
