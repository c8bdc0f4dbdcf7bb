"""Marks the options given to items."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from grader.language import Message
from grader.marking.plain_data import as_text
from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.common.list_marker import UNTICKED, Guess, IdListMarker, parts_of
from grader.questions.kinds.common.twin_options import NO_TWINS, Twins, merged

_ONE_OPTION_PER_ITEM = RefusalText(
    "one-option-per-item", Refusal.NOT_AN_OPTION, Message("Choose one option for each item.")
)


@dataclass(frozen=True, eq=False)
class MatchingMarker(IdListMarker):
    items: tuple[str, ...]
    shuffles_items: bool = False
    #: Whether each right match earns its share, even those that a guess would get.
    is_per_item: bool = False

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        parts = parts_of(text)
        if ":" not in text and len(parts) == len(self.items):
            parts = [f"{item}:{part}" for item, part in zip(self.items, parts, strict=True)]
        pairs = {
            (self.id_of(item, self.items), self.id_of(option, self.options))
            for item, colon, option in (part.partition(":") for part in parts if part.strip())
            if option.strip() or not colon
        }
        if len(matched := dict(pairs)) < len(pairs):
            raise _ONE_OPTION_PER_ITEM.error()
        return ParsedAnswer(
            as_text({item: matched.get(item) for item in self.items}), matched, locale
        )

    def form_values(self, answer: Any) -> list[str]:
        matched = (item for item in self.items if item in answer)
        return [f"{self.token(item)}:{self.token(answer[item])}" for item in matched]

    def credit(self, answer: Any, reference: str, twins: Twins = NO_TWINS) -> float:
        if not self.is_per_item:
            return self.credit_beyond_luck(answer, reference, twins)
        hits, total = self.tally(answer, reference.split(","), twins)
        return hits / total

    def tally(self, answer: Any, right: Sequence[str], twins: Twins) -> tuple[int, int]:
        items, right = merged(self.items, twins.items), merged(right, twins.options)
        given = merged((answer.get(item, UNTICKED) for item in self.items), twins.options)
        made, wanted = (Counter(zip(items, each, strict=True)) for each in (given, right))
        return (made & wanted).total(), len(right)

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The matches beyond those that giving every item the commonest option would get."""
        hits, total = self.tally(answer, right, twins)
        free = max(Counter(merged(right, twins.options)).values())
        return float(hits == free) if free == total else (hits - free) / (total - free)

    @property
    def guesses(self) -> list[Guess]:
        return [
            lambda chance: {item: chance.choice(self.options) for item in self.items},
            lambda chance: dict(zip(self.items, self.shuffled(chance), strict=False)),
            lambda chance: dict.fromkeys(self.items, chance.choice(self.options)),
        ]

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        if self.shuffles_items:
            return 0.0
        return self.credit_beyond_luck(dict(zip(self.items, shown, strict=False)), reference)

    def flaw(self, reference: str) -> tuple[str, str] | None:
        if set(reference.split(",")) <= set(self.options):
            return None
        return Phrase("matches an item to none of its options"), Phrase("Add the missing option.")

    def right_ids(self, reference: str) -> Any:
        return dict(zip(self.items, reference.split(","), strict=False))
