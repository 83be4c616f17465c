"""Whether an account can be true of its shift."""

import datetime
from collections.abc import Collection, Iterator

from msgspec.structs import replace

from schemas.common.problem import Flaw
from schemas.common.unchecked import quoted
from schemas.report.models import Account


def account_flaws(
    account: Account,
    *,
    ordered_target: str,
    starts_at: datetime.datetime,
    now: datetime.datetime,
    targets: Collection[str],
    crimes: Collection[str],
) -> Iterator[Flaw]:
    """Each has the path to a field of the account."""
    if now < starts_at:
        yield (), f"This shift does not begin until {starts_at:%Y-%m-%d %H:%M}, so it cannot be reported yet."
    if account.outcome != "moved":
        if account.target not in (None, ordered_target):
            yield ("target",), "This is not the post that was ordered. If the patrol went there, it `moved`."
    elif account.target is None:
        yield ("target",), "Say where the patrol went."
    elif account.target == ordered_target:
        yield ("target",), "This is the post that was ordered, so the shift was `done`."
    elif account.target not in targets:
        yield ("target",), f"Unknown target {quoted(account.target)}."
    if account.outcome == "done" and account.reason:
        yield ("reason",), "Only a shift that was moved or missed has a reason."
    if account.outcome == "missed":
        if account.hours is not None:
            yield ("hours",), "A shift that was missed has no hours on post."
        if any(finding.count for finding in account.findings or ()):
            yield ("findings",), "A shift that was missed has no findings."
    seen = set()
    for index, finding in enumerate(account.findings or ()):
        if finding.crime not in crimes:
            known = ", ".join(map(quoted, sorted(crimes)[:10]))
            yield ("findings", index, "crime"), f"Unknown crime {quoted(finding.crime)}. There are {known}."
        elif finding.crime in seen:
            yield ("findings", index, "crime"), f"{quoted(finding.crime)} is listed twice."
        seen.add(finding.crime)


def canonical(account: Account) -> Account:
    """Accounts that say the same become equal, so that sending one again in another form adds nothing."""
    findings = None
    if account.findings is not None and account.outcome != "missed":
        findings = tuple(
            sorted((each for each in account.findings if each.count), key=lambda each: each.crime)
        )
    return replace(account, findings=findings, target=account.target if account.outcome == "moved" else None)
