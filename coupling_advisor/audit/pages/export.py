"""The whole audit, or one trace, as a file that needs no server, script or network."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from markupsafe import Markup

from coupling_advisor.desk.records import StoredSelection
from coupling_advisor.rules import Selection

from ..analysis import Report
from ..changes import Comparison
from ..maps import preferred_numbers, selection_map
from ..subject import Subject
from .site import SECTIONS, STORED_TRACES, Site

MAPPED_METHODS = ("din740", "service_factor", "servo")

Page = tuple[str, Markup]


def anchor(section: str, item: str = "") -> str:
    return re.sub(r"[^A-Za-z0-9._-]", "--", f"{section}/{item}" if item else section)


def _maps(site: Site) -> Iterator[Page]:
    """Every coupling family that is sized, over its own range of torque; and all of them together."""
    selector = site.subject.selector
    drawn: dict[str, tuple[str, str, dict[str, Any], list[float] | None]] = {}
    for axes in ("torque", "power"):
        drawn[axes] = site.words("maps.all_families"), axes, {}, None
    for family in site.knowledge.families.values():
        ratings = [product["tkn_nm"] for product in family.products() if product.get("tkn_nm")]
        if family.spec.method in MAPPED_METHODS and ratings:
            torques = preferred_numbers(min(ratings) / 4, max(ratings) * 1.3)
            drawn[family.id] = family.name, "torque", {"family": family.id}, torques
    yield anchor("maps"), site.render("maps", maps=drawn)
    for key, (_, axes, duty, loads) in drawn.items():
        try:
            yield anchor("maps", key), site.map(selection_map(selector, duty, axes, loads, site.language))
        except Exception as error:  # edited data can break a rule; the analysis reports that
            yield (
                anchor("maps", key),
                Markup("<p>{}</p>").format(site.words("changes.error", error=str(error))),
            )


def _traces(site: Site) -> Iterator[Page]:
    yield anchor("traces"), site.traces()
    for key in [*site.subject.runs, *list(site.stored)[-STORED_TRACES:]]:
        duty, selection = site.case(key)
        drawn = site.graph(duty, selection) + site.steps(selection) if selection else Markup()
        yield anchor("traces", key), site.heading(key) + drawn


def export(
    subject: Subject,
    report: Report,
    language: str,
    stored: Sequence[StoredSelection] = (),
    comparison: Comparison | None = None,
    *,
    maps: bool = True,
) -> str:
    site = Site(subject, language, lambda section, item: f"#{anchor(section, item)}", stored)
    pages = [
        (anchor("analysis"), site.analysis(report)),
        (anchor("rules"), site.rules()),
        *((anchor("rules", rule), site.rule(rule)) for rule in subject.rules),
        (anchor("tables"), site.tables()),
        *((anchor("tables", key), site.table(key)) for key in site.table_keys),
        (anchor("corrections"), site.corrections()),
        (anchor("ranking"), site.ranking()),
        *_traces(site),
        *(_maps(site) if maps else ()),
        *([(anchor("changes"), site.comparison(comparison))] if comparison else ()),
    ]
    sections = [section for section in SECTIONS if section in dict(pages)]
    return str(site.render("file", pages=pages, sections=sections, version=report.knowledge_version))


def trace_file(subject: Subject, duty: Mapping[str, Any], selection: Selection, candidate: int = 0) -> str:
    site = Site(subject, selection.language, lambda section, item: "#trace")
    page = Markup("<h2>{}</h2>").format(selection.summary) + site.graph(duty, selection, candidate)
    pages = [("trace", page + site.steps(selection))]
    return str(site.render("file", pages=pages, sections=[], version=selection.knowledge_version))
