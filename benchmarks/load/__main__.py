"""Run `python -m benchmarks.load [PART]... [--database KIND]`."""

import os
import signal

import click

from benchmarks.load import costs, crowd, slow

PARTS = {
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
def main(parts: tuple[str, ...], kinds: tuple[str, ...]) -> None:
    """Measure the service under load: every part on both databases, unless some are named."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that the servers stop too
    for part in parts or PARTS:
        for kind in kinds:
            print(f"\n{part}, on {kind}")
            PARTS[part](kind)
            print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores", flush=True)


if __name__ == "__main__":
    main()
