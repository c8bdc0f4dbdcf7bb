"""Builds a question's tables and givens from what its file says of them."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from graphlib import CycleError, TopologicalSorter

from grader.formulas.author_parser import names_written, nearest_name
from grader.formulas.tree import Literal, NamedList, Words
from grader.formulas.value_types import ValueType
from grader.phrases import Phrase
from grader.quantities.dimension import PURE
from grader.questions.build_tools.context import BuildContext
from grader.questions.model.findings import FileLine
from grader.questions.model.givens import (
    Column,
    Derived,
    Given,
    GivenLabel,
    GivenTable,
    OneOf,
    Range,
)
from grader.questions.model.schema import (
    ANY_LANGUAGE,
    MOST_GIVENS,
    ColumnSpec,
    GivenSpec,
    LabelledSpec,
    TableSpec,
)
from grader.questions.model.values import Domain, read_values
from grader.questions.model.yaml_reader import Path

_MOST_IN_RANGE = 10**9
#: The ways to give a value: the keys that each needs, and those that it may also have.
_HEADING = {"label", "symbol", "show"}
_FORMS = [
    ({"value"}, {"unit", *_HEADING}),
    ({"text"}, _HEADING),
    ({"start", "to"}, {"by", "unit", *_HEADING}),
    ({"choose"}, {"unit", *_HEADING}),
    ({"formula"}, {"unit", "digits", *_HEADING}),
    ({"columns", "rows"}, set()),
    ({"row_of"}, set()),
]


def build_table(context: BuildContext, name: str, spec: TableSpec) -> GivenTable:
    path = ("tables", name)
    columns = _columns(context, spec.columns, spec.rows, path)
    for column in columns:
        unit = column.domain.unit
        entries = (Words(v) if isinstance(v, str) else Literal(v, unit) for v in column.values)
        key = f"{name}.{column.name}"
        context.definitions.lists[key] = NamedList("list", tuple(entries), key)
    title = context.optional_text(spec.title, (*path, "title"), ())
    return GivenTable(title, columns, spec.show, name)


def build_givens(
    context: BuildContext, specs: Mapping[str, GivenSpec], tables: Mapping[str, GivenTable]
) -> tuple[dict[str, Given], list[Given]]:
    """Return the givens in the author's order, and in an order in which they can be computed."""
    built: dict[str, list[Given]] = {}
    for name, spec in specs.items():
        with context.part():
            _check_form(spec, name, context.place(("given", name)))
            if spec.formula is None:
                built[name] = list(_drawn(context, name, spec, tables))
    context.stop_if_faulty()
    for name in _derivation_order(context, specs):
        built[name] = [_derived(context, name, specs[name])]
    givens = {given.name: given for name in specs for given in built[name]}
    if len(givens) > MOST_GIVENS:
        problem = Phrase(
            "With the columns of its rows, the question has more than {most_givens} givens.",
            most_givens=MOST_GIVENS,
        )
        raise context.place(("given",)).fault(problem, Phrase("Split the question."))
    return givens, [given for group in built.values() for given in group]


def _check_form(spec: GivenSpec, name: str, place: FileLine) -> None:
    keys = spec.model_fields_set
    if not any(needed <= keys <= needed | allowed for needed, allowed in _FORMS):
        remedy = Phrase(
            "Give one of: `value`; `text`; `from`, `to` and `by`; `choose`; `formula`; "
            "`columns` and `rows`; `row_of`."
        ).in_forms(Phrase("Choose its type of value, and fill in the fields of that type."))
        raise place.fault(
            Phrase(
                "The keys of {name} do not define a value in exactly one way.", name=name
            ).in_forms(
                Phrase("The fields of {name} do not define a value in exactly one way.", name=name)
            ),
            remedy,
        )


def _drawn(
    context: BuildContext, name: str, spec: GivenSpec, tables: Mapping[str, GivenTable]
) -> Iterator[Given]:
    path = ("given", name)
    place = context.place(path)
    if spec.row_of is not None or spec.columns:
        for column in _row_columns(context, spec, tables, path):
            context.define(column.name, column.domain.value_type, column.domain.unit, path)
            yield Given(
                column.name, place, column.domain, OneOf(name, column.values), column.heading
            )
        return
    source: OneOf | Range
    context.unit(spec.unit, path)
    with place.blamed():
        if spec.start is not None:
            domain, source = _range(name, spec, place)
        else:
            entries = spec.choose or [spec.text or {ANY_LANGUAGE: spec.value or ""}]
            domain, values = read_values(entries, spec.unit, is_text=spec.text is not None)
            source = OneOf(name, values)
    context.define(name, domain.value_type, domain.unit, path)
    yield Given(name, place, domain, source, _heading(context, name, spec, path))


def _row_columns(
    context: BuildContext, spec: GivenSpec, tables: Mapping[str, GivenTable], path: Path
) -> Sequence[Column]:
    if spec.columns and spec.rows:
        return _columns(context, spec.columns, spec.rows, path)
    name = spec.row_of or ""
    if name not in tables:
        remedy = nearest_name(name, tables) or Phrase("Add it under `tables`.")
        raise context.place(path).fault(Phrase("There is no table {name}.", name=name), remedy)
    return tables[name].columns


