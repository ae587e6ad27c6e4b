"""CLAMPEX clamping sets and shrink discs."""

from coupling_advisor.knowledge import Product, Row, Series

from ..engine import (
    Context,
    Outcome,
    Trial,
    advise,
    ask,
    assume,
    at_most,
    check,
    derive,
    failed,
    passed,
    screen,
    unknown,
    warned,
)
from ..engine.explain import named
from ..engine.registry import POLICY
from ..formulas.components import (
    greatest_shaft_bore,
    hub_factor,
    resultant_torque,
    round_up,
    tabulated_hub_factor,
)
from .components import need_torque

TASK = "clamping_set"
SET, NUT = "clamping_set", "clamping_nut"  # methods


def _seats(product: Product) -> dict[float, Product | Row]:
    """The ratings for each shaft that a product takes. A shrink disc has several; a lost row has none."""
    if product.get("transmissible_nm"):
        return {product["inner_diameter_mm"]: product}
    return {row["bore_mm"]: row for row in product.options("shafts")}


def _products(c: Context) -> list[Product]:
    """Those of the design and size that the user names."""
    families = (c.knowledge.family(name) for name in c["families"])
    return [p for family in families for p in family.products(design=c.get("design"), size=c.get("size"))]


def _is_nut(c: Context) -> bool:
    return c.knowledge.family(c["families"][0]).spec.method == NUT


@derive("clamping.scope", POLICY, task=TASK, unless="family", order=2)
def scope(c: Context) -> None:
    """A thread or a bolt class asks for a clamping nut, anything else for a clamping set."""
    method = NUT if "thread" in c or "bolt_class" in c else SET
    families = [family for family in c.knowledge.families.values() if family.spec.method == method]
    c.conclude("families", [family.id for family in families], names=[family.name for family in families])


@derive("clamping.lost", "c:14065", task=TASK, when=["families", "design"], unless="atex_zone", order=80)
def lost_table(c: Context) -> None:
    """A named type or size whose ratings the text has lost is referred."""
    products = [] if _is_nut(c) else _products(c)
    if not products or any(map(_seats, products)) or (products[0]["shrink_disc"] and "shaft1_mm" in c):
        return  # a shrink disc's shaft rows survive, and are checked
    c.refer(line=next(fix.line for fix in products[0].corrections if fix.kind == "lost"))
    c.set("unrated", True)


@assume("clamping.hub_yield", "c:14915-14917", task=TASK, when="families", unless="hub_yield_mpa")
def hub_yield(c: Context) -> None:
    """Without a yield strength, the hub has its material's weakest grade, or the worked example's."""
    if _is_nut(c):
        return
    if "hub_material" not in c:
        c.assume("hub_yield_mpa", c.value("clampex.default_yield"), line="c:14837")
    elif strength := c.value("clampex.hub_yield").get(c["hub_material"]):
        c.assume("hub_yield_mpa", strength, "material", material=named("material", c["hub_material"]))


@assume("clamping.hub_shape", "c:14904", task=TASK, when="families", unless="hub_shape_factor")
def hub_shape(c: Context) -> None:
    """The drawing that assigns the hub shape factor is lost, so the safest factor is taken."""
    if not _is_nut(c):
        c.assume("hub_shape_factor", max(c.value("clampex.hub_factor")["shapes"]))


@ask("clamping.inputs", "c:14818", task=TASK, when="families", unless="unrated")
def inputs(c: Context) -> None:
    """A set needs its shaft and, unless only its hub is asked about, its load; a nut needs its thread."""
    if _is_nut(c):
        if "thread" not in c and "size" not in c:
            c.need("thread", say="thread")
        return
    hub_only = {"design", "size"} & c.stated.keys() and {"hub_yield_mpa", "hub_material"} & c.stated.keys()
    if "t_top" not in c and not c.get("axial_force_kn") and not hub_only:
        need_torque(c)
    if "shaft1_mm" not in c and not ("size" in c and any(p.get("transmissible_nm") for p in _products(c))):
        c.need("shaft1_mm", say="shaft")
    if "shaft_bore_mm" in c and "shaft_yield_mpa" not in c and not c.get("shrink_disc"):
        c.need("shaft_yield_mpa", say="shaft_yield")
    if "blocked" not in c and "hub_yield_mpa" not in c.stated and not c.get("shrink_disc"):
        c.want("hub_yield_mpa", "hub_yield")


@screen("clamping.type", "c:13440-13454", task=TASK, method=SET, order=10)
def wanted_type(c: Context, series: Series) -> Outcome | None:
    """The type must clamp from inside or outside, centre, hold the hub still and take bending, as asked."""
    product = series.products[0]
    outside = c.get("shrink_disc", product["shrink_disc"] if "design" in c or "size" in c else False)
    if product["shrink_disc"] != outside:
        return failed("inside" if outside else "outside", field="shrink_disc")
    if c.get("self_centring") and not product["self_centring"]:
        return failed("centring", field="self_centring", line=product.line("self_centring"))
    if c.get("hub_must_not_shift") and product.get("hub_shifts", True):
        return failed("shifts", field="hub_must_not_shift", line=product.line("hub_shifts"))
    if c.get("bending_moment_nm") and not product.get("bending_moment_max_nm"):
        return failed("bending", field="bending_moment_nm", line="c:14321")
    if c.get("rings", 1) > len(product.get("series_factors", [1])):
        return failed("rings", field="rings")
    return None


