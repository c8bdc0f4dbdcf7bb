"""Times marking ten equation steps against marking ten number steps.

Run `python -m benchmarks.equations`. The target is a ratio of at most 10.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import count

from benchmarks.marking import best_times
from grader import Variant
from grader.questions.loading.load import load_version
from grader.questions.model.source import Source

STEPS = 10
_HEAD = """
format: 1
id: timed
title: Timed
given: {F: 500 N, L: 400 mm, h: 300 mm}
symbols: {XA: N, YA: N, YB: N}
steps:
"""
_SYSTEM = "kind: equation, formula: [XA + F == 0, YA + YB == 0, L * YB - h * F == 0]"
_SINGLE = "kind: equation, formula: L * YB - h * F == 0"
#: The keys of each sheet's steps, and an answer in which `{n}` makes each text a new one.
SHEETS = {
    "numbers": ("unit: N, formula: h * F / L", ["375.0{n} N"]),
    "single equations": (_SINGLE, ["L YB - h F = 0/{n}"]),
    "single equations with values": (_SINGLE, ["0.4 m * YB = 150.0{n} N.m"]),
    "systems of three": (_SYSTEM, ["XA + F = 0/{n}", "YA + YB = 0/{n}", "L YB - h F = 0/{n}"]),
    "systems of three with rounded values": (
        _SYSTEM,
        ["XA = -500.0{n} N", "YA + YB = 0/{n}", "0.4 m * YB = 150.0{n} N.m"],
    ),
}


def variant_of(keys: str) -> Variant:
    steps = "".join(f"  - {{id: s{n}, ask: Find it, {keys}}}\n" for n in range(STEPS))
    return load_version(Source(_HEAD + steps, {}), "timed.yaml").variant()


def job(keys: str, answer: Sequence[str], numbers: Iterator[int]) -> Callable[[], object]:
    variant = variant_of(keys)

    def sheet() -> Mapping[str, str]:
        return {name: "; ".join(answer).format(n=next(numbers)) for name in variant.model.asked}

    if variant.mark(sheet()).score != 1:
        raise SystemExit(f"This answer is not correct: {answer}")
    return lambda: variant.mark(sheet())


def main() -> None:
    """An answer is read for its echo before it is marked, so it is usually not new by then."""
    for title, step in (("read before", 0), ("never seen", 1)):
        times = best_times({name: job(*each, count(100, step)) for name, each in SHEETS.items()})
        baseline = times.pop("numbers")
        print(f"ten numbers, {title}: {baseline * 1e6:.0f} µs")
        for name, time in times.items():
            print(f"  ten {name}: {time * 1e6:.0f} µs, ratio {time / baseline:.1f}")


if __name__ == "__main__":
    main()
