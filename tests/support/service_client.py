"""A client for tests, over real HTTP."""

import time

import httpx
from prometheus_client.parser import text_string_to_metric_families

PATIENCE_SECONDS = 60


def until(condition, what="the condition", seconds=PATIENCE_SECONDS):
    """Polls until `condition()` is true, and returns it."""
    deadline = time.monotonic() + seconds
    while not (found := condition()):
        assert time.monotonic() < deadline, f"Waited {seconds} s for {what}."
        time.sleep(0.02)
    return found


def bearer(key):
    return {"Authorization": f"Bearer {key}"}


class Client(httpx.Client):
    def __init__(self, url, key=None):
        # No connection is kept, so none is reused just as the server closes it.
        limits = httpx.Limits(max_keepalive_connections=0)
        super().__init__(base_url=url, timeout=PATIENCE_SECONDS, trust_env=False, limits=limits)
        self.url = url
        self.headers.update(bearer(key) if key else {})

    def read(self, path, **query):
        """The JSON of a GET that must succeed."""
        answer = self.get(path, params=query or None)
        assert answer.status_code == 200, answer.text
        return answer.json()

    def start(self, path, body=None, **options):
        """The job of a POST that must be accepted."""
        answer = self.post(path, json=body, **options)
        assert answer.status_code == 202, answer.text
        return answer.json()

    def watch(self, job, condition):
        """The job, once it meets the condition."""

        def met():
            current = self.read(f"/v1/jobs/{job['id']}")
            assert condition(current) or "ended_at" not in current, f"It ended first: {current}"
            return condition(current) and current

        return until(met, f"job {job['id']}")

    def finish(self, job):
        """The job once it has ended, however it did."""
        return self.watch(job, lambda current: "ended_at" in current)

    def run(self, path, body=None, **options):
        """The job of a POST, which must succeed."""
        job = self.finish(self.start(path, body, **options))
        assert job["status"] == "succeeded", job
        return job

    def result(self, path, body=None, **options):
        """What the job of a POST made."""
        return self.read(self.run(path, body, **options)["result_url"])

    def metric(self, name, **labels):
        """The sum of the samples that have these labels."""
        families = text_string_to_metric_families(self.get("/metrics").text)
        samples = [sample for family in families for sample in family.samples if sample.name == name]
        return sum(sample.value for sample in samples if sample.labels.items() >= labels.items())

    def every(self, path, **query):
        """The items of all pages."""
        page = self.read(path, **query)
        yield from page["items"]
        while "next_cursor" in page:
            page = self.read(path, **query, cursor=page["next_cursor"])
            yield from page["items"]

    def is_ready(self):
        try:
            return self.get("/readyz").status_code == 200
        except httpx.TransportError:
            return False


def problem(answer, status):
    """The body of an answer that must be a problem of this status."""
    assert answer.status_code == status, answer.text
    assert answer.headers["Content-Type"] == "application/problem+json"
    assert answer.json()["status"] == status
    return answer.json()


def faults(answer):
    """A 422's details by pointer."""
    found = {}
    for fault in problem(answer, 422)["errors"]:
        found[fault["pointer"]] = f"{found.get(fault['pointer'], '')} {fault['detail']}".strip()
    return found
