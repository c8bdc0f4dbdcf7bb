"""Puts the demo together: the tool, its open questions, the LMS, and the background work."""

from threading import Thread

from flask import Flask

from grader.demo import endpoints, views
from grader.demo.lms import Lms
from grader.demo.simulation import simulate_class
from grader.services import demo_course
from grader.services.worker import Worker
from grader.web.app import create_app


def create_demo(lms: Lms) -> Flask:
    demo_course.set_up_demo_course(lms.database)
    app = create_app(lms.database, with_demo=True)
    app.extensions["lms"] = lms
    app.register_blueprint(views.pages)
    app.register_blueprint(endpoints.pages)
    return app


class DemoWorker(Worker):
    """Calls no platform but the demo's own, and has the class work while the pages are served."""

    def __init__(self, lms: Lms, *, with_class: bool) -> None:
        super().__init__(lms.database, only_platform=lms.platform_id)
        self.lms, self.with_class = lms, with_class

    def run(self) -> None:
        preparation = Thread(target=self._prepare, daemon=True)
        preparation.start()
        super().run()
        preparation.join()

    def _prepare(self) -> None:
        if self.with_class:
            demo_course.entries(self.database, ())  # loads the questions before the first page does
            simulate_class(self.lms, self.stopping)
