"""Which views each kind of key may call. One that is not named here is for planners of all sectors alone.

Where a path names a sector, that must be one of the key's. Whatever else a key with sectors asks for is
looked up within its `Scope`.
"""

from schemas.access.models import Access


def _views(*lines: str) -> frozenset[str]:
    return frozenset(name for line in lines for name in line.split())


_ANYONE = _views("get_access end_sign_in")
_SCHEDULES = _views(
    "list_schedules list_game_schedules get_schedule",
    "get_schedule_csv get_schedule_xlsx get_schedule_ics get_schedule_geojson",
)
_ORDERS = _views(
    "list_sectors get_sector get_shifts get_shift_sketch",
    "get_shifts_csv get_shifts_xlsx get_shifts_ics get_shifts_geojson get_shifts_pdf",
)
_STATION = _ORDERS | {"put_receipt"}
_REPORTS = _views("get_report_form list_shift_reports")
_REPORTING = _views("put_report create_reports upload_reports")
_REVIEWING = _views(
    "get_overview get_sector_places list_revisions get_revision list_unseen_changes",
    "create_review list_sector_reviews get_review get_job",
)
_COMMAND = _ORDERS | _REPORTS | _REVIEWING
_PLANNING = _views(
    "list_audit_entries list_jobs cancel_job delete_job",
    "put_sector patch_sector delete_sector get_sector_game get_sector_estimate",
    "get_setup put_setup delete_setup list_setup_changes create_plan",
    "create_draft list_drafts get_draft delete_draft create_publication delete_review",
    "list_contacts create_contact delete_contact",
    "create_game list_games get_game delete_game get_game_region get_game_sources get_solution get_strategy",
    "validate_game suggest_tolerances suggest_bounds create_schedule delete_schedule",
    "put_game_note put_schedule_note put_estimate_note",
    "create_evaluation create_roster_evaluation list_game_evaluations list_evaluations",
    "get_evaluation delete_evaluation",
    "create_what_if list_game_what_ifs list_what_ifs get_what_if delete_what_if",
    "create_region list_regions get_region delete_region propose_region update_region measure_travel",
    "create_layer list_layers get_layer delete_layer",
    "create_incident_set preview_incident_set list_incident_sets get_incident_set delete_incident_set",
    "get_incident_points get_skipped_rows",
    "create_patrol_log list_patrol_logs get_patrol_log delete_patrol_log",
    "create_estimate list_estimates get_estimate delete_estimate",
    "create_sensitivity list_estimate_sensitivities list_sensitivities get_sensitivity delete_sensitivity",
)
_PEOPLE = _views(
    "create_invitation list_invitations delete_invitation get_invitation_form",
    "list_people delete_person readmit_person",
)


def refusal_of(access: Access, view: str, sector_id: str | None) -> str | None:
    """Why it may not. This is decided by the key alone, so that a refusal does not tell what exists."""
    if view in _ANYONE:
        return None
    if access.role == "planner" and view in _PEOPLE:
        return "Only an admin invites and removes people. The operator makes one with `ronda keys create`."
    if access.role == "planner" and access.sectors is None:
        return None
    allowed, can = {
        "planner": (_COMMAND | _STATION | _REPORTING | _SCHEDULES | _PLANNING, "plan within"),
        "commander": (_COMMAND, "read and review the orders of"),
        "admin": (_PEOPLE, "invite and remove the people of"),
        "reporter": (_STATION | _REPORTS | _REPORTING, "read and report on the orders of"),
        "reader": (_STATION, "read the orders of"),
    }[access.role]
    if access.role == "reader" and access.sectors is None:
        return None if view in _SCHEDULES else "A reader's key can only list, read and export schedules."
    if view in allowed and (access.sectors is None or sector_id is None or sector_id in access.sectors):
        return None
    own = access.sectors
    whose = f"the sector{'s' * (len(own) > 1)} {', '.join(own)}" if own else "the sectors"
    return f"This key can only {can} {whose}."
