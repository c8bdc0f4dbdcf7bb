"""Waits for all the clients of one process, and gives each whole request to a thread.

waitress's own loop asks every connection for its state at every turn, never drops a client that
has stopped reading, and once full leaves newcomers waiting behind those that have stalled.
"""

import logging
import selectors
import socket
import sys
import time
from collections import OrderedDict, deque
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass
from wsgiref.types import WSGIApplication

from waitress import wasyncore
from waitress.adjustments import Adjustments
from waitress.server import TcpWSGIServer
from waitress.task import ThreadedTaskDispatcher

from grader.cli.serving.connections import Connection
from grader.cli.serving.one_at_a_time import OneAtATime
from grader.cli.serving.turns import Turns

_log = logging.getLogger(__name__)

#: These have threads of their own, so that they are answered while all others wait for a lock.
_PROBES = ("/healthz", "/readyz")
#: So has a POST to a path that ends thus: a student's save never queues behind pages or launches.
_SAVE = "/saved"
_SWEEP_SECONDS = 0.5
#: No client is dropped for a newcomer before it has had this long.
_FAIR_SECONDS = 1.0
#: A stopping server waits this long for a silent client, and this long for any.
_LAST_SILENCE, _LAST_SECONDS = 2.0, 10.0


@dataclass(frozen=True)
class Limits:
    threads: int = 8
    threads_for_saves: int = 4
    #: Each waits while a file is cleaned, and must not keep a page waiting.
    threads_for_uploads: int = 2
    #: Each holds a whole document in memory for a moment.
    threads_for_documents: int = 1
    #: How long a page, or a save, may keep the next one waiting. Most take far less.
    turn_seconds: float = 0.1
    connections: int = 2000
    #: How long a client may neither send nor read.
    silent_seconds: float = 60.0
    #: Of all unanswered requests and unread responses together.
    bytes_held: int = 128 * 2**20
    #: Of students' files, which a whole class may send in an exam's last minute.
    upload_bytes: int = 2 * 2**30
    #: Of documents, which a whole class opens in an exam's first minute.
    document_bytes: int = 2 * 2**30


