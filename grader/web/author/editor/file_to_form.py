"""Lays a question's file out as a form, however faulty the question is.

A part is named by positions, as in `given.0.unit`, so it keeps its name when a given is renamed.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any

from grader.language import Message
from grader.questions.editing.translations import languages_in
from grader.questions.kinds.step_schema import LET, SECTION, is_let, is_section
from grader.questions.model.editor_fields import Field, Group, Widget, is_step
from grader.questions.model.findings import QuestionError
from grader.questions.model.yaml_reader import Document, Path, read_document
from grader.web.author.editor.field_text import PICK, cells_of, shown
from grader.web.author.editor.form_layout import INNER_STEP, QUESTION, WAYS

#: A file of more values would make a page too heavy to use.
_MOST_VALUES = 6000
_MOST_FIELDS_AT_ONCE = 300


@dataclass(frozen=True)
class Box:
    """A field with what it holds."""

    spec: Field
    name: str
    path: Path
    written: Any
    #: The text in each language, or under "". None if only the file's text can show it.
    texts: dict[str, str] | None
    #: The names of a grid's columns, or of the options from which one is picked.
    among: Sequence[str] = ()

    def control(self, language: str) -> str:
        return f"{self.name}@{language}" if language else self.name


@dataclass(frozen=True)
class FormEntry:
    name: str
    path: Path
    parts: "Sequence[Box | Section]"
    #: What it stands for, where the file has it in a short form.
    longhand: Any = None
    written: Any = None
    #: The keys that the file has, and that a newly chosen kind has not.
    outdated: Sequence[str] = ()

    @property
    def grid(self) -> Box | None:
        boxes = (part for part in self.parts if isinstance(part, Box))
        return next((box for box in boxes if box.spec.widget is Widget.GRID), None)

    @property
    def file(self) -> str | None:
        """The file that it names, if it is a figure."""
        file = self.written.get("file") if isinstance(self.written, dict) else None
        return file if isinstance(file, str) else None

    @property
    def starts_section(self) -> bool:
        return self.kind is not None and self.kind.written == SECTION

    @property
    def kind(self) -> Box | None:
        return next((p for p in self.parts if isinstance(p, Box) and p.spec.tells_kind), None)

    def folds(self, names: Iterable[str]) -> bool:
        """Whether any of these parts lies among those that are folded away at first."""
        folded = tuple(f"{part.name}." for part in self.parts if part.spec.is_extra)
        return any(f"{name}.".startswith(folded) for name in names)

    def walk(self) -> "Iterator[FormEntry | Box | Section]":
        yield self
        for part in self.parts:
            yield part
            for entry in part.entries if isinstance(part, Section) else ():
                yield from entry.walk()


@dataclass(frozen=True)
class Section:
    spec: Group
    name: str
    path: Path
    entries: Sequence[FormEntry] = field(default_factory=list)
    longhand: Any = None
    is_locked: bool = False

    def title_of(self, entry: FormEntry, locale: str) -> str:
        """Name an entry by its number. Among the steps, the sections are counted apart."""
        alike = [each.name for each in self.entries if each.starts_section == entry.starts_section]
        title = Message("Section {number}") if entry.starts_section else self.spec.entry
        return title.text(locale, number=alike.index(entry.name) + 1)


@dataclass(frozen=True)
class EditorForm:
    document: Document
    root: FormEntry
    #: The languages that have some text. One written for every reader stands under the first.
    languages: list[str]

    @cached_property
    def is_long(self) -> bool:
        """Whether the page leaves out the fields that are folded away, until they are opened."""
        return sum(isinstance(part, Box) for part in self.root.walk()) > _MOST_FIELDS_AT_ONCE

    @cached_property
    def translated(self) -> list[str]:
        """The languages that the file names."""
        return languages_in(self.document.data)

    def document_file(self, entry: FormEntry) -> Any:
        """Return the name of a document's file, or its name in each language."""
        written = self.document.data["documents"]
        written = written.get(entry.path[-1]) if isinstance(written, dict) else None
        return written.get("file") if isinstance(written, dict) else written

    @property
    def title(self) -> dict[str, str]:
        box = next(part for part in self.root.parts if isinstance(part, Box))
        return {language: text[:200] for language, text in (box.texts or {}).items() if text}


@lru_cache(maxsize=2)
def _document(text: str) -> Document:
    """One button needs the same file several times, and YAML is slow to read."""
    return read_document(text, "")


def form_of(text: str, locale: str, sent: Mapping[str, str] | None = None) -> EditorForm | None:
    """Return None for a text that is no mapping of keys, or is too large for forms.

    An entry has the fields of one kind only: the kind that is chosen in `sent`, or else its own.
    """
    try:
        document = _document(text)
    except QuestionError:
        return None
    if not isinstance(document.data, dict) or len(document.lines) > _MOST_VALUES:
        return None
    languages = languages_in(document.data) or [locale]
    builder = _FormBuilder(languages[0], sent or {}, _value_names(document.data))
    parts = builder.parts(QUESTION, "", (), document.data)
    return EditorForm(document, FormEntry("", (), parts), languages)


