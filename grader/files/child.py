"""The process that opens a user's file. It reads the file from its input, and writes a line of
JSON, the thumbnail and the clean file to its output.

It runs as a script, as do `pictures.py` and `pdfs.py`. None of them imports `grader`, which would
take longer than the work itself.
"""

import json
import logging
import runpy
import sys
from contextlib import suppress
from pathlib import Path


def main() -> None:
    task = json.loads(sys.argv[1])
    logging.disable()
    clean = runpy.run_path(str(Path(__file__).with_name(f"{task['job']}.py")))["clean"]
    _limit(task["memory"], task["seconds"])
    try:
        about = clean(sys.stdin.buffer, task["limits"])
    except MemoryError:
        about = {"refusal": "unpacks too far"}
    except Exception:  # noqa: BLE001 (a damaged file can make a parser raise anything)
        about = {"refusal": "damaged"}
    data, thumbnail = about.pop("data", b""), about.pop("thumbnail", b"")
    line = json.dumps(about | {"thumbnail": len(thumbnail)}) + "\n"
    sys.stdout.buffer.writelines([line.encode(), thumbnail, data])


def _limit(memory: int, seconds: int) -> None:
    if sys.platform == "win32":
        return
    import resource

    limits = {resource.RLIMIT_AS: memory, resource.RLIMIT_CPU: seconds, resource.RLIMIT_CORE: 0}
    for name, most in limits.items():
        with suppress(ValueError):  # it is lower already, or this is macOS
            resource.setrlimit(name, (most, most))


if __name__ == "__main__":
    main()
