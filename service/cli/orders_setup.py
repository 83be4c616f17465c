"""`ronda orders setup`: shows or changes what a sector's next plan is made from."""

from typing import Any

import click

from schemas.layer.models import spoken
from service.cli import orders_display as display
from service.cli.client import Client, Json, Refused, sector_path
from service.cli.connection import connected, url_option
from service.cli.plan_display import say, warn
from service.cli.plan_files import INPUT
from service.cli.plan_region import (
    answers,
    layer_option,
    open_questions,
    station_option,
    travel_option,
    upload_layers,
)
from service.cli.plan_steps import ArrestFile, store_region, upload_all_arrests, upload_log

_LAYERS = ("posts", "stations", "roads")


@click.command()
@click.argument("sector")
@click.option("--region", type=INPUT, help="A region's .json file, to replace the setup's.")
@click.option("--arrests", type=INPUT, multiple=True, help="An arrest file to add. Repeatable.")
@click.option("--drop-arrests", is_flag=True, help="Leave out the arrest files that it had.")
@click.option("--patrol-log", type=INPUT, multiple=True, help="A log of past watches to add. Repeatable.")
@click.option("--drop-patrol-logs", is_flag=True, help="Leave out the logs that it had.")
@click.option("--patrols", type=int, help="Pairs that go out.")
@click.option("--shift-start", metavar="HH:MM", help="Local time.")
@click.option("--shift-end", metavar="HH:MM", help="Local time.")
@layer_option("posts", "All the {}, as they now are.")
@layer_option("stations", "All the {}, as they now are.")
@layer_option("roads", "All the {}.")
@click.option(
    "--same", metavar="ID", multiple=True, help="This place of the file is the one that it resembles."
)
@click.option("--new", metavar="ID", multiple=True, help="This place of the file is a new one.")
@station_option
@travel_option
@click.option("--retire", metavar="ID", multiple=True, help="A post to leave out. Repeatable.")
@click.option(
    "--directions", nargs=2, metavar="ID TEXT", multiple=True, help='For a post, or "" for none. Repeatable.'
)
@url_option
def setup(sector: str, url: str, **flags: Any) -> None:
    """Show a sector's setup and who changed it, or change it."""
    path = sector_path(sector, "/setup")
    with connected(url) as client:
        client.get(sector_path(sector))
        if any(flags.values()) or flags["patrols"] is not None:
            shown = client.revise(path, lambda current: _changed(client, current or {}, flags))
        else:
            shown = client.get(path)
        display.show_setup(shown, client.get(f"{path}/changes")["items"])


def _changed(client: Client, setup: Json, flags: Json) -> Json:
    if flags["region"]:
        setup.pop("game", None)
        setup["region"] = store_region(client, flags["region"])
    if not setup:
        raise Refused("This sector has no setup yet. Give it one with --region and --arrests.")
    if any(flags[name] for name in (*_LAYERS, "retire", "max_travel_km")):
        setup["region"] = _updated(client, _region_of(setup), flags)
    border = setup.get("region") or setup["game"]
    if flags["patrols"] is not None:
        border["patrols"] = flags["patrols"]
    posts = {post["id"]: post for post in border["targets"]}
    for post_id, text in flags["directions"]:
        if post_id not in posts:
            raise Refused(f"--directions: the setup has no post {post_id!r}.")
        posts[post_id].pop("directions", None)
        posts[post_id].update({"directions": text} if text else {})
    hours = {name: flags[name] for name in ("shift_start", "shift_end") if flags[name] is not None}
    kept = [] if flags["drop_arrests"] else setup.get("incident_set_ids", [])
    set_ids = upload_all_arrests(client, [ArrestFile(path, {}) for path in flags["arrests"]], kept)
    if flags["patrol_log"] or flags["drop_patrol_logs"]:
        setup["parameters"] = _with_logs(client, setup, flags)
    return setup | {"incident_set_ids": set_ids, "drawing": setup.get("drawing", {}) | hours}


def _with_logs(client: Client, setup: Json, flags: Json) -> Json:
    """They are read against the region as it is about to be."""
    parameters: Json = setup.get("parameters", {})
    log_ids = [] if flags["drop_patrol_logs"] else parameters.get("patrol_log_ids", [])
    if flags["patrol_log"]:
        region_id = client.post("/v1/regions", json=_region_of(setup))["id"]
        log_ids += [upload_log(client, path, region_id) for path in flags["patrol_log"]]
    return parameters | {"patrol_log_ids": log_ids}


def _region_of(setup: Json) -> Json:
    if "region" not in setup:
        raise Refused("This sector's orders came from a game. Give it a --region first.")
    return dict(setup["region"])


def _updated(client: Client, region: Json, flags: Json) -> Json:
    files = [(flags[kind], {"kind": kind}) for kind in _LAYERS if flags[kind]]
    request = {"region": region, "layer_ids": upload_layers(client, files), "retire": flags["retire"]}
    request |= {"answers": answers(flags["station"])} | (
        {"max_travel_km": km} if (km := flags["max_travel_km"]) else {}
    )
    update = client.post(
        "/v1/regions/updates", json=request | dict.fromkeys(("new_posts", "new_stations"), flags["new"])
    )
    doubts = list(open_questions(update))
    for match in update["matches"]:
        alike = f"{match['name']!r} and the {spoken(match['kind'])} {match['earlier_name']!r}"
        if match["doubtful"] and match["id_in_file"] not in flags["same"]:
            choice = " or ".join(f"--{flag} {match['id_in_file']!r}" for flag in ("same", "new"))
            doubts.append(f"{alike} share only their {' and '.join(match['by'])}. Give {choice}.")
        else:
            say(f"{alike} are one, with the id {match['id']!r}.")
    if doubts:
        raise Refused("\n".join(["Nothing was changed.", *doubts]))
    for change in ("added", "retired"):
        for place in update[change]:
            say(f"{change.title()}: the {spoken(place['kind'])} {place.get('name', place['id'])!r}.")
    warn([warning["detail"] for warning in update["warnings"]])
    return dict(update["region"])
