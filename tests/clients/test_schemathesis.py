"""No request made up from openapi.yaml gets a 5xx, or an answer that departs from it.

For a longer search: FUZZ_EXAMPLES=300 FUZZ_SEED=2 pytest tests/clients/test_schemathesis.py
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from tests.support.service_calls import calls_of, stock
from tests.support.service_cluster import Cluster
from worker.jobs.catalog import QUEUES

pytestmark = pytest.mark.clients

DOCUMENT = Path(__file__).parents[2] / "openapi.yaml"
EXAMPLES = os.environ.get("FUZZ_EXAMPLES")
CHECKS = (
    "not_a_server_error",
    "status_code_conformance",
    "content_type_conformance",
    "response_headers_conformance",
    "response_schema_conformance",
)


def configuration(ids):
    """Real ids, so that requests get past the 404. Other tests send unknown ones."""
    parameters = {f"path.{name}": value for name, value in ids.items()}
    parameters |= {"body.region_id": ids["region_id"], "body.incident_set_ids[*]": ids["incident_set_id"]}
    return "[parameters]\n" + "".join(f'"{name}" = "{value}"\n' for name, value in parameters.items())


def with_examples(calls):
    """The document, with examples that name what this service holds, so that writes get past the 422 too."""
    document = yaml.load(DOCUMENT.read_bytes(), yaml.CSafeLoader)
    for call in calls:
        operation = document["paths"][call.path][call.method]
        if call.body is not None:
            operation["requestBody"]["content"]["application/json"]["example"] = call.body
        for parameter in operation.get("parameters", []):
            if parameter["name"] in call.arguments:
                parameter["example"] = call.arguments[parameter["name"]]
    return document


def fuzz(cluster, *selection, key=None):
    phases = "examples,coverage,fuzzing" if EXAMPLES else "examples,fuzzing"
    options = {
        "url": cluster.client.url,
        "header": f"Authorization: Bearer {key or cluster.key}",
        "checks": ",".join(CHECKS),
        "phases": phases,
        "seed": os.environ.get("FUZZ_SEED", "1"),
        "max-examples": EXAMPLES or "8",
        "max-redirects": "0",
        "generation-database": "none",
        "suppress-health-check": "all",
        "request-timeout": "60",
    }
    command = [
        Path(sys.executable).with_name("schemathesis"),
        "run",
        "document.json",
        "--no-shrink",
        *selection,
    ]
    result = subprocess.run(
        [*command, *(f"--{name}={value}" for name, value in options.items())],
        cwd=cluster.folder,
        env=os.environ | {"no_proxy": "127.0.0.1"},
        capture_output=True,
        text=True,
        check=False,
    )
    print(result.stdout, result.stderr)
    assert result.returncode == 0


def test_no_request_gets_a_5xx_or_an_answer_outside_the_document(tmp_path, mail):
    # It lists no callback host, and its mail goes to the tests' own server, so it sends nothing out.
    with Cluster(tmp_path, log_level="debug", notice_channels=f"email={mail.channel}") as cluster:
        cluster.start_store()
        cluster.connect_by(cluster.least_privileged_url())
        cluster.start_api()
        worker = cluster.start_worker(*QUEUES)
        calls = list(calls_of(cluster, ids := stock(cluster)))
        (tmp_path / "schemathesis.toml").write_text(configuration(ids))
        (tmp_path / "document.json").write_text(json.dumps(with_examples(calls)))
        set_up = len(cluster.events("request"))
        fuzz(cluster, "--include-tag=health")  # while a worker makes /readyz a 200
        if not EXAMPLES:
            worker.stop()  # only the longer search runs the jobs that it makes up
        fuzz(cluster, "--exclude-tag=health", "--exclude-tag=people", "--exclude-method=DELETE")
        fuzz(cluster, "--include-tag=people", key=cluster.admin_key)
        assert cluster.client.metric("ronda_job_crashes_total") == 0
        failed = cluster.client.every("/v1/jobs", status="failed")
        assert [job for job in failed if job["error"]["status"] == 500] == []
        fuzz(cluster, "--include-method=DELETE")

        assert not [
            line for each in cluster.processes for line in each.output().split("\n") if "traceback" in line
        ]
        reached = {
            (event["method"].lower(), event["route"].replace("<", "{").replace(">", "}"))
            for event in cluster.events("request")[set_up:]
            if event["status"] < 300
        }
        # It makes up no file that can be read, and one deletion takes other things along.
        reachable = {(call.method, call.path) for call in calls if not call.file and call.method != "delete"}
        assert reachable - reached == set()
        assert cluster.denied() == set()
