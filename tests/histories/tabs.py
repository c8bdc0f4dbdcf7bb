"""A student's open pages, which send what the page's script sends, over a network that fails."""

from dataclasses import dataclass
from datetime import datetime

from grader.services.grading.saved_answers import stamp_of
from grader.store.models import now
from tests.support import brake_by_hand
from tests.support.pages import Page

#: Each step of the spacers asks for a multiple of their thickness.
STEPS = {"h2": 2, "h3": 3, "h4": 4, "h5": 5}


@dataclass(frozen=True)
class Typed:
    step: str
    text: str
    locale: str
    at: datetime
    #: To the right answer. None for a field that was cleared.
    ratio: float | None


class Tab:
    def __init__(self, page):
        self.unsent = {}
        self.load(page)

    def load(self, page):
        assert page.status == 200, page.text()
        self.page, self.served = page, page.fields("#sheet")
        self.shows = {step: self.served[f"answer.{step}"] for step in STEPS}
        self.address = self.page.url.partition("?")[0].partition("#")[0]
        self._note_digests(page)

    def write(self, step, ratio):
        """With three decimals, a number is read rightly only in the language it was typed in."""
        locale, thickness = (
            self.served["locale"],
            brake_by_hand.number(self.page.text(".givens dd")),
        )
        text = f"{STEPS[step] * thickness * ratio:.3f} mm" if ratio else ""
        self.shows[step] = text = text.replace(".", ",") if locale == "fr" else text
        return Typed(step, text, locale, now(), ratio)

    def fields(self, changes):
        edits = {f"edit.{c.step}": f"{stamp_of(c.at)} {c.locale} {c.text}" for c in changes}
        return {name: self.served[name] for name in ("csrf_token", "version")} | edits

    def save(self, changes):
        """Return the server's account of what it holds."""
        reply = self.page.client.post(f"{self.address}/saved", self.fields(changes), timeout=30)
        assert reply.status_code == 200, reply.text
        return reply.json()

    def follow(self, state):
        """Take in the server's answer to a save."""
        self.unsent.clear()
        self.shows = dict.fromkeys(STEPS, "") | {s: v["text"] for s, v in state["saved"].items()}
        self.served |= {f"was.{step}": text for step, text in self.shows.items()}

    def check(self, changes):
        shown = {f"answer.{step}": text for step, text in self.shows.items()}
        sent = self.served | shown | self.fields(changes)
        return Page.post(self.page.client, f"{self.address}/check", sent)

    def check_step(self, step, changes):
        """Check one step in place. Return the reply, whose digests the tab keeps."""
        shown = {f"answer.{name}": text for name, text in self.shows.items()}
        digests = {name: each for name, each in self.digests.items() if name != f"shown.{step}"}
        sent = self.served | shown | digests | self.fields(changes) | {"check": step}
        reply = Page.post(self.page.client, f"{self.address}/changes", sent)
        assert reply.status == 200, reply.text()
        self._note_digests(reply)
        return reply

    def _note_digests(self, page):
        if sheet := page.html.select_one("#sheet"):
            self.digests = {"shown": sheet["data-shown"]}
        for served in page.html.select("[name^='was.']"):
            step = served["name"].removeprefix("was.")
            self.digests[f"shown.{step}"] = served["data-shown"]
