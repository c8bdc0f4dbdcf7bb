import threading

import pytest
from werkzeug.serving import make_server

from benchmarks.dashboard import teacher_client
from benchmarks.simulation import QUESTIONS, fill
from grader.services.admin.setup import set_up
from grader.store.database import Database
from tests.browser.looks import assert_accessible_and_fitting


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """The address of a simulated class's assignment, at which its teacher is signed in."""
    database = Database(f"sqlite:///{tmp_path_factory.mktemp('class')}/class.sqlite3")
    set_up(database)
    simulated = fill(database, 12, QUESTIONS[:2])
    client = teacher_client(database, simulated)
    cookies = client.get("/healthz").request.headers["Cookie"]
    server = make_server("127.0.0.1", 0, client.application, threaded=True)
    threading.Thread(target=server.serve_forever).start()
    yield f"http://127.0.0.1:{server.server_port}/assignments/{simulated.key}", cookies
    server.shutdown()
    server.server_close()
    database.close()


@pytest.mark.parametrize(("width", "locale"), [(1280, "en"), (360, "fr")])
def test_every_page_is_accessible_and_fits(browser, site, width, locale):
    address, cookies = site
    with browser.new_context(viewport={"width": width, "height": 800}, locale=locale) as context:
        pairs = (each.split("=", 1) for each in cookies.split("; "))
        context.add_cookies([{"name": n, "value": v, "url": address} for n, v in pairs])
        page = context.new_page()
        for path in ("dashboard", "grid", "steps", "course", "likenesses", "progress"):
            assert page.goto(f"{address}/{path}").ok
            assert_accessible_and_fitting(page)
