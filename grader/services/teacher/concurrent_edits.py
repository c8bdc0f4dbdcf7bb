"""Applies only what a form has changed since it was opened, so that it undoes nobody's change."""

from collections.abc import Mapping
from datetime import datetime
from typing import Any, NamedTuple, TypeVar

K = TypeVar("K")


class Merged(NamedTuple):
    #: Where both have changed a field, this holds what was typed.
    values: dict[Any, Any]
    clashes: list[Any]


def merge(opened: Mapping[K, Any], typed: Mapping[K, Any], current: Mapping[K, Any]) -> Merged:
    """Compare a form's fields as it showed them, as it was sent, and as they are stored."""
    values, clashes = dict(current), []
    for name in (name for name in current if name in typed):
        was, mine, theirs = (_as_shown(each.get(name)) for each in (opened, typed, current))
        if mine not in (was, theirs):
            values[name] = typed[name]
            if theirs != was:
                clashes.append(name)
    return Merged(values, clashes)


def _as_shown(value: object) -> object:
    return value.replace(second=0, microsecond=0) if isinstance(value, datetime) else value
