"""The HTTP API, the command line and the planner's page."""

import schemas  # noqa: F401  (it keeps this package's released import paths working)
