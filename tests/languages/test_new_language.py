"""A language needs only its `.po` file: a copy of the package is given a German one."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import grader
from grader.resources import MIGRATIONS, QUESTION_BANK

HERE = Path(__file__).parent


def run_with_file(name, folder, *arguments):
    package = shutil.copytree(Path(grader.__file__).parent, folder / "grader")
    for shipped in (MIGRATIONS, QUESTION_BANK):
        shutil.copytree(shipped, package / shipped.name)
    shutil.copy(HERE / "de.po", package / "locales" / name)
    environment = os.environ | {"PYTHONPATH": str(HERE.parents[1])}
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


@pytest.fixture(scope="module")
def seen(tmp_path_factory, sqlite_template):
    folder = tmp_path_factory.mktemp("german")
    url = f"sqlite:///{shutil.copy(sqlite_template, folder)}"
    done = run_with_file("de.po", folder, "-m", "tests.languages.visit_in_german", url)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def test_a_student_works_in_it(seen):
    assert seen["page_language"] == "de"
    assert "Deutsch" in seen["switch"]
    assert seen["points"] == ["2 Punkte", "1 Punkt", "1 Punkt", "1 Punkt"]
    assert seen["verdict"] == "correct"
    assert "Geben Sie die Einheit an." in seen["refusal"]


def test_numbers_are_read_and_written_in_its_way(seen):
    assert seen["readings"] == [1.234, "ambiguous", 1234.5, 1.5]
    assert seen["shown"] == "1,234"
    assert 'value="12,5"' in seen["settings"]


def test_a_teacher_gets_a_csv_for_its_excel(seen):
    assert seen["csv"].startswith("\ufeffName;")
    assert seen["csv_links"] == "CSV für Excel (Englisch)"


def test_an_author_can_write_in_it(seen):
    assert seen["editor_languages"] == ["en", "de", "fr"]
    assert '[data-language="de"]' in seen["editor_style"]
    assert seen["imported_ask"]["de"] == "Ihre Antwort"


def test_the_api_and_the_commands_take_it(seen):
    assert "Geben Sie die Einheit an." in seen["api"]
    assert "[en|de|fr]" in seen["command"]


def test_an_empty_or_fuzzy_translation_shows_the_english(seen):
    assert seen["unfinished"] == ["Name", "Score"]


def test_a_file_with_a_wrong_name_is_named(tmp_path):
    done = run_with_file("de_CH.po", tmp_path, "-c", "import grader.language")
    assert "de_CH.po by a language's code alone" in done.stderr
