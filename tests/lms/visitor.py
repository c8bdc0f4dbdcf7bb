"""Someone at a browser, without the browser."""

from http.cookiejar import DefaultCookiePolicy

import requests

from tests.support.pages import Page


class Visitor(requests.Session):
    def __init__(self):
        super().__init__()
        self.trust_env = False
        self.headers["Connection"] = "close"
        self.cookies.set_policy(DefaultCookiePolicy())

    def prepare_request(self, request):
        # Browsers count loopback as secure, and send it `Secure` cookies over plain HTTP.
        for cookie in self.cookies:
            cookie.secure = False
        return super().prepare_request(request)

    def get_redirect_target(self, response):
        for cookie in [*self.cookies, *response.cookies]:
            cookie.secure = False
        return super().get_redirect_target(response)

    def open(self, url):
        return self.carry_on(Page.get(self, url))

    def carry_on(self, page):
        """Send the forms that the LMS's pages send by script."""
        while "data-by-lms" in page.source and page.html.select_one("form[data-by-lms]"):
            page = page.send()
        return page

    def halfway(self, url):
        """Log in, and stop at the LMS's page that is about to post the launch to the tool."""
        page = Page.get(self, url).send()
        assert "id_token" in page.fields(), page.source
        return page
