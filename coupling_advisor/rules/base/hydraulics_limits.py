"""Hydraulics: the fluid, pressure, temperature and flow that a component must stand."""

from collections.abc import Iterator

from coupling_advisor.knowledge import Product
from coupling_advisor.knowledge.i18n import term
from coupling_advisor.knowledge.media import match_media

from ..engine import Context, Outcome, Trial, assume, at_most, check, derive, failed, passed, unknown, warned
from ..engine.registry import POLICY
from ..formulas.hydraulics import litres_per_minute
from .hydraulics_scope import TASK

_VERDICTS = {"resistant": passed, "not_resistant": failed, "consult": unknown, "unexplained": unknown}


@derive("hydraulics.fluid_named", "c:11903-11910", task=TASK, when="medium")
def fluid_named(c: Context) -> None:
    """The medium is matched to the fluids of the resistance table; one that is not known is referred."""
    if found := list(match_media(c["medium"])):
        c.conclude("fluids", found, names=[term("media", fluid) for fluid in found])
    else:
        c.refer("unknown", line="c:11855")


@assume("hydraulics.fluid_assumed", POLICY, task=TASK, unless="medium")
def fluid_assumed(c: Context) -> None:
    """Unless a medium is stated, the fluid is mineral oil."""
    c.assume("fluids", [c.value("hydraulics.usual_fluid")], field="medium", always=True)


def fluid_outcomes(c: Context, product: Product) -> Iterator[Outcome]:
    """What the resistance table says of a product, and of its seal, in each fluid of the duty."""
    for fluid in c.get("fluids", ()):
        name = term("media", fluid)
        rows = [row for row in product.options("fluids") if fluid in row["fluid"]]
        if not rows and "medium" in c:
            yield unknown("unlisted", field="medium", fluid=name)
        for row in rows:
            resistance, seal = row["fluid_resistance"], row["fluid_part"] == "seal"
            if resistance == "splash_only" and product.get("wetted"):
                resistance = "not_resistant"
            if not (seal and resistance == "resistant"):
                yield _VERDICTS.get(resistance, warned)(resistance, field="medium", line=row.line, fluid=name)


@check("hydraulics.fluid", "c:11855-11925", task=TASK, when="fluids", order=60)
def fluid(c: Context, t: Trial) -> list[Outcome]:
    """A component must resist the fluid. Where the table is silent or says to ask, KTR decides."""
    return list(fluid_outcomes(c, t.product))


@check("hydraulics.pressure", POLICY, task=TASK, when="pressure_bar", order=61)
def pressure(c: Context, t: Trial) -> Outcome | None:
    """The oil pressure must not exceed the limit of a component that the oil wets, or of a tank's cover."""
    if not (t.get("wetted") and c["pressure_bar"]):
        return None
    if name := t.get("cleaning_cover"):
        cover = next(each for each in c.knowledge.family("cleaning-cover").products() if each.name == name)
        most, line = cover["pressure_max_bar"], cover.line("pressure_max_bar")
        if c["pressure_bar"] > most:
            return at_most(c["pressure_bar"], most, "bar", field="pressure_bar", line=line, label="cover")
    return at_most(
        c["pressure_bar"], t.get("pressure_max_bar"), "bar", field="pressure_bar", about="pressure_max_bar"
    )


@check("hydraulics.oil_temperature", POLICY, task=TASK, when="oil_temperature_c", order=62)
def oil_temperature(c: Context, t: Trial) -> Outcome | None:
    """The oil must stay within the component's temperature range."""
    oil, lowest, highest = c["oil_temperature_c"], t.get("temperature_min_c"), t.get("temperature_max_c")
    if lowest is not None and oil < lowest:
        return failed("cold", field="oil_temperature_c", about="temperature_min_c", lowest=lowest)
    if highest is None:
        return None
    return at_most(oil, highest, "°C", field="oil_temperature_c", about="temperature_max_c")


@check("hydraulics.air_temperature", "c:10576", task=TASK, when="temperature_c", order=63)
def air_temperature(c: Context, t: Trial) -> Outcome | None:
    """The head of a sensor or controller stands less heat than its probe."""
    if (highest := t.get("air_temperature_max_c")) is None:
        return None
    return at_most(c["temperature_c"], highest, "°C", field="temperature_c", about="air_temperature_max_c")


@check("hydraulics.no_limit", POLICY, task=TASK, order=64)
def unprinted_temperature_limit(c: Context, t: Trial) -> Outcome | None:
    """Beyond ordinary temperatures, a component with no printed limit on that side is referred."""
    low, high = c.value("hydraulics.ordinary_temperature_c")
    for name in ("temperature_c", "min_temperature_c", "oil_temperature_c"):
        if (value := c.stated.get(name)) is None or low <= value <= high:
            continue
        if t.get("temperature_max_c" if value > high else "temperature_min_c") is None:
            return unknown("beyond", field=name, temperature=c[name])
    return None


@check("hydraulics.flow", "c:11654-11661 c:11842-11848", task=TASK, when="oil_flow_l_min", order=65)
def flow(c: Context, t: Trial) -> Outcome | None:
    """The oil flow must not exceed the highest that a valve or cooler is made for."""
    about, highest = "oil_flow_max_l_min", t.get("oil_flow_max_l_min")
    if t.get("oil_flow_max_m3_h"):
        about, highest = "oil_flow_max_m3_h", litres_per_minute(t["oil_flow_max_m3_h"])
    if highest is None:
        return None
    return at_most(c["oil_flow_l_min"], highest, "l/min", field="oil_flow_l_min", about=about)
