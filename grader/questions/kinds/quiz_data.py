"""What a kind gives to the quiz exports: numbers or words with fixed keys, or options."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from grader.language import Message


class Window(NamedTuple):
    """The numbers within `margin` of `centre`, in the step's unit."""

    centre: float
    margin: float
    credit: float = 1.0
    feedback_html: str | None = None


class BlankOption(NamedTuple):
    html: str
    credit: float
    feedback_html: str | None = None


class Style(Enum):
    BUTTONS = auto()
    BOXES = auto()
    MENU = auto()


@dataclass(frozen=True)
class NumberBlank:
    #: The first that holds the answer decides. The reference's comes first.
    windows: Sequence[Window]
    #: For one of a step's several numbers: its symbol and its unit, in place of the step's.
    symbol_html: str | None = None
    unit: str | None = None
    #: The blanks that count share the step's points.
    counts: bool = True


@dataclass(frozen=True)
class PickBlank:
    style: Style
    entries: Sequence[BlankOption]
    #: What a menu stands beside.
    label_html: str = ""


@dataclass(frozen=True)
class TextBlank:
    #: The plain texts that earn the points.
    texts: Sequence[str]
    keeps_case: bool


@dataclass(frozen=True)
class Essay:
    """An answer that the teacher marks in the LMS."""

    takes_text: bool
    takes_files: bool
    #: The lines of the rubric, each with its points.
    rubric_html: Sequence[str]


Blank = NumberBlank | PickBlank | TextBlank


@dataclass(frozen=True)
class QuizStep:
    #: One blank, or several menus or numbers. There is none if the step cannot be marked.
    blanks: Sequence[Blank]
    #: The key, as a reader sees it.
    result: str
    #: What the student is told about the answer to give.
    rule: str = ""
    #: What the teacher is told about how the marking differs.
    loss: Message | None = None
    #: Options that are too long for a menu, which then names them by letter.
    lettered_html: Sequence[str] = ()
    #: Set if a menu has several right entries. A format that takes only one leaves the step out,
    #: and says this.
    loss_if_one_key: Message | None = None
    essay: Essay | None = None
