"""Gaps and overlaps in the factor tables."""

from collections import Counter
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import get_args

from coupling_advisor.knowledge import Knowledge, Parameter, Product
from coupling_advisor.knowledge.invariants import factor_table_findings
from coupling_advisor.rules import Duty

from .report import Finding, finding, quoted

# The columns that must tell the rows of a common table apart.
ROW_KEYS = {"applications": ("id",), "motor_frames": ("frame", "poles"), "media": ("medium", "material")}
CHOICES = ("shock", "atex_zone")  # Duty fields whose every value a parameter must answer, once it has one


def _tables_of(knowledge: Knowledge) -> Iterator[tuple[Product, str, str]]:
    """Each product with a factor table that it is read in, and the limit up to which it must be."""
    for family in knowledge.families.values():
        for product in family.products():
            if product.get("temperature_table") in knowledge.parameters:
                yield product, product["temperature_table"], "temperature_max_c"
            if (angles := f"joint.angle.{product.get('bearing')}") in knowledge.parameters:
                yield product, angles, "cross_angle_max_deg"


def _short_tables(knowledge: Knowledge) -> Iterator[Finding]:
    for product, name, limit in _tables_of(knowledge):
        table, wanted = knowledge.parameters[name], product.get(limit)
        if table.steps and wanted is not None and wanted > (end := table.steps[-1].bound):
            yield finding("gap", name, "short_table", end=end, wanted=wanted, family=product.family.name)


def cold_ends(knowledge: Knowledge) -> Iterator[Finding]:
    """A table's `lowest` is a limit in itself, and of two limits the stricter holds: no step is missing."""
    for product, name, limit in _tables_of(knowledge):
        start, stated = knowledge.parameters[name].lowest, product.get("temperature_min_c")
        if limit == "temperature_max_c" and start is not None and stated is not None and stated < start:
            whose = f"{product.family.name} {product.element or ''}".strip()
            yield finding("gap", name, "cold_end", start=start, stated=stated, family=whose)


def _missing_choices(name: str, parameter: Parameter) -> Iterator[Finding]:
    if not isinstance(parameter.value, Mapping):
        return
    for field in CHOICES:
        choices = get_args(get_args(Duty.model_fields[field].annotation)[0])
        missing = [str(choice) for choice in choices if choice not in parameter.value]
        if missing and set(parameter.value) <= set(choices):
            yield finding("gap", name, "missing_choice", field=field, missing=missing)


def _key_ranges(knowledge: Knowledge) -> Iterator[Finding]:
    for row, following in pairwise(knowledge.table("keys")):
        end, start = float(row["shaft_up_to_mm"]), float(following["shaft_over_mm"])
        if start > end:
            yield finding("gap", "common/keys.csv", "range_gap", low=end, high=start)
        elif start < end:
            yield finding("overlap", "common/keys.csv", "range_overlap", low=start, high=end)


def _rows(knowledge: Knowledge) -> Iterator[Finding]:
    for table, columns in ROW_KEYS.items():
        counts = Counter(" / ".join(row[column] for column in columns) for row in knowledge.table(table))
        for row, count in counts.items():
            if count > 1:
                yield finding("overlap", f"common/{table}.csv", "repeated", row=row, count=count)
    for cells in knowledge.table("applications"):
        low, high = cells["factor_min"], cells["factor_max"]
        if low and (not high or float(high) < float(low)):
            yield finding("gap", "common/applications.csv", "empty_range", row=cells["id"])


def factor_findings(knowledge: Knowledge) -> Iterator[Finding]:
    for name, parameter in knowledge.parameters.items():
        yield from (quoted("overlap", line) for line in factor_table_findings(name, parameter))
        yield from _missing_choices(name, parameter)
    yield from _short_tables(knowledge)
    yield from _key_ranges(knowledge)
    yield from _rows(knowledge)
