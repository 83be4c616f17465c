"""The `ronda` command. Each of COMMANDS is the click command of that name, in the module of that name."""

from importlib import import_module

import click

from worker.running.launch import collect_less_often

COMMANDS = (
    "serve",
    "plan",
    "orders",
    "api",
    "worker",
    "keys",
    "audit",
    "backup",
    "restore",
    "openapi",
    "licences",
    "trim",
)


class _Commands(click.Group):
    """Imports a command only when it is wanted, so that each starts quickly."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        collect_less_often()
        command: click.Command = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
        return command


@click.group(cls=_Commands)
@click.version_option(package_name="ronda")
def main() -> None:
    """Border patrol schedules that are hard to predict."""
