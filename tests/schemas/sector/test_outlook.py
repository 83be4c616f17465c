import pytest

from schemas.sector.outlook import outlook_of
from tests.support.drafting import on


@pytest.mark.parametrize(
    ("nights", "left", "gap"),
    [
        (range(-9, -2), 0, None),
        (range(-9, 1), 1, None),
        (range(-9, 7), 7, None),
        ([-9, *range(1, 29)], 29, None),
        (range(20, 30), 30, None),
        ([*range(-9, 3), *range(10, 40)], 3, (3, 9)),
        ([-9, 100], 0, (1, 28)),
    ],
)
def test_orders_last_until_the_first_night_that_has_none(nights, left, gap):
    outlook = outlook_of(on(nights[0]), [on(night) for night in nights if night >= 0], on(0))
    assert (outlook.nights_left, outlook.running_out) == (left, left <= 7)
    assert (outlook.gap and (outlook.gap.first_date, outlook.gap.last_date)) == (gap and tuple(map(on, gap)))
