"""The kind `ordering`."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Annotated

import pydantic

from grader.formulas.evaluation import Values
from grader.formulas.tree import Words
from grader.language import Message
from grader.marking.steps import Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.build_tools.symbols import Names
from grader.questions.kinds.base import BuiltStep, StepContext
from grader.questions.kinds.common import shared_keys
from grader.questions.kinds.common.building import build_texts
from grader.questions.kinds.common.list_kind import (
    QUIZ_PART_MARKS,
    IdListKind,
    checked_ids,
    list_formula,
    menu_blanks,
    require_among,
    salt_for,
    shuffled_html,
)
from grader.questions.kinds.common.twin_options import twin_finder
from grader.questions.kinds.ordering.marker import OrderingMarker
from grader.questions.kinds.ordering.scoring import OrderScoring
from grader.questions.kinds.page_data import AnswerMenu, KeyRow, StepView, WorkedStep
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.editor_fields import Field, Group, Widget
from grader.questions.model.schema import Short, StepSpec
from grader.questions.model.yaml_reader import Path

_ANY_PLACE = Message(
    "Several orders are correct, so an item is accepted in any position that it has in one of them."
)
_ONE_ORDER = Message(
    "This step is left out because it has several correct orders, and Canvas accepts only one."
)
_SCORING = Field(
    "scoring",
    Message("What earns partial credit"),
    Widget.MENU,
    is_extra=True,
    default=OrderScoring.BEYOND_LUCK.value,
    choices={
        "beyond-luck": Message("Pairs in the right order, beyond what a guess would get"),
        "all-or-nothing": Message("Nothing: the whole order must be right"),
        "position": Message("Each item in the right position"),
        "distance": Message("How near each item is to its position"),
        "next": Message("Each item followed by the right one"),
        "next-and-last": Message("Each item followed by the right one, and the last item"),
        "neighbours": Message("The right neighbour on each side of each item"),
        "pairs": Message("Each pair in the right order"),
        "longest-sequence": Message("The most items in the right order"),
        "longest-run": Message("The most items in the right order, with none skipped"),
    },
)


class OrderingSpec(StepSpec):
    items: shared_keys.Items
    item_figures: shared_keys.Figures = pydantic.Field({})
    before: list[Annotated[list[Short], pydantic.Field(min_length=2)]] = pydantic.Field(
        [], max_length=100
    )
    scoring: OrderScoring = OrderScoring.BEYOND_LUCK


_BEFORE = Group(
    "before",
    Message("Sequences to respect"),
    Message("Sequence {number}"),
    Message("Add a sequence"),
    [Field("", Message("Names of items, with semicolons"), Widget.LIST)],
    Message("If you add some, any order that respects all of them is correct."),
    is_extra=True,
    blank=[],
)


class OrderingKind(IdListKind[OrderingSpec, OrderingMarker]):
    name = "ordering"
    label = Message("Ordering")
    spec = OrderingSpec
    editor_fields = (shared_keys.ITEMS, _SCORING, _BEFORE, shared_keys.ITEM_FIGURES)

    def build(
        self, context: BuildContext, spec: OrderingSpec, path: Path, names: Names
    ) -> BuiltStep:
        items = checked_ids(context, spec.items, (*path, "items"))
        if len(items) < 3:
            problem = Phrase("An ordering needs at least 3 items.")
            raise context.place((*path, "items")).fault(problem, Phrase("For two, ask a `choice`."))
        if spec.before and spec.scoring is not OrderScoring.BEYOND_LUCK:
            raise context.place((*path, "scoring")).fault(
                Phrase("This rule for partial credit needs a single correct order."),
                Phrase("Remove `scoring`, or allow only one order."),
            )
        for index, chain in enumerate(spec.before):
            where = (*path, "before", index)
            require_among(context, chain, items, where, "item")
            for first, last in pairwise(chain):
                if items.index(first) >= items.index(last):
                    problem = Phrase(
                        "{first} must come before {last}, but `items` lists it after.",
                        first=first,
                        last=last,
                    )
                    raise context.place(where).fault(
                        problem, Phrase("List `items` in one of the right orders.")
                    )
        formula = list_formula(context, path, spec.id, [Words(item) for item in items])
        labels = build_texts(context, (*path, "items"), spec.items, names)
        chains = tuple(map(tuple, spec.before)) or (items,)
        twins = twin_finder({}, labels, names.givens)
        marker = OrderingMarker(
            salt_for(context, spec.id), items, chains, spec.scoring, find_twins=twins
        )
        step = Step(spec.id, self.name, formula, marker, spec.points)
        return BuiltStep(step, "items", items=labels)

    def view(self, at: StepContext[OrderingMarker]) -> StepView:
        items = shuffled_html(at, at.item_html)
        places = range(1, len(items) + 1)
        menus = [
            AnswerMenu(html, {f"{token}:{n}": str(n) for n in places})
            for token, html in items.items()
        ]
        rule = Message("Give each item a different position, from 1 to {n}.", n=len(items))
        return StepView(rule.text(at.locale), options_html=items, menus=menus)

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message(
            "Pairs of items in the right order: {right} of {total}.", right=right, total=total
        )

    def right_entries(self, at: StepContext[OrderingMarker]) -> list[str]:
        return [at.definition.items[name].html(at.locale, at.show) for name in at.marker.options]

    def answer_in_lines(self, at: StepContext[OrderingMarker], text: str) -> list[str]:
        """List the items in the order that the student gave them."""
        entries = enumerate(self.entries_in_words(at, text), 1)
        placed = [(entry[-1] if entry[1:] else str(n), entry[0]) for n, entry in entries]
        placed.sort(key=lambda each: (len(each[0]), each[0]))
        return [f"{place}. {item}" for place, item in placed if item]

    def reference_html(self, at: StepContext[OrderingMarker]) -> str:
        return "<br>\n".join(f"{n}. {html}" for n, html in enumerate(self.right_entries(at), 1))

    def solution(self, at: StepContext[OrderingMarker]) -> WorkedStep:
        return replace(super().solution(at), is_ordered=True)

    def key_row(self, at: StepContext[OrderingMarker]) -> KeyRow:
        marker, items = at.marker, at.definition.items
        shown = shuffled_html(at, lambda name: items[name].html(at.locale, at.show))
        places = {marker.token(name): place for place, name in enumerate(marker.options, 1)}
        notes = [
            Message("Other orders are also correct.").text(at.locale)
        ] * marker.has_several_orders
        return KeyRow([f"{places[token]} – {html}" for token, html in shown.items()], notes)

    def quiz_step(self, at: StepContext[OrderingMarker], test_values: Values) -> QuizStep:
        view, has_several = self.view(at), at.marker.has_several_orders
        return QuizStep(
            menu_blanks(view.menus, set(_right_places(at.marker))),
            self.reference_text(at),
            view.instruction,
            _ANY_PLACE if has_several else QUIZ_PART_MARKS,
            loss_if_one_key=_ONE_ORDER if has_several else None,
        )


def _right_places(marker: OrderingMarker) -> Iterator[str]:
    """Yield the form value of each place that an item has in some right order."""
    for item in marker.options:
        before = sum(last == item for _, last in marker.pairs)
        after = sum(first == item for first, _ in marker.pairs)
        places = range(before + 1, len(marker.options) - after + 1)
        yield from (f"{marker.token(item)}:{place}" for place in places)
