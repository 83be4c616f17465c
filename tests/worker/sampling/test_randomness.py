import hashlib
import os

import numpy as np

from worker.sampling.randomness import TICKETS, Lotteries, Randomness


def test_without_a_seed_every_ticket_comes_from_the_operating_system(monkeypatch):
    supply = iter([bytes(range(16)), bytes(range(16, 24))])
    monkeypatch.setattr(os, "urandom", lambda size: next(supply))
    randomness = Randomness(None)
    assert randomness.tickets(2).tolist() == [0x50403020100, 0xD0C0B0A0908]
    assert randomness.tickets(1).tolist() == [0x51413121110]


def test_a_seed_gives_the_shake_256_stream():
    randomness = Randomness(0)
    for call in range(2):
        digest = hashlib.shake_256(f"ronda/0/{call}".encode()).digest(8)
        assert randomness.tickets(1).tolist() == [int.from_bytes(digest, "little") % TICKETS]


def test_the_outermost_tickets_stay_in_their_lottery_and_skip_weights_of_zero():
    class Extremes(Randomness):
        def tickets(self, number):
            return np.array([0, TICKETS - 1] * 2)

    lotteries = Lotteries([[0, 0.1, 0.2, 0], [0, 0.3333, 0.3333, 0.3333, 0]])
    assert lotteries.draw(np.array([0, 0, 1, 1]), Extremes(None)).tolist() == [1, 2, 5, 7]
