"""The vocabulary: frozen dataclasses and the marshmallow schemas that load and describe them."""

from schemas import released

released.install()
