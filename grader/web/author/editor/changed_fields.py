"""What differs between two versions of a question, in the words of the editor's forms."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from grader.language import LANGUAGES, Message
from grader.questions.model.editor_fields import Widget
from grader.web.author.editor.field_text import PICK
from grader.web.author.editor.file_to_form import Box, FormEntry, Section, form_of

_ONLY_IN_FILE = Message("See the changes in the question file.")
_TICKS = {"true": Message("Yes"), "false": Message("No")}


@dataclass(frozen=True)
class ChangedField:
    #: Such as "Step 2 › Formula".
    where: str
    old: str = ""
    new: str = ""
    #: What happened, if two texts cannot show it.
    remark: Message | None = None


def changed_fields(old: str, new: str, locale: str) -> list[ChangedField] | None:
    """Compare two files. Return None if the forms cannot show one of them."""
    before, after = form_of(old, locale), form_of(new, locale)
    if before is None or after is None:
        return None
    comparison = _Comparison(locale, len({*before.languages, *after.languages}) > 1)
    # A copy always has an id of its own.
    unnamed = [{**form.document.data, "id": None} for form in (before, after)]
    roots = [
        FormEntry("", (), [part for part in form.root.parts if part.name != "id"], written=data)
        for form, data in zip((before, after), unnamed, strict=True)
    ]
    return list(comparison.entries(roots[0], roots[1], []))


@dataclass(frozen=True)
class _Comparison:
    locale: str
    names_languages: bool

    def entries(
        self, old: FormEntry, new: FormEntry, around: Sequence[str]
    ) -> Iterator[ChangedField]:
        before, after = (
            {part.name.rpartition(".")[2]: part for part in e.parts} for e in (old, new)
        )
        for key, part in (before | after).items():
            was, now = before.get(key), after.get(key)
            if isinstance(was, Section) and isinstance(now, Section):
                yield from self.sections(was, now, around)
            elif isinstance(part, Box):
                yield from self.boxes(was, now, [*around, part.spec.label.text(self.locale)])
            else:  # only one of the two kinds has these entries
                empty = replace(part, entries=[])
                yield from self.sections(part if was else empty, empty if was else part, around)
        if _not_in_fields(old) != _not_in_fields(new):
            yield ChangedField(_joined(around), remark=_ONLY_IN_FILE)

    def sections(self, old: Section, new: Section, around: Sequence[str]) -> Iterator[ChangedField]:
        before, after = ({_identity(e): e for e in each.entries} for each in (old, new))
        if [key for key in before if key in after] != [key for key in after if key in before]:
            where = _joined([*around, new.spec.label.text(self.locale)])
            yield ChangedField(where, remark=Message("The order has changed."))
        for key, entry in after.items():
            inside = [*around, self.title(new, entry)]
            if key in before:
                yield from self.entries(before[key], entry, inside)
            else:
                yield ChangedField(_joined(inside), remark=Message("Only in the new version."))
        for key, entry in before.items():
            if key not in after:
                where = _joined([*around, self.title(old, entry)])
                yield ChangedField(where, remark=Message("Only in the old version."))

    def title(self, section: Section, entry: FormEntry) -> str:
        title = section.title_of(entry, self.locale)
        return f"{title} ({entry.path[-1]})" if section.name == "given" else title

    def boxes(
        self, old: Box | Section | None, new: Box | Section | None, where: Sequence[str]
    ) -> Iterator[ChangedField]:
        before, after = self.texts(old), self.texts(new)
        for place in before | after:
            if (was := before.get(place, "")) != (now := after.get(place, "")):
                yield ChangedField(_joined([*where, place]), was, now)

    def texts(self, box: Box | Section | None) -> dict[str, str]:
        """Return what a field shows, under the words for each language or each cell."""
        if not isinstance(box, Box) or box.texts is None:
            return {}
        words = _TICKS if box.spec.widget is Widget.TICK else box.spec.choices
        return {
            self.place(box, key): words[text].text(self.locale) if text in words else text
            for key, text in box.texts.items()
            if text and key != PICK
        }

    def place(self, box: Box, key: str) -> str:
        if box.spec.widget is not Widget.GRID:
            return LANGUAGES[key] if key and self.names_languages else ""
        row, column, *language = key.split(".")
        cell = Message("Row {row}, column {column}", row=int(row) + 1, column=int(column) + 1)
        return _joined([cell.text(self.locale), *(LANGUAGES[each] for each in language)])


def _identity(entry: FormEntry) -> str | int:
    """Know an entry by its name, or else by its position."""
    name = entry.written.get("id") if isinstance(entry.written, dict) else None
    return name if isinstance(name, str) else entry.path[-1]


def _not_in_fields(entry: FormEntry) -> Any:
    shown = {
        part.spec.key
        for part in entry.parts
        if (part.texts is not None if isinstance(part, Box) else not part.is_locked)
        and not (isinstance(part, Box) and part.spec.widget in (Widget.NAME, Widget.WAY))
    }
    if "" in shown:
        return None
    if not isinstance(entry.written, dict):
        return entry.written
    return {key: value for key, value in entry.written.items() if key not in shown}


def _joined(words: Sequence[str]) -> str:
    return " › ".join(filter(None, words))
