"""Times the dashboard's pages and a regrade, for 100 and 1,000 students on SQLite.

Run as `python -m benchmarks.dashboard`. Each student submits three sheets for each of five
questions. Times are processor time. A page's includes its rendering, and is the best of three.
The larger class repeats the work of the smaller; no mark is cached, so it costs as much as any.
"""

import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from flask.testing import FlaskClient

from benchmarks.simulation import SimulatedClass, fill, multiply
from grader.services.admin.setup import set_up
from grader.services.grading.policy import Policy
from grader.services.teacher.assignment_changes import propose
from grader.services.teacher.teacher_context import TeacherContext
from grader.store.database import Database
from grader.web.app import create_app
from grader.web.common import sessions

SIZES = (100, 1000)
RUNS = 3
#: In seconds, for the larger class. The note on classmates' numbers has no target.
PAGE_TARGETS = {"dashboard": 1, "grid": 1, "steps": 1, "course": 1, "likenesses": None}
TARGETS = PAGE_TARGETS | {"regrade": 30}


def best_time(action: Callable[[], None]) -> float:
    times = []
    for _ in range(RUNS):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times)


def teacher_client(database: Database, simulated: SimulatedClass) -> FlaskClient:
    app = create_app(database)
    client = app.test_client()
    with app.test_request_context():
        app.preprocess_request()
        sessions.sign_in(simulated.platform_id, simulated.teacher_id)
        for cookie in app.process_response(app.response_class()).headers.getlist("Set-Cookie"):
            name, _, value = cookie.partition(";")[0].partition("=")
            client.set_cookie(name, value)
    return client


def visit(client: FlaskClient, path: str) -> None:
    status = client.get(path).status_code
    if status != 200:
        raise SystemExit(f"{path} answered {status}.")


def change_rules(database: Database, simulated: SimulatedClass) -> dict[str, float]:
    """Raise the cost of a try, so that nearly every score and grade has to be written again."""

    def change(context: TeacherContext) -> tuple[str, dict[str, Any]]:
        policy = Policy.from_stored(context.assignment.policy)
        context.assignment.policy = replace(policy, try_cost=policy.try_cost + 0.05).to_stored()
        return "settings", {}

    start = time.process_time()
    propose(database, [simulated.teacher_id], simulated.key, change, is_confirmed=True)
    return {"regrade": time.process_time() - start}


def measure(database: Database, simulated: SimulatedClass) -> dict[str, float]:
    client = teacher_client(database, simulated)
    times = {
        page: best_time(partial(visit, client, f"/assignments/{simulated.key}/{page}"))
        for page in PAGE_TARGETS
    }
    return times | change_rules(database, simulated)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{Path(folder) / 'class.sqlite3'}")
        set_up(database)
        simulated = fill(database, SIZES[0])
        small = measure(database, simulated)
        multiply(database, simulated, SIZES[1] // SIZES[0])
        large = measure(database, simulated)
        database.close()
    print(f"{'students':12}{SIZES[0]:>9}{SIZES[1]:>9}    ratio   target")
    for name, target in TARGETS.items():
        verdict = f"{target} s: {'met' if large[name] < target else 'MISSED'}" if target else ""
        ratio = large[name] / small[name]
        print(f"{name:12}{small[name]:7.3f} s{large[name]:7.3f} s{ratio:9.1f}   {verdict}")


if __name__ == "__main__":
    main()
