"""For every task: the families in play, the smallest size that passes, and the ranking."""

from typing import Any

from coupling_advisor.knowledge import Family, Series
from coupling_advisor.knowledge.i18n import message

from ..engine import Context, Outcome, derive, failed, screen
from ..engine.explain import named, record_checks, record_first, record_miss, title
from ..engine.ordering import order_code
from ..engine.registry import POLICY, size
from ..engine.search import Finding, Fit, Miss, Search, specialness
from ..result import Candidate, Check, Step

RATINGS = ("required_tkn_nm", "required_tkmax_nm")
SHOWN = ("outer_diameter_mm", "length_mm", "gap_mm", "mass_kg", "speed_max_rpm")


@derive("scope.pinned", POLICY, when="family", order=1)
def pinned_family(c: Context) -> None:
    """A family that the user names is the only one considered; one without ratings is referred."""
    family = c.knowledge.family(c["family"])
    c.conclude("families", [family.id], name=family.name)
    if not family.series:
        c.refer("no_ratings", line=family.spec.line, name=family.name)
        c.set("unrated", True)


@screen("pin.design", POLICY, when="design", order=1)
def pinned_design(c: Context, series: Series) -> Outcome | None:
    """Only the design that the user names is considered."""
    return None if series.design == c["design"] else failed("other", field="design")


@screen("pin.element", POLICY, when="element", order=2)
def pinned_element(c: Context, series: Series) -> Outcome | None:
    """Only the element that the user names is considered."""
    return None if series.element == c["element"] else failed("other", field="element")


@screen("pin.size", POLICY, when="size", order=3)
def pinned_size(c: Context, series: Series) -> Outcome | None:
    """With a size named, the answer is a check of that size."""
    return None if c["size"] in series.sizes else failed("other", field="size")


@screen("pin.hub_material", POLICY, task="coupling", when="hub_material", order=4)
def pinned_material(c: Context, series: Series) -> Outcome | None:
    """Only hubs of the material that the user names are considered."""
    if series.hub_material == c["hub_material"]:
        return None
    return failed("other", field="hub_material", material=named("material", c["hub_material"]))


def families_in_play(c: Context) -> list[Family]:
    if "families" in c:
        return [c.knowledge.family(name) for name in c["families"]]
    return [family for family in c.knowledge.of_task(c["task"]) if family.series]


def _rank(c: Context, findings: list[Finding]) -> list[Fit]:
    groups = c.get("family_order", [])
    suits = {name: (tier, place) for tier, group in enumerate(groups) for place, name in enumerate(group)}

    def merit(finding: Finding) -> tuple[Any, ...]:
        fit = finding.fits[0]
        tier, place = suits.get(finding.family.id, (len(groups), 0))
        bulk = fit.product.get("outer_diameter_mm", 0)
        return (
            fit.preliminary and not c.get("keep_preliminary"),
            tier,
            specialness(fit.product.series),
            bulk,
            place,
        )

    return [fit for finding in sorted((f for f in findings if f.fits), key=merit) for fit in finding.fits]


@size("size.smallest", POLICY, unless=["blocked", "refused", "unrated"])
def smallest_size(c: Context) -> None:
    """In each family, the smallest size of the most standard series that passes every check is offered."""
    search = c.search = Search(c)
    families = families_in_play(c)
    counts = c.value("ranking.candidates")
    each = c.get("per_family", counts["within_family"] if len(families) == 1 and "size" not in c else 1)
    search.findings = [search.within(family, c.get("size"), each) for family in families if family.series]
    c.begin(c.rule)
    ranked = _rank(c, search.findings)
    if not c.get("keep_preliminary") and any(not fit.preliminary for fit in ranked):
        ranked = [fit for fit in ranked if not fit.preliminary]
    search.chosen = ranked[: c.get("candidate_limit", counts["in_all"])]
    c.set("candidates", [_candidate(search, fit, place) for place, fit in enumerate(search.chosen)])


def _candidate(search: Search, fit: Fit, place: int) -> Candidate:
    c, product = search.context, fit.product
    c.explaining = place
    checks = record_checks(search, product, fit.trial.fixed)
    steps = [step for step, _, _ in checks]
    _record_size(search, fit, steps)
    _record_conflicts(c, fit, {outcome.about for _, outcome, _ in checks})
    c.explaining = None
    details = {name: product[name] for name in SHOWN if name in product.values} | fit.trial.details
    return Candidate(
        name=product.name,
        family=product.family.id,
        design=product.design,
        size=product.size,
        element=product.element,
        hub_material=product.hub_material,
        tkn_nm=details.pop("tkn_nm", product.get("tkn_nm")),
        tkmax_nm=details.pop("tkmax_nm", product.get("tkmax_nm")),
        **{name: round(details.pop(name), 2) for name in RATINGS if name in details},
        order_code=order_code(fit.trial),
        preliminary=fit.preliminary or "referred" in c,
        details=details,
        checks=[
            Check(
                rule=step.rule,
                label=name.say(c.language),
                name=name,
                verdict=outcome.verdict,
                required=outcome.required,
                permitted=outcome.permitted,
                unit=outcome.unit,
                utilisation=outcome.utilisation,
                step=step.id,
            )
            for step, outcome, name in checks
        ],
        warnings=list(dict.fromkeys(step.text for step in steps if step.verdict in ("warning", "unknown"))),
    )


