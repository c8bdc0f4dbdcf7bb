"""Uses the product in German, and prints what it showed. Run it where `de.po` is installed."""

import json
import sys
from contextlib import closing

from click.testing import CliRunner

from grader import UnreadableAnswer, read_answer
from grader.cli import main
from grader.exchange.moodle_import.layout import answer_word
from grader.language import Message
from grader.quantities.formatting import show_number
from grader.store.database import Database
from grader.web.app import create_app
from tests.support.api_client import Caller, token_for
from tests.support.editor_pages import Author
from tests.support.pages import Page
from tests.support.winch_question import TEXT, WINCH, winch_room


def reading(text):
    try:
        return read_answer(text, locale="de").number
    except UnreadableAnswer as refusal:
        return refusal.reason


def visit(database):
    app, room = create_app(database), winch_room(database).set(try_cost=0.125)
    student, teacher = room.enter("a"), room.teacher.client(app)
    browser, assignment = student.client(app), f"/assignments/{room.key}"
    first = Page.get(browser, assignment, headers={"Accept-Language": "de-AT,de;q=0.9"})
    torque = student.work().variant.values["C"]
    typed = {"C": f"{torque:.3f} N.m".replace(".", ",", 1), "omega": "2,5"}
    marked = Page.get(browser, f"{first.url}?lang=de").answer(typed)
    grades = Page.get(teacher, f"{assignment}/grades?lang=de")
    editor = Author(room.teacher, app).draft(TEXT)
    styles = [
        teacher.get(each["href"], buffered=True) for each in editor.html.select("[rel=stylesheet]")
    ]
    api = Caller(app.test_client(), token_for(room))
    marks = api.post(f"/questions/{WINCH}/marks", seed=1, locale="de", answers={"omega": "2,5"})
    return {
        "page_language": first.html.html["lang"],
        "switch": first.text("[lang]:not(html)"),
        "points": [each.text.strip() for each in first.html.select("[data-step] .points")],
        "verdict": student.work().submission.result.steps["C"].verdict,
        "refusal": marked.text("[data-step=omega]"),
        "csv": teacher.get(f"{assignment}/marks.csv").text,
        "csv_links": grades.text("a[href*='excel=']"),
        "settings": Page.get(teacher, f"{assignment}/settings").source,
        "editor_languages": [each["value"] for each in editor.html.select("[name=in]")],
        "editor_style": "".join(each.text for each in styles),
        "api": json.dumps(marks),
        "command": CliRunner().invoke(main, ["export", "--help"]).output,
        "imported_ask": answer_word(),
        "unfinished": [Message(each).text("de") for each in ("Name", "Score")],
        "readings": [reading(each) for each in ("1,234", "1.234", "1.234,5", "1.5")],
        "shown": show_number(1.234, "de"),
    }


if __name__ == "__main__":
    with closing(Database(sys.argv[1])) as opened:
        print(json.dumps(visit(opened)))
