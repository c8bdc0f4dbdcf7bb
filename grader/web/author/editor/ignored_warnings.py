"""The button that adds a warning's code to the nearest "Warnings to ignore"."""

from collections.abc import Iterable

from grader.language import DEFAULT_LANGUAGE
from grader.questions.editing.rewrite_yaml import Rewriter
from grader.web.author.editor.field_text import read
from grader.web.author.editor.file_to_form import Box, FormEntry, Section, form_of


def ignore_target(code: str | None, entries_around: Iterable[FormEntry]) -> str:
    """Return what the button sends: a field and the code. A fault has no button."""
    boxes = _boxes(part for entry in entries_around for part in entry.parts)
    return f"{boxes[0].name} {code}" if code and boxes else ""


def ignored(text: str, target: str) -> tuple[str, str]:
    """Return the file, and the entry to go on at."""
    name, _, code = target.partition(" ")
    form, file = form_of(text, DEFAULT_LANGUAGE), Rewriter(text)
    for box in _boxes(form.root.walk()) if form else ():
        codes = read(box.spec, (box.texts or {})[""], DEFAULT_LANGUAGE) or []
        if box.name == name and code not in codes:
            file.put(box.path, [*codes, code])
    return str(file), name.rpartition(".")[0] or name


def _boxes(parts: Iterable[FormEntry | Box | Section]) -> list[Box]:
    return [p for p in parts if isinstance(p, Box) and p.spec.key == "intended" and p.texts]
