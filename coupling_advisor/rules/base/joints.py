"""Precision joints: type, angle factor, design torque, bore and length. The torque charts are lost."""

from coupling_advisor.knowledge import Product, Series

from ..engine import Context, Outcome, Trial, ask, at_most, check, failed, passed, screen, unknown, warned
from ..engine.search import specialness
from ..formulas.components import least_closed_length
from .sizing import families_in_play

TASK = "joint"
CHARTS = {"plain": "c:15379-15407", "needle": "c:15411-15439"}


def _mismatch(c: Context, product: Product) -> Outcome | None:
    """How a type differs from what is asked. A special type is offered only when asked for or named."""
    implied = {
        "telescopic": "min_length_mm" in c or "max_length_mm" in c or bool(c.get("axial_mm")),
        "corrosion_resistant": c.get("hub_material") == "stainless_steel",
        "quick_release": False,
    }
    wanted = {name: c.get(name, asked or None) for name, asked in implied.items()}
    two_planes = c.get("radial_mm") or c.get("double_cardanic") or wanted["telescopic"]
    steep = c.get("angular_deg", 0) > product["cross_angle_max_deg"]
    wanted["double_joint"] = c.get("double_joint", True if two_planes or steep else None)
    for name, asked in wanted.items():
        has = product.get(name, False)
        if asked and not has:
            only_steep = name == "double_joint" and not two_planes and name not in c
            return failed(name, field="angular_deg" if only_steep else name)
        if has and not asked and "design" not in c:
            return failed("unasked", field=name)
    return None


def _cross_angle(c: Context, product: Product) -> float:
    """Each cross takes the stated angle; only one too steep for a single cross is shared by two."""
    angle: float = c["angular_deg"]
    return angle / 2 if product["double_joint"] and angle > product["cross_angle_max_deg"] else angle


def _design_torque(c: Context, product: Product) -> tuple[float, float] | None:
    """The angle factor and the design torque; None beyond the table."""
    factor = c.parameter(f"joint.angle.{product['bearing']}").factor(_cross_angle(c, product))
    return (factor, round(c["t_top"] * factor, 6)) if factor else None


def _near_example(c: Context, product: Product) -> bool:
    """Whether the one known point of the chart covers the duty without being far above it."""
    point, design = c.value(f"joint.example.{product['bearing']}"), _design_torque(c, product)
    least = point["torque_nm"] * c.value("joint.example_reach")
    return bool(design and least <= design[1] <= point["torque_nm"] and c["speed_rpm"] <= point["speed_rpm"])


@ask("joint.inputs", "c:15392", task=TASK, order=55)
def inputs(c: Context) -> None:
    """A joint is chosen by its speed and its working angle."""
    for name in ("speed_rpm", "angular_deg"):
        if name not in c:
            c.need(name, say=name)


@ask(
    "joint.no_shaft",
    "c:15379-15407",
    task=TASK,
    when=["t_top", "speed_rpm", "angular_deg"],
    unless=["shaft1_mm", "shaft2_mm", "size", "atex_zone"],
    order=60,
)
def no_shaft(c: Context) -> None:
    """Without a shaft no size can be named, so the type and the design torque are referred."""
    every = sorted((series for family in families_in_play(c) for series in family.series), key=specialness)
    for product in (series.products[0] for series in every if c.get("design") in (None, series.design)):
        design = _design_torque(c, product)
        if design and not _mismatch(c, product) and c["speed_rpm"] <= product["speed_max_rpm"]:
            c.want("shaft1_mm", "shaft")
            if not _near_example(c, product):
                line, formula = CHARTS[product["bearing"]], "T = {t_top} · {factor} = {value} Nm"
                c.conclude("t_design", design[1], "torque", formula, line, factor=design[0])
                c.refer(line=line, type=product.design, torque=design[1], page=c.knowledge.source(line).page)
                c.set("unrated", True)
            return


@screen("joint.type", "c:15133-15336", task=TASK, order=10)
def wanted_type(c: Context, series: Series) -> Outcome | None:
    """The type must be single or double, telescopic, stainless or quick-release, as the duty asks."""
    return _mismatch(c, series.products[0])


@check("joint.speed", "c:15136", task=TASK, when="speed_rpm", order=10)
def speed(c: Context, t: Trial) -> Outcome:
    """Plain bearings run to 1000 rpm, needle bearings to 4000 rpm and stainless joints to 300 rpm."""
    return at_most(c["speed_rpm"], t["speed_max_rpm"], "rpm", field="speed_rpm", about="speed_max_rpm")


