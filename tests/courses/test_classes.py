from grader.services.dashboard.class_data import Stage
from grader.services.dashboard.course_progress import see_course
from grader.services.dashboard.page_data import see_summary
from tests.classroom import Classroom


def test_both_databases_give_the_dashboard_a_students_work(database):
    room = Classroom(database)
    student = room.enter("a")
    student.submit(student.right_answers())
    assert see_summary(database, room.teacher.viewer, room.key).stages[Stage.FINISHED] == 1
    assert see_course(database, room.teacher.viewer, room.key).topics["friction"].mean == 1
