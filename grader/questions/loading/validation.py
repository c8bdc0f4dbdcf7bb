"""Checks a document against the schema, and says what is amiss in an author's terms."""

from collections.abc import Mapping
from typing import Any

from pydantic import Field, TypeAdapter, ValidationError

from grader.formulas.author_parser import nearest_name
from grader.phrases import Phrase, file_key
from grader.questions.kinds.step_schema import ANY_STEP, StepOfAnyKind, is_let, is_section
from grader.questions.model import schema
from grader.questions.model.findings import Finding, InvalidValue, QuestionError
from grader.questions.model.yaml_reader import Document, Path

_MOST_FINDINGS = 20
#: The mapping that a key opens, whether directly or as each of its entries.
_SPECS: dict[str, type[schema.Spec]] = {
    "given": schema.GivenSpec,
    "symbols": schema.SymbolSpec,
    "frames": schema.FrameSpec,
    "steps": ANY_STEP,
    "mistakes": schema.MistakeSpec,
    "option_figures": schema.FigureSpec,
    "item_figures": schema.FigureSpec,
    "tables": schema.TableSpec,
    "columns": schema.ColumnSpec,
    "examples": schema.ExampleSpec,
}
_SHAPES = {
    "string_type": Phrase("a text on one line, in quotes if it starts with a bracket").in_forms(
        Phrase("a text on one line")
    ),
    "list_type": Phrase("a list"),
    "dict_type": Phrase("a mapping of keys to values").in_forms(
        Phrase("a list of names, each with a colon and its value")
    ),
    "model_type": Phrase("a mapping of keys to values").in_forms(
        Phrase("a list of names, each with a colon and its value")
    ),
    "bool_parsing": Phrase("true or false"),
    "int_parsing": Phrase("a whole number"),
    "int_type": Phrase("a whole number"),
    "float_type": Phrase("a number with a decimal point"),
    "float_parsing": Phrase("a number with a decimal point"),
    "finite_number": Phrase("a finite number"),
}


class FileSpec(schema.QuestionSpec):
    """A whole file, in which each step has the keys of its kind."""

    steps: list[StepOfAnyKind] = Field(min_length=1, max_length=schema.MOST_ENTRIES)


_STEP = TypeAdapter[schema.Spec](StepOfAnyKind)


def validate(document: Document) -> schema.QuestionSpec:
    try:
        return FileSpec.model_validate(document.data)
    except ValidationError as error:
        raise _faults(document, error, ()) from None


def validate_step(document: Document, data: Mapping[str, Any], path: Path) -> schema.StepSpec:
    """Check a step that stands inside another entry of `steps`."""
    try:
        spec = _STEP.validate_python(data)
    except ValidationError as error:
        raise _faults(document, error, path) from None
    if not isinstance(spec, schema.StepSpec):
        raise document.place(*path).fault(
            Phrase("A cell cannot be a `let`."), Phrase("Put it before the table.")
        )
    return spec


def _faults(document: Document, error: ValidationError, start: Path) -> QuestionError:
    errors = ({**each, "loc": (*start, *each["loc"])} for each in error.errors()[:_MOST_FINDINGS])
    findings = [_finding(document, each) for each in errors]
    return QuestionError(sorted(findings, key=lambda each: each.line or 0))


def _finding(document: Document, error: Any) -> Finding:
    path = [part for part in error["loc"] if part not in ("[key]", schema.ANY_LANGUAGE)]
    key = next(
        (file_key(part) for part in reversed(path) if isinstance(part, str)), Phrase("The file")
    )
    if path and isinstance(path[-1], int):
        key = Phrase("Entry {number} of {key}", number=path[-1] + 1, key=key)
    is_extra = error["type"] == "extra_forbidden" and error["input"] is not None
    if is_extra and (remedy := _keys_of_entry(document, path)):
        return document.place(*path).finding(
            Phrase("{key} is not a valid key here.", key=key), remedy
        )
    return document.place(*path).finding(*_explain(error, path, key))


