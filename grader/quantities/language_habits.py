"""What some texts mean in one language only. In a language not listed, the reader asks."""

from typing import NamedTuple


class Habits(NamedTuple):
    #: Whether 2.10^3 is 2 × 10^3.
    dot_multiplies: bool = False
    #: Words that are units here, and something else in other languages.
    unit_words: tuple[str, ...] = ()
    #: Whether "billion" is surely 10^9.
    short_billion: bool = False


_USUAL = Habits()
_HABITS = {
    "en": Habits(short_billion=True),
    "fr": Habits(dot_multiplies=True, unit_words=("ans", "grade")),
}


def habits(language: str) -> Habits:
    return _HABITS.get(language, _USUAL)
