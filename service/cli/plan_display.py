"""What `ronda plan` shows. Users' text goes through `plain`, so it is never markup or an escape code."""

import io
import sys
from collections.abc import Iterator
from itertools import count, islice

from rich import box
from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn
from rich.table import Table
from rich.text import Text

from service.cli.client import Client, Json
from service.exports.labels import printable

_MOST_ROWS = 200
_MOST_NOTES = 10


def plain(text: str, style: str = "") -> Text:
    return Text(printable(text).replace("\n", " ").replace("\t", " "), style)


def _print(content: Text | Table, soft_wrap: bool = False) -> None:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal without accents still gets its schedule
    Console().print(content, soft_wrap=soft_wrap)


def say(text: str, style: str = "") -> None:
    _print(plain(text, style), soft_wrap=True)


def warn(notes: list[str]) -> None:
    more = len(notes) - _MOST_NOTES
    for note in notes[:_MOST_NOTES] + [f"{more:,} more like these."] * (more > 0):
        Console(stderr=True).print(plain(f"Warning: {note}", "yellow"), soft_wrap=True)


def follow(client: Client, job: Json, title: str) -> Json:
    """Show a progress bar until the job has ended, and return the job."""
    console = Console(stderr=True)
    columns = (
        TextColumn(title),
        BarColumn(12),
        TimeElapsedColumn(),
        TextColumn("{task.description}", markup=False),
    )
    with Progress(*columns, console=console, transient=True, disable=not console.is_terminal) as bar:
        task, polls = bar.add_task("", total=None), count()

        def show(current: Json) -> None:
            if not (console.is_terminal or next(polls)):  # a log gets one line instead of the bar
                console.print(plain(f"{title}: job {job['id']}"), soft_wrap=True)
            progress = current.get("progress", {})
            words = [progress.get("phase", current["status"])]
            words += [
                f"{name.replace('_', ' ')} {progress[name]:,.6g}"
                for name in ("best_value", "bound")
                if name in progress
            ]
            bar.update(
                task,
                description=", ".join(words),
                completed=progress.get("done"),
                total=progress.get("total"),
            )

        return client.finish(job, show)


def show_solution(solution: Json) -> None:
    value = f"Value to the police: {solution['defender_value']:,.6g}"
    if solution["status"] == "optimal":
        say(f"{value} (proven optimal)", "bold")
    else:
        say(f"{value} (stopped early; no plan is worth more than {solution['bound']:,.6g})", "bold")
    say(f"If smugglers break ties against the police: {solution['worst_case_value']:,.6g}")
    if "value_without_rules" in solution:
        say(f"Without the rules: {solution['value_without_rules']:,.6g}")
    warn([warning["detail"] for warning in solution.get("warnings", [])])


def show_schedule(schedule: Json) -> None:
    total = sum(len(patrol["shifts"]) for period in schedule["periods"] for patrol in period["patrols"])
    if total == 0:
        say("No shift falls within the precincts and dates asked for.")
        return
    rows = list(islice(_rows(schedule), _MOST_ROWS))
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for heading in rows[0]:
        table.add_column(plain(heading), overflow="fold")
    for row in rows:
        table.add_row(*map(plain, row.values()))
    _print(table)
    if "start_date" in schedule:
        say(f"Times are in {schedule['timezone']}.")
    if total > len(rows):
        say(f"These are the first {len(rows)} of {total:,} shifts. --output writes them all.")


def _rows(schedule: Json) -> Iterator[dict[str, str]]:
    precincts, targets = (
        {place["id"]: place.get("name", "").strip() or place["id"] for place in schedule[kind]}
        for kind in ("precincts", "targets")
    )
    for period in schedule["periods"]:
        for patrol in period["patrols"]:
            for shift in patrol["shifts"]:
                row = {"Week" if "days" in schedule else "Night": str(period["number"])}
                row["Pair"] = " + ".join(precincts[precinct] for precinct in patrol["precincts"])
                if when := f"{shift.get('day', '').title()} {shift.get('date', '')}".strip():
                    row["Day"] = when
                if "starts_at" in shift:
                    row["Hours"] = f"{shift['starts_at'][11:16]}-{shift['ends_at'][11:16]}"
                yield row | {"Post": targets[shift["target"]]}
