import json
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from grader.cli import main
from tests.support.classroom import Classroom


@pytest.fixture
def database_kind():
    return "sqlite"


def run(url, *arguments, **options):
    return CliRunner().invoke(
        main, list(map(str, arguments)), env={"GRADER_DATABASE_URL": url}, **options
    )


def test_an_installation_moves_to_postgresql_and_back_through_a_backup(
    database, database_url, cluster, tmp_path
):
    Classroom(database).enter("student").submit({"N": "1 N"})
    target = cluster.new_database()
    assert "1 submissions" in run(database_url, "move", target).output
    assert "--replace" in run(database_url, "move", target).output
    assert "1 submissions" in run(target, "backup", tmp_path / "saved").output
    assert "1 submissions" in run(f"sqlite:///{tmp_path}/new", "restore", tmp_path / "saved").output


def test_a_person_is_found_exported_and_erased_after_asking(database, database_url):
    Classroom(database).enter("student").submit({"N": "1 N"})
    number = run(database_url, "person", "find", "student").output.partition(".")[0]
    assert run(database_url, "person", "erase", number, input="n\n").exit_code == 1
    exported = json.loads(run(database_url, "person", "export", number).output)
    assert exported["submissions"][0]["answers"] == {"N": "1 N"}
    assert run(database_url, "person", "erase", number, "--yes").exit_code == 0
    assert "No person" in run(database_url, "person", "export", number).output


def test_the_compose_file_follows_its_specification():
    file = Path(__file__).parents[2] / "docker-compose.yml"
    command = [
        sys.executable,
        "-m",
        "check_jsonschema",
        "--builtin-schema",
        "vendor.compose-spec",
        file,
    ]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout
