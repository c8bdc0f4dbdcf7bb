"""Describes what programs, scripts and links rely on.

At a release, `python -m tests.releases.interface` prints its `interface.json`.
"""

import dataclasses
import enum
import inspect
import json
import re
import tempfile
from contextlib import closing
from importlib import import_module
from pathlib import Path
from typing import get_args, get_type_hints

import click
import pytest

import grader
from grader.calc import LAWS
from grader.cli import main
from grader.demo.lms import Lms
from grader.demo.site import create_demo
from grader.exchange.moodle_import import BadFile, read_moodle_xml
from grader.resources import QUESTION_BANK
from grader.services.admin.setup import set_up
from grader.store.database import Database

PUBLIC_MODULES = ["grader", "grader.calc", "grader.exchange.moodle_import"]
ROOT = Path(grader.__file__).parents[1]
PYTHON_PAGE = Path(__file__).parents[2] / "docs" / "python.md"
#: The keys of an OpenAPI description that are written for people.
_PROSE = {"description", "summary", "title", "example", "examples"}


def commands(command=main, path="grader"):
    """Each command's flags, and its arguments by their position."""
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    inputs = {f"argument {place}": each for place, each in enumerate(arguments, 1)}
    for option in (each for each in command.params if each not in arguments):
        inputs |= dict.fromkeys([*option.opts, *option.secondary_opts], option)
    found = {path: {name: _input(each) for name, each in inputs.items()}}
    found[path]["required"] = [name for name, each in inputs.items() if each.required]
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            found |= commands(command.get_command(context, name), f"{path} {name}")
    return found


def _input(parameter):
    facts = parameter.to_info_dict()
    kept = {key: facts.get(key) for key in ("nargs", "multiple", "is_flag", "default", "envvar")}
    kept["choices"] = list(facts["type"].get("choices", []))
    return {key: value for key, value in kept.items() if value}


def settings():
    """The variables that the product and its Compose file read."""
    files = [*ROOT.glob("grader/**/*.py"), ROOT / "docker-compose.yml", *ROOT.glob("deploy/*")]
    texts = "".join(each.read_text(encoding="utf-8") for each in files if each.is_file())
    return sorted(set(re.findall(r"""(?<=["{$])GRADER_[A-Z_]+(?=["}:])""", texts)))


def routes(app):
    """Each address's methods. What a variable part is called does not show in an address."""
    found = {}
    for rule in app.url_map.iter_rules():
        address = re.sub(r"<(path:)?[^>]*>", lambda part: "**" if part[1] else "*", rule.rule)
        found[address] = sorted({*found.get(address, []), *rule.methods} - {"HEAD", "OPTIONS"})
    return found


def api(app):
    """Each operation's id, parameters, body and replies."""
    document = app.test_client().get("/api/v1/openapi.json").json

    return {
        f"{method.upper()} {path}": _schema(operation, document["components"])
        for path, operations in document["paths"].items()
        for method, operation in operations.items()
    }


def _schema(part, components, *, is_reply=False):
    """Follow the references, and leave out the prose."""
    if isinstance(part, list):
        return [_schema(each, components, is_reply=is_reply) for each in part]
    if not isinstance(part, dict):
        return part
    if "$ref" in part:
        _, _, section, name = part["$ref"].split("/")
        return _schema(components[section][name], components, is_reply=is_reply)
    found = {
        key: _schema(value, components, is_reply=is_reply or key == "responses")
        for key, value in part.items()
        if key not in _PROSE or (key == "title" and isinstance(value, dict))  # a field
    }
    if "properties" in part:
        found["always sent" if is_reply else "required"] = found.pop("required", [])
    return found


def python():
    """Each public name, with its signature."""
    modules = {name: import_module(name) for name in PUBLIC_MODULES}
    found = {
        f"{path}.{name}": _member(getattr(module, name))
        for path, module in modules.items()
        for name in module.__all__
    }
    for name in "Wrench", "reactions":
        found[f"grader.calc.statics.{name}"] = _member(getattr(grader.calc.statics, name))
    return found


def _member(value):
    if isinstance(value, enum.EnumType):
        return {each.name: each.value for each in value}
    if isinstance(value, type) and issubclass(value, Exception):
        return {"is a": [each.__name__ for each in value.__mro__ if each.__name__[0] != "_"]}
    if value is grader.Question or value is grader.Variant:  # callers do not make these
        return {}
    return _signature(value) if callable(value) else {}


