"""A school in mid-term, and every request that can be made of it, read from the routes."""

import re
from dataclasses import dataclass, field, replace
from urllib.parse import quote

from sqlalchemy import select

from grader.lti.launch import Purpose, Role
from grader.questions.loading.document_files import clean_document
from grader.services.api import tokens
from grader.services.hand_marking.queue_lists import get_answers
from grader.services.hand_marking.queued_answers import QueueAddress
from grader.services.library import assignment_documents, question_versions
from grader.services.library.stored_documents import ListedDocument
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.services.teacher import student_adjustments
from grader.store.models import ApiToken, Assignment, Base
from grader.web.common import sessions
from tests.support.answer_files import upload
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import SVG, Author
from tests.support.pages import Page

#: Closes an attribute or an element, and opens an element that no page has.
MARKUP = "\"'></textarea></title><blink>"
QUESTION = """\
format: 1
id: rod
title: Tie rod <blink>
documents: {plan: {file: plan.svg, title: Plan <blink>}}
given: {F: 47.31 kN, A: 200 mm^2}
steps:
  - id: sigma
    ask: Stress <blink>
    formula: F / A
    unit: MPa
    hint: Unasked hint
    solution: Withheld solution
  - {id: strain, ask: Strain, formula: sigma / "210 GPa"}
  - {id: material, ask: Material, kind: text, formula: '"steel"', points: 0}
  - id: why
    kind: open
    ask: Sketch
    takes: [text, file]
    rubric: {preload: {points: 1, say: Withheld solution}}
"""
_SHEET = {"answer.sigma": "3 MPa", "locale": "en"}
_STEP = {"attempt": "{attempt}", "step": "sigma"}
#: A refused form holds what its sender typed, which must not be taken for the stored secrets.
_TYPED = QUESTION.replace("Withheld", "Typed").replace("Unasked", "Typed")
_FILE = {"file": _TYPED, "view": "text", "revision": "1", "page": "a1", "edits": "1"}
#: What each button sends. A route that takes a POST must be here.
FORMS = {
    "student.act": [
        _SHEET, {"flag": "sigma", "note.sigma": "Why?"}, {"language": "en"}, {"item": "{item}"},
        {"hint": "strain"}, {"action": "solution"}, {"action": "new"}, {"action": "end"},
        {"check": "sigma"},
    ],
    "student.check": [_SHEET],
    "student.changes": [
        {"check": "sigma", "shown": "old", "shown.sigma": "old"}, {"check-alone": "strain"},
        {"hint": "strain"}, {"flag": "sigma", "note.sigma": "Why?"},
    ],
    "student.draft": [_SHEET],
    "student.read_back": [{"step": "sigma", "text": "3 MPa"}],
    "saving.save": [{"edit.sigma": "1000 en 3 MPa", "version": "1"}],
    "answer_files.change": [{"step": "why", "version": "1"}, {"remove": "why gone"}],
    "assignment.start": [{}],
    "assignment.hand_in": [{}],
    "live_exam.add_time": [{"minutes": "5", "last_seen": "0", "for": "ticked", "student": "2"}],
    "late_answers.decide": [{"accept": "2:1000"}, {"refuse": "2:1000"}],
    "review.rule": [
        {"action": "override", "points": "1", "comment": "Seen", **_STEP},
        {"action": "take-back", **_STEP}, {"action": "resolve", **_STEP},
        {"action": "extend", "until": "", "minutes": "5", "tries": "1"},
    ],
    "settings.save": [],
    "settings.answer_lms": [{"keep": "0"}, {"confirm": "1", "previewed": "0"}],
    "settings.correct": [{"drop": "sigma"}, {"restore": "sigma", "confirm": ""}, {"version": "1"}],
    "wrong_texts.decide": [
        {"step": "material", "text": MARKUP, "confirm": ""}
        | {"right": "steel", "right_words": "steel"}
    ],
    "hand_marking.save": [
        {"answer": "{answer}", "line": "preload", "comment": MARKUP, "reuse": "", "shown": ""}
        | {"twins": "1.2", "trail": "1", "seen": "", "go": "back", "previous": "1", "group": ""}
    ],
    "hand_marking.change_points": [{"points.preload": "2", "shown.preload": "1", "seen": ""}],
    "gradebook.act": [{"action": "send-again"}, {"action": "release"}],
    "documents.save": [
        {"title": "Dossier"}, {"document": "plan", "title": MARKUP, "shown_title": "Plan"},
        {"document": "gone", "remove": "1"},
    ],
    "tokens.make": [{"name": "Script", "scope": "course"}],
    "tokens.revoke": [{}],
    "assistants.save": [{"may_edit": "on"}],
    "picker.save": [
        {"question": "rod", "title": "Week 3", "mode": "exam"},
        {"edit": "search", "q": "rod", "topic": "", "page": "1"},
    ],
    "tidy.act": [
        {"question": "rod", "action": "tag", "tags": MARKUP, "back": "1"},
        {"scope": "matching", "matching": "1", "action": "unarchive"},
        {"question": "rod", "action": "delete", "confirmed": "0"},
    ],
    "drafting.start": [{}, {"edit": "rod"}, {"copy": "rod", "version": "1"}],
    "drafting.act": [{"action": "overwrite", "seed": "2", "answer.sigma": "3", **_FILE}],
    "drafting.keep": [_FILE | {"before": "0", "after": "0"}],
    "drafting.fields": [{"file": _TYPED, "entry": "steps.0", "steps.0.kind": "choice"}],
    "drafting.live": [{"seed": "2", "answer.sigma": "3"}],
    "drafting.discard": [{}],
    "question_files.upload": [{}, {"drafts": ""}],
    "question_files.waiting": [{"answer-0": "both"}, {"all": "skip", "skip-0": "skip"}],
    "question_files.restore": [{"version": "1"}],
    "question_files.share": [{"shared": "no"}],
    "importing.upload": [{}],
    "lti.login": [{"iss": "unknown", "login_hint": "1", "client_id": "1"}],
    "lti.choice": [{}],
    "lti.launch": [{"id_token": "x", "state": "x"}, {"error": "x"}, {"oauth_consumer_key": "x"}],
    "api.draw_variant": [{}],
    "api.mark_answers": [{}],
}  # fmt: skip
#: The arguments that a page reads from its address.
QUERIES = {
    "teacher.grid": {"group": "", "stage": "", "q": "", "order": "", "page": "1"},
    "live_exam.show": {"stage": "", "q": "", "page": "1"},
    "answer_files.listing": {"step": "why", "version": "1"},
    "teacher.dashboard": {"group": ""},
    "teacher.course": {"group": ""},
    "hand_marking.queues": {"group": "", "names": ""},
    "hand_marking.answer": {"answer": "", "after": "", "trail": "", "saved": "", "group": ""},
    "hand_marking.answers": {"q": "", "group": "", "names": ""},
    "review.student": {"done": ""},
    "gradebook.grades": {"done": ""},
    "student_documents.document": {"locale": "en", "pass": "x"},
    "documents.document_of_item": {"locale": "en", "pass": "x"},
    "question_documents.document": {"locale": "en", "version": "1"},
    "picker.bank": {"q": "rod", "changed": "1"}
    | dict.fromkeys(("source", "topic", "tag", "language", "kind", "archived", "page"), ""),
    "settings.item": {"copy": "1"},
    "picker.preview": {"seed": "2", "version": "1"},
    "question_files.download": {"version": "1"},
    "drafting.editor": {"seed": "2", "view": "text", "at": "", "answer.sigma": "3"},
    "paper.of_assignment": {"for": "", "copies": "1", "first": "1", "size": "a4", "run": ""},
    "paper.of_question": {"copies": "1", "version": "1"},
    "exporting.download": {"variants": "1", "locale": "en"},
    "tokens.show": {"assignment": ""},
    "registration.register": {"code": "x"},
    "lti.check_cookie": {"state": "x"},
}
_ARGUMENT = re.compile(r"<(?:[^<>]*:)?(\w+)>")


