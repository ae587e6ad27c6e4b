"""`audit`: analyse the rules and tables, or an edited copy of them."""

import json
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NoReturn

import typer

if TYPE_CHECKING:
    from coupling_advisor.audit.analysis import Report
    from coupling_advisor.audit.changes import Change, Comparison
    from coupling_advisor.desk import StoredSelection
    from coupling_advisor.knowledge import Family

FINDING, BAD_INPUT = 1, 2


def audit(
    as_json: Annotated[bool, typer.Option("--json", help="Print the report as JSON.")] = False,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write every audit page into one HTML file.")
    ] = None,
    data: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Audit an edited copy of the data, and show what it changes."),
    ] = None,
    copy_data: Annotated[
        Path | None, typer.Option(metavar="FOLDER", help="Only write an editable copy of the data there.")
    ] = None,
    replay: Annotated[
        bool, typer.Option("--replay", help="Also list the stored cases that differ from their original.")
    ] = False,
    language: Annotated[str, typer.Option(help="Of the report: en, pl or ru.")] = "en",
) -> None:
    """Analyse the rules and tables. Exits 1 on a finding, 2 on bad input."""
    from coupling_advisor.audit import changes, folder
    from coupling_advisor.audit.analysis import analyse
    from coupling_advisor.audit.subject import Subject
    from coupling_advisor.knowledge import KnowledgeError, load
    from coupling_advisor.knowledge.i18n import catalogue, say

    try:
        catalogue(language)
        if copy_data:
            folder.copy_data(load().folder, copy_data)
            typer.echo(say("audit.changes.copied", language, folder=str(copy_data)))
            return
        subject = Subject(folder.open_folder(data or load().folder))
        current = Subject(folder.open_folder(load().folder)) if data else None
    except ValueError as error:
        _refuse(error.problems if isinstance(error, KnowledgeError) else [str(error)], as_json)
    if html and (html.is_dir() or not html.parent.is_dir()):
        _refuse([f"--html: {html} is a folder, or its folder does not exist"], as_json)

    stored = _stored(as_json) if html or data or replay else []
    report = analyse(subject, lambda families: _tracked(families, say("audit.analysis.trying", language)))
    comparison = changes.compare(current, subject, stored) if current else None
    replays = [changes.replay(case, subject.selector) for case in stored] if replay else None
    if as_json:
        parts = report.model_dump(mode="json")
        parts |= {"comparison": comparison.model_dump(mode="json")} if comparison else {}
        parts |= {} if replays is None else {"replays": [each.model_dump(mode="json") for each in replays]}
        typer.echo(json.dumps(parts, ensure_ascii=False, indent=2))
    else:
        typer.echo("\n".join(_lines(report, comparison, replays, language)))
    if html:
        from coupling_advisor.audit.pages import export

        try:
            html.write_text(export(subject, report, language, stored, comparison), encoding="utf-8")
        except OSError as error:
            _refuse([f"--html: {html}: {error.strerror}"], as_json=False)
    if report.findings:
        raise typer.Exit(FINDING)


def _refuse(problems: Sequence[str], as_json: bool) -> NoReturn:
    typer.echo("\n".join(problems), err=True)
    if as_json:
        typer.echo(json.dumps({"errors": problems}, ensure_ascii=False, indent=2))
    raise typer.Exit(BAD_INPUT)


def _stored(as_json: bool) -> list["StoredSelection"]:
    from coupling_advisor.desk import Desk, DeskError

    try:
        with Desk() as desk:
            return list(desk.stored_selections())
    except DeskError as error:
        _refuse([str(error)], as_json)


def _tracked(families: list["Family"], title: str) -> Iterable["Family"]:
    from rich.console import Console
    from rich.progress import track

    console = Console(stderr=True)
    return track(families, title, console=console, transient=True) if console.is_terminal else families


def _change_lines(changes: Iterable["Change"], language: str) -> Iterator[str]:
    from coupling_advisor.knowledge.i18n import say

    for change in changes:
        rules = ", ".join(cause.rule for cause in change.causes)
        yield f"  {change.name or change.case}" + (f" [{rules}]" if rules else "")
        if change.extent == "result":
            for name, side in (("before", change.before), ("after", change.after)):
                yield f"    {say(f'audit.changes.{name}', language)}: {side.say(language)}"


def _comparison_lines(comparison: "Comparison", language: str) -> Iterator[str]:
    from coupling_advisor.knowledge.i18n import say

    for edit in comparison.edits:
        yield from (edit.file, *(f"  {line}" for line in edit.lines))
    groups = {e: [c for c in comparison.changes if c.extent == e] for e in ("result", "figures")}
    for extent, changes in groups.items():
        if changes:
            yield from (say(f"audit.changes.{extent}", language), *_change_lines(changes, language))
    counts = {
        "files": len(comparison.edits),
        "gold": comparison.gold_cases,
        "stored": comparison.stored_cases,
    }
    yield say(
        "audit.changes.summary",
        language,
        results=len(groups["result"]),
        figures=len(groups["figures"]),
        **counts,
    )


def _lines(
    report: "Report", comparison: "Comparison | None", replays: "list[Change] | None", language: str
) -> Iterator[str]:
    from coupling_advisor.audit.analysis import KINDS
    from coupling_advisor.knowledge.i18n import say

    def words(key: str, **params: object) -> str:
        return say(f"audit.{key}", language, **params)

    if comparison:
        yield from (*_comparison_lines(comparison, language), "")
    if replays is not None:
        differing = [change for change in replays if change.extent != "none"]
        yield words("changes.replayed", all=len(replays), count=len(differing))
        yield from (*_change_lines(differing, language), "")
    groups = {f"kind.{kind}": [each for each in report.findings if each.kind == kind] for kind in KINDS}
    for title, found in (groups | {"analysis.notes": report.notes}).items():
        if found:
            yield words(title)
            yield from (*(f"  {each.subject}: {each.message.say(language)}" for each in found), "")
    yield words("analysis.reach")
    yield from (f"  {count:>5}  {words(f'fate.{fate}')}" for fate, count in report.products.items())
    yield ""
    if not report.citations_checked:
        yield words("analysis.no_catalogue")
    sizes = {"rules": report.rules, "cases": report.cases, "products": len(report.reach)}
    yield words("analysis.scope", version=report.knowledge_version, **sizes)
    yield (
        words("analysis.findings", count=len(report.findings)) if report.findings else words("analysis.clean")
    )
