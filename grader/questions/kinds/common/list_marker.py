"""The base of the markers whose answers are lists of ids.

Each kind measures an answer's skill, which is 0 on average for a blind guess and 1 for the right
answer. Since no step scores below zero, lucky guesses would still pay: so credit only starts at
`LUCK`. Options with one text count as one.
"""

import hashlib
from abc import abstractmethod
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from functools import partial
from random import Random
from typing import Any

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import waiting_for_work
from grader.marking.plain_data import as_text
from grader.marking.results import Component, Judgement, Reason, Verdict
from grader.marking.rules import Rules
from grader.marking.steps import Marker, ParsedAnswer, Step
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.common.twin_options import NO_TWINS, FindTwins, Twins, no_twins

_NOT_AMONG_OPTIONS = RefusalText(
    "not-among-options", Refusal.NOT_AN_OPTION, Message("Choose from the options.")
)

LUCK = 1 / 3
#: Stands in a reference for an option that is not to be ticked.
UNTICKED = "-"
_LONGEST_LIST = 10_000
_RIGHT, _WRONG = Component("", Verdict.CORRECT), Component("", Verdict.WRONG)

Guess = Callable[[Random], Any]


@dataclass(frozen=True, eq=False)
class IdListMarker(Marker):
    """Its reference is a text of ids with commas between them."""

    #: Sets this step's tokens apart from those of other steps.
    salt: str
    #: The ids that are shown in a shuffled order.
    options: tuple[str, ...]
    find_twins: FindTwins = field(default=no_twins, kw_only=True)
    #: Whether the options are shown as the author lists them after all.
    keeps_order: bool = field(default=False, kw_only=True)

    @abstractmethod
    def form_values(self, answer: Any) -> list[str]:
        """List the values that the boxes or menus send for an answer."""

    @abstractmethod
    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float: ...

    @abstractmethod
    def tally(self, answer: Any, right: Sequence[str], twins: Twins) -> tuple[int, int]:
        """Count the pieces of an answer that are right, and all its pieces."""

    @property
    @abstractmethod
    def guesses(self) -> list[Guess]:
        """The ways to answer without reading the question."""

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        """Return the credit for answering with the order in which the options are shown."""
        return 0.0

    def flaw(self, reference: str) -> tuple[str, str] | None:
        """Return what makes a reference unusable, with a remedy."""
        return None

    def credit(self, answer: Any, reference: str, twins: Twins = NO_TWINS) -> float:
        """A kind overrides this where the author may choose another rule."""
        return self.credit_beyond_luck(answer, reference, twins)

    def credit_beyond_luck(self, answer: Any, reference: str, twins: Twins = NO_TWINS) -> float:
        skill = self.skill(answer, reference.split(","), twins)
        return max(0.0, round((skill - LUCK) / (1 - LUCK), 9))

    def token(self, name: str) -> str:
        """Return what stands for an id in a form, where the id itself might tell the answer."""
        return hashlib.sha256(f"{self.salt}/{name}".encode()).hexdigest()[:10]

    def right_text(self, step: Step, reference: Any, locale: str) -> str:
        return as_text(self.right_ids(reference))

    def right_answer(self, step: Step, reference: Any) -> Any:
        return self.right_ids(reference)

    def right_ids(self, reference: str) -> Any:
        return [name for name in reference.split(",") if name != UNTICKED]

    def judge(
        self, step: Step, answer: ParsedAnswer, follow_through: FollowThrough, rules: Rules
    ) -> Judgement:
        """Where what is right depends on earlier steps, the student's own answers decide."""
        if waiting := waiting_for_work(step, follow_through):
            return waiting
        reference = follow_through.references[step.id]
        twins = self.find_twins(follow_through.references, answer.locale)
        credit_by = partial(self.credit, answer.content, twins=twins)
        by_reference = credit_by(reference)
        own = follow_through.outcomes(step.formula, with_not_carried=True) or [Candidate(reference)]
        best = max(own, key=lambda x: (credit_by(x.value), x.value == reference))
        credit = credit_by(best.value)
        if credit <= by_reference or not follow_through.not_carried.isdisjoint(step.inputs):
            is_against = credit < by_reference
            credit, judged_by = (credit, best.value) if is_against else (by_reference, reference)
            return Judgement(
                _verdict(credit, Verdict.CORRECT),
                credit,
                Reason.AGAINST_OWN_WORK if is_against else None,
                components=self._components(answer.content, judged_by, twins),
            )
        sources = best.wrong_sources or tuple(filter(follow_through.candidates.get, step.inputs))
        carried = max(credit * rules.carried_credit, by_reference)
        components = self._components(answer.content, best.value, twins)
        verdict = _verdict(credit, Verdict.CARRIED)
        return Judgement(verdict, carried, sources=sources, components=components)

    def _components(self, answer: Any, reference: str, twins: Twins) -> tuple[Component, ...]:
        """They have no names: knowing which are right, a student could work out the rest."""
        right, total = self.tally(answer, reference.split(","), twins)
        return (_RIGHT,) * right + (_WRONG,) * (total - right) if right < total else ()

    def shuffled(self, chance: Random) -> list[str]:
        return chance.sample(self.options, len(self.options))

    def id_of(self, written: str, among: Collection[str]) -> str:
        if (written := written.strip()) in among:
            return written
        found = next((name for name in among if self.token(name) == written), None)
        if found is None:
            raise _NOT_AMONG_OPTIONS.error()
        return found


def parts_of(text: str) -> list[str]:
    if len(text) > _LONGEST_LIST or not text.strip(", "):
        raise _NOT_AMONG_OPTIONS.error()
    return text.split(",")


def _verdict(credit: float, if_full: Verdict) -> Verdict:
    return if_full if credit == 1 else Verdict.PARTIAL if credit else Verdict.WRONG
