"""Real `ronda` processes for tests."""

import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from contextlib import suppress

import psutil
import pytest

from tests.support.service_client import PATIENCE_SECONDS, Client, until

RONDA = [sys.executable, "-m", "service.cli"]
SMALL = {"solvers": 1, "api_processes": 1, "drain_seconds": 1}


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def environment(**settings):
    """This process's, with no RONDA_ variables but those given: `lease_seconds=2`, say."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith("RONDA_")}
    return inherited | {f"RONDA_{name.upper()}": str(value) for name, value in settings.items()}


def ronda(*arguments, status=0, stdin=None, text=True, **settings):
    """Runs a command that must end with this status, and with no traceback."""
    command = [*RONDA, *map(str, arguments)]
    result = subprocess.run(
        command,
        env=environment(**settings),
        stdin=stdin or subprocess.DEVNULL,
        capture_output=True,
        text=text,
        timeout=2 * PATIENCE_SECONDS,
    )
    assert result.returncode == status, result.stderr
    assert "Traceback" not in str(result.stderr), result.stderr
    return result


def left_out(because):
    """CI has all that tests need, so there this is a failure."""
    assert not os.environ.get("CI"), f"This cannot run, because {because}."
    pytest.skip(f"Left out, because {because}.")


def required_program(name):
    return shutil.which(name) or left_out(f"{name} is not installed")


def is_running(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


class Process:
    """A command whose output goes to the file `log`."""

    def __init__(self, command, log, env=None, cwd=None):
        self.log = log
        env = (env or environment()) | {"TMPDIR": str(log.parent)}  # what is killed cannot tidy up
        with log.open("wb") as output:
            self.popen = subprocess.Popen(
                list(map(str, command)),
                env=env,
                cwd=cwd,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            )
        self._process = psutil.Process(self.popen.pid)

    def output(self):
        return self.log.read_text()

    def await_output(self, pattern):
        def found():
            exited = self.popen.poll() is not None
            match = re.search(pattern, self.output())
            assert match or not exited, self.output()
            return match

        return until(found, f"{pattern!r} in {self.log}")

    def events(self, message, **fields):
        """Its log lines with this message and these fields."""
        lines = [json.loads(line) for line in self.output().split("\n")[:-1] if line.startswith("{")]
        return [line for line in lines if line.items() >= {"message": message, **fields}.items()]

    def family(self):
        """It and all its descendants."""
        try:
            return [self._process, *self._process.children(recursive=True)]
        except psutil.NoSuchProcess:
            return []

    def kill(self):
        """kill -9 of the whole family at once."""
        family = self.family()
        for number in (signal.SIGSTOP, signal.SIGKILL):
            for member in family:
                with suppress(psutil.NoSuchProcess):
                    member.send_signal(number)
        self.popen.wait()
        until(lambda: not any(map(is_running, family)), "the killed processes to go")

    def stop(self, number=signal.SIGTERM):
        """Returns its exit status."""
        self.popen.send_signal(number)
        try:
            return self.popen.wait(PATIENCE_SECONDS)
        finally:
            self.kill()


class Service(Process):
    """`ronda serve` on a free port, ready for jobs. `client` speaks to it."""

    def __init__(self, folder, *options, port=0, ronda=RONDA, **settings):
        self.data_dir = folder / "data"
        command = [*ronda, "serve", "--port", port, "--data-dir", self.data_dir, *options]
        super().__init__(command, folder / "serve.log", environment(**SMALL | settings), folder)
        try:
            self.url = self.await_output(r"serving at (\S+)")[1]
        except BaseException:
            self.kill()
            raise
        self.client = Client(self.url)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.client.close()
        self.stop()
