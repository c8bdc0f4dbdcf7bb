"""The parts of a student's page that depend only on the variant, the language and the rules.

Each process keeps those last used, up to a total length, since a figure may be large.
"""

import zlib
from collections.abc import Sequence
from threading import Lock
from typing import NamedTuple

from cachetools import LRUCache, cached
from flask import get_template_attribute
from markupsafe import Markup

from grader.marking.rules import Rules
from grader.questions.display.statement import ShownStep, present
from grader.questions.model.variant import Variant

#: Enough for some 1,000 variants of a usual question.
_MOST_BYTES = 7_000_000


class ShownQuestion(NamedTuple):
    title: str
    #: Unpacking it takes far less time than drawing its figure again.
    packed_statement: bytes
    steps: Sequence[ShownStep]

    @property
    def statement(self) -> Markup:
        return Markup(zlib.decompress(self.packed_statement).decode(errors="surrogatepass"))


def _size(shown: ShownQuestion) -> int:
    return len(shown.packed_statement) + len(repr(shown.steps))


@cached(LRUCache(_MOST_BYTES, _size), lock=Lock())
def shown_question(variant: Variant, locale: str, rules: Rules) -> ShownQuestion:
    """`locale` must be the language of the request, in which templates speak."""
    whole = present(variant, locale, rules)
    statement = get_template_attribute("student/statement.html", "statement_in_pane")(whole)
    packed = zlib.compress(statement.encode(errors="surrogatepass"), level=1)
    return ShownQuestion(whole.title, packed, whole.steps)
