"""Temperature, media and materials."""

from coupling_advisor.knowledge import Series
from coupling_advisor.knowledge.i18n import term
from coupling_advisor.knowledge.media import match_media, resistance

from ..engine import (
    Context,
    Outcome,
    Trial,
    ask,
    assume,
    at_most,
    check,
    derive,
    failed,
    passed,
    unknown,
    warned,
)
from ..engine.explain import named
from ..engine.registry import POLICY

RATED_METHODS = ("din740", "service_factor", "servo", "flange", "elastic")
COUNTS_AS = {"stainless_steel": "steel"}


@assume("assume.temperature", "c:790", unless="temperature_c", order=11)
def mild(c: Context) -> None:
    """Without a statement the ambient temperature is 30 °C, or the stated lowest if that is higher."""
    usual = c.value("default.temperature")
    c.assume("temperature_c", max(usual, c.get("min_temperature_c", usual)))


@derive("temperature.range", POLICY, when="temperature_c")
def lowest(c: Context) -> None:
    """The lowest temperature is the stated one, or else the ambient temperature itself."""
    if "min_temperature_c" in c:
        c.conclude("lowest_c", c["min_temperature_c"])
    else:
        c.set("lowest_c", c["temperature_c"])


@ask("ask.temperature", POLICY, task="coupling", when="temperature_c", order=45)
def ask_temperature(c: Context) -> None:
    """Heat lowers what an elastomer can carry, so an assumed temperature is asked about."""
    if "temperature_c" not in c.stated:
        c.want("temperature_c")


def _must_be_known(c: Context, t: Trial, field: str) -> bool:
    """A coupling without a printed limit is undecided, once the user states a temperature."""
    return c["task"] == "coupling" and field in c.stated


@check("temperature.highest", "c:798", when="temperature_c", order=11)
def not_too_hot(c: Context, t: Trial) -> Outcome | None:
    """The highest ambient temperature must be within the product's continuous range."""
    limit = t.get("temperature_max_c")
    raised = c["temperature_c"] == c.stated.get("min_temperature_c")  # only a warm lowest one is stated
    if limit is None and not _must_be_known(c, t, "min_temperature_c" if raised else "temperature_c"):
        return None
    return at_most(c["temperature_c"], limit, "°C", field="temperature_c", about="temperature_max_c").steady()


@check("temperature.lowest", "c:798", when="lowest_c", order=12)
def not_too_cold(c: Context, t: Trial) -> Outcome | None:
    """The lowest ambient temperature must be within the product's continuous range and its factor table."""
    cold = c["lowest_c"]
    if cold > 0 and "min_temperature_c" not in c and t.get("temperature_min_c", 0) <= 0:
        return None
    field = "min_temperature_c" if "min_temperature_c" in c else "temperature_c"
    table = t.get("temperature_table")
    limits = [
        limit
        for limit in (t.get("temperature_min_c"), table and c.parameter(table).lowest)
        if limit is not None
    ]
    if not limits:
        return unknown("unknown", field=field) if cold < 0 and _must_be_known(c, t, field) else None
    if t.get("tkn_nm") is None and t.get("temperature_min_c", float("inf")) <= cold:
        limits = [t["temperature_min_c"]]  # without ratings it is referred anyway, and needs no factor
    within, say = (passed, "within") if cold >= max(limits) else (failed, "below")
    return within(
        say, required=cold, permitted=max(limits), unit="°C", field=field, about="temperature_min_c"
    )


@check("temperature.factor", "g:238", task="coupling", when="temperature_c", method=RATED_METHODS, order=28)
def temperature_factor(c: Context, t: Trial) -> Outcome:
    """S_t is the next step up in the element's table. Beyond the table, the product is out."""
    t.notes["s_t"] = 1.0
    if not t.get("temperature_table"):
        return unknown("unknown", field="temperature_c")
    table = c.parameter(t["temperature_table"])
    factor = table.factor(c["temperature_c"])
    if factor is None:
        return failed("beyond", field="temperature_c", line=table.line)
    t.notes["s_t"] = factor
    return passed("found", line=table.line, about="temperature_table", s_t=factor)


@derive("medium.match", "c:11855-11925", task="coupling", when="medium", order=35)
def medium(c: Context) -> None:
    """The medium is looked up among those that the catalogue rates materials against."""
    if media := match_media(c["medium"]):
        c.conclude("media", media, names=[term("media", name) for name in media])
    else:
        c.refer("unknown")


@check("medium.resistance", "c:11897", task="coupling", when="media", order=14)
def resists(c: Context, t: Trial) -> list[Outcome]:
    """Element and hubs must stand the medium. Where the catalogue is silent on the element, KTR decides."""
    found = []
    element = t.get("element_material")
    for name in c["media"]:
        for material in dict.fromkeys((element, t.product.hub_material or element)):
            stated = resistance(name, material, c.knowledge) if material else None
            words = {
                "field": "medium",
                "medium": term("media", name),
                "material": named("material", material or "element"),
            }
            if stated is None:
                doubt = "unknown" if material == element else c.value("medium.corrosive").get(name)
                if doubt:
                    found.append((unknown if doubt == "unknown" else warned)("silent", **words))
            elif stated.rating == "conditional":
                verdict = unknown if stated.condition == "consult" else warned
                found.append(verdict(stated.condition or "compound", line=stated.line, **words))
            else:
                verdict = {"resistant": passed, "splash_only": warned, "not_resistant": failed}[stated.rating]
                found.append(verdict(stated.rating, line=stated.line, **words))
    return found


def _advised(series: Series, materials: tuple[str, ...]) -> bool:
    return series.hub_material in materials or COUNTS_AS.get(series.hub_material or "") in materials


@check("material.advice", "c:893", task="coupling", order=16)
def material_advice(c: Context, t: Trial) -> Outcome | None:
    """Hubs must be of a material advised for the element; a tabulated pair that is named gets a warning."""
    advised, series = t.get("advised_hub_materials"), t.product.series
    if not advised or _advised(series, advised):
        return None
    only_choice = (
        "element" in c
        and "size" in c
        and all(
            not _advised(other.series, advised)
            for other in series.family.products(
                design=c.get("design"), element=series.element, size=t.product.size
            )
        )
    )
    verdict = warned if only_choice or ("hub_material" in c and "element" in c) else failed
    return verdict(
        "not_advised",
        field="hub_material",
        about="advised_hub_materials",
        element=series.element,
        advised=[named("material", name) for name in advised],
        material=named("material", series.hub_material or ""),
    )
