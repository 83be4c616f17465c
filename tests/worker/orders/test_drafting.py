import pytest

from schemas.common.problem import InputError
from schemas.sector.models import Closure, Move
from tests.support.drafting import Book, at, codes, on
from tests.support.sectors import weekly_game
from tests.support.small_games import build, zero_sum

FRIDAYS = {"type": "require", "name": "Fridays", "pairing": ["P0", "P1"], "days": ["fri"]}
TWO_POSTS = build({"A": "P", "B": "P"}, [("P", "Q")], 1, {"A": zero_sum(30), "B": zero_sum(10)})


@pytest.fixture
def book():
    book = Book(weekly_game(rules=[FRIDAYS]))
    book.publish(book.schedule(4))
    return book


def closing(first, last, **places):
    return {"closures": (Closure(first_date=on(first), last_date=on(last), **places),)}


def test_a_draft_names_the_shifts_and_the_rule_that_are_lost(book):
    gone = [shift for shift in book.shifts() if "P0" in shift.precincts and on(7) <= shift.date <= on(13)]
    drafted = book.draft(**closing(7, 13, precincts=("P1",)))
    assert (drafted.difference.added, drafted.difference.removed, drafted.kept) == ([], gone, 14)
    *shifts, rule = drafted.warnings
    assert [(each.code, each.shift_id, each.date) for each in shifts] == [
        ("shift_lost", s.id, s.date) for s in gone
    ]
    assert (rule.code, rule.rule, rule.pairing, rule.date) == ("rule_lost", "Fridays", ("P0", "P1"), on(7))
    assert drafted.difference.publish_by == gone[0].starts_at


def test_the_cost_is_that_of_the_amended_periods():
    book = Book(TWO_POSTS)
    book.publish(book.schedule(9))
    cost = book.draft(**closing(2, 4, targets=("B",))).cost
    assert (cost.periods, cost.before, cost.after, cost.best) == pytest.approx((3, -7.5, -10, -10))
    assert (cost.month_periods, cost.month_after) == pytest.approx((28, (3 * -10 + 25 * -7.5) / 28))
    shift = book.shifts()[0]
    cost = book.draft(cancel=(shift.id,)).cost
    assert (cost.before, cost.after, cost.best) == (
        pytest.approx(-7.5),
        {"A": -30, "B": -10}[shift.target],
        None,
    )


def test_a_floor_that_a_closure_makes_impossible_gives_way():
    book = Book(weekly_game(min_coverage=0.07))
    book.publish(book.schedule(1))
    drafted = book.publish(**closing(0, 5, precincts=("P0",)))
    assert "bounds_dropped" not in codes(drafted)  # closed slots have no floor
    book = Book(
        TWO_POSTS
        | {
            "precincts": [{"id": "P", "min_duty": 1}, {"id": "Q"}, {"id": "R"}, {"id": "S"}],
            "pairings": [{"precincts": ["P", "Q"]}, {"precincts": ["R", "S"]}],
            "targets": [{"id": "A", "precinct": "P"}, {"id": "B", "precinct": "R"}],
        }
    )
    book.publish(book.schedule(1))
    assert codes(book.publish(**closing(0, 0, precincts=("Q",)))) == ["pair_replaced", "bounds_dropped"]
    assert [(shift.precincts, shift.target) for shift in book.shifts()] == [(("R", "S"), "B")]


def test_replacements_are_still_drawn_when_there_is_no_time_to_solve(book, monkeypatch):
    monkeypatch.setattr("worker.orders.closing.SOLVING_SECONDS", 0)
    drafted = book.draft(**closing(0, 27, targets=("T0", "T1", "T2")))
    assert codes(drafted) == ["not_solved_again"]
    assert {shift.target for shift in drafted.difference.added} == {"T3"}


