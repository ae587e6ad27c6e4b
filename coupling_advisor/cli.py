"""The command `coupling-advisor`. Each command imports what it needs when it runs, to start quickly."""

import io
import sys

import typer

from coupling_advisor.commands import chat, ingest, select, serve

app = typer.Typer(
    help="Selects KTR shaft couplings and drive components, and shows its work.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)

app.command(context_settings=select.DUTY_ARGUMENTS, options_metavar="[FILE|-] [--FIELD VALUE]... [OPTIONS]")(
    select.select
)
for command in (serve.serve, select.fields, chat.ask, chat.chat, ingest.ingest, ingest.documents):
    app.command()(command)


def main() -> None:
    from coupling_advisor.knowledge.files import KnowledgeError

    # Polish, Russian and JSON need UTF-8, whatever code page a pipe defaults to.
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="coupling-advisor")
    except KnowledgeError as error:
        typer.echo(f"Error: {error}", err=True)
        sys.exit(2)
