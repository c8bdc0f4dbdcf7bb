"""What a student answers with, besides a text field: symbols to type, boxes to tick, menus."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from grader.language import Message
from grader.marking.expressions import Expression
from grader.marking.lists import Choices, Matching, Ordering
from grader.marking.steps import Kind
from grader.questions.kinds.shuffling import shown_order
from grader.questions.model.definition import StepDefinition
from grader.questions.model.markdown import mathml, to_plain
from grader.questions.model.texts import Show
from grader.questions.model.variant import Variant

#: A longer option would be cut short in a menu on a phone.
_LONGEST_IN_MENU = 28


class AnswerMenu(NamedTuple):
    label_html: str
    #: The words for each form value.
    entries: Mapping[str, str]


@dataclass(frozen=True)
class Fields:
    """No form value, and no order, tells what is right."""

    instruction: Message | None = None
    #: The HTML of each option by its form value, in the order shown.
    options_html: Mapping[str, str] = field(default_factory=dict)
    menus: Sequence[AnswerMenu] = ()
    #: Whether the options are listed with letters, because a menu cannot show them in full.
    is_lettered: bool = False
    #: The MathML of each symbol, by the way to type it.
    symbols_html: Mapping[str, str] = field(default_factory=dict)


def fields_of(variant: Variant, asked: StepDefinition, locale: str, show: Show) -> Fields:
    if asked.step.kind is Kind.YES_NO:
        words = {"yes": Message("Yes"), "no": Message("No")}
        return Fields(options_html={name: word.text(locale) for name, word in words.items()})
    options = {name: text.html(locale, show) for name, text in asked.options.items()}
    items = {name: text.html(locale, show) for name, text in asked.items.items()}
    if build := _BUILDERS.get(asked.step.kind):
        return build(asked.step.key, _Parts(variant, asked.step.id, locale, options, items))
    return Fields(options_html=options)


class _Parts(NamedTuple):
    variant: Variant
    step_id: str
    locale: str
    options: Mapping[str, str]
    items: Mapping[str, str]


def _formula(key: Expression, parts: _Parts) -> Fields:
    alphabet = key.alphabet(parts.locale)
    return Fields(
        Message("A formula, as on paper. Use ^ for a power, sqrt( ) for a root and pi for π."),
        symbols_html={alphabet.typed[n]: mathml(latex) for n, latex in alphabet.latex.items()},
    )


def _choices(key: Choices, parts: _Parts) -> Fields:
    order = shown_order(parts.variant, parts.step_id, key)
    return Fields(
        Message("Tick all that apply. A wrong tick takes points off this step."),
        {key.token(name): parts.options[name] for name in order},
    )


def _matching(key: Matching, parts: _Parts) -> Fields:
    order = shown_order(parts.variant, parts.step_id, key)
    options = {key.token(name): parts.options[name] for name in order}
    words = {token: to_plain(html) for token, html in options.items()}
    is_lettered = any(
        "<math" in options[token] or len(text) > _LONGEST_IN_MENU for token, text in words.items()
    )
    if is_lettered:
        words = {
            token: letter(n) if "<math" in options[token] else f"{letter(n)}. {text}"
            for n, (token, text) in enumerate(words.items())
        }
    menus = [
        AnswerMenu(html, {f"{key.token(item)}:{token}": text for token, text in words.items()})
        for item, html in parts.items.items()
    ]
    rule = Message("Choose one option for each. An option may serve once, several times or never.")
    return Fields(rule, options, menus, is_lettered)


def letter(index: int) -> str:
    """Count as a browser's lettered list does: A to Z, then AA."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def _ordering(key: Ordering, parts: _Parts) -> Fields:
    order = shown_order(parts.variant, parts.step_id, key)
    options = {key.token(name): parts.items[name] for name in order}
    places = range(1, len(order) + 1)
    return Fields(
        Message("Give each item its own place, from 1 to {n}.", n=len(order)),
        options,
        [
            AnswerMenu(html, {f"{token}:{n}": str(n) for n in places})
            for token, html in options.items()
        ],
    )


_BUILDERS: dict[Kind, Callable[[Any, _Parts], Fields]] = {
    Kind.FORMULA: _formula,
    Kind.CHOICES: _choices,
    Kind.MATCHING: _matching,
    Kind.ORDERING: _ordering,
}
