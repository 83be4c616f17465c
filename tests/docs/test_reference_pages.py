"""The operator's pages leave out no setting, command or option."""

from dataclasses import fields
from pathlib import Path

import click

from service.cli import main
from worker.settings import Settings

DOCS = Path(__file__).parents[2] / "docs"


def words(command, name):
    yield name
    yield from (option.opts[0] for option in command.params if isinstance(option, click.Option))
    if isinstance(command, click.Group):
        context = click.Context(command)
        for inner in command.list_commands(context):
            yield from words(command.get_command(context, inner), f"{name} {inner}")


def test_every_command_and_option_is_described():
    page = (DOCS / "command-line.md").read_text()
    assert [word for word in words(main, "ronda") if word not in page] == []


def test_every_setting_is_described():
    page = (DOCS / "operations.md").read_text()
    assert [each.name for each in fields(Settings) if f"| `RONDA_{each.name.upper()}` |" not in page] == []
