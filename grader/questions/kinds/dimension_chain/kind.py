"""The kind `dimension-chain`."""

from collections.abc import Iterator, Mapping, Sequence
from html import escape
from typing import Any

import numpy as np

from grader.calc.maths import Number
from grader.language import Message
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.formatting import show_quantity
from grader.quantities.refusals import UnreadableAnswer
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext, StepKind
from grader.questions.kinds.check_data import RULE_OUT, Flaw
from grader.questions.kinds.dimension_chain.build import build_chain
from grader.questions.kinds.dimension_chain.marker import DimensionChainMarker
from grader.questions.kinds.dimension_chain.picture import ChainPicture
from grader.questions.kinds.dimension_chain.reading import is_finished, read_links
from grader.questions.kinds.dimension_chain.spec import EDITOR_FIELDS, DimensionChainSpec
from grader.questions.kinds.dimension_chain.stack import ChainLink
from grader.questions.kinds.page_data import KeyRow, StepView, WorkedStep
from grader.questions.model.yaml_reader import Path

_At = StepContext[DimensionChainMarker]


class DimensionChainKind(StepKind[DimensionChainSpec, DimensionChainMarker]):
    name = "dimension-chain"
    label = Message("Dimension chain")
    spec = DimensionChainSpec
    editor_fields = EDITOR_FIELDS
    output_names = ("min", "max")
    is_diagram = True

    def build(
        self, context: BuildContext, spec: DimensionChainSpec, path: Path, names: Names
    ) -> BuiltStep:
        return BuiltStep(build_chain(context, spec, path), "condition")

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        assert isinstance(step.marker, DimensionChainMarker)
        for link, size in step.marker.stack.sizes.items():
            least, most = (each.follow(values) for each in size)
            problem = Phrase(
                "has a size of {part} whose `min` is negative, or above its `max`", part=link.part
            )
            is_sound = np.logical_and(least >= 0, least <= most * (1 + 1e-12))
            yield Flaw(~is_sound, problem, RULE_OUT)

    def view(self, at: _At) -> StepView:
        stack, picture = at.marker.stack, ChainPicture(at.marker.stack, at.locale)
        model = picture.model()
        details = {
            "svg": picture.svg([], _description(at, []), picture.rows),
            "model": model,
            "faces": {face: face for face in stack.faces},
            "rows": picture.rows,
        }
        instruction = Message(
            "Draw the shortest chain of dimensions from face {start} to face {end}.",
            start=stack.condition[0],
            end=stack.condition[1],
        )
        parts = {part: escape(name) for part, name in model["names"].items()}
        return StepView(instruction.text(at.locale), options_html=parts, details=details)

    def echo_html(self, step: Step, answer: ParsedAnswer, locale: str) -> str | None:
        """The drawing shows how the answer is read, so only an unfinished one has a line."""
        count = Message("Dimensions: {count}.", count=len(answer.content))
        return escape(count.text(locale)) if answer.missing else None

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message(
            "Parts with the right dimension: {right} of {total}.", right=right, total=total
        )

    def answer_in_words(self, at: _At, text: str) -> str:
        return "; ".join(self.answer_in_lines(at, text))

    def answer_in_lines(self, at: _At, text: str) -> list[str]:
        return [_in_words(at, link) for link in _rows(at, text)] or [text]

    def picture(self, at: _At, text: str) -> str:
        links = list(filter(is_finished, _rows(at, text)))
        picture = ChainPicture(at.marker.stack, at.locale)
        return picture.svg(links, _description(at, links), len(links))

    def api_answer(self, at: _At) -> Any:
        return at.marker.right_answer(at.step, at.reference)

    def solution(self, at: _At) -> WorkedStep:
        return WorkedStep(self.reference_text(at), entries=_right_entries(at))

    def key_row(self, at: _At) -> KeyRow:
        return KeyRow(_right_entries(at))


def _right_entries(at: _At) -> list[str]:
    lines = [_in_words(at, link) for link in at.marker.chain]
    if at.step.outputs:
        least, most = (
            show_quantity(
                round(each.unit.from_si(at.variant.values[each.id]), 9), each.unit, at.locale
            )
            for each in at.step.outputs
        )
        limits = Message("The condition lies between {least} and {most}.", least=least, most=most)
        lines.append(limits.text(at.locale))
    return [escape(line) for line in lines]


def _rows(at: _At, text: str) -> list[ChainLink]:
    try:
        return read_links(at.marker.stack, text)
    except UnreadableAnswer:
        return []


def _in_words(at: _At, link: ChainLink) -> str:
    part = at.marker.stack.name_of(link.part, at.locale) or "?"
    words = Message(
        "{part}: from {start} to {end}", part=part, start=link.start or "?", end=link.end or "?"
    )
    return words.text(at.locale)


def _description(at: _At, links: Sequence[ChainLink]) -> str:
    stack = at.marker.stack
    parts = (f"{stack.name_of(p, at.locale)} ({', '.join(own)})" for p, own in stack.parts.items())
    title = Message(
        "An assembly with the faces {faces}, in this order. Its parts and their faces: {parts}.",
        faces=", ".join(stack.faces),
        parts=", ".join(parts),
    )
    return " ".join([title.text(at.locale), *(f"{_in_words(at, link)}." for link in links)])
