"""`grader check`."""

import pytest
from click.testing import CliRunner

from grader.cli import main
from tests.questions.writing import WINCH, file_with


def check(*arguments):
    return CliRunner().invoke(main, ["check", *map(str, arguments)], catch_exceptions=False)


@pytest.fixture
def faulty(tmp_path):
    path = tmp_path / "faulty.yml"
    path.write_bytes(WINCH.read_bytes().replace(b"v / R", b"v / r"))
    return path


def test_sound_files_and_ids_exit_with_0():
    result = check(WINCH, "hoist-disc-brake")
    assert (result.exit_code, result.output.count(": OK, ")) == (0, 2)


def test_a_fault_has_its_file_line_and_remedy_and_the_other_files_are_still_checked(faulty):
    result = check(faulty, WINCH)
    assert result.exit_code == 1
    assert result.output.startswith(f"{faulty}:26: error: r is not defined")
    assert "Did you mean R?" in result.output
    assert f"{WINCH}: OK" in result.output


def test_a_folder_stands_for_its_files(faulty):
    assert f"{faulty}: 1 error" in check(faulty.parent).output


def test_warnings_fail_only_when_strict(tmp_path):
    path = tmp_path / "constant.yaml"
    path.write_text(file_with(""))
    assert "warning [few-variants]" in check(path).output
    assert (check(path).exit_code, check("--strict", path).exit_code) == (0, 1)


@pytest.mark.parametrize("name", ["absent.yaml", "", "x" * 5000], ids=["absent", "empty", "long"])
def test_what_is_no_question_exits_with_1(tmp_path, name):
    assert check(tmp_path / name).exit_code == 1


def test_no_file_is_a_usage_error():
    assert check().exit_code == 2


def test_a_single_variant_is_counted_in_the_singular(tmp_path):
    path = tmp_path / "fixed.yaml"
    path.write_text(file_with("given: {L: 3 mm}\nsteps: [{id: y, ask: y, formula: L, unit: mm}]"))
    assert "OK, 1 distinct variant in 10,000 draws" in check(path).output
