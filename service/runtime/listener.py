"""Takes the port before anything else starts, so that one in use is told at once."""

import errno
import socket

from service.runtime.errors import StartError
from service.runtime.retry import once_free

BACKLOG = 2048


def listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return once_free(lambda: socket.create_server((host, port), family=family, backlog=BACKLOG))
    except OSError as error:
        if error.errno == errno.EADDRINUSE:
            raise StartError(
                f"Port {port} is in use. Stop what is using it, or choose another with --port "
                f"(with make: make run PORT={port % 65535 + 1})."
            ) from None
        raise StartError(f"Cannot listen on {host}, port {port}: {error.strerror}.") from None