def _keys_of_entry(document: Document, path: list[str | int]) -> str | None:
    """Say which keys an entry of `steps` takes, if it asks nothing."""
    entry = document.data["steps"][path[1]] if len(path) == 3 and path[0] == "steps" else None
    if is_section(entry):
        return Phrase("A section takes `text`, `figure` and `intended`. Its steps come after it.")
    if is_let(entry):
        return Phrase("A `let` asks nothing. It takes `id`, `unit`, `symbol` and `intended`.")
    return None


def _explain(error: Any, path: list[str | int], key: str) -> tuple[str, str]:
    limits = error.get("ctx", {})
    remedy: str
    match error["type"]:
        case "missing":
            remedy = Phrase("Add `format: 1`.") if path == ["format"] else Phrase("Add it.")
            return Phrase("{key} is missing.", key=key), remedy
        case "extra_forbidden":
            known = _keys_at(path)
            remedy = nearest_name(str(path[-1]), known) or Phrase(
                "Use one of: {names}.", names=", ".join(known)
            )
            if error["input"] is None:
                remedy = Phrase(
                    "Inside {{ }}, use quotes around a text or formula that contains a comma."
                )
            return Phrase("{key} is not a valid key here.", key=key), remedy
        case "literal_error" if path == ["format"]:
            problem = Phrase("This release reads format 1, not {input!r}.", input=error["input"])
            return problem, Phrase("Write `format: 1`, or upgrade stepgrader.")
        case "value_error" if isinstance(invalid := limits["error"], InvalidValue):
            problem = Phrase("{subject} {problem}.", subject=key, problem=invalid.problem)
            if isinstance(invalid.problem, Phrase):  # for the forms, it is a whole sentence
                problem.for_forms = invalid.problem.for_forms
            return problem, invalid.remedy
        case "too_long":
            problem = Phrase(
                "{key} has more than {most} entries.", key=key, most=limits["max_length"]
            )
            return problem, Phrase("Split the question.")
        case "string_too_long":
            problem = Phrase(
                "{key} has more than {most} characters.", key=key, most=limits["max_length"]
            )
            return problem, Phrase("Shorten it.")
        case "too_short":
            remedy = Phrase("Give at least {least}.", least=limits["min_length"])
            return Phrase("{key} has too few entries.", key=key), remedy
    found = Phrase("is empty") if error["input"] is None else Phrase("has an invalid value")
    return Phrase("{subject} {problem}.", subject=key, problem=found), _make_it(error)


def _make_it(error: Any) -> Phrase:
    """Say what pydantic wants. A wish that has no words here keeps pydantic's, but not in forms."""
    limits = error.get("ctx", {})
    bound = next(iter(limits.values()), None)
    bound = f"{bound:g}" if isinstance(bound, float) else bound
    wanted = _SHAPES.get(error["type"]) or {
        "greater_than": Phrase("greater than {bound}", bound=bound),
        "greater_than_equal": Phrase("greater than or equal to {bound}", bound=bound),
        "less_than": Phrase("less than {bound}", bound=bound),
        "less_than_equal": Phrase("less than or equal to {bound}", bound=bound),
    }.get(error["type"])
    if "expected" in limits:
        others, _, last = limits["expected"].rpartition(" or ")
        wanted = Phrase("{first} or {second}", first=others, second=last) if others else last
    if wanted:
        return Phrase("Make it {wanted}.", wanted=wanted)
    own = Phrase("Make it {wanted}.", wanted=error["msg"].removeprefix("Input should be "))
    return own.in_forms(Phrase("Correct it."))


def _keys_at(path: list[str | int]) -> list[str]:
    spec: type[schema.Spec] = schema.FigureSpec if len(path) == 2 else schema.QuestionSpec
    if len(path) > 2 and path[-2] in ("figure", "solution_figure"):
        spec = schema.FigureSpec
    elif len(path) > 2:
        is_cell = isinstance(path[-3], int)
        spec = ANY_STEP if is_cell else _SPECS.get(str(path[-3]), spec)
    return [field.alias or name for name, field in spec.model_fields.items()]
