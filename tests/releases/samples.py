"""The files that earlier releases wrote."""

import gzip
import json
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path

import pytest
import sqlalchemy as sa

from grader.store.database import Database
from grader.store.migrate import migrate

RELEASES = Path(__file__).parents[1] / "data" / "releases"


def with_each(part):
    """Run a test on each release that has such a file or folder."""
    releases = sorted(path.parent for path in RELEASES.glob(f"*/{part}"))
    assert releases
    return pytest.mark.parametrize("release", releases, ids=lambda path: path.name)


def expected(release, part):
    return json.loads((release / "expected.json").read_bytes())[part]


def unpacked(release, name, tmp_path):
    path = tmp_path / name
    path.write_bytes(gzip.decompress((release / f"{name}.gz").read_bytes()))
    return path


def as_left(release, name, database_url, tmp_path):
    """Return a release's database, not yet upgraded, on the kind of server that the URL names."""
    sample = Database(f"sqlite:///{unpacked(release, name, tmp_path)}")
    if database_url.startswith("sqlite"):
        return sample
    database = Database(database_url)
    with closing(sample), sample.engine.connect() as source:
        migrate(database, source.scalar(sa.text("SELECT version_num FROM alembic_version")))
        with database.engine.begin() as target:
            _copy_rows(source, target)
    return database


def _copy_rows(source, target):
    stored, schema = sa.MetaData(), sa.MetaData()
    stored.reflect(source)
    schema.reflect(target)
    for table in schema.sorted_tables:
        rows = source.execute(stored.tables[table.name].select()).mappings().all()
        if rows and "id" in table.c:
            target.execute(table.insert(), [{n: _aware(v) for n, v in r.items()} for r in rows])
            sequence = sa.func.pg_get_serial_sequence(table.name, "id")
            target.execute(sa.select(sa.func.setval(sequence, sa.func.max(table.c.id))))


def _aware(value):
    return value.replace(tzinfo=UTC) if isinstance(value, datetime) else value
