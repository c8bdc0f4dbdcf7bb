"""Clients on a bad network: they begin a request, and do not finish it."""

import resource
import socket
from contextlib import ExitStack, contextmanager

BODY = b"answer.N=" + b"1" * 91
HEAD = (
    b"POST /attempts/0/draft HTTP/1.1\r\nHost: 127.0.0.1:%d\r\n"
    b"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: 100\r\n\r\n"
)


class SlowClient(socket.socket):
    def begin(self, port, stops_in_head):
        self.settimeout(60)
        self.connect(("127.0.0.1", port))
        whole = HEAD % port + BODY
        cut = 40 if stops_in_head else len(whole) - 50
        self.sendall(whole[:cut])
        self._rest = whole[cut:]

    def is_waiting(self):
        """Whether the server has neither answered nor hung up."""
        self.setblocking(False)
        try:
            self.recv(1, socket.MSG_PEEK)
        except BlockingIOError:
            return True
        except ConnectionResetError:
            pass
        finally:
            self.settimeout(60)
        return False

    def finish(self):
        """Send the rest, and return the status of the answer."""
        self.sendall(self._rest)
        with self.makefile("rb") as answer:
            return int(answer.readline().split()[1])


@contextmanager
def slow_clients(port, count, spare_files=256):
    """Every other one stops in the head of its request, and the others in the body."""
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, count + spare_files), hard))
    with ExitStack() as stack:
        clients = [stack.enter_context(SlowClient()) for _ in range(count)]
        for number, client in enumerate(clients):
            client.begin(port, stops_in_head=number % 2 == 0)
        yield clients
