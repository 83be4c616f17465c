"""A client generated from openapi.yaml does the whole job."""

import io
import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path
from typing import get_args, get_type_hints

import openpyxl
import pytest

from service.bundled import example_path
from tests.support.manual import ROOT, blocks
from tests.support.service_client import until

pytestmark = pytest.mark.clients

MANUAL = "integrator/clients.md"


@pytest.fixture(scope="module")
def generated(tmp_path_factory):
    tmp_path = tmp_path_factory.mktemp("python")
    scripts = Path(sys.executable).parent  # the generator runs ruff on what it writes
    (command,) = blocks(MANUAL)
    shutil.copy(ROOT / "openapi.yaml", tmp_path)
    result = subprocess.run(
        shlex.split(command),
        cwd=tmp_path,
        env=os.environ | {"PATH": f"{scripts}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert (result.returncode, result.stderr) == (0, "")
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(tmp_path)
        return import_module("ronda_client")


def test_from_an_arrest_file_to_a_schedule(generated, guarded):
    models, files = import_module("ronda_client.models"), import_module("ronda_client.types")
    client = generated.AuthenticatedClient(
        guarded.url, guarded.key, raise_on_unexpected_status=True, httpx_args={"trust_env": False}
    )

    def call(operation, *path, **arguments):
        return import_module(f"ronda_client.api.{operation}").sync(*path, client=client, **arguments)

    def finish(job):
        ended = until(lambda: (now := call("jobs.get_job", job.id)).ended_at and now)
        assert ended.status == "succeeded", ended.error
        return ended

    with client:
        arrests = example_path("arrests.csv").read_bytes()
        form = models.CreateIncidentSetFilesBody(file=files.File(io.BytesIO(arrests), "arrests.csv"))
        assert call("incident_sets.preview_incident_set", body=files.File(io.BytesIO(arrests))).columns
        set_id = finish(call("incident_sets.create_incident_set", body=form)).incident_set_id
        assert call("incident_sets.get_incident_set", set_id).rows_accepted == 1_496

        border = models.Region.from_dict(json.loads(example_path("region.json").read_bytes()))
        region = call("regions.create_region", body=border)
        parameters = models.EstimateParameters(region_id=region.id, incident_set_ids=[set_id])
        estimate_id = finish(call("estimates.create_estimate", body=parameters)).estimate_id
        game = call("estimates.get_estimate", estimate_id).game

        game_id = finish(call("games.create_game", body=game)).game_id
        assert call("games.get_solution", game_id).status == "optimal"
        options = models.ScheduleOptions.from_dict({"periods": 2, "start_date": "2027-03-01"})
        schedule_id = finish(call("schedules.create_schedule", game_id, body=options)).schedule_id

        periods = call("schedules.get_schedule", schedule_id).periods
        shifts = [shift for period in periods for patrol in period.patrols for shift in patrol.shifts]
        assert len(shifts) == 2 * game.patrols * 2
        assert all(shift.starts_at < shift.ends_at for shift in shifts)
        assert len(call("schedules.get_schedule_csv", schedule_id).splitlines()) == 1 + len(shifts)
        assert len(call("schedules.get_schedule_geojson", schedule_id).features) == len(shifts)
        workbook = openpyxl.load_workbook(call("schedules.get_schedule_xlsx", schedule_id).payload)
        assert workbook.worksheets[1].max_row == 1 + len(shifts)
        assert call("games.get_game", "none").code == "not_found"


def snake(name):
    return re.sub(r"-|(?<=[a-z])(?=[A-Z])", "_", name).lower()


def body_for(function, call):
    """Of the first type that the generated function takes for it."""
    file_type = import_module("ronda_client.types").File
    if call.file:
        return file_type(io.BytesIO(call.file.read_bytes()))
    wanted = get_type_hints(function)["body"]
    return (get_args(wanted) or [wanted])[0].from_dict(call.body)


def test_every_operation(generated, stocked):
    client = generated.AuthenticatedClient(
        stocked.client.url, stocked.key, raise_on_unexpected_status=True, httpx_args={"trust_env": False}
    )
    with client:
        for call in stocked.calls:
            function = import_module(
                f"ronda_client.api.{snake(call.tag)}.{snake(call.operation)}"
            ).sync_detailed
            arguments = {snake(name): value for name, value in call.arguments.items()}
            if "kind" in arguments:
                arguments["kind"] = get_type_hints(function)["kind"](arguments["kind"])
            if call.file or call.body is not None:
                arguments["body"] = body_for(function, call)
            answer = function(client=client, **arguments)
            assert answer.status_code == call.status, (call.operation, answer.content)
            assert (answer.parsed is None) == (call.status == 204), call.operation


def test_the_manuals_three_months_take_five_calls_each_at_most(generated, guarded, tmp_path, monkeypatch):
    script, _library = blocks(MANUAL, "python")
    lines = example_path("arrests.csv").read_bytes().splitlines(keepends=True)
    (tmp_path / "2026.csv").write_bytes(b"".join(lines[:200]))
    (tmp_path / "march.csv").write_bytes(b"".join([*lines[:3], *lines[200:230]]))
    (tmp_path / "region.json").write_bytes(example_path("region.json").read_bytes())
    monkeypatch.chdir(tmp_path)
    calls = []
    hooks = {"request": [lambda request: "/v1/jobs/" in request.url.path or calls.append(request)]}
    client = generated.AuthenticatedClient(
        guarded.url, guarded.key, httpx_args={"trust_env": False, "event_hooks": hooks}
    )

    start, *months = re.split(
        r"(?m)^(?=# Month)", script.replace("2027", "2049")
    )  # which has the same weekdays
    names = {}
    exec(start, names)
    hooks["response"] = [names["stop_if_refused"]]
    names["client"] = client
    counts = []
    for month in months:
        exec(month, names)
        counts.append(len(calls) - sum(counts))
    assert counts == [5, 5, 4]
    with pytest.raises(AssertionError, match="sector_exists"):
        exec(months[0], names)

    sector = guarded.client.read("/v1/sectors/north")
    assert (sector["revision"], sector["first_date"], sector["last_date"]) == (4, "2049-03-01", "2049-05-23")
    assert len(guarded.client.read("/v1/sectors/north/estimate")["parameters"]["incident_set_ids"]) == 2
    shifts = guarded.client.read("/v1/sectors/north/shifts", first_date="2049-04-20")["shifts"]
    assert shifts
    assert not any("putre" in shift["precincts"] for shift in shifts)