@dataclass(frozen=True)
class _FormBuilder:
    language: str
    sent: Mapping[str, str]
    value_names: Sequence[str]

    def parts(
        self, specs: Sequence[Field | Group], prefix: str, path: Path, data: Any
    ) -> list[Box | Section]:
        return [
            self.box(spec, prefix, path, data)
            if isinstance(spec, Field)
            else self.group(spec, prefix, path, data)
            for spec in specs
        ]

    def group(self, spec: Group, prefix: str, path: Path, data: Any) -> Section:
        if not spec.key:
            return self.section(spec, f"{prefix}entries", path, data)
        return self.section(spec, prefix + spec.key, (*path, spec.key), data.get(spec.key))

    def box(self, spec: Field, prefix: str, path: Path, data: Any) -> Box:
        if spec.widget is Widget.GRID:
            rows, columns = data.get(spec.key), _names(data.get("columns"))
            cells = cells_of(rows, len(columns))
            return Box(spec, prefix + spec.key, (*path, spec.key), rows, cells, columns)
        options = _names(data.get(spec.picks_from)) if spec.picks_from else []
        if spec.key == "kind" and (is_section(data) or is_let(data)):
            path, data = (*path, spec.key), SECTION if is_section(data) else LET
        elif spec.key:
            path, data = (*path, spec.key), data.get(spec.key)
        elif spec.widget is Widget.NAME:
            data = path[-1]
        elif spec.widget is Widget.WAY:
            data = next((way for way, keys in WAYS.items() if data.keys() & keys), "range")
        name = prefix + (spec.key or spec.widget)
        texts = shown(spec, data, self.language)
        if spec.picks_from and texts:
            named = None if texts[""] in self.value_names else texts[""].strip("\"'")
            texts[PICK] = str(options.index(named)) if named in options else ""
        return Box(spec, name, path, data, texts, options)

    def section(self, spec: Group, name: str, path: Path, written: Any) -> Section:
        if written is None:
            return Section(spec, name, path)
        if spec.is_single:
            return Section(spec, name, path, [self.entry(spec, f"{name}.0", path, written)])
        longhand = _longhand(spec, written)
        data = written if longhand is None else longhand
        if not isinstance(data, dict if spec.is_named else list):
            return Section(spec, name, path, is_locked=True)
        entries = [
            self.entry(spec, f"{name}.{index}", (*path, key), data[key])
            for index, key in enumerate(data if spec.is_named else range(len(data)))
        ]
        return Section(spec, name, path, entries, longhand)

    def entry(self, spec: Group, name: str, path: Path, data: Any) -> FormEntry:
        if spec.add_step and is_step(data):
            return self.of_its_kind(INNER_STEP, FormEntry(name, path, [], written=data))
        longhand = None
        if any(part.key for part in spec.parts):
            if spec.short and isinstance(data, str):
                data = longhand = {spec.short: data}
            data = {} if data is None else data
            if not isinstance(data, dict):
                return FormEntry(name, path, [])
        return self.of_its_kind(spec.parts, FormEntry(name, path, [], longhand, data))

    def of_its_kind(self, specs: Sequence[Field | Group], entry: FormEntry) -> FormEntry:
        """Give an entry its kind's parts, and those of other kinds that the file has by mistake."""
        prefix, path, data = f"{entry.name}.", entry.path, entry.written
        menu = next((each for each in specs if isinstance(each, Field) and each.tells_kind), None)
        if menu is None:
            return replace(entry, parts=self.parts(specs, prefix, path, data))
        box = self.box(menu, prefix, path, data)
        was, chosen = (box.texts or {}).get(""), self.sent.get(box.name)
        kind = chosen if chosen in menu.choices else was
        own = [each for each in specs if not each.only or kind in each.only]
        keys = {each.key for each in own}
        others = {each.key: each for each in specs if each.key in data and each.key not in keys}
        if kind == was:
            own += [each for key, each in others.items() if data[key] is not None]
        outdated = [] if kind == was else list(others)
        return replace(entry, parts=self.parts(own, prefix, path, data), outdated=outdated)


def _names(written: Any) -> list[str]:
    entries = written if isinstance(written, dict | list) else ()
    return [each for each in entries if isinstance(each, str)]


def _value_names(data: dict[str, Any]) -> list[str]:
    steps = data["steps"] if isinstance(data.get("steps"), list) else []
    return _names(data.get("given")) + _names([s.get("id") for s in steps if isinstance(s, dict)])


def _longhand(spec: Group, written: Any) -> Any:
    """Write out a lone requirement or hint as a list, and a list of options' ids as a mapping."""
    if not spec.is_named:
        is_translated = isinstance(written, dict) and not any(part.key for part in spec.parts)
        return [written] if isinstance(written, str) or is_translated else None
    is_ids = isinstance(written, list) and all(isinstance(each, str) for each in written)
    return {each: each for each in written} if is_ids else None
