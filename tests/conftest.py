import random
import secrets
import shutil
from contextlib import closing

import psycopg
import pytest
from sqlalchemy import make_url

from grader.services.admin.setup import set_up
from grader.services.demo_course import set_up_demo_course
from grader.store.database import Database
from tests.support import postgresql

pytest.register_assert_rewrite("tests.histories.sitting")

#: These folders have the longest files. Left to the end, one would keep the other cores idle.
SLOWEST_FIRST = ["faults", "browser", "demo", "integration", "histories", "cli", "web", "courses"]


def pytest_collection_modifyitems(items):
    ranks = {folder: rank for rank, folder in enumerate(SLOWEST_FIRST)}
    items.sort(key=lambda item: ranks.get(item.path.parent.name, len(ranks)))


@pytest.fixture(autouse=True)
def repeatable_variants(request, monkeypatch):
    """Or a wrong "1 N" would now and then be the right number of kN, for some student's values."""
    monkeypatch.setattr(secrets, "randbits", random.Random(request.node.name).getrandbits)


@pytest.fixture(scope="session")
def cluster():
    with postgresql.throwaway_cluster() as running:
        yield running


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    """The address of an empty database, of each kind in turn."""
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/grader.sqlite3"
    return request.getfixturevalue("cluster").new_database()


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
    else:
        template = request.getfixturevalue("postgresql_template")
        with psycopg.connect(host=url.query["host"], user="postgres", autocommit=True) as server:
            server.execute(f"DROP DATABASE {url.database}")
            server.execute(f"CREATE DATABASE {url.database} TEMPLATE {template}")
    with closing(Database(database_url)) as database:
        yield database
