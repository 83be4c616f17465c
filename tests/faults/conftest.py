import pytest

from tests.support.service_cluster import Cluster
from tests.support.service_games import SCRIPTED_SOLVER


@pytest.fixture
def cluster(tmp_path):
    """A store and the API, with no worker yet."""
    with Cluster(tmp_path, SCRIPTED_SOLVER, lease_seconds=3, drain_seconds=0.5) as running:
        running.start_store()
        running.start_api()
        yield running


@pytest.fixture
def gate(tmp_path):
    """A scripted solve with the step `await={gate}` goes on once this file exists."""
    return tmp_path / "gate"
