"""Each mode's name, and what it means to a student."""

from grader.language import Message
from grader.services.grading.policy import Mode

MODES = {
    Mode.HOMEWORK: (
        Message("Homework"),
        Message("Three tries a step, verdicts at once, solutions afterwards."),
    ),
    Mode.PRACTICE: (
        Message("Practice"),
        Message(
            "Unlimited tries, new numbers and the solution on request. The best result counts."
        ),
    ),
    Mode.EXAM: (
        Message("Exam"),
        Message("A time limit. Nothing is shown or sent to the LMS until you release the marks."),
    ),
}
