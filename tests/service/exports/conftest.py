import datetime
from zoneinfo import ZoneInfo

import pytest

from schemas.game.models import Location, Precinct, Target
from schemas.sector.models import Orders, Sector, StoredShift
from service.exports.orders import excerpt_of

ZONE = "America/Santiago"
FIRST = datetime.date(2027, 3, 1)


def _shift(number, pair, target):
    date = FIRST + datetime.timedelta(number)
    start = datetime.datetime.combine(date, datetime.time(22), ZoneInfo(ZONE))
    times = {"date": date, "starts_at": start, "ends_at": start + datetime.timedelta(hours=6)}
    ids = {"id": f"s{number}", "uid": f"s{number}", "game_id": "game"}
    return StoredShift(precincts=tuple(pair), target=target, added_in=1, **ids, **times)


@pytest.fixture
def orders():
    """Revision 7 of orders in which A and B guard A1, and C and D guard C1, on alternate nights."""

    def made(names=None, nights=4, own=None):
        name = (names or {}).get
        return excerpt_of(
            Orders(
                sector=Sector(id="north", name=name("sector"), timezone=ZONE),
                revision=7,
                published_at="2027-02-20T15:00:00Z",
                first_date=FIRST,
                last_date=None,
                own_precincts=own,
                precincts={each: Precinct(id=each, name=name(each)) for each in "ABCD"},
                targets={
                    each: Target(
                        id=each, precinct=each[0], name=name(each), location=Location(-18.125, -69.5)
                    )
                    for each in ("A1", "C1")
                },
                crimes=(),
                shifts=[_shift(n, *(("AB", "A1"), ("CD", "C1"))[n % 2]) for n in range(nights)],
                cancelled=[],
                reports={},
            )
        )

    return made
