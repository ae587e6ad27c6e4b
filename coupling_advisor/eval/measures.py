"""Each part of the quality report, as a list of measures."""

from collections import Counter
from collections.abc import Iterable

from pydantic import BaseModel

from . import cases, iec, oracle, questions, understanding

ALL = "all"


class Measure(BaseModel):
    """`count` of `total`. A fault's count should be 0; any other should be the total."""

    name: str
    count: int
    total: int
    language: str = ALL
    fault: bool = False
    details: list[str] = []

    @property
    def share(self) -> float:
        return self.count / self.total if self.total else 0.0


def _passing(name: str, total: int, failures: Iterable[str]) -> Measure:
    failed = list(failures)
    return Measure(name=name, count=total - len(failed), total=total, details=failed)


def rule_measures(mutation: bool) -> list[Measure]:
    runs, covered = cases.run_cases(), cases.coverage()
    examples = [run for run in runs if run.case.worked_example]
    found = [
        _passing(name, len(some), (f"{run.case.name}: {run.faults[0]}" for run in some if run.faults))
        for name, some in (("worked examples right", examples), ("cases right", runs))
    ]
    uncovered = sorted({*covered.without_firing, *covered.without_silent})
    found.append(_passing("rules covered", covered.rules, uncovered))
    if mutation:
        mutants = cases.mutation_run(runs)
        survivors = (each.rule for each in mutants if each.fate == "survived")
        crashes = sum(each.fate == "crashed" for each in mutants)
        found.append(_passing("disabled rules caught", len(mutants), survivors))
        found.append(
            Measure(name="of these, by a crash alone", count=crashes, total=len(mutants), fault=True)
        )
    return found


def duty_measures(count: int, seed: int) -> list[Measure]:
    figures = oracle.check_duties(count, seed)
    return [
        Measure(
            name=f"duties {kind.replace('_', ' ')}",
            count=getattr(figures, kind),
            total=count,
            fault=True,
            details=[f"{f.duty}: {f.product}: {f.reason}" for f in figures.examples if f.kind == kind],
        )
        for kind in ("unsafe", "oversized", "wrongly_refused")
    ]


def motor_table_measures() -> list[Measure]:
    found = []
    for table in iec.compare_tables():
        name, total = f"{table.family} motor table", table.compared
        kinds = [f"{count}: {iec.KINDS[kind]}" for kind, count in table.kinds.items()]
        unexplained = table.kinds.get("unexplained", 0)
        found.append(Measure(name=f"{name} agrees", count=table.agreed, total=total, details=kinds))
        found.append(Measure(name=f"{name} unexplained", count=unexplained, total=total, fault=True))
    return found


def _by_language(name: str, items: Iterable[tuple[str, bool]], fault: bool = False) -> list[Measure]:
    counts, totals = Counter[str](), Counter[str]()
    for language, counted in items:
        for group in (ALL, language):
            totals[group] += 1
            counts[group] += counted
    return [
        Measure(name=name, language=group, count=counts[group], total=totals[group], fault=fault)
        for group in sorted(totals)
    ]


def understanding_measures(part: str) -> list[Measure]:
    found = []
    for name, score in (
        ("requests", understanding.score_requests),
        ("dialogues", understanding.score_dialogues),
    ):
        scores = score(part)
        found += _by_language(f"{part}: {name} right", ((s.language, s.understood) for s in scores))
        found += _by_language(f"{part}: {name} misread", ((s.language, s.misread) for s in scores), True)
    return found


def question_measures(part: str, embeddings: bool) -> list[Measure]:
    def measure(name: str, score: questions.Score, *verdicts: str, fault: bool = False) -> list[Measure]:
        items = ((item.language, item.verdict in verdicts) for item in score.items)
        return _by_language(f"{part}: {name}", items, fault)

    plain = questions.score_plain_chroma(part) if embeddings else None  # first, for it builds the index
    figures = questions.score_figures(part)
    found = measure("figures right", figures, "right") + measure(
        "figures wrong", figures, "wrong", fault=True
    )
    found += measure("descriptive answered", questions.score_descriptive(part), "answered")
    if plain:
        found += measure("plain Chroma, first passage", plain, "answered")
        found += measure("plain Chroma, top three", plain, "answered", "top_three")
    return found + measure("unanswerable declined", questions.score_unanswerable(part), "declined")
