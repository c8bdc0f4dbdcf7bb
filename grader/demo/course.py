"""Who is in the demo's course, and the activities that it starts with."""

from collections.abc import Mapping
from dataclasses import dataclass

from grader.language import DEFAULT_LANGUAGE, Message

COURSE_ID = "machine-design"
COURSE_TITLE = Message("Machine design (simulated class)")
_ROLES = "http://purl.imsglobal.org/vocab/lis/v2/membership#"


@dataclass(frozen=True)
class DemoPerson:
    #: A student's number, from 1. The teacher has none.
    number: int | None = None

    @property
    def is_teacher(self) -> bool:
        return self.number is None

    @property
    def id(self) -> str:
        return "teacher" if self.is_teacher else f"student-{self.number}"

    @property
    def role(self) -> str:
        return _ROLES + ("Instructor" if self.is_teacher else "Learner")

    @property
    def group(self) -> str:
        return "" if self.number is None else "ABC"[(self.number - 1) // 20]

    def name(self, locale: str = DEFAULT_LANGUAGE) -> str:
        if self.is_teacher:
            return Message("Simulated teacher").text(locale)
        number = f"{self.number:02}"
        return Message("Simulated student {number}", number=number).text(locale)


@dataclass(frozen=True)
class DemoActivity:
    id: str
    title: Message | str
    custom: Mapping[str, str]
    is_graded: bool = True

    def name(self, locale: str = DEFAULT_LANGUAGE) -> str:
        return self.title if isinstance(self.title, str) else self.title.text(locale)

    def parameters_for(self, person: DemoPerson) -> dict[str, str]:
        return {**self.custom, "groups": person.group}


TEACHER = DemoPerson()
STUDENTS = [DemoPerson(number) for number in range(1, 61)]
#: The students who do nothing, so that a visitor can start afresh as one of them.
NEWCOMERS = STUDENTS[-4:]
PEOPLE = {person.id: person for person in (TEACHER, *STUDENTS)}

HOMEWORK = DemoActivity(
    "homework",
    Message("Homework: power, torsion and friction"),
    {
        "questions": "hobbing-cutting-power,tapping-shaft-torsion,hoist-disc-brake",
        "mode": "homework",
    },
)
PRACTICE = DemoActivity(
    "practice",
    Message("Practice: gear trains"),
    {"questions": "tapping-gear-train", "mode": "practice"},
)
EXAM = DemoActivity(
    "exam",
    Message("Exam: bearings and keys"),
    {"questions": "hobbing-bearing-life,pulley-parallel-key", "mode": "exam"},
)
PROBLEM = DemoActivity(
    "problem",
    Message("Long problem: a conveyor, with answers to mark"),
    {"questions": "conveyor-head-drum", "mode": "homework"},
)
FIRST_ACTIVITIES = (HOMEWORK, PRACTICE, EXAM, PROBLEM)
