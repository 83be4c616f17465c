"""Reports: what is sent, and what is kept. They hold counts, and nothing about any person."""

from dataclasses import dataclass
from typing import Literal, get_args

import msgspec

from schemas.common.problem import Notice

Outcome = Literal["done", "moved", "missed"]
Reason = Literal["weather", "road", "vehicle", "staff", "other_duty", "intelligence", "other"]

OUTCOMES: tuple[Outcome, ...] = get_args(Outcome)
REASONS: tuple[Reason, ...] = get_args(Reason)


# A history holds a hundred thousand of these, and structs are far quicker to make and decode.


class Finding(msgspec.Struct, frozen=True):
    crime: str
    count: int


class Account(msgspec.Struct, frozen=True, omit_defaults=True, kw_only=True):
    """What a patrol says. Without `findings` nobody counted, which is not the same as seeing nothing."""

    shift_id: str = ""
    outcome: Outcome
    target: str | None = None
    reason: Reason | None = None
    hours: float | None = None
    findings: tuple[Finding, ...] | None = None
    seen_version: int | None = None  # the newest that its author had seen, if he says


class Report(Account, frozen=True, omit_defaults=True, kw_only=True):
    """An account as it is kept. Each correction has the next version."""

    version: int
    reported_at: str
    reported_by: str | None = None
    differing: tuple["Report", ...] = ()  # later ones, whose authors had not seen all before them

    @property
    def newest_version(self) -> int:
        return (self.differing or (self,))[-1].version

    def hours_within(self, shift_hours: float) -> float:
        """What figures count: nobody is on post for longer than his shift."""
        return shift_hours if self.hours is None else min(self.hours, shift_hours)


@dataclass(frozen=True)
class ReportBatch:
    reports: tuple[Account, ...]


@dataclass(frozen=True, kw_only=True)
class ReportFileOptions:
    encoding: str | None = None
    sheet: str | None = None


@dataclass(frozen=True, kw_only=True)
class Receipt:
    stored: int
    corrected: int
    unchanged: int
    differing: int | None = None
    blank: int = 0
    warnings: tuple[Notice, ...] = ()