def _signature(function):
    found = {"required": []}
    for place, (name, each) in enumerate(inspect.signature(function).parameters.items()):
        found[name] = {} if each.kind is each.KEYWORD_ONLY else {"position": place}
        if each.default is each.empty:
            found["required"].append(name)
        elif not dataclasses.is_dataclass(each.default):
            found[name]["default"] = repr(each.default)
    return found


def examples():
    """An object of each class that callers get back."""
    question = grader.load_question("hoist-disc-brake")
    result = question.variant().mark({})
    fault = _raised(grader.QuestionError, lambda: question.variant(given={"none": 1}))
    report = read_moodle_xml((ROOT / "tests/data/moodle-xml/export-numerical.xml").read_bytes())
    return {
        "Question": question,
        "Variant": question.variant(),
        "Result": result,
        "StepResult": result.steps["N"],
        "Rules": grader.Rules(),
        "Reading": grader.read_answer("1"),
        "QuestionError": fault,
        "Finding": fault.findings[0],
        "UnreadableAnswer": _raised(grader.UnreadableAnswer, lambda: grader.read_answer("?")),
        "Wrench": grader.calc.statics.Wrench(),
        "Report": report,
        "Outcome": report.outcomes[0],
        "Source": report.sources[0],
        "BadFile": _raised(BadFile, lambda: read_moodle_xml(b"")),
    }


def _raised(kind, call):
    with pytest.raises(kind) as caught:
        call()
    return caught.value


def attributes():
    """Of the objects that callers get back, the attributes and methods that the manual names."""
    named = set(re.findall(r"`(\w+)`", PYTHON_PAGE.read_text(encoding="utf-8")))
    return {
        title: {
            name: _signature(value) if inspect.ismethod(value := getattr(example, name)) else {}
            for name in named & set(dir(example))
        }
        for title, example in examples().items()
    }


def reasons():
    """The codes that a step's result or an unreadable answer may give as its reason."""
    kinds = get_args(get_type_hints(grader.StepResult)["reason"])
    return sorted(each.value for kind in kinds if isinstance(kind, enum.EnumType) for each in kind)


def laws():
    """Each law's parameters, in order."""
    return {name: ", ".join(law.parameters) for name, law in LAWS.items()}


def bank():
    """The ids of each question's givens and steps."""
    ids = [path.stem for path in QUESTION_BANK.rglob("*.yaml")]
    variants = {name: grader.load_question(name).variant() for name in ids}
    return {
        name: {"givens": list(each.given), "steps": list(each.mark({}).steps)}
        for name, each in variants.items()
    }


def describe():
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Database(f"sqlite:///{folder}/grader.sqlite3")) as database,
    ):
        set_up(database)
        app = create_demo(Lms(database, "http://localhost"))
        found = {"routes": routes(app), "api": api(app)}
    parts = commands, settings, python, attributes, reasons, laws, bank
    return found | {part.__name__: part() for part in parts}


def lost(released, today, path=""):
    """List what a release had and today lacks. Additions are fine, unless they are required."""
    if path.endswith("/required") and isinstance(today, list):
        return [f"{path}: now also {each}" for each in today if each not in released]
    if isinstance(released, dict) and isinstance(today, dict):
        gone = [f"{path}/{key}: gone" for key in released if key not in today]
        kept = [key for key in released if key in today]
        return gone + [
            each for key in kept for each in lost(released[key], today[key], f"{path}/{key}")
        ]
    if isinstance(released, list) and isinstance(today, list):
        return [
            f"{path}: no longer {old}" for old in released if all(lost(old, new) for new in today)
        ]
    return [] if released == today else [f"{path}: {released!r} became {today!r}"]


def as_text(interface):
    """JSON with a line for each command, route, law and so on."""

    def lines(part):
        if isinstance(part, list):
            return json.dumps(part)
        rows = (
            f"{json.dumps(k)}: {json.dumps(v, sort_keys=True)}" for k, v in sorted(part.items())
        )
        return "{\n  " + ",\n  ".join(rows) + "\n}"

    return (
        "{\n" + ",\n".join(f'"{name}": {lines(part)}' for name, part in interface.items()) + "\n}"
    )


if __name__ == "__main__":
    print(as_text(describe()))
