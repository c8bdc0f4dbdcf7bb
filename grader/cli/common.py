"""What several commands need."""

import click

from grader import settings
from grader.lti.http_calls import is_safe_address
from grader.services.admin.setup import set_up
from grader.store.database import Database


def ready_database(default_name: str = "stepgrader") -> Database:
    database = Database(settings.database_url(default_name))
    click.get_current_context().call_on_close(database.close)
    set_up(database)
    return database


def public_url() -> str | None:
    url = settings.public_url()
    if url and not (is_safe_address(url) and url.count("/") == 2):
        raise settings.SettingError(
            f"GRADER_PUBLIC_URL is {url!r}. It must be https://host, without a path. "
            "Plain HTTP is for loopback only."
        )
    return url
