import pytest

from tests.support.service_calls import calls_of, stock
from tests.support.service_cluster import Cluster
from worker.jobs.catalog import QUEUES


@pytest.fixture(scope="session")
def stocked(tmp_path_factory, mail):
    """A service that holds one of everything. `calls` has one for each operation; their jobs never run."""
    with Cluster(
        tmp_path_factory.mktemp("stocked"), lease_seconds=3600, notice_channels=f"email={mail.channel}"
    ) as cluster:
        cluster.start_store()
        worker = cluster.launch_worker(*QUEUES)
        cluster.start_api()
        cluster.ids = stock(cluster)
        cluster.calls = list(calls_of(cluster, cluster.ids))
        worker.kill()  # by its long lease it still counts as ready
        yield cluster
