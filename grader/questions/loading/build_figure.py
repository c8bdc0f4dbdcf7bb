"""Builds a figure from an SVG with `{{ placeholders }}`."""

import html
import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from grader.formulas.formula import Formula, compile_formula
from grader.formulas.value_types import NUMBER, TRUTH, ValueType
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.drawing.shapes import words
from grader.questions.drawing.symbols import SYMBOLS
from grader.questions.loading.symbol_attributes import symbol_attributes
from grader.questions.model.figures import (
    INDEX,
    Computed,
    Figure,
    Part,
    PlacedSymbol,
    Repeated,
    ShownGiven,
)
from grader.questions.model.findings import FileLine
from grader.questions.model.images import as_drawing
from grader.questions.model.schema import FigureSpec
from grader.questions.model.svg import (
    DEFINITIONS,
    PLACEHOLDER,
    ROOT_ATTRIBUTES,
    Element,
    joined,
    read_svg,
)
from grader.questions.model.texts import HEAVIEST_IMAGES, Text
from grader.questions.model.yaml_reader import Path

#: A symbol's label may start with a name such as F or R_{A}, which is set in italics.
_NAME = re.compile(r"\s*([^\W\d](?:_\{[^{}]+\})?)(?=\s*(?:=|\Z))")
#: A symbol counts as this many terms, since it is drawn as several elements.
_SYMBOL_COST = 20
#: A repeated element counts this many times toward the question's limit on terms.
_REPEAT_COST = 10


def optional_figure(
    context: BuildContext, spec: FigureSpec | None, path: Path, title: Text, known: Collection[str]
) -> Figure | None:
    return build_figure(context, spec, path, title, known) if spec else None


def build_figure(
    context: BuildContext, spec: FigureSpec, path: Path, title: Text, known: Collection[str]
) -> Figure:
    """The figure may use the values in `known`. `title` describes it if it has no `alt`."""
    place = context.place(path)
    if (spec.file is None) == (spec.svg is None):
        raise place.fault(
            Phrase("A figure needs either `file` or `svg`.").in_forms(
                Phrase("This figure has no picture.")
            ),
            Phrase("Give one of them.").in_forms(Phrase("Upload one, or remove the figure.")),
        )
    if spec.file is None:
        svg = (spec.svg or "").strip()
        root = read_svg(svg, context.document.place_of(svg[:4], *path, "svg"))
    else:
        asset = context.read_asset(spec.file, place)
        context.image_weight += len(asset)
        if context.image_weight > HEAVIEST_IMAGES:
            raise place.fault(
                Phrase("The figures are too large together."), Phrase("Show fewer, or shrink them.")
            )
        root = as_drawing(asset, place) or read_svg(asset, FileLine(spec.file, 1))
    labels = {
        name: context.text(text, (*path, "labels", name), known)
        for name, text in spec.labels.items()
    }
    builder = _FigureBuilder(context, labels, known)
    lets = {name: builder.let(name, text, (*path, "let", name)) for name, text in spec.let.items()}
    alt = context.optional_text(spec.alt, (*path, "alt"), known) or title
    return Figure(joined(builder.root(root)), alt, lets, builder.formulas)


def _markup_size(parts: Sequence[Part]) -> int:
    nested = sum(_markup_size(part.parts) for part in parts if isinstance(part, Repeated))
    return nested + sum(len(part) for part in parts if isinstance(part, str))


def _pieces(text: str, place: FileLine) -> Iterator[tuple[bool, str]]:
    """Split a text at its placeholders, and tell of each piece whether it is one."""
    for index, piece in enumerate(PLACEHOLDER.split(text)):
        if "{{" in piece:
            raise place.fault(
                Phrase("A {{{{ placeholder }}}} is not closed."), Phrase("Close it with }}}}.")
            )
        yield index % 2 == 1, piece


