"""Gives each variant its own order, which is the same every time that it is shown."""

import hashlib
from collections.abc import Iterable

from grader.questions.model.variant import Variant


def shuffled_for(variant: Variant, names: Iterable[str], salt: str, turn: int = 0) -> list[str]:
    """Another `salt` or `turn` gives another order."""
    stem = f"{salt}/{variant.seed}/{sorted(variant.numbers.items())}/{turn}"
    return sorted(names, key=lambda name: hashlib.sha256(f"{stem}/{name}".encode()).digest())
