"""A step as marking knows it, and the marker that reads and judges its answers."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property
from typing import Any, NamedTuple

from grader.formulas.evaluation import Values
from grader.formulas.formula import Formula
from grader.language import Message
from grader.marking.equivalents import NO_EQUIVALENTS, Equivalents
from grader.marking.follow_through import FollowThrough
from grader.marking.plain_data import as_text
from grader.marking.results import Judgement
from grader.marking.rules import Rules
from grader.marking.tolerance import Tolerance
from grader.quantities.symbol_names import UNNAMED, Naming
from grader.quantities.units import NO_UNIT, Unit

#: Far more than a short answer needs. A long ordering takes the most.
LONGEST_ANSWER = 4000


class Units(StrEnum):
    """Which units a student may type."""

    ANY = "any"
    EXACT = "exact"
    SHOWN = "shown"


@dataclass(frozen=True)
class Option:
    id: str
    #: What a formula gives for this option.
    value: float | str
    #: Other ways to type it.
    spellings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Mistake:
    """A wrong method that the author foresaw."""

    formula: Formula
    credit: float = 0.0
    #: Where it differs from the step's.
    tolerance: Tolerance | None = None


class RubricLine(NamedTuple):
    """One thing that a teacher looks for in an answer."""

    id: str
    points: float


@dataclass(frozen=True, eq=False)
class Step:
    id: str
    #: Its `kind:` in the file. Marking never looks at it.
    kind: str
    #: Gives the reference: one number or text for each variant.
    formula: Formula
    marker: "Marker"
    points: float = 1.0
    unit: Unit = NO_UNIT
    units: Units = Units.ANY
    #: None where the assignment's rules decide.
    tolerance: Tolerance | None = None
    #: The condition that makes the step a free design choice.
    accept: Formula | None = None
    #: Where the answer is exactly one of a few, those. Each wrong try then rules one out.
    options: tuple[Option, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    #: Where the answer is given in symbols: the author's formula, and the names one may type.
    symbolic: Formula | None = None
    symbols: tuple[str, ...] = ()
    #: What its result is called, for reading the left side of `F = 20 N`.
    naming: Naming = UNNAMED
    #: Where the answer holds several values: a step for each, with an id such as `R.x`.
    #: They are computed and followed as steps are, but have no field and no points.
    outputs: tuple["Step", ...] = ()
    equivalents: Equivalents = NO_EQUIVALENTS
    #: Steps of two options that name the same pool are marked together. See `pooled_steps`.
    pool: str = ""
    #: The earlier steps and outputs whose results the student has been shown by now.
    shown_before: tuple[str, ...] = ()
    #: Only a step that a teacher marks has one. The words of its lines are in its `options` texts.
    rubric: tuple[RubricLine, ...] = ()

    @property
    def is_numeric(self) -> bool:
        return self.marker.is_numeric

    @cached_property
    def inputs(self) -> tuple[str, ...]:
        """The givens and earlier steps on which a right answer depends."""
        names = (
            *self.formula.names,
            *self.formula.followed,
            *(self.accept.names if self.accept else ()),
        )
        return tuple(name for name in dict.fromkeys(names) if name != self.id)

    def stored_text(self, answer: object) -> str:
        """Return the text of an answer that is a text, plain data or None."""
        if answer is None or isinstance(answer, str):
            return answer or ""
        return self.marker.text_of(answer)

    def reference_in(self, values: Values) -> Any:
        """Pick what its formula gives out of a variant's values; or its outputs, if it has any."""
        if self.marker.has_own_reference:
            return values[self.id]
        return {each.id: values[each.id] for each in self.outputs} or values[self.id]


def step_id_of(name: str) -> str:
    """Return the id of the step that an output belongs to. Any other name stays as it is."""
    return name.partition(".")[0]


class ParsedAnswer(NamedTuple):
    """An answer that a marker has read."""

    #: The same for all spellings of one answer. Sending the same answer again uses no try.
    fingerprint: str
    #: The answer, in whatever form its marker judges.
    content: Any
    #: The language in which it was typed.
    locale: str
    #: The number as typed, if the answer is one number.
    number: float | None = None
    #: Says which part is left empty, if the answer is marked without it.
    missing: Message | None = None


class AcceptedText(NamedTuple):
    """Words that a teacher accepts as one more way to write a right answer."""

    text: str
    #: That answer, as the step's formula gives it and as the marker writes it.
    right: str
    right_words: str


class Marker(ABC):
    """Reads and judges the answers to one step. Each kind of step has its own."""

    #: Whether the student may enter the answer in the form, and may upload files as the answer.
    takes_text: bool = True
    takes_files: bool = False
    #: Whether the right answer is written from the step's own formula, although it has outputs.
    has_own_reference: bool = False

    @property
    def longest_text(self) -> int:
        """The most characters of a text that is saved."""
        return LONGEST_ANSWER

    @property
    def is_numeric(self) -> bool:
        """Whether the answer is one number in the step's unit. Its fingerprint is the SI value."""
        return False

    @property
    def is_rounded(self) -> bool:
        """Whether that number is one that students round, as opposed to a count."""
        return False

    @property
    def takes_words(self) -> bool:
        """Whether the answer is typed in words, so that a teacher may accept other words too."""
        return False

    def words_key(self, text: str) -> str:
        """Give the same key to all ways to type the same words. It is empty if there are none."""
        return ""

    def accepting(self, texts: Sequence[AcceptedText]) -> "Marker":
        """Return a marker that takes these texts too."""
        return self

    def answer_for(self, accepted: AcceptedText) -> str:
        """Return the reference for which a text counts, in this version of the step."""
        return accepted.right

    def text_of(self, data: object) -> str:
        """Write an answer that is given as plain data as the text that `read` takes.

        Data of any shape may come. What makes no sense must give a text that `read` refuses.
        """
        return as_text(data)

    @abstractmethod
    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        """Read a text without looking at what is right, or raise `UnreadableAnswer`."""

    @abstractmethod
    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        """Judge an answer, and record in `follow_through` what later steps may build on."""

    def skip(self, step: Step, follow_through: FollowThrough) -> None:  # noqa: B027 - optional
        """Record what a step without an answer passes on, besides the value of its formula."""

    @abstractmethod
    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        """Write the answer that is correct for `reference`, which `Step.reference_in` gives."""

    def right_answer(self, step: Step, reference: Any) -> Any:
        """Return that answer as `Variant.references` gives it."""
        return self.right_text(step, reference, "en")
