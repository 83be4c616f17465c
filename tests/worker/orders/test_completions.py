import random
from functools import reduce
from itertools import combinations, product
from operator import or_

from worker.orders.completions import completions


def listed(nights, wanted):
    ways = [way for some in combinations(nights, min(wanted, len(nights))) for way in product(*some)]
    met = [reduce(or_, (bits for _, bits in way), 0).bit_count() for way in ways]
    return {
        tuple(sorted(slot for slot, _ in way))
        for way, count in zip(ways, met, strict=True)
        if count == max(met)
    }


def test_they_are_those_that_enumeration_finds_or_a_sample_of_them():
    for seed in range(300):
        rng, slots = random.Random(seed), iter(range(99))
        nights = [
            [(next(slots), rng.choice([0, 0, 1, 2, 3, 4])) for _ in range(rng.randint(1, 3))]
            for _ in range(rng.randint(0, 5))
        ]
        weights = {slot: rng.random() for own in nights for slot, _ in own}
        wanted = rng.randint(1, 4)
        assert sorted(completions(nights, wanted, 1000, weights, rng)) == sorted(listed(nights, wanted))
        assert set() < set(sample := completions(nights, wanted, 3, weights, rng)) <= listed(nights, wanted)
        assert len(sample) <= 3


def test_a_sample_of_too_many_to_list_follows_the_weights():
    nights = [[(night * 200 + post, 0) for post in range(200)] for night in range(7)]
    weights = {slot: 1.0 if slot % 200 < 10 else 1e-6 for own in nights for slot, _ in own}
    sample = completions(nights, 5, 200, weights, random.Random(0))
    assert len(sample) == 200
    assert sum(slot % 200 < 10 for plan in sample for slot in plan) > 0.95 * 200 * 5
