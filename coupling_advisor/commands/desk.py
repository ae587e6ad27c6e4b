"""`purge`, `erase` and `report`: the desk's database on the command line."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from .batch import replacing

if TYPE_CHECKING:
    from coupling_advisor.desk import Desk


@contextmanager
def opened() -> Iterator["Desk"]:
    """The desk. Whatever it refuses ends the command with its message and exit code 2."""
    from coupling_advisor.desk import Desk, DeskError

    try:
        with Desk() as desk:
            yield desk
    except DeskError as error:
        typer.echo(error.say(), err=True)
        raise typer.Exit(2) from None


def purge() -> None:
    """Delete the conversations and cases that have outlived their retention period."""
    from coupling_advisor.knowledge.i18n import say

    with opened() as desk:
        typer.echo(say("desk.removed.done", **desk.purge().model_dump()))


def erase(
    who: Annotated[
        str, typer.Argument(help="An e-mail address, phone number, case number or conversation id.")
    ],
    yes: Annotated[bool, typer.Option("--yes", help="Do not ask first.")] = False,
) -> None:
    """Delete one customer's conversations and cases, for good."""
    from coupling_advisor.desk import DeskError
    from coupling_advisor.knowledge.i18n import say

    with opened() as desk:
        if not yes and (found := desk.erase(who, dry_run=True)).conversations:
            typer.echo(say("desk.removed.found", **found.model_dump()), err=True)
            if not (sys.stdin.isatty() and typer.confirm(say("desk.removed.confirm"), err=True)):
                raise DeskError("unconfirmed")
        typer.echo(say("desk.removed.done", **desk.erase(who).model_dump()))


def report(
    number: Annotated[str, typer.Argument(help="A case number, such as CA-00042.")],
    out: Annotated[Path | None, typer.Option("--out", "-o", help="By default, the number with .pdf.")] = None,
    language: Annotated[str | None, typer.Option(help="en, pl or ru; by default the case's own.")] = None,
) -> None:
    """Write a case's selection report as PDF."""
    from coupling_advisor.desk import DeskError
    from coupling_advisor.desk.report import case_report
    from coupling_advisor.knowledge.i18n import languages

    with opened() as desk:
        if language and language not in languages():
            raise DeskError("language", language=language, known=languages())
        case = desk.case(number)
        out = out or Path(f"{case.number}.pdf")
        with replacing(out) as file:
            file.write(case_report(case, language, settings=desk.settings))
    typer.echo(out)
