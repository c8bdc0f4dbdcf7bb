"""A server compiles its queries, templates, routes and questions once. The tests should, too.

Each test has its own `Database` and its own application, and each of those would start afresh.
Only compiled code is shared here, never data. Servers that run as processes are left as they are.
"""

from functools import cache, partial, partialmethod

from flask.templating import Environment
from jinja2 import BytecodeCache
from sqlalchemy import create_engine
from werkzeug.routing import Rule

from grader.services.library import summaries
from grader.store import database
from grader.store.models import QuestionVersion


def install(patch):
    options = {"compiled_cache": _Statements()}
    patch.setattr(database, "create_engine", partial(create_engine, execution_options=options))
    with_cache = partialmethod(Environment.__init__, bytecode_cache=_Templates())
    patch.setattr(Environment, "__init__", with_cache)
    patch.setattr(Rule, "_compile_builder", _when_first_used(Rule._compile_builder))
    patch.setattr(summaries, "_make", _once_for_each_file(summaries._make))


def _once_for_each_file(make):
    """The first list of questions on a database reads the whole bank."""
    made = {}

    def remembered(database, version_id):
        with database.reading() as session:
            digest = session.get_one(QuestionVersion, version_id).digest
        if digest not in made:
            made[digest] = make(database, version_id)
        return made[digest]

    return remembered


class _Statements:
    """SQLAlchemy's keys start with an engine's dialect object. Here its name stands in for it."""

    def __init__(self):
        self._compiled = {}

    def get(self, key):
        return self._compiled.get((key[0].name, *key[1:]))

    def __setitem__(self, key, compiled):
        self._compiled[key[0].name, *key[1:]] = compiled


class _Templates(BytecodeCache):
    def __init__(self):
        self._code = {}

    def load_bytecode(self, bucket):
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self._code[bucket.key, bucket.checksum] = bucket.code


def _when_first_used(compile_builder):
    """Werkzeug compiles two URL builders for every route, of which a test uses a few."""

    def postponed(rule, *options):
        builder = cache(partial(compile_builder, rule, *options))
        return lambda rule, /, *values, **named: builder()(rule, *values, **named)

    return postponed
