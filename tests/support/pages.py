"""Reads and fills in pages as a browser without JavaScript does."""

from functools import cached_property
from urllib.parse import urljoin

from bs4 import BeautifulSoup


class Page:
    """A response of Flask's test client or of a `requests` session."""

    def __init__(self, client, response):
        self.client = client
        self.status = response.status_code
        self.headers = response.headers
        self.url = getattr(response, "url", None) or response.request.url
        self.source = response.text

    @cached_property
    def html(self):
        return BeautifulSoup(self.source, "html.parser")

    @classmethod
    def get(cls, client, url, **options):
        return cls(client, client.get(url, **_following(client), **options))

    @classmethod
    def post(cls, client, url, data):
        return cls(client, client.post(url, data=data, **_following(client)))

    def text(self, selector="main"):
        return " ".join(" ".join(each.text for each in self.html.select(selector)).split())

    def follow(self, words):
        link = next(each for each in self.html.select("a") if words in each.text)
        return Page.get(self.client, urljoin(self.url, link["href"]))

    def reload(self):
        return Page.get(self.client, self.url)

    def fields(self, form="form"):
        """What the form would send as it stands."""
        sent = {}
        for field in self.html.select_one(form).select("input[name]"):
            is_ticked = field.get("type") in ("radio", "checkbox")
            if not is_ticked or field.has_attr("checked"):
                sent.setdefault(field["name"], []).append(field.get("value", "on" * is_ticked))
        for menu in self.html.select_one(form).select("select[name]:has([selected])"):
            chosen = menu.select_one("[selected]")
            sent.setdefault(menu["name"], []).append(chosen.get("value", chosen.text))
        return {name: values[0] if len(values) == 1 else values for name, values in sent.items()}

    def send(self, fields=(), form="form", **more):
        action = urljoin(self.url, self.html.select_one(form).get("action", ""))
        return Page.post(self.client, action, self.fields(form) | dict(fields) | more)

    def answer(self, answers, **more):
        return self.send({f"answer.{name}": text for name, text in answers.items()}, **more)

    def verdict(self, step):
        return self.text(f"[data-step='{step}'] .verdict")


def _following(client):
    return {"follow_redirects": True} if hasattr(client, "application") else {"timeout": 30}
