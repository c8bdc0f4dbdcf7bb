import shutil
from contextlib import closing, contextmanager

import pytest
from playwright.sync_api import sync_playwright

from grader.web.app import create_app
from tests.lms.serving import Server
from tests.support import processes
from tests.support.missing_programs import missing

NAMES = ["chromium", "chromium-browser", "google-chrome"]
OFFLINE = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
]
#: The address bar's pop-ups are web pages, and loading them takes two thirds of the time to open a
#: context. This option replaces Playwright's own list, so the rest repeats that.
DISABLED = (
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,"
    "DestroyProfileOnBrowserClose,HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,LensOverlay,"
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch,"
    "SuppressFullscreenFromUnfocusedView,ThirdPartyStoragePartitioning"
)
#: A launch takes its frame from site to site. If the frame changes process each time, Playwright
#: now and then loses track of it. The rules on origins and cookies are the same in one process.
ONE_PROCESS = "--disable-site-isolation-trials"


@pytest.fixture(scope="package")
def launch():
    with sync_playwright() as playwright:

        def launch(names):
            program = next(filter(None, map(shutil.which, names)), None) or missing("Chromium")
            options = [*OFFLINE, DISABLED, ONE_PROCESS]
            return closing(playwright.chromium.launch(executable_path=program, args=options))

        yield launch


@pytest.fixture(scope="package")
def browser(launch):
    """Chromium's headless shell, where it is installed, takes a third less time."""
    with launch(["chromium-headless-shell", *NAMES]) as browser:
        yield browser


@pytest.fixture(scope="package")
def whole_browser(launch):
    """The headless shell blocks no third-party cookies, and shows no PDF."""
    with launch(NAMES) as browser:
        yield browser


@pytest.fixture(scope="package")
def address(tmp_path_factory):
    with processes.demo(f"sqlite:///{tmp_path_factory.mktemp('demo')}/demo.sqlite3") as address:
        yield address


def _watched(page, url, errors):
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda line: "Security Policy" in line.text and errors.append(line.text))
    page.goto(url)
    return page


@pytest.fixture
def visit(browser, address):
    """Open the demo as a new visitor. Any script error or refused resource fails the test."""
    contexts, errors = [], []

    def open_page(path="/", width=1280, **options):
        contexts.append(browser.new_context(viewport={"width": width, "height": 800}, **options))
        return _watched(contexts[-1].new_page(), address + path, errors)

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


@pytest.fixture
def tab(whole_browser):
    """Open tabs of one browser, which blocks third-party cookies."""
    errors = []
    with whole_browser.new_context(viewport={"width": 1280, "height": 800}) as context:
        yield lambda url: _watched(context.new_page(), url, errors)
    assert errors == []


@pytest.fixture
def page_of(browser):
    """Open a page as a person of a `Classroom`."""

    @contextmanager
    def open_page(person, path, width=1280, **options):
        app, size = create_app(person.database), {"width": width, "height": 800}
        cookies = person.client(app).get("/healthz").request.cookies
        with (
            closing(Server(app)) as server,
            browser.new_context(viewport=size, **options) as context,
        ):
            context.add_cookies(
                [{"name": n, "value": v, "url": server.url} for n, v in cookies.items()]
            )
            page = context.new_page()
            page.goto(server.url + path)
            yield page

    return open_page
