"""Puts a question with every kind of step on the demo's list."""

from pathlib import Path

from grader import load_question
from grader.services.demo_course import set_up_demo_course
from grader.services.library.question_versions import import_questions

ADDRESS = "/questions/step-kinds"
TICKS = ["A seal", "An oil bath", "A drain plug"]
ROLES = {
    "Key": "Carries the torque",
    "Circlip": "Stops the pinion axially",
    "Lip seal": "Keeps the oil in",
}
PLACES = {
    "Seat the key": "1",
    "Slide the pinion on": "2",
    "Fit the circlip": "3",
    "Close the cover": "4",
}


def offer(database):
    question = load_question(Path(__file__).parents[1] / "data" / "questions" / "step-kinds.yaml")
    import_questions(database, [question])
    set_up_demo_course(database)
