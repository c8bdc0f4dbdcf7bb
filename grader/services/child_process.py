"""Runs work on a teacher's file where it cannot tie up the server.

A file within every limit can still take many seconds to check, and a thread cannot be stopped.
So the work goes to a child process, which is killed when its time is up and otherwise kept for
the next task. Each teacher has one task running, and one more may wait.
"""

import atexit
import pickle
import signal
import subprocess
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from threading import Condition, Timer
from typing import Any, TypeVar

from grader.errors import GraderError
from grader.language import Message
from grader.progress import ProgressReport, listening, report
from grader.services.errors import Invalid, Refused

T = TypeVar("T")

#: Of the processor's time, so that a busy machine does not fail a sound question.
SECONDS = 20.0
_SECONDS_APART = 3600.0
#: How many times longer a task may take by the clock. Windows has only the clock to go by.
_PATIENCE = 1 if sys.platform == "win32" else 6
#: For each web process. Tasks that run or wait hold one of its threads, which students need.
_MOST_RUNNING, _MOST_ADMITTED, _MOST_FOR_ONE = 2, 5, 2
#: The child finds its modules where this process does.
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


class Busy(Refused):
    def __init__(self) -> None:
        super().__init__(Message("Other checks are still running. Try again in a moment."))


class Unfinished(Invalid):
    def __init__(self) -> None:
        message = Message(
            "The check was stopped before it finished. Shorten the formulas, relax the "
            "requirements, or send fewer questions at once."
        )
        super().__init__(message)


class _Child:
    def __init__(self) -> None:
        command = [sys.executable, "-c", _START, *sys.path]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def ask(self, task: object, seconds: float) -> tuple[Any, GraderError | None]:
        assert self.process.stdin
        assert self.process.stdout
        deadline = Timer(seconds * _PATIENCE, self.process.kill)
        deadline.start()
        try:
            pickle.dump((task, seconds), self.process.stdin)
            self.process.stdin.flush()
            while isinstance(reply := pickle.load(self.process.stdout), ProgressReport):
                report(reply)
            result, error = reply
        except (OSError, EOFError, pickle.UnpicklingError):
            self.close()
            raise Unfinished from None
        finally:
            deadline.cancel()
        return result, error

    def close(self) -> None:
        with suppress(OSError), self.process:
            self.process.kill()


_changed = Condition()
_admitted: Counter[int] = Counter()
_running: set[int] = set()
_idle: list[_Child] = []


def run(user_id: int, task: Callable[..., T], *arguments: object, seconds: float = SECONDS) -> T:
    """Call a module's function in a child. Raises `Busy`, `Unfinished` or its `GraderError`."""
    with _turn(user_id):
        child = _ready_child()
        result, error = child.ask((task, arguments), seconds)
        _idle.append(child)
    if error:
        raise error
    return result  # type: ignore[no-any-return]


def run_apart(task: Callable[[], T]) -> T:
    """Do long work in a new child, which gives its memory back at the end. Raises as `run` does."""
    with closing(_Child()) as child:
        result, error = child.ask((task, ()), _SECONDS_APART)
    if error:
        raise error
    return result  # type: ignore[no-any-return]


@contextmanager
def _turn(user_id: int) -> Iterator[None]:
    with _changed:
        if _admitted[user_id] >= _MOST_FOR_ONE or _admitted.total() >= _MOST_ADMITTED:
            raise Busy
        _admitted[user_id] += 1
        _changed.wait_for(lambda: user_id not in _running and len(_running) < _MOST_RUNNING)
        _running.add(user_id)
    try:
        yield
    finally:
        with _changed:
            _running.remove(user_id)
            _admitted.subtract([user_id])
            _changed.notify_all()


def _ready_child() -> _Child:
    with _changed:
        while _idle:
            if (child := _idle.pop()).process.poll() is None:
                return child
            child.close()
    return _Child()


@atexit.register
def _close_idle() -> None:
    while _idle:
        _idle.pop().close()


def serve() -> None:
    """Be the child: do tasks until the parent goes. Any unforeseen error ends it, on the log."""
    tasks, replies = sys.stdin.buffer, sys.stdout.buffer
    sys.stdout = sys.stderr

    def send(reply: object) -> None:
        pickle.dump(reply, replies)
        replies.flush()

    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt), listening(send):
        while True:
            (task, arguments), seconds = pickle.load(tasks)
            if sys.platform != "win32":
                signal.setitimer(signal.ITIMER_PROF, seconds)  # its signal ends the process
            try:
                send((task(*arguments), None))
            except GraderError as error:
                send((None, error))
