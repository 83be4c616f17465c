from service.app import create_app
from tests.support.service_games import small_game
from worker.jobs.catalog import QUEUES
from worker.jobs.queues import Queues
from worker.settings import Settings


def test_it_is_ready_only_while_every_queue_has_a_worker(store):
    api, queues = create_app(Settings(redis_url=store.url)).test_client(), Queues(store)
    assert api.get("/healthz").status_code == 200
    for queue in QUEUES:
        answer = api.get("/readyz")
        assert (answer.status_code, answer.json["code"]) == (503, "no_worker")
        assert queue in answer.json["detail"]
        queues.announce(queue, "worker", 60)
    assert api.get("/readyz").status_code == 200
    queues.announce("sampling", "worker", 0)
    assert api.get("/readyz").status_code == 503


def test_metrics_count_requests_jobs_and_workers(client):
    def counts():
        return [
            client.metric("ronda_http_requests_total", method="POST", route="/v1/games", status="202"),
            client.metric("ronda_jobs_ended_total", kind="solve", status="succeeded"),
            client.metric("ronda_documents", kind="game"),
        ]

    client.run("/v1/games", small_game())  # waits out any solve that another test left
    before = counts()
    client.run("/v1/games", small_game())
    assert counts() == [count + 1 for count in before]
    assert client.metric("ronda_workers") == len(QUEUES)
