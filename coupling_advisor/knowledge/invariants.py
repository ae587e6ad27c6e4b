"""Regularities that a sound transcription keeps."""

from collections.abc import Iterator, Mapping
from itertools import pairwise

from .base import Knowledge
from .model import Family, Product, Row, Series
from .schema import Parameter

RATIO_TOLERANCE = 0.04  # the catalogue rounds T_Kmax
RANGES = (("bore_min_mm", "bore_max_mm"), ("temperature_min_c", "temperature_max_c"), ("tkn_nm", "tkmax_nm"))
COUPLING_NEEDS = ("tkn_nm", "outer_diameter_mm")


def _recorded(name: str, *products: Product) -> bool:
    """Whether a correction that names one of these sizes explains an irregular property."""
    return any(name in c.properties and c.size for product in products for c in product.corrections)


def greatest_bore(product: Product) -> float | None:
    bores = [hub.get("bore_max_mm") or max(hub.get("bores_mm", [0])) for hub in product.options("hubs")]
    return max(bores, default=0) or None


def _rising(series: Series, knowledge: Knowledge) -> Iterator[str]:
    for small, large in pairwise(series.products):
        for name, row in large.rows.items():
            falls = knowledge.properties[name].rises and row[name] < small.get(name, row[name])
            if falls and not _recorded(name, small, large):
                yield f"{row.place}: {name} falls from {small[name]} ({small.name}) to {row[name]}"
        before, after = greatest_bore(small), greatest_bore(large)
        if before and after and after < before and not _recorded("bore_max_mm", small, large):
            place = large.options("hubs")[0].place
            yield f"{place}: greatest bore falls from {before} ({small.name}) to {after}"


def _ranges(values: Mapping[str, float], place: str) -> Iterator[str]:
    for low, high in RANGES:
        if low in values and high in values and values[low] > values[high]:
            yield f"{place}: {low} {values[low]} exceeds {high} {values[high]}"


def _contradictions(product: Product) -> Iterator[str]:
    for row in product.statements:
        for name, value in row.values.items():
            winner: Row = product.rows[name]
            if winner.specificity == row.specificity and winner[name] != value:
                yield f"{row.place}: {name} is {value} here and {winner[name]} at {winner.place}"


def _product(product: Product, knowledge: Knowledge) -> Iterator[str]:
    spec = product.family.spec
    yield from _contradictions(product)
    yield from _ranges(product.values, f"family.yaml: {product.name}")
    if spec.peak_ratio and product.get("tkn_nm") and "tkmax_nm" in product.values:
        ratio = product["tkmax_nm"] / product["tkn_nm"]
        usual = any(abs(ratio / known - 1) <= RATIO_TOLERANCE for known in spec.peak_ratio)
        if not usual and not _recorded("tkmax_nm", product):
            yield f"{product.rows['tkmax_nm'].place}: T_Kmax / T_KN is {ratio:.2f}, not {spec.peak_ratio}"
    table = product.get("temperature_table")
    if table and table not in knowledge.parameters:
        yield f"{product.rows['temperature_table'].place}: no parameter {table}"
    if spec.task == "coupling":
        lost = {name for c in product.corrections if c.kind == "lost" for name in c.properties}
        for name in COUPLING_NEEDS:
            if name not in product.values and name not in lost:
                named = f"{product.name} ({product.element})"
                yield f"family.yaml: {named} has no {name} and no `lost` correction"
        if not product.options("hubs") and not product.get("flange_mounted") and "bore_max_mm" not in lost:
            yield f"family.yaml: {product.name} ({product.hub_material}) has no hubs and no `lost` correction"


def family_findings(family: Family, knowledge: Knowledge) -> list[str]:
    findings: list[str] = []
    for row in family.all_rows():
        findings += _ranges(row.values, row.place)
    for series in family.series:
        findings += _rising(series, knowledge)
        for product in series.products:
            findings += _product(product, knowledge)
    return [f"{family.id}/{finding}" for finding in dict.fromkeys(findings)]


def factor_table_findings(name: str, table: Parameter) -> Iterator[str]:
    """Steps are upper bounds, so they cannot leave a gap; out of order, they overlap."""
    if table.steps and table.lowest is not None and not table.steps[0].covers(table.lowest):
        yield f"{name}: the first step ends below the table's lowest value"
    for step, following in pairwise(table.steps):
        if following.bound <= step.bound:
            yield f"{name}: the step to {following.bound} overlaps the step to {step.bound}"


def findings(knowledge: Knowledge) -> list[str]:
    found = [f for name, table in knowledge.parameters.items() for f in factor_table_findings(name, table)]
    return found + [f for family in knowledge.families.values() for f in family_findings(family, knowledge)]
