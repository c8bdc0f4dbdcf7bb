"""Marks answers that are lists of ids: several choices, a matching, or an order.

Each kind measures an answer's skill, which is 0 on average for a blind guess and 1 for the right
answer. Since no step scores below zero, lucky guesses would still pay: so credit only starts at
`LUCK`. Options with one text count as one.
"""

import hashlib
from abc import abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import islice, pairwise, permutations, product
from random import Random
from typing import Any

from grader.language import Message
from grader.marking.follow_through import Candidate, FollowThrough
from grader.marking.judging import Judgement
from grader.marking.marker import Marker, ParsedAnswer
from grader.marking.results import Reason, Verdict
from grader.marking.steps import Rules, Step
from grader.marking.twin_options import NO_TWINS, Firsts, Twins, alike, merged
from grader.quantities.refusals import Refusal, RefusalText

_NOT_AMONG_OPTIONS = RefusalText(
    "not-among-options", Refusal.NOT_AN_OPTION, Message("Choose among the options.")
)
_ONE_OPTION_PER_ITEM = RefusalText(
    "one-option-per-item", Refusal.NOT_AN_OPTION, Message("Choose one option for each item.")
)
_PLACES_NOT_DISTINCT = RefusalText(
    "places-not-distinct",
    Refusal.NOT_AN_OPTION,
    Message("Give each item its own place, from 1 to {n}."),
)


LUCK = 1 / 3
#: Stands in a reference for an option that is not to be ticked.
UNTICKED = "-"
_LONGEST_LIST = 10_000
#: The most ways tried of telling which of several items with one text was put where.
_MOST_PLACINGS = 720

Guess = Callable[[Random], Any]


def as_text(answer: object) -> str:
    """Write a list as `a,b` and a mapping as `a:x,b:y`. Booleans in a mapping are ticks."""
    if isinstance(answer, Mapping):
        pairs = ((k, v) for k, v in answer.items() if v is not False and v is not None)
        return ",".join(f"{key}" if value is True else f"{key}:{value}" for key, value in pairs)
    if isinstance(answer, list | tuple | set | frozenset):
        return ",".join(map(as_text, answer))
    return "" if answer is None else str(answer)


@dataclass(frozen=True, eq=False)
class IdListMarker(Marker):
    """Its reference is a text of ids with commas between them."""

    #: Sets this step's tokens apart from those of other steps.
    salt: str
    #: The ids that are shown in a shuffled order.
    options: tuple[str, ...]

    @abstractmethod
    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float: ...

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
        skill = self.skill(answer, reference.split(","), twins)
        return max(0.0, round((skill - LUCK) / (1 - LUCK), 9))

    def token(self, name: str) -> str:
        """Return what stands for an id in a form, where the id itself might tell the answer."""
        return hashlib.sha256(f"{self.salt}/{name}".encode()).hexdigest()[:10]

    def right_text(self, reference: Any, locale: str) -> str:
        return as_text(self.right_answer(reference))

    def right_answer(self, reference: Any) -> Any:
        return [name for name in reference.split(",") if name != UNTICKED]

    def judge(
        self, step: Step, entry: ParsedAnswer, trail: FollowThrough, rules: Rules
    ) -> Judgement:
        """Where what is right depends on earlier steps, the student's own answers decide."""
        if waiting := tuple(name for name in step.inputs if name in trail.unanswered):
            return Judgement(Verdict.UNREADABLE, reason=Reason.NEEDS_WORK, sources=waiting)
        reference = trail.references[step.id]
        credit_by = partial(self.credit, entry.content, twins=entry.twins)
        by_reference = credit_by(reference)
        own = trail.outcomes(step.formula, with_barren=True) or [Candidate(reference)]
        best = max(own, key=lambda x: (credit_by(x.value), x.value == reference))
        credit = credit_by(best.value)
        if credit <= by_reference or not trail.barren.isdisjoint(step.inputs):
            credit = min(credit, by_reference)
            reason = Reason.AGAINST_OWN_WORK if credit < by_reference else None
            return Judgement(_verdict(credit, Verdict.CORRECT), credit, reason)
        sources = best.wrong_sources or tuple(filter(trail.leads.get, step.inputs))
        carried = max(credit * rules.carried_credit, by_reference)
        return Judgement(_verdict(credit, Verdict.CARRIED), carried, sources=sources)

    def _shuffled(self, chance: Random) -> list[str]:
        return chance.sample(self.options, len(self.options))

    def _id(self, written: str, among: Collection[str]) -> str:
        if (written := written.strip()) in among:
            return written
        found = next((name for name in among if self.token(name) == written), None)
        if found is None:
            raise _NOT_AMONG_OPTIONS.error()
        return found


