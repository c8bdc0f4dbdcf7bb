"""Goes through the demo's course as a browser without JavaScript does."""

import time
from urllib.parse import urljoin

from tests.support.pages import Page


def framed(page):
    """Launch what a page of the course holds in its frame."""
    return Page.get(page.client, urljoin(page.url, page.html.iframe["src"])).send()


def eventually(look):
    """Return what `look` finds, once the background work has brought it about."""
    deadline = time.monotonic() + 90
    while not (found := look()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.2)
    return found
