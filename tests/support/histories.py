"""Synthetic histories of a sector, in which every crossing is known, watched or not."""

import datetime
from dataclasses import dataclass

import numpy as np

from schemas.game.models import DAYS, Attacker, Game, Pairing, Payoff, Precinct, Target
from schemas.report.models import Finding, Report
from schemas.review.models import ReviewRequest
from schemas.schedule.models import ScheduleOptions
from schemas.sector.models import History, Night, Places, Sector, Source, Standing, StoredShift
from schemas.solution.models import PairingProbability, SlotCoverage, Solution
from worker.review.reading import read_logbook
from worker.review.review import begun_nights, review

START = datetime.date(2025, 1, 6)  # a Monday
LATER = datetime.datetime(2031, 1, 1, tzinfo=datetime.UTC)
POSTS_OF_A_PAIR = 4


def pair_of(post):
    first = post // POSTS_OF_A_PAIR * 2
    return f"P{first}", f"P{first + 1}"


def game_of(gains, days=DAYS):
    """Zero-sum, with one crime, and two posts to a precinct."""
    pairs = list(dict.fromkeys(map(pair_of, range(len(gains)))))
    payoffs = tuple(
        Payoff(
            target=f"T{j}",
            defender_covered=0,
            defender_uncovered=-x,
            attacker_covered=0,
            attacker_uncovered=x,
        )
        for j, x in enumerate(gains)
    )
    return Game(
        precincts=tuple(Precinct(id=precinct) for pair in pairs for precinct in pair),
        pairings=tuple(Pairing(precincts=pair) for pair in pairs),
        patrols=len(pairs),
        targets=tuple(Target(id=f"T{j}", precinct=f"P{j // 2}") for j in range(len(gains))),
        days=days,
        attackers=(Attacker(id="goods", probability=1, payoffs=payoffs),),
    )


class Record:
    """A history that is written night by night. `odds` are each post's, on every night."""

    def __init__(self, gains, odds, *, days=DAYS, outing=1.0, pairing_periods=1):
        self.game, self.nights, self.reports = game_of(gains, days), [], {}
        self.odds = {f"T{j}": float(p) for j, p in enumerate(odds) if p}
        self.options = ScheduleOptions(start_date=START, pairing_periods=pairing_periods)
        self.solution = Solution(
            game_id="game",
            status="optimal",
            defender_value=0,
            bound=0,
            worst_case_value=0,
            coverage=tuple(
                SlotCoverage(target=post, day=day, probability=p)
                for post, p in self.odds.items()
                for day in days or (None,)
            ),
            pairings=tuple(
                PairingProbability(precincts=each.precincts, probability=outing)
                for each in self.game.pairings
            ),
            attacks=(),
        )

    def night(self, odds=None):
        date = START + datetime.timedelta(len(self.nights))
        start = date - datetime.timedelta(date.weekday() if self.game.days else 0)
        odds = self.odds if odds is None else odds
        self.nights.append(
            Night(date=date, schedule_id="draw", period_start=start, shifts=[], dropped=[], odds=odds)
        )

    def shift(self, post, outcome="done", found=0, *, by_hand=False, **report):
        """On the latest night. `outcome` may also be `unreported` or `cancelled`, and `found` None."""
        night = self.nights[-1]
        start = datetime.datetime.combine(night.date, datetime.time(22), datetime.UTC)
        name = f"{night.date} {post}"
        shift = StoredShift(
            id=name,
            uid=name,
            game_id="game",
            precincts=pair_of(post),
            target=f"T{post}",
            date=night.date,
            starts_at=start,
            ends_at=start + datetime.timedelta(hours=6),
            by_hand=by_hand,
            added_in=1,
        )
        (night.dropped if outcome == "cancelled" else night.shifts).append(shift)
        if outcome in ("done", "moved", "missed"):
            findings = None if found is None else (Finding("goods", int(found)),) * bool(found)
            self.reports[name] = Report(
                outcome=outcome, findings=findings, version=1, reported_at="", **report
            )

    def history(self, now=LATER):
        return History(
            sector=Sector(id="north", timezone="UTC"),
            revision=1,
            now=now,
            nights=self.nights,
            reports=self.reports,
            sources={"draw": Source(schedule_id="draw", game_id="game", options=self.options)},
        )

    def logbook(self, now=LATER):
        history = self.history(now)
        nights = begun_nights(history)
        games = {"game": (self.game, self.solution)} if nights else {}
        return read_logbook(history, nights, games, Standing(**vars(Places.of(self.game))))

    def review(self, now=LATER):
        request = ReviewRequest(first_date=START, last_date=self.nights[-1].date)
        return review(self.history(now), self.logbook(now), request, "review")


