"""Explosive atmospheres."""

from typing import Any

from coupling_advisor.knowledge import Product, Row

from ..engine import Context, Outcome, Trial, ask, assume, at_most, check, derive, failed, passed, unknown
from ..engine.registry import POLICY
from .hubs import each_hub, friction_outcome

DUST_FROM_ZONE = 20


@derive("atex.category", "c:553", when="atex_zone", order=5)
def category(c: Context) -> None:
    """Zones 0 and 20 need equipment category 1, zones 1 and 21 category 2, zones 2 and 22 category 3."""
    zone = c["atex_zone"]
    c.conclude("atex_category", c.value("atex.categories")[zone], kind="D" if zone >= DUST_FROM_ZONE else "G")


@derive("atex.refusal", "c:553", when={"atex_category": 1}, order=6)
def refusal(c: Context) -> None:
    """Nothing in the catalogue is certified to category 1."""
    c.get("atex_zone")
    c.refuse("atex_zone")


@derive("atex.certificate", "c:553", when="atex_category", order=7)
def certificate(c: Context) -> None:
    """The catalogue certifies to a directive since replaced, so the current certificate must be read."""
    c.warn()


@derive("atex.marking", POLICY, order=8)
def marking(c: Context) -> None:
    """The catalogue gives no temperature classes or gas groups, so stated ones are not checked."""
    if stated := [value for value in (c.get("temperature_class"), c.get("gas_group")) if value]:
        c.warn(marking=stated)
        if "atex_zone" not in c:
            c.refer("no_zone", marking=stated)
            c.want("atex_zone", "zone")


@assume("assume.no_atex", POLICY, unless=["atex_zone", "temperature_class", "gas_group"], order=10)
def no_zone(c: Context) -> None:
    """Without a stated zone, the atmosphere is taken not to be explosive."""
    c.assume("safe_area", True, field="atex_zone", always=True)


@ask("ask.atex", POLICY, task="coupling", when="safe_area", order=40)
def ask_zone(c: Context) -> None:
    """An explosive atmosphere changes which products may be used, so it is asked about."""
    c.want("atex_zone")


def _approval(c: Context, status: str | None, best: int | None, **where: Any) -> Outcome:
    where |= {"field": "atex_zone", "zone": c["atex_zone"], "category": best}
    if status == "excluded":
        return failed("excluded", **where)
    if status not in (None, "approved"):
        return unknown(status, **where)
    if best is None:
        return failed("no_statement", **where)
    return passed("approved", **where) if best <= c["atex_category"] else failed("category", **where)


def _excluded(product: Product) -> bool:
    return bool(product.get("atex_status") == "excluded")


@check("atex.product", "c:553", when="atex_category", order=10)
def product_approval(c: Context, t: Trial) -> Outcome:
    """Family, design, material and size must be certified for the zone; no statement is no approval."""
    status, best = t.get("atex_status"), t.get("atex_category")
    if best is None:
        best = min(
            (hub["atex_category"] for hub in t.product.options("hubs") if hub.get("atex_category")),
            default=None,
        )
    if t.get("atex_gas_only") and c["atex_zone"] >= DUST_FROM_ZONE:
        return failed("gas_only", field="atex_zone", about="atex_gas_only")
    outcome = _approval(c, status, best, about="atex_status" if status else "atex_category")
    outcome.rules_out = _excluded
    return outcome


@check("atex.temperature", "c:807", when=["atex_category", "temperature_c"], order=13)
def temperature(c: Context, t: Trial) -> Outcome | None:
    """Some elements have a lower temperature limit in an explosive atmosphere."""
    limit = t.get("atex_temperature_max_c")
    return limit and at_most(
        c["temperature_c"], limit, "°C", field="temperature_c", about="atex_temperature_max_c"
    )


@check("atex.hub", "c:1460", task="coupling", when="atex_category", order=44)
def hub_approval(c: Context, t: Trial) -> list[Outcome | None]:
    """A hub type may have a lower category than its coupling: keyless clamping hubs have category 3 only."""

    def judge(hub: Row, shaft: float | None) -> Outcome | None:
        if not hub.get("atex_status") and not hub.get("atex_category"):
            return None
        return _approval(
            c, hub.get("atex_status"), hub.get("atex_category"), line=hub.line, hub=hub.get("hub")
        )

    return each_hub(t, judge)


@check("atex.safety", "c:7141", task="coupling", when=["atex_category", "t_n"], order=52)
def safety(c: Context, t: Trial) -> list[Outcome | None]:
    """Friction hubs in an explosive atmosphere need s = 2 from the factored peak to T_KN and to T_R."""
    peak = max(t.details.get("required_tkn_nm", 0), t.details.get("required_tkmax_nm", 0))

    def factor(hub: Row) -> float | None:
        return hub.get("atex_safety_factor", t.get("atex_safety_factor"))

    def rating(hub: Row, shaft: float | None) -> Outcome | None:
        if not (s := factor(hub)):
            return None
        formula = "T_KN ≥ {s} · {peak} = {required} Nm"
        return at_most(
            s * peak,
            t.get("tkn_nm"),
            "Nm",
            field="atex_zone",
            formula=formula,
            label="rating",
            s=s,
            peak=peak,
        )

    def grip(hub: Row, shaft: float | None) -> Outcome | None:
        if not (s := factor(hub)):
            return None
        held = max(peak, c["t_as"])
        formula = "T_R ≥ {s} · {peak} = {required} Nm"
        return friction_outcome(
            t, hub, shaft, s * held, field="atex_zone", formula=formula, label="grip", s=s, peak=held
        )

    found = each_hub(t, rating) + each_hub(t, grip)
    if factors := [s for slot in t.notes["shafts"] if (hub := t.pick(slot)) and (s := factor(hub))]:
        t.details["required_tkn_nm"] = max(factors) * peak
    return found
