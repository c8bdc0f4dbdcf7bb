"""Starts the servers that are measured, and reads what their processes use."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

import psycopg

from tests.support.postgresql import throwaway_cluster

GRADER = (sys.executable, "-m", "grader")
THIS_CHECKOUT = Path(__file__).parents[2]


@dataclass(frozen=True)
class Store:
    url: str
    #: The database server's first process, if there is one.
    pids: Sequence[int] = ()


@dataclass(frozen=True)
class Server:
    address: str
    pid: int
    store: Store

    def cpu(self) -> float:
        """Return the seconds used so far by all its processes and its database's, dead or alive."""
        pids = [each for root in (self.pid, *self.store.pids) for each in _family(root)]
        ticks_of_dead = sum(int(field) for pid in pids for field in _stat(pid)[13:15])
        return sum(map(_seconds_used, pids)) + ticks_of_dead / os.sysconf("SC_CLK_TCK")

    def largest_process(self) -> float:
        """Return the peak resident megabytes of its largest process, shared pages included."""
        return max(map(_peak_megabytes, _family(self.pid)))

    def largest_helper(self) -> float:
        """Do the same for the processes that its web processes have started, and that still run."""
        helpers = [each for pid in _family(self.pid)[1:] for each in _family(pid)[1:]]
        return max(map(_peak_megabytes, helpers), default=0.0)


@contextmanager
def new_store(kind: str) -> Iterator[Store]:
    """Make an empty database whose commits are durable."""
    if kind == "sqlite":
        with tempfile.TemporaryDirectory() as folder:
            yield Store(f"sqlite:///{folder}/load.db")
        return
    with throwaway_cluster(durable=True) as cluster:
        url = cluster.new_database()
        with psycopg.connect(url) as connection:
            if connection.execute("SHOW fsync").fetchone() != ("on",):
                raise SystemExit("PostgreSQL's commits are not durable.")
        pid = Path(cluster.folder, "data", "postmaster.pid").read_text().split()[0]
        yield Store(url, [int(pid)])


def environment(store: Store, checkout: Path) -> dict[str, str]:
    """Make Python import `grader` from this checkout, whatever is installed or in the folder."""
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("GRADER_")}
    code = {"PYTHONPATH": str(checkout), "PYTHONSAFEPATH": "1"}
    return inherited | code | {"GRADER_DATABASE_URL": store.url, "GRADER_RATE_LIMIT": "off"}


@contextmanager
def serving(store: Store, *command: str, checkout: Path = THIS_CHECKOUT) -> Iterator[Server]:
    env = environment(store, checkout)
    with (
        tempfile.TemporaryFile() as log,
        subprocess.Popen(
            command, env=env, stdout=subprocess.PIPE, stderr=log, text=True
        ) as process,
    ):
        try:
            assert process.stdout
            address = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())
            if not address:
                log.seek(0)
                raise SystemExit(f"The server did not start:\n{log.read().decode()}")
            yield Server(address[0], process.pid, store)
        finally:
            process.terminate()


def _peak_megabytes(pid: int) -> float:
    try:
        peak = re.search(r"VmHWM:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())
    except OSError:  # it has just ended
        return 0.0
    return int(peak[1]) * 1024 / 1e6 if peak else 0.0


def _seconds_used(pid: int) -> float:
    """Read a process's CPU clock, as `clock_getcpuclockid` names it. /proc counts only in 10 ms."""
    try:
        return time.clock_gettime(~pid << 3 | 2)
    except OSError:  # it has just ended
        return 0.0


def _stat(pid: int) -> list[str]:
    """Return the fields that follow a process's name, or none if it has just ended."""
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    except OSError:
        return []


def _family(root: int) -> list[int]:
    pids = (int(path.name) for path in Path("/proc").glob("[0-9]*"))
    return [root, *(pid for pid in pids if _stat(pid)[1:2] == [str(root)])]
