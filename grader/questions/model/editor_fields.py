"""What the editor's forms are made of. `form_layout` and the kinds say which there are."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any

from grader.language import Message


class Widget(StrEnum):
    WORD = "word"
    NUMBER = "number"
    FORMULA = "formula"
    #: A list, with semicolons between its entries.
    LIST = "list"
    #: A mapping, with `key: value` on each line.
    PAIRS = "pairs"
    #: A text in each language: of one line, or of many.
    TEXT = "text"
    PROSE = "prose"
    MENU = "menu"
    TICK = "tick"
    #: The key under which an entry stands.
    NAME = "name"
    #: How a given gets its value. A file says so only by the keys that it uses.
    WAY = "way"
    #: The rows of a table of data, under the entry's `columns`.
    GRID = "grid"


@dataclass(frozen=True)
class Field:
    #: Its key in the entry. Without one, it is the entry itself.
    key: str
    label: Message
    widget: Widget = Widget.WORD
    help: Message | None = None
    #: The kinds of entry that have it, if not all.
    only: Sequence[str] = ()
    #: Whether it is folded away at first.
    is_extra: bool = False
    #: For `Widget.PAIRS`: whether a formula follows each colon, so that names are suggested there.
    pairs_are_formulas: bool = False
    choices: Mapping[str, Message] = field(default_factory=dict)
    #: What an absent key means.
    default: str = ""
    #: Whether a file may have a list in place of its text.
    holds_spellings: bool = False
    #: For a formula: the key of the entry's options. The author may then just pick one of them.
    picks_from: str = ""

    @property
    def tells_kind(self) -> bool:
        """Whether it decides which of the other fields its entry has."""
        return self.key == "kind" or self.widget is Widget.WAY


@dataclass(frozen=True)
class Group:
    """Entries that have the same fields: the givens, the steps, a step's mistakes."""

    #: Its key in the entry. Without one, the entry itself is the collection.
    key: str
    label: Message
    #: What one entry is called, with its `{number}`, and the button that adds one.
    entry: Message
    add: Message | None
    parts: Sequence["Field | Group"]
    help: Message | None = None
    only: Sequence[str] = ()
    is_extra: bool = False
    #: The key that a plain value stands for, as in `g: 9.81 m/s^2`.
    short: str = ""
    #: What a new entry holds.
    blank: Any = None
    #: Where an entry may be a step instead, the button that adds one.
    add_step: Message | None = None
    #: Whether each entry is a figure, for which a file is uploaded.
    holds_figures: bool = False

    @property
    def is_named(self) -> bool:
        return any(isinstance(part, Field) and part.widget is Widget.NAME for part in self.parts)

    @property
    def is_single(self) -> bool:
        """Whether its key holds one entry, and not a collection of them."""
        return self.add is None


def is_step(written: Any) -> bool:
    """Tell a step from a text in several languages, where a file may have either."""
    return isinstance(written, dict) and not written.keys().isdisjoint(("id", "kind", "formula"))


ALT = Field("alt", Message("Description for screen readers"), Widget.TEXT)
