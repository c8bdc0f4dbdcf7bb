"""The `grader` command."""

import gc
from functools import cache
from importlib import import_module
from types import ModuleType
from typing import Any

import click

from grader.errors import GraderError

#: Each command and its module, which is imported only when needed: `check` needs no web server.
_COMMANDS = {
    "backup": "backup:backup",
    "check": "check:check",
    "demo": "demo:demo",
    "export": "export:export",
    "import": "importing:importing",
    "keys": "keys:keys",
    "move": "backup:move",
    "person": "person:person",
    "platform": "platform:platform",
    "restore": "backup:restore",
    "schema": "schema:schema",
    "serve": "serve:serve",
    "token": "token:token",
    "worker": "worker:worker",
}


@cache
def _load(module: str) -> ModuleType:
    """Imports make many objects and no garbage, so looking for some only slows the start."""
    gc.disable()
    try:
        return import_module(f"grader.cli.{module}")
    finally:
        gc.freeze()
        gc.enable()


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module, _, name = _COMMANDS.get(cmd_name, "").partition(":")
        return getattr(_load(module), name) if module else None

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except GraderError as error:
            raise click.ClickException(str(error)) from None


@click.group(cls=_Commands)
@click.version_option(package_name="stepgrader")
def main() -> None:
    """Set mechanical-design homework, and mark it step by step."""
