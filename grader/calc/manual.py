"""Writes the reference pages of the laws from their declarations."""

import sys
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.calc.law import LAWS, Law
from grader.calc.measures import Measure

_NOTE = "<!-- Generated from grader/calc by `make laws`. -->"
_INDEX = """# Laws

A law is a ready-made formula of machine design. To use one in a question, write its subject and
its name: `gears.centre_distance(m, Z1, Z2)`. You can also call it from [Python](../python.md), with
pint quantities or arrays. Each argument can be in any unit of the dimension shown.

Some laws are only valid within a range. It is an error if a question's correct answer uses a law
outside that range. The range is not checked when a student's own wrong values are followed through.

| Subject | Laws | Covers |
|---|---|---|"""
_SIGNS = {">=": "≥", "<=": "≤"}


def pages() -> dict[str, str]:
    """Return the text of each page, by its file name."""
    subjects = defaultdict(list)
    for law in LAWS.values():
        subjects[law.name.partition(".")[0]].append(law)
    rows = [
        f"| [{name}]({name}.md) | {len(laws)} | {_about(laws).splitlines()[0]} |"
        for name, laws in sorted(subjects.items())
    ]
    texts = {f"{name}.md": "\n\n".join(_page(name, laws)) for name, laws in subjects.items()}
    texts["README.md"] = "\n".join([_INDEX, *rows])
    return {name: f"{_NOTE}\n{text}\n" for name, text in texts.items()}


def write(folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    for old in folder.glob("*.md"):
        old.unlink()
    for name, text in pages().items():
        (folder / name).write_text(text, encoding="utf-8")


def _about(laws: Sequence[Law]) -> str:
    return (sys.modules[laws[0].compute.__module__].__doc__ or "").strip()


def _page(subject: str, laws: Sequence[Law]) -> Iterator[str]:
    yield f"# {subject}\n\n{_about(laws)}"
    for law in laws:
        arguments = "; ".join(
            f"`{name}` {_described(each)}" for name, each in law.parameters.items()
        )
        facts = [f"Takes {arguments}.", f"Gives {_described(law.result, with_range=False)}."]
        if law.needs:
            facts.append(f"Needs {'; '.join(f'`{words}`' for words in law.needs)}.")
        facts.append(f"Assumes: {law.assumes}")
        heading = f"## `{law.name}({', '.join(law.parameters)})`\n{law.summary}"
        yield "\n".join([heading, *(f"- {fact}" for fact in facts)])


def _described(measure: Measure, *, with_range: bool = True) -> str:
    if measure.kind != "number":
        return "(yes or no)" if measure.kind == "truth" else "(text)"
    parts = [str(measure.unit) or ("whole number" if measure.whole else "number")]
    if with_range:
        parts += [f"{_SIGNS.get(sign, sign)} {limit:g}" for sign, limit in measure.bounds()]
    return f"({', '.join(parts)})"
