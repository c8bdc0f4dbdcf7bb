"""Logs as lines of JSON. They hold no answer, no secret and no query string."""

import json
import logging
import re
import traceback
from datetime import UTC, datetime

#: Flask and gunicorn name the address of a request that fails: take out its query and its keys.
_PRIVATE = re.compile(r"\?\S+|(?<=/)[0-9a-f]{24}\b")


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": _PRIVATE.sub("", record.getMessage()),
            **getattr(record, "fields", {}),
        }
        if record.exc_info and record.exc_info[0]:
            # An exception's own text may quote what a student typed.
            entry["error"] = record.exc_info[0].__name__
            entry["trace"] = [
                f"{f.filename}:{f.lineno} {f.name}"
                for f in traceback.extract_tb(record.exc_info[2])
            ]
        return json.dumps(entry)


def log_to_stderr(level: int = logging.WARNING) -> None:
    """Log our own records from `level` up, and only the warnings of libraries."""
    logging.logThreads = logging.logProcesses = logging.logMultiprocessing = False  # never shown
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter())
    logging.basicConfig(handlers=[handler], force=True)
    logging.getLogger("grader").setLevel(level)