@dataclass(frozen=True, eq=False)
class Choices(IdListMarker):
    def read(self, text: str, locale: str) -> ParsedAnswer:
        ticked = {self._id(part, self.options) for part in _parts(text) if part.strip()}
        return ParsedAnswer(",".join(name for name in self.options if name in ticked), ticked)

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The right ticks beyond those that as many blind ticks would get, scaled to reach 1."""
        answer, wanted = (set(merged(each, twins.options)) - {UNTICKED} for each in (answer, right))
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
        right = set(self.right_answer(reference))
        return float(1 < len(right) < len(shown) and right == set(shown[: len(right)]))

    def flaw(self, reference: str) -> tuple[str, str] | None:
        if self.right_answer(reference):
            return None
        return "has no right option", "No tick is no answer: add an option such as “none of these”."


@dataclass(frozen=True, eq=False)
class Matching(IdListMarker):
    items: tuple[str, ...]

    def read(self, text: str, locale: str) -> ParsedAnswer:
        parts = _parts(text)
        if ":" not in text and len(parts) == len(self.items):
            parts = [f"{item}:{part}" for item, part in zip(self.items, parts, strict=True)]
        pairs = {
            (self._id(item, self.items), self._id(option, self.options))
            for item, colon, option in (part.partition(":") for part in parts if part.strip())
            if option.strip() or not colon
        }
        if len(matched := dict(pairs)) < len(pairs):
            raise _ONE_OPTION_PER_ITEM.error()
        return ParsedAnswer(as_text({item: matched.get(item) for item in self.items}), matched)

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The matches beyond those that giving every item the commonest option would get."""
        items, right = merged(self.items, twins.items), merged(right, twins.options)
        given = merged((answer.get(item, UNTICKED) for item in self.items), twins.options)
        made, wanted = (Counter(zip(items, each, strict=True)) for each in (given, right))
        hits = (made & wanted).total()
        free = max(map(right.count, right))
        return float(hits == free) if free == len(right) else (hits - free) / (len(right) - free)

    @property
    def guesses(self) -> list[Guess]:
        return [
            lambda chance: {item: chance.choice(self.options) for item in self.items},
            lambda chance: dict(zip(self.items, self._shuffled(chance), strict=False)),
            lambda chance: dict.fromkeys(self.items, chance.choice(self.options)),
        ]

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        return self.credit(dict(zip(self.items, shown, strict=False)), reference)

    def flaw(self, reference: str) -> tuple[str, str] | None:
        if set(reference.split(",")) <= set(self.options):
            return None
        return "matches an item to none of its options", "Add the missing option."

    def right_answer(self, reference: Any) -> Any:
        return dict(zip(self.items, reference.split(","), strict=False))


@dataclass(frozen=True, eq=False)
class Ordering(IdListMarker):
    """Its options are in a right order. In each of `chains`, an id comes before the next."""

    chains: tuple[tuple[str, ...], ...]

    @cached_property
    def pairs(self) -> set[tuple[str, str]]:
        """Each two ids of which the first must come before the second."""
        pairs = {pair for chain in self.chains for pair in pairwise(chain)}
        for middle in self.options:
            before = [first for first, last in pairs if last == middle]
            after = [last for first, last in pairs if first == middle]
            pairs |= {(first, last) for first in before for last in after}
        return pairs

    @property
    def has_several_orders(self) -> bool:
        return 2 * len(self.pairs) < len(self.options) * (len(self.options) - 1)

    def read(self, text: str, locale: str) -> ParsedAnswer:
        parts = [part.partition(":") for part in _parts(text) if part.strip()]
        places = {
            (place.strip() if colon else str(index)): self._id(name, self.options)
            for index, (name, colon, place) in enumerate(parts, start=1)
        }
        order = [places.get(str(index), "") for index in range(1, len(parts) + 1)]
        if sorted(order) != sorted(self.options):
            raise _PLACES_NOT_DISTINCT.error(n=len(self.options))
        return ParsedAnswer(",".join(order), order)

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The share of pairs that are in order, less the share that are not."""
        pairs = [pair for pair in self.pairs if len(set(merged(pair, twins.items))) == 2]
        kept = max(
            sum(places[first] < places[last] for first, last in pairs)
            for places in self._placings(answer, twins.items)
        )
        return 2 * kept / len(pairs) - 1 if pairs else 1.0

    def _placings(self, answer: Sequence[str], firsts: Firsts) -> Iterator[dict[str, int]]:
        """Yield each item's place, for the ways to share out the places of items with one text."""
        places = {name: place for place, name in enumerate(answer)}
        groups = [alike(first, self.options, firsts) for first in dict.fromkeys(firsts.values())]
        taken = (sorted(places[name] for name in group) for group in groups)
        ways = product(*(islice(permutations(each), _MOST_PLACINGS) for each in taken))
        # Where there is one right order, the first way, which is the author's, is the best.
        for way in islice(ways, _MOST_PLACINGS if self.has_several_orders else 1):
            for group, shared in zip(groups, way, strict=True):
                places.update(zip(group, shared, strict=True))
            yield places

    @property
    def guesses(self) -> list[Guess]:
        return [self._shuffled]

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        return self.credit(shown, reference) + self.credit(shown[::-1], reference) / 2


def _parts(text: str) -> list[str]:
    if len(text) > _LONGEST_LIST or not text.strip(", "):
        raise _NOT_AMONG_OPTIONS.error()
    return text.split(",")


def _verdict(credit: float, if_full: Verdict) -> Verdict:
    return if_full if credit == 1 else Verdict.PARTIAL if credit else Verdict.WRONG
