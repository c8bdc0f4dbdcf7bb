"""What differs between two versions of a question."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import unified_diff

from grader.questions.model.source import Source

_MOST_LINES = 120
_LONGEST_LINE = 600


@dataclass(frozen=True)
class Differences:
    #: Lines of the file, after `-` if they go and `+` if they come. `…` stands for those left out.
    lines: list[str]
    #: The names of the figures and documents that differ.
    figures: list[str]


def differences(pairs: Iterable[tuple[Source, Source]]) -> list[Differences]:
    """Compare each old source with its new one. Long files can take long."""
    return [Differences(_lines(old.text, new.text), _figures(old, new)) for old, new in pairs]


def _lines(old: str, new: str) -> list[str]:
    found = list(unified_diff(old.splitlines(), new.splitlines(), n=1))[3:]
    shown = ["…" if line.startswith("@@") else line for line in found[:_MOST_LINES]]
    shown += ["…"] * (len(found) > _MOST_LINES)
    return [line[:_LONGEST_LINE] + "…" * (len(line) > _LONGEST_LINE) for line in shown]


def _figures(old: Source, new: Source) -> list[str]:
    before, after = ({**each.documents, **each.assets} for each in (old, new))
    return [name for name in sorted({*before, *after}) if before.get(name) != after.get(name)]
