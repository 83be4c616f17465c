from contextlib import contextmanager

import pytest

from tests.support.service_cluster import Cluster
from tests.support.service_games import SCRIPTED_SOLVER


@contextmanager
def _with_a_store(folder):
    with Cluster(folder, SCRIPTED_SOLVER, lease_seconds=3, drain_seconds=0.5) as running:
        running.start_store()
        yield running


@pytest.fixture
def bare(tmp_path):
    """A store alone."""
    with _with_a_store(tmp_path) as running:
        yield running


@pytest.fixture(scope="module")
def _shared_cluster(tmp_path_factory):
    with _with_a_store(tmp_path_factory.mktemp("cluster")) as running:
        running.start_api()
        yield running


@pytest.fixture
def cluster(_shared_cluster):
    """An empty store and the API, with no worker yet."""
    _shared_cluster.start_afresh()
    return _shared_cluster


@pytest.fixture
def gate(tmp_path):
    """A scripted solve with the step `await={gate}` goes on once this file exists."""
    return tmp_path / "gate"
