import pytest

from tests.support.service_cluster import Cluster
from tests.support.service_games import SCRIPTED_SOLVER


@pytest.fixture
def bare(tmp_path):
    """A store alone."""
    with Cluster(tmp_path, SCRIPTED_SOLVER, lease_seconds=3, drain_seconds=0.5) as running:
        running.start_store()
        yield running


@pytest.fixture
def cluster(bare):
    """A store and the API, with no worker yet."""
    bare.start_api()
    return bare


@pytest.fixture
def gate(tmp_path):
    """A scripted solve with the step `await={gate}` goes on once this file exists."""
    return tmp_path / "gate"
