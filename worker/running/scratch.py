"""The temporary folder holds only what one request or job needs, and may be cleaned away between them."""

import tempfile
from pathlib import Path


def ensure_temporary_folder() -> None:
    try:
        Path(tempfile.gettempdir()).mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        tempfile.tempdir = None  # Python then looks for another
