"""The example of the kind `open`, set to a class, and a teacher who marks it."""

from grader.questions.kinds.registry import KINDS
from grader.services.grading import hand_marks
from grader.services.hand_marking.give_mark import MarkForm, digest_of_mark, give_mark
from grader.services.hand_marking.queued_answers import AnswerId, QueueAddress
from grader.services.library.question_versions import import_questions
from grader.services.teacher import assignment_changes
from grader.store import queries
from grader.store.models import Attempt
from tests.support.classroom import Classroom
from tests.support.kind_examples import example_of

#: `growth` is worth 1 point. `why` has the lines `preload`, 1 point, and `heat`, half a point.
QUESTION = example_of(KINDS["open"])


class OpenClassroom(Classroom):
    def __init__(self, database, mode="homework", question=QUESTION):
        import_questions(database, [question])
        super().__init__(database, question.id, mode)

    @property
    def queue(self):
        return QueueAddress(self.key, self.teacher.overview.entries[0].item_id, "why")

    def change(self, change):
        signed_in = self.teacher.signed_in
        assignment_changes.propose(self.database, signed_in, self.key, change, is_confirmed=True)

    def to_mark(self, student):
        """The student's answers that are for the teacher, each with its attempt."""
        with self.database.reading() as session:
            own = queries.every(session, Attempt, participant_id=student.participant(session).id)
            return [(each, answer) for each in own for answer in hand_marks.answers_to_mark(each)]

    def waiting(self, student):
        return [answer.text for _, answer in self.to_mark(student) if answer.is_waiting]

    def mark(self, student, words, *lines, comment=""):
        """Mark the student's answer that has these words in it."""
        attempt, answer = next(pair for pair in self.to_mark(student) if words in pair[1].text)
        shown = digest_of_mark(hand_marks.mark_of(attempt.hand_marks, "why", answer.fingerprint))
        form = MarkForm(AnswerId(attempt.id, answer.fingerprint), lines, comment, not lines, shown)
        give_mark(self.database, self.teacher.signed_in, self.queue, form)
