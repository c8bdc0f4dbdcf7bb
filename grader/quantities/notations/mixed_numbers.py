"""Reads the mixed number 1 1/2. Refuses its lookalikes 1-1/2, 1(1/2) and 1 250/500."""

import re

from grader.quantities.refusals import several_values, two_readings

INCH_DENOMINATORS = (2, 4, 8, 16, 32, 64)
_MIXED = re.compile(r"(\d+)( {1,2}|-| ?\()(\d+)/(\d+)(?![.,]?\d)")


def scan_mixed_number(text: str, start: int) -> tuple[float, int] | None:
    """Return the value of the mixed number at `start` and where it ends, if there is one."""
    mixed = _MIXED.match(text, start)
    if not mixed:
        return None
    whole, joint, above, below = mixed.groups()
    if int(above) >= int(below) or above.startswith("0"):
        return None
    if joint == "-" and int(below) not in INCH_DENOMINATORS:
        return None
    if joint.strip() or len(above) > 2:
        other = {"-": f"{whole} - ", "(": f"{whole}×"}.get(joint.strip(), whole)
        raise two_readings(mixed[0], f"{whole}+{above}/{below}", f"{other}{above}/{below}")
    if text[:start].rstrip().endswith(("^", "√", "∛", "/")):
        raise several_values()
    return int(whole) + int(above) / int(below), mixed.end()
