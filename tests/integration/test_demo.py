import shutil
import signal
import socket
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
import requests

from tests.support import brake_by_hand, processes
from tests.support.pages import Page

ROOT = Path(__file__).parents[2]


def answer_the_brake(browser, address):
    page = Page.get(browser, address).follow("Disc brake")
    force, _ = brake_by_hand.brake([each.text for each in page.html.select(".givens dd")])
    return page.answer({"N": f"{force:.0f} N"})


def test_marked_work_survives_a_killed_server(database_url):
    with requests.Session() as browser:
        with processes.demo(database_url, stop=signal.SIGKILL) as address:
            before = answer_the_brake(browser, address)
        with processes.demo(database_url) as address:
            after = Page.get(browser, address).follow("Disc brake")
    assert after.verdict("N") == "Correct"
    assert after.text() == before.text()


def test_a_busy_port_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as busy:
        command = [*processes.GRADER, "demo", "--port", str(busy.getsockname()[1])]
        done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.returncode == 1
    assert done.stderr.endswith("Choose another with --port.\n")


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the files that ship, as they stand in the working tree."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    for name in ("grader", "question_bank", "migrations"):
        shutil.copytree(ROOT / name, folder / name)
    git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        subprocess.run([*git, *arguments], cwd=folder, check=True, capture_output=True)
    return folder


def pip(*arguments):
    options = ["--quiet", "--no-deps", "--no-index", "--no-build-isolation"]
    subprocess.run(
        [sys.executable, "-m", "pip", *arguments, *options], check=True, capture_output=True
    )


@pytest.mark.parametrize("route", ["wheel", "git"])
def test_an_installed_copy_runs_the_demo_from_an_empty_folder(repository, tmp_path, route):
    source = f"git+{repository.as_uri()}"
    if route == "wheel":
        pip("wheel", repository, "--wheel-dir", tmp_path)
        (source,) = tmp_path.glob("stepgrader-*.whl")
    pip("install", source, "--target", tmp_path / "site")
    (tmp_path / "empty").mkdir()
    # -S keeps the checkout's own editable install out of the way; only its dependencies are used.
    with (
        processes.running(
            [sys.executable, "-S", tmp_path / "site/bin/grader", "demo", "--port", "0"],
            cwd=tmp_path / "empty",
            PYTHONPATH=f"{tmp_path / 'site'}:{sysconfig.get_path('purelib')}",
            HOME=str(tmp_path),
            XDG_DATA_HOME=str(tmp_path / "data"),
        ) as address,
        requests.Session() as browser,
    ):
        page = answer_the_brake(browser, f"{address}/")
        assert page.verdict("N") == "Correct"
        assert "Juste" in page.send(language="fr").verdict("N")
        assert browser.get(f"{address}/static/common/style.css").ok
    assert list(tmp_path.rglob("demo.sqlite3"))
    assert not list((tmp_path / "empty").iterdir())
