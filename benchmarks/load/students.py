"""Simulated students, on a client light enough to share the machine with what it measures."""

import json
import random
import re
from contextlib import closing
from functools import cache
from http.client import HTTPConnection
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode, urlsplit

from sqlalchemy import select

from benchmarks.load.school import CLIENT, Activity, School
from grader import Question, load_question
from grader.questions.display.solution import shown_reference
from grader.store.models import Attempt

BRAKE = "hoist-disc-brake"
_HEADERS = {"Accept": "text/html,*/*;q=0.8", "Accept-Language": "en-GB,en;q=0.9"}


class Failure(Exception):
    """A reply is not what a student should get."""


class Reply(NamedTuple):
    path: str
    text: str

    def json(self) -> Any:
        return json.loads(self.text)


class Browser:
    def __init__(self, address: str) -> None:
        self._address = address
        self._connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
        self._cookies: dict[str, str] = {}

    def twin(self) -> "Browser":
        """Open another tab, which another thread may use."""
        other = Browser(self._address)
        other._cookies = dict(self._cookies)
        return other

    def visit(self, path: str, form: dict[str, str] | None = None) -> Reply:
        """Follow the server's own redirects, on one new connection, as after a student's pause."""
        with closing(self._connection):
            return self._follow(path, form)

    def _follow(self, path: str, form: dict[str, str] | None = None) -> Reply:
        headers = {"Cookie": "; ".join(self._cookies.values()), **_HEADERS}
        if form:
            headers["Content-Type"] = "application/x-www-form-urlencoded"
        body = urlencode(form).encode() if form else None
        self._connection.request("POST" if form else "GET", path, body, headers)
        response = self._connection.getresponse()
        text, location = response.read().decode(), response.getheader("Location", "")
        if response.status >= 400:
            raise Failure(f"{path} answered {response.status}")
        for cookie in response.headers.get_all("Set-Cookie", ()):
            name, _, value = cookie.partition(";")[0].partition("=")
            self._cookies.pop(name, None)
            if value:
                self._cookies[name] = f"{name}={value}"
        if location.startswith("/"):
            return self._follow(location.partition("#")[0])
        return Reply(location or path, text)


@cache
def _brake() -> Question:
    return load_question(BRAKE)


def wrong_sheet(chance: random.Random) -> dict[str, str]:
    """New wrong numbers at each step of the brake, for each of which a slip is searched."""
    return {
        "answer.N": f"{chance.uniform(500, 5000):.1f} N",
        "answer.springs_needed": f"{chance.uniform(3, 12):.3f}",
        "answer.springs": str(chance.randint(3, 12)),
        "answer.p": f"{chance.uniform(0.05, 0.5):.4f} MPa",
        "answer.holds": chance.choice(["yes", "no"]),
    }


class Student:
    def __init__(self, school: School, name: str) -> None:
        self.school, self.name = school, name
        self.browser, self.chance = Browser(school.server.address), random.Random(name)
        self.path, self.token, self.submissions = "", "", 0

    def launch(self, question: str = BRAKE) -> None:
        """Log in, launch, and arrive at the question's page."""
        self.arrive(Activity(question))

    def arrive(self, activity: Activity, role: str = "Learner") -> None:
        lms = self.school.lms
        hints = {"iss": lms.url, "client_id": CLIENT, "login_hint": self.name}
        asked = dict(parse_qsl(urlsplit(self.browser.visit("/lti/login", hints).path).query))
        token = lms.id_token(self.name, role, activity, asked["nonce"])
        page = self.browser.visit("/lti/launch", {"id_token": token, "state": asked["state"]})
        self.note(page)

    def note(self, page: Reply) -> None:
        """Remember where the browser is, and the token of the page's forms."""
        token = re.search(r'"csrf_token" value="(\w+)"', page.text)
        self.path, self.token = page.path, token[1] if token else self.token

    def echo(self) -> None:
        form = {"csrf_token": self.token, "step": "N", "text": wrong_sheet(self.chance)["answer.N"]}
        if "Read as" not in self.browser.visit(f"{self.path}/echo", form).text:
            raise Failure("An answer was not read back.")

    def save(self) -> None:
        form = {
            "csrf_token": self.token,
            "locale": "en",
            "answer.N": wrong_sheet(self.chance)["answer.N"],
        }
        self.browser.visit(f"{self.path}/draft", form)

    def submit(self, sheet: dict[str, str] | None = None) -> None:
        """Send a sheet as the page's script does."""
        self._send(f"{self.path}/check", sheet or wrong_sheet(self.chance))

    def submit_plainly(self) -> None:
        """Send a sheet as a browser without JavaScript does, and follow the redirect."""
        self._send(self.path, wrong_sheet(self.chance))

    def _send(self, path: str, sheet: dict[str, str]) -> None:
        """See on the page after it that the sheet was stored."""
        form = {"csrf_token": self.token, "locale": "en", "action": "check"}
        page = self.browser.visit(path, form | sheet)
        self.submissions += 1
        if f'data-submission="{self.submissions}"' not in page.text:
            raise Failure("A submission is missing from the page after it.")

    def right_sheet(self) -> dict[str, str]:
        """Read only columns that every release has, since the server may be an older one."""
        query = select(Attempt.givens, Attempt.seed).filter_by(key=self.path.rpartition("/")[2])
        with self.school.database.reading() as session:
            variant = _brake().restore(*session.execute(query).one())
        steps = variant.model.asked.items()
        return {f"answer.{name}": shown_reference(variant, asked, "en") for name, asked in steps}
