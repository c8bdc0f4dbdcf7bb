"""What the parts of a question share while it is built: names, lines, and findings."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from urllib.parse import unquote

from grader.formulas.author_parser import NAME, calls_calculus, names_written, nearest_name, parse
from grader.formulas.definitions import Definitions
from grader.formulas.formula import Formula, compile_formula
from grader.formulas.latex import symbol_for
from grader.formulas.mending import Mend, Mender
from grader.formulas.quoted_texts import gives_text
from grader.formulas.tree import FormulaError, substitute
from grader.formulas.value_types import TEXT, ValueType
from grader.language import language_of
from grader.phrases import Phrase
from grader.quantities.author_values import starts_with_number
from grader.quantities.unit_parser import parse_unit
from grader.quantities.units import Unit
from grader.questions.model.definition import LetDefinition
from grader.questions.model.documents import QuestionDocument
from grader.questions.model.findings import FileLine, Finding, QuestionError
from grader.questions.model.markdown import DOCUMENT_LINK, mathml
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.texts import (
    HEAVIEST_IMAGES,
    PlaceholderError,
    Text,
    compile_version,
    with_images,
)
from grader.questions.model.yaml_reader import Document, Path

#: The most terms in all the formulas of a question, which bounds the work of one variant.
MOST_TERMS = 20_000
_LINKED_DOCUMENT = re.compile(rf'<a href="{DOCUMENT_LINK}([^"]*)"')
_POUND = re.compile(r"\blbs?\b")
_ABOUT_A_MASS = re.compile(r"\bkg\b")

#: Returns the text of a file that a question names, and blames the place if there is none.
ReadAsset = Callable[[str, FileLine], str]


def _write(mend: Mend) -> Phrase:
    return Phrase("Units are converted automatically, so write {formula}.", formula=mend.new)


class BuildContext:
    def __init__(self, document: Document, read_asset: ReadAsset) -> None:
        self.document = document
        self.read_asset = read_asset
        self.scope: dict[str, ValueType] = {}
        self.units: dict[str, Unit] = {}
        #: The names that have no number in a variant: symbols, and steps that give no value.
        self.abstract: dict[str, ValueType] = {}
        self.definitions = Definitions()
        self.lets: dict[str, LetDefinition] = {}
        #: The `data:` address of each image, by its file's name.
        self.images: dict[str, str] = {}
        self.image_weight = 0
        self.documents: dict[str, QuestionDocument] = {}
        self.faults: list[Finding] = []
        #: Each warning, with the path of what it is about.
        self.warnings: list[tuple[Path, Finding]] = []
        #: The languages of each text that names any.
        self.languages: dict[Path, list[str]] = {}
        self.terms = 0
        self.mender = Mender()

    def place(self, path: Path) -> FileLine:
        return self.document.place(*path)

    @contextmanager
    def part(self) -> Iterator[None]:
        """Note a fault and go on, so that the author sees all that stand apart from each other."""
        try:
            yield
        except QuestionError as error:
            self.faults += error.findings

    def stop_if_faulty(self) -> None:
        if self.faults:
            raise QuestionError(sorted(self.faults, key=lambda each: each.line or 0))

    def define(self, name: str, value_type: ValueType, unit: Unit, path: Path) -> None:
        self.require_new(name, path)
        self.scope[name] = value_type
        if value_type.kind == "number":
            self.units[name] = unit

    def reserve(self, name: str, value_type: ValueType, path: Path) -> None:
        """Define a symbol, which only formula steps may use."""
        self.require_new(name, path)
        self.abstract[name] = value_type

    def define_abstract(self, name: str, value_type: ValueType, path: Path) -> None:
        """Define a step whose reference is only a text to show."""
        self.reserve(name, value_type, path)
        self.scope[name] = TEXT

    def require_new(self, name: str, path: Path) -> None:
        if name in self.scope or name in self.abstract or name in self.lets:
            problem = Phrase(
                "{name} is already the name of a given, a symbol or a step.", name=name
            )
            raise self.place(path).fault(problem, Phrase("Give each its own name."))

    def unit(self, written: str | None, path: Path) -> Unit:
        """Read the `unit` of the mapping at `path`."""
        with self.place((*path, "unit")).blamed():
            return parse_unit(written or "")

    def formula(
        self,
        text: str,
        path: Path,
        wanted: ValueType | None,
        role: str,
        scope: Mapping[str, ValueType] | None = None,
        unit: Unit | None = None,
    ) -> Formula:
        with self.place(path).blamed():
            if self.abstract and not calls_calculus(text):
                self._refuse_abstract(names_written(text))
            known = {**(self.scope if scope is None else scope), **self.abstract}
            formula = self.symbolic(text, path, wanted, role, known, unit)
            self._refuse_abstract(formula.names)
        return formula

    def symbolic(
        self,
        text: str,
        path: Path,
        wanted: ValueType | None = None,
        role: str = "",
        scope: Mapping[str, ValueType] | None = None,
        unit: Unit | None = None,
    ) -> Formula:
        """Compile a formula that may name symbols. With its result's `unit`, it can be mended."""
        known, place = self.scope | self.abstract if scope is None else scope, self.place(path)
        try:
            with place.blamed():
                formula = self._compile(text, known, wanted, role)
        except QuestionError:
            if mend := self._mend(text, known, unit):
                problem = Phrase("This formula is for bare numbers, but its values have units.")
                raise QuestionError([place.finding(problem, _write(mend), mend=mend)]) from None
            raise
        self.charge(formula.size, place)
        for code, doubt, remedy in formula.doubts:
            mend = self._mend(text, known, unit) if code == "converted-by-hand" else None
            found = place.finding(doubt, _write(mend) if mend else remedy, code, mend)
            self.warnings.append((path, found))
        return formula

    def _mend(self, text: str, known: Collection[str], unit: Unit | None) -> Mend | None:
        units = {name: each for name, each in self.units.items() if name in known}
        units |= {name: let.unit for name, let in self.lets.items() if let.has_value}
        return None if unit is None else self.mender.mend(text, units.get, unit)

    def gives_text(self, text: str) -> bool:
        """Whether a formula can only give a text. One that cannot be read gives none."""
        lets = {name: each.value_type for name, each in self.definitions.lets.items()}
        try:
            return gives_text(substitute(parse(text), self.definitions.lists), self.scope | lets)
        except FormulaError:
            return False

    @property
    def showable(self) -> Collection[str]:
        """The names whose values a solution may show."""
        return self.scope.keys() | {name for name, let in self.lets.items() if let.has_value}

    def _refuse_abstract(self, names: Iterable[str]) -> None:
        for name in names:
            if name in self.abstract:
                remedy = Phrase("Use givens, or steps that are computed from givens alone.")
                outputs = [n for n in self.units if n.startswith(f"{name}.")]
                remedy = Phrase("Use {names}.", names=", ".join(outputs)) if outputs else remedy
                raise FormulaError(
                    Phrase("{name} has no value that can be used here.", name=name), remedy
                )

    def charge(self, terms: int, place: FileLine) -> None:
        self.terms += terms
        if self.terms > MOST_TERMS:
            problem = Phrase(
                "The question's formulas and figure have more than {most_terms} terms.",
                most_terms=MOST_TERMS,
            )
            raise place.fault(problem, Phrase("Split the question, or simplify its figure."))

    def _compile(
        self, text: str, scope: Mapping[str, ValueType], wanted: ValueType | None, role: str
    ) -> Formula:
        try:
            return compile_formula(text, scope, wanted, role, self.definitions)
        except FormulaError as error:
            if not starts_with_number(text) or any(name in text.split() for name in scope):
                raise self._with_advice_on_pounds(error, text, role) from None
            try:  # YAML takes the quotes off `formula: "35 mm"`
                return compile_formula(f'"{text}"', scope, wanted, role)
            except FormulaError:
                raise error from None

    def _with_advice_on_pounds(self, error: FormulaError, text: str, role: str) -> FormulaError:
        units = (unit for name, unit in self.units.items() if name in NAME.findall(text))
        has_pounds = any(unit.has_pound_mass for unit in units) or _POUND.search(f"{text} {role}")
        if has_pounds and _ABOUT_A_MASS.search(error.problem):
            return FormulaError(error.problem, Phrase("lb is a mass. For a force, write lbf."))
        return error

    def text(
        self, versions: Mapping[str, str], path: Path, known: Collection[str], inline: bool = True
    ) -> Text:
        if ANY_LANGUAGE not in versions:
            self.languages[path] = [language_of(key) for key in versions]
        compiled = {}
        for language, markdown in versions.items():
            with self.place((*path, language)).blamed():
                try:
                    markup, names = compile_version(markdown, known, inline)
                    self._check_document_links(markup)
                    compiled[language] = self._with_images(markup), names
                except PlaceholderError as error:
                    place = self.document.place_of(error.written, *path, language)
                    raise place.fault(error.problem, error.remedy) from None
        return Text(compiled)

    def _check_document_links(self, markup: str) -> None:
        for name in map(unquote, _LINKED_DOCUMENT.findall(markup)):
            if name not in self.documents:
                remedy = nearest_name(name, self.documents) or Phrase("Add it under `documents`.")
                raise FormulaError(
                    Phrase("This text links to a document {name}, but there is none.", name=name),
                    remedy,
                )

    def _with_images(self, markup: str) -> str:
        shown = with_images(markup, self.images)
        self.image_weight += len(shown) - len(markup)
        if self.image_weight > HEAVIEST_IMAGES:
            raise FormulaError(
                Phrase("The texts show too many images."), Phrase("Show fewer, or shrink them.")
            )
        return shown

    def optional_text(
        self,
        versions: Mapping[str, str] | None,
        path: Path,
        known: Collection[str],
        inline: bool = True,
    ) -> Text | None:
        return None if versions is None else self.text(versions, path, known, inline)

    def hints(
        self, written: Sequence[Mapping[str, str]], path: Path, known: Collection[str]
    ) -> list[Text]:
        """Compile the hints at `path`. A lone one need not be in a list."""
        is_list = (*path, 0) in self.document.lines
        return [
            self.text(each, (*path, index) if is_list else path, known, inline=False)
            for index, each in enumerate(written)
        ]

    def symbol(self, versions: Mapping[str, str] | None, name: str, path: Path) -> dict[str, str]:
        written = versions or {ANY_LANGUAGE: symbol_for(name)}
        symbols = {language: latex.strip().strip("$") for language, latex in written.items()}
        with self.place((*path, "symbol")).blamed():
            for latex in symbols.values():
                mathml(latex)  # a solution writes it both bare and in braces
                mathml(f"{{{latex}}}")
        return symbols
