"""The people of the exam day. Each does what their browser would do, and notes what it was told."""

import re
import time
from collections.abc import Sequence
from functools import cache, partial
from threading import Event
from urllib.parse import urlsplit

from benchmarks.load.school import Activity, School
from benchmarks.load.students import Failure, Student
from benchmarks.load.waits import wait_for
from grader import load_question
from grader.questions.display.solution import shown_reference

QUESTIONS = (
    *("hoist-disc-brake", "gantry-beam-bending", "pinion-ball-bearing", "fan-v-belt-drive"),
    *("cover-bolt-preload", "pulley-parallel-key", "shaft-shoulder-fatigue", "screw-jack"),
    *("hoist-epicyclic-reducer", "valve-compression-spring"),
)
EXAM = Activity(",".join(QUESTIONS), "exam")
#: How often the page that shows progress loads itself again.
PROGRESS_SECONDS = 2


@cache
def answers_to(question: str) -> list[tuple[str, str]]:
    """List steps with answers from other variants. Most are wrong, which costs most to mark."""
    loaded = load_question(question)
    variants = [loaded.variant(seed) for seed in range(5)]
    return [
        (name, shown_reference(variant, asked, "en"))
        for variant in variants
        for name, asked in loaded.model.asked.items()
    ]


class Typist(Student):
    """A student whose page saves each answer."""

    def __init__(self, school: School, name: str) -> None:
        super().__init__(school, name)
        #: The last text that the server confirmed, by the attempt's key and the step.
        self.confirmed: dict[tuple[str, str], str] = {}
        #: When each save was due, and how long it took from then.
        self.saves: list[tuple[float, float]] = []

    def save_at(self, due: float, question: str) -> None:
        step, text = self.chance.choice(answers_to(question))

        def send() -> None:
            edit = f"{time.time_ns() // 10**6} en {text}"
            form = {"csrf_token": self.token, f"edit.{step}": edit}
            state = self.browser.visit(f"{self.path}/saved", form).json()
            if state["saved"].get(step, {}).get("text") != text:
                raise Failure("A save that was sent in time was not confirmed.")
            self.confirmed[self.path.rpartition("/")[2], step] = text

        self.saves.append((due, wait_for(send, due)))


class Candidate(Typist):
    """A student who sits the exam."""

    def __init__(self, school: School, name: str) -> None:
        super().__init__(school, name)
        self.exam, self.links = "", list[str]()
        self.waits: dict[str, list[float]] = {"start": [], "question": [], "end": []}

    def sit(self, start: float, saves: Sequence[tuple[float, int]], end: float) -> None:
        """`saves` has the time of each save, and the number of its question."""
        self.waits["start"].append(wait_for(self._start, start))
        shown = 0
        for index, (due, number) in enumerate(saves):
            if number != shown:  # halfway between two saves
                turned = (saves[index - 1][0] + due) / 2
                self.waits["question"].append(wait_for(partial(self._open, number), turned))
                shown = number
            self.save_at(due, QUESTIONS[number])
        self.waits["end"].append(wait_for(self._time_out, end))

    def _start(self) -> None:
        self.arrive(EXAM)
        self.exam = self.path
        page = self.browser.visit(f"{self.exam}/start", {"csrf_token": self.token})
        self.note(page)
        self.links = re.findall(r'href="([^"]+/questions/\d+)"', page.text)

    def _open(self, number: int) -> None:
        self.note(self.browser.visit(self.links[number]))

    def _time_out(self) -> None:
        """The page asks whether more time has been given, and then leaves."""
        if self.browser.visit(f"{self.path}/saved").json()["is_open"]:
            raise Failure("The exam is still open after its closing time.")
        if "Your exam is handed in" not in self.browser.visit(self.exam).text:
            raise Failure("A student was not told that the exam is handed in.")


class Teacher(Student):
    def __init__(self, school: School) -> None:
        super().__init__(school, "teacher")
        self.arrive(EXAM, "Instructor")
        self.exam = self.path.rpartition("/")[0]
        self.note(self.browser.visit(f"{self.exam}/grades"))

    def watch(self, page: str, seconds: float, stop: Event) -> list[float]:
        """Load a page again and again, and return how long it took each time."""
        waits, look = [], partial(self.browser.twin().visit, f"{self.exam}/{page}")
        while not stop.wait(seconds):
            waits.append(wait_for(look, time.monotonic()))
        return waits

    def release(self) -> None:
        self.await_work(f"{self.exam}/grades", {"csrf_token": self.token, "action": "release"})

    def await_work(self, path: str, form: dict[str, str] | None = None) -> str:
        """Ask for something, follow its progress to the end, and return what comes then."""
        page = self.browser.visit(path, form)
        while "<progress" in page.text and "work=" in urlsplit(page.path).query:
            time.sleep(PROGRESS_SECONDS)
            page = self.browser.visit(page.path)
        return page.text
