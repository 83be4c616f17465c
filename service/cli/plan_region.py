"""The options and requests with which `ronda plan` makes a region from files, or reopens a plan's."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, get_args
from urllib.parse import quote

import click

from schemas.layer.models import LAYER_KINDS, spoken
from schemas.proposal.models import Assignment, ProposalRequest
from service.cli.client import Client, Json, Refused
from service.cli.plan_display import say, warn
from service.cli.plan_files import INPUT, OUTPUT, replacing, send_file

Command = TypeVar("Command", bound=Callable[..., Any])

# The proposal's fields that have a flag of the same name.
PROPOSAL_FLAGS = (
    "name",
    "precinct_by",
    "precinct_count",
    "visibility_km",
    "gain",
    "capture_cost",
    "shifts",
    "max_travel_km",
)
_OWN_FLAGS = (*LAYER_KINDS, "layer_option", "group", "only_groups", "strike", "patrols", "station")
_FLAG_OF = {"stations": "precincts", "station": "spelling"}
_ASSIGNED = {
    "column": "by their column",
    "territory": "by their territory",
    "station": "to the nearest precinct",
    "nearness": "by nearness to each other",
}
_LISTED = 30  # pairings; --save-region has them all


def _default(name: str) -> str:
    return f"  [default: {getattr(ProposalRequest, name):g}]"


station_option = click.option(
    "--spelling",
    "--station",
    "station",
    metavar="WRITTEN=ID",
    multiple=True,
    help="The precinct that the posts' file means by a name. With no ID, it is one of its own. Repeatable.",
)
travel_option = click.option(
    "--max-travel-km", type=float, help="The farthest that a precinct travels to a post."
)


def layer_option(kind: str, meaning: str, *, multiple: bool = False) -> Callable[[Command], Command]:
    names = dict.fromkeys((f"--{spoken(kind)}", f"--{kind}", kind))
    return click.option(*names, type=INPUT, multiple=multiple, help=meaning.format(spoken(kind)))


_OPTIONS = (
    *(layer_option(kind, "A table or layer of {}. Repeatable.", multiple=True) for kind in LAYER_KINDS),
    click.option(
        "--layer-option",
        metavar="KIND.NAME=VALUE",
        multiple=True,
        help="How to read those files, such as posts.name_column=Paso or roads.crs=EPSG:32719. Repeatable.",
    ),
    click.option("--name", help="The region's name.  [default: that of the posts' file]"),
    click.option(
        "--precinct-by", metavar="|".join(get_args(Assignment)), help="What gives a post its precinct."
    ),
    click.option(
        "--precinct-count", type=int, help="How many groups to make of posts that have no precinct."
    ),
    station_option,
    travel_option,
    click.option("--strike", nargs=2, metavar="ID ID", multiple=True, help="Drop this pair. Repeatable."),
    click.option("--patrols", type=click.IntRange(1), help="Pairs that go out.  [default: all that can]"),
    click.option("--shifts", type=int, help=f"Nights a week for each pair.{_default('shifts')}"),
    click.option("--visibility-km", type=float, help=f"Where the file has none.{_default('visibility_km')}"),
    click.option(
        "--group",
        metavar="CRIME=WORD,...",
        multiple=True,
        help="One crime for all labels that hold one of these words. Repeatable.",
    ),
    click.option("--only-groups", is_flag=True, help="Leave out the labels that no --group takes."),
    click.option("--gain", type=float, help=f"A smuggler's gain from a crossing.{_default('gain')}"),
    click.option("--capture-cost", type=float, help=f"His cost if caught.{_default('capture_cost')}"),
    click.option("--region-of", metavar="GAME_ID", help="Plan again from this game's region and arrests."),
    click.option("--save-region", type=OUTPUT, help="Write the region to this .json file."),
)


def region_options(command: Command) -> Command:
    for option in reversed(_OPTIONS):
        command = option(command)
    return command


@dataclass(frozen=True)
class RegionFiles:
    layers: list[tuple[Path, Json]]
    request: Json
    struck: Sequence[Sequence[str]]
    patrols: int | None


def region_files(flags: Mapping[str, Any], settings: Json) -> RegionFiles | None:
    """What --posts and its companions ask for. `settings` are those of PROPOSAL_FLAGS that were given."""
    if not flags["posts"]:
        if given := [*settings, *(name for name in _OWN_FLAGS if flags[name])]:
            raise click.UsageError(f"--{_FLAG_OF.get(given[0], given[0]).replace('_', '-')} needs --posts.")
        return None
    options: dict[str, Json] = {kind: {"kind": kind} for kind in LAYER_KINDS}
    for setting in flags["layer_option"]:
        key, equals, value = setting.partition("=")
        kind, _, name = key.partition(".")
        kind = next((each for each in LAYER_KINDS if spoken(each) == kind), kind)
        if not (equals and name and kind in options and flags[kind]):
            fault = "Write it as KIND.NAME=VALUE, for a kind of file that is given, such as posts.sheet=2."
            raise click.BadParameter(fault, param_hint="--layer-option")
        options[kind][name] = value
    if flags["only_groups"] and not flags["group"]:
        raise click.UsageError("--only-groups needs --group.")
    request = {
        "name": flags["posts"][0].name.split(".")[0].encode(errors="replace").decode(),
        "groups": [_group(written) for written in flags["group"]],
        "other_labels": "leave_out" if flags["only_groups"] else "propose",
        "answers": answers(flags["station"]),
    }
    layers = [(path, options[kind]) for kind in LAYER_KINDS for path in flags[kind]]
    return RegionFiles(layers, request | settings, flags["strike"], flags["patrols"])


def _group(written: str) -> Json:
    crime, _, listed = written.partition("=")
    parts = [part.strip() for part in listed.split(",") if part.strip()]
    if not (crime.strip() and parts):
        raise click.BadParameter("Write it as CRIME=WORD,WORD.", param_hint="--group")
    return {"id": crime.strip(), "containing": parts}


def answers(flags: Sequence[str]) -> list[Json]:
    parts = [flag.rpartition("=") for flag in flags]
    if not all(written for written, _, _ in parts):
        raise click.BadParameter("Write it as WRITTEN=ID, or as WRITTEN=.", param_hint="--spelling")
    return [{"written": written} | ({"station": own} if own else {}) for written, _, own in parts]


def open_questions(proposal: Json) -> Iterator[str]:
    for question in proposal["questions"]:
        if "taken_for" in question:
            written = question["written"]
            choices = " or ".join(
                f"--spelling {f'{written}=' + each['id']!r}" for each in question["candidates"]
            )
            another = f"--spelling {written + '='!r} if it is another"
            yield f"Which precinct is {written!r}? Give {choices}, or {another}."


def upload_layers(client: Client, files: Sequence[tuple[Path, Json]]) -> list[str]:
    ids = []
    for path, options in files:
        layer = send_file(client, "/v1/layers", path, options)
        name = layer["name"]
        columns = ", ".join(f"{role}: {heading}" for role, heading in layer["columns"].items())
        read = f"{layer['rows_accepted']:,} {spoken(layer['kind'])} in {layer['rows_read']:,} rows"
        say(f"{name}: {read}" + f" ({columns})" * bool(columns))
        warn([f"{name}: {_skipped(each)}" for each in layer["skip_reasons"]])
        warn([f"{name}: {warning['detail']}" for warning in layer["warnings"]])
        ids.append(layer["id"])
    return ids


def _skipped(reason: Json) -> str:
    rows = ", ".join(map(str, reason["rows"][:10])) + "..." * (reason["count"] > 10)
    return f"{reason['count']:,} skipped. {reason['reason']} Rows: {rows}"


def proposed_region(client: Client, files: RegionFiles, layer_ids: list[str], set_ids: list[str]) -> Json:
    request = files.request | {"layer_ids": layer_ids, "incident_set_ids": set_ids}
    proposal = client.post("/v1/regions/proposals", json=request)
    region: Json = proposal["region"]
    if questions := list(open_questions(proposal)):
        raise Refused("\n".join(questions))
    travel = proposal["travel"]
    warn([warning["detail"] for warning in proposal["warnings"] if warning not in travel["warnings"]])
    proposed = {frozenset(pairing["precincts"]): pairing for pairing in region["pairings"]}
    for pair in files.struck:
        if frozenset(pair) not in proposed:
            raise Refused(
                f"--strike: {' + '.join(pair)} is not among the pairings: {_pairs(region['pairings'])}"
            )
    struck = set(map(frozenset, files.struck))
    region["pairings"] = [pairing for pair, pairing in proposed.items() if pair not in struck]
    if files.struck or files.patrols:
        asked: Json = {
            name: region[name] for name in ("precincts", "pairings", "targets", "roads") if name in region
        }
        asked |= {"patrols": files.patrols, "max_travel_km": request.get("max_travel_km")}
        travel = client.post(
            "/v1/regions/travel", json={name: part for name, part in asked.items() if part is not None}
        )
        region |= {"patrols": files.patrols or travel["patrols"]} | (
            {"rules": travel["rules"]} if "rules" in region else {}
        )

    ways = ", ".join(f"{each['count']:,} {_ASSIGNED[each['by']]}" for each in proposal["assigned"])
    say(f"{len(region['targets']):,} posts in {len(region['precincts']):,} precincts: {ways}")
    say(f"Pairings: {_pairs([pair for pair in travel['pairs'] if not pair['too_far']])}")
    warn([warning["detail"] for warning in travel["warnings"]])
    settings = {name: request.get(name, getattr(ProposalRequest, name)) for name in PROPOSAL_FLAGS}
    say(
        f"Patrols: {region['patrols']}, each on {settings['shifts']} nights a week. A post sees "
        f"{settings['visibility_km']:g} km unless its file says otherwise."
    )
    for crime in region["crimes"]:
        labels = f"{len(crime['labels']):,} label" + "s" * (len(crime["labels"]) != 1)
        say(f"Crime: {crime['id']} ({labels}; gain {crime['gain']:g}, cost {crime['capture_cost']:g})")
    return region


def _pairs(pairs: Sequence[Json]) -> str:
    names = [
        " + ".join(pair["precincts"]) + (f" ({pair['km']:.0f} km)" if "km" in pair else "") for pair in pairs
    ]
    return "; ".join(names[:_LISTED]) + f"; and {len(names) - _LISTED:,} more" * (len(names) > _LISTED)


def reopened_region(client: Client, game_id: str) -> tuple[Json, list[str], Json]:
    """A game's region, its incident sets that are still stored, and the rest of its estimate's parameters."""
    path = f"/v1/games/{quote(game_id, safe='', errors='replace')}"
    region, sources = client.get(f"{path}/region"), client.get(f"{path}/sources")
    parameters = sources.get("parameters", {})
    parameters.pop("region_id", None)
    if lost := len(parameters.pop("incident_set_ids", ())) - len(sources["incident_set_ids"]):
        warn([f"Arrest files of this game that are no longer stored: {lost:,}."])
    return region, sources["incident_set_ids"], parameters


def save_region(region: Json, path: Path) -> None:
    """Indented for editing, but for the roads, which would then take a line for each number."""
    text = json.dumps(
        {name: part for name, part in region.items() if name != "roads"}, ensure_ascii=False, indent=2
    )
    if "roads" in region:
        roads = json.dumps(region["roads"], ensure_ascii=False)
        text = text.removesuffix("\n}") + f',\n  "roads": {roads}\n}}'
    with replacing(path) as file:
        file.write(f"{text}\n".encode())
    say(f"Wrote {path}")
