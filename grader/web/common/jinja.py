"""How templates are set up, and what spares them from rendering the same thing twice."""

import secrets
from collections.abc import Callable, Hashable, MutableMapping
from functools import lru_cache
from threading import Lock
from typing import Any

from cachetools import LRUCache, cached
from flask import Flask, request, url_for
from flask.templating import Environment
from jinja2 import StrictUndefined
from markupsafe import Markup, escape

from grader.web.common.i18n import language

_MOST_CHARACTERS = 4_000_000
#: Marks a place to fill. No user can know it.
_GAP = secrets.token_hex(16)


class _Environment(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Globals never change once pages are served, and Jinja's live view of them is slow."""
        return {**self.globals, **(d or {})}


def install(app: Flask) -> None:
    """Call this before anything else reaches for the application's Jinja environment."""
    app.jinja_environment = _Environment
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(
        blueprints=app.blueprints, remembered=_remembered, static=_static, url_with_key=url_with_key
    )


def _remembered(macro: Callable[..., str], *arguments: Hashable, **printed: object) -> Markup:
    """Call a macro whose output depends on nothing but its arguments and the language.

    The macro must do nothing with its keyword arguments but print them. Those may then differ from
    one call to the next without its running again.
    """
    pieces = _pieces(language(), macro, arguments, tuple(printed)).copy()
    pieces[1::2] = [escape(printed[name]) for name in pieces[1::2]]
    return Markup("".join(pieces))


@cached(LRUCache(_MOST_CHARACTERS, lambda pieces: sum(map(len, pieces), 500)), lock=Lock())
def _pieces(
    _language: str,
    macro: Callable[..., str],
    arguments: tuple[Hashable, ...],
    names: tuple[str, ...],
) -> list[str]:
    """Return a macro's own output and the names of what it prints, by turns."""
    return str.split(macro(*arguments, **{name: _GAP + name + _GAP for name in names}), _GAP)


def url_with_key(endpoint: str, key: str) -> str:
    """Return `url_for(endpoint, key=key)`, which takes as long as a query."""
    return _url(request.script_root, endpoint, key)


@lru_cache(maxsize=8192)
def _url(_root: str, endpoint: str, key: str) -> str:
    return url_for(endpoint, key=key)


def _static(name: str) -> str:
    return f"{request.script_root}/static/{name}"
