"""Run `python -m benchmarks.load [PART]... [--database KIND] [--against CHECKOUT]`."""

import os
import signal
from collections.abc import Callable
from functools import partial
from pathlib import Path

import click

from benchmarks.load import costs, crowd, slow

PARTS: dict[str, Callable[[str], None]] = {
    "cost": costs.against_floor,
    "class": crowd.whole_class,
    "slow": slow.among_slow_clients,
    "history": costs.with_history,
    "memory": costs.memory,
}
KINDS = ("sqlite", "postgresql")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(list(PARTS)))
@click.option("--database", "kinds", multiple=True, type=click.Choice(KINDS), default=KINDS)
@click.option(
    "--against",
    type=click.Path(exists=True, file_okay=False, resolve_path=True, path_type=Path),
    help="Compare CPU costs with those of the checkout in this folder.",
)
def main(parts: tuple[str, ...], kinds: tuple[str, ...], against: Path | None) -> None:
    """Measure the service under load: every part on both databases, unless some are named."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers stop too
    chosen = {part: PARTS[part] for part in parts}
    if against:
        if not (against / "grader" / "__main__.py").exists():
            raise click.BadParameter(f"{against} is not a checkout.", param_hint="--against")
        chosen[f"against {against}"] = partial(costs.against_checkout, checkout=against)
    for part, measure in (chosen or PARTS).items():
        for kind in kinds:
            print(f"\n{part}, on {kind}")
            measure(kind)
            print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores", flush=True)


if __name__ == "__main__":
    main()
