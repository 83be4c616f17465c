import base64
import signal

import pytest

pytest.register_assert_rewrite("tests.support")

from tests.support.mail_server import MailServer  # noqa: E402
from tests.support.service_cluster import Cluster  # noqa: E402
from tests.support.service_keys import GuardedService  # noqa: E402
from tests.support.service_processes import Service  # noqa: E402
from worker.running.launch import collect_less_often  # noqa: E402
from worker.store.store import Store  # noqa: E402

collect_less_often()
# A shell starts a background job with Ctrl+C ignored, and the commands under test would inherit that.
signal.signal(signal.SIGINT, signal.default_int_handler)

SHARED_SERVICES = ("service", "guarded", "stocked", "page_service", "office")
LONG_FILES = ("test_distribution.py", "test_schemathesis.py", "test_own_region.py", "test_serve.py")


@pytest.fixture(scope="session")
def callback_secret():
    return "whsec_" + base64.b64encode(b"a secret for tests and nothing else").decode()


@pytest.fixture(scope="session")
def service(tmp_path_factory, callback_secret):
    """One `ronda serve` for the whole run: a real store, real workers and gunicorn. Tests share its data."""
    settings = {
        "callback_hosts": "127.0.0.1",
        "callback_secret": callback_secret,
        "callback_retry_seconds": 0.05,
    }
    with Service(tmp_path_factory.mktemp("service"), **settings) as running:
        yield running


@pytest.fixture(scope="session")
def client(service):
    return service.client


@pytest.fixture(scope="session")
def mail():
    with MailServer() as server:
        yield server


@pytest.fixture(scope="session")
def guarded(tmp_path_factory, mail):
    """A second `ronda serve`, on which keys are needed. Its `client` has a planner's."""
    settings = {"notice_channels": f"email={mail.channel}", "callback_retry_seconds": 0.05}
    with GuardedService(tmp_path_factory.mktemp("guarded"), **settings) as running:
        yield running


@pytest.fixture(autouse=True)
def _show_tracebacks(request):
    """Prints the tracebacks that the service logged during a test, for pytest to show if it fails."""
    if "service" not in request.fixturenames:
        yield
        return
    running = request.getfixturevalue("service")
    start = running.log.stat().st_size
    yield
    for line in running.log.read_bytes()[start:].decode().splitlines():
        if '"traceback"' in line:
            print(line.replace("\\n", "\n"))


@pytest.fixture(scope="session")
def _bare_cluster(tmp_path_factory):
    with Cluster(tmp_path_factory.mktemp("store")) as cluster:
        cluster.start_store()
        yield cluster


@pytest.fixture
def store(_bare_cluster):
    """An empty store on a real server, with no API and no worker."""
    _bare_cluster.redis.flushall()
    return Store(_bare_cluster.redis_url)


@pytest.hookimpl(tryfirst=True)  # xdist reads the groups in this hook too
def pytest_collection_modifyitems(items):
    """Files that use one service go to one process, so that it is started once. Other files stay whole."""
    shared = {item.path: name for name in SHARED_SERVICES for item in items if name in item.fixturenames}
    for item in items:
        item.add_marker(pytest.mark.xdist_group(shared.get(item.path) or item.nodeid.partition("::")[0]))
    items.sort(key=lambda item: (item.path not in shared, item.path.name not in LONG_FILES))  # longest first
