"""Marks an order, by the pairs of items that it has the right way round."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise, permutations, product
from typing import Any

from grader.language import Message
from grader.marking.rules import Rules
from grader.marking.steps import ParsedAnswer, Step
from grader.quantities.refusals import Refusal, RefusalText
from grader.questions.kinds.common.list_marker import Guess, IdListMarker, parts_of
from grader.questions.kinds.common.twin_options import NO_TWINS, Firsts, Twins, alike, merged
from grader.questions.kinds.ordering.scoring import OrderScoring, share_of

_PLACES_NOT_DISTINCT = RefusalText(
    "places-not-distinct",
    Refusal.NOT_AN_OPTION,
    Message("Give each item a different position, from 1 to {n}."),
)

#: The most ways tried of telling which of several items with one text was put where.
_MOST_PLACINGS = 720


@dataclass(frozen=True, eq=False)
class OrderingMarker(IdListMarker):
    """Its options are in a right order. In each of `chains`, an id comes before the next."""

    chains: tuple[tuple[str, ...], ...]
    scoring: OrderScoring = OrderScoring.BEYOND_LUCK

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

    def read(self, step: Step, text: str, locale: str, rules: Rules) -> ParsedAnswer:
        parts = [part.partition(":") for part in parts_of(text) if part.strip()]
        places = {
            (place.strip() if colon else str(index)): self.id_of(name, self.options)
            for index, (name, colon, place) in enumerate(parts, start=1)
        }
        order = [places.get(str(index), "") for index in range(1, len(parts) + 1)]
        if sorted(order) != sorted(self.options):
            raise _PLACES_NOT_DISTINCT.error(n=len(self.options))
        return ParsedAnswer(",".join(order), order, locale)

    def form_values(self, answer: Any) -> list[str]:
        return [f"{self.token(item)}:{place}" for place, item in enumerate(answer, start=1)]

    def credit(self, answer: Any, reference: str, twins: Twins = NO_TWINS) -> float:
        if self.scoring is OrderScoring.BEYOND_LUCK:
            return self.credit_beyond_luck(answer, reference, twins)
        places = next(self._placings(answer, twins.items))
        ranks = sorted(range(len(self.options)), key=lambda rank: places[self.options[rank]])
        return share_of(self.scoring, ranks)

    def tally(self, answer: Any, right: Sequence[str], twins: Twins) -> tuple[int, int]:
        """Where pairs are not what earns the points, their count would only mislead."""
        counts_pairs = self.scoring in (OrderScoring.BEYOND_LUCK, OrderScoring.PAIRS)
        return self._pairs_kept(answer, twins) if counts_pairs else (0, 0)

    def _pairs_kept(self, answer: Sequence[str], twins: Twins) -> tuple[int, int]:
        pairs = [pair for pair in self.pairs if len(set(merged(pair, twins.items))) == 2]
        kept = max(
            sum(places[first] < places[last] for first, last in pairs)
            for places in self._placings(answer, twins.items)
        )
        return kept, len(pairs)

    def skill(self, answer: Any, right: Sequence[str], twins: Twins) -> float:
        """The share of pairs that are in order, less the share that are not."""
        kept, pairs = self._pairs_kept(answer, twins)
        return 2 * kept / pairs - 1 if pairs else 1.0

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
        return [self.shuffled]

    def given_away(self, shown: Sequence[str], reference: str) -> float:
        credit = self.credit_beyond_luck
        return credit(shown, reference) + credit(shown[::-1], reference) / 2
