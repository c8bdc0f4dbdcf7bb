"""The pages of the demo's course. `?as=` names the person whose place the visitor takes."""

from flask import Blueprint, abort, render_template, request, url_for

from grader.demo.course import COURSE_TITLE, NEWCOMERS, PEOPLE, STUDENTS, TEACHER, DemoPerson
from grader.demo.endpoints import PICK
from grader.demo.lms import CLIENT_ID, DEPLOYMENT_ID, ISSUER, lms
from grader.demo.simulation import VISITS
from grader.language import Message
from grader.services.errors import Forbidden
from grader.web.common.current import tool

pages = Blueprint("demo_course", __name__, url_prefix="/demo")


@pages.get("")
def home() -> str:
    return _page("demo/course.html", _person())


@pages.get("/activities/<activity_id>")
def activity(activity_id: str) -> str:
    person = _person()
    shown = lms().records.activities().get(activity_id) or abort(404)
    reviewed = PEOPLE.get(request.args.get("student", "")) if person.is_teacher else None
    hint = f"{shown.id}/{reviewed.id}" if reviewed else shown.id
    return _page("demo/activity.html", person, activity=shown, login=_login_url(person, hint))


@pages.get("/new")
def add() -> str:
    person = _person()
    if not person.is_teacher:
        raise Forbidden(Message("This page is for the teachers of the course."))
    return _page("demo/activity.html", person, activity=None, login=_login_url(person, PICK))


@pages.get("/gradebook")
def gradebook() -> str:
    person = _person()
    return _page("demo/gradebook.html", person, rows=STUDENTS if person.is_teacher else [person])


def _person() -> DemoPerson:
    return PEOPLE.get(request.args.get("as", TEACHER.id)) or abort(404)


def _login_url(person: DemoPerson, hint: str) -> str:
    return url_for(
        "lti.login",
        iss=ISSUER,
        client_id=CLIENT_ID,
        lti_deployment_id=DEPLOYMENT_ID,
        target_link_uri=tool().launch,
        login_hint=person.id,
        lti_message_hint=hint,
    )


def _page(template: str, person: DemoPerson, **more: object) -> str:
    records = lms().records
    return render_template(
        template,
        course_title=COURSE_TITLE,
        person=person,
        teacher=TEACHER,
        students=STUDENTS,
        newcomers=NEWCOMERS,
        activities=records.activities().values(),
        grades=records.grades(),
        simulated=records.visits_simulated() / len(VISITS),
        **more,
    )
