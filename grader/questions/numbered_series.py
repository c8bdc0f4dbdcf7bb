"""The variants of `series` by their numbers, each for the cost of one draw."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from grader.questions.model.variant import Variant
from grader.questions.question import Question
from grader.questions.variants.requirements import draw
from grader.questions.variants.sampling import as_seeds

#: After this many seeds in a row without new numbers, a question is taken to have no more.
#: Sheets that are on paper depend on it: never change it.
_PATIENCE = 200
_AT_ONCE = 2500


@dataclass(frozen=True)
class Numbering:
    first_seed: int
    #: The seeds that give new numbers, counted from the first.
    offsets: list[int]
    #: How many seeds it took to find that there are no more. None if there may be.
    spent: int | None

    @classmethod
    def of(cls, question: Question, first_seed: int, wanted: int) -> "Numbering":
        """Find the seeds of so many variants. They are drawn as arrays, which is far cheaper."""
        found: dict[tuple[object, ...], int] = {}
        last = -1
        for offset, numbers in enumerate(_numbers(question, first_seed)):
            if numbers is not None and numbers not in found:
                found[numbers] = last = offset
            if len(found) == wanted or offset - last == _PATIENCE:
                break
        return cls(first_seed, list(found.values()), None if len(found) == wanted else offset + 1)

    def reaches(self, number: int) -> bool:
        return self.spent is not None or number <= len(self.offsets)

    def variant(self, question: Question, number: int) -> Variant:
        """Draw the variant with a number, from 1. Past the last, they come again, reshuffled."""
        offsets = self.offsets or [0]
        variant = question.variant(self.first_seed + offsets[(number - 1) % len(offsets)])
        if self.spent is None or number <= len(offsets):
            return variant
        seed = self.first_seed + self.spent + number - 1 - len(offsets)
        return Variant(variant.model, variant.numbers, variant.values, seed)


def _numbers(question: Question, first_seed: int) -> Iterator[tuple[object, ...] | None]:
    """Yield the givens of one seed after another, or None where no draw meets `require`."""
    for start in count(first_seed, _AT_ONCE):
        variants, has_one = draw(question.model, as_seeds(range(start, start + _AT_ONCE)))
        columns = [np.broadcast_to(each, _AT_ONCE).tolist() for each in variants.numbers.values()]
        for is_drawn, *numbers in zip(has_one.tolist(), *columns, strict=True):
            yield tuple(numbers) if is_drawn else None
