"""A sector's orders in memory, with a clock that tests set, to try drafts by the hundred."""

import datetime
import random
from dataclasses import replace

from schemas.common.progress import Watcher
from schemas.schedule.models import Schedule, ScheduleOptions
from schemas.sector.checks import DraftCheck
from schemas.sector.models import DraftRequest, Places, Sector, Standing
from tests.support.small_games import as_game
from worker.orders.coming_weeks import draw_under_closures
from worker.orders.drafting import draft_orders
from worker.orders.ledger import Ledger
from worker.sampling.schedule import draw_schedule
from worker.solving import solve_game

START = datetime.date(2030, 1, 7)  # a Monday
SECTOR = Sector(id="s", timezone="UTC")


def on(offset):
    return START + datetime.timedelta(offset)


def at(offset, hour=12):
    return datetime.datetime.combine(on(offset), datetime.time(hour), datetime.UTC)


class Book:
    def __init__(self, game, seed=0):
        self._game = as_game(game)
        self.solved = solve_game(self._game, "game", Watcher())
        self.now, self.chance = at(-3), random.Random(seed)
        self.standing = Standing(**vars(Places.of(self._game)))
        self.stored, self._made = {}, {}

    def dates(self, first, last):
        return sorted(date for date in self.stored if first <= date <= last)

    def nights(self, dates):
        return {date: self.stored[date] for date in dates if date in self.stored}

    def read(self, shelf, name):
        return self._made[shelf, name]

    def game(self, _):
        return self._game

    def solution(self, _):
        return self.solved.solution

    def schedule(self, periods, start=START, **options):
        options = ScheduleOptions(
            periods=periods, start_date=start, seed=self.chance.randrange(2**60), **options
        )
        return Schedule(
            id=f"schedule-{options.seed}",
            game_id="game",
            created_at=self.now,
            days=self._game.days,
            precincts=self._game.precincts,
            targets=self._game.targets,
            options=replace(options, seed=None),
            draw=draw_schedule(self._game, self.solved.solution, self.solved.strategy, options),
        )

    def draft(self, schedule=None, under_closures=None, **fields):
        request = DraftRequest(schedule_id=schedule and schedule.id, **fields)
        given = {"request": request, "standing": self.standing, "now": self.now}
        checked = None if under_closures else schedule
        DraftCheck(schedule=checked, nights=self.stored, places={"game": self.standing}, **given).run()
        drawn = schedule and (schedule, self.solved.strategy)
        return draft_orders(
            self, SECTOR, drawn=drawn, under_closures=under_closures, chance=self.chance, **given
        )

    def publish(self, schedule=None, **fields):
        drafted = self.draft(schedule, **fields)
        self.stored |= {night.date: night for night in drafted.difference.nights}
        self._made |= drafted.difference.made
        self.standing = replace(self.standing, revision=self.standing.revision + 1, closures=drafted.closures)
        return drafted

    def publish_plan(self, periods):
        """Solved under the closures that stand."""
        options = ScheduleOptions(periods=periods, start_date=START)
        draw, under_closures = draw_under_closures(
            self._game, self.solved, options, SECTOR, self.standing.closures, Watcher()
        )
        return self.publish(
            Schedule.of(self._game, "game", options, draw, "plan", self.now), under_closures=under_closures
        )

    def shifts(self, revision=None):
        revision = self.standing.revision if revision is None else revision
        return [shift for _, night in sorted(self.stored.items()) for shift in night.in_force(revision)]

    def odds(self, date):
        return Ledger(self, 1, self.now).odds(self.stored[date].odds)


def codes(drafted):
    return [warning.code for warning in drafted.warnings]
