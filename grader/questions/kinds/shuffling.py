"""The order in which a variant shows the options of a step."""

import hashlib

from grader.marking.lists import IdListMarker
from grader.questions.model.variant import Variant

_MOST_SHUFFLES = 200


def shown_order(variant: Variant, step_id: str, key: IdListMarker) -> list[str]:
    """Shuffle by a hash of the variant, and again for as long as that order would earn points."""
    stem = f"{key.salt}/{variant.seed}/{sorted(variant.numbers.items())}"
    reference, orders = str(variant.values[step_id]), []
    for turn in range(_MOST_SHUFFLES):
        ranks = {n: hashlib.sha256(f"{stem}/{turn}/{n}".encode()).digest() for n in key.options}
        orders.append(sorted(ranks, key=ranks.__getitem__))
        if not key.given_away(orders[-1], reference):
            return orders[-1]
    return min(orders, key=lambda order: key.given_away(order, reference))
