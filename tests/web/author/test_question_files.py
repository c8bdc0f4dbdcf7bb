"""Uploading and downloading question files, and their schema."""

import json
import zipfile
from io import BytesIO

import pytest

from grader.services.author.zip_files import LARGEST_UPLOAD, packed
from tests.support.classroom import BRAKE, Classroom
from tests.support.editor_pages import PNG, ROD, SVG, Author

OTHER = ROD.replace("id: rod", "id: other")


@pytest.fixture
def author(database, app):
    return Author(Classroom(database).teacher, app)


def download(author, name):
    response = author.client.get(f"{author.root}/questions/{name}/download")
    if response.mimetype != "application/zip":
        return response.text
    with zipfile.ZipFile(BytesIO(response.data)) as archive:
        return {each: archive.read(each) for each in archive.namelist()}


@pytest.mark.parametrize(
    ("name", "figure"), [("figures/rod.svg", SVG), ("rod.png", PNG)], ids=["svg", "png"]
)
def test_a_download_gives_back_what_was_uploaded(author, name, figure):
    files = {"rod.yaml": f"{ROD}figure: {name}\n".encode(), name: figure}
    zipped = {f"week 1/{path}": data for path, data in files.items()}
    zipped |= {"other.yml": OTHER.encode(), "__MACOSX/._rod.yaml": b"\0", "notes.pdf": b"%PDF"}
    assert author.upload({"all.zip": packed(zipped)}).status == 200
    assert download(author, "rod") == files
    assert download(author, "other") == OTHER


@pytest.mark.parametrize("stored", ["schéma.png", "sche\u0301ma.png", "Schéma.PNG"])
def test_a_figure_is_found_under_the_name_that_a_mac_zips_it_by(author, stored):
    text, stand_in = f"{ROD}figure: schéma.png\n".encode(), "x" * len(stored.encode())
    zipped = packed({"rod.yaml": text, "rod (1).yaml": text, stand_in: PNG})
    unflagged = zipped.replace(stand_in.encode(), stored.encode())
    assert author.upload({"Archive.zip": unflagged}).status == 200
    assert download(author, "rod") == {"rod.yaml": text, "schéma.png": PNG}


def test_a_figure_with_the_exact_name_comes_first(author):
    files = {"rod.yaml": f"{ROD}figure: rod.svg\n".encode(), "rod.svg": SVG}
    author.upload(files | {"Rod.svg": SVG.replace(b"9", b"8")})
    assert download(author, "rod") == files


def test_a_bank_question_that_is_uploaded_again_stands_beside_the_banks(author):
    page = author.upload(download(author, BRAKE)).follow(f"{BRAKE}.yaml")
    assert f"{BRAKE}~" in page.url
    assert page.html.select("[name=edit]")


def test_other_encodings_read_like_clean_files(author):
    text = ROD.replace("Tie rod", "Tirant étiré")
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        assert (
            author.upload({"rod.yaml": text.replace("\n", "\r\n").encode(encoding)}).status == 200
        )
        assert download(author, "rod") == text


BAD = {
    "faulty": ({"b.yaml": OTHER.replace("F / A", "F * A")}, "b.yaml, line 13"),
    "same id": ({"b.yaml": ROD + "#"}, "Two files have the id rod"),
    "no figure": ({"b.yaml": OTHER + "figure: b.svg"}, "b.svg is missing"),
    "figure outside": ({"b.yaml": OTHER + "figure: ../b.svg"}, "is missing"),
    "large": ({"b.yaml": "#" * 300_000}, "larger than 256 KB"),
    "deep": ({"b.yaml": "a: " + "[" * 99}, "nests more than"),
    "binary": ({"b.yaml": PNG}, "not a text file"),
    "not a zip": ({"b.zip": "hello"}, "cannot be unzipped"),
}


@pytest.mark.parametrize(("files", "words"), BAD.values(), ids=BAD)
def test_one_bad_file_refuses_the_whole_upload(author, files, words):
    page = author.upload({"rod.yaml": ROD, **files})
    assert page.status == 400
    assert words in page.text("[role=alert]")
    assert author.get("/questions/rod").status == 404


def test_an_upload_that_is_too_large_or_empty_is_refused(author):
    page = author.upload({"a.zip": bytes(LARGEST_UPLOAD)})
    assert (page.status, "larger than 16 MB" in page.text()) == (413, True)
    assert "Import from Moodle" in author.upload({"quiz.xml": "<quiz/>"}).text("[role=alert]")
    assert "No question file" in author.upload({"a.svg": SVG}).text("[role=alert]")


def test_the_schema_is_public(client):
    assert "steps" in json.loads(client.get("/schema/question.json").text)["required"]
