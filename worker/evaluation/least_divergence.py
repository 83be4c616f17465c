"""The zone totals with the least relative entropy from wanted ones, under the cut pool's rows.

Where a limit binds, this keeps the wanted proportions on each side of it. A linear distance does not:
it has many optima, and may heap all of a pair's surplus on one slot.
"""

import clarabel
import numpy as np
from scipy.sparse import block_array, coo_array, csc_array, csr_array, eye_array, kron

from worker.equilibrium.model.numeric import Floats, groups, totals
from worker.equilibrium.strategy_space.master_lp import Constraint, CutPool

LEAST_WANTED = 1e-12  # so that a pair that must go out can go where nothing is wanted


def least_divergent(cut_pool: CutPool, wanted: Floats) -> Floats:
    """Minimises the sum of x ln(x / wanted) - x. Only the solver's precision makes it legal."""
    patrols = cut_pool.patrols
    pairs, columns = len(patrols.pairs), len(patrols.pairs) + len(patrols.posting_zone)
    zones, zone = np.unique(patrols.posting_zone, return_inverse=True)
    total = csr_array((np.ones(len(zone)), (zone, np.arange(pairs, columns))), shape=(len(zones), columns))

    equal = [row for row in cut_pool.rows if row.sense == "="]
    equal += [Constraint([index], [1.0], "=", 1) for index, pair in enumerate(patrols.pairs) if pair.fixed]
    unequal = [row for row in cut_pool.rows if row.sense != "="]
    unequal += [
        Constraint([index], [1.0], "<", 1) for index, pair in enumerate(patrols.pairs) if not pair.fixed
    ]
    floors = totals(patrols.zone_of, patrols.floor, patrols.zone_count)
    for postings, least in zip(groups(patrols.posting_zone, len(floors)), floors.tolist(), strict=True):
        if least > 0:
            unequal.append(Constraint((postings + pairs).tolist(), [1.0] * len(postings), ">", least))
    rows, limits = _as_upper_limits(equal + unequal, columns)

    # A variable e for each zone, with (-e, x, 1) in the exponential cone, is at least x ln x.
    entropy = kron(eye_array(len(zones)), coo_array([[1.0], [0.0], [0.0]]))
    amount = kron(total, coo_array([[0.0], [-1.0], [0.0]]))
    matrix = block_array([[rows, None], [-eye_array(columns), None], [amount, entropy]], format="csc")
    matrix.eliminate_zeros()
    limits = np.concatenate([limits, np.zeros(columns), np.tile([0.0, 0.0, 1.0], len(zones))])
    cones = [clarabel.ZeroConeT(len(equal)), clarabel.NonnegativeConeT(len(unequal) + columns)]
    cones += [clarabel.ExponentialConeT()] * len(zones)
    cost = np.append(total.T @ (-1 - np.log(wanted[zones].clip(min=LEAST_WANTED))), np.ones(len(zones)))

    no_squares = csc_array((len(cost), len(cost)))
    answer = clarabel.DefaultSolver(no_squares, cost, matrix, limits, cones, _settings()).solve()
    return patrols.zone_totals(np.array(answer.x[pairs:columns]).clip(0, 1))


def _as_upper_limits(rows: list[Constraint], columns: int) -> tuple[csr_array, Floats]:
    signs = np.array([-1.0 if row.sense == ">" else 1.0 for row in rows])
    row_of = np.repeat(np.arange(len(rows)), [len(row.columns) for row in rows])
    coefficients = np.concatenate([row.coefficients for row in rows]) * signs[row_of]
    column_of = [column for row in rows for column in row.columns]
    matrix = csr_array((coefficients, (row_of, column_of)), shape=(len(rows), columns))
    return matrix, signs * [row.limit for row in rows]


def _settings() -> "clarabel.DefaultSettings":
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.max_threads = 1
    settings.tol_gap_abs = settings.tol_gap_rel = settings.tol_feas = 1e-10
    return settings
