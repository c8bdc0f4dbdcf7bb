"""Writes what was typed in a form into the file that the form was made from.

Only the fields that differ are written, so whatever the forms do not show stays as it was.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import count

from grader.language import DEFAULT_LANGUAGE
from grader.questions.editing.rewrite_yaml import Rewriter, moved_up, without
from grader.questions.kinds.step_schema import SECTION
from grader.questions.model.editor_fields import Widget
from grader.web.author.editor import data_tables
from grader.web.author.editor.field_text import PICK, read, typed_in, versions_of
from grader.web.author.editor.file_to_form import Box, EditorForm, FormEntry, Section, form_of
from grader.web.author.editor.form_layout import WAYS

#: Ends a name that another entry has. A file cannot hold one key twice, and the check refuses this.
TAKEN = " (again)"
_BLANK_SECTION = {"section": None}
_BLANK_STEP = {"id": None, "formula": None}


def filled(text: str, sent: Mapping[str, str], locale: str) -> str:
    form = form_of(text, locale, sent)
    if form is None:
        return text
    filler = _Filler(Rewriter(text), sent, locale, form.languages[0])
    filler.entry(form.root)
    return str(filler.file)


@dataclass(frozen=True)
class _Filler:
    file: Rewriter
    sent: Mapping[str, str]
    locale: str
    first_language: str

    def changes(self, box: Box) -> dict[str, str]:
        shown = box.texts or {}
        typed = {language: typed_in(self.sent, box.control(language)) for language in shown}
        return {key: text for key, text in typed.items() if text is not None and text != shown[key]}

    def is_changed(self, entry: FormEntry) -> bool:
        return any(isinstance(part, Box) and self.changes(part) for part in entry.walk())

    def entry(self, entry: FormEntry) -> None:
        boxes = (p for p in entry.parts if isinstance(p, Box) and p.spec.widget is not Widget.NAME)
        if entry.longhand is not None and any(map(self.changes, boxes)):
            self.file.put(entry.path, entry.longhand)
        new_kind = self.changes(entry.kind).get("") if entry.kind else None
        if entry.kind and entry.kind.spec.widget is Widget.WAY:
            for key in WAYS.get(new_kind or "", ()):
                self.file.put((*entry.path, key), None)
        for key in entry.outdated:
            self.file.drop((*entry.path, key))
        for part in entry.parts:
            if isinstance(part, Section):
                self.section(part)
            elif part.spec.widget in (Widget.TEXT, Widget.PROSE):
                self.translations(part)
            elif part.spec.widget is Widget.GRID:
                data_tables.fill(self.file, entry, self.changes(part), self.sent, self.locale)
            elif part.spec.picks_from:
                self.pick(entry, part)
            elif part.spec.widget not in (Widget.NAME, Widget.WAY) and self.changes(part):
                self.value(part, read(part.spec, self.changes(part)[""], self.locale))

    def pick(self, entry: FormEntry, box: Box) -> None:
        """Write the picked option as a formula. It follows the option when that is renamed."""
        changes, places = self.changes(box), {str(n): name for n, name in enumerate(box.among)}
        place = changes.get(PICK, (box.texts or {}).get(PICK, ""))
        # While an option is picked, the formula's field is hidden, whatever was typed in it.
        if place in places and (box.control(PICK) in self.sent or "" not in changes):
            name = typed_in(self.sent, f"{entry.name}.{box.spec.picks_from}.{place}.name")
            if PICK in changes or name not in (None, places[place]):
                self.value(box, f'"{name or places[place]}"')
        elif "" in changes:
            self.value(box, read(box.spec, changes[""], self.locale))

    def value(self, box: Box, value: object) -> None:
        tells_the_way = box.path[:-2] == ("given",) and any(
            box.spec.key in k for k in WAYS.values()
        )
        tells_the_kind = tells_the_way or box.spec.key == SECTION
        if value is None and box.spec.key and not tells_the_kind:
            self.file.drop(box.path)
        else:
            self.file.put(box.path, value)

    def translations(self, box: Box) -> None:
        if not (changes := self.changes(box)):
            return
        versions = versions_of(box.spec, box.written, self.first_language) | changes
        versions = {language: text for language, text in versions.items() if text}
        if isinstance(box.written, str | list) and list(versions) == [self.first_language]:
            self.value(box, versions[self.first_language])
        elif versions and isinstance(box.written, dict):
            for language, text in changes.items():
                if text:
                    self.file.put((*box.path, language), text)
                else:
                    self.file.take((*box.path, language))
        else:
            self.value(box, versions or None)

    def section(self, section: Section) -> None:
        if not any(map(self.is_changed, section.entries)):
            return
        if section.longhand is not None:
            self.file.put(section.path, section.longhand)
        for entry in section.entries:
            self.entry(entry)
        if section.spec.is_named:
            self.names(section)

    def names(self, section: Section) -> None:
        """Rename in two rounds, since an entry may take the name that another gives up."""
        wanted = {
            str(entry.path[-1]): self.changes(part)[""]
            for entry in section.entries
            for part in entry.parts
            if isinstance(part, Box) and part.spec.widget is Widget.NAME and self.changes(part)
        }
        taken = {entry.path[-1] for entry in section.entries} - wanted.keys()
        for old in wanted:
            self.file.rename((*section.path, old), f"\0{old}")
        for old, name in wanted.items():
            while name in taken:
                name += TAKEN
            taken.add(name)
            self.file.rename((*section.path, f"\0{old}"), name)


def rearranged(text: str, action: str, name: str) -> tuple[str, str]:
    """Add, remove or raise an entry. Return the file, and the name of the part to go on at."""
    form = form_of(text, DEFAULT_LANGUAGE)
    if form is None:
        return text, ""
    if reshaped := data_tables.reshaped(form, action, name):
        return reshaped
    if action == "add":
        text = _written_out(form, name)
    for section in (part for part in form.root.walk() if isinstance(part, Section)):
        if action == "add" and section.name == name and section.spec.add and not section.is_locked:
            return _added(text, section, section.spec.blank), f"{name}.{len(section.entries)}"
        is_open_to_steps = section.spec.add_step and not section.is_locked
        if action == "add-step" and section.name == name and is_open_to_steps:
            return _added(text, section, _BLANK_STEP), f"{name}.{len(section.entries)}"
        if action == "add-section" and section.name == name == "steps" and not section.is_locked:
            return _added(text, section, _BLANK_SECTION), f"{name}.{len(section.entries)}"
        for index, entry in enumerate(section.entries):
            if entry.name == name and action == "remove":
                return _removed(form, section, entry), section.name
            if entry.name == name and action == "raise" and index and section.name == "steps":
                return moved_up(form.document, section.path, index), f"steps.{index - 1}"
    return text, ""


def _written_out(form: EditorForm, name: str) -> str:
    """Give the entries around a part their long form, so that they can take another key."""
    file = Rewriter(form.document.text)
    for part in form.root.walk():
        is_around = name.startswith(f"{part.name}.")
        if is_around and not isinstance(part, Box) and part.longhand is not None:
            file.put(part.path, part.longhand)
    return str(file)


def _added(text: str, section: Section, blank: object) -> str:
    file, spec = Rewriter(text), section.spec
    if section.longhand is not None or not section.entries:
        file.put(section.path, section.longhand or ({} if spec.is_named else []))
    taken = {entry.path[-1] for entry in section.entries}
    name = next(f"x{n}" for n in count(len(taken) + 1) if f"x{n}" not in taken)
    file.put((*section.path, name if spec.is_named else len(section.entries)), blank)
    return str(file)


def _removed(form: EditorForm, section: Section, entry: FormEntry) -> str:
    if len(section.entries) == 1:
        return without(form.document, section.path)
    index = section.entries.index(entry)
    return without(form.document, (*section.path, index) if section.longhand else entry.path)
