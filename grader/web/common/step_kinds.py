"""Brings the templates, styles and scripts of the kinds of step into pages."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from flask import Blueprint, Flask, Response, abort, send_from_directory, url_for
from jinja2 import ChoiceLoader, FileSystemLoader, PrefixLoader
from jinja2.environment import TemplateModule
from markupsafe import Markup

from grader.questions import kinds
from grader.questions.display.statement import ShownStep
from grader.questions.kinds.registry import ENTRY_KINDS, KINDS

pages = Blueprint("kinds", __name__, url_prefix="/static/kinds")

_FOLDERS = {kind.folder.name: kind.folder for kind in ENTRY_KINDS.values()}
_OF_DIAGRAMS = {kind.folder.name for kind in KINDS.values() if kind.is_diagram}


def install(app: Flask) -> None:
    environment = app.jinja_env
    assert environment.loader
    of_kinds = PrefixLoader({"kinds": FileSystemLoader(Path(kinds.__file__).parent)})
    environment.loader = ChoiceLoader([environment.loader, of_kinds])

    @cache
    def macros(kind: str) -> TemplateModule:
        return environment.get_template(f"kinds/{ENTRY_KINDS[kind].folder.name}/step.html").module

    environment.globals.update(
        macros_of=lambda step: macros(step.kind), kind_styles=_styles, kind_scripts=_scripts
    )
    app.register_blueprint(pages)


@pages.get("/<folder>/<asset>")
def file(folder: str, asset: str) -> Response:
    """Serve a style or a script. The folder's other files are not public."""
    if asset not in ("step.css", "step.js") or folder not in _FOLDERS:
        abort(404)
    return send_from_directory(_FOLDERS[folder], asset)


def _styles(steps: Iterable[ShownStep] | None = None) -> Markup:
    return _tags('<link rel="stylesheet" href="{}">', "step.css", steps)


def _scripts(steps: Iterable[ShownStep] | None = None) -> Markup:
    return _tags('<script src="{}" defer></script>', "step.js", steps)


def _tags(tag: str, name: str, steps: Iterable[ShownStep] | None) -> Markup:
    """Load a file from the folders of these steps' kinds, or of all kinds, where there is one."""
    shown = (each for step in steps or () for each in (step, step.group) if each)
    used = _FOLDERS if steps is None else {ENTRY_KINDS[each.kind].folder.name for each in shown}
    addresses = [url_for("kinds.file", folder=f, asset=name) for f in _having(name) if f in used]
    if _OF_DIAGRAMS.intersection(used):
        addresses.insert(0, url_for("static", filename=f"common/diagram{Path(name).suffix}"))
    return Markup("\n").join(map(Markup(tag).format, addresses))


@cache
def _having(name: str) -> list[str]:
    return [folder for folder, path in _FOLDERS.items() if (path / name).is_file()]