@dataclass(frozen=True)
class Call:
    endpoint: str
    method: str
    rule: str = field(repr=False)
    parts: dict
    fields: dict

    @property
    def path(self):
        return _ARGUMENT.sub(lambda found: quote(str(self.parts[found[1]]), safe=""), self.rule)

    def with_each_value(self, value):
        """Each part of the path and each field, by name, with this call where it is replaced."""
        for name in self.parts:
            yield name, replace(self, parts=self.parts | {name: value})
        for name in self.fields:
            yield name, replace(self, fields=self.fields | {name: value})


class Browser:
    def __init__(self, app, person=None):
        self.client = person.client(app) if person else app.test_client()
        with app.test_request_context():
            if person:
                sessions.sign_in(person.classroom.platform_id, person.signed_in[0])
            self.token = sessions.form_token()

    def send(self, call, token=None):
        if call.method == "GET":
            return self.client.get(call.path, query_string=call.fields, buffered=True)
        sent = call.fields | {"csrf_token": self.token if token is None else token}
        return self.client.open(call.path, method=call.method, data=sent)


class School:
    """Two students have each worked a homework and handed in an exam, which is still sealed."""

    def __init__(self, app, database):
        self.app, self.database, self.files = app, database, {}
        room = Classroom(database, link="0")
        self.author = Author(room.teacher, app)
        assert self.author.upload({"rod.yaml": QUESTION, "plan.svg": SVG}).status == 200
        self.homework = self._worked(Classroom(database, "rod").set(hint_cost=0.2))
        self.exam = self._worked(Classroom(database, "rod", "exam", link="2"))
        people = {
            "nobody": None,
            "student": self.homework[0],
            "classmate": self.homework[1],
            "guest": self.homework[0].classroom.enter("guest", role=Role.GUEST),
            "teacher": room.teacher,
            "teacher of another course": _colleague(database),
            "teacher of another school": Classroom(database, school="b").teacher,
        }
        guest = self.exam[0].classroom.enter("guest", role=Role.PREVIEW)
        for sitter in (guest, self.exam[0].classroom.teacher):
            exams.start_exam(database, sitter.signed_in, sitter.key)
        self.exam[0].classroom.enter("guest", role=Role.GUEST)  # who could start one, once
        self.browsers = {role: Browser(app, person) for role, person in people.items()}
        self.teacher, self.parts = room.teacher, self._teachers_things(room)

    def calls(self):
        """Every method of every route, for the homework and for the exam, with each form."""
        found = []
        for student in (self.homework[0], self.exam[0]):
            own = {"attempt": student.attempt(), "item": student.overview.entries[0].item_id}
            own["answer"] = self._answer_to_mark(student, own["item"])
            known = self.parts | own | {"item_id": own["item"], "member_id": student.member_id}
            known["file_key"] = self.files[student]
            for rule in self.app.url_map.iter_rules():
                for parts in _arguments(rule, known | {"assignment": student.key}):
                    for method in sorted(rule.methods - {"HEAD", "OPTIONS"}):
                        for form in self._forms(rule.endpoint, method, student.key):
                            sent = {n: own.get(v.strip("{}"), v) for n, v in form.items()}
                            found.append(Call(rule.endpoint, method, rule.rule, parts, sent))
        unique = [call for at, call in enumerate(found) if call not in found[:at]]
        return sorted(unique, key=lambda call: (call.method, call.endpoint == "drafting.discard"))

    def contents(self):
        with self.database.reading() as session:
            tables = Base.metadata.tables.items()
            return {name: session.execute(select(table)).all() for name, table in tables}

    def _answer_to_mark(self, student, item_id):
        address = QueueAddress(student.key, item_id, "why")
        _, answers = get_answers(self.database, self.teacher.signed_in, address, hides_names=True)
        return str(answers[0].id)

    def _forms(self, endpoint, method, key):
        if method == "GET":
            return [QUERIES.get(endpoint, {})]
        if endpoint == "settings.save":
            page = Page.get(self.author.client, f"/assignments/{key}/settings")
            sent = page.fields("form:has([name=time_zone])")
            del sent["csrf_token"]
            return [sent | {"time_zone": "UTC", "solutions": "when-done", "confirm": ""}]
        return FORMS[endpoint]

    def _worked(self, room):
        with self.database.writing() as session:  # under the id that the walk asks for
            plan = ListedDocument("plan", MARKUP, clean_document(SVG))
            assignment = session.scalar(select(Assignment).filter_by(key=room.key))
            assignment.documents = assignment_documents.to_stored([plan])
        students = []
        for name, answer in (("student", "111.25 MPa"), ("classmate", "777.75 MPa")):
            claims = {"name": f"Simulated {name}{MARKUP}", "email": f"{name}@school.invalid"}
            titles = {"course_title": MARKUP, "link_title": MARKUP}
            custom = {**room.launch.custom, "groups": MARKUP}
            student = room.enter(name, **claims, **titles, custom=custom)
            exams.start_exam(self.database, student.signed_in, room.key)
            [self.files[student]] = upload(student, "why")
            sheet = AnswerForm(
                student.attempt(), {"sigma": answer, "strain": MARKUP, "material": MARKUP}, "en"
            )
            attempts.submit(self.database, student.signed_in, sheet)
            if student.overview.own_rules.policy.is_exam:
                exams.hand_in(self.database, student.signed_in, room.key)
            else:
                attempts.flag_step(self.database, student.signed_in, sheet, "sigma", MARKUP)
                self.override(student, "strain", 0.5, MARKUP)
            students.append(student)
        return students

    def override(self, student, step, points, comment):
        where = student_adjustments.StudentStep(student.member_id, student.attempt(), step)
        teacher = student.classroom.teacher
        student_adjustments.override(
            self.database, teacher.signed_in, student.key, where, points, comment
        )

    def _teachers_things(self, room):
        course, signed_in = self.author.root.rpartition("/")[2], room.teacher.signed_in
        wish = tokens.TokenRequest(MARKUP, tokens.Scope.COURSE, False)
        tokens.make_as_teacher(self.database, signed_in, course, wish)
        with self.database.reading() as session:
            token_id = session.scalar(select(ApiToken.id))
        asked = {"several": True, "data": None, "return_url": "http://127.0.0.1:9/back"}
        picking = room.enter("teacher", role=Role.TEACHER, purpose=Purpose.PICK, picking=asked)
        clash = self.author.upload(
            {"other.yaml": QUESTION.replace("Tie rod", "Strut"), "plan.svg": SVG}
        )
        draft = self.author.upload({"rod.yaml": QUESTION, "plan.svg": SVG}, drafts="")
        return {
            "waiting": clash.html.select_one(".clashes")["action"].rpartition("/")[2],
            "course_key": course,
            "token_id": token_id,
            "pick": picking.key,
            "draft": draft.url.rpartition("/")[2],
            "digest": question_versions.get_question(
                self.database, signed_in, course, BRAKE
            ).source.digest,
            "locale": "en",
            "step_id": "why",
            "document_id": "plan",
            "filename": "common/style.css",
            "folder": "table",
            "asset": "step.css",
            **dict.fromkeys(("slug", "name", "question_id"), "rod"),
        }


def _colleague(database):
    """A teacher of the same school, who is no member of the first course."""
    return Classroom(database, course="2", link="3").enter("colleague", role=Role.TEACHER)


def _arguments(rule, known):
    """Real values for a rule. An argument of a new kind raises `KeyError`."""
    owner = re.search(r"(\w+?)s?/<key>", rule.rule)
    known = known | ({"key": known[owner[1]]} if owner else {})
    choice = re.search(r"<any\((.*?)\):(\w+)>", rule.rule)
    options = [{choice[2]: each} for each in choice[1].split(", ")] if choice else [{}]
    return [{name: (known | each)[name] for name in sorted(rule.arguments)} for each in options]