def _record_size(search: Search, fit: Fit, checks: list[Step]) -> None:
    """What decided the size: the check that the next smaller one does not pass."""
    c, product = search.context, fit.product
    place = product.series.products.index(product)
    basis, text = [step.id for step in checks], c.text("first", product=title(product))
    if "size" in c:
        text = c.text("named", product=title(product))
    elif place:
        smaller = product.series.products[place - 1]
        step = record_first(search, smaller, "smaller", "fail")
        if not step and isinstance(result := search.attempt(smaller), Fit):
            step = record_first(search, smaller, "smaller", "unknown", result.trial.fixed)
        if step:
            basis.append(step.id)
            text = c.text("decided", product=title(product), check=message(f"rule.{step.rule}"))
    c.begin(c.rule)
    verdict_of_all = "unknown" if fit.preliminary else "pass"
    c.record(
        "size",
        text,
        line=product.line("tkn_nm"),
        rests_on=tuple(basis),
        outputs={"size": product.size},
        verdict=verdict_of_all,
        family=product.family.id,
        product=product.name,
    )


def _record_conflicts(c: Context, fit: Fit, used: set[str | None]) -> None:
    """Where the editions disagree on a figure that a check used."""
    product = fit.product
    for correction in product.corrections:
        if correction.kind != "conflict" or (not correction.when and used.isdisjoint(correction.properties)):
            continue
        if all(name in c and low <= c.facts[name] <= high for name, (low, high) in correction.when.items()):
            text = c.text("conflict", product=product.name, printed=correction.printed, used=correction.used)
            c.record("conflict", text, line=correction.line, family=product.family.id, product=product.name)


@size("size.others", POLICY, when="candidates", order=60)
def other_families(c: Context) -> None:
    """Each family not offered gets its reason: the check that its nearest product fails, or its rank."""
    search = c.search
    assert search
    offered = {fit.product.family for fit in search.chosen}
    for finding in search.findings:
        if finding.family in offered:
            continue
        if finding.fits:
            _record_passed_over(search, finding.fits[0])
        elif "size" in c and (tried := [miss.product for miss in finding.misses if miss.product]):
            _record_named(search, finding, tried[0])
        elif finding.misses:
            _record_nearest(search, finding.misses)


def _record_passed_over(search: Search, fit: Fit) -> None:
    c, product = search.context, fit.product
    if not (fit.preliminary and record_first(search, product, "rejection", "unknown", fit.trial.fixed)):
        text = c.text("outranked", product=title(product))
        c.record("rejection", text, verdict="pass", family=product.family.id, product=product.name)


def _record_nearest(search: Search, misses: list[Miss]) -> None:
    """The standard series' reason, and that of the product that came nearest if it is another."""
    tried = [miss for miss in misses if miss.product] or misses
    plainest = min(specialness(miss.series) for miss in tried)
    standard = max((m for m in tried if specialness(m.series) == plainest), key=lambda miss: miss.nearness)
    nearest = max(tried, key=lambda miss: miss.nearness)
    for miss in (standard,) if nearest.rule is standard.rule else (standard, nearest):
        record_miss(search, miss, whole_series=_in_every_size(miss, misses))


def _in_every_size(miss: Miss, misses: list[Miss]) -> bool:
    alike = sum(1 + len(m.larger) for m in misses if m.series is miss.series and m.reason == miss.reason)
    return alike == len(miss.series.products) > 1


def _record_named(search: Search, finding: Finding, product: Any) -> None:
    """Every check of a named product that does not do, and the size that would."""
    c = search.context
    for step, _, _ in record_checks(search, product):
        if step.verdict == "fail":
            step.kind = "rejection"
            step.message = message("trace.rejection.fail", product=title(product), reason=step.message)
            step.text = step.message.say(c.language)
    instead = search.within(finding.family, None, 1).fits
    c.begin(c.rule)
    if instead and not instead[0].preliminary:
        c.warn("instead", product=title(instead[0].product))


@size("size.ranking", POLICY, when="candidates", order=70)
def ranking(c: Context) -> None:
    """Families that suit the application come first, then standard before special, then the smallest."""
    if len(c["candidates"]) > 1:
        c.get("family_order")
        sizes = tuple(step.id for step in c.steps if step.kind == "size")
        assert c.search
        c.record("ranking", c.text(products=[title(fit.product) for fit in c.search.chosen]), rests_on=sizes)
