"""The HTTP server, over loopback, with small limits and a small application."""

import json
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager, suppress
from http.client import HTTPConnection
from threading import Event, Thread

import pytest
import requests
from flask import Flask, request

from grader.cli.serving.connections import LARGEST_BODY
from grader.cli.serving.loop import Limits, Loop
from grader.cli.serving.run import LOOPBACK, listen
from tests.faults.slow import slow_clients
from tests.lms.serving import eventually

LARGE = 20 * 2**20


class Site:
    def __init__(self, **limits):
        self.entered, self.released, self.stopping = Event(), Event(), Event()
        listener = listen(LOOPBACK, 0)
        self.port = listener.getsockname()[1]
        self.url = f"http://{LOOPBACK}:{self.port}"
        self.loop = Loop(self._app(), listener, Limits(**{"threads": 1} | limits))
        self.thread = Thread(target=self.loop.run_while, args=[lambda: not self.stopping.is_set()])
        self.thread.start()

    def _app(self):
        app = Flask(__name__)
        app.config["MAX_CONTENT_LENGTH"] = LARGEST_BODY
        app.get("/healthz", endpoint="health")(lambda: "ok")
        app.get("/large", endpoint="large")(lambda: (b"x" * 2**20 for _ in range(LARGE >> 20)))
        app.get("/attempts/a/documents/large", endpoint="document")(app.view_functions["large"])
        app.register_error_handler(413, lambda _: ("Too large, says the page", 413))

        @app.get("/hold")
        @app.post("/attempts/held/files")
        def hold():
            self.entered.set()
            return str(self.released.wait(60))

        @app.post("/<path:_>")
        def describe(_):
            return {
                "arrived_at": request.environ["grader.arrived_at"],
                "length": len(request.get_data()),
                "for": request.headers.get("X-Forwarded-For"),
            }

        return app

    def post(self, data=b"", **options):
        return requests.post(f"{self.url}/form", data, timeout=30, **options)

    @contextmanager
    def with_its_thread_held(self):
        with ThreadPoolExecutor(1) as pool:
            held = pool.submit(requests.get, f"{self.url}/hold", timeout=60)
            assert self.entered.wait(60)
            try:
                yield held
            finally:
                self.released.set()

    @contextmanager
    def asked_without_reading(self, times=1, path=b"/large"):
        with socket.create_connection((LOOPBACK, self.port), 60) as reader:
            reader.sendall(b"GET %s HTTP/1.1\r\nHost: here\r\n\r\n" % path * times)
            assert reader.recv(12) == b"HTTP/1.1 200"
            yield reader

    def has(self, count):
        return len(self.loop.active_channels) == count

    def stop(self):
        self.stopping.set()
        self.loop.trigger.pull_trigger()
        self.thread.join(60)
        assert not self.thread.is_alive()


@pytest.fixture
def serve():
    with ExitStack() as stack:

        def start(**limits):
            site = Site(**limits)
            stack.callback(site.loop.trigger.close)
            stack.callback(site.stop)
            return site

        yield start


def test_a_request_arrives_with_its_last_byte_however_long_it_waits_for_a_thread(serve):
    site = serve()
    client = HTTPConnection(LOOPBACK, site.port, timeout=60)
    with site.with_its_thread_held():
        headers = {"Content-Length": "2", "grader.arrived_at": "1", "X-Forwarded-For": "192.0.2.1"}
        client.request("POST", "/form", b"a", headers)
        assert requests.get(f"{site.url}/healthz", timeout=30).ok  # which needs no such thread
        before_last_byte = time.time()
        client.send(b"b")
        eventually(lambda: site.loop.task_dispatcher.queue)
        before_its_turn = time.time()
    told = json.load(client.getresponse())
    client.close()
    assert before_last_byte <= told["arrived_at"] <= before_its_turn
    assert (told["length"], told["for"]) == (2, "192.0.2.1")


def test_a_save_does_not_wait_for_the_threads_that_serve_pages(serve):
    site = serve()
    with site.with_its_thread_held() as held:
        assert requests.post(f"{site.url}/attempts/1/saved", b"x", timeout=30).json()["length"] == 1
        assert not held.done()


def test_a_request_that_waits_holds_the_next_up_for_one_turn_only(serve):
    site = serve(threads=2)
    with site.with_its_thread_held() as held:
        assert site.post(b"x").json()["length"] == 1
        assert not held.done()


def test_pages_take_turns_and_a_save_does_not_wait_for_them(serve):
    site = serve(threads=2, turn_seconds=600)
    with ThreadPoolExecutor(1) as pool:
        with site.with_its_thread_held():
            page = pool.submit(site.post, b"x")
            eventually(lambda: site.loop.task_dispatcher.active_count == 2)
            assert requests.post(f"{site.url}/attempts/1/saved", b"x", timeout=30).ok
            assert not page.done()
        assert page.result().ok


def test_a_slow_reader_holds_no_thread_and_gets_all_in_the_end(serve):
    site = serve()
    with site.asked_without_reading() as reader, reader.makefile("rb") as rest:
        assert site.post().ok
        assert rest.read().partition(b"\r\n\r\n")[2].count(b"x") == LARGE


