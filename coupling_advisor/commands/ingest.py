"""`ingest` and `documents`: the user's own files in the search."""

import json
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

if TYPE_CHECKING:
    from rich.progress import Progress

    from coupling_advisor.retrieval.ingest import Library

BAD_INPUT = 2


class Action(StrEnum):
    list = "list"
    remove = "remove"


def ingest(
    paths: Annotated[
        list[Path] | None,
        typer.Argument(
            help="Text, Markdown, HTML or PDF files, or folders. With none, only builds the index."
        ),
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="Of files that are not Unicode, such as cp1250.")
    ] = None,
    edition: Annotated[str | None, typer.Option(help="Shown with quotations, such as 2019.")] = None,
    embed: Annotated[bool, typer.Option(help="Also build the embedding index.")] = True,
) -> None:
    """Add catalogue files or folders to the search index."""
    from coupling_advisor.knowledge.i18n import say
    from coupling_advisor.retrieval.ingest import files_in

    found = {path: files_in(path) for path in paths or []}
    lines = [
        (f"{path}: {say('ingest.refused.no_files')}", True) for path, files in found.items() if not files
    ]
    files = list(dict.fromkeys(file for each in found.values() for file in each))
    with _progress() as progress:
        for file in progress.track(files, description=say("ingest.reading")):
            lines += _add(file, encoding, edition)
    for line, refused in lines:
        typer.echo(line, err=refused)
    if embed and (not paths or not all(refused for _, refused in lines)):
        _embed()
    if any(refused for _, refused in lines):
        raise typer.Exit(BAD_INPUT)


def documents(
    action: Annotated[Action, typer.Argument()] = Action.list,
    names: Annotated[list[str] | None, typer.Argument(help="To remove: ids, file names or paths.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="List as JSON.")] = False,
) -> None:
    """List the ingested documents, or remove some."""
    from coupling_advisor.retrieval.ingest import Library
    from coupling_advisor.retrieval.search import index_was_built

    if action is Action.list:
        _list(Library(), as_json)
    elif not names:
        raise typer.BadParameter("name at least one document to remove", param_hint="NAMES")
    else:
        removed = [_remove(Library(), name) for name in names]
        if any(removed) and index_was_built():
            _embed()
        if not all(removed):
            raise typer.Exit(BAD_INPUT)


def _progress() -> "Progress":
    from rich.console import Console
    from rich.progress import Progress

    return Progress(console=Console(stderr=True), redirect_stdout=False, refresh_per_second=2)


def _add(file: Path, encoding: str | None, edition: str | None) -> list[tuple[str, bool]]:
    """What to tell the user about one file, and whether it is a refusal."""
    from coupling_advisor.knowledge.i18n import say
    from coupling_advisor.retrieval.ingest import IngestError, Library, ingest_file
    from coupling_advisor.retrieval.ingest.library import printable

    name = printable(file)
    try:
        outcome = ingest_file(file, encoding=encoding, edition=edition)
    except IngestError as error:
        return [(f"{name}: {error}", True)]
    except OSError as error:
        cause = say("ingest.refused.not_saved", folder=Library().folder, reason=error.strerror)
        return [(f"{name}: {cause}", True)]
    document = outcome.document
    lines = [say(f"ingest.{outcome.status}", name=name, known=document.name, passages=len(document.passages))]
    if document.picture_pages:
        lines.append(say("ingest.picture_pages", name=name, pages=document.picture_pages))
    return [(line, False) for line in lines]


def _embed() -> None:
    from coupling_advisor.knowledge.i18n import say
    from coupling_advisor.retrieval import search

    if not search.embeddings_enabled():
        return
    try:
        with _progress() as progress:
            task = progress.add_task(say("ingest.embedding"), total=None)
            search.build_index(lambda done, total: progress.update(task, completed=done, total=total))
    except search.IndexUnavailable as error:
        typer.echo(say("ingest.lexical_only", reason=error), err=True)


def _list(library: "Library", as_json: bool) -> None:
    from rich.console import Console
    from rich.table import Table

    from coupling_advisor.knowledge.i18n import say

    rows = [
        each.model_dump(include={"id", "name", "path", "language", "edition"})
        | {"passages": len(each.passages)}
        for each in library.documents()
    ]
    for name in library.unreadable():
        typer.echo(say("ingest.unreadable", name=name), err=True)
    if as_json:
        typer.echo(json.dumps(rows, ensure_ascii=False))
    elif not rows:
        typer.echo(say("ingest.none"))
    else:
        table = Table(box=None)
        columns = ("id", "name", "language", "edition", "passages")
        for column in columns:
            table.add_column(say(f"ingest.columns.{column}"), overflow="fold")
        for row in rows:
            table.add_row(*(str(row[column] or "–") for column in columns))
        Console(markup=False, emoji=False).print(table)


def _remove(library: "Library", name: str) -> bool:
    from coupling_advisor.knowledge.i18n import say

    ids = library.find(name)
    if len(ids) != 1:
        typer.echo(say("ingest.ambiguous" if ids else "ingest.no_such", name=name, ids=ids), err=True)
        return False
    with library.lock():
        library.delete(ids[0])
    typer.echo(say("ingest.removed", name=name))
    return True
