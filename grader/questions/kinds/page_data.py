"""What a kind gives to pages: a step's view, its solution, and its row in the printed key."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class AnswerMenu(NamedTuple):
    label_html: str
    #: The words for each form value.
    entries: Mapping[str, str]


@dataclass(frozen=True)
class StepView:
    """What a student answers with. No form value, and no order, tells what is right."""

    #: What to type or pick, and how close it must be.
    instruction: str = ""
    #: Whether the answer is one text field, after the step's symbol and an equals sign.
    is_text_field: bool = False
    #: The HTML of each option by its form value, in the order shown.
    options_html: Mapping[str, str] = field(default_factory=dict)
    menus: Sequence[AnswerMenu] = ()
    #: The MathML of each symbol, by the way to type it.
    symbols_html: Mapping[str, str] = field(default_factory=dict)
    #: Anything else that the kind's macros need. The API does not give it.
    details: Mapping[str, Any] = field(default_factory=dict)
    #: Whether the answer is one text field without a symbol.
    is_bare_field: bool = False


@dataclass(frozen=True)
class WorkedStep:
    """A step's solution."""

    #: The right answer, as plain text.
    answer: str
    #: MathML: the formula, then the same with the values put in.
    lines: Sequence[str] = ()
    #: Whether each of them starts a new line.
    is_stacked: bool = False
    #: The HTML of the entries of an answer that is a list. They are shown instead of `answer`.
    entries: Sequence[str] = ()
    #: Whether their order is the answer.
    is_ordered: bool = False
    #: The author's own words, as HTML. A kind leaves it out.
    prose: str | None = None
    #: MathML that comes before `lines`, each on a line of its own: conversions and look-ups.
    preparation: Sequence[str] = ()
    #: Whether `entries` are what a teacher looks for, and not an answer.
    is_rubric: bool = False
    #: The SVG of the right answer, if it is a diagram. A kind leaves it out.
    picture: str | None = None


@dataclass(frozen=True)
class KeyRow:
    """What a teacher needs to mark one step of a printed sheet."""

    #: One answer, or one for each box of the step.
    answers_html: Sequence[str]
    #: What else passes, and what earns part of the points. A note with maths is `Markup`.
    notes: Sequence[str] = ()
    #: The SVG of the right answer, if it is a diagram. A kind leaves it out.
    picture: str | None = None
