"""A TCP relay on loopback: an address that can move to another server, over a link that can be slow."""

import socket
import threading
import time
from contextlib import suppress

CHUNK_BYTES = 16_384


class Relay:
    """Changing `target` moves new connections only, as with a name or a virtual address."""

    def __init__(self, target):
        self.target = target
        self.bytes_per_second = None  # towards the server, for each connection
        self.bytes_answered = 0
        self._listener = socket.create_server(("127.0.0.1", 0))
        self._listener.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 4 * CHUNK_BYTES)
        self.port = self._listener.getsockname()[1]
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                threading.Thread(target=self._join, args=(near,), daemon=True).start()

    def _join(self, near):
        with near, suppress(OSError), socket.create_connection(("127.0.0.1", self.target)) as far:
            for end in (near, far):
                end.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            threading.Thread(target=self._pump, args=(far, near, False), daemon=True).start()
            self._pump(near, far, True)

    def _pump(self, source, sink, limited):
        with suppress(OSError):
            while chunk := source.recv(CHUNK_BYTES):
                if limited and (rate := self.bytes_per_second):
                    time.sleep(len(chunk) / rate)
                self.bytes_answered += 0 if limited else len(chunk)
                sink.sendall(chunk)
        with suppress(OSError):
            sink.shutdown(socket.SHUT_RDWR)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        with suppress(OSError):
            self._listener.shutdown(socket.SHUT_RDWR)
        self._listener.close()
