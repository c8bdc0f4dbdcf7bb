"""What is wrong or doubtful in a question, where, and how to mend it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from grader.errors import GraderError
from grader.formulas.mending import Mend
from grader.formulas.tree import FormulaError
from grader.language import DEFAULT_LANGUAGE, Translatable
from grader.phrases import Phrase, joined
from grader.quantities.unit_parser import UnitError

#: The codes of the warnings, which an author can list under `intended`.
WARNINGS = (
    "given-passes",
    "guess-passes",
    "neighbour-passes",
    "mistake-passes",
    "near-limit",
    "few-variants",
    "converted-by-hand",
    "absolute-temperature",
    "untranslated",
    "limit-size",
    "no-sign-convention",
    "same-text",
    "pound-is-mass",
    "result-shown",
)


@dataclass(frozen=True)
class Finding(Translatable):
    file: str
    line: int | None
    problem: str
    remedy: str
    #: Set on a warning: the word by which an author declares it intended. A fault has none.
    code: str | None = None
    #: For the editor: the problem and the remedy as phrases, and the keys that lead to the value.
    phrases: tuple[str, str] | None = field(default=None, compare=False, repr=False)
    path: tuple[str | int, ...] | None = field(default=None, compare=False, repr=False)
    mend: Mend | None = field(default=None, compare=False, repr=False)

    @property
    def words(self) -> tuple[str, str]:
        return self.phrases or (self.problem, self.remedy)

    @property
    def is_fault(self) -> bool:
        return self.code is None

    @property
    def sentences(self) -> Phrase:
        return joined(" ", self.words)

    def text(self, locale: str, /) -> str:
        line = Phrase("{file}, line {line}", file=self.file, line=self.line)
        label = "" if self.is_fault else Phrase("warning [{code}]: ", code=self.code)
        where = line if self.line else self.file
        return Phrase(
            "{where}: {label}{words}", where=where, label=label, words=self.sentences
        ).text(locale)

    def __str__(self) -> str:
        return self.text(DEFAULT_LANGUAGE)


class QuestionError(GraderError):
    """A question's file is faulty, or a variant of it cannot be computed."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(dict.fromkeys(findings))
        super().__init__(self.findings)

    def __str__(self) -> str:
        return "\n".join(map(str, self.findings))


class InvalidValue(ValueError):
    """Raised by a validator of the schema. The problem goes on from the key's name."""

    def __init__(self, problem: str, remedy: str) -> None:
        super().__init__(f"{problem}. {remedy}")
        self.problem = problem
        self.remedy = remedy


@dataclass(frozen=True)
class FileLine:
    """A line of a file."""

    file: str
    line: int | None = None
    path: tuple[str | int, ...] | None = field(default=None, compare=False, repr=False)

    def at(self, key: str) -> "FileLine":
        """Point the editor at one key of the entry. The line stays the entry's."""
        if self.path is None or self.path[-1:] == (key,):
            return self
        return FileLine(self.file, self.line, (*self.path, key))

    def finding(
        self, problem: str, remedy: str, code: str | None = None, mend: Mend | None = None
    ) -> Finding:
        plain = str.__str__(problem), str.__str__(remedy)
        return Finding(self.file, self.line, *plain, code, (problem, remedy), self.path, mend)

    def fault(self, problem: str, remedy: str) -> QuestionError:
        return QuestionError([self.finding(problem, remedy)])

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Report a fault of a formula or of a unit as one of this line."""
        try:
            yield
        except FormulaError as error:
            raise self.fault(error.problem, error.remedy) from None
        except UnitError as error:
            remedy = Phrase("Write a value as 35 N*m or 9.81 m/s^2, with a decimal point.")
            raise self.fault(Phrase("Here, {error}.", error=error), remedy) from None
