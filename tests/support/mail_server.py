"""A real mail server on loopback, which keeps what it is sent."""

from email import message_from_bytes, policy

from aiosmtpd.controller import Controller

from tests.support.service_client import until
from tests.support.service_processes import free_port


class MailServer:
    def __init__(self):
        self.refused, self._taken = set(), []
        self._controller = Controller(
            self, hostname="127.0.0.1", port=(port := free_port()), server_hostname="mail"
        )
        self.channel = f"mailto://127.0.0.1:{port}?from=ronda@example.org&to={{to}}"

    def __enter__(self):
        self._controller.start()
        return self

    def __exit__(self, *_):
        self._controller.stop()

    async def handle_DATA(self, _server, _session, envelope):
        if self.refused.intersection(envelope.rcpt_tos):
            return "451 Try again later"
        self._taken += [
            (to, message_from_bytes(envelope.content, policy=policy.default)) for to in envelope.rcpt_tos
        ]
        return "250 OK"

    def letters(self, address, at_least=0):
        def found():
            return [letter for to, letter in self._taken if to == address]

        until(lambda: len(found()) >= at_least, f"{at_least} letters to {address}")
        return found()
