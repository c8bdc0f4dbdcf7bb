"""A question as it stands once its file has been read and checked."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from grader.formulas.formula import Formula
from grader.formulas.tree import Apply, Node
from grader.formulas.value_types import ValueType
from grader.marking.steps import Step
from grader.quantities.symbol_names import UNCHECKED
from grader.quantities.units import Unit
from grader.questions.model.documents import QuestionDocument
from grader.questions.model.figures import Figure
from grader.questions.model.findings import FileLine, Finding
from grader.questions.model.givens import Derived, Given, GivenLabel, GivenTable
from grader.questions.model.schema import ExampleSpec
from grader.questions.model.sections import SectionDefinition
from grader.questions.model.step_groups import StepGroup
from grader.questions.model.texts import Text


@dataclass(frozen=True)
class Symbol:
    """A quantity that typed formulas may name, and that has no value."""

    heading: GivenLabel
    unit: Unit
    #: The SI values over which formulas must agree.
    ranges: tuple[tuple[float, float], ...]
    #: The names of its first and second time derivatives, if it varies.
    derivatives: tuple[str, ...] = ()


@dataclass(frozen=True)
class StepDefinition:
    """A step as marking knows it, with what its author wrote around it."""

    step: Step
    #: The line of its formula.
    place: FileLine
    ask: Text
    symbol: Mapping[str, str]
    options: Mapping[str, Text]
    #: What is to be matched, or put in order.
    items: Mapping[str, Text]
    #: What to say of each of the step's mistakes.
    mistake_feedback: Sequence[Text | None]
    #: They open one after another.
    hints: Sequence[Text]
    solution: Text | None
    #: The warnings that the author has declared intended.
    intended: frozenset[str]
    say_right: Text | None = None
    say_wrong: Text | None = None
    say_partial: Text | None = None
    #: One for each of `step.outputs`.
    outputs: Sequence["StepDefinition"] = ()
    figure: Figure | None = None
    solution_figure: Figure | None = None
    #: The figures of some of its options and items, by their ids.
    option_figures: Mapping[str, Figure] = field(default_factory=dict)
    item_figures: Mapping[str, Figure] = field(default_factory=dict)

    @property
    def formula(self) -> Formula:
        """The author's formula, even where it names symbols and so gives no reference."""
        return self.step.symbolic or self.step.formula


@dataclass(frozen=True)
class LetDefinition:
    """A value that is not asked. Later formulas contain its formula, so marking never sees it."""

    formula: Formula
    value_type: ValueType
    unit: Unit
    symbol: Mapping[str, str]
    place: FileLine
    #: How many steps come before it.
    after: int
    #: Whether each variant gives it a value. It has none if it names a symbol.
    has_value: bool


def with_outputs(steps: Iterable[StepDefinition]) -> dict[str, StepDefinition]:
    return {each.step.id: each for asked in steps for each in (asked, *asked.outputs)}


@dataclass(frozen=True)
class Requirement:
    """A condition that a draw must meet; or, with `outcomes`, a formula to balance among them."""

    formula: Formula
    place: FileLine
    key: str = ""
    outcomes: tuple[float | str, ...] = ()

    @cached_property
    def parts(self) -> list[Formula]:
        """The sides of a condition's `and`, which can be tested one after another."""
        trees = [self.formula.tree] if self.outcomes else _sides(self.formula.tree)
        return [replace(self.formula, tree=tree) for tree in trees]


def _sides(node: Node) -> list[Node]:
    if isinstance(node, Apply) and node.operation == "and":
        return [side for operand in node.operands for side in _sides(operand)]
    return [node]


@dataclass(frozen=True)
class Example:
    spec: ExampleSpec
    place: FileLine
    answer_places: Mapping[str, FileLine]


@dataclass(frozen=True, eq=False)
class QuestionDefinition:
    id: str
    #: The line that opens the givens.
    place: FileLine
    #: The languages that its texts are written in, the author's first.
    languages: tuple[str, ...]
    topics: tuple[str, ...]
    title: Text
    statement: Text
    figure: Figure | None
    tables: Sequence[GivenTable]
    #: In the author's order; `computing_order` has each derived given after those that it uses.
    givens: Mapping[str, Given]
    computing_order: Sequence[Given]
    symbols: Mapping[str, Symbol]
    requirements: Sequence[Requirement]
    asked: Mapping[str, StepDefinition]
    scope: Mapping[str, ValueType]
    hints: Sequence[Text]
    solution: Text | None
    examples: Sequence[Example]
    intended: frozenset[str]
    #: The warnings that reading the file gave.
    warnings: Sequence[Finding]
    #: The tables in which some of the steps stand.
    groups: Sequence[StepGroup] = ()
    lets: Mapping[str, LetDefinition] = field(default_factory=dict)
    #: Steps may come before the first.
    sections: Sequence[SectionDefinition] = ()
    documents: Mapping[str, QuestionDocument] = field(default_factory=dict)

    @cached_property
    def valued_lets(self) -> Mapping[str, LetDefinition]:
        return {name: each for name, each in self.lets.items() if each.has_value}

    @cached_property
    def has_rubrics(self) -> bool:
        """Whether a teacher marks any of its steps."""
        return any(step.rubric for step in self.steps)

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(each.step for each in self.asked.values())

    @cached_property
    def computed(self) -> Mapping[str, StepDefinition]:
        """All that a formula may name besides givens and symbols: the steps and their outputs."""
        return with_outputs(self.asked.values())

    @cached_property
    def steps_with_any_left_side(self) -> tuple[Step, ...]:
        return tuple(replace(step, naming=UNCHECKED) for step in self.steps)

    @cached_property
    def formulas(self) -> Mapping[str, Formula]:
        """The formula of each derived given, let and step, after those that it uses."""
        sources = {given.name: given.source for given in self.computing_order}
        derived = {
            name: each.formula for name, each in sources.items() if isinstance(each, Derived)
        }
        entries = [(let.after, name, let.formula) for name, let in self.valued_lets.items()]
        for index, asked in enumerate(self.asked.values()):
            entries += [(index, e.step.id, e.step.formula) for e in (asked, *asked.outputs)]
        entries.sort(key=lambda each: each[0])
        return derived | {name: formula for _, name, formula in entries}

    def step_number(self, step_id: str) -> int:
        """Return the number that students see. It runs from 1, through all the sections."""
        return list(self.asked).index(step_id) + 1

    def section_of(self, step_id: str) -> SectionDefinition | None:
        return next((each for each in self.sections if step_id in each.steps), None)

    @property
    def figures(self) -> list[Figure]:
        """Those of the question, of its sections and tables, and of its steps."""
        found = [self.figure, *(each.figure for each in self.sections)]
        found += [each.figure for each in self.groups]
        for asked in self.asked.values():
            found += [asked.figure, *asked.option_figures.values(), *asked.item_figures.values()]
            found.append(asked.solution_figure)
        return [each for each in found if each]

    def unit_of(self, name: str) -> Unit | None:
        """Return the unit of a given or of a step."""
        if name in self.givens:
            return self.givens[name].domain.unit
        return self.computed[name].step.unit if name in self.computed else None

    def behind(self, names: Iterable[str]) -> set[str]:
        """Return these names, with all the givens and steps that they depend on."""
        found = set(names)
        for name, formula in reversed(list(self.formulas.items())):
            if name in found:
                is_step = name in self.computed
                found.update(self.computed[name].step.inputs if is_step else formula.names)
        return found
