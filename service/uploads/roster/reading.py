"""Reads a roster from a file: a table with a row for each shift, or a schedule's JSON."""

import datetime
import io
from collections import defaultdict
from collections.abc import Iterator
from itertools import islice

from marshmallow import ValidationError

from schemas.common import limits
from schemas.common.problem import InputError, faults_of
from schemas.evaluation.checks import refuse_faults, roster_faults
from schemas.evaluation.models import RosterFileOptions
from schemas.game.models import Border
from schemas.roster.models import Roster, RosterPatrol, RosterPeriod
from schemas.roster.schema import RosterSchema
from service.http.json_body import parse_json
from service.uploads.grid import too_large
from service.uploads.roster.columns import header_score
from service.uploads.roster.rows import PeriodMark, RosterShift, RowReader
from service.uploads.streams import Readable, Upload
from service.uploads.table import open_table, refuse_other_sheets


def read_roster(source: Readable, border: Border, options: RosterFileOptions) -> Roster:
    """In the game's own ids. Raises `InputError` with every fault."""
    upload = Upload(source)
    stream = io.BufferedReader(upload)
    if upload.head.lstrip(b"\xef\xbb\xbf\xfe\xff\x00 \t\r\n").startswith(b"{"):
        return _from_json(stream.read(limits.ROSTER_JSON_BYTES + 1), border)
    with open_table(stream, header_score, encoding=options.encoding, sheet=options.sheet) as table:
        refuse_other_sheets(table, "a roster")
        return _gathered(RowReader(table, border, options.date_order).duties(), 7 if border.days else 1)


def _from_json(content: bytes, border: Border) -> Roster:
    if len(content) > limits.ROSTER_JSON_BYTES:
        raise too_large(
            f"The JSON is larger than {limits.ROSTER_JSON_BYTES // 2**20} MiB, the limit. Send it as CSV."
        )
    try:
        roster: Roster = RosterSchema().load(parse_json(content))
    except ValidationError as error:
        faults = list(islice(faults_of(error.messages), limits.FAULTS))
        detail = f"The JSON is not a roster. {faults[0].pointer}: {faults[0].detail}"
        raise InputError("invalid_input", detail, faults) from None
    refuse_faults("roster", roster_faults(border, roster))
    return roster


def _numbers(marks: list[PeriodMark], dates_in_a_period: int) -> Iterator[int]:
    """Each row's period. Dates count from the first, and labels in the order in which they come."""
    if dates := [mark for mark in marks if isinstance(mark, datetime.date)]:
        start = min(dates)
        return ((date - start).days // dates_in_a_period + 1 for date in dates)
    if len(numbers := [mark for mark in marks if isinstance(mark, int)]) == len(marks):
        return iter(numbers)
    position = {mark: index for index, mark in enumerate(dict.fromkeys(marks), 1)}
    return (position[mark] for mark in marks)


def _gathered(duties: list[RosterShift], dates_in_a_period: int) -> Roster:
    periods: dict[int, dict[frozenset[str], list[RosterShift]]] = defaultdict(lambda: defaultdict(list))
    for number, duty in zip(_numbers([duty.mark for duty in duties], dates_in_a_period), duties, strict=True):
        periods[number][frozenset(duty.precincts)].append(duty)
    if len(periods) > limits.ROSTER_PERIODS:
        raise too_large(f"The roster has more than {limits.ROSTER_PERIODS:,} periods, the limit.")
    return Roster(
        tuple(
            RosterPeriod(number=number, patrols=tuple(map(_patrol, periods[number].values())))
            for number in sorted(periods)
        )
    )


def _patrol(duties: list[RosterShift]) -> RosterPatrol:
    return RosterPatrol(duties[0].precincts, tuple(duty.slot for duty in duties))
