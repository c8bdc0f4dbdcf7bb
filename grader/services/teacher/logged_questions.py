"""Names the questions and steps that the log keeps by id, as they were at the time of an entry."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from sqlalchemy.orm import Session

from grader.language import Message
from grader.questions.display.statement import title_of
from grader.questions.display.step_names import step_name
from grader.questions.question import Question
from grader.services.library.question_versions import question_of
from grader.store.models import Assignment, Event, QuestionVersion

_UNKNOWN = Message("(no longer available)")


@dataclass(frozen=True)
class LoggedQuestions:
    """Two teachers' questions may share an id. The log then gives both names, with a slash."""

    #: The version of each question at that time.
    present: Sequence[Question] = ()
    #: Where to look for a step that those lack, the likeliest first.
    others: Sequence[Question] = ()

    @classmethod
    def of(cls, versions: Iterable[QuestionVersion]) -> "LoggedQuestions":
        return cls([question_of(each) for each in versions])

    def title(self, question_id: str, locale: str) -> str:
        titles = (title_of(each, locale) for each in self.present if each.id == question_id)
        return _either(titles, locale)

    def step(self, question_id: str, step_id: str, locale: str) -> str:
        def having(questions: Sequence[Question]) -> list[Question]:
            return [e for e in questions if e.id == question_id and step_id in e.model.asked]

        found = having(self.present) or having(self.others)[:1]
        return _either((str(step_name(each.model, step_id, locale)) for each in found), locale)


def _either(names: Iterable[str], locale: str) -> str:
    return " / ".join(dict.fromkeys(names)) or _UNKNOWN.text(locale)


def around_events(
    session: Session, assignment: Assignment, events: Sequence[Event]
) -> Iterator[tuple[LoggedQuestions, LoggedQuestions]]:
    """Yield the questions before and after each event. `events` has the latest first."""
    present = [item.version_id for item in assignment.items]
    updates = [event.details["versions"] for event in events if "versions" in event.details]
    ids = sorted({*present, *(each for pair in updates for each in pair)}, reverse=True)
    loaded = {each: question_of(session.get_one(QuestionVersion, each)) for each in ids}

    def questions(versions: Sequence[int]) -> LoggedQuestions:
        # A later version may give a removed step's id to another step, so it comes last.
        newest = {loaded[each].id: each for each in sorted(versions)}
        others = sorted(ids, key=lambda each: each > newest.get(loaded[each].id, 0))
        return LoggedQuestions([loaded[e] for e in versions], [loaded[e] for e in others])

    after = questions(present)
    for event in events:
        before = after
        if "versions" in event.details:
            old, new = event.details["versions"]
            present = [old if each == new else each for each in present]
            before = questions(present)
        yield before, after
        after = before
