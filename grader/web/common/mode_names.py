"""Each mode's name, and what it means to a student."""

from grader.language import Message
from grader.services.grading.policy import Mode

MODES = {
    Mode.HOMEWORK: (
        Message("Homework"),
        Message("Three tries per step, immediate feedback, and solutions afterwards."),
    ),
    Mode.PRACTICE: (
        Message("Practice"),
        Message(
            "Unlimited tries, new numbers and the solution on request. The best result counts."
        ),
    ),
    Mode.EXAM: (
        Message("Exam"),
        Message(
            "Timed. Students see no marks, and the LMS gets no grades, until you release the marks."
        ),
    ),
}
