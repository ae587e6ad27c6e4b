"""The command `coupling-advisor`. Each command imports what it needs when it runs, to start quickly."""

import atexit
import gc
import io
import sys
from collections.abc import Callable

import typer

from coupling_advisor.commands import api, audit, batch, chat, desk, ingest, quality, select, serve

app = typer.Typer(
    help="Selects KTR shaft couplings and drive components, and shows its work.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

COMMANDS: dict[str, list[Callable[..., None]]] = {
    "Advice": [select.fields, batch.batch, chat.ask, chat.chat],
    "Serving": [serve.serve, api.api],
    "Documents": [ingest.ingest, ingest.documents],
    "Stored cases": [desk.report, desk.erase, desk.purge],
    "Quality": [audit.audit, quality.bench],
}

app.command(
    context_settings=select.DUTY_ARGUMENTS,
    options_metavar="[FILE|-] [--FIELD VALUE]... [OPTIONS]",
    rich_help_panel="Advice",
)(select.select)
for panel, commands in COMMANDS.items():
    for command in commands:
        app.command(rich_help_panel=panel)(command)
app.command("eval", rich_help_panel="Quality")(quality.evaluate)


def main() -> None:
    from coupling_advisor.knowledge.files import KnowledgeError

    # Polish, Russian and JSON need UTF-8, whatever code page a pipe defaults to.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if sys.argv[1:2] in (["select"], ["ask"]):
        gc.disable()  # one answer leaves no garbage worth a scan of the knowledge
        atexit.register(gc.freeze)
    try:
        app(prog_name="coupling-advisor")
    except KnowledgeError as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(2)