def _unpaired_rows(c: Context, t: Trial) -> dict[float, float]:
    """The shafts and torques that may belong to a shrink disc whose rows have drifted."""
    rows = c.value("clampex.unpaired_shafts") if t["shrink_disc"] else {}
    return {bore: torque for bore, torque in rows.items() if bore < t["inner_diameter_mm"]}


@check("clamping.shaft", "c:14874", task=TASK, method=SET, order=10)
def shaft(c: Context, t: Trial) -> Outcome:
    """A clamping set fits only the shaft it is made for, and a shrink disc only its own hollow shaft."""
    seats, diameter = _seats(t.product), c.get("shaft1_mm", t.get("inner_diameter_mm"))
    if diameter not in (seats or _unpaired_rows(c, t)):
        return failed("other" if seats or t["shrink_disc"] else "lost", field="shaft1_mm", diameter=diameter)
    if t["shrink_disc"] and c.get("hub_outer_mm", t["inner_diameter_mm"]) != t["inner_diameter_mm"]:
        return failed("hollow", field="hub_outer_mm", inner=t["inner_diameter_mm"])
    if not seats:
        load = resultant_torque(c.get("t_top", 0), c.get("axial_force_kn", 0), diameter)
        held = at_most(load, _unpaired_rows(c, t)[diameter], "Nm", field="torque_nm", line="c:13577-13602")
        return held if held.verdict == "fail" else failed("lost", field="shaft1_mm", unpaired=True)
    t.notes["seat"] = seats[diameter]
    t.details["bore1_mm"] = diameter
    if t["shrink_disc"] and c.get("shaft_bore_mm", diameter) != diameter:
        return unknown("bored", field="shaft_bore_mm", diameter=diameter)
    return passed("fits", about="inner_diameter_mm", diameter=diameter)


def _rating(c: Context, t: Trial, name: str) -> float:
    """A figure for the chosen shaft; under bending, from the columns for bending."""
    if c.get("bending_moment_nm") and t.get(f"bending_{name}"):
        name = f"bending_{name}"
    value: float = t.notes["seat"].get(name, t.get(name))
    return value


@check("clamping.torque", "c:14818-14826", task=TASK, method=SET, order=20)
def torque(c: Context, t: Trial) -> list[Outcome] | None:
    """The set, or up to four in series, must carry the resultant of highest torque and axial force."""
    if "seat" not in t.notes:
        return None
    seat, single, axial = t.notes["seat"], _rating(c, t, "transmissible_nm"), c.get("axial_force_kn", 0)
    line = seat.line if isinstance(seat, Row) else seat.line("transmissible_nm")
    required = resultant_torque(c.get("t_top", 0), axial, t.details["bore1_mm"])
    factors = t.get("series_factors", [1])
    most = 1 if "size" in c else len(factors)  # a named size is checked as one set, unless more are stated
    rings = min(c.get("rings", 0), len(factors)) or next(
        (n for n in range(1, most) if single * factors[n - 1] >= required), most
    )
    carried = round(single * factors[rings - 1], 6)
    t.notes["bulk"] = (rings, t["outer_diameter_mm"])
    t.details |= {"tkn_nm": carried, "transmissible_nm": single, "rings": rings}
    if not required:
        return [warned("unloaded", line=line, carried=carried)]
    t.details["required_tkn_nm"] = required
    formula = "T_R = √({top}² + ({axial} · {d} / 2)²) = {required} Nm"
    figures = {"top": c.get("t_top", 0), "axial": axial, "d": t.details["bore1_mm"]}
    field = "torque_nm" if "t_top" in c else "axial_force_kn"
    found = [at_most(required, carried, "Nm", field=field, line=line, formula=formula, **figures)]
    if axial:
        limit = _rating(c, t, "axial_force_max_kn")
        found.append(at_most(axial, limit, "kN", field="axial_force_kn", line=line, label="axial"))
    if rings > 1:
        t.notes["order_code"] = f"{rings} x {t.product.family.spec.designs[t.product.design].order_code}"
        found.append(warned("series", about="series_factors", rings=rings, factor=factors[rings - 1]))
    return found


@check("clamping.bending", "c:14309-14323", task=TASK, method=SET, when="bending_moment_nm", order=30)
def bending(c: Context, t: Trial) -> list[Outcome] | None:
    """A bending moment must not exceed the set's own, and lowers its torque and its screws' tightening."""
    if not c["bending_moment_nm"]:
        return None
    limit = "bending_moment_max_nm"
    return [
        at_most(c["bending_moment_nm"], t.get(limit), "Nm", field="bending_moment_nm", about=limit),
        warned("deflection"),
    ]


