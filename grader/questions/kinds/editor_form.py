"""Puts the editor's fields of all kinds into one form, since an author may change a step's kind."""

from collections.abc import Sequence
from dataclasses import replace

from grader.questions.kinds.registry import ENTRY_KINDS
from grader.questions.model.editor_fields import Field, Group


def fields_of_all_kinds() -> list[Field | Group]:
    """List each field once, with the kinds that have it. Those that are folded away come last."""
    merged = [*_merged(is_extra=False), *_merged(is_extra=True)]
    keys = [part.key for part in merged]
    if twice := next((key for key in keys if keys.count(key) > 1), None):
        raise ValueError(
            f"Two kinds have different fields for `{twice}`. Use one from shared_keys."
        )
    return [replace(part, only=_kinds_having(part)) for part in merged]


def _merged(is_extra: bool) -> list[Field | Group]:
    """Keep each kind's order: a new field goes before the next one that is already listed."""
    merged: list[Field | Group] = []
    for kind in ENTRY_KINDS.values():
        place = len(merged)
        for part in reversed([each for each in kind.editor_fields if each.is_extra == is_extra]):
            if part in merged:
                place = merged.index(part)
            else:
                merged.insert(place, part)
    return merged


def _kinds_having(part: Field | Group) -> Sequence[str]:
    return [name for name, kind in ENTRY_KINDS.items() if part in kind.editor_fields]
