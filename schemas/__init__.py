"""The vocabulary: frozen dataclasses and the marshmallow schemas that load and describe them."""
