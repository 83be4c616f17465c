import json
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from standardwebhooks import Webhook

from tests.support.service_client import until
from tests.support.service_games import small_game
from worker.jobs.catalog import SOLVE
from worker.jobs.intake import NewDocument, NewJob, accept
from worker.jobs.records import Jobs
from worker.running.webhooks import MOST_TRIES, deliver_due_webhooks
from worker.settings import Settings
from worker.store.kinds import GAMES


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.server.received.append((self.path, dict(self.headers), body))
        self.send_response(self.server.statuses.pop(0) if self.server.statuses else 204)
        self.send_header("Location", "/elsewhere")
        self.end_headers()

    do_GET = do_POST

    def log_message(self, *_):
        pass


@pytest.fixture
def receiver():
    """A server on loopback that answers with its `statuses`, then with 204."""
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.received, server.statuses = [], []
        server.url = f"http://127.0.0.1:{server.server_port}/hook?token=private-token"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_a_notice_is_signed_and_holds_ids_only(service, client, receiver, callback_secret):
    job = client.run("/v1/games", small_game(callback_url=receiver.url))
    until(lambda: service.events("notice delivered", job_id=job["id"]))
    [(path, headers, body)] = receiver.received
    assert path == "/hook?token=private-token"
    assert Webhook(callback_secret).verify(body, headers) == {
        "type": "job.succeeded",
        "timestamp": job["ended_at"],
        "data": {"job_id": job["id"], "kind": "solve", "status": "succeeded", "game_id": job["game_id"]},
    }
    assert "private-token" not in service.output() + client.get(f"/v1/games/{job['game_id']}").text


def test_a_notice_is_retried_under_one_id_and_follows_no_redirect(service, client, receiver):
    receiver.statuses += [500, 307]
    job = client.start(
        "/v1/games", small_game(rules=[{"type": "forbid"}]), params={"callback_url": receiver.url}
    )
    until(lambda: service.events("notice delivered", job_id=job["id"]))
    assert [path for path, _, _ in receiver.received] == ["/hook?token=private-token"] * 3
    assert len({headers["webhook-id"] for _, headers, _ in receiver.received}) == 1
    assert json.loads(receiver.received[-1][2])["type"] == "job.failed"


@pytest.mark.parametrize(("hosts", "requests"), [(("127.0.0.1",), MOST_TRIES), ((), 0)])
def test_a_worker_gives_up_in_the_end_and_checks_the_host_itself(
    store, receiver, callback_secret, hosts, requests
):
    receiver.statuses += [500] * 2 * MOST_TRIES
    Jobs(store).cancel(accept(store, NewDocument(kind=GAMES), NewJob(kind=SOLVE, callback_url=receiver.url)))
    settings = Settings(callback_hosts=hosts, callback_secret=callback_secret, callback_retry_seconds=1e-12)
    deliver_due_webhooks(store, settings)
    assert len(receiver.received) == requests
    assert not store.redis.exists("ronda:callbacks")
