"""Why the service cannot start."""

import click


class StartError(click.ClickException):
    """Shown as a message, with no traceback."""
