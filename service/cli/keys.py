"""`ronda keys`."""

import datetime
import re
from contextlib import suppress
from pathlib import Path
from typing import get_args
from zoneinfo import ZoneInfo

import click

from schemas.access.checks import checked_name, rights_of
from schemas.access.models import Role
from schemas.common import limits
from schemas.common.listing import PageQuery
from schemas.common.problem import InputError
from schemas.game.models import Border
from schemas.sector.checks import unknown
from schemas.sector.models import Sector
from service.cli.columns import aligned
from service.exports.labels import printable
from service.runtime.direct import data_dir_option, opened_store
from worker.store.documents import Documents
from worker.store.errors import NotFoundError
from worker.store.keys import Keys, NameTakenError
from worker.store.kinds import GAMES
from worker.store.sectors import Sectors
from worker.store.store import Store

_FLAGS = {"/name": "NAME", "/sector_id": "--sector", "/sector_ids": "--sector", "/precincts": "--precinct"}


@click.group()
def keys() -> None:
    """Create, list and revoke API keys. A change takes effect at once."""


@keys.command()
@click.argument("name")
@click.option(
    "--role",
    type=click.Choice(get_args(Role)),
    required=True,
    help="A planner plans and publishes. A commander reads and reviews. An admin invites and removes people. "
    "A reader reads shifts, and a reporter also reports on them.",
)
@click.option(
    "--sector",
    "sector_ids",
    multiple=True,
    metavar="ID",
    help="Hold it to this sector. Repeatable for a planner, commander or admin.",
)
@click.option(
    "--precinct",
    "precincts",
    multiple=True,
    metavar="ID",
    help="Show it only this precinct's shifts; can be repeated.",
)
@click.option(
    "--expires",
    metavar="WHEN",
    help="Its last day, as YYYY-MM-DD; a time, as in RFC 3339; or 30d. "
    "With no offset, it is in the sector's time zone, or else in UTC.",
)
@data_dir_option
def create(
    name: str,
    role: Role,
    sector_ids: tuple[str, ...],
    precincts: tuple[str, ...],
    expires: str | None,
    data_dir: Path,
) -> None:
    """Create a key and print it, this once. From then on every request needs a key."""
    try:
        name, rights = checked_name(name), rights_of(role, sector_ids, precincts)
    except InputError as error:
        [fault] = error.problem.errors or ()
        raise click.BadParameter(fault.detail, param_hint=_FLAGS[fault.pointer]) from None
    if not all(0 < len(each) <= limits.ID_LENGTH and each.isprintable() for each in precincts):
        raise click.BadParameter(f"An id has 1 to {limits.ID_LENGTH} characters.", param_hint="--precinct")
    with opened_store(data_dir, create=not sector_ids) as store:
        own = [_checked_sector(store, each, precincts) for each in sector_ids]
        end = None if expires is None else _expiry(expires, next(iter(own), None), Sectors(store).now())
        try:
            secret = Keys(store).create(name, **rights.as_fields(), expires=end)
        except NameTakenError:
            raise click.ClickException(
                f"There is, or was, a key named {name}. The audit log goes by names, so choose another."
            ) from None
        click.echo(secret)
    click.echo(f"That is the key {name}. Keep it now: it cannot be shown again.", err=True)
    if end:
        click.echo(f"It stops working at {end.isoformat(timespec='seconds')}.", err=True)
    if role == "reader" and not sector_ids:
        which = "of any precinct with such an id" if precincts else "of every precinct"
        click.echo(
            f"Warning: with no --sector, this key sees the shifts {which} in every schedule of every region, "
            "trial ones too, however far ahead. It does not see any sector's orders.",
            err=True,
        )


def _checked_sector(store: Store, sector_id: str, precincts: tuple[str, ...]) -> Sector:
    """A key with a mistyped id would show no shift, which reads as a week off."""
    sectors, newest = Sectors(store), PageQuery(limit=limits.PAGE_ITEMS)
    try:
        sector = sectors.get(sector_id)
    except (NotFoundError, UnicodeError):
        detail = f"{unknown('sector', sector_id, sectors.ids(newest)[0])} `ronda orders list` shows them."
        raise click.BadParameter(detail, param_hint="--sector") from None
    known, advice = {each.id for each in sectors.standing(sector_id).precincts}, ""
    if not known:
        known = _planned_precincts(Documents(store), set(precincts))
        advice = " The sector has no orders yet, and no recent game has it. Publish some first."
    if mistyped := [each for each in precincts if each not in known]:
        raise click.BadParameter(unknown("precinct", mistyped[0], known) + advice, param_hint="--precinct")
    return sector


def _planned_precincts(documents: Documents, wanted: set[str]) -> set[str]:
    """Those of the newest games, as far back as it takes to find the wanted ones."""
    found: set[str] = set()
    for entry in documents.page(GAMES, PageQuery()).items:
        if wanted <= found:
            break
        with suppress(NotFoundError):
            found |= {each.id for each in documents.load(GAMES, entry["id"], "game", Border).precincts}
    return found


def _expiry(text: str, sector: Sector | None, now: datetime.datetime) -> datetime.datetime:
    """Dates and times with no offset are the sector's, or else in UTC."""
    zone = ZoneInfo(sector.timezone if sector else "UTC")
    try:
        if days := re.fullmatch(r"([0-9]{1,5})d", text):
            end = now + datetime.timedelta(int(days[1]))
        else:
            is_date = re.fullmatch(r"[0-9]{4}-[0-9]{2}-[0-9]{2}", text)
            if not (is_date or ":" in text):
                raise ValueError(text)
            end = datetime.datetime.fromisoformat(text) + datetime.timedelta(1 if is_date else 0)
        end = (end if end.tzinfo else end.replace(tzinfo=zone)).astimezone(zone)
    except (ValueError, OverflowError):
        detail = "Write its last day, such as 2027-03-31; a time, such as 2027-03-31T08:00:00Z; or 30d."
        raise click.BadParameter(detail, param_hint="--expires") from None
    if end <= now:
        raise click.BadParameter("That has passed already.", param_hint="--expires")
    return end


@keys.command("list")
@data_dir_option
def list_keys(data_dir: Path) -> None:
    """List every key, revoked and expired ones too."""
    with opened_store(data_dir) as store:
        found = Keys(store).all()
    columns = {
        "NAME": [key.name for key in found],
        "ROLE": [key.role for key in found],
        "CREATED": [key.created_at for key in found],
        "REVOKED": [key.revoked_at or "-" for key in found],
        "EXPIRES": [key.expires_at or "-" for key in found],
        "SECTOR": [", ".join(key.sectors or "-") for key in found],
        "PRECINCTS": [", ".join(key.precincts or ["all"]) for key in found],
    }
    if not any(key.expires_at or key.sectors for key in found):  # so that scripts find their five columns
        del columns["EXPIRES"], columns["SECTOR"]
    for line in aligned([list(columns), *zip(*columns.values(), strict=True)]):
        click.echo(printable(line))


@keys.command()
@click.argument("name")
@data_dir_option
def revoke(name: str, data_dir: Path) -> None:
    """Revoke a key. Requests still need a key after the last is revoked."""
    with opened_store(data_dir) as store:
        if not Keys(store).revoke(name):
            raise click.ClickException(f"There is no key named {name}. `ronda keys list` shows them.")
    click.echo(f"The key {name} is revoked.")
