"""Reads a step of a file with the keys of its kind, and describes the keys of all kinds."""

import operator
from collections.abc import Mapping
from enum import StrEnum
from functools import cache, reduce
from typing import Annotated, Any, cast

from pydantic import Field, PlainValidator, create_model
from pydantic.fields import FieldInfo

from grader.phrases import Phrase, file_key, joined
from grader.questions.kinds.registry import DEFAULT_KIND, ENTRY_KINDS, GROUP_KINDS
from grader.questions.model.schema import LetSpec, SectionSpec, Spec, StepSpec
from grader.questions.model.yaml_reader import Document, Path

#: The names of the kinds, as a type for pydantic.
KindName: Any = cast(Any, StrEnum)("Kind", {name: name for name in ENTRY_KINDS})

#: The `kind` of an entry that has the key `let`. A file need not write it.
LET = "let"
#: The same for the key `section`.
SECTION = "section"

#: The order in which messages and the JSON Schema list keys. Any other key comes after these.
_ORDER = (
    *("id", "ask", "kind", "formula", "symbol", "unit", "units", "points", "tolerance"),
    *("show_tolerance", "unit_credit", "sign", "period", "accept"),
    *("options", "items", "right", "before", "symbols", "unknowns"),
    *("balance", "mistakes", "say_right", "say_wrong", "say_partial"),
    *("hint", "solution", "intended"),
)


def _optional(*declared: FieldInfo) -> tuple[Any, Any]:
    """Declare a key that may be absent, and has the type that any of these gives it."""
    types: list[Any] = []
    for each in declared:
        one = Annotated[each.annotation, *each.metadata] if each.metadata else each.annotation
        types += [one] * (one not in types)
    first = declared[0]
    return reduce(operator.or_, types), Field(
        None, alias=first.alias, description=first.description
    )


def _declarations() -> dict[str, list[FieldInfo]]:
    """List, for each key that only some kinds have, how each of them declares it."""
    found: dict[str, list[FieldInfo]] = {}
    for kind in ENTRY_KINDS.values():
        for key, field in kind.spec.model_fields.items():
            if key not in StepSpec.model_fields:
                found.setdefault(key, []).append(field)
    return found


_DECLARATIONS = _declarations()
_KIND: Mapping[str, Any] = {"kind": (KindName, KindName(DEFAULT_KIND))}


def _any_step() -> type[Spec]:
    fields: dict[str, Any] = {n: (f.annotation, f) for n, f in StepSpec.model_fields.items()}
    fields |= {key: _optional(*declared) for key, declared in _DECLARATIONS.items()} | dict(_KIND)
    ordered = {key: fields[key] for key in _ORDER if key in fields} | fields
    return create_model("StepSpec", __base__=Spec, **ordered)


#: A step with the keys of every kind, for the JSON Schema and for suggesting a key.
ANY_STEP = _any_step()


@cache
def _lenient(kind: str) -> type[StepSpec]:
    """Let a kind's keys be absent, and those of other kinds present. `check_keys` looks at that."""
    spec: type[StepSpec] = ENTRY_KINDS[kind].spec
    own = spec.model_fields
    fields: dict[str, Any] = {
        key: _optional(own.get(key, declared[0]))
        for key, declared in _DECLARATIONS.items()
        if key not in own or own[key].is_required()
    }
    return create_model(spec.__name__, __base__=spec, **fields, **_KIND)


def is_let(data: Any) -> bool:
    return isinstance(data, dict) and (data.get("let") is not None or data.get("kind") == LET)


def is_section(data: Any) -> bool:
    return isinstance(data, dict) and (SECTION in data or data.get("kind") == SECTION)


def _read_step(data: Any) -> StepSpec | LetSpec | SectionSpec:
    if is_section(data):
        return SectionSpec.model_validate(data)
    if is_let(data):
        return LetSpec.model_validate(data)
    named = data.get("kind") if isinstance(data, dict) else None
    is_known = isinstance(named, str) and named in ENTRY_KINDS
    return _lenient(named if is_known else DEFAULT_KIND).model_validate(data)


StepOfAnyKind = Annotated[
    StepSpec | LetSpec | SectionSpec,
    PlainValidator(_read_step, json_schema_input_type=ANY_STEP | LetSpec | SectionSpec),
]


def check_keys(document: Document, spec: StepSpec, path: Path) -> None:
    """Refuse a key of another kind, unless it is empty, and the lack of one that is needed."""
    own, read = ENTRY_KINDS[spec.kind].spec.model_fields, type(spec).model_fields
    needed = [key for key in own if own[key].is_required() and key not in StepSpec.model_fields]
    written = {key: field.alias or key for key, field in read.items()}
    label = Phrase("“{label}”", label=ENTRY_KINDS[spec.kind].label)
    kind = joined("", [spec.kind]).in_forms(label)
    for key in sorted(spec.model_fields_set - own.keys()):
        if getattr(spec, key):
            problem = Phrase(
                "A step of kind {kind} has no {key}.", kind=kind, key=file_key(written[key])
            )
            remedy = Phrase("Remove it, or change the `kind`.")
            if needed:
                takes = joined(", ", (file_key(written[each]) for each in needed))
                remedy = joined(" ", [remedy, Phrase("This one needs {keys}.", keys=takes)])
            raise document.place(*path, written[key]).fault(problem, remedy)
    for key in needed:
        if getattr(spec, key) in (None, "", [], {}):
            problem = Phrase(
                "{key} is missing: a step of kind {kind} needs it.",
                key=file_key(written[key]),
                kind=kind,
            )
            raise document.place(*path).fault(problem, Phrase("Add it."))


def check_is_plain_step(document: Document, data: Mapping[str, Any], path: Path) -> None:
    """Refuse, inside a table, an entry that is not itself answered."""
    if is_let(data) or is_section(data) or str(data.get("kind")) in GROUP_KINDS:
        problem = Phrase("A cell must be a step with one answer.")
        raise document.place(*path).fault(problem, Phrase("Move it out of the table."))
