"""Uses the editor's pages as a browser without JavaScript does."""

import re
from io import BytesIO
from urllib.parse import urljoin

from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart

from grader.store import queries
from grader.store.models import Member
from tests.support.pages import Page

ROD = """\
# A rod.
format: 1
id: rod
title: Tie rod
text: It carries {{ F }}.
given:
  F: {from: 10, to: 60, by: 0.25, unit: kN}  # the pull
  A: 200 mm^2
steps:
  # The first.
  - id: sigma
    ask: Stress
    formula: F / A
    unit: MPa
  # The second.
  - id: strain
    ask: Strain
    formula: sigma / "210 GPa"
"""
_BOUNDARY = "FormBoundary7MA4YWxkTrZu0gW"
SVG = b'<svg viewBox="0 0 9 9"><circle r="4" onload="alert(1)"/></svg>'
PNG = b"\x89PNG\r\n\x1a\n" + bytes.fromhex(
    "0000000d49484452000000010000000108060000001f15c489"
    "0000000d4944415478da63f8cfc0f01f00050001ff56c72f0d0000000049454e44ae426082"
)


class Author:
    def __init__(self, person, app):
        self.client, member_id = person.client(app), person.member_id
        with person.database.reading() as session:
            self.root = f"/courses/{queries.one(session, Member, id=member_id).course.key}"

    def get(self, path):
        return Page.get(self.client, self.root + path)

    def post(self, path, **fields):
        token = self.get("/upload").fields()["csrf_token"]
        return _post(self.client, self.root + path, {"csrf_token": token, **fields})

    def upload(self, files, **fields):
        sent = [as_file(name, data) for name, data in files.items()]
        return self.post("/upload", files=sent, **fields)

    def draft(self, text=ROD):
        return self.upload({"rod.yaml": text}, drafts="")


def as_file(name, data):
    return FileStorage(BytesIO(data.encode() if isinstance(data, str) else data), name)


def _post(client, url, fields):
    """Encode in memory: the test client would leave a temporary file open for a large form."""
    boundary, body = encode_multipart(fields, _BOUNDARY)
    # A browser ends the headers of an empty field with a blank line too. Without it, Werkzeug
    # misreads such a field where it falls at the end of one of the blocks that it reads.
    delimiter = f"\r\n--{boundary}".encode()
    body = re.sub(
        rb'(?m)^(Content-Disposition: form-data; name="[^"]*"\r\n)(?=' + delimiter + rb")",
        rb"\1\r\n",
        body,
    )
    kind = f"multipart/form-data; boundary={boundary}"
    return Page(client, client.post(url, data=body, content_type=kind, follow_redirects=True))


def fields_of(page):
    sent = page.fields("#editor")
    for area in page.html.select("#editor textarea"):
        sent[area["name"]] = area.text.removeprefix("\n").replace("\n", "\r\n")
    for menu in page.html.select("#editor select[name]"):
        sent[menu["name"]] = (menu.select_one("[selected]") or menu.option)["value"]
    return {name: value for name, value in sent.items() if name.partition(" ")[0] != "figure"}


def press(page, action, typed=()):
    address = urljoin(page.url, page.html.select_one("#editor")["action"])
    return _post(page.client, address, fields_of(page) | dict(typed) | {"action": action})


def file_of(page):
    return fields_of(page)["file"].replace("\r\n", "\n")


def notes_of(page):
    """The findings, by the part of the form at which they stand."""
    places = (each for each in page.html.select(".notes") if each.text.strip())
    return {each["id"].removeprefix("notes-"): each.text.strip() for each in places}