class Loop(TcpWSGIServer):  # type: ignore[misc]
    """A connection is either with a thread, or waits here for its client."""

    channel_class = Connection

    def __init__(self, app: WSGIApplication, listener: socket.socket, limits: Limits) -> None:
        adjustments = Adjustments(
            threads=limits.threads,
            ident="stepgrader",
            clear_untrusted_proxy_headers=False,  # the application decides which proxies to trust
            max_request_header_size=64 * 1024,
            outbuf_overflow=256 * 1024,  # more goes to a temporary file
            outbuf_high_watermark=sys.maxsize,  # past it, a thread would wait for the reader
        )
        address = listener.family, listener.type, listener.proto, listener.getsockname()
        super().__init__(app, _sock=listener, adj=adjustments, sockinfo=address, bind_socket=False)
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is no fault
        self._limits = limits
        self._probes = ThreadedTaskDispatcher()
        self._probes.set_thread_count(2)
        self._saves = ThreadedTaskDispatcher()
        self._saves.set_thread_count(limits.threads_for_saves)
        self._uploads = ThreadedTaskDispatcher()
        self._uploads.set_thread_count(limits.threads_for_uploads)
        self._uploads_by_attempt = OneAtATime(self._uploads)
        self._documents = ThreadedTaskDispatcher()
        self._documents.set_thread_count(limits.threads_for_documents)
        self._page_turns, self._save_turns = Turns(limits.turn_seconds), Turns(limits.turn_seconds)
        self._selector = selectors.DefaultSelector()
        #: The descriptor and the events of all that the selector watches.
        self._watched: dict[object, tuple[int, int]] = {}
        #: Since when each connection has waited for its client, the longest first.
        self._waiting: OrderedDict[Connection, float] = OrderedDict()
        self._returned: deque[Connection] = deque()
        self._sweep_at, self._dropped = 0.0, 0
        self._watch(self.trigger, selectors.EVENT_READ)

    def run_while(self, goes_on: Callable[[], bool], beat: Callable[[], object] = bool) -> None:
        """Serve, then finish the requests under way. `beat` is called about twice a second."""
        while goes_on():
            self._turn(self._limits.silent_seconds, beat)
        self._watch(self, 0)
        wasyncore.dispatcher.close(self)
        deadline = time.monotonic() + _LAST_SECONDS
        while self.active_channels:
            self._turn(_LAST_SILENCE if time.monotonic() < deadline else 0, beat)
        others = (self._probes, self._saves, self._uploads, self._documents)
        for threads in (self.task_dispatcher, *others):
            threads.shutdown()
        self._selector.close()

    def add_task(self, connection: Connection) -> None:
        request = connection.requests[0]
        connection.gets_document = request.asks_for_document
        if request.path in _PROBES:
            connection.turn = nullcontext()
            self._probes.add_task(connection)
        elif connection.gets_document:
            connection.turn = nullcontext()
            self._documents.add_task(connection)
        elif request.is_upload:
            connection.turn = nullcontext()
            self._uploads_by_attempt.add(request.path, connection)
        elif request.path.endswith(_SAVE) and request.command == "POST":
            connection.turn = self._save_turns.take()
            self._saves.add_task(connection)
        else:
            connection.turn = self._page_turns.take()
            self.task_dispatcher.add_task(connection)

    def pull_trigger(self) -> None:
        """waitress asks for a turn whenever it has written. `take_back` does, once."""

    def welcome(self, connection: Connection) -> None:
        self._returned.append(connection)

    def take_back(self, connection: Connection) -> None:
        """Have the loop see what a connection needs next. Any thread may call this."""
        self._returned.append(connection)
        self.trigger.pull_trigger()

    def forget(self, connection: Connection) -> None:
        self._watch(connection, 0)
        self._waiting.pop(connection, None)

    def handle_accept(self) -> None:
        if self._is_full():
            if not (stalled := self._longest_waiting()):
                return
            self._drop(stalled)
        super().handle_accept()

    def _turn(self, silent_seconds: float, beat: Callable[[], object]) -> None:
        if self.accepting:
            has_room = not self._is_full() or self._longest_waiting()
            self._watch(self, selectors.EVENT_READ if has_room else 0)
        for key, _ in self._selector.select(_SWEEP_SECONDS):
            if (ready := key.data) in self._watched:  # or it was dropped in this very turn
                (wasyncore.read if key.events == selectors.EVENT_READ else wasyncore.write)(ready)
                if isinstance(ready, Connection):
                    self._follow(ready)
        while self._returned:
            self._waiting.pop(connection := self._returned.popleft(), None)
            self._follow(connection)
        if time.monotonic() >= self._sweep_at:
            self._sweep_at = time.monotonic() + _SWEEP_SECONDS
            self._sweep(silent_seconds)
            beat()

    def _follow(self, connection: Connection) -> None:
        if connection.requests or connection.socket is None:
            self.forget(connection)
            return
        self._waiting.setdefault(connection, time.monotonic())
        events = selectors.EVENT_WRITE if connection.writable() else selectors.EVENT_READ
        self._watch(connection, events)

    def _watch(self, what: wasyncore.dispatcher, events: int) -> None:
        descriptor, before = self._watched.pop(what, (-1, 0))
        if before and events != before:
            self._selector.unregister(descriptor)
        if events:
            self._watched[what] = what.socket.fileno(), events
            if events != before:
                self._selector.register(what.socket.fileno(), events, what)

    def _is_full(self) -> bool:
        return len(self.active_channels) >= self._limits.connections

    def _longest_waiting(self) -> Connection | None:
        connection, since = next(iter(self._waiting.items()), (None, 0.0))
        return connection if time.monotonic() - since > _FAIR_SECONDS else None

    def _sweep(self, silent_seconds: float) -> None:
        cutoff = time.time() - silent_seconds
        for connection in [each for each in self._waiting if each.last_activity <= cutoff]:
            connection.handle_close()
        self._drop_largest(lambda each: each.bytes_held, self._limits.bytes_held)
        self._drop_largest(lambda each: each.upload_bytes, self._limits.upload_bytes)
        self._drop_largest(lambda each: each.document_bytes, self._limits.document_bytes)
        if self._dropped:
            _log.warning("Dropped %d slow connections to make room", self._dropped)
            self._dropped = 0

    def _drop_largest(self, size_of: Callable[[Connection], int], limit: int) -> None:
        held = {each: size_of(each) for each in list(self.active_channels.values())}
        excess = sum(held.values()) - limit
        for connection in sorted(held, key=held.__getitem__, reverse=True):
            if excess <= 0:
                break
            excess -= held[connection]
            self._drop(connection)

    def _drop(self, connection: Connection) -> None:
        connection.handle_close()
        self._dropped += 1
