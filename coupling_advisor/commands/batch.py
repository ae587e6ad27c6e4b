"""`batch`: a drive list to one selection a row."""

import os
import sys
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, TYPE_CHECKING, Annotated, NoReturn

import typer

if TYPE_CHECKING:
    from coupling_advisor.desk.lists import DriveList, Options, Result

_KINDS = {".xlsx": "xlsx", ".csv": "csv", ".jsonl": "jsonl", ".ndjson": "jsonl", ".json": "jsonl"}


def batch(
    file: Annotated[
        Path | None,
        typer.Argument(help="JSON Lines, CSV or xlsx; - reads standard input.", show_default=False),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print one Selection a line, in input order.")
    ] = False,
    out: Annotated[
        Path | None, typer.Option("--out", "-o", help="Write to a .xlsx, .csv or .jsonl file.")
    ] = None,
    template: Annotated[bool, typer.Option("--template", help="Write a list to fill in, and stop.")] = False,
    language: Annotated[str, typer.Option(help="Of the results: en, pl or ru.")] = "en",
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="HEADING=FIELD", help="Say what a column is; with no field, carry it through."),
    ] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of an xlsx file.")] = None,
    encoding: Annotated[str | None, typer.Option(help="Of a CSV file, such as cp1250.")] = None,
    decimal: Annotated[str | None, typer.Option(help="The decimal mark: . or ,")] = None,
) -> None:
    """Select for every drive in a list. A bad row gets its own message, and the rest go on."""
    from coupling_advisor.desk import DeskError
    from coupling_advisor.desk.lists import Options
    from coupling_advisor.knowledge.i18n import languages

    if language not in languages():
        _fail(DeskError("language", language=language, known=languages()).say())
    try:
        if template:
            return _template(out or file, as_json, language)
        if file is None:
            raise DeskError("list.no_file")
        if decimal not in (None, ".", ",") or not all("=" in each for each in column or ()):
            raise DeskError("list.options")
    except DeskError as error:
        _fail(error.say(language))
    columns = {heading: field for heading, _, field in (each.rpartition("=") for each in column or ())}
    try:
        _run(
            file,
            None if out == Path("-") else out,
            as_json,
            language,
            Options(columns, sheet, encoding, decimal),
        )
    except DeskError as error:
        _fail(error.say(language) if "path" in error.message.params else f"{file}: {error.say(language)}")


def _fail(text: str) -> NoReturn:
    typer.echo(text, err=True)
    raise typer.Exit(2)


def _kind(out: Path | None, as_json: bool) -> str:
    from coupling_advisor.desk import DeskError

    if out and out.suffix.lower() in _KINDS:
        return _KINDS[out.suffix.lower()]
    if out and not as_json:
        raise DeskError("list.out_format", path=str(out))
    return "jsonl" if as_json else "csv"


@contextmanager
def replacing(out: Path) -> Iterator[IO[bytes]]:
    """The file appears only when it is complete; until then, an earlier one stays as it was."""
    from coupling_advisor.desk import DeskError

    target = out.resolve()
    direct = out.exists() and not out.is_file()  # a device or a pipe; a folder fails at once
    draft = out if direct else target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        with draft.open("wb") as file:
            yield file
        if not direct:
            draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise DeskError("unwritable", path=str(out), cause=error.strerror) from None
    finally:
        if not direct and draft.exists():
            draft.unlink()


def _template(out: Path | None, as_json: bool, language: str) -> None:
    from coupling_advisor.desk import DeskError
    from coupling_advisor.desk.lists import template

    if out is None or out == Path("-"):
        sys.stdout.buffer.write(template(_kind(None, as_json), language))
        return
    if out.exists():
        raise DeskError("list.exists", path=str(out))
    content = template(_kind(out, as_json), language)
    with replacing(out) as file:
        file.write(content)


def _is_input(out: Path, file: Path) -> bool:
    try:
        return os.path.samestat(out.stat(), os.fstat(sys.stdin.fileno()) if str(file) == "-" else file.stat())
    except (OSError, ValueError):
        return False


def _run(file: Path, out: Path | None, as_json: bool, language: str, options: "Options") -> None:
    from coupling_advisor.desk import DeskError
    from coupling_advisor.desk.lists import DriveList, write_results
    from coupling_advisor.knowledge.i18n import say

    kind = _kind(out, as_json)
    if out and _is_input(out, file):
        raise DeskError("list.same_file", path=str(out))
    with DriveList(sys.stdin.buffer if str(file) == "-" else file, options=options) as drives:
        for notice in drives.notices:
            typer.echo(notice.say(language), err=True)
        printing = out is None or (as_json and kind != "jsonl")
        results = _reported(drives, language, as_json, printing)
        if out:
            with replacing(out) as output:
                counts = write_results(drives, results, output, kind, language)
        else:
            counts = Counter(result.selection.status for result in results)
    tally = [
        f"{say(f'desk.list.status.{status}', language)}: {count}" for status, count in counts.most_common()
    ]
    typer.echo(say("desk.list.done", language, total=drives.total, counts=tally), err=True)


def _reported(drives: "DriveList", language: str, as_json: bool, printing: bool) -> Iterator["Result"]:
    """Each result goes to standard output if `printing`; bad rows and progress go to standard error."""
    from coupling_advisor.desk.lists import headline, json_line
    from coupling_advisor.desk.text import clean
    from coupling_advisor.knowledge.i18n import say

    watched = sys.stderr.isatty() and not (printing and sys.stdout.isatty())
    tag = next((at for at, column in enumerate(drives.columns) if column.title and not column.field), None)
    for done, result in enumerate(drives.results(language), 1):
        name = "" if tag is None or not result.cells[tag] else f" ({str(result.cells[tag])[:40]})"
        text = say("desk.list.row", language, row=f"{result.row}{name}", text=headline(result.selection))
        text = " ".join(clean(text).split())
        if printing and as_json:
            typer.echo(json_line(drives, result).encode())
        elif printing:
            typer.echo("\n    ".join([text, *result.selection.warnings]))
        if result.selection.error and (as_json or not printing):
            typer.echo("\r" * watched + text, err=True)
        if watched:
            typer.echo(f"\r{done}/{drives.total}", nl=done == drives.total, err=True)
        yield result
    if printing and not as_json:
        typer.echo(f"\n{say('desk.list.assumed', language)} {say('selection.notice', language)}")
