"""Writes a product's checks into the trace, by running the very rules that chose or rejected it."""

from functools import lru_cache
from typing import Any

from coupling_advisor.knowledge import Product, Row, Series
from coupling_advisor.knowledge.i18n import Message, has_message, message, unit

from ..result import Step, StepKind
from .context import Context
from .outcome import Outcome
from .search import Miss, Search, outcomes
from .trial import Trial


@lru_cache(maxsize=1024)
def named(kind: str, name: str) -> Message | str:
    """A value such as `cast_iron` in the reader's language, where there are words for it."""
    return message(f"{kind}.{name}") if has_message(f"{kind}.{name}") else name


def series_name(series: Series) -> str:
    name = series.family.name
    return name if series.design in ("standard", name) else f"{name} {series.design}"


@lru_cache(maxsize=4096)
def title(product: Product, name: str | None = None) -> Message:
    """The product with its element and hub material, where its family has a choice of them."""
    spec = product.family.spec
    parts: list[Any] = [product.element] if len(spec.elements) > 1 and product.element else []
    if product.hub_material and len({entry.hub_material for entry in spec.series}) > 1:
        parts.append(named("material", product.hub_material))
    return message("trace.product" if parts else "trace.text", text=name or product.name, parts=parts)


def label(c: Context, outcome: Outcome) -> Message:
    """What a check is called; `label=` picks a variant, such as one for each shaft."""
    values = outcome.values or {}
    variant = values.get("label")
    return Message(key=f"rule.{c.rule.id}" + (f".{variant}" if variant else ""), params=values)


def _sentence(c: Context, outcome: Outcome, name: Message | None) -> Message:
    figures: dict[str, Any] = {}
    if outcome.required is not None or outcome.permitted is not None:
        figures = {"required": outcome.required, "permitted": outcome.permitted, "unit": unit(outcome.unit)}
    if outcome.say:
        return c.text(outcome.say, **figures | (outcome.values or {}))
    return Message(
        key=f"trace.compare.{outcome.verdict}", params={"label": name or label(c, outcome), **figures}
    )


def _record(
    c: Context,
    kind: StepKind,
    outcome: Outcome,
    product: Product | None,
    wrap: Message | None,
    name: Message | None = None,
    **fields: Any,
) -> Step:
    text = _sentence(c, outcome, name)
    if wrap:
        text = Message(key=wrap.key, params={**wrap.params, "reason": text})
    limits = {"required": outcome.required, "permitted": outcome.permitted}
    share = outcome.utilisation
    outputs = {name: value for name, value in limits.items() if value is not None}
    return c.record(
        kind,
        text,
        outcome.formula,
        outcome.line or (product.line(outcome.about) if product and outcome.about else None),
        limits | (outcome.values or {}),
        inputs=outcome.values or {},
        outputs=outputs | ({"unit": outcome.unit} if outputs else {}),
        verdict=outcome.verdict,
        margin=None if share is None else round(1 - share, 4),
        field=outcome.field,
        product=product.name if product else None,
        **fields,
    )


def record_checks(
    search: Search, product: Product, fixed: dict[str, Row] | None = None
) -> list[tuple[Step, Outcome, Message]]:
    """A step for every check of a product, with the check's name."""
    c, trial, found = search.context, Trial(product, fixed), []
    caller = c.rule
    for rule in search.rules("check", product.family):
        c.begin(rule)
        for outcome in outcomes(rule.action(c, trial)):
            name = label(c, outcome)
            step = _record(c, "check", outcome, product, None, name, family=product.family.id)
            found.append((step, outcome, name))
    c.begin(caller)
    return found


def record_first(
    search: Search,
    product: Product,
    kind: StepKind,
    verdict: str,
    fixed: dict[str, Row] | None = None,
    name: str | None = None,
) -> Step | None:
    """A step for the first check that gives a product this verdict."""
    c, trial = search.context, Trial(product, fixed)
    caller = c.rule
    try:
        for rule in search.rules("check", product.family):
            c.begin(rule)
            for outcome in outcomes(rule.action(c, trial)):
                if outcome.verdict == verdict:
                    wrap = message(f"trace.{kind}.{verdict}", product=title(product, name))
                    step = _record(c, kind, outcome, product, wrap, family=product.family.id)
                    step.product = name or step.product
                    return step
        return None
    finally:
        c.begin(caller)


def record_miss(search: Search, miss: Miss, whole_series: bool = False) -> Step:
    """A step that says why a product or a series is out."""
    name = series_name(miss.series) if whole_series else None
    if miss.product and (step := record_first(search, miss.product, "rejection", "fail", name=name)):
        return step
    c, family = search.context, miss.series.family
    caller = c.rule
    c.begin(miss.rule)
    if miss.product is None:
        miss.rule.action(c, miss.series)
    wrap = message("trace.rejection.fail", product=title(miss.product) if miss.product else family.name)
    step = _record(c, "rejection", miss.outcome, miss.product, wrap, family=family.id)
    c.begin(caller)
    return step
