"""The kind `matching`."""

import pydantic

from grader.formulas.evaluation import Values
from grader.formulas.tree import Node, Words, texts_given_by
from grader.formulas.value_types import TEXT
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
from grader.questions.kinds.common.option_words import option_words
from grader.questions.kinds.common.shuffling import shuffled_for
from grader.questions.kinds.common.twin_options import twin_finder
from grader.questions.kinds.matching.marker import MatchingMarker
from grader.questions.kinds.page_data import AnswerMenu, KeyRow, StepView
from grader.questions.kinds.quiz_data import QuizStep
from grader.questions.model.editor_fields import Field, Widget
from grader.questions.model.schema import StepSpec
from grader.questions.model.yaml_reader import Path

#: A longer option would be cut short in a menu on a phone.
_LONGEST_IN_MENU = 28
_PER_ITEM = Field(
    "per_item",
    Message("Each correct match earns an equal share"),
    Widget.TICK,
    Message("Otherwise, what a guess would get right does not count."),
    is_extra=True,
    default="false",
)


class MatchingSpec(StepSpec):
    items: shared_keys.Items
    item_figures: shared_keys.Figures = pydantic.Field({})
    options: shared_keys.Options
    option_figures: shared_keys.Figures = pydantic.Field({})
    right: shared_keys.Right
    shuffle: bool = False
    per_item: bool = False


class MatchingKind(IdListKind[MatchingSpec, MatchingMarker]):
    name = "matching"
    label = Message("Matching")
    spec = MatchingSpec
    editor_fields = (
        *(shared_keys.ITEMS, shared_keys.OPTIONS, shared_keys.RIGHT),
        *(shared_keys.SHUFFLE, _PER_ITEM, shared_keys.ITEM_FIGURES, shared_keys.OPTION_FIGURES),
    )

    def build(
        self, context: BuildContext, spec: MatchingSpec, path: Path, names: Names
    ) -> BuiltStep:
        options, right = checked_ids(context, spec.options, (*path, "options")), spec.right
        items = checked_ids(context, spec.items, (*path, "items"))
        require_among(context, right, items, (*path, "right"), "item")
        parts: list[Node] = []
        for item in items:
            where = (*path, "right", item)
            if not (text := right.get(item)):
                remedy = Phrase("Under `right`, write {item}: and its option's id.", item=item)
                raise context.place(where).fault(
                    Phrase("The item {item} has no correct option.", item=item), remedy
                )
            if text in options or (
                text not in context.scope and '"' not in text and "'" not in text
            ):
                parts.append(Words(text))
            else:
                parts.append(context.formula(text, where, TEXT, Phrase("an option's id")).tree)
            require_among(context, texts_given_by(parts[-1]), options, where, "option")
        formula = list_formula(context, path, spec.id, parts)
        option_texts = build_texts(context, (*path, "options"), spec.options, names)
        item_texts = build_texts(context, (*path, "items"), spec.items, names)
        twins = twin_finder(option_texts, item_texts, names.givens)
        marker = MatchingMarker(
            salt_for(context, spec.id),
            options,
            items,
            spec.shuffle,
            spec.per_item,
            find_twins=twins,
        )
        step = Step(spec.id, self.name, formula, marker, spec.points)
        return BuiltStep(step, "right", option_texts, item_texts)

    def view(self, at: StepContext[MatchingMarker]) -> StepView:
        """Where a menu cannot show the options in full, they are listed above it with letters."""
        options = shuffled_html(at, at.option_html)
        letters = {token: _letter(index) for index, token in enumerate(options)}
        words = {token: option_words(html) for token, html in options.items()}
        is_lettered = bool(at.definition.option_figures) or any(
            "<math" in options[token] or len(words[token]) > _LONGEST_IN_MENU for token in options
        )
        if is_lettered:
            words = {
                token: letter if "<math" in options[token] else f"{letter}. {words[token]}"
                for token, letter in letters.items()
            }
        menus = [
            AnswerMenu(
                at.item_html(item),
                {f"{at.marker.token(item)}:{token}": each for token, each in words.items()},
            )
            for item in _shown_items(at)
        ]
        rule = Message(
            "Choose one option for each item. An option can be used once, several times or not at "
            "all."
        )
        details = {"letters": letters, "is_lettered": is_lettered}
        return StepView(rule.text(at.locale), options_html=options, menus=menus, details=details)

    def tally_in_words(self, right: int, total: int) -> Message:
        return Message("Items matched correctly: {right} of {total}.", right=right, total=total)

    def right_entries(self, at: StepContext[MatchingMarker]) -> list[str]:
        items, options, reader = at.definition.items, at.definition.options, (at.locale, at.show)
        return [
            f"{items[item].html(*reader)} → {options[option].html(*reader)}"
            for item, option in at.marker.right_ids(at.reference).items()
            if option in options
        ]

    def key_row(self, at: StepContext[MatchingMarker]) -> KeyRow:
        view, right = self.view(at), at.marker.right_ids(at.reference)
        pairs = (
            (view.details["letters"][at.marker.token(right[item])], at.definition.items[item])
            for item in _shown_items(at)
        )
        return KeyRow([f"{letter} – {item.html(at.locale, at.show)}" for letter, item in pairs])

    def quiz_step(self, at: StepContext[MatchingMarker], test_values: Values) -> QuizStep:
        view = self.view(at)
        return QuizStep(
            menu_blanks(view.menus, self.api_answer(at)),
            self.reference_text(at),
            view.instruction,
            QUIZ_PART_MARKS,
            list(view.options_html.values()) if view.details["is_lettered"] else (),
        )


def _shown_items(at: StepContext[MatchingMarker]) -> list[str]:
    if not at.marker.shuffles_items:
        return list(at.marker.items)
    return shuffled_for(at.variant, at.marker.items, f"{at.marker.salt}/items")


def _letter(index: int) -> str:
    """Count as a browser's lettered list does: A to Z, then AA."""
    return (_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
