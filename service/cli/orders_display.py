"""What `ronda orders` shows. A row is one line, whatever the terminal's width, so that ids can be copied."""

from collections.abc import Iterable, Sequence

from service.cli.client import Json
from service.cli.columns import aligned
from service.cli.plan_display import say, warn

_MOST_CHANGES = 200


def show_sectors(sectors: list[Json]) -> None:
    rows = [
        (each["id"], each["revision"], each.get("last_date", "-"), each["timezone"], each.get("name", ""))
        for each in sectors
    ]
    _table(("SECTOR", "REVISION", "ORDERS UNTIL", "TIME ZONE", "NAME"), rows, "There is no sector yet.")
    warn(
        [
            f"Nights of orders left in {each['id']}: {each['nights_left']}."
            for each in sectors
            if each.get("running_out")
        ]
    )


def show_orders(orders: Json, sector: Json) -> None:
    until = f" to {orders['last_date']}" if "last_date" in orders else ""
    name = sector.get("name", sector["id"])
    say(f"{name}, revision {orders['revision']}, from {orders['first_date']}{until}", "bold")
    names = _names(orders)
    rows = [(*_shift(each, names), _outcome(each.get("report", {}))) for each in orders["shifts"]]
    _table(("SHIFT", "DATE", "HOURS", "PAIR", "POST", "REPORT"), rows, "No shift is in force on those dates.")
    for closure in sector.get("closures", []):
        if closure["last_date"] >= orders["first_date"]:
            say(f"Closure {_closure(closure)}")


def show_draft(draft: Json) -> None:
    changes, names = draft["changes"], _names(draft)
    rows = [
        (sign, *_shift(each, names))
        for sign, kind in (("-", "removed"), ("+", "added"))
        for each in changes[kind]
    ]
    if rows:
        _table(("", "SHIFT", "DATE", "HOURS", "PAIR", "POST"), rows[:_MOST_CHANGES], "")
    if len(rows) > _MOST_CHANGES:
        say(f"These are the first {_MOST_CHANGES} of {len(rows):,} changes.")
    added, removed = len(changes["added"]), len(changes["removed"])
    say(f"Shifts added: {added:,}, removed: {removed:,}, kept: {changes['kept']:,}.")
    for verb, kind in (("Adds", "closures"), ("Lifts", "lifted")):
        for closure in draft[kind]:
            say(f"{verb} closure {_closure(closure)}")
    if cost := draft.get("cost"):
        before, after = cost["before"], cost.get("month_after", cost["after"])
        best = f" Drawn anew, it would be {cost['month_best']:,.6g}." if "month_best" in cost else ""
        say(f"Over the month, the value to the police goes from {before:,.6g} to {after:,.6g}.{best}")
    warn([warning["detail"] for warning in draft["warnings"]])


def show_setup(setup: Json, changes: list[Json]) -> None:
    border, drawing = setup.get("region") or setup["game"], setup["drawing"]
    counts = {
        "Posts": len(border["targets"]),
        "precincts": len(border["precincts"]),
        "pairs that go out": border["patrols"],
        "rules": len(border["rules"]),
        "arrest files": len(setup["incident_set_ids"]),
        "patrol logs": len(setup["parameters"].get("patrol_log_ids", ())),
    }
    say(", ".join(f"{name}: {count:,}" for name, count in counts.items()) + ".")
    suggested = ", ".join(setup["suggest"]) or "nothing"
    say(f"Hours: {drawing['shift_start']}-{drawing['shift_end']}. Suggested: {suggested}.")
    rows = [
        (
            change["changed_at"],
            change.get("changed_by", "-"),
            " / ".join(each["path"]),
            *_before_and_after(each),
        )
        for change in changes
        for each in change["differences"]
    ]
    _table(("CHANGED", "BY", "WHAT", "FROM", "TO"), rows[:_MOST_CHANGES], "Nobody has changed it.")


def _before_and_after(difference: Json) -> Iterable[str]:
    return (difference.get(side, "-") or "..." for side in ("before", "after"))


def show_revisions(revisions: list[Json]) -> None:
    fields = ("revision", "published_at", "published_by", "added", "removed", "note")
    rows = [[each.get(name, "-") for name in fields] for each in revisions]
    _table(("REVISION", "PUBLISHED", "BY", "ADDED", "REMOVED", "NOTE"), rows, "Nothing has been published.")


def _table(headings: Sequence[str], rows: Sequence[Iterable[object]], if_empty: str) -> None:
    for line in aligned([headings, *([str(cell) for cell in row] for row in rows)]) if rows else [if_empty]:
        say(line)


def _names(answer: Json) -> dict[tuple[str, str], str]:
    """With the id, which is what the other commands take."""
    return {
        (kind, place["id"]): f"{place['name']} ({place['id']})" if kind == "targets" else place["name"]
        for kind in ("precincts", "targets")
        for place in answer[kind]
        if place.get("name", "").strip()
    }


def _shift(shift: Json, names: dict[tuple[str, str], str]) -> tuple[str, ...]:
    pair = " + ".join(names.get(("precincts", each), each) for each in shift["precincts"])
    target: str = shift["target"]
    post = names.get(("targets", target), target) + ", by hand" * ("by_hand" in shift)
    return shift["id"], shift["date"], f"{shift['starts_at'][11:16]}-{shift['ends_at'][11:16]}", pair, post


def _outcome(report: Json) -> str:
    return str(report.get("outcome", "")) + ", but another report differs" * ("differing" in report)


def _closure(closure: Json) -> str:
    places = ", ".join([*closure.get("targets", []), *closure.get("precincts", [])])
    places = "the whole sector" if closure.get("whole_sector") else places
    return f"{closure['id']}: {places}, from {closure['first_date']} to {closure['last_date']}."
