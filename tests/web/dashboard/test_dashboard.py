import pytest
from sqlalchemy import event

from benchmarks.dashboard import teacher_client
from benchmarks.simulation import fill
from grader import load_question
from grader.lti.launch import Role
from grader.marking.results import Reason
from grader.services.class_list import member_for
from grader.services.dashboard.statistics import Share
from grader.services.dashboard.step_statistics import NamedMistake
from grader.services.student import attempts, exams
from grader.services.student.answer_form import AnswerForm
from grader.store import queries
from grader.store.models import Assignment, Course, now
from grader.store.queries import grade_queue
from grader.web.dashboard.wording import mistake_name
from tests.support.classroom import BRAKE, Classroom
from tests.support.pages import Page

PAGES = ("dashboard", "grid", "steps", "course", "likenesses")


@pytest.fixture
def room(database):
    return Classroom(database)


@pytest.fixture
def see(app):
    def page(person, path):
        return Page.get(person.client(app), f"/assignments/{person.key}/{path}")

    return page


def wrong_sign(person):
    return {"N": "-" + person.right_answers()["N"]}


def stages(page):
    return [int(each.text) for each in page.html.select(".tiles b")]


def test_the_first_screen_counts_students_but_no_trials(room, see):
    done, begun, _ = (room.enter(name) for name in "abc")
    for person in (done, room.teacher, room.enter("guest", role=Role.GUEST)):
        person.submit(person.right_answers())
    begun.submit(wrong_sign(begun))
    page = see(room.teacher, "dashboard")
    assert stages(page) == [1, 1, 1]
    assert "score: 2. Mean 50 %, median 50 %. There are too few" in page.text("#spread")
    assert "does not share its class list" in page.text("#roster")
    assert page.follow("Not started").text("tbody th") == "Simulated c"
    assert "1 of 2" in see(room.teacher, "steps").text(".figures")
    assert see(room.teacher, "course").text("#by-assignment td") == "50 % 2 (too few)"


def test_the_roster_adds_the_absent_and_drops_those_who_left_no_work(room, database, see):
    with database.writing() as session:
        course = queries.one(session, Course, platform_id=room.platform_id)
        course.roster_read_at = now()
        member_for(session, course, "absent", Role.STUDENT)
        member_for(session, course, "gone", Role.STUDENT).is_enrolled = False
    page = see(room.teacher, "dashboard")
    assert stages(page) == [0, 0, 1]
    assert page.text("#roster").startswith("Class list as of")


def test_a_student_has_finished_once_out_of_tries(room, see):
    student = room.set(tries=2).enter("a")
    right = student.right_answers()
    student.submit(right | {"springs": "77"})
    assert stages(see(room.teacher, "dashboard")) == [0, 1, 0]
    student.submit(right | {"springs": "78"})
    assert stages(see(room.teacher, "dashboard")) == [1, 0, 0]


def test_mistakes_of_the_first_try_are_told_in_sentences(room, see):
    for student in [room.enter(name) for name in "ab"]:
        right = student.right_answers()
        student.submit(right | {"springs": str(int(right["springs"]) - 1), "p": "-" + right["p"]})
        student.submit(right)
    told = see(room.teacher, "dashboard").text(".concerns")
    assert "2 of 2 students had the wrong sign in “Pressure on a lining”." in told
    assert "With so few springs, each would be overloaded." in told
    step = see(room.teacher, "steps").text("[id^=step-][id$='-3']")
    assert "first try 0 of 2 Correct in the end 2 of 2 Mean tries 2" in step
    assert "Too few students" in step
    assert "se sont trompés de signe" in see(room.teacher, "dashboard?lang=fr").text(".concerns")


def test_the_grid_shows_the_sheet_that_counts_in_words_and_names_as_text(room, see):
    student = room.enter("a", name="<b>Simulated</b>")
    student.submit({"N": student.right_answers()["N"], "springs": "77", "p": "what"})
    student.submit(wrong_sign(student))
    page = see(room.teacher, "grid")
    assert page.text("tbody .spoken") == "Correct No answer Wrong Not marked No answer"
    assert page.text("tbody th") == "<b>Simulated</b>"
    assert page.text(".total") == "29 %"


def test_the_grid_is_paged_searched_and_sorted(room, database, see):
    best = room.enter("z", name="Simulated Zoé")
    best.submit(best.right_answers())
    with database.writing() as session:
        course = queries.one(session, Course, platform_id=room.platform_id)
        for number in range(50):
            member_for(session, course, f"a{number}", Role.STUDENT)
    for query in ("page=2", "page=99", "q=zoe", "stage=finished"):
        assert see(room.teacher, f"grid?{query}").text("tbody th") == "Simulated Zoé"
    assert see(room.teacher, "grid?order=highest").text("tbody th").startswith("Simulated Zoé a0")
    assert see(room.teacher, "grid?order=age").status == 400


def test_a_group_narrows_every_figure(room, see):
    for name, groups in (("a", "7,8"), ("b", "8")):
        student = room.enter(name, custom=room.launch.custom | {"groups": groups})
        student.submit(student.right_answers() if name == "a" else wrong_sign(student))
    page = see(room.teacher, "dashboard?group=7")
    assert stages(page) == [1, 0, 0]
    assert page.follow("Students").text("tbody th") == "Simulated a"
    assert "first try 1 of 1" in page.follow("Steps").text(".figures")
    assert page.follow("Course").text("#by-assignment .meter") == "100 %"
    assert see(room.teacher, "dashboard?group=9").status == 404