@check("clamping.hub", "c:14828-14849", task=TASK, method=SET, order=40)
def hub_diameter(c: Context, t: Trial) -> Outcome | None:
    """The hub is at least the set's outer diameter D times the table's factor or the formula's if larger."""
    if t["shrink_disc"] or "seat" not in t.notes:
        return None
    if "hub_yield_mpa" not in c:
        return unknown("strength", field="hub_yield_mpa")
    strength, shape, pressure = c["hub_yield_mpa"], c["hub_shape_factor"], _rating(c, t, "hub_pressure_mpa")
    exact = hub_factor(strength, pressure, shape)
    if exact is None:
        return failed("yields", field="hub_yield_mpa", about="hub_pressure_mpa", pressure=pressure)
    factor = max(exact, tabulated_hub_factor(c.value("clampex.hub_factor"), strength, pressure, shape) or 0)
    least = t.details["hub_min_diameter_mm"] = round_up(t["outer_diameter_mm"] * factor, 1)
    formula = "D_N = {outer} · {factor} = {least} mm"
    figures = {"outer": t["outer_diameter_mm"], "factor": factor, "least": least, "pressure": pressure}
    if "hub_outer_mm" in c:
        return at_most(least, c["hub_outer_mm"], "mm", field="hub_outer_mm", formula=formula, **figures)
    return warned("least", formula=formula, **figures)


@check(
    "clamping.hollow_shaft",
    "c:14855-14857",
    task=TASK,
    method=SET,
    when=["shaft_bore_mm", "shaft_yield_mpa"],
    order=45,
)
def hollow_shaft(c: Context, t: Trial) -> Outcome | None:
    """A hollow shaft inside a clamping set must be thick enough for the pressure on it."""
    if t["shrink_disc"] or "seat" not in t.notes:
        return None
    pressure, factor = _rating(c, t, "shaft_pressure_mpa"), c.value("clampex.hollow_shaft_factor")
    most = greatest_shaft_bore(t["inner_diameter_mm"], c["shaft_yield_mpa"], pressure, factor)
    t.details["shaft_bore_max_mm"] = -round_up(-most, 1)
    formula = (
        "d_iW = {d} · √(({shaft_yield_mpa} − 2 · {pressure} · {factor}) / {shaft_yield_mpa}) = {permitted} mm"
    )
    figures = {"d": t["inner_diameter_mm"], "pressure": pressure, "factor": factor}
    return at_most(c["shaft_bore_mm"], most, "mm", field="shaft_bore_mm", formula=formula, **figures)


@check("clamping.mounting", "c:14791-14808", task=TASK, method=SET, order=80)
def mounting(c: Context, t: Trial) -> list[Outcome | None] | None:
    """The ratings hold only with the stated tolerances, lubrication and tightening."""
    if "seat" not in t.notes:
        return None
    fits = {
        name: t.notes["seat"].get(name, t.get(name))
        for name in ("shaft_tolerance", "hub_tolerance", "roughness_um")
    }
    tightening = _rating(c, t, "screw_torque_nm")
    shown = (
        fits
        | {"screw_torque_nm": tightening}
        | {n: t.get(n) for n in ("screw", "screw_count", "self_centring")}
    )
    t.details |= {name: value for name, value in shown.items() if value is not None}
    sleeve = t.get("sleeve_tolerance")
    if t.get("needs_pressure_flange"):
        tighten = warned("flange", about="clamping_force_n", force=t["clamping_force_n"])
    else:
        say = "flush" if t.get("tightened_flush") else "screws" if t.get("screw") else "nut"
        tighten = warned(
            say, about="screw_torque_nm", torque=tightening, count=t.get("screw_count"), screw=t.get("screw")
        )
    return [
        warned("seats" if fits["shaft_tolerance"] else "seats_unprinted", **fits),
        warned("sleeve", about="sleeve_tolerance", tolerance=sleeve) if sleeve else None,
        tighten,
        warned("dry", line="c:13535") if t["shrink_disc"] else warned("oil", line="c:13857"),
        None if t["self_centring"] else warned("not_centring", about="self_centring"),
    ]


@advise("clamping.unpaired", "c:13577-13602", task=TASK, when="candidates", order=30)
def unpaired(c: Context) -> None:
    """A duty that only a shrink disc with drifted table rows can meet is referred."""
    misses = [miss for finding in c.search.findings for miss in finding.misses] if c.search else []
    designs = [miss.series.design for miss in misses if (miss.outcome.values or {}).get("unpaired")]
    if designs and not c["candidates"]:
        c.refer(type=designs[0], page=c.knowledge.source("c:13577").page)


@advise(
    "clamping.nearest_shafts",
    POLICY,
    task=TASK,
    when=["candidates", "shaft1_mm"],
    unless=["size", "referred"],
)
def nearest_shafts(c: Context) -> None:
    """For a shaft that no set is made for, the nearest standard diameters are named."""
    if c["candidates"] or _is_nut(c):
        return
    products = [p for p in _products(c) if "design" in c or p["shrink_disc"] == c.get("shrink_disc", False)]
    made, diameter = sorted({bore for product in products for bore in _seats(product)}), c["shaft1_mm"]
    if made and diameter not in made:
        c.warn(nearest=[d for d in made if d < diameter][-1:] + [d for d in made if d > diameter][:1])
