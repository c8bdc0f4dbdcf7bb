"""Long work that runs on a thread, and stops halfway until a test lets it go on."""

import pickle
from threading import Event

from grader import progress
from grader.services import child_process, long_work
from grader.web.common import long_work as long_work_pages


class HeldWork:
    def __init__(self, monkeypatch):
        self.go_on, self.starts, self.dies = Event(), 0, False
        monkeypatch.setattr(long_work, "LARGE_CLASS", 0)
        monkeypatch.setattr(long_work, "_BEAT_SECONDS", 0.02)
        monkeypatch.setattr(long_work_pages, "log_to_stderr", lambda: None)
        monkeypatch.setattr(child_process, "run_apart", self._run)

    def _run(self, task):
        self.starts += 1
        tell = progress._listener.get()

        def hold(reported):
            tell(reported)
            if reported.total > 1:
                assert self.go_on.wait(60)

        if self.dies:
            raise child_process.Unfinished
        with progress.listening(hold):
            return pickle.loads(pickle.dumps(task))()
