"""Where a draw gets its chance from."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from itertools import count

import numpy as np
from numpy.typing import NDArray

from worker.equilibrium.model.numeric import Floats, Ints

Integers = NDArray[np.int64]

TICKET_BITS = 44  # leaves room in 63 bits to number a lottery for every pairing
TICKETS = 1 << TICKET_BITS


class Randomness:
    """Tickets, uniform below TICKETS.

    Without a seed every bit comes from the operating system, so that past schedules say nothing of the next.
    With one they come from SHAKE-256, which is the same on every machine and with every NumPy.
    """

    def __init__(self, seed: int | None) -> None:
        self._seed = seed
        self._calls = count()

    def tickets(self, number: int) -> Integers:
        if self._seed is None:
            data = os.urandom(8 * number)
        else:
            data = hashlib.shake_256(f"ronda/{self._seed}/{next(self._calls)}".encode()).digest(8 * number)
        tickets: Integers = np.frombuffer(data, dtype="<i8") & (TICKETS - 1)
        return tickets


def ticket_bounds(weights: Sequence[float] | NDArray[np.float64]) -> Integers:
    """Share out the tickets by weight: outcome i holds those from bound i - 1 up to, but not, bound i."""
    running = np.cumsum(weights, dtype=np.float64)
    bounds: Integers = np.rint(running / running[-1] * TICKETS).astype(np.int64)
    return bounds


class Lotteries:
    """Many discrete distributions, drawn from at once. Their outcomes are numbered one after another."""

    def __init__(self, weights: Iterable[Sequence[float]]) -> None:
        self._bounds = np.concatenate(
            [lottery * TICKETS + ticket_bounds(shares) for lottery, shares in enumerate(weights)]
        )

    def draw(self, lotteries: Integers, randomness: Randomness) -> Integers:
        """One independent outcome for each entry of `lotteries`."""
        tickets = randomness.tickets(lotteries.size).reshape(lotteries.shape)
        return np.searchsorted(self._bounds, lotteries * TICKETS + tickets, side="right")


def draw_within(first: Ints, shares: Floats, groups: Ints, randomness: Randomness) -> Ints:
    """An outcome of each of these groups. Group i starts at outcome `first[i]`; its shares sum to 1."""
    bounds = np.concatenate([[0], np.rint(shares * 2**36).astype(np.int64).cumsum()])
    start, end = bounds[first][groups], bounds[np.append(first[1:], len(shares))][groups]
    offsets = (randomness.tickets(len(groups)) / TICKETS * (end - start)).astype(np.int64)
    return np.asarray(np.searchsorted(bounds[1:], start + offsets, side="right"))
