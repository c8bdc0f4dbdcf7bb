"""Lets a long loop say how far it is. Nothing happens unless someone is listening."""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from enum import StrEnum
from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Stage(StrEnum):
    WAITING = "waiting"
    STARTING = "starting"
    PREVIEW = "preview"
    REGRADE = "regrade"
    SEEDS = "seeds"
    DRAWING = "drawing"
    SHEETS = "sheets"
    MARKS = "marks"
    ANSWERS = "answers"
    VARIANTS = "variants"
    STEPS = "steps"
    IMPORT = "import"


class ProgressReport(NamedTuple):
    stage: Stage
    done: int = 0
    #: 0 where there is nothing to count.
    total: int = 0


Listener = Callable[[ProgressReport], object]
_listener: ContextVar[Listener | None] = ContextVar("listener", default=None)


@contextmanager
def listening(listener: Listener) -> Iterator[None]:
    """Hear what this thread reports."""
    token = _listener.set(listener)
    try:
        yield
    finally:
        _listener.reset(token)


def report(progress: ProgressReport) -> None:
    if listener := _listener.get():
        listener(progress)


def counted(stage: Stage, things: Collection[T]) -> Iterator[T]:
    """Go through some things, and report how many are done."""
    for done, thing in enumerate(things):
        report(ProgressReport(stage, done, len(things)))
        yield thing
    report(ProgressReport(stage, len(things), len(things)))
