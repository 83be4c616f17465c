"""`ronda plan`: from a game, or a region and its arrests, to a schedule."""

from pathlib import Path
from typing import Any

import click
from marshmallow import Schema

from schemas.common.problem import faults_of
from schemas.estimate.models import EstimateParameters
from schemas.estimate.schema import EstimateParametersSchema
from schemas.game.suggestions import SUGGESTIONS
from schemas.proposal.schema import ProposalRequestSchema
from schemas.schedule.schema import ScheduleOptionsSchema, ScheduleQuerySchema
from service.bundled import example_path
from service.cli import plan_region, plan_steps
from service.cli.client import Client, Json, Refused
from service.cli.connection import connected, url_option
from service.cli.plan_files import INPUT, OUTPUT, check_outputs, check_writable
from service.cli.plan_region import PROPOSAL_FLAGS, RegionFiles, region_files, region_options

EXAMPLE_NAME = "Arica y Parinacota (datos sintéticos, synthetic data)"

# The estimate's fields, and their flags. --method and the plain dates are the schedule's.
ESTIMATE_FLAGS = {
    "rationality": "rationality",
    "clusters": "clusters",
    "method": "estimate",
    "sector_id": "learn_from",
    "first_date": "arrests_from",
    "last_date": "arrests_until",
    "max_distance_km": "max_distance_km",
    "half_life_days": "half_life_days",
}


@click.command(short_help="Solve a game and print a schedule.")
@click.argument("file", type=INPUT, required=False)
@click.option("--example", is_flag=True, help="Plan the packaged example instead of FILE.")
@url_option
@click.option(
    "--suggest",
    type=click.Choice(SUGGESTIONS),
    multiple=True,
    help="Have Ronda fill these in. Real patrols need tolerances and floors. Repeatable.",
)
@click.option("--periods", type=int, help="Weeks if the game has days, else nights.  [default: one week]")
@click.option("--pairing-periods", type=int, help="Periods for which pairs are kept.  [default: 1]")
@click.option("--shift-spread", type=int, help="Let a pair's shifts in a week vary by so many.  [default: 0]")
@click.option("--method", metavar="exact|two_stage", help="How to draw.  [default: exact]")
@click.option("--seed", type=int, help="Repeat a draw. Not for real patrols.")
@click.option("--start-date", metavar="YYYY-MM-DD", help="Give the shifts dates, from this one.")
@click.option("--timezone", metavar="NAME", help="Such as America/Santiago.  [default: UTC]")
@click.option("--shift-start", metavar="HH:MM", help="Local time.  [default: 22:00]")
@click.option("--shift-end", metavar="HH:MM", help="Local time.  [default: 04:00]")
@click.option(
    "--output",
    "-o",
    "outputs",
    type=OUTPUT,
    multiple=True,
    help="Write a .csv, .xlsx, .ics, .geojson or .json file. Repeatable.",
)
@click.option("--precinct", metavar="ID", multiple=True, help="Only this precinct's shifts. Repeatable.")
@click.option("--first-date", metavar="YYYY-MM-DD", help="Only shifts that start on or after this date.")
@click.option("--last-date", metavar="YYYY-MM-DD", help="Only shifts that start on or before this date.")
@click.option("--arrests", type=INPUT, multiple=True, help="A table or layer of arrests. Repeatable.")
@click.option(
    "--crime",
    "crimes",
    metavar="LABEL",
    multiple=True,
    help="The crime of files that name none: once for all, or once for each.",
)
@click.option(
    "--arrests-option",
    "arrests_options",
    metavar="NAME=VALUE",
    multiple=True,
    help="How to read the files, such as lat_column=Y or crs=EPSG:32719. Repeatable.",
)
@click.option(
    "--rationality",
    type=float,
    help="Route choice: how strictly smugglers keep to their best route."
    f"  [default: {EstimateParameters.rationality:g}]",
)
@click.option(
    "--clusters",
    type=int,
    help=f"The estimate's destinations for each crime.  [default: {EstimateParameters.clusters}]",
)
@click.option(
    "--estimate",
    metavar="flow|learned",
    help="How to estimate the payoffs.  [default: flow; learned with --posts, or without origins]",
)
@click.option("--learn-from", metavar="SECTOR", help="With --estimate learned: also use its reports.")
@click.option("--patrol-log", type=INPUT, multiple=True, help="A log of past watches. Repeatable.")
@click.option("--arrests-from", metavar="YYYY-MM-DD", help="Leave out earlier arrests and reports.")
@click.option("--arrests-until", metavar="YYYY-MM-DD", help="Leave out later arrests and reports.")
@click.option("--max-distance-km", type=float, help="Leave out arrests farther than this from every post.")
@click.option("--half-life-days", type=float, help="An arrest this much older counts half.")
@region_options
def plan(
    file: Path | None,
    example: bool,
    url: str,
    suggest: tuple[str, ...],
    outputs: tuple[Path, ...],
    arrests: tuple[Path, ...],
    crimes: tuple[str, ...],
    arrests_options: tuple[str, ...],
    **flags: Any,
) -> None:
    """Solve the game in FILE on a running service, and print a schedule drawn from it.

    With --arrests, FILE is a region, and the game is estimated from them first. With --posts, the
    region is proposed from files, and FILE is left out.
    RONDA_API_KEY is sent if it is set.
    """
    options = _checked(ScheduleOptionsSchema(), flags)
    filters = _checked(ScheduleQuerySchema(), flags)
    estimating = {name: flags[flag] for name, flag in ESTIMATE_FLAGS.items()}
    parameters = _checked(EstimateParametersSchema(only=tuple(estimating)), estimating, ESTIMATE_FLAGS)
    if logs := flags["patrol_log"]:
        parameters |= {"patrol_logs": logs, "method": parameters.get("method", "learned")}
    files = region_files(flags, _checked(ProposalRequestSchema(only=PROPOSAL_FLAGS), flags))
    game_id, saved = flags["region_of"], flags["save_region"]
    if sum(map(bool, (file, example, files, game_id))) != 1:
        raise click.UsageError("Give either FILE or --example, or else --posts or --region-of.")
    if not arrests and (crimes or arrests_options or (parameters and not game_id)):
        raise click.UsageError("--crime, --arrests-option and the estimate's options need --arrests.")
    if files and not arrests:
        raise click.UsageError("--posts needs --arrests, whose labels give the crimes.")
    if saved and not (files or game_id):
        raise click.UsageError("--save-region needs --posts or --region-of.")
    if "start_date" not in options and filters.keys() & {"first_date", "last_date"}:
        raise click.UsageError("--first-date and --last-date need --start-date.")
    if example:
        file = example_path("region.json" if arrests else "game.json")
    arrest_files = _arrest_files(arrests, crimes, arrests_options)
    inputs = [
        *([file] if file else ()),
        *arrests,
        *logs,
        *(path for path, _ in (files.layers if files else ())),
    ]
    check_outputs(outputs, inputs, dated="start_date" in options)
    if saved:
        check_writable(saved, inputs, "--save-region")

    with connected(url) as client:
        if file is None:
            estimated = _estimate_made(client, files or game_id, arrest_files, parameters, saved)
            solution = plan_steps.solve_estimate(client, estimated, None, suggest)
        elif arrests:
            solution = plan_steps.solve_region(client, file, arrest_files, parameters, suggest)
        else:
            solution = plan_steps.solve_file(client, file, suggest)
        plan_steps.draw(client, solution, options, filters, outputs)
        if example and not arrests:  # so that the planner's page has a map to show
            example_arrests = plan_steps.ArrestFile(example_path("arrests.csv"), {})
            plan_steps.estimate(
                client, example_path("region.json"), [example_arrests], {"name": EXAMPLE_NAME}
            )


