"""How templates are set up."""

from flask import Flask, request
from jinja2 import StrictUndefined


def install(app: Flask) -> None:
    """Call this before anything else reaches for the application's Jinja environment."""
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.globals.update(blueprints=app.blueprints, static=_static)


def _static(name: str) -> str:
    return f"{request.script_root}/static/{name}"
