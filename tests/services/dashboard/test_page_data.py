from grader.services.dashboard.class_data import WorkStage
from grader.services.dashboard.course_progress import get_course
from grader.services.dashboard.page_data import get_summary
from tests.support.classroom import Classroom


def test_both_databases_give_the_dashboard_a_students_work(database):
    room = Classroom(database)
    student = room.enter("a")
    student.submit(student.right_answers())
    assert get_summary(database, room.teacher.signed_in, room.key).stages[WorkStage.FINISHED] == 1
    assert get_course(database, room.teacher.signed_in, room.key).topics["friction"].mean == 1
