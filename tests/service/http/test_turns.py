"""However many uploads there are, other requests are answered."""

import socket
from contextlib import ExitStack

import pytest

from schemas.common import limits
from service.app import create_app
from service.http import turns
from service.http.problems import ProblemError
from tests.support.sectors import Sector
from tests.support.service_client import problem, until
from worker.settings import Settings

HEAD = "POST /v1/incident-sets/preview HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 999999\r\n\r\n"
FILE = "crime,lat,lon\nRobo,-18.1,-70.1\n"


def test_slow_senders_hold_up_no_other_upload_and_at_the_limit_still_no_poll(client):
    sector = Sector(client)

    def upload():
        return client.post("/v1/incident-sets/preview", content=FILE)

    with ExitStack() as senders:

        def stall():
            sender = senders.enter_context(socket.create_connection(("127.0.0.1", client.base_url.port)))
            sender.sendall((HEAD + FILE).encode())

        for _ in range(limits.UPLOADS_AT_ONCE - 1):
            stall()
        assert upload().status_code == 200
        until(lambda: stall() or upload().status_code == 429)
        assert problem(upload(), 429)["code"] == "too_many_uploads"
        assert sector.shifts() == []
    until(lambda: upload().status_code == 200)


def test_reading_stops_when_its_sender_has_left(monkeypatch):
    monkeypatch.setattr(turns, "UNWATCHED_SECONDS", 0)
    monkeypatch.setattr(turns, "TURN_SECONDS", 0)
    ours, theirs = socket.socketpair()
    request = create_app(Settings()).test_request_context(environ_overrides={"gunicorn.socket": ours})
    with ours, request, turns.in_turn():
        turns.give_way()
        theirs.close()
        with pytest.raises(ProblemError, match="closed before"):
            turns.give_way()
