import gc
import random
import secrets
import shutil
from contextlib import closing
from types import SimpleNamespace

import pytest
from sqlalchemy import make_url

from grader.services.admin.setup import set_up
from grader.services.demo_course import set_up_demo_course
from grader.store.database import Database
from tests.support import compile_once, postgresql

pytest.register_assert_rewrite("tests.histories.sitting")

#: Tests that wait for servers, timers and browsers start first, so that the rest can use the
#: processor meanwhile. Then come the longest files: at the end, one would leave a core idle.
FIRST = ["faults/", "browser/", "integration/", "demo/", "histories/", "web/", "services/"]


def pytest_collection_modifyitems(items):
    def rank(item):
        path = item.nodeid.removeprefix("tests/")
        return next((n for n, start in enumerate(FIRST) if path.startswith(start)), len(FIRST))

    items.sort(key=rank)


def pytest_configure():
    """At Python's usual pace, the search for garbage takes a sixth of the tests' time."""
    gc.set_threshold(50_000, 20, 20)


def pytest_collection_finish():
    gc.freeze()


@pytest.fixture(scope="session", autouse=True)
def compiled_once():
    with pytest.MonkeyPatch.context() as patch:
        compile_once.install(patch)
        yield


@pytest.fixture(autouse=True)
def repeatable_variants(request, monkeypatch):
    """Or a wrong "1 N" would now and then be the right number of kN, for some student's values."""
    monkeypatch.setattr(secrets, "randbits", random.Random(request.node.name).getrandbits)


@pytest.fixture(autouse=True)
def repeatable_keys(request, monkeypatch):
    """An assignment's key decides which of a pool's questions each student draws."""
    chance = random.Random(f"keys of {request.node.name}")
    seeded = SimpleNamespace(token_hex=lambda size: chance.randbytes(size).hex())
    monkeypatch.setattr("grader.store.models.base.secrets", seeded)


@pytest.fixture(scope="session")
def cluster():
    with postgresql.throwaway_cluster() as running:
        yield running


@pytest.fixture(params=["sqlite", "postgresql"])
def database_kind(request):
    return request.param


@pytest.fixture
def database_url(request, database_kind, tmp_path):
    """The address of a database of each kind in turn. It is empty, unless `database` is used."""
    if database_kind == "sqlite":
        return f"sqlite:///{tmp_path}/grader.sqlite3"
    cluster = request.getfixturevalue("cluster")
    if "database" in request.fixturenames:
        return cluster.new_database(request.getfixturevalue("postgresql_template"))
    return cluster.new_database()


def _installed(url):
    with closing(Database(url)) as database:
        set_up(database)
        set_up_demo_course(database)
    return make_url(url).database


@pytest.fixture(scope="session")
def sqlite_template(tmp_path_factory):
    return _installed(f"sqlite:///{tmp_path_factory.mktemp('template')}/grader.sqlite3")


@pytest.fixture(scope="session")
def postgresql_template(cluster):
    return _installed(cluster.new_database())


@pytest.fixture
def database(request, database_url):
    """A database that is set up. Copying one is much quicker than setting each up."""
    url = make_url(database_url)
    if url.drivername == "sqlite":
        shutil.copyfile(request.getfixturevalue("sqlite_template"), url.database)
    with closing(Database(database_url)) as database:
        yield database
