"""A run of variants in which no numbers come twice until all have come once."""

from collections.abc import Iterator
from itertools import count, cycle

from grader.questions.model.variant import Variant
from grader.questions.question import Question

#: After this many draws in a row without new numbers, a question is taken to have no more.
_PATIENCE = 200


def series(question: Question, first_seed: int = 1) -> Iterator[Variant]:
    """Yield variants without end. The n-th is the same however many are taken."""
    seeds = count(first_seed)
    found: dict[object, Variant] = {}
    misses = 0
    while misses < _PATIENCE:
        variant = question.variant(next(seeds))
        if (numbers := tuple(variant.numbers.values())) in found:
            misses += 1
        else:
            found[numbers], misses = variant, 0
            yield variant
    for earlier in cycle(found.values()):
        yield Variant(earlier.model, earlier.numbers, earlier.values, next(seeds))
