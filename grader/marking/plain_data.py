"""The usual text of an answer that a program or an example gives as a list or a mapping."""

from collections.abc import Mapping


def as_text(answer: object) -> str:
    """Write a list as `a,b` and a mapping as `a:x,b:y`. Booleans in a mapping are ticks."""
    if isinstance(answer, Mapping):
        pairs = ((k, v) for k, v in answer.items() if v is not False and v is not None)
        return ",".join(f"{key}" if value is True else f"{key}:{value}" for key, value in pairs)
    if isinstance(answer, list | tuple | set | frozenset):
        return ",".join(map(as_text, answer))
    return "" if answer is None else str(answer)
