"""Reads YAML into plain data, keeping each value's line, within limits on its size.

Every scalar stays the text that was written: the file's schema says which are numbers. So `no`,
`1e3` and `007` can be ids, and no tag can construct anything.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from grader.phrases import Phrase
from grader.questions.model.findings import FileLine

DEEPEST_NESTING = 20
MOST_ALIASES = 200
#: Values and characters are counted with aliases written out.
MOST_VALUES = 20_000
MOST_CHARACTERS = 500_000

Path = tuple[str | int, ...]

_NULLS = ("", "~", "null", "Null", "NULL")
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")
#: What double quotes make of \tau, \nu, \Lambda and \Phi.
_SPOILT_LATEX = re.compile(r"\t[a-z]|\n(?:u|eq?|abla)(?![a-z])|[\u2028\u2029]")
_QUOTE_IT = Phrase(
    "Use ordinary spaces to indent and after a colon, close each bracket and "
    'quote, and put in single quotes a text that starts with {{{{, % or ", or '
    'contains ": ".'
)


@dataclass(frozen=True)
class Document:
    file: str
    data: Any
    lines: dict[Path, int]
    text: str

    def place(self, *path: str | int) -> FileLine:
        """Return the line of a value, or of the nearest one around it."""
        around = path
        while around and around not in self.lines:
            around = around[:-1]
        return FileLine(self.file, self.lines.get(around, 1), path)

    def place_of(self, words: str, *path: str | int) -> FileLine:
        """Return the line of some words in a value that may run over many."""
        start = self.place(*path).line or 1
        lines = enumerate(self.text.split("\n")[start - 1 :], start)
        found = next((number for number, line in lines if words in line), start)
        return FileLine(self.file, found, path)


def read_document(text: str, file: str) -> Document:
    if control := _CONTROL.search(text):
        place = FileLine(file, text.count("\n", 0, control.start()) + 1)
        problem = Phrase(
            "The file contains the control character U+{ord:04X}.", ord=ord(control[0])
        )
        raise place.fault(problem, Phrase("Remove it, or save the file as plain text."))
    reader = _YamlReader(YAML(typ="safe", pure=True).parse(text), file)
    try:
        return Document(file, reader.document(), reader.lines, text)
    except MarkedYAMLError as error:
        mark, opened = error.problem_mark, error.context_mark
        is_open = opened and any(word in error.context for word in ("flow", "quoted", "simple key"))
        place = FileLine(file, (opened if is_open else mark or opened).line + 1)
        remedy = (
            Phrase("Put LaTeX in single quotes.") if "escape" in str(error.problem) else _QUOTE_IT
        )
        raise place.fault(
            Phrase("This is not valid YAML: {problem}.", problem=error.problem), remedy
        ) from None
    except (YAMLError, AssertionError, ValueError, OverflowError):  # a bad directive or escape
        raise reader.place.fault(Phrase("This is not valid YAML 1.2."), _QUOTE_IT) from None


class _YamlReader:
    def __init__(self, stream: Iterator[Any], file: str) -> None:
        self.stream = stream
        self.place = FileLine(file, 1)
        self.lines: dict[Path, int] = {}
        #: For each anchor: its value, and how many values and characters that holds.
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.aliases = self.values = self.characters = 0

    def advance(self) -> Any:
        event = next(self.stream)
        self.place = FileLine(self.place.file, event.start_mark.line + 1)
        return event

    def document(self) -> Any:
        self.advance()
        if isinstance(self.advance(), events.StreamEndEvent):
            raise self.place.fault(
                Phrase("The file is empty."), Phrase("A question starts with `format: 1`.")
            )
        data = self.value(self.advance(), ())
        self.advance()
        if not isinstance(self.advance(), events.StreamEndEvent):
            raise self.place.fault(
                Phrase("A second document starts here."),
                Phrase("Put each question in its own file."),
            )
        return data

    def value(self, event: Any, path: Path) -> Any:
        self.lines.setdefault(path, self.place.line or 1)
        if len(path) > DEEPEST_NESTING:
            problem = Phrase(
                "The file nests more than {deepest_nesting} levels.",
                deepest_nesting=DEEPEST_NESTING,
            )
            raise self.place.fault(problem, Phrase("Check its brackets and indentation."))
        if isinstance(event, events.AliasEvent):
            return self.alias(event.anchor)
        if event.tag and not str(event.tag).endswith((":str", ":int", ":float", ":bool")):
            raise self.place.fault(
                Phrase("The tag {tag} has no meaning here.", tag=event.tag), Phrase("Remove it.")
            )
        values, characters = self.values, self.characters
        self.count(1, len(getattr(event, "value", "")))
        data: Any
        if isinstance(event, events.ScalarEvent):
            data = self.scalar(event)
        else:
            is_list = isinstance(event, events.SequenceStartEvent)
            data = self.sequence(path) if is_list else self.mapping(path)
        if event.anchor:
            self.anchors[event.anchor] = (data, self.values - values, self.characters - characters)
        return data

    def scalar(self, event: Any) -> str | None:
        maths = event.value.split("$")[1:-1:2] if event.style == '"' else ()
        if _CONTROL.search(event.value) or any(map(_SPOILT_LATEX.search, maths)):
            problem = Phrase("In double quotes, this backslash makes a control character.")
            raise self.place.fault(problem, Phrase("Put LaTeX in single quotes."))
        return None if not event.style and event.value in _NULLS else str(event.value)

    def sequence(self, path: Path) -> list[Any]:
        items: list[Any] = []
        while not isinstance(event := self.advance(), events.SequenceEndEvent):
            items.append(self.value(event, (*path, len(items))))
        return items

    def mapping(self, path: Path) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        while not isinstance(event := self.advance(), events.MappingEndEvent):
            if not isinstance(event, events.ScalarEvent):
                raise self.place.fault(Phrase("A key must be a word."), _QUOTE_IT)
            key = self.scalar(event) or str(event.value)
            if key in entries:
                problem = Phrase(
                    "`{key}` is already set on line {lines}.", key=key, lines=self.lines[*path, key]
                )
                raise self.place.fault(problem, Phrase("Rename or remove one of them."))
            self.lines[(*path, key)] = self.place.line or 1
            self.count(0, len(key))
            entries[key] = self.value(self.advance(), (*path, key))
        merged = entries.pop("<<") if isinstance(entries.get("<<"), dict) else {}
        return merged | entries

    def alias(self, anchor: str) -> Any:
        if anchor not in self.anchors:
            remedy = Phrase("Define &{anchor} above, or put the text in quotes.", anchor=anchor)
            raise self.place.fault(
                Phrase("The alias *{anchor} refers to nothing.", anchor=anchor), remedy
            )
        self.aliases += 1
        if self.aliases > MOST_ALIASES:
            problem = Phrase(
                "The file uses more than {most_aliases} aliases.", most_aliases=MOST_ALIASES
            )
            raise self.place.fault(problem, Phrase("Write some of them out."))
        data, values, characters = self.anchors[anchor]
        self.count(values, characters)
        return data

    def count(self, values: int, characters: int) -> None:
        self.values += values
        self.characters += characters
        if self.values > MOST_VALUES or self.characters > MOST_CHARACTERS:
            problem = Phrase(
                "With its aliases written out, the file has more than {most_values} values or "
                "{most_characters} characters.",
                most_values=MOST_VALUES,
                most_characters=MOST_CHARACTERS,
            )
            raise self.place.fault(problem, Phrase("Shorten its tables, or split the question."))
