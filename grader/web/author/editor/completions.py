"""The words that the editor offers to complete: a draft's names, functions and laws."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from grader.calc import LAWS
from grader.calc.law import Law
from grader.calc.measures import Measure
from grader.formulas.author_parser import FUNCTIONS
from grader.language import law_summaries
from grader.questions.kinds.registry import KINDS
from grader.questions.model.schema import TRUTHS

#: The arguments of the functions that do not simply take `x`.
_ARGUMENTS = {
    **dict.fromkeys(["sin", "cos", "tan"], "angle"),
    **dict.fromkeys(["round", "ceil", "floor"], "x, [multiple]"),
    **dict.fromkeys(["min", "max", "hypot"], "a, b, …"),
    "atan2": "y, x",
    "interpolate": "x, xs, ys",
    "sum": "list",
    "first": "column, condition",
    "lookup": "key, keys, values",
    "diff": "f, x",
    "integral": "f, x, a, b",
    "solve": "equation, x, [low, high]",
}


@dataclass(frozen=True)
class Completion:
    name: str
    #: What follows the name in the list: its unit, or its arguments.
    signature: str = ""
    summary: str = ""
    is_called: bool = False


def library_words(language: str) -> list[Completion]:
    functions = [Completion(name, f"({_ARGUMENTS.get(name, 'x')})", "", True) for name in FUNCTIONS]
    return [Completion("pi"), *functions, *(_law(LAWS[name], language) for name in sorted(LAWS))]


def _law(law: Law, language: str) -> Completion:
    arguments = ", ".join(_with_unit(name, each) for name, each in law.parameters.items())
    result = f" → {law.result.spelling}" if law.result.spelling else ""
    summary = law_summaries(language).get(law.summary, law.summary)
    return Completion(law.name, f"({arguments}){result}", summary.replace("`", ""), True)


def _with_unit(name: str, measure: Measure) -> str:
    return f"{name}: {measure.spelling}" if measure.spelling else name


def names_in(data: dict[str, Any]) -> list[Completion]:
    """List what a file's formulas can name, even while the file is faulty."""
    tables, words = dict(_entries(data.get("tables"))), []
    for name, given in _entries(data.get("given")):
        rows = tables.get(str(given.get("row_of")), given)
        words += _columns(rows, "") if "columns" in rows else [_named(name, given)]
    for name, symbol in _entries(data.get("symbols")):
        words.append(_named(name, symbol))
        if TRUTHS.get(str(symbol.get("varies")).lower()) == "True":
            words += [Completion(f"{name}_dot"), Completion(f"{name}_ddot")]
    for step in _steps(data.get("steps")):
        if isinstance(step.get("id"), str):
            kind = KINDS.get(str(step.get("kind")))
            outputs = [Completion(f"{step['id']}.{n}") for n in kind.output_names] if kind else []
            words += outputs or [_named(step["id"], step)]
    return words + [word for name, table in tables.items() for word in _columns(table, f"{name}.")]


def _steps(written: Any) -> Iterator[dict[str, Any]]:
    """Yield the steps of a list, with a table's cells in its place."""
    for entry in written if isinstance(written, list) else ():
        if isinstance(entry, dict) and "rows" not in entry:
            yield entry
        else:
            yield from _steps(entry["rows"] if isinstance(entry, dict) else entry)


def _entries(mapping: Any) -> Iterator[tuple[str, dict[str, Any]]]:
    for name, entry in mapping.items() if isinstance(mapping, dict) else ():
        yield name, entry if isinstance(entry, dict) else {}


def _columns(table: dict[str, Any], prefix: str) -> list[Completion]:
    return [_named(prefix + name, column) for name, column in _entries(table.get("columns"))]


def _named(name: str, entry: dict[str, Any]) -> Completion:
    return Completion(name, f": {unit}" if isinstance(unit := entry.get("unit"), str) else "")
