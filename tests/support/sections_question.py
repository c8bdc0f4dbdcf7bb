"""A problem of two sections, with a figure in every place that can have one."""

from pathlib import Path

FOLDER = Path(__file__).parents[1] / "data" / "sections"
HOIST = FOLDER / "hoist.yaml"
NAME = "hoist-in-parts"
#: Words that only the figure of a solution has.
IN_SOLUTION = "Turns at"
