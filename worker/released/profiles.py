"""A method of the profile solver."""

from worker.equilibrium.model.numeric import Floats
from worker.equilibrium.search.profiles import ProfileSolver


def offer(self: ProfileSolver, coverage: Floats) -> None:
    """Offers a plan that gives the sites at least this coverage, if there is one."""
    if deployment := self.covering(coverage):
        self.incumbent.offer(deployment)
