"""MINEX-S magnetic couplings: a shortlist, since the catalogue leaves the selection to KTR."""

from coupling_advisor.knowledge import Series

from ..engine import Context, Outcome, Trial, advise, at_most, check, failed, screen, unknown, warned
from ..engine.explain import named
from ..engine.search import Fit

TASK = "magnetic_coupling"
ENQUIRY = (
    "driver",
    "application",
    "power_kw",
    "speed_rpm",
    "pressure_bar",
    "temperature_c",
    "viscosity_cst",
    "max_outer_diameter_mm",
)
OF_THE_MEDIUM = ("pressure_bar", "viscosity_cst")  # elsewhere these fields are named for oil


@screen("minex.shroud", "c:8940-8944", task=TASK, order=10)
def shroud(c: Context, series: Series) -> Outcome | None:
    """The shroud must be of the material asked for; one made on request is never offered unasked."""
    product, wanted = series.products[0], c.get("shroud")
    if wanted and product["shroud"] != wanted:
        return failed("other", field="shroud", wanted=named("shroud", wanted))
    if not wanted and product.get("on_request") and "design" not in c:
        return failed("on_request", field="shroud")
    return None


@check("minex.breakaway", "c:8959 c:9121", task=TASK, when="t_top", order=10)
def breakaway(c: Context, t: Trial) -> Outcome:
    """The static breakaway torque, less the loss with a ceramic shroud, must cover the highest torque."""
    loss = t.get("torque_loss_percent", 0)
    t.details["required_tkmax_nm"] = c["t_top"] / (1 - loss / 100)
    formula = "T = {rated} · (1 − {loss} / 100) = {permitted} Nm" if loss else None
    usable = t["tkmax_nm"] * (100 - loss) / 100
    return at_most(
        c["t_top"],
        usable,
        "Nm",
        field="torque_nm",
        about="tkmax_nm",
        formula=formula,
        rated=t["tkmax_nm"],
        loss=loss,
    )


@check("minex.bores", "c:9019-9038", task=TASK, order=20)
def bores(c: Context, t: Trial) -> list[Outcome]:
    """The outer rotor takes the driving shaft, the inner one the driven; a lone shaft must fit both."""
    found = []
    driven = "shaft2_mm" if "shaft2_mm" in c else "shaft1_mm"
    for rotor, field, slot in (("outer", "shaft1_mm", "bore1_mm"), ("inner", driven, "bore2_mm")):
        if field not in c:
            continue
        shaft = t.details[slot] = c[field]
        least, most = f"{rotor}_bore_min_mm", f"{rotor}_bore_max_mm"
        if t.get(most) is None and shaft >= t["outer_diameter_mm"]:
            found.append(failed("wide", field=field, about="outer_diameter_mm", shaft=shaft))
        elif t.get(most) is None:
            found.append(warned("flange_hub", line="c:9051"))
        elif shaft < t[least]:
            found.append(failed("small", field=field, about=least, shaft=shaft, least=t[least]))
        else:
            found.append(at_most(shaft, t[most], "mm", field=field, about=most, label=rotor))
    return found


@check("minex.pressure", "c:8960", task=TASK, when="pressure_bar", order=30)
def pressure(c: Context, t: Trial) -> Outcome:
    """The pressure must not exceed the shroud's rating; most ratings are lost from the text."""
    limit = "shroud_pressure_max_bar"
    return at_most(c["pressure_bar"], t.get(limit), "bar", field="pressure_bar", about=limit)


@check("minex.derating", "c:8994-8998", task=TASK, order=5)
def derating(c: Context, t: Trial) -> Outcome:
    """The breakaway torque is static and falls with heat, by a chart that the text has lost."""
    page = c.knowledge.source("c:8994").page
    return unknown("chart", torque=t["tkmax_nm"], rated_c=c.value("minex.rated_temperature"), page=page)


@advise("minex.enquiry", "c:9214-9219", task=TASK, when="candidates", order=10)
def enquiry(c: Context) -> None:
    """KTR selects every magnetic coupling, from the data of its enquiry form; the next sizes up are named."""
    if not c.search or not c.search.chosen:
        return
    best = c.search.chosen[0].product
    larger = best.series.products[best.series.products.index(best) + 1 :]
    fitting = [best, *(product for product in larger if isinstance(c.search.attempt(product), Fit))]
    sizes = [c.text("size", size=p.size, torque=p["tkmax_nm"]) for p in fitting[: c.value("minex.shortlist")]]
    names = {name: c.text(name) if name in OF_THE_MEDIUM else named("field", name) for name in ENQUIRY}
    c.refer(sizes=sizes, fields=list(names.values()), page=c.knowledge.source("c:9214").page)
    for name in ("temperature_c", "pressure_bar", "shaft2_mm", "speed_rpm", "viscosity_cst"):
        if name not in c.stated:
            c.want(name, "wanted", name=names.get(name) or named("field", name))