@check("joint.angle", "c:15139", task=TASK, when="angular_deg", order=15)
def angle(c: Context, t: Trial) -> list[Outcome | None]:
    """No cross may work at more than its greatest angle."""
    each, limit = _cross_angle(c, t.product), "cross_angle_max_deg"
    shared = warned("shared", each=each) if each != c["angular_deg"] else None
    return [at_most(each, t[limit], "°", field="angular_deg", about=limit), shared]


@check("joint.torque", "c:15392-15394", task=TASK, when=["t_top", "speed_rpm", "angular_deg"], order=20)
def design_torque(c: Context, t: Trial) -> list[Outcome] | None:
    """The design torque is the torque times the angle factor; the chart must confirm the size."""
    if not (design := _design_torque(c, t.product)):
        return None
    factor, torque = design
    t.details |= {"required_tkn_nm": torque, "design_torque_nm": torque, "angle_factor": factor}
    line, point = CHARTS[t["bearing"]], c.value(f"joint.example.{t['bearing']}")
    sizes = t.product.family.spec.sizes
    smaller = sizes.index(t.product.size) < sizes.index(point["size"])
    known = {"point_nm": point["torque_nm"], "point_rpm": point["speed_rpm"], "point_size": point["size"]}
    if smaller and torque >= point["torque_nm"] and c["speed_rpm"] >= point["speed_rpm"]:
        return [failed("too_small", field="torque_nm", line=line, **known)]
    by_example = not any(name in c for name in ("shaft1_mm", "shaft2_mm", "size"))
    if by_example and (smaller or not _near_example(c, t.product)):
        return [failed("no_size", field="shaft1_mm", line=line)]
    page, formula = c.knowledge.source(line).page, "T = {t_top} · {factor} = {t_design} Nm"
    found = [unknown("chart", line=line, formula=formula, factor=factor, t_design=torque, page=page)]
    if by_example:
        found.append(warned("example", line=line, **known))
    if "service_factor" not in c.stated:
        found.append(warned("application", line="c:15392 j:38"))
    return found


@check("joint.bore", "c:15157", task=TASK, order=30)
def bore(c: Context, t: Trial) -> Outcome | None:
    """Each size has one bore; a shaft between two sizes takes the larger, with a bore to be agreed."""
    made = t.details["bore_mm"] = t["bore_mm"]
    shafts = {name: c[name] for name in ("shaft1_mm", "shaft2_mm") if name in c}
    if not shafts:
        return None
    field = max(shafts, key=shafts.__getitem__)
    if shafts[field] > made or set(shafts.values()) == {made}:
        return at_most(shafts[field], made, "mm", field=field, about="bore_mm")
    return unknown("other", field=field, about="bore_mm", made=made, shaft=min(shafts.values()))


@check("joint.length", "c:15239-15287", task=TASK, order=40)
def telescopic_length(c: Context, t: Trial) -> Outcome | None:
    """A telescopic joint takes standard lengths, or is made to ones that leave its spline engaged."""
    if not t.get("telescopic"):
        return None
    if "min_length_mm" not in c and "max_length_mm" not in c:
        return unknown("unstated", field="max_length_mm")
    stroke = c.get("axial_mm", 0)
    ends = (
        c.get("min_length_mm") or c["max_length_mm"] - stroke,
        c.get("max_length_mm") or c["min_length_mm"] + stroke,
    )
    closed, drawn = sorted(ends)
    for row in t.product.options("lengths"):
        if row["closed_length_mm"] <= closed and drawn <= row["open_length_mm"]:
            t.details |= row.values
            return passed("standard", line=row.line, **row.values)
    least = least_closed_length(drawn, t["joint_length_mm"], t["spline_length_mm"])
    formula = "L_min = ({drawn} + 2 · {joint} + {spline}) / 2 = {least} mm"
    figures = {"drawn": drawn, "joint": t["joint_length_mm"], "spline": t["spline_length_mm"], "least": least}
    if closed < least:
        return failed("short", field="min_length_mm", line="c:15284", formula=formula, **figures)
    t.details |= {"closed_length_mm": closed, "open_length_mm": drawn}
    return warned("to_order", line="c:15284", formula=formula, closed=closed, **figures)


@check("joint.boot", "c:15354-15370", task=TASK, order=80)
def boot(c: Context, t: Trial) -> Outcome | None:
    """The protective boot of the joint's size is named, where one is made."""
    if not t.get("boot"):
        return None
    t.details["boot"] = t["boot"]
    return passed("made", about="boot", boot=t["boot"])