def _columns(
    context: BuildContext,
    specs: Mapping[str, ColumnSpec],
    rows: Sequence[Sequence[Mapping[str, str]]],
    path: Path,
) -> list[Column]:
    for name, spec in specs.items():
        context.unit(spec.unit, (*path, "columns", name))
    for index, row in enumerate(rows):
        place = context.place((*path, "rows", index))
        if len(row) != len(specs):
            problem = Phrase(
                "This row has {count} entries for {other} columns.",
                count=len(row),
                other=len(specs),
            )
            raise place.fault(
                problem,
                Phrase("Give one for each column. Write decimals with a point.").in_forms(
                    Phrase("Give one for each column.")
                ),
            )
        with place.blamed():
            for entry, spec in zip(row, specs.values(), strict=True):
                read_values([entry], spec.unit, spec.text)
    columns = []
    for (name, spec), entries in zip(specs.items(), zip(*rows, strict=True), strict=True):
        where = (*path, "columns", name)
        with context.place(where).blamed():
            domain, values = read_values(entries, spec.unit, spec.text)
        columns.append(Column(name, domain, values, _heading(context, name, spec, where)))
    return columns


def _range(name: str, spec: GivenSpec, place: FileLine) -> tuple[Domain, Range]:
    entries = [{ANY_LANGUAGE: text or "1"} for text in (spec.start, spec.to, spec.by)]
    domain, numbers = read_values(entries, spec.unit)
    if domain.value_type.kind != "number":
        raise place.fault(
            Phrase("The range of {name} must use numbers.", name=name),
            Phrase("Use `choose` for texts."),
        )
    first, last, stride = (Decimal(repr(number)).normalize() for number in numbers)
    if spec.by is None and any(end != end.to_integral() for end in (first, last)):
        raise place.fault(
            Phrase("The range of {name} has no increment.", name=name), Phrase("Add `by`.")
        )
    if stride <= 0 or last < first:
        problem = Phrase("The range of {name} is not increasing.", name=name)
        raise place.fault(problem, Phrase("Make `by` positive, and `to` at least `from`."))
    places = max(0, *(-int(number.as_tuple().exponent) for number in (first, stride)))
    if (last - first) / stride >= _MOST_IN_RANGE or places > 30 or max(-first, last, stride) > 1e30:
        problem = Phrase("The range of {name} is too fine or too wide.", name=name)
        raise place.fault(
            problem,
            Phrase(
                "Keep it under {most_in_range:,} values, in a suitable unit.",
                most_in_range=_MOST_IN_RANGE,
            ),
        )
    count = int((last - first) // stride) + 1
    scaled = (int(number.scaleb(places)) for number in (first, stride))
    return domain, Range(name, next(scaled), next(scaled), count, 10.0**places)


def _derivation_order(context: BuildContext, specs: Mapping[str, GivenSpec]) -> list[str]:
    formulas = {name: spec.formula for name, spec in specs.items() if spec.formula is not None}
    needs = {
        name: [n for n in names_written(text) if n in formulas] for name, text in formulas.items()
    }
    try:
        return list(TopologicalSorter(needs).static_order())
    except CycleError as error:
        cycle = error.args[1]
        problem = Phrase(
            "These givens are derived from each other: {names}.", names=" → ".join(cycle)
        )
        raise context.place(("given", cycle[0])).fault(
            problem, Phrase("Give one of them a range or a list.")
        ) from None


def _derived(context: BuildContext, name: str, spec: GivenSpec) -> Given:
    path = ("given", name)
    place = context.place(path)
    unit = context.unit(spec.unit, path)
    wanted = ValueType.of(unit) if unit.terms else None
    formula = context.formula(
        spec.formula or "",
        (*path, "formula"),
        wanted,
        Phrase("its unit, {unit},", unit=unit),
        unit=unit,
    )
    value_type = wanted or formula.value_type
    if not wanted and (
        value_type.kind == "truth" or value_type.items or value_type.dimension not in (PURE, None)
    ):
        remedy = (
            Phrase("Add its `unit`.")
            if value_type.kind == "number"
            else Phrase("Make it a number or a text.")
        )
        raise place.fault(
            Phrase("The formula of {name} gives {value_type}.", name=name, value_type=value_type),
            remedy,
        )
    domain = Domain(ValueType.of(unit) if value_type.kind == "number" else value_type, unit)
    context.define(name, domain.value_type, unit, path)
    context.definitions.expressions[name] = formula.source
    source = Derived(formula, spec.digits)
    return Given(name, place, domain, source, _heading(context, name, spec, path))


def _heading(context: BuildContext, name: str, spec: LabelledSpec, path: Path) -> GivenLabel:
    label = context.optional_text(spec.label, (*path, "label"), ())
    return GivenLabel(context.symbol(spec.symbol, name, path), label, spec.show)
