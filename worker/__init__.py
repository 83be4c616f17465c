"""Everything that runs behind the queue."""

import schemas  # noqa: F401  (it keeps this package's released import paths working)