def test_silent_clients_are_dropped_whether_they_send_or_read(serve):
    site = serve(silent_seconds=0.2)
    with site.asked_without_reading(), slow_clients(site.port, 2) as slow:
        eventually(lambda: not any(client.is_waiting() for client in slow) and site.has(0))


def test_a_request_that_takes_long_is_not_taken_for_a_silent_client(serve):
    site = serve(silent_seconds=0.2)
    with site.with_its_thread_held() as held, slow_clients(site.port, 1) as [slow]:
        eventually(lambda: not slow.is_waiting())
    assert held.result().text == "True"


def test_a_full_server_drops_the_client_that_has_kept_it_waiting_longest(serve):
    site = serve(connections=10)
    with slow_clients(site.port, 12) as slow:
        assert site.post().ok
        assert [client.is_waiting() for client in slow] == [False] * 3 + [True] * 9


def test_connections_are_not_limited_to_what_select_takes(serve):
    site = serve()
    with slow_clients(site.port, 600, spare_files=1000) as slow:  # both ends are in this process
        assert site.post().ok
        assert slow[-1].finish() == 200


def test_the_largest_holder_of_bytes_is_dropped_when_all_hold_too_many(serve):
    site = serve(bytes_held=2**20)
    with slow_clients(site.port, 2) as small, site.asked_without_reading():
        eventually(lambda: site.has(2))
        with socket.create_connection((LOOPBACK, site.port), 60) as large:
            large.sendall(b"POST /form HTTP/1.1\r\nContent-Length: 9999999\r\n\r\n")
            eventually(lambda: site.has(3))
            with suppress(ConnectionError):
                large.sendall(b"x" * 2**21)
            eventually(lambda: site.has(2))
        assert [client.finish() for client in small] == [200, 200]


def test_a_slow_reader_of_a_document_is_not_dropped_with_those_of_pages(serve):
    site = serve(bytes_held=2**20)
    with site.asked_without_reading(path=b"/attempts/a/documents/large") as slow:
        # One thread sends all documents, so the first now waits whole in its buffer.
        assert requests.post(f"{site.url}/attempts/a/documents/other", timeout=30).ok
        with site.asked_without_reading():
            eventually(lambda: site.has(1))
        with slow.makefile("rb") as reply:
            assert len(reply.read(LARGE)) == LARGE


def test_students_files_have_room_and_threads_of_their_own(serve):
    site = serve(bytes_held=2**20, upload_bytes=8 * 2**20)
    with closing(HTTPConnection(LOOPBACK, site.port, timeout=60)) as phone:
        phone.request("POST", "/attempts/a1/files", bytes(2**21), {"Content-Length": 2**21 + 1})
        eventually(lambda: 2**21 in [c.upload_bytes for c in [*site.loop.active_channels.values()]])
        with socket.create_connection((LOOPBACK, site.port), 60) as large:
            large.sendall(b"POST /attempts/a2/files HTTP/1.1\r\nContent-Length: 9999999\r\n\r\n")
            eventually(lambda: site.has(2))
            with suppress(ConnectionError):
                large.sendall(bytes(7 * 2**20))
            eventually(lambda: site.has(1))
        with site.with_its_thread_held():
            phone.send(b"x")
            assert json.load(phone.getresponse())["length"] == 2**21 + 1


def test_many_slow_files_of_one_student_keep_no_other_students_file_waiting(serve):
    site = serve()

    def send(key):
        return requests.post(f"{site.url}/attempts/{key}/files", b"photo", timeout=30)

    with ThreadPoolExecutor(3) as pool:
        held = [pool.submit(send, "held") for _ in range(3)]
        try:
            eventually(
                lambda: sum(len(c.requests) for c in [*site.loop.active_channels.values()]) == 3
            )
            assert send("other").ok
        finally:
            site.released.set()
    assert [each.result().text for each in held] == ["True"] * 3
    assert send("held").ok


@pytest.mark.parametrize("is_chunked", [False, True])
def test_the_page_itself_refuses_a_body_that_is_too_large(serve, is_chunked):
    site = serve()
    largest, larger = (b"x" * size for size in (LARGEST_BODY, LARGEST_BODY + 100_000))
    assert site.post(iter([largest]) if is_chunked else largest).json()["length"] == LARGEST_BODY
    assert site.post(iter([larger]) if is_chunked else larger).text == "Too large, says the page"


@pytest.mark.parametrize(
    ("sent", "status"),
    [
        (b"\x16\x03\x01 no HTTP\r\n\r\n", b"400"),
        (b"POST /form HTTP/1.1\r\nContent-Length: many\r\n\r\n", b"400"),
        (b"GET /" + b"x" * (64 * 1024 - 5), b"431"),
    ],
    ids=["garbage", "length", "head"],
)
def test_a_malformed_request_is_refused(serve, sent, status):
    site = serve()
    with socket.create_connection((LOOPBACK, site.port), 60) as client:
        client.sendall(sent)
        assert client.recv(12).endswith(status)
    assert site.post().ok


def test_a_stopping_server_answers_the_requests_that_it_has_begun(serve):
    site = serve()
    with slow_clients(site.port, 1) as [slow]:
        with site.with_its_thread_held() as held:
            site.stopping.set()
            eventually(lambda: site.loop.socket is None)
            with pytest.raises(requests.ConnectionError):
                site.post()
        assert (held.result().text, slow.finish()) == ("True", 200)
