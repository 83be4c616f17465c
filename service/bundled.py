"""Files that ship with Ronda."""

from pathlib import Path


def example_path(name: str) -> Path:
    """A wheel has the examples inside this package, and a checkout has them beside it."""
    package = Path(__file__).parent
    folder = package / "examples"
    return (folder if folder.is_dir() else package.parent / "examples") / name
