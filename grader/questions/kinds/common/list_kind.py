"""The base of the kinds whose answer is a list of ids: several choices, a matching, or an order."""

import re
from abc import abstractmethod
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from html import escape
from random import Random
from typing import Any, TypeVar

import numpy as np

from grader.calc.maths import Number
from grader.formulas.author_parser import nearest_name
from grader.formulas.formula import Formula
from grader.formulas.tree import Apply, Node
from grader.formulas.value_types import TEXT
from grader.language import Message
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.questions.build_tools.context import BuildContext
from grader.questions.kinds.base import S, StepContext, StepKind
from grader.questions.kinds.check_data import Flaw, StepWarning, VariantSample
from grader.questions.kinds.common.list_marker import UNTICKED, IdListMarker
from grader.questions.kinds.common.option_words import option_words
from grader.questions.kinds.common.same_texts import same_texts
from grader.questions.kinds.common.shuffling import shuffled_for
from grader.questions.kinds.common.warnings import near_limit
from grader.questions.kinds.form_values import FormValues
from grader.questions.kinds.page_data import AnswerMenu, WorkedStep
from grader.questions.kinds.quiz_data import BlankOption, PickBlank, Style
from grader.questions.model.definition import StepDefinition
from grader.questions.model.yaml_reader import Path

L = TypeVar("L", bound=IdListMarker)

QUIZ_PART_MARKS = Message(
    "Partial credit follows the quiz’s own rule, which rewards guessing more."
)
#: The share of a list's points that a blind guess may earn on average.
MUCH_FOR_A_GUESS = 0.3
_MOST_SHUFFLES = 200
#: What is left of an option that a later version has removed.
_TOKEN = re.compile("[0-9a-f]{10}")
_GONE = Message("(no longer available)")


class IdListKind(StepKind[S, L]):
    @abstractmethod
    def right_entries(self, at: StepContext[L]) -> list[str]:
        """Write the right answer as a list of HTML."""

    def flaws(self, step: Step, values: Mapping[str, Number]) -> Iterator[Flaw]:
        for each in np.unique(values[step.id]):
            if flaw := _marker(step).flaw(str(each)):
                yield Flaw(values[step.id] == each, *flaw)

    def warnings(self, step: Step, sample: VariantSample) -> Iterator[StepWarning]:
        yield from near_limit(step, sample)
        yield from same_texts(step, sample)
        marker, chance = _marker(step), Random(0)
        references = list(map(str, sample.first[step.id]))
        means = [
            np.mean([marker.credit(guess(chance), reference) for reference in references])
            for guess in marker.guesses
        ]
        if (share := float(max(means))) > MUCH_FOR_A_GUESS:
            problem = Phrase(
                "A blind guess earns {share:.0f} % of the points of {step}.",
                share=share * 100,
                step=step.id,
            )
            yield StepWarning("guess-passes", problem, Phrase("Add more wrong options"))

    def to_form(self, step: Step, text: str, answer: ParsedAnswer | None) -> FormValues:
        """Boxes and menus keep their state even if it is no answer yet."""
        return FormValues({"": _marker(step).form_values(answer.content) if answer else [text]})

    def answer_in_words(self, at: StepContext[L], text: str) -> str:
        return "; ".join(" → ".join(entry) for entry in self.entries_in_words(at, text))

    def answer_in_lines(self, at: StepContext[L], text: str) -> list[str]:
        return [" → ".join(entry) for entry in self.entries_in_words(at, text)]

    def entries_in_words(self, at: StepContext[L], text: str) -> list[list[str]]:
        """Split a stored answer into its entries, and each into an item and what it was given."""
        named = [*at.definition.options.items(), *at.definition.items.items()]
        words = {
            at.marker.token(name): option_words(each.html(at.locale, at.show))
            for name, each in named
        }
        # A program may answer with ids. One that is a number could be a position instead.
        words |= {name: words[at.marker.token(name)] for name, _ in named if not name.isdigit()}

        def word(part: str) -> str:
            return words.get(part, _GONE.text(at.locale) if _TOKEN.fullmatch(part) else part)

        return [[word(part) for part in each.split(":")] for each in text.split(",")]

    def reference_html(self, at: StepContext[L]) -> str:
        return "<br>\n".join(self.right_entries(at))

    def reference_in_words(self, at: StepContext[L]) -> str:
        return "; ".join(map(option_words, self.right_entries(at)))

    def api_answer(self, at: StepContext[L]) -> list[str]:
        return at.marker.form_values(at.marker.right_ids(at.reference))

    def solution(self, at: StepContext[L]) -> WorkedStep:
        return WorkedStep(self.reference_text(at), entries=self.right_entries(at))

    def new_tokens(self, old: StepDefinition, new: StepDefinition) -> dict[str, str]:
        was, now = old.step.marker, _marker(new.step)
        if not isinstance(was, IdListMarker) or was.salt == now.salt:
            return {}
        return {was.token(name): now.token(name) for name in (*old.options, *old.items)}


