"""Web nodes and workers as real processes on one database, and a proxy in front of the nodes."""

import itertools
import os
import re
import signal
import subprocess
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection, HTTPException

from werkzeug import Request, Response

from tests.support.processes import GRADER

WEB = ("serve", "--no-worker", "--processes", "1", "--port", "0")
WORKER = ("worker",)


class Node:
    """One `grader` command, with the processes that it forks."""

    def __init__(self, arguments, settings):
        self.arguments, self.settings = arguments, settings
        self.process = self.port = None

    def start(self):
        inherited = {k: v for k, v in os.environ.items() if not k.startswith("GRADER_")}
        self.process = subprocess.Popen(
            [*GRADER, *self.arguments],
            env=inherited | self.settings,
            stdout=subprocess.PIPE,
            text=True,
            start_new_session=True,
        )

    def await_greeting(self):
        with self.process.stdout as output:
            greeting = output.readline()
        assert greeting.startswith(("Serving at", "Working on")), f"it said {greeting!r}"
        if address := re.match(r"Serving at http://127\.0\.0\.1:(\d+)", greeting):
            self.port = int(address[1])

    @property
    def is_running(self):
        return self.process is not None and self.process.poll() is None

    def kill(self):
        if self.is_running:
            os.killpg(self.process.pid, signal.SIGKILL)
            self.process.wait()
            self.process.stdout.close()


@contextmanager
def serving(database_url, folder):
    """Run one web node."""
    node = Fleet(database_url, folder).web[0]
    node.start()
    try:
        node.await_greeting()
        yield node
    finally:
        node.kill()


class Fleet:
    def __init__(self, database_url, folder, **settings):
        settings |= {
            "GRADER_DATABASE_URL": database_url,
            "GRADER_LOG_LEVEL": "warning",
            "GRADER_RATE_LIMIT": "off",
            "TMPDIR": str(folder),  # a killed node cannot tidy up
        }
        self.web = [Node(WEB, settings) for _ in range(2)]
        self.workers = [Node(WORKER, settings) for _ in range(2)]
        self.nodes = [*self.web, *self.workers]

    def start(self):
        """Start together all those that are not running."""
        stopped = [node for node in self.nodes if not node.is_running]
        for node in stopped:
            node.start()
        for node in stopped:
            node.await_greeting()

    def kill(self):
        for node in self.nodes:
            node.kill()


class Proxy:
    """Gives each request to the next node, passing over any that refuses the connection."""

    def __init__(self, nodes):
        self.nodes = nodes
        #: A node for each request under way.
        self.busy = []
        self._turns = itertools.count()

    def __call__(self, environ, start_response):
        return self._answer(Request(environ))(environ, start_response)

    def _answer(self, request):
        turn, body = next(self._turns) % len(self.nodes), request.get_data()
        with suppress(OSError, HTTPException):  # a request that a node has taken is not repeated
            for node in self.nodes[turn:] + self.nodes[:turn]:
                with suppress(ConnectionRefusedError):
                    return self._forward(request, body, node)
        return Response("Bad Gateway", 502)

    def _forward(self, request, body, node):
        self.busy.append(node)
        try:
            with closing(HTTPConnection("127.0.0.1", node.port, timeout=60)) as connection:
                target = request.environ["RAW_URI"]
                connection.request(request.method, target, body, dict(request.headers))
                reply = connection.getresponse()
                return Response(reply.read(), reply.status, reply.getheaders())
        finally:
            self.busy.remove(node)
