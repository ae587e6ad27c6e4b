"""Writes docs/coverage.md: `python -m coupling_advisor.audit.coverage docs/coverage.md`."""

import argparse
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from coupling_advisor.knowledge import DATA, Family, Knowledge, load
from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import spans

LEVELS = {
    "sized": "Ratings and a procedure are in the catalogue, and the rules choose a size",
    "partly_sized": "The rules do every check that the text allows, and refer the rest to KTR",
    "lookup": "Chosen from a table by a dimension or a capacity",
    "described": "The catalogue has no usable ratings: the advisor describes it and refers",
}
CHAPTERS = {
    "coupling": "Couplings",
    "torque_limiter": "Torque limiters",
    "clamping_set": "Clamping sets and nuts",
    "joint": "Universal joints",
    "magnetic_coupling": "Magnetic couplings",
    "torque_meter": "Torque meters",
    "hydraulics": "Hydraulic components",
    "none": "Described only",
}


def _row(*cells: object) -> str:
    return "| " + " | ".join(" ".join(str(cell).split()).replace("|", "/") for cell in cells) + " |"


def _pages(family: Family, knowledge: Knowledge) -> str:
    span = spans(family.spec.line)[0]
    if span.document != "c":
        return "selection guide"
    ends = (knowledge.source(f"c:{line}").page for line in (span.first, span.last))
    return "–".join(dict.fromkeys(str(page) for page in ends if page)) or "front matter"


def _chapter(title: str, families: list[Family], knowledge: Knowledge) -> Iterator[str]:
    yield from ("", f"## {title}", "", _row("Family", "Pages", "Coverage", "Reason", "Designs"))
    yield "|---" * 5 + "|"
    for family in sorted(families, key=lambda family: spans(family.spec.line)[0]):
        spec = family.spec
        yield _row(
            f"{family.name} (`{family.id}`)",
            _pages(family, knowledge),
            say(f"audit.coverage.{spec.coverage}"),
            spec.coverage_reason,
            ", ".join(spec.designs) if set(spec.designs) != {"standard"} else "",
        )


def coverage_page(knowledge: Knowledge) -> str:
    families = list(knowledge.families.values())
    counts: Counter[str] = Counter(family.spec.coverage for family in families)
    lines = [
        "# What is covered",
        "",
        f"Every one of the catalogue's {len(families)} product families, and how far the advisor takes it.",
        "This page is generated from each `family.yaml` by",
        "`python -m coupling_advisor.audit.coverage docs/coverage.md`.",
        "",
        _row("Coverage", "Families", "Meaning"),
        "|---|---|---|",
        *(_row(say(f"audit.coverage.{level}"), counts[level], text) for level, text in LEVELS.items()),
    ]
    for task in dict.fromkeys([*CHAPTERS, *(family.spec.task for family in families)]):
        if some := [family for family in families if family.spec.task == task]:
            lines += _chapter(CHAPTERS.get(task, task), some, knowledge)
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write the coverage table of the shipped knowledge.")
    parser.add_argument("file", type=Path)
    parser.parse_args().file.write_text(coverage_page(load(DATA)), encoding="utf-8", newline="\n")
