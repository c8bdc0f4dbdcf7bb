"""The spellings of a text step: those that its author lists, or those that its formula can give."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any

import pydantic
from pydantic import BeforeValidator

from grader.formulas.formula import Formula
from grader.formulas.tree import Words, walk
from grader.language import language_of
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.text.wording import Wording, wording_of
from grader.questions.model.findings import InvalidValue
from grader.questions.model.givens import OneOf
from grader.questions.model.schema import ANY_LANGUAGE, Language, Short
from grader.questions.model.yaml_reader import Path

MOST_OPTIONS = 50
MOST_SPELLINGS = 30
#: A shorter id, or one with digits, is only a code.
_SHORTEST_ID_TO_TYPE = 3


def _listed(value: Any) -> Any:
    """The editor writes a list as one text, with semicolons."""
    return [e.strip() for e in value.split(";") if e.strip()] if isinstance(value, str) else value


def _by_language(value: Any) -> Any:
    if not (isinstance(value, dict) and value):
        return {ANY_LANGUAGE: value}
    try:
        return _LANGUAGES.validate_python(value)
    except pydantic.ValidationError:
        raise InvalidValue(
            Phrase("must list spellings by language"), Phrase("Write {{en: […], fr: […]}}.")
        ) from None


def _by_id(value: Any) -> Any:
    is_list = isinstance(value, list) and all(isinstance(each, str) for each in value)
    return {each: [each] for each in value} if is_list else value


_LANGUAGES = pydantic.TypeAdapter(dict[Language, Any])
_List = Annotated[
    list[Short],
    pydantic.Field(min_length=1, max_length=MOST_SPELLINGS),
    BeforeValidator(_listed, str | list[Short]),
]
_Spellings = Annotated[
    dict[str, _List], BeforeValidator(_by_language, _List | dict[Language, _List])
]
SpeltOptions = Annotated[
    dict[Short, _Spellings],
    pydantic.Field(max_length=MOST_OPTIONS),
    BeforeValidator(_by_id, list[Short] | dict[Short, _Spellings]),
]


def listed_spellings(
    context: BuildContext, path: Path, options: Mapping[str, Mapping[str, list[str]]], case: bool
) -> dict[str, list[Wording]]:
    """Refuse a spelling that cannot be typed, or that two options have."""
    owners: dict[str, str] = {}
    spellings: dict[str, list[Wording]] = {name: [] for name in options}
    for name, versions in options.items():
        place = context.place((*path, name))
        if ANY_LANGUAGE not in versions:
            context.languages[(*path, name)] = [language_of(key) for key in versions]
        for text in (text for texts in versions.values() for text in texts):
            wording = wording_of(text, case)
            if "{{" in text or "$" in text or not wording.key:
                remedy = Phrase("Write it as a student types it, without LaTeX or {{{{ }}}}.")
                raise place.fault(
                    Phrase("The spelling {text!r} is not plain words.", text=text), remedy
                )
            if (owner := owners.setdefault(wording.key, name)) != name:
                problem = Phrase(
                    "The spelling {text!r} reads the same as one of the option {owner}.",
                    text=text,
                    owner=owner,
                )
                raise place.fault(
                    problem,
                    Phrase("Remove one, or add `case: true` if capitals differ.").in_forms(
                        Phrase("Remove one, or tick `case` if capitals differ.")
                    ),
                )
            spellings[name].append(wording)
    for name in options:
        wording = wording_of(name, case)
        is_words = all(word.isalpha() for word in wording.words)
        is_typeable = is_words and len(name) >= _SHORTEST_ID_TO_TYPE and wording.key
        if is_typeable and owners.setdefault(wording.key, name) == name:
            spellings[name].append(wording)
    return spellings


def texts_behind(formula: Formula, names: Names) -> Iterator[str]:
    """Yield the texts in a formula and in all that it uses: the answers of other variants."""
    pending, seen = [formula], set[str]()
    while pending:
        formula = pending.pop()
        yield from (node.text for node in walk(formula.tree) if isinstance(node, Words))
        for name in sorted(set(formula.names) - seen):
            seen.add(name)
            if definition := names.definition(name):
                pending.append(definition)
            elif name in names.givens and isinstance(source := names.givens[name].source, OneOf):
                yield from (value for value in source.values if isinstance(value, str))
