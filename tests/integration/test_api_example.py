"""An administrator makes a token, and the example of the docs runs against a real server."""

import os
import re
import subprocess
import sys
from pathlib import Path

import requests
from click.testing import CliRunner

from grader.cli import main
from tests.support import processes
from tests.support.classroom import Classroom

PAGE = (Path(__file__).parents[2] / "docs/api.md").read_text(encoding="utf-8")


def test_the_example_prints_what_the_docs_show_until_its_token_is_revoked(database, database_url):
    runner = CliRunner(env={"GRADER_DATABASE_URL": database_url})

    def token(*arguments):
        return runner.invoke(main, ["token", *arguments], catch_exceptions=False)

    Classroom(database).enter("1")
    assert token("add", "Quiz", "--course", "absent").exit_code == 1
    course = re.search(r"(\w+)  Machine design", token("courses").stdout)[1]
    secret = token("add", "Quiz", "--course", course).stdout.strip()
    code, printed = re.search(r"(?s)```python\n(.*?)```.*?```text\n(.*?)```", PAGE).groups()
    serve = [*processes.GRADER, "serve", "--port", "0"]
    with processes.running(serve, GRADER_DATABASE_URL=database_url) as address:
        settings = os.environ | {"STEPGRADER_URL": address, "STEPGRADER_TOKEN": secret}
        assert (
            subprocess.check_output([sys.executable, "-c", code], env=settings, text=True)
            == printed
        )

        def results():
            headers = {"Authorization": f"Bearer {secret}"}
            return requests.get(f"{address}/api/v1/results", headers=headers, timeout=30)

        assert [each["name"] for each in results().json()["results"]] == ["Simulated 1"]
        number = re.match(r"(\d+)  Quiz: course Machine design", token("list").stdout)[1]
        token("revoke", number)
        assert results().status_code == 401
