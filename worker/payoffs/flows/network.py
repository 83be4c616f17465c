"""The logit flow of one crime from its origins, through the action areas, to its destinations."""

from dataclasses import dataclass

import numpy as np

from worker.payoffs.geodesy import Floats

SHORTEST_ROUTE_KM = 1e-3  # an origin, a post and a destination may all be given as one place


@dataclass(frozen=True)
class Network:
    """A column for each target; a row for each origin (`inward`) or destination (`onward`)."""

    inward: Floats
    onward: Floats

    @property
    def through_targets(self) -> Floats:
        """The paper's x(j, k)."""
        return np.asarray(self.onward.sum(axis=0))


def logit_flows(
    appeal: Floats, inward_km: Floats, onward_km: Floats, demands: list[float], rationality: float
) -> Network:
    """Share each destination's demand among the routes to it, in proportion to exp(lambda U).

    U is the target's `appeal`, its kilometres of road, over the length of the route.
    """
    inward, onward = np.zeros_like(inward_km), np.zeros_like(onward_km)
    for destination, demand in enumerate(demands):
        attractiveness = appeal / np.maximum(inward_km + onward_km[destination], SHORTEST_ROUTE_KM)
        # Measured from the best route, no exponent is positive, and one that overflows gives exactly 0.
        with np.errstate(over="ignore", under="ignore"):
            odds = np.exp(rationality * (attractiveness - attractiveness.max()))
            routes = demand * odds / odds.sum()
        inward += routes
        onward[destination] = routes.sum(axis=0)
    return Network(inward, onward)