def _marker(step: Step) -> IdListMarker:
    assert isinstance(step.marker, IdListMarker)
    return step.marker


def list_formula(context: BuildContext, path: Path, step_id: str, parts: Sequence[Node]) -> Formula:
    """Define a step whose reference is the ids that `parts` give, with commas between them."""
    context.define_abstract(step_id, TEXT, (*path, "id"))
    return Formula(Apply("joined", tuple(parts)), TEXT, (), len(parts))


def salt_for(context: BuildContext, step_id: str) -> str:
    """It owes nothing to the version, so that stored answers can be marked by a corrected one."""
    return f"{context.document.data['id']}/{step_id}"


def checked_ids(context: BuildContext, entries: Iterable[str], path: Path) -> tuple[str, ...]:
    for name in (ids := tuple(entries)):
        if "," in name or ":" in name or name != name.strip() or name in ("", UNTICKED):
            remedy = Phrase(
                "Give it an id without commas or colons, then its text: {{seal: The seal}}."
            ).in_forms(Phrase("Give it a name without commas or colons."))
            raise context.place((*path, name)).fault(
                Phrase("{name!r} cannot be an id.", name=name), remedy
            )
    return ids


def require_among(
    context: BuildContext, names: Iterable[str], known: Collection[str], path: Path, noun: str
) -> None:
    for name in names:
        if name not in known:
            remedy = nearest_name(name, known) or Phrase(
                "Use one of: {names}.", names=", ".join(known)
            )
            problem = (
                Phrase("There is no item {name}.", name=name)
                if noun == "item"
                else Phrase("There is no option {name}.", name=name)
            )
            raise context.place((*path, name)).fault(problem, remedy)


def shuffled_html(at: StepContext[Any], html_of: Callable[[str], str]) -> dict[str, str]:
    """Give the HTML of each option by its token, in the order in which this variant shows them."""
    return {at.marker.token(name): html_of(name) for name in _order(at)}


def _order(at: StepContext[IdListMarker]) -> list[str]:
    """Shuffle by a hash of the variant, and again for as long as that order would earn points."""
    marker, variant = at.marker, at.variant
    if marker.keeps_order:
        return list(marker.options)
    reference, orders = str(at.reference), []
    for turn in range(_MOST_SHUFFLES):
        orders.append(shuffled_for(variant, marker.options, marker.salt, turn))
        if not marker.given_away(orders[-1], reference):
            return orders[-1]
    return min(orders, key=lambda order: marker.given_away(order, reference))


def menu_blanks(menus: Iterable[AnswerMenu], right: Collection[str]) -> list[PickBlank]:
    """Make a quiz's menus, given the form values that are right."""
    return [
        PickBlank(
            Style.MENU,
            [BlankOption(escape(words), value in right) for value, words in menu.entries.items()],
            menu.label_html,
        )
        for menu in menus
    ]
