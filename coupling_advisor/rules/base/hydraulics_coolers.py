"""Hydraulics: the cooling duty. Tabulated coolers are sized; those rated only by a chart are referred."""

from typing import Any

from coupling_advisor.knowledge import Product, Series
from coupling_advisor.knowledge.i18n import message

from ..engine import (
    Context,
    Outcome,
    Trial,
    advise,
    assume,
    at_most,
    check,
    derive,
    failed,
    screen,
    unknown,
    warned,
)
from ..engine.registry import POLICY
from ..formulas.hydraulics import pressure_loss, specific_cooling
from .hydraulics_scope import TASK, in_play

COOLER = {"component": "cooler"}
WATER = {"coolant": ["water", "salt_water"]}


@assume("cooler.coolant", POLICY, task=TASK, when=[COOLER, "families"], unless=["coolant", "refused"])
def coolant(c: Context) -> None:
    """The coolant is air, unless a water temperature is stated or a water cooler named."""
    by_air = any("air" in family.series[0].products[0]["cooled_by"] for family in in_play(c))
    value = "air" if by_air and "water_temperature_c" not in c else "water"
    c.assume("coolant", value, name=message(f"hydraulics.coolant.{value}"), always=True)


@assume("cooler.water", "c:11504", task=TASK, when=[COOLER, WATER], unless="water_temperature_c")
def water_temperature(c: Context) -> None:
    """Unless stated, the cooling water is as warm as in the catalogue's ratings."""
    c.assume("water_temperature_c", c.value("hydraulics.water_temperature_c"), always=True)


def _conclude_duty(c: Context, inlet: str) -> None:
    heat, oil, cold = c["cooling_power_kw"], c["oil_temperature_c"], c[inlet]
    if oil <= cold:
        c.refuse("oil_temperature_c", "no_difference", cold=cold)
        return
    formula = "P = {cooling_power_kw} / ({oil_temperature_c} − {cold}) = {value} kW/°C"
    c.conclude("required_cooling_kw_k", specific_cooling(heat, oil, cold), formula=formula, cold=cold)


@derive(
    "cooler.air_duty",
    "c:11025-11033",
    task=TASK,
    when=[COOLER, {"coolant": "air"}, "cooling_power_kw", "oil_temperature_c", "temperature_c"],
)
def air_duty(c: Context) -> None:
    """The cooling needed is the heat per degree by which the oil is hotter than the air."""
    _conclude_duty(c, "temperature_c")


@derive(
    "cooler.water_duty",
    "c:11025-11033",
    task=TASK,
    when=[COOLER, WATER, "cooling_power_kw", "oil_temperature_c", "water_temperature_c"],
)
def water_duty(c: Context) -> None:
    """The cooling needed is the heat per degree by which the oil is hotter than the water."""
    _conclude_duty(c, "water_temperature_c")


@derive("cooler.viscosity", "c:11189-11190", task=TASK, when=[COOLER, {"coolant": "air"}, "viscosity_cst"])
def viscosity(c: Context) -> None:
    """An oil-air cooler's charted pressure loss is multiplied by the factor of the next viscosity up."""
    factor = c.parameter("hydraulics.viscosity_factor").factor(c["viscosity_cst"])
    if factor is None:
        c.refer("beyond")
    else:
        c.conclude("viscosity_factor", factor)


@derive("cooler.pressure_loss", "c:11041-11053", task=TASK, when=["viscosity_factor", "pressure_loss_bar"])
def corrected_loss(c: Context) -> None:
    """A pressure loss that the user has read from the chart is corrected for viscosity."""
    loss = pressure_loss(c["pressure_loss_bar"], c["viscosity_factor"])
    c.conclude(
        "corrected_loss_bar", loss, formula="Δp = {pressure_loss_bar} · {viscosity_factor} = {value} bar"
    )
    c.warn(value=loss)


@screen("cooler.kind", POLICY, task=TASK, when=[COOLER, "coolant"], order=15)
def kind(c: Context, series: Series) -> Outcome | None:
    """A cooler must be made for the coolant."""
    if c["coolant"] in series.products[0]["cooled_by"]:
        return None
    return failed("other", field="coolant", name=message(f"hydraulics.coolant.{c['coolant']}"))


@check("cooler.build", "c:11220 c:11327 c:11589", task=TASK, when=[COOLER, "coolant"], order=70)
def build(c: Context, t: Trial) -> list[Outcome]:
    """A cooler's build must suit its use: its own pump, a steel fan at high speed, the salt-water version."""
    found = []
    if own := t.get("pump_flow_l_min"):
        found.append(warned("own_pump", line="c:11220", flow=own))
    if (limit := t.get("steel_fan_from_rpm")) and c.get("speed_rpm", 0) >= limit:
        found.append(warned("steel_fan", about="steel_fan_from_rpm", limit=limit))
    if c["coolant"] == "salt_water":
        t.notes["order_code"] = t.get("salt_water_code")
        found.append(warned("salt_water", about="cooled_by"))
        if least := t.get("salt_water_flow_min_l_min"):
            most = t["salt_water_flow_max_l_min"]
            found.append(warned("salt_water_flow", about="salt_water_flow_min_l_min", least=least, most=most))
    return found


