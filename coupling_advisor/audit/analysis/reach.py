"""Which products some duty can select. A witness proves that one can; the lack of one only suggests not."""

from collections.abc import Iterator

from coupling_advisor.knowledge import Family, Product, Series
from coupling_advisor.rules import Selection, Step

from ..subject import Subject
from .contradictions import attempt, written
from .report import Fate, Finding, Reach, finding
from .witnesses import Demand, Duty, pins, witnesses


def full_name(product: Product) -> str:
    parts = ", ".join(part for part in (product.element, product.hub_material) if part)
    return f"{product.name} ({parts})" if parts else product.name


def _demand(subject: Subject, series: Series, found: list[Finding]) -> Demand:
    if series.family.spec.task == "coupling":
        selection = attempt(subject, pins(series) | {"torque_nm": 1}, found)
        for candidate in selection.candidates if selection else ():
            return candidate.required_tkn_nm or 0, candidate.required_tkmax_nm or 0
    return 1, 0


def _is_offered(product: Product, selection: Selection) -> bool:
    keys = ("design", "size", "element", "hub_material")
    return any(
        all(getattr(c, key) == getattr(product, key) for key in keys) for c in selection.candidates[:1]
    )


def _first(selection: Selection, verdict: str) -> Step | None:
    return next((s for s in selection.trace if s.verdict == verdict and s.kind != "smaller"), None)


def _reach(subject: Subject, product: Product, demand: Demand, found: list[Finding]) -> Reach:
    def result(fate: Fate, duty: Duty, why: Step | None = None) -> Reach:
        cause = {"rule": why.rule, "reason": why.message} if why else {}
        return Reach(family=product.family.id, product=full_name(product), fate=fate, duty=duty, **cause)

    duty: Duty = {}
    selection = None
    for duty in witnesses(product, demand):
        if (selection := attempt(subject, duty, found)) is None:
            continue
        if selection.status == "selected" and _is_offered(product, selection):
            return result("named" if "size" in duty else "chosen", duty)
        unrated = "size" in duty and not selection.candidates and not selection.rejected
        if selection.status == "refer" and (unrated or _is_offered(product, selection)):
            return result("referred", duty, _first(selection, "unknown"))
    return result("unselectable", duty, _first(selection, "fail") if selection else None)


def family_reach(subject: Subject, family: Family, found: list[Finding]) -> Iterator[Reach]:
    """Adds to `found` each product without a witness, and each contradiction met on the way."""
    for series in family.series:
        demand = _demand(subject, series, found)
        for product in series.products:
            reach = _reach(subject, product, demand, found)
            if reach.fate == "unselectable":
                why = {"reason": reach.reason or "", "duty": written(reach.duty)}
                found.append(finding("unselectable", reach.product, "no_witness", **why))
            yield reach
