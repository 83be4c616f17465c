"""`ronda orders`: publishes, amends and lists a sector's orders on a running service."""

from collections.abc import Callable, Iterator
from functools import wraps
from pathlib import Path
from typing import Any
from urllib.parse import quote

import click

from service.cli import orders_display as display
from service.cli.client import Client, Json, sector_path
from service.cli.connection import connected, url_option
from service.cli.example_sector import example
from service.cli.orders_setup import setup
from service.cli.plan_display import follow, say
from service.cli.plan_files import EXPORT_PATHS, replacing

Command = Callable[..., Any]

_EXPORT_PATHS = EXPORT_PATHS | {".pdf": "/pdf"}


def _date_option(name: str, text: str, **more: Any) -> Callable[[Command], Command]:
    def as_text(_: click.Context, __: click.Parameter, value: Any) -> object:
        if isinstance(value, tuple):
            return tuple(each.date().isoformat() for each in value)
        return value and value.date().isoformat()

    kind = click.DateTime(["%Y-%m-%d"])
    return click.option(name, type=kind, metavar="YYYY-MM-DD", callback=as_text, help=text, **more)


def _amending(request_of: Callable[..., Json]) -> Command:
    """Makes a command of a function that gives a draft's request. The command drafts, shows and publishes."""

    @click.argument("sector")
    @click.option("--note", help="Why, for the record.")
    @click.option("--draft-only", is_flag=True, help="Show what would change, and do not publish.")
    @url_option
    @wraps(request_of)
    def command(sector: str, note: str | None, draft_only: bool, url: str, **options: Any) -> None:
        any_zone = options.pop("allow_other_timezone", False)
        request = _given(**request_of(**options), note=note)
        with connected(url) as client:
            if "draft_id" in request:
                if note:
                    raise click.UsageError("A draft has its note already, so leave out --note.")
                draft = client.get(f"/v1/drafts/{quote(request['draft_id'], safe='')}")
            else:
                job = follow(client, client.post(sector_path(sector, "/drafts"), json=request), "Drafting")
                draft = client.get(job["result_url"])
            _conclude(client, draft, publish=not draft_only, any_zone=any_zone)

    return command


def _conclude(client: Client, draft: Json, *, publish: bool, any_zone: bool) -> None:
    display.show_draft(draft)
    sector = draft["sector_id"]
    later = f"ronda orders publish {sector} --draft {draft['id']}"
    if other_zone := any(warning["code"] == "other_timezone" for warning in draft["warnings"]):
        later += " --allow-other-timezone"
    if not publish:
        say(f"To put it in force: {later}")
    elif other_zone and not any_zone:
        raise click.ClickException(
            "Nothing was published, since the schedule was drawn in another time zone. Draw it again "
            f"with the sector's --timezone, or if the hours above are right: {later}"
        )
    else:
        revision = client.post(sector_path(sector, "/publications"), json={"draft_id": draft["id"]})
        say(f"Revision {revision['revision']} of {sector} is in force.", "bold")
    if weeks := draft.get("redraw"):
        dates = f"--first-date {weeks['first_date']} --last-date {weeks['last_date']}"
        say(f"With it in force, some weeks are worth drawing again: ronda orders plan {sector} {dates}")


@click.group(short_help="Publish, amend and list a sector's orders.")
def orders() -> None:
    """Publish, amend and list a sector's orders on a running service. RONDA_API_KEY is sent if it is set."""


@orders.command()
@click.argument("sector")
@click.option("--timezone", required=True, metavar="NAME", help="Such as America/Santiago.")
@click.option("--name", help="What people call it.")
@click.option("--notice-days", type=int, help="Its keys see only so many days ahead.")
@click.option("--auto-draft", is_flag=True, default=None, help="Draft next month when a week is left.")
@url_option
def create(sector: str, url: str, **settings: Any) -> None:
    """Create a sector with this id."""
    with connected(url) as client:
        client.post("/v1/sectors", json=_given(id=sector, **settings))
    say(f"The sector {sector} is created. It has no orders until you publish a schedule.")


@orders.command()
@click.argument("sector")
@_date_option("--first-date", "By default the night after the orders end.")
@_date_option("--last-date", "By default as the setup says.")
@click.option("--note", help="Why, for the record.")
@click.option("--publish", is_flag=True, help="Put the draft in force at once.")
@url_option
def plan(sector: str, publish: bool, url: str, **request: Any) -> None:
    """Learn from the reports, and draft next month from the sector's setup."""
    with connected(url) as client:
        job = follow(client, client.post(sector_path(sector, "/plans"), json=_given(**request)), "Planning")
        _conclude(client, client.get(job["result_url"]), publish=publish, any_zone=False)


@orders.command()
@_amending
@click.option("--schedule", metavar="ID", help="A dated schedule, as `ronda plan` prints its address.")
@click.option("--draft", metavar="ID", help="A draft that was made earlier.")
@click.option("--allow-other-timezone", is_flag=True, help="Go on if its hours are of another time zone.")
def publish(schedule: str | None, draft: str | None) -> Json:
    """Put a schedule, or a draft, in force."""
    if (schedule is None) == (draft is None):
        raise click.UsageError("Give either --schedule or --draft.")
    return {"schedule_id": schedule and schedule.rstrip("/").rpartition("/")[2], "draft_id": draft}


