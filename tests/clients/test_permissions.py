"""Every operation of openapi.yaml, with every role, in and out of its sector."""

import json
import re

import pytest

from tests.support.service_client import Client, bearer
from worker.store.keys import Keys
from worker.store.store import Store

# Written out here, so that opening a route takes a change in two places. A `chief` plans every sector.
EVERYBODY = "chief planner commander admin reporter reader trials"
TABLE = {
    "": "getHealth getReadiness getMetrics redeemInvitation",
    EVERYBODY: "getAccess endSignIn",
    "admin": """createInvitation listInvitations deleteInvitation getInvitationForm listPeople deletePerson
        readmitPerson""",
    "chief": "createSector",
    "chief planner trials": """listSchedules listGameSchedules getSchedule getScheduleCsv getScheduleXlsx
        getScheduleIcs getScheduleGeojson""",
    "chief planner commander reporter reader": """listSectors getSector getShifts getShiftSketch getShiftsCsv
        getShiftsXlsx getShiftsIcs getShiftsGeojson getShiftsPdf""",
    "chief planner reporter reader": "putReceipt",
    "chief planner commander reporter": "getReportForm listShiftReports",
    "chief planner reporter": "putReport createReports uploadReports",
    "chief planner commander": """getOverview getSectorPlaces listRevisions getRevision listUnseenChanges
        createReview listSectorReviews getReview""",
    "chief planner": """listAuditEntries listJobs getJob cancelJob deleteJob putSector patchSector
        deleteSector getSectorGame getSectorEstimate getSetup putSetup deleteSetup listSetupChanges createPlan
        createDraft listDrafts getDraft deleteDraft createPublication deleteReview listContacts
        createContact deleteContact createGame listGames getGame deleteGame
        getGameRegion getGameSources getSolution getStrategy
        validateGame suggestTolerances suggestBounds createSchedule deleteSchedule putGameNote putScheduleNote
        putEstimateNote createEvaluation createRosterEvaluation listGameEvaluations listEvaluations
        getEvaluation deleteEvaluation createWhatIf listGameWhatIfs listWhatIfs getWhatIf deleteWhatIf
        createRegion listRegions getRegion deleteRegion proposeRegion updateRegion measureTravel
        createLayer listLayers
        getLayer deleteLayer createIncidentSet previewIncidentSet listIncidentSets getIncidentSet
        deleteIncidentSet getIncidentPoints getSkippedRows createPatrolLog listPatrolLogs getPatrolLog
        deletePatrolLog createEstimate listEstimates getEstimate deleteEstimate createSensitivity
        listEstimateSensitivities listSensitivities getSensitivity deleteSensitivity""",
}
MAY = {operation: roles.split() for roles, operations in TABLE.items() for operation in operations.split()}


@pytest.fixture(scope="module")
def keys(stocked):
    """By role, and whether the key is of the sector that everything was made for."""
    made, create = {}, Keys(Store(stocked.redis_url)).create
    for inside, sector in ((True, stocked.ids["sector_id"]), (False, "new")):
        for role in ("planner", "commander", "admin"):
            made[role, inside] = create(f"{role} of {sector}", role, sector_ids=(sector,))
        for role in ("reporter", "reader"):
            made[role, inside] = create(f"{role} of {sector}", role, sector_id=sector)
    return made | {("chief", True): stocked.key, ("trials", True): create("trials", "reader")}


def send(client, call, key, ids):
    """With `ids` in its path, whatever the call itself has there."""
    in_path = re.findall(r"{(\w+)}", call.path)
    others = {name: value for name, value in call.arguments.items() if name not in in_path}
    headers = {name: others.pop(name) for name in others.keys() & {"Idempotency-Key"}}
    body = {"content": call.file.read_bytes()} if call.file else {"json": call.body}
    headers |= bearer(key) if key else {}
    return client.request(call.method, call.path.format(**ids), params=others, headers=headers, **body)


def test_the_table_has_every_operation_and_no_other(stocked):
    assert sorted(MAY) == sorted(call.operation for call in stocked.calls)


def test_a_role_is_refused_what_the_table_does_not_give_it(stocked, keys):
    with Client(stocked.client.url) as client:
        for call in stocked.calls:
            stranger = send(client, call, None, stocked.ids).status_code
            assert (stranger == 401) == bool(MAY[call.operation]), call.operation
            for (role, _), key in keys.items():
                if MAY[call.operation] and role not in MAY[call.operation]:
                    # A commander may follow the job of a review, and no other.
                    refused = 404 if (role, call.operation) == ("commander", "getJob") else 403
                    assert send(client, call, key, stocked.ids).status_code == refused, (call.operation, role)


def test_within_its_sector_a_role_may_do_what_the_table_gives_it(stocked, keys):
    for call in stocked.calls:
        for role in MAY[call.operation]:
            if call.method == "delete" and "{" in call.path:  # the other tests need these things
                ids = dict.fromkeys(stocked.ids, "none")
                wanted = {403 if "{sector_id}" in call.path and role != "chief" else 404}
            else:
                ids, wanted = stocked.ids, {200, 201, 202, 204}
            answer = send(stocked.client, call, keys[role, True], ids)
            # The draft was published by another key, and its schedule is no longer a trial.
            spent = answer.status_code in (403, 409) and answer.json()["code"] in (
                "stale_draft",
                "schedule_became_orders",
            )
            assert spent or answer.status_code in wanted, (call.operation, role, answer.text)


def test_out_of_its_sector_a_role_can_neither_see_nor_name_anything(stocked, keys):
    secret = {name: each for name, each in stocked.ids.items() if name not in ("sector_id", "revision")}
    unknown = stocked.ids | {name: each[::-1] for name, each in secret.items()}
    for call in stocked.calls:
        for role in (each for each in MAY[call.operation] if (each, False) in keys):
            answer = send(stocked.client, call, keys[role, False], stocked.ids)
            place, said = (call.operation, role, answer.text), json.dumps([call.body, call.arguments])
            assert not [each for each in secret.values() if each in answer.text], place
            if "{sector_id}" in call.path or call.operation == "createInvitation":
                assert answer.status_code == 403, place
            elif "{" in call.path:
                assert answer.status_code == 404, place
                assert answer.text == send(stocked.client, call, keys[role, False], unknown).text, place
            elif any(each in said for each in secret.values()):
                assert answer.status_code == 422, place
            else:
                assert answer.is_success, place
                assert f'"{stocked.ids["sector_id"]}"' not in answer.text, place
