"""Marks a set of ticks."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.phrases import Phrase
from grader.questions.kinds.common.list_marker import UNTICKED, Guess, IdListMarker, parts_of
from grader.questions.kinds.common.twin_options import NO_TWINS, Twins, merged
from grader.questions.model.texts import Text

#: Three credits of 0.333 make full marks.
NEARLY_ALL = 0.9985


@dataclass(frozen=True, eq=False)
class ChoicesMarker(IdListMarker):
    #: What each tick adds or takes away, if the author says so.
    credits: Mapping[str, float] = field(default_factory=dict)
    #: What to say of each option, when it is ticked.
    feedback: Mapping[str, Text] = field(default_factory=dict)

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        ticked = {self.id_of(part, self.options) for part in parts_of(text) if part.strip()}
        return ParsedAnswer(
            ",".join(name for name in self.options if name in ticked), ticked, locale
        )

    def form_values(self, answer: Any) -> list[str]:
        return [self.token(name) for name in self.options if name in answer]

    def credit(self, answer: Any, reference: str, twins: Twins = NO_TWINS) -> float:
        if not self.credits:
            return self.credit_beyond_luck(answer, reference, twins)
        total = sum(share for name, share in self.credits.items() if name in answer)
        return 1.0 if total >= NEARLY_ALL else max(0.0, round(total, 9))

    def tally(self, answer: Any, right: Sequence[str], twins: Twins) -> tuple[int, int]:
        """An option is right if it is rightly ticked, or rightly left empty."""
        if self.credits:  # the options do not count alike
            return 0, 0
        size = len(self.options) - len(twins.options)
        return size - len(_ticked(answer, twins) ^ _ticked(right, twins)), size

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The right ticks beyond those that as many blind ticks would get, scaled to reach 1."""
        answer, wanted = _ticked(answer, twins), _ticked(right, twins)
        size = len(self.options) - len(twins.options)
        if not (spread := max(len(each) * (size - len(each)) for each in (wanted, answer))):
            return float(answer == wanted)
        return (len(answer & wanted) * size - len(answer) * len(wanted)) / spread

    @property
    def guesses(self) -> list[Guess]:
        return [
            lambda chance: {name for name in self.options if chance.random() < 0.5},
            lambda _: set(self.options),
        ]

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        """Several right options never head the list. If one never did, that would be a clue."""
        right = set(self.right_ids(reference))
        return float(1 < len(right) < len(shown) and right == set(shown[: len(right)]))

    def flaw(self, reference: str) -> tuple[str, str] | None:
        if self.right_ids(reference):
            return None
        return (
            Phrase("has no correct option"),
            Phrase("Ticking nothing counts as no answer. Add an option such as “none of these”."),
        )


def _ticked(ids: Iterable[str], twins: Twins) -> set[str]:
    return set(merged(ids, twins.options)) - {UNTICKED}
