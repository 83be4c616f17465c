"""The command line's side of the HTTP API."""

import contextlib
import time
from collections.abc import Callable, Iterator
from typing import IO, Any
from urllib.parse import quote

import click
import httpx

from service.exports.labels import printable

Json = dict[str, Any]

_TIMEOUT = httpx.Timeout(300, connect=10)
_CANCEL_TIMEOUT_SECONDS = 5
_OUTAGE_SECONDS = 60  # jobs outlive a restart of the service, so waiting for one does too
_LOOPBACK = ("127.0.0.1", "localhost", "::1")


class Failure(click.ClickException):
    """A job failed, or the service did. Each subclass has an exit code of its own."""

    def __init__(self, message: str) -> None:
        super().__init__(printable(message))


class NotFound(Failure):
    pass


class Refused(Failure):
    exit_code = 2


class Unavailable(Failure):
    exit_code = 3


class Denied(Failure):
    exit_code = 4


class Interrupted(Failure):
    exit_code = 130


class Client:
    def __init__(self, url: httpx.URL, key: str | None) -> None:
        self.url = str(url.copy_with(userinfo=b"")).rstrip("/")
        self._http = httpx.Client(
            base_url=url,
            headers={"Authorization": f"Bearer {key}"} if key else {},
            timeout=_TIMEOUT,
            limits=httpx.Limits(max_keepalive_connections=0),  # so none is reused just as it is closed
            trust_env=url.host not in _LOOPBACK,  # a proxy cannot reach this machine's own service
        )

    def close(self) -> None:
        self._http.close()

    def get(self, path: str, **request: Any) -> Json:
        return self._call("GET", path, **request)

    def post(self, path: str, **request: Any) -> Json:
        return self._call("POST", path, **request)

    def revise(self, path: str, change: Callable[[Json | None], Json]) -> Json:
        """Gets a thing, if there is one, and puts what `change` makes of it, unless somebody was quicker."""
        try:
            with self._open("GET", path) as response:
                response.read()
            current, headers = response.json(), {"If-Match": response.headers["ETag"]}
        except NotFound:
            current, headers = None, {}
        return self._call("PUT", path, json=change(current), headers=headers)

    def download(self, path: str, file: IO[bytes], **request: Any) -> None:
        with self._open("GET", path, **request) as response:
            file.writelines(response.iter_bytes())

    def finish(self, job: Json, show: Callable[[Json], None]) -> Json:
        """Wait for the job and return it once it has a result. Ctrl-C cancels it."""
        try:
            job = self._wait(job, show)
        except KeyboardInterrupt:
            raise Interrupted(self._cancel(job["id"])) from None
        if job["status"] == "failed":
            kind = Refused if job["error"]["status"] == 422 else Failure
            raise kind(f"Job {job['id']} failed. {_describe(job['error'])}")
        if job["status"] == "cancelled":
            raise Failure(f"Job {job['id']} was cancelled.")
        return job

    def _wait(self, job: Json, show: Callable[[Json], None]) -> Json:
        started = answered = time.monotonic()
        while job["status"] in ("queued", "running"):
            show(job)
            time.sleep(min(1, 0.03 + (time.monotonic() - started) / 10))
            try:
                job = self.get(f"/v1/jobs/{job['id']}")
                answered = time.monotonic()
            except Unavailable as error:
                if time.monotonic() - answered > _OUTAGE_SECONDS:
                    raise Unavailable(
                        f"{error.message}\nJob {job['id']} was accepted, and is kept."
                    ) from None
        return job

    def _cancel(self, job_id: str) -> str:
        try:
            self.post(f"/v1/jobs/{job_id}/cancel", timeout=_CANCEL_TIMEOUT_SECONDS)
        except Failure as error:
            return f"Interrupted. Job {job_id} could not be cancelled: {error.message}"
        return f"Interrupted. Job {job_id} is cancelled."

    def _call(self, method: str, path: str, **request: Any) -> Json:
        with self._open(method, path, **request) as response:
            response.read()
        if (answer := _json_object(response)) is None:
            raise self._stranger(response)
        return answer

    @contextlib.contextmanager
    def _open(self, method: str, path: str, **request: Any) -> Iterator[httpx.Response]:
        try:
            with self._http.stream(method, path, **request) as response:
                if not response.is_success:
                    response.read()
                    raise self._failure(response)
                yield response
        except httpx.RequestError as error:
            raise Unavailable(
                f"Cannot reach Ronda at {self.url}: {str(error).rstrip('.') or type(error).__name__}.\n"
                "Start it with `ronda serve`, or give its address with --url or RONDA_URL."
            ) from None

    def _failure(self, response: httpx.Response) -> Failure:
        problem, status = _json_object(response), response.status_code
        if problem is None or not {"code", "detail"} <= problem.keys():
            return self._stranger(response)
        if status in (401, 403):
            return Denied(f"{_describe(problem)}\nSet RONDA_API_KEY to a planner's key.")
        if status in (429, 503):
            return Unavailable(_describe(problem))
        if status == 404:
            return NotFound(_describe(problem))
        return (Refused if status in (400, 413, 415, 422) else Failure)(_describe(problem))

    def _stranger(self, response: httpx.Response) -> Failure:
        return Unavailable(
            f"{self.url} answered {response.status_code} {response.reason_phrase}, but not as Ronda does. "
            "Check --url or RONDA_URL."
        )


def _json_object(response: httpx.Response) -> Json | None:
    try:
        answer = response.json()
    except ValueError:
        return None
    return answer if isinstance(answer, dict) else None


def _describe(problem: Json) -> str:
    faults = [f"  {fault['pointer'] or '/'}: {fault['detail']}" for fault in problem.get("errors", [])]
    return "\n".join([problem["detail"], *faults])


def sector_path(sector: str, below: str = "") -> str:
    return f"/v1/sectors/{quote(sector, safe='')}{below}"