def test_a_new_schedule_leaves_begun_nights_and_fills_empty_past_ones(book):
    book.now = at(9, 23)
    begun = [shift for shift in book.shifts() if shift.date <= on(9)]
    drafted = book.publish(book.schedule(6, on(-14)))
    assert [(each.code, each.count or each.date) for each in drafted.warnings] == [
        ("begun_nights_kept", 10),
        ("split_week", on(10)),
    ]
    assert [shift for shift in book.shifts() if on(0) <= shift.date <= on(9)] == begun
    assert len([shift for shift in book.shifts() if shift.date < on(0)]) == 8
    book.publish(**closing(-14, 27, targets=("T0", "T4")))
    assert [shift for shift in book.shifts() if on(0) <= shift.date <= on(9)] == begun


def test_a_closure_warns_of_the_patrol_that_is_out(book):
    shift = book.shifts()[0]
    book.now, night = shift.starts_at, (shift.date - on(0)).days
    drafted = book.draft(**closing(night, night, targets=(shift.target,)))
    assert drafted.difference.removed == []
    assert [(each.code, each.shift_id) for each in drafted.warnings] == [("shift_under_way", shift.id)]


def test_a_week_that_is_first_published_when_half_over_gets_no_replacement_in_the_past():
    book = Book(weekly_game())
    book.now = at(3)
    schedule = book.schedule(1)
    drawn = {(s.target, s.date) for s in book.draft(schedule).difference.added}
    request = closing(0, 6, targets=tuple({target for target, _ in drawn}))
    dates = [shift.date for _ in range(5) for shift in book.draft(schedule, **request).difference.added]
    assert min(dates) >= on(3)


def test_a_new_schedule_keeps_what_it_draws_again_and_hands_on_the_others_uids(book):
    old, schedule = book.shifts(), book.schedule(4)
    book.publish(schedule)
    assert sorted(shift.uid for shift in book.shifts()) == sorted(shift.uid for shift in old)
    now = book.shifts()
    assert (codes(book.publish(schedule)), book.shifts()) == (["no_change"], now)


def test_a_closure_binds_new_schedules_until_it_is_lifted(book):
    request = closing(0, 999, targets=("T0", "T1", "T2"))
    [closure] = book.publish(**request).closed
    assert book.publish(**request).closures == (closure,)
    book.publish(book.schedule(8))
    assert {shift.target for shift in book.shifts() if "P0" in shift.precincts} == {"T3"}
    shifts = book.shifts()
    assert (codes(book.publish(lift=(closure.id,))), book.shifts()) == (["lifted_not_redrawn"], shifts)
    book.publish(book.schedule(8))
    assert {shift.target for shift in book.shifts()} >= {"T0", "T1"}


def test_a_shift_moved_by_hand_keeps_its_uid_and_leaves_the_odds(book):
    old = next(shift for shift in book.shifts() if "P0" in shift.precincts and shift.date.weekday() == 4)
    free = next(
        on(n) for n in range(7) if on(n) not in {s.date for s in book.shifts() if "P0" in s.precincts}
    )
    odds = [book.odds(on(night)) for night in range(7)]
    drafted = book.publish(moves=(Move(shift_id=old.id, date=free),))
    [new] = drafted.difference.added
    assert (new.uid, new.replaces, new.by_hand, new.date, new.target) == (
        old.uid,
        old.id,
        True,
        free,
        old.target,
    )
    assert codes(drafted) == ["placed_by_hand", "rule_lost"]
    assert [book.odds(on(night)) for night in range(7)] == odds
    assert [shift.id for shift in book.stored[old.date].dropped(2)] == [old.id]

    [again] = [s for s in book.publish(**closing(0, 6, targets=(new.target,))).difference.added if s.by_hand]
    assert (again.uid, again.replaces) == (old.uid, new.id)
    assert again.date != old.date  # though it would meet the rule: the planner took that night away


