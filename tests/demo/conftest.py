import pytest

from grader.demo.lms import Lms
from grader.services.admin.setup import set_up
from grader.store.database import Database


@pytest.fixture(scope="module")
def lms(tmp_path_factory):
    """The demo's LMS, which no server runs."""
    database = Database(f"sqlite:///{tmp_path_factory.mktemp('demo')}/demo.sqlite3")
    set_up(database)
    yield Lms(database, "http://localhost")
    database.close()
