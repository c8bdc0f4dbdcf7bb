"""Run `python -m benchmarks.load [PART]... [--database KIND] [--against CHECKOUT]`."""

import os
import signal
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from benchmarks.load import costs, crowd, exam_day, slow

PARTS = ("cost", "class", "exam", "slow", "history", "memory")
KINDS = ("sqlite", "postgresql")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--database", "kinds", multiple=True, type=click.Choice(KINDS), default=KINDS)
@click.option(
    "--against",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    help="Compare CPU costs with those of the checkout in this folder.",
)
@click.option(
    "--students",
    type=click.IntRange(1, 2000),
    default=1000,
    help="The size of the class, for `class` and `exam`.",
)
@click.option(
    "--saves-per-question",
    type=click.IntRange(1),
    default=3,
    help="After how many saves a student opens the exam's next question.",
)
def main(
    parts: tuple[str, ...],
    kinds: tuple[str, ...],
    against: Path | None,
    students: int,
    saves_per_question: int,
) -> None:
    """Measure the service under load: every part on both databases, unless some are named."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers stop too
    measures: dict[str, Callable[[str], None]] = {
        "cost": costs.against_floor,
        "class": partial(crowd.whole_class, students=students),
        "exam": partial(exam_day.run, students=students, saves_per_question=saves_per_question),
        "slow": slow.among_slow_clients,
        "history": costs.with_history,
        "memory": costs.memory,
    }
    chosen = {part: measures[part] for part in parts}
    if against:
        if not (against / "grader" / "__main__.py").exists():
            raise click.BadParameter(f"{against} is not a checkout.", param_hint="--against")
        chosen[f"against {against}"] = partial(costs.against_checkout, checkout=against)
    for part, measure in (chosen or measures).items():
        for kind in kinds:
            print(f"\n{part}, on {kind}")
            measure(kind)
            print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores", flush=True)


if __name__ == "__main__":
    main()