def test_what_cannot_be_done_is_refused_with_its_place(book):
    book.now = at(6, 23)
    book.publish(**closing(21, 27, targets=("T0", "T1", "T2")))
    own = [shift for shift in book.shifts() if "P0" in shift.precincts]
    begun, first, second, last = own[0], own[2], own[3], own[-1]
    cases = [
        ({"cancel": (begun.id,)}, "/cancel/0", "has begun"),
        ({"cancel": ("s20300199-000000000000",)}, "/cancel/0", "No shift in force"),
        ({"cancel": (first.id, first.id)}, "/cancel/0", "named twice"),
        ({"cancel": (first.id,), "schedule": book.schedule(4)}, "/cancel/0", "The schedule replaces"),
        ({"lift": ("c1",)}, "/lift/0", "No closure in force"),
        (closing(0, 1, targets=("T0", "T33")), "/closures/0/targets/1", "Did you mean 'T3'?"),
        (closing(0, 1, precincts=("T0",)), "/closures/0/precincts/0", "Unknown precinct"),
        ({"moves": (Move(shift_id=first.id),)}, "/moves/0", "Give another"),
        ({"moves": (Move(shift_id=first.id, target="T7"),)}, "/moves/0/target", "not of this pair"),
        ({"moves": (Move(shift_id=first.id, target="X"),)}, "/moves/0/target", "Unknown target"),
        ({"moves": (Move(shift_id=first.id, date=on(28)),)}, "/moves/0/date", "no orders"),
        ({"moves": (Move(shift_id=first.id, date=on(6)),)}, "/moves/0/date", "has begun"),
        ({"moves": (Move(shift_id=first.id, date=second.date),)}, "/moves/0", "already has a shift"),
        ({"moves": (Move(shift_id=last.id, target="T0"),)}, "/moves/0", "A closure keeps"),
        ({"schedule": book.schedule(529)}, "/schedule_id", "3,703 nights"),
        ({"schedule": book.schedule(1, None)}, "/schedule_id", "no dates"),
    ]
    for request, pointer, words in cases:
        with pytest.raises(InputError) as refusal:
            book.draft(**request)
        fault = refusal.value.problem.errors[0]
        assert (fault.pointer, words in fault.detail) == (pointer, True), fault
    swap = Move(shift_id=first.id, date=second.date), Move(shift_id=second.id, date=first.date)
    assert len(book.draft(moves=swap).difference.added) == 2


def test_a_draft_reads_and_writes_no_past_night_that_it_does_not_name(book):
    book.publish(book.schedule(100, on(-700)))
    fetched, fetch = set(), book.nights
    book.nights = lambda dates: fetched.update(found := fetch(dates)) or found
    drafted = book.draft(**closing(-700, 9, targets=("T0",)))
    assert min(fetched) >= on(-7)
    assert on(-7) <= min(night.date for night in drafted.difference.nights)
    assert max(night.date for night in drafted.difference.nights) <= on(13)


def test_a_draft_warns_where_two_schedules_have_a_pair_in_two_places():
    book = Book(TWO_POSTS)
    book.publish(book.schedule(3, shift_start="22:00", shift_end="12:00"))
    [warning] = book.draft(book.schedule(3, on(3), shift_start="06:00", shift_end="18:00")).warnings
    assert (warning.code, warning.date, warning.pairing) == ("overlapping_shifts", on(3), ("P", "Q"))
    [warning] = book.draft(book.schedule(1, on(-1), shift_start="23:00", shift_end="22:30")).warnings
    assert (warning.code, warning.date) == ("overlapping_shifts", on(-1))
    assert codes(book.draft(book.schedule(3, on(3), shift_start="12:00", shift_end="18:00"))) == []


@pytest.mark.parametrize(("last_closed", "needs_tonight"), [(4, False), (6, True)])
def test_a_replacement_goes_out_tonight_only_if_no_later_night_will_do(last_closed, needs_tonight):
    game = weekly_game(rules=[FRIDAYS])
    game["pairings"][0]["shifts"] = 1
    book = Book(game)
    book.publish(book.schedule(1))
    book.now = at(0, 18)
    for _ in range(10):
        drafted = book.draft(**closing(1, last_closed, precincts=("P0",)))
        [new] = drafted.difference.added
        assert (new.date == on(0)) == needs_tonight
        assert [each.shift_id for each in drafted.warnings if each.code == "short_notice"] == [
            new.id
        ] * needs_tonight
    book.publish(**closing(1, last_closed, precincts=("P0",)))
    assert sum(book.odds(on(0)).get(f"T{j}", 0) for j in range(4)) == pytest.approx(int(needs_tonight))