def _chart(c: Context, product: Product) -> dict[str, Any]:
    """Where the capacity chart is printed; for a family without one, where KTR asks for an enquiry."""
    line = product.get("capacity_chart") or product.family.spec.line
    return {"line": line, "page": c.knowledge.source(line).page}


def _air_point(c: Context, t: Trial) -> Outcome | None:
    """The one point of an oil-air chart that the text gives; it holds only at its own oil flow."""
    if c.get("oil_flow_l_min") != t["rated_oil_flow_l_min"]:
        return None
    capacity = at_most(
        c["required_cooling_kw_k"],
        t["specific_cooling_kw_k"],
        "kW/°C",
        field="cooling_power_kw",
        about="specific_cooling_kw_k",
    )
    if capacity.verdict == "fail":
        return capacity
    t.details["heat_removed_kw"] = t["specific_cooling_kw_k"] * (c["oil_temperature_c"] - c["temperature_c"])
    if factor := c.get("viscosity_factor"):
        t.details["corrected_loss_bar"] = pressure_loss(t["rated_pressure_loss_bar"], factor)
    figures = {"required": capacity.required, "permitted": capacity.permitted, "unit": capacity.unit}
    return unknown("air_point", **figures, heat=t.details["heat_removed_kw"], **_chart(c, t.product))


def _water_point(c: Context, t: Trial) -> Outcome | None:
    """A water cooler's rating says nothing of another flow, or of a smaller temperature difference."""
    oil, water, flow = t["rated_oil_temperature_c"], t["rated_water_temperature_c"], t["rated_oil_flow_l_min"]
    if (
        c["oil_temperature_c"] - c["water_temperature_c"] < oil - water
        or c.get("oil_flow_l_min", flow) != flow
    ):
        return None
    capacity = at_most(
        c["cooling_power_kw"], t["rated_cooling_kw"], "kW", field="cooling_power_kw", about="rated_cooling_kw"
    )
    if capacity.verdict == "fail":
        return capacity
    figures = {"required": capacity.required, "permitted": capacity.permitted, "unit": capacity.unit}
    point = {"oil": oil, "water": water, "flow": flow, "water_flow": t["rated_water_flow_l_min"]}
    return unknown("water_point", **figures, **point, **_chart(c, t.product))


@check("cooler.capacity", "c:11031", task=TASK, when=COOLER, order=90)
def capacity(c: Context, t: Trial) -> Outcome | None:
    """A cooler must remove the heat. Where only a lost chart could tell, no size is guessed."""
    needed = c.get("required_cooling_kw_k")
    if needed is None:
        return unknown("no_duty", field="cooling_power_kw")
    heat = c["cooling_power_kw"]
    t.details["required_cooling_kw_k"] = needed
    if t.get("pump_flow_l_min"):
        return at_most(
            needed,
            t["specific_cooling_kw_k"],
            "kW/°C",
            field="cooling_power_kw",
            about="specific_cooling_kw_k",
        )
    if heat > (most := t.get("series_cooling_max_kw", heat)):
        return at_most(heat, most, "kW", field="cooling_power_kw", about="series_cooling_max_kw")
    point, rating = _air_point, "specific_cooling_kw_k"
    if c["coolant"] != "air":
        point, rating = _water_point, "rated_cooling_kw"
    if t.get(rating) and (outcome := point(c, t)):
        return outcome
    size_is_given = "size" in c or t.get("motor_frames")
    say = "chart" if t.get("capacity_chart") else "enquiry"
    return (unknown if size_is_given else failed)(say, unrated=True, **_chart(c, t.product))


@advise(
    "cooler.charts", "c:11031", task=TASK, when=["cooling_power_kw", "required_cooling_kw_k", "candidates"]
)
def charts(c: Context) -> None:
    """Coolers that meet every limit but cannot be sized here are referred, with the value and the page."""
    assert c.search
    sized = any(not candidate.preliminary for candidate in c["candidates"])
    for finding in c.search.findings:
        left = [m.product for m in finding.misses if m.product and (m.outcome.values or {}).get("unrated")]
        if left and not finding.fits:
            say = None if left[0].get("capacity_chart") else "enquiry"
            (c.warn if sized else c.refer)(say, first=left[0].name, last=left[-1].name, **_chart(c, left[0]))