class _FigureBuilder:
    def __init__(
        self, context: BuildContext, labels: Mapping[str, Text], known: Collection[str]
    ) -> None:
        self.context = context
        self.labels = labels
        self.known = known
        self.scope = {name: each for name, each in context.scope.items() if name in known}
        self.formulas: list[tuple[FileLine, Formula]] = []
        self.is_repeating = False

    def let(self, name: str, text: str, path: Path) -> Formula:
        place = self.context.place(path)
        if name in self.scope:
            raise place.fault(
                Phrase("{name} is already the name of a given.", name=name),
                Phrase("Choose another."),
            )
        formula = self.formula(text, place, None)
        if formula.value_type.items:
            raise place.fault(
                Phrase("{name} is a list.", name=name), Phrase("Make it a single value.")
            )
        self.scope[name] = formula.value_type
        return formula

    def formula(self, text: str, place: FileLine, wanted: ValueType | None) -> Formula:
        scope = {**self.scope, INDEX: NUMBER} if self.is_repeating else self.scope
        with place.blamed():
            formula = compile_formula(text, scope, wanted, Phrase("this place in the figure"))
        self.context.charge(formula.size * (_REPEAT_COST if self.is_repeating else 1), place)
        self.formulas.append((place, formula))
        return formula

    def root(self, root: Element) -> Iterator[Part]:
        unsized = {k: v for k, v in root.attributes.items() if k not in ("width", "height")}
        yield ' xmlns="http://www.w3.org/2000/svg"'
        yield from self.attributes(ROOT_ATTRIBUTES | unsized, root.place)
        yield f">{DEFINITIONS}"
        yield from self.children(root)
        yield "</svg>"

    def element(self, element: Element) -> Iterator[Part]:
        if (times := element.attributes.pop("data-repeat", None)) is not None:
            if self.is_repeating:
                raise element.place.fault(
                    Phrase("A repeat is inside another repeat."), Phrase("Use one, with // and %.")
                )
            count = self.formula(times, element.place, NUMBER)
            self.is_repeating = True
            parts: list[Part] = joined(self.element(element))
            self.context.charge(_markup_size(parts) // 4, element.place)
            yield Repeated(count, parts)
            self.is_repeating = False
        elif (test := element.attributes.pop("data-if", None)) is not None:
            yield Repeated(self.formula(test, element.place, TRUTH), joined(self.element(element)))
        elif element.tag in SYMBOLS:
            yield self.symbol(element)
        else:
            self.context.charge(_REPEAT_COST * self.is_repeating, element.place)
            yield f"<{element.tag}"
            yield from self.attributes(element.attributes, element.place)
            yield ">"
            yield from self.children(element)
            yield f"</{element.tag}>"

    def symbol(self, element: Element) -> PlacedSymbol:
        place, children = element.place, element.children
        self.context.charge(_SYMBOL_COST * (_REPEAT_COST if self.is_repeating else 1), place)
        attributes = {
            name: [self.formula(text, place, NUMBER) for text in texts]
            for name, texts in symbol_attributes(element)
        }
        if children and isinstance(children[0], str) and (name := _NAME.match(children[0])):
            slanted = Element("tspan", place, {"font-style": "italic"}, [name[1]])
            children[:1] = [slanted, children[0][name.end() :]]
        return PlacedSymbol(element.tag, attributes, joined(self.children(element)))

    def attributes(self, attributes: Mapping[str, str], place: FileLine) -> Iterator[Part]:
        for name, value in attributes.items():
            yield f' {name}="'
            for is_placeholder, piece in _pieces(value, place):
                yield (
                    Computed(self.formula(piece, place, NUMBER))
                    if is_placeholder
                    else html.escape(piece)
                )
            yield '"'

    def children(self, element: Element) -> Iterator[Part]:
        for child in element.children:
            if isinstance(child, Element):
                yield from self.element(child)
                continue
            for is_placeholder, piece in _pieces(child, element.place):
                if is_placeholder:
                    yield self.shown(piece.strip(), element.place)
                else:
                    yield words(piece)

    def shown(self, text: str, place: FileLine) -> Part:
        self.context.charge(_REPEAT_COST if self.is_repeating else 1, place)
        if text in self.labels:
            return self.labels[text]
        if text in self.known:
            return ShownGiven(text)
        return Computed(self.formula(text, place, NUMBER), is_text=True)
