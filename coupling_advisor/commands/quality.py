"""`eval` and `bench`: measured quality, speed and memory."""

import json
from itertools import chain
from typing import Annotated

import typer

AsJson = Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")]
Embeddings = Annotated[
    bool,
    typer.Option(help="Search with embeddings too. Downloads the model and builds the index if need be."),
]
QUICK_DUTIES = 500


def evaluate(
    as_json: AsJson = False,
    duties: Annotated[int, typer.Option(min=0, help="Seeded duties to recompute.")] = 10_000,
    quick: Annotated[bool, typer.Option("--quick", help="Fewer duties, and no mutation run.")] = False,
    embeddings: Embeddings = False,
) -> None:
    """Print the quality report; it takes a few minutes. Exits 1 on a regression."""
    from rich.console import Console
    from rich.progress import Progress

    from coupling_advisor.eval import report

    work = report.jobs(min(duties, QUICK_DUTIES) if quick else duties, not quick, embeddings)
    with Progress(console=Console(stderr=True), redirect_stdout=False, transient=True) as progress:
        task = progress.add_task("Measuring", total=len(work))
        result = report.judge(report.run(work, lambda: progress.advance(task)), report.load_levels())
    typer.echo(result.model_dump_json() if as_json else "\n".join(report.lines(result)))
    if result.regressions:
        raise typer.Exit(1)


def bench(
    as_json: AsJson = False,
    count: Annotated[int, typer.Option(min=10, help="Duties or messages to time.")] = 200,
    load: Annotated[bool, typer.Option(help="Also 50 conversations at once, and long drive lists.")] = False,
    embeddings: Embeddings = False,
) -> None:
    """Measure speed and memory, beside CLIPS if clipspy is installed."""
    from coupling_advisor.eval.bench import memory, prepare, speed, under_load
    from coupling_advisor.knowledge import load as knowledge

    prepare(embeddings)
    results = chain(
        speed.cold_starts(),
        speed.against_clips(knowledge(), count, "Selection across all families"),
        speed.within_a_family(count),
        speed.turns(count),
        speed.growth(count // 5),
        memory.of_the_app(),
        under_load() if load else (),
    )
    for name, figures in results:
        text = f"{name:<42}" + "  ".join(f"{key} {value:g}" for key, value in figures.items())
        typer.echo(json.dumps({"name": name.strip()} | figures) if as_json else text)
