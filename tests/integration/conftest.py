from contextlib import ExitStack, closing

import pytest

from tests.lms.blackboard import Blackboard
from tests.lms.brightspace import Brightspace
from tests.lms.canvas import Canvas
from tests.lms.moodle import Moodle
from tests.lms.site import Site


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The tool and its worker. Tests share it, and each brings platforms of its own."""
    site = Site(f"sqlite:///{tmp_path_factory.mktemp('site')}/grader.sqlite3")
    with closing(site), site.worker():
        yield site


@pytest.fixture
def start_lms():
    with ExitStack() as running:

        def start(kind, *arguments):
            lms = kind(*arguments)
            running.callback(lms.server.close)
            return lms

        yield start


@pytest.fixture
def moodle(site, start_lms):
    yield start_lms(Moodle)
    site.forget_platforms()


@pytest.fixture
def canvas(site, start_lms):
    yield start_lms(Canvas)
    site.forget_platforms()


@pytest.fixture
def blackboard(site, start_lms):
    yield start_lms(Blackboard)
    site.forget_platforms()


@pytest.fixture
def brightspace(site, start_lms):
    yield start_lms(Brightspace)
    site.forget_platforms()


@pytest.fixture
def room(site, moodle):
    return site.connect(moodle)


@pytest.fixture(params=["moodle", "canvas"])
def any_room(request, site):
    return site.connect(request.getfixturevalue(request.param))


@pytest.fixture
def own_site(database, database_url):
    """The tool on each kind of database, with no worker running."""
    with closing(Site(database_url)) as site:
        yield site
