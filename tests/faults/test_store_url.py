"""Whatever RONDA_REDIS_URL may say works for the API, the workers and the commands alike."""

import subprocess

import pytest

from tests.support.service_client import problem
from tests.support.service_cluster import Cluster
from tests.support.service_games import small_game
from tests.support.service_processes import free_port, required_program, ronda

pytestmark = pytest.mark.faults


def do_the_main_job(cluster):
    url = cluster.env["RONDA_REDIS_URL"]
    cluster.launch_worker("solving")
    cluster.key = ronda("keys", "create", "chief", "--role", "planner", redis_url=url).stdout.strip()
    cluster.start_api()
    cluster.client.run("/v1/games", small_game())
    assert '"level": "warning"' not in "".join(each.output() for each in cluster.processes)


def test_options_work_for_a_user_who_may_run_nothing_dangerous(bare):
    bare.redis.execute_command("ACL SETUSER ronda on >p@ss/word ~* &* +@all -@dangerous")
    options = "db=3&health_check_interval=30&socket_timeout=60&client_name=ronda"
    bare.connect_by(f"redis://ronda:p%40ss%2Fword@127.0.0.1:{bare.store_port}?{options}")
    do_the_main_job(bare)
    assert list(bare.redis.info("keyspace")) == ["db3"]
    assert {each["name"] for each in bare.redis.client_list() if each["user"] == "ronda"} == {"ronda"}

    bare.redis.execute_command("ACL SETUSER ronda -@hash")
    assert "ACL" in problem(bare.client.get("/v1/games"), 503)["detail"]
    assert "ACL" in ronda("keys", "list", redis_url=bare.env["RONDA_REDIS_URL"], status=1).stderr


def test_tls_checks_the_certificate_and_the_least_acl_is_enough_for_redis(tmp_path):
    key, certificate, port = tmp_path / "key.pem", tmp_path / "certificate.pem", free_port()
    request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -days 1"
    names = ["-addext", "subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([required_program("openssl"), *request.split(), *names], check=True, capture_output=True)
    tls = ["--tls-cert-file", certificate, "--tls-key-file", key, "--tls-auth-clients", "no"]
    with Cluster(tmp_path) as cluster:
        cluster.start_store("--tls-port", port, *tls, program=required_program("redis-server"))
        url = (
            cluster.least_privileged_url()
            .replace("redis:", "rediss:")
            .replace(str(cluster.store_port), str(port))
        )
        assert "certificate verify failed" in ronda("keys", "list", redis_url=url, status=1).stderr
        cluster.connect_by(f"{url}?ssl_ca_certs={certificate}")
        do_the_main_job(cluster)
        assert cluster.denied() == set()


@pytest.mark.parametrize(
    ("command", "ending", "words"),
    [("api", "?decode_responses=true", "the option decode_responses"), ("worker", "?db=99", "no database")],
)
def test_what_cannot_work_is_refused_by_name_at_the_start(store, command, ending, words):
    assert words in ronda(command, redis_url=store.url + ending, status=1).stderr
