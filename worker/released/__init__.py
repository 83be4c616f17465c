"""What only a released name still needs: a search over boxes in NumPy. Nothing in Ronda imports it."""

from schemas.released import deprecated

deprecated(
    "Boxes, Candidates, Demand, Pricing, narrowed and ProfileSolver.offer are deprecated. "
    "They go on working, but Ronda's solver does not use them. Call worker.library.solve."
)
