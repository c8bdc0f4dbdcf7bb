"""Reads the attributes of a symbol in an author's figure, such as `<pin at="30 {{ y }}"/>`."""

import re
from collections.abc import Iterator

from grader.phrases import Phrase
from grader.questions.drawing.symbols import POINT_ATTRIBUTES, SYMBOLS
from grader.questions.model.svg import PLACEHOLDER, Element

_PLAIN_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)")
_TERM = re.compile(rf"{PLACEHOLDER.pattern}(?![^\s,])|[^\s,]+")


def symbol_attributes(element: Element) -> Iterator[tuple[str, list[str]]]:
    """Yield each attribute's name, and the formula of each of its numbers."""
    taken, tag = ("at", *SYMBOLS[element.tag].attributes), element.tag
    for name in POINT_ATTRIBUTES:
        if name in taken and name not in element.attributes:
            raise element.place.fault(
                Phrase("<{tag}> needs the attribute {name}.", tag=tag, name=name), _example(name)
            )
    for name, value in element.attributes.items():
        if name not in taken:
            raise element.place.fault(
                Phrase("<{tag}> has no attribute {name}.", tag=tag, name=name),
                Phrase("It takes these: {names}.", names=", ".join(taken)),
            )
        terms = list(_TERM.finditer(value))
        is_sound = all(term[1] or _PLAIN_NUMBER.fullmatch(term[0]) for term in terms)
        if not is_sound or len(terms) != (2 if name in POINT_ATTRIBUTES else 1):
            raise element.place.fault(
                Phrase("The attribute {name} of <{tag}> cannot be read.", tag=tag, name=name),
                _example(name),
            )
        yield name, [term[1] or term[0] for term in terms]


def _example(name: str) -> Phrase:
    written = f'{name}="30 80"' if name in POINT_ATTRIBUTES else f'{name}="30"'
    return Phrase("Write it like this: {example}. A number may be a placeholder.", example=written)
