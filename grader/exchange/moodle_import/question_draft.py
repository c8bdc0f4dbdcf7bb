"""A question file in the making."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ruamel.yaml import YAML
from ruamel.yaml.comments import CommentedSeq
from ruamel.yaml.scalarstring import LiteralScalarString

from grader.exchange.moodle_import.languages import is_french
from grader.exchange.moodle_import.report import CannotConvert
from grader.formulas.author_parser import RESERVED, names_written
from grader.language import LANGUAGES, Message
from grader.questions.model.documents import DocumentFile
from grader.questions.model.markdown import DOCUMENT_LINK
from grader.questions.model.schema import ANY_LANGUAGE
from grader.questions.model.source import Source

#: Keys of the question format, with their values.
Spec = dict[str, Any]
#: Markdown by language. A text that is empty has no entry.
Texts = dict[str, str]

_MOST_NAMES = 2_000
_SHOWN = re.compile(r"\{\{ (\w+) \}\}")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9]\d{0,14})(\.\d{0,10}[1-9])?")


class DraftDocument(NamedTuple):
    id: str
    name: str
    title: str
    file: DocumentFile


@dataclass
class QuestionDraft:
    id: str
    title: Texts = field(default_factory=dict)
    topics: list[str] = field(default_factory=list)
    text: Texts = field(default_factory=dict)
    hint: Texts = field(default_factory=dict)
    solution: Texts = field(default_factory=dict)
    given: dict[str, Spec] = field(default_factory=dict)
    steps: list[Spec] = field(default_factory=list)
    images: dict[str, str] = field(default_factory=dict)
    documents: list[DraftDocument] = field(default_factory=list)
    #: Lines for the head of the file.
    comments: list[str] = field(default_factory=list)
    losses: list[Message] = field(default_factory=list)
    #: The step and index of each mistake that Moodle tries before the right answer.
    tried_first: list[tuple[str, int]] = field(default_factory=list)
    #: The parts of a Formulas question that are to be left out, by their numbers, with the reason.
    #: A part without a reason is only set aside while another is tried.
    left_out: dict[int, Message | None] = field(default_factory=dict)
    #: Whether the file as a whole is French, and whether this question names its own languages.
    is_among_french: bool = False
    names_languages: bool = False
    names: set[str] = field(default_factory=lambda: set(RESERVED))

    def lose(self, loss: Message) -> None:
        if all(vars(loss) != vars(known) for known in self.losses):
            self.losses.append(loss)

    def new_name(self, wanted: str) -> str:
        """Return a free name for a given or a step, as near as can be to Moodle's."""
        if len(self.names) > _MOST_NAMES:
            raise CannotConvert(Message("It has too many variables."))
        base = re.sub(r"\W+", "_", wanted).strip("_")[:50]
        name = base = base if base[:1].isalpha() else f"x{base}"
        count = 1
        while name in self.names:
            count += 1
            name = f"{base}_{count}"
        self.names.add(name)
        return name

    def derive(self, wanted: str, formula: str) -> str:
        """Add a given that is computed from others, and return its name."""
        name = self.new_name(wanted)
        self.given[name] = {"formula": formula, "digits": 12, "show": False}
        return name

    def source(self) -> Source:
        given = self._needed_givens()
        is_fixed = all("formula" in each for each in given.values())
        texts = "".join(_strings([self.text, self.hint, self.solution, self.steps]))
        images = {name: image for name, image in self.images.items() if f"]({name})" in texts}
        linked = [each for each in self.documents if f"]({DOCUMENT_LINK}{each.id})" in texts]
        document = {
            "format": 1,
            "id": self.id,
            "title": self.title,
            "topics": self.topics,
            "text": self.text,
            "images": list(images),
            "documents": {each.id: {"file": each.name, "title": each.title} for each in linked},
            "given": given,
            "steps": self.steps,
            "hint": self.hint,
            "solution": self.solution,
            "intended": ["few-variants", "guess-passes", "neighbour-passes"] * is_fixed,
        }
        writer, stream = YAML(), io.StringIO()
        writer.width = 10_000
        writer.indent(mapping=2, sequence=4, offset=2)
        shown = [self.text, *(step["ask"] for step in self.steps)]
        words = " ".join(each.get(ANY_LANGUAGE, "") for each in shown)
        language = "fr" if is_french(words, self.is_among_french) else ANY_LANGUAGE
        if language != ANY_LANGUAGE and not self.names_languages:
            document["steps"] = _only_in(language, self.steps)
        writer.dump(_styled(document, language), stream)
        head = "".join(f"# {line}\n" for line in ["Imported from Moodle.", *self.comments])
        return Source(head + stream.getvalue(), images, {e.name: e.file for e in linked})

    def _needed_givens(self) -> dict[str, Spec]:
        """Leave out the derived givens that nothing uses. Each comes after those that it needs."""
        texts = "".join(_strings([self.text, self.hint, self.solution, self.steps]))
        needed = set(_SHOWN.findall(texts))
        for step in self.steps:
            for spec in [step, *step.get("mistakes", ())]:
                needed.update(*(names_written(spec.get(k, "")) for k in ("formula", "accept")))
        for name, spec in reversed(self.given.items()):
            if name in needed:
                needed.update(names_written(spec.get("formula", "")))
        return {n: spec for n, spec in self.given.items() if n in needed or "formula" not in spec}


def plain(text: str) -> Texts:
    return {ANY_LANGUAGE: text}


def _strings(data: Any) -> Iterator[str]:
    if isinstance(data, str):
        yield data
    elif isinstance(data, dict | list):
        for each in data.values() if isinstance(data, dict) else data:
            yield from _strings(each)


def _only_in(language: str, data: Any) -> Any:
    """Keep our own words in one language, or the editor would ask for the rest in the others."""
    if isinstance(data, dict):
        if data.keys() == set(LANGUAGES):
            return {language: data[language]}
        return {key: _only_in(language, each) for key, each in data.items()}
    return [_only_in(language, each) for each in data] if isinstance(data, list) else data


def _styled(data: Any, language: str) -> Any:
    """Lay data out as an author would: no empty keys, short lists on one line, prose in blocks."""
    if isinstance(data, dict):
        if list(data) == [ANY_LANGUAGE]:
            text = _styled(data[ANY_LANGUAGE], language)
            return text if language == ANY_LANGUAGE else {language: text}
        return {
            key: _styled(each, language) for key, each in data.items() if each not in (None, {}, [])
        }
    if isinstance(data, list):
        items = CommentedSeq(_styled(each, language) for each in data)
        if not any(isinstance(each, dict | list) for each in data):
            items.fa.set_flow_style()
        return items
    if isinstance(data, str) and (found := _PLAIN_NUMBER.fullmatch(data)):
        value = float(data) if found[1] else int(data)
        return value if str(value) == data else data
    return LiteralScalarString(data) if isinstance(data, str) and "\n" in data else data