@orders.command()
@_amending
@click.option("--target", "--post", "targets", metavar="ID", multiple=True, help="A post. Repeatable.")
@click.option("--precinct", "precincts", metavar="ID", multiple=True, help="A precinct. Repeatable.")
@click.option("--whole-sector", is_flag=True, default=None, help="Nobody goes out at all.")
@_date_option("--first-date", "The first night closed.", required=True)
@_date_option("--last-date", "The last night closed.", required=True)
def close(**closure: Any) -> Json:
    """Close posts or precincts, and replace the shifts that are hit."""
    if not (closure["targets"] or closure["precincts"] or closure["whole_sector"]):
        raise click.UsageError("Give --target or --precinct, or --whole-sector.")
    return {"closures": [_given(**closure)]}


@orders.command()
@_amending
@click.option("--closure", metavar="ID", multiple=True, required=True, help="As `list` shows. Repeatable.")
def lift(closure: tuple[str, ...]) -> Json:
    """End closures."""
    return {"lift": closure}


@orders.command()
@_amending
@click.option("--shift", metavar="ID", multiple=True, required=True, help="As `list` shows. Repeatable.")
def cancel(shift: tuple[str, ...]) -> Json:
    """Drop shifts, with no replacement."""
    return {"cancel": shift}


@orders.command()
@_amending
@click.option(
    "--shift", "shift_id", metavar="ID", multiple=True, required=True, help="As `list` shows. Repeatable."
)
@click.option("--target", "--post", "target", metavar="ID", multiple=True, help="Its new post.")
@_date_option("--date", "Its new night.", multiple=True)
def move(**flags: tuple[str, ...]) -> Json:
    """Place shifts by hand. They are then no longer random.

    To swap two nights, give --shift and --date twice.
    """
    given = _given(**flags)
    if len(set(map(len, given.values()))) > 1:
        raise click.UsageError("Give --target, and --date, once for each --shift or not at all.")
    return {"moves": [dict(zip(given, each, strict=True)) for each in zip(*given.values(), strict=True)]}


@orders.command()
@_amending
@click.option("--pair", "precincts", nargs=2, metavar="ID ID", required=True, help="The two precincts.")
@click.option("--target", "--post", "target", metavar="ID", required=True, help="A post of theirs.")
@_date_option("--date", "The night.", required=True)
def add(**addition: Any) -> Json:
    """Add an extra shift, as on a tip-off."""
    return {"additions": [addition]}


@orders.command("list")
@click.argument("sector", required=False)
@click.option("--precinct", metavar="ID", multiple=True, help="Only this precinct's shifts. Repeatable.")
@_date_option("--first-date", "By default the night in progress.")
@_date_option("--last-date", "By default the last that has orders.")
@click.option("--revision", type=int, help="The orders as they then stood.")
@click.option(
    "--output",
    "-o",
    "outputs",
    type=click.Path(dir_okay=False, readable=False, path_type=Path),
    multiple=True,
    help="Write a .csv, .xlsx, .ics, .geojson, .pdf or .json file. Repeatable.",
)
@click.option("--language", metavar="en|es", help="Of those files.  [default: en]")
@url_option
def list_orders(
    sector: str | None, outputs: tuple[Path, ...], language: str | None, url: str, **filters: Any
) -> None:
    """List a sector's shifts and closures, or without SECTOR the sectors."""
    query = _given(**filters)
    if sector is None and (query or outputs):
        raise click.UsageError("Name the SECTOR whose shifts you want.")
    if any(path.suffix.lower() not in _EXPORT_PATHS for path in outputs):
        raise click.BadParameter(f"It must end in one of {', '.join(_EXPORT_PATHS)}.", param_hint="--output")
    with connected(url) as client:
        if sector is None:
            display.show_sectors(list(_every(client, "/v1/sectors")))
            return
        shown = client.get(sector_path(sector, "/shifts"), params=query)
        display.show_orders(shown, client.get(sector_path(sector)))
        for path in outputs:
            export = _EXPORT_PATHS[path.suffix.lower()]
            asked = query | _given(revision=shown["revision"], language=language if export else None)
            with replacing(path) as file:
                client.download(sector_path(sector, f"/shifts{export}"), file, params=asked)
            say(f"Wrote {path}")


@orders.command()
@click.argument("sector")
@url_option
def history(sector: str, url: str) -> None:
    """List who published each revision, when and why."""
    with connected(url) as client:
        display.show_revisions(list(_every(client, sector_path(sector, "/revisions"))))


def _given(**values: Any) -> Json:
    return {name: value for name, value in values.items() if value not in (None, ())}


def _every(client: Client, path: str) -> Iterator[Json]:
    page = client.get(path)
    yield from page["items"]
    while "next_cursor" in page:
        page = client.get(path, params={"cursor": page["next_cursor"]})
        yield from page["items"]


orders.add_command(setup)
orders.add_command(example)
