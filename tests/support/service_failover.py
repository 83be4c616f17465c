"""A replica of a cluster's store, and Sentinels that promote it."""

import redis

from tests.support.service_client import until
from tests.support.service_cluster import EMBEDDED_SERVER
from tests.support.service_processes import free_port

PRIMARY_NAME = "ronda"


class Replica:
    def __init__(self, cluster):
        self.port, self._primary = free_port(), cluster.redis
        self._primary.config_set("repl-diskless-sync-delay", 0)
        self.process = cluster.start_server(
            "replica", self.port, "--replicaof", "127.0.0.1", cluster.store_port
        )
        self.redis = redis.Redis("127.0.0.1", self.port, retry=None)
        self.catch_up()

    def catch_up(self):
        until(lambda: self.redis.info("replication")["master_link_status"] == "up", "the replica's link")
        written = self._primary.info("replication")["master_repl_offset"]
        until(lambda: self.redis.info("replication")["slave_repl_offset"] >= written, "the replica")

    def fall_behind(self):
        """It hears nothing more from the primary, which no longer lets it ask."""
        self._primary.execute_command("ACL SETUSER default -psync -sync")
        self._primary.client_kill_filter(_type="replica")

    def promote(self):
        self.catch_up()
        self.redis.replicaof("no", "one")


def start_sentinels(cluster, count, down_after_seconds, password):
    """Returns their ports, once each knows the replica and the others."""
    ports = [free_port() for _ in range(count)]
    for port in ports:
        lines = [
            f"port {port}",
            "bind 127.0.0.1",
            f'dir "{cluster.folder}"',
            f"requirepass {password}",
            f"sentinel monitor {PRIMARY_NAME} 127.0.0.1 {cluster.store_port} {count // 2 + 1}",
            f"sentinel down-after-milliseconds {PRIMARY_NAME} {int(1000 * down_after_seconds)}",
            f"sentinel failover-timeout {PRIMARY_NAME} 5000",
        ]
        (settings := cluster.folder / f"sentinel-{port}.conf").write_text("\n".join(lines))
        cluster.launch("sentinel", [EMBEDDED_SERVER, settings, "--sentinel"]).await_output("monitor")
    for port in ports:
        with redis.Redis("127.0.0.1", port, password=password) as sentinel:
            until(lambda: _knows_all(sentinel, count), "Sentinel to find the others")
    return ports


def _knows_all(sentinel, count):
    replicas = sentinel.sentinel_slaves(PRIMARY_NAME)
    others = sentinel.sentinel_master(PRIMARY_NAME)["num-other-sentinels"]
    return others == count - 1 and [replica["master-link-status"] for replica in replicas] == ["ok"]


def sentinel_url(ports, password):
    hosts = ",".join(f"127.0.0.1:{port}" for port in ports)
    return f"redis+sentinel://{hosts}/{PRIMARY_NAME}/0?sentinel_password={password}"
