"""Puts each finding of the check at the field that it concerns."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from grader.language import Message
from grader.phrases import Labels, keys_named
from grader.questions.kinds.registry import ENTRY_KINDS
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.findings import Finding
from grader.questions.model.yaml_reader import Path
from grader.web.author.editor.file_to_form import Box, EditorForm, FormEntry, Section
from grader.web.author.editor.form_layout import QUESTION
from grader.web.author.editor.form_to_file import TAKEN
from grader.web.author.editor.ignored_warnings import ignore_target
from grader.web.author.editor.mended_formulas import MendButton, button_for

Part = FormEntry | Box | Section

_GAP = Message("Fill this in.")
#: Many findings offer these keys as a way out, though they are about another.
_WAYS_OUT = ("intended", "kind")


@dataclass(frozen=True)
class FieldError:
    #: In the words of the forms, and in those of the file if they differ.
    text: str
    file_text: str = ""
    #: The code of a warning. A fault has none.
    code: str | None = None
    #: Its line in the question's file, the part of the form that holds it, and that part in words.
    line: int | None = None
    part: str = ""
    where: str = ""
    #: Whether it only asks for an empty field to be filled in.
    is_gap: bool = False
    mend: MendButton | None = None
    #: What the button that ignores a warning sends.
    ignore: str = ""


def notes_on(findings: Iterable[Finding], form: EditorForm | None, locale: str) -> list[FieldError]:
    notes = []
    for finding in findings:
        line = None if finding.file else finding.line  # only a figure's file has a name here
        note = FieldError(finding.sentences.text(locale), code=finding.code, line=line)
        if form is None:
            notes.append(note)
            continue
        for part in _parts(finding, form):
            plain = _plainly(part, finding)
            labels = _labels(form, part, locale)
            text = plain.text(locale) if plain else finding.sentences.text(locale, labels)
            notes.append(
                replace(
                    note,
                    text=text,
                    file_text="" if text == note.text else note.text,
                    part=part.name,
                    where=_where(form, part, locale),
                    is_gap=plain is _GAP,
                    mend=button_for(finding, form),
                    ignore=ignore_target(finding.code, _entries_around(form, part)),
                )
            )
    return list(dict.fromkeys(notes))


def _labels(form: EditorForm, part: Part, locale: str) -> Labels:
    """Call a key by the field that is nearest to the part, since `by` or `from` has several."""

    def label(key: str) -> str | None:
        nearby = (each.spec for entry in _entries_around(form, part) for each in entry.parts)
        found = next((each.label for each in nearby if each.key == key), None) or label_of(key)
        return found.text(locale) if found else None

    return label


def label_of(key: str) -> Message | None:
    """Return the label of the first field for a key, or else that of a kind."""
    labels = (each.label for each in _specs(QUESTION) if each.key == key)
    return next(labels, ENTRY_KINDS[key].label if key in ENTRY_KINDS else None)


def _specs(parts: Sequence[Field | Group]) -> Iterator[Field | Group]:
    yield from parts
    for part in parts:
        if isinstance(part, Group):
            yield from _specs(part.parts)


def _entries_around(form: EditorForm, part: Part) -> Iterator[FormEntry]:
    """Yield the entries that hold a part, from the inside out."""
    entries = [form.root]
    while inner := [
        entry
        for section in entries[-1].parts
        if isinstance(section, Section)
        for entry in section.entries
        if f"{part.name}.".startswith(f"{entry.name}.")
    ]:
        entries.append(inner[0])
    return reversed(entries)


def _parts(finding: Finding, form: EditorForm) -> list[Part]:
    """Find the narrowest parts that the finding is about. At the widest, that is the whole form."""
    path = _figure_path(form, finding.file) if finding.file else finding.path
    path = _path_at(form, finding.line or 1) if path is None else path
    by_path = {part.path: part for part in form.root.walk() if not _stands_for_entry(part)}
    while path not in by_path:
        path = path[:-1]
    part = by_path[path]
    if not isinstance(part, FormEntry):
        # A warning about a step stands at its formula, unless another field is the remedy.
        others = _named(finding.words[1], path[:-1], by_path) if finding.code else []
        return others if len(others) == 1 and not finding.mend else [part]
    if finding.problem.startswith("The keys of"):
        return [*_unfilled(part)] or [part]
    if path and finding.problem.startswith(f"`{path[-1]}`"):
        return [_name_of(part) or part]
    named = (_named(words, path, by_path) for words in finding.words)
    return next((parts for parts in named if len(parts) == 1), [part])


def _named(words: str, entry: Path, by_path: Mapping[Path, Part]) -> list[Part]:
    """List the fields of an entry that some words name."""
    paths = dict.fromkeys((*entry, key) for key in keys_named(words) if key not in _WAYS_OUT)
    return [by_path[path] for path in paths if path in by_path]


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
    if part.spec.widget is Widget.NAME and str(part.written).endswith(TAKEN):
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
