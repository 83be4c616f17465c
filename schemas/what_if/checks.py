"""The numbers of patrols that a what-if asks for."""

from schemas.common import limits
from schemas.common.problem import Fault, InputError, pointer
from schemas.what_if.models import DEFAULT_REACH, WhatIfRequest


def patrol_counts(request: WhatIfRequest, own: int) -> range:
    """An end that is not given lies a little past the game's own number, but never past the other end."""
    usual = range(max(1, own - DEFAULT_REACH), own + DEFAULT_REACH + 1)
    least = request.min_patrols or min(usual[0], request.max_patrols or own)
    most = request.max_patrols or max(usual[-1], least)
    if 0 <= most - least < limits.WHAT_IF_POINTS:
        return range(least, most + 1)
    if most < least:
        detail = f"max_patrols is below min_patrols, which is {least}."
    else:
        detail = (
            f"From {least} to {most} patrols are {most - least + 1:,} points; "
            f"the limit is {limits.WHAT_IF_POINTS}."
        )
    place = "max_patrols" if request.max_patrols else "min_patrols"
    raise InputError("invalid_input", detail, [Fault(pointer(place), detail)])
