"""Checks one family folder: `python -m coupling_advisor.knowledge.check FOLDER [--show SIZE]`."""

import argparse
import sys
from pathlib import Path

from . import KnowledgeError, load
from .citations import catalogue_folder, uncited_in_family
from .invariants import family_findings
from .loader import load_family


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        description="Check a family folder against the format and the catalogue."
    )
    parser.add_argument("folder", type=Path)
    parser.add_argument("--show", metavar="SIZE", help="print the products of this size")
    arguments = parser.parse_args(argv)
    knowledge = load()
    try:
        family = load_family(arguments.folder, knowledge.properties)
        findings = family_findings(family, knowledge)
    except KnowledgeError as error:
        print(error, file=sys.stderr)
        return 2
    if text := catalogue_folder():
        findings += uncited_in_family(family, knowledge.properties, text)
    else:
        print("COUPLING_ADVISOR_CATALOGUE is not set, so cited lines were not checked.", file=sys.stderr)
    for product in family.products(size=arguments.show) if arguments.show else ():
        print(product, product.values)
        for kind in family.options:
            if rows := product.options(kind):
                print(f"  {kind}:", [dict(row.values) for row in rows])
    count = sum(len(series.sizes) for series in family.series)
    print(
        *findings,
        f"{family.id}: {len(family.series)} series, {count} products, {len(findings)} findings",
        sep="\n",
    )
    return 1 if findings else 0


if __name__ == "__main__":
    sys.exit(main())
