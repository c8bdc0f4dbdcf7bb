"""A throwaway cluster of the system's PostgreSQL, reached through a socket in its own folder."""

import itertools
import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path

import psycopg

from tests.support.missing_programs import missing


class Cluster:
    def __init__(self, program, folder, user, durable):
        self.program, self.folder, self.user = program, folder, user
        self.fsync = "on" if durable else "off"
        self.numbers = itertools.count()

    def control(self, *arguments):
        command = [self.program, "--pgdata", f"{self.folder}/data", "--silent", *arguments]
        subprocess.run(command, user=self.user, cwd=self.folder, check=True, timeout=120)

    def start(self):
        options = f"-k {self.folder} -c listen_addresses= -c fsync={self.fsync}"
        self.control("start", "--log", f"{self.folder}/log", "-o", options)

    def execute(self, *statements):
        with psycopg.connect(host=self.folder, user="postgres", autocommit=True) as connection:
            for statement in statements:
                connection.execute(statement)

    def new_database(self, template="template1"):
        name = f"test{next(self.numbers)}"
        self.execute(f"CREATE DATABASE {name} TEMPLATE {template} {self._quickest_copy}")
        return f"postgresql://postgres@/{name}?host={self.folder}"

    @property
    def _quickest_copy(self):
        """Before version 15, PostgreSQL knew no other way."""
        version = Path(self.folder, "data", "PG_VERSION").read_text(encoding="ascii")
        return "STRATEGY FILE_COPY" if int(version) >= 15 else ""

    @contextmanager
    def stopped(self, mode):
        """The mode is `fast` for an orderly stop, or `immediate` for what amounts to a crash."""
        self.control("stop", f"--mode={mode}")
        try:
            yield
        finally:
            self.start()

    @contextmanager
    def refusing_writes(self):
        setting, reload = "default_transaction_read_only", "SELECT pg_reload_conf()"
        self.execute(f"ALTER SYSTEM SET {setting} = on", reload)
        try:
            yield
        finally:
            self.execute(f"ALTER SYSTEM RESET {setting}", reload)


@contextmanager
def throwaway_cluster(*, durable=False):
    installed = [shutil.which("pg_ctl"), *sorted(Path("/usr/lib/postgresql").glob("*/bin/pg_ctl"))]
    program = installed[-1] or missing("PostgreSQL")
    user = "postgres" if hasattr(os, "geteuid") and os.geteuid() == 0 else None  # it refuses root
    with tempfile.TemporaryDirectory(prefix="pg") as folder:
        if user:
            shutil.chown(folder, user)
        cluster = Cluster(program, folder, user, durable)
        options = "--username=postgres --auth=trust --no-sync -E UTF8 --locale=C"
        cluster.control("init", "-o", options)
        cluster.start()
        try:
            yield cluster
        finally:
            cluster.control("stop", "--mode=immediate")
