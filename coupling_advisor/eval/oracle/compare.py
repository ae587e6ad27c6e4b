"""Holds selections against the recomputation."""

from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, Literal

from pydantic import BaseModel, Field

from coupling_advisor.knowledge import Knowledge, Product, load
from coupling_advisor.rules import Duty, Selection, parse_duty, select

from .duties import FAMILIES, generate
from .recompute import best_findings, candidate_findings, product_of

Kind = Literal["unsafe", "oversized", "wrongly_refused"]
EXAMPLES_PER_KIND = 10


class Fault(BaseModel):
    kind: Kind
    duty: dict[str, Any]
    product: str
    reason: str


class Figures(BaseModel):
    duties: int
    seed: int
    statuses: dict[str, int]
    candidates: dict[str, int] = Field(description="Candidates checked against every limit, by family")
    preliminary: dict[str, int] = Field(description="Candidates left to an engineer, by family")
    unsafe: int = Field(description="Candidates, not preliminary, that break a limit")
    oversized: int = Field(description="Candidates of whose series a smaller size passes everything")
    wrongly_refused: int = Field(description="Duties answered with `none` although a product plainly passes")
    examples: list[Fault]


def _label(product: Product) -> str:
    return " ".join(filter(None, (product.name, product.element, product.hub_material)))


def _expected(duty: Duty, knowledge: Knowledge) -> Iterator[Product]:
    """The products that a refusal must have ruled out: the standard ones, and whatever the duty names."""
    pins = {key: getattr(duty, key) for key in ("design", "element", "size", "hub_material")}
    methods = {"din740", "service_factor", "flange"} | ({"servo"} if duty.backlash_free else set())
    if duty.driver == "servo" or duty.servo_drive:
        methods = {"servo", "encoder"} if duty.servo_drive == "encoder" else {"servo"}
    for family in (duty.family,) if duty.family else FAMILIES:
        method = knowledge.family(family).spec.method
        if duty.family or method in methods or family == "rotex-gs":  # also for general drives, g:1074
            for product in knowledge.family(family).products(**pins):
                design, element = product.series.rank
                if (duty.design or design == 0) and (duty.element or element == 0):
                    yield product


def faults_of(duty: Duty, selection: Selection, knowledge: Knowledge | None = None) -> list[Fault]:
    """What the recomputation has against one selection."""
    known, faults = knowledge or load(), []

    def add(kind: Kind, product: Product, reason: str) -> None:
        faults.append(Fault(kind=kind, duty=duty.stated(), product=_label(product), reason=reason))

    def first_plain(products: Iterator[Product]) -> Product | None:
        return next((each for each in products if best_findings(duty, each, known).plain), None)

    for candidate in selection.candidates:
        product = product_of(candidate, known)
        if not candidate.preliminary and (broken := candidate_findings(duty, candidate, known).broken):
            add("unsafe", product, "; ".join(f"{name}: {figures}" for name, figures in broken.items()))
        sizes = product.series.products
        if smaller := first_plain(iter(sizes[: sizes.index(product)])):
            add("oversized", product, f"size {smaller.size} passes")
    if selection.status == "none" and (fitting := first_plain(_expected(duty, known))):
        add("wrongly_refused", fitting, "passes every limit")
    return faults


def check_duties(
    count: int,
    seed: int = 0,
    knowledge: Knowledge | None = None,
    selector: Callable[[Duty], Selection] | None = None,
) -> Figures:
    """Select for `count` seeded duties and recompute every answer. `selector` replaces the rules."""
    known = knowledge or load()
    statuses, firm, preliminary = Counter[str](), Counter[str](), Counter[str]()
    faults: dict[Kind, list[Fault]] = {"unsafe": [], "oversized": [], "wrongly_refused": []}
    for values in generate(count, seed, known):
        duty = parse_duty(values, known)
        selection = selector(duty) if selector else select(duty, knowledge=known)
        statuses[selection.status] += 1
        for candidate in selection.candidates:
            (preliminary if candidate.preliminary else firm)[candidate.family] += 1
        for fault in faults_of(duty, selection, known):
            faults[fault.kind].append(fault)
    return Figures(
        duties=count,
        seed=seed,
        statuses=dict(statuses.most_common()),
        candidates=dict(firm.most_common()),
        preliminary=dict(preliminary.most_common()),
        unsafe=len(faults["unsafe"]),
        oversized=len(faults["oversized"]),
        wrongly_refused=len(faults["wrongly_refused"]),
        examples=[fault for found in faults.values() for fault in found[:EXAMPLES_PER_KIND]],
    )