def _estimate_made(
    client: Client,
    source: RegionFiles | str,
    arrests: list[plan_steps.ArrestFile],
    parameters: Json,
    saved: Path | None,
) -> Json:
    """For a region that is proposed from files, or that a game has kept."""
    if isinstance(source, RegionFiles):
        layer_ids = plan_region.upload_layers(client, source.layers)
        set_ids = plan_steps.upload_all_arrests(client, arrests)
        region = plan_region.proposed_region(client, source, layer_ids, set_ids)
        defaults = {"name": region["name"], "method": "learned"}
    else:
        region, set_ids, defaults = plan_region.reopened_region(client, source)
        set_ids = plan_steps.upload_all_arrests(client, arrests) or set_ids
    if saved:
        plan_region.save_region(region, saved)
    if not set_ids:
        raise Refused("None of this game's arrests are still stored. Give them with --arrests.")
    stored = client.post("/v1/regions", json=region)
    return plan_steps.estimate_stored(client, stored, set_ids, defaults | parameters)


def _checked(schema: Schema, flags: Json, flag_of: dict[str, str] | None = None) -> Json:
    """The flags given that are fields of `schema`, checked as the service would only after the solve."""
    given = {
        name: value for name, value in flags.items() if name in schema.fields and value not in (None, ())
    }
    for name, messages in schema.validate(given).items():
        flag = (flag_of or {}).get(name, name).replace("_", "-")
        raise click.BadParameter(next(faults_of(messages)).detail, param_hint=f"--{flag}")
    return given


def _arrest_files(
    paths: tuple[Path, ...], crimes: tuple[str, ...], settings: tuple[str, ...]
) -> list[plan_steps.ArrestFile]:
    if len(crimes) not in (0, 1, len(paths)):
        raise click.BadParameter("Give it once, or once for each --arrests.", param_hint="--crime")
    if not all("=" in setting for setting in settings):
        raise click.BadParameter("Write it as NAME=VALUE.", param_hint="--arrests-option")
    options = dict(setting.split("=", 1) for setting in settings)
    return [
        plan_steps.ArrestFile(path, options | ({"crime": crimes[index % len(crimes)]} if crimes else {}))
        for index, path in enumerate(paths)
    ]