def test_flags_and_refused_grades_are_pointed_out(room, database, see):
    student = room.enter("a")
    student.submit(student.right_answers())
    assert see(room.teacher, "dashboard").text(".notice") == ""
    for person in (student, room.teacher):
        form = AnswerForm(person.attempt(), {}, "en")
        attempts.flag_step(database, person.signed_in, form, "p", "<i>Why?</i>")
    with database.writing() as session:
        student.participant(session).grade.state = grade_queue.REFUSED
    told = see(room.teacher, "dashboard").text(".notice")
    assert "have not reached the LMS: 1." in told
    step = "Disc brake of a hoist, step 4 (Pressure on a lining)"
    assert f"flagged for you: 1. Simulated a {step} <i>Why?</i>" in told


def test_an_assignment_without_questions_leads_to_its_settings(database, see):
    room = Classroom(database, questions="")
    room.enter("a")
    assert {see(room.teacher, path).status for path in PAGES} == {200}
    assert see(room.teacher, "dashboard").html.select_one(".notice a")["href"].endswith("/settings")


def test_an_exam_stays_out_of_a_students_progress_until_its_release(database, see):
    room = Classroom(database, mode="exam")
    student = room.enter("a")
    assert "brake" not in see(student, "progress").source
    exams.start_exam(database, student.signed_in, room.key)
    student.submit(student.right_answers())
    exams.hand_in(database, student.signed_in, room.key)
    assert "waiting for release: 1." in see(room.teacher, "dashboard").text(".notice")
    sealed = see(student, "progress").text()
    assert "Not released yet" in sealed
    assert "%" not in sealed
    room.set(released_at=now())
    assert see(room.teacher, "dashboard").text(".notice") == ""
    assert see(student, "progress").text("#by-assignment .meter") == "100 %"


def test_topics_span_assignments_and_a_student_sees_only_what_they_launched(
    room, database, app, see
):
    other = Classroom(database, link="2")
    first, second = room.enter("a"), other.enter("a")
    first.submit(first.right_answers())
    second.submit(wrong_sign(second))
    lone = room.enter("b")
    lone.submit(lone.right_answers())
    assert see(room.teacher, "course").text("#by-topic .meter") == "75 % 75 %"
    own = Page.get(first.client(app), f"/assignments/{room.key}").follow("My progress")
    assert own.text("#by-topic .meter") == "50 % 50 %"
    assert other.key not in see(lone, "progress").source
    with database.writing() as session:
        queries.one(session, Assignment, key=other.key).archived_at = now()
    assert see(room.teacher, "course").text("#by-topic .meter") == "100 % 100 %"


def test_in_practice_the_first_numbers_give_the_first_try_and_the_best_the_grid(database, see):
    room = Classroom(database, mode="practice")
    student = room.enter("a")
    student.submit(wrong_sign(student))
    attempts.draw_again(database, student.signed_in, AnswerForm(student.attempt(), {}, "en"))
    student.submit(student.right_answers())
    assert "first try 0 of 1 Correct in the end 1 of 1" in see(room.teacher, "steps").text(
        ".figures"
    )
    assert see(room.teacher, "grid").text("tbody .spoken") == " ".join(["Correct"] * 5)


def test_a_copy_is_noted_to_the_teacher_and_changes_no_score(database, see):
    room = Classroom(database, f"{BRAKE},screw-jack")
    source, copier = room.enter("source"), room.enter("copier")
    for question in (0, 1):
        copier.submit(source.right_answers(question), question)
    before = copier.overview.score
    page = see(room.teacher, "dashboard").follow("classmate")
    assert page.text(".likeness dd") == "Simulated copier Simulated source"
    assert copier.overview.score == before


def test_only_the_courses_teachers_see_the_dashboard(room, database, app, see):
    student, stranger = room.enter("a"), Classroom(database, school="b").teacher.client(app)
    assert {see(student, path).status for path in PAGES} == {403}
    addresses = [f"/assignments/{room.key}/{path}" for path in (*PAGES, "progress")]
    assert {stranger.get(address).status_code for address in addresses} == {404}


def test_the_number_of_queries_does_not_grow_with_the_students(database):
    def queries_for(students):
        simulated = fill(database, students, [BRAKE])
        client, counts = teacher_client(database, simulated), []
        for path in PAGES:
            statements.clear()
            assert client.get(f"/assignments/{simulated.key}/{path}").status_code == 200
            counts.append(len(statements))
        return counts

    statements = []
    event.listen(database.engine, "before_cursor_execute", lambda *call: statements.append(call[2]))
    assert queries_for(2) == queries_for(12)


def test_every_reason_that_uses_a_try_has_a_name_in_both_languages():
    model = load_question(BRAKE).model
    # A first try never has to be redone, and an offset is the mistake of another step.
    unnamed = {Reason.NEEDS_WORK, Reason.REDO, Reason.OFFSET, Reason.UNFOUNDED}
    for reason in set(Reason) - unnamed - {Reason.SELF_CHECK}:  # which uses no try
        mistake = NamedMistake(reason, None, Share(1, 1))
        assert mistake_name(mistake, model, "N", "en") != mistake_name(mistake, model, "N", "fr")
