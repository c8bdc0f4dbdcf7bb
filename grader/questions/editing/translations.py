"""Finds the texts of a question's file that are written by language, however faulty the file is."""

from collections.abc import Iterator
from typing import Any

from grader.language import LANGUAGES
from grader.questions.model.yaml_reader import Path

#: The mappings whose keys an author chooses. There, `fr` may be the name of a force.
_NAMED = frozenset(
    ("given", "symbols", "places", "columns", "labels", "let", "options", "items", "right", "loads")
)


def translated_texts(data: Any, path: Path = ()) -> Iterator[tuple[Path, dict[str, Any]]]:
    if isinstance(data, list):
        for index, each in enumerate(data):
            yield from translated_texts(each, (*path, index))
    elif isinstance(data, dict):
        is_flat = not any(isinstance(each, dict) for each in data.values())
        if path and path[-1] not in _NAMED and is_flat and data.keys() & LANGUAGES.keys():
            yield path, data
        else:
            for key, each in data.items():
                if (*path, key) != ("examples",):
                    yield from translated_texts(each, (*path, key))


def languages_in(data: Any) -> list[str]:
    """List the languages that have some text, in the order of their first use."""
    used = (code for _, versions in translated_texts(data) for code in versions if versions[code])
    return [code for code in dict.fromkeys(used) if code in LANGUAGES]