@dataclass(frozen=True)
class World:
    """Twenty posts and five pairs, each with two shifts in a week in which it goes out."""

    nightly: float = 0.5  # groups that cross at a mean post
    skew: float = 0.0  # the standard deviation of the logarithm of posts' rates, and of their odds
    misled: bool = False  # the busiest post of each pair is drawn once in a thousand nights
    group: float = 1.0  # people who cross together, on average
    missed: float = 0.0  # at a mean post; as many again are unreported, moved and cut short
    spread: bool = False  # some posts are missed far more than others
    storms: float = 0.0  # nights on which nobody goes out
    outing: float = 1.0
    pairing_periods: int = 1

    def half_year(self, seed):
        """The record, the crossings by night and post, and each post's true nightly rate."""
        rng, posts, weeks = np.random.default_rng(seed), 20, 26
        rates = rng.lognormal(0, self.skew, posts)
        rates *= self.nightly / rates.mean()
        shares = rng.lognormal(0, self.skew, posts).reshape(-1, POSTS_OF_A_PAIR)
        if self.misled:
            shares[np.arange(len(shares)), rates.reshape(shares.shape).argmax(axis=1)] = (
                shares.sum(axis=1) / 300
            )
        odds = 2 / 7 * shares / shares.sum(axis=1, keepdims=True)
        groups = rng.poisson(rates, (7 * weeks, posts))
        crossings = groups + rng.negative_binomial(groups.clip(min=1), 1 / self.group) * (groups > 0)
        failing = self.missed * (rng.exponential(1, posts).clip(max=2.4) if self.spread else np.ones(posts))

        record = Record(
            rates, self.outing * odds.ravel(), outing=self.outing, pairing_periods=self.pairing_periods
        )
        ends = np.tile(odds, 7).cumsum(axis=1)
        for week in range(weeks):
            if week % self.pairing_periods == 0:
                out = np.flatnonzero(rng.random(len(odds)) < self.outing)
            drawn = [
                (slot // POSTS_OF_A_PAIR, POSTS_OF_A_PAIR * pair + slot % POSTS_OF_A_PAIR)
                for pair in out.tolist()
                for slot in np.searchsorted(ends[pair], rng.random() + np.arange(2)).tolist()
            ]
            for weekday in range(7):
                record.night()
                storm = rng.random() < self.storms
                for post in (post for day, post in drawn if day == weekday):
                    fate = 0 if storm else rng.random() // failing[post] if self.missed else 4
                    _patrol(record, post, fate, crossings[7 * week + weekday], rng)
        return record, crossings, rates * self.group


def _patrol(record, post, fate, tonight, rng):
    if fate < 2:
        record.shift(post, "unreported" if fate else "missed", None)
    elif fate == 2:  # on a tip, which is a good one
        first = post - post % POSTS_OF_A_PAIR
        busiest = max(
            (j for j in range(first, first + POSTS_OF_A_PAIR) if j != post), key=tonight.__getitem__
        )
        record.shift(post, "moved", tonight[busiest], target=f"T{busiest}")
    elif fate == 3:
        record.shift(post, found=rng.binomial(tonight[post], 1 / 3), hours=2)
    else:
        record.shift(post, found=tonight[post])


WORLDS = {
    "even": World(),
    "skewed rates and odds": World(skew=1.2),
    "shifts missed, unreported, moved and cut short": World(skew=1, missed=0.1, spread=True),
    "the busiest posts have small probabilities": World(skew=1, misled=True),
    "few findings": World(nightly=0.01, skew=1),
    "people cross in groups": World(nightly=0.1, skew=1, group=8),
    "pairs are kept for a quarter": World(nightly=3, skew=1, outing=0.4, pairing_periods=13),
    "all at once": World(0.05, 1.2, True, 4, 0.1, True, 0.03, 0.6, 4),
}
