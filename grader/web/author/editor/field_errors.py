"""Puts each finding of the check at the field that it concerns."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from grader.language import DEFAULT_LANGUAGE, Message
from grader.questions.model.editor_fields import Widget
from grader.questions.model.findings import Finding
from grader.questions.model.yaml_reader import Path
from grader.web.author.editor.file_to_form import Box, EditorForm, FormEntry, Section
from grader.web.author.editor.form_to_file import TAKEN

Part = FormEntry | Box | Section

#: The key that a finding opens with, as in "`ask` is missing".
_SUBJECT = re.compile(r"`([^`]*)`")
_GAP = Message("Fill this in.")


@dataclass(frozen=True)
class FieldError:
    text: str
    #: The check speaks English, whatever the page does.
    language: str = DEFAULT_LANGUAGE
    #: The code of a warning. A fault has none.
    code: str | None = None
    #: Its line in the question's file, the part of the form that holds it, and that part in words.
    line: int | None = None
    part: str = ""
    where: str = ""
    #: Whether it only asks for an empty field to be filled in.
    is_gap: bool = False


def notes_on(findings: Iterable[Finding], form: EditorForm | None, locale: str) -> list[FieldError]:
    notes = []
    for finding in findings:
        line = None if finding.file else finding.line  # only a figure's file has a name here
        text = f"{finding.problem} {finding.remedy}"
        if form is None:
            notes.append(FieldError(text, code=finding.code, line=line))
            continue
        for part in _parts(finding, form):
            plain = _plainly(part, finding)
            words = (plain.text(locale), locale) if plain else (text, DEFAULT_LANGUAGE)
            where = _where(form, part, locale)
            notes.append(FieldError(*words, finding.code, line, part.name, where, plain is _GAP))
    return list(dict.fromkeys(notes))


def _parts(finding: Finding, form: EditorForm) -> list[Part]:
    """Find the narrowest parts that the finding is about. At the widest, that is the whole form."""
    path = _figure_path(form, finding.file) if finding.file else _path_at(form, finding.line or 1)
    by_path = {part.path: part for part in form.root.walk() if not _stands_for_entry(part)}
    if subject := _SUBJECT.match(finding.problem):
        for around in (path, path[:-1], ()):
            if named := by_path.get((*around, subject[1])):
                return [_name_of(named) or named]
    while path not in by_path:
        path = path[:-1]
    part = by_path[path]
    if isinstance(part, FormEntry) and finding.problem.startswith("The keys of"):
        return [*_unfilled(part)] or [part]
    return [part]


def _figure_path(form: EditorForm, file: str) -> Path:
    entries = (part for part in form.root.walk() if isinstance(part, FormEntry))
    return next((each.path for each in entries if each.file == file), ("figure",))


def _path_at(form: EditorForm, line: int) -> Path:
    """Return what starts on a line, or else the value that runs over it."""
    lines = form.document.lines
    start = max((each for each in lines.values() if each <= line), default=line)
    paths = [path for path, each in lines.items() if each == start and path]
    return (paths[0] if start == line else paths[-1]) if paths else ()


def _stands_for_entry(part: Part) -> bool:
    return isinstance(part, Box) and part.spec.widget in (Widget.NAME, Widget.WAY)


def _name_of(part: Part) -> Box | None:
    parts = part.parts if isinstance(part, FormEntry) else ()
    return next((b for b in parts if isinstance(b, Box) and b.spec.widget is Widget.NAME), None)


def _unfilled(given: FormEntry) -> list[Box]:
    """List the empty fields that a given's way of getting a value needs."""
    way = [given.kind.written] if given.kind else None
    boxes = (part for part in given.parts if isinstance(part, Box) and part.spec.only == way)
    return [box for box in boxes if _is_empty(box) and box.spec.key not in ("by", "digits")]


def _is_empty(box: Box) -> bool:
    return box.texts is not None and not any(box.texts.values())


def _plainly(part: Part, finding: Finding) -> Message | None:
    """Reword what the check says of keys, for an author who sees only fields."""
    if isinstance(part, Section) and "` is missing" in finding.problem:
        return _GAP
    if not isinstance(part, Box) or not finding.is_fault:
        return None
    if _is_empty(part):
        return _GAP
    if part.spec.widget is Widget.NAME and part.written.endswith(TAKEN):
        return Message("This name is already used.")
    return None


def _where(form: EditorForm, part: Part, locale: str) -> str:
    """Name a part with the entries around it, as in "Step 2, Formula"."""
    words = [
        section.title_of(entry, locale)
        for section in form.root.walk()
        if isinstance(section, Section)
        for entry in section.entries
        if f"{part.name}.".startswith(f"{entry.name}.")
    ]
    if not isinstance(part, FormEntry):
        words.append(part.spec.label.text(locale))
    return " › ".join(dict.fromkeys(words))
