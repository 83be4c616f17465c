"""What only a released name still needs: a search over boxes in NumPy. Nothing in Ronda imports it."""

import warnings

warnings.warn(
    "Boxes, Candidates, Demand, Pricing, narrowed and ProfileSolver.offer are deprecated. "
    "They go on working, but Ronda's solver does not use them. Call worker.library.solve.",
    DeprecationWarning,
    stacklevel=2,
)
