"""Hydraulics: bellhousings, foot flanges, elastic flanges, damping rods and damping rings."""

from string import ascii_uppercase

from coupling_advisor.knowledge import Series

from ..engine import (
    Context,
    Outcome,
    Trial,
    ask,
    at_most,
    check,
    failed,
    passed,
    screen,
    unknown,
    warned,
)
from ..engine.explain import named
from ..engine.registry import POLICY
from ..formulas.hydraulics import permitted_ring_load, ring_moment
from .hydraulics_scope import TASK, in_play, states

RING = {"component": "damping_ring"}
TANK_RING_LOADS = ("motor_weight_n", "motor_lever_mm", "pump_weight_n", "pump_lever_mm")


def _height(frame: str) -> str:
    return frame.rstrip(ascii_uppercase)


@screen("mounting.needs_frame", POLICY, task=TASK, unless=["motor_frame", "size"], order=20)
def needs_frame(c: Context, series: Series) -> Outcome | None:
    """A part that is chosen by motor frame is not offered without one."""
    return failed("missing", field="motor_frame") if states(series.family, "motor_frames") else None


@check("mounting.frame", "c:9360-9397", task=TASK, when="motor_frame", order=5)
def frame(c: Context, t: Trial) -> Outcome | None:
    """A part must be listed for the motor's frame. KTR confirms another length of that shaft height."""
    if (listed := t.get("motor_frames")) is None:
        return None
    wanted, height = c["motor_frame"], _height(c["motor_frame"])
    t.notes["bulk"] = 0  # the frame leaves no choice of size, so designs keep their own order
    details = {"field": "motor_frame", "about": "motor_frames", "frames": list(listed)}
    if height not in map(_height, listed):
        return failed("other", **details)
    lengths = {row["frame"] for row in c.knowledge.table("motor_frames") if _height(row["frame"]) == height}
    if wanted in listed or height in listed or (wanted == height and lengths - {height} <= set(listed)):
        return passed("listed", **details)
    bolts_to_flange = t.get("motor_flange_mm") or t.get("fits_sizes")
    return unknown("length", **details) if wanted == height or bolts_to_flange else failed("other", **details)


@check("mounting.length", "c:9360-9397", task=TASK, when="bellhousing_length_mm")
def length(c: Context, t: Trial) -> Outcome | None:
    """The shortest listed bellhousing that is long enough is offered; a longer one is KTR's to find."""
    if not (lengths := t.get("bellhousing_lengths_mm")):
        return None
    details = {"field": "bellhousing_length_mm", "about": "bellhousing_lengths_mm"}
    if (enough := min((n for n in lengths if n >= c["bellhousing_length_mm"]), default=None)) is None:
        return unknown("longer", longest=max(lengths), **details)
    t.details["length_mm"] = enough
    return at_most(c["bellhousing_length_mm"], enough, "mm", **details)


@check("mounting.pump_side", "c:9454", task=TASK, order=81)
def pump_side(c: Context, t: Trial) -> Outcome | None:
    """The catalogue has no pump data, so KTR completes the order code of a part that the pump bolts to."""
    return warned("open") if t.get("bellhousing_lengths_mm") or t.get("load_lever_mm") else None


@check("mounting.rods", "c:10027-10033", task=TASK, order=82)
def rods(c: Context, t: Trial) -> Outcome | None:
    """Damping rods go under the part they are machined for, and take no load along their length."""
    if t.get("component") != "damping_rod":
        return None
    if t.get("fits_designs"):
        return warned("under", part=f"{t['fits_designs'][0]} {t.product.size}")
    return warned("under_motor")


@check("mounting.pipe", "c:9870-9891", task=TASK, when=[{"component": "elastic_flange"}, "pipe_diameter_mm"])
def pipe(c: Context, t: Trial) -> Outcome:
    """An elastic flange must take a bulkhead fitting of the pipe's size."""
    if c["pipe_diameter_mm"] in t.get("pipe_diameters_mm", ()):
        if t.get("takes_lock_nut") is False:
            return warned("no_lock_nut", about="takes_lock_nut", thread=t["port_thread"])
        return passed("listed", about="pipe_diameters_mm", thread=t["port_thread"])
    return failed("other", field="pipe_diameter_mm")


@ask(
    "ring.inputs", "c:9944-9948 c:10009-10011", task=TASK, when=[RING, "families"], unless="refused", order=60
)
def ring_inputs(c: Context) -> None:
    """A ring is sized from weights and their lever arms; the frame alone gives only a tank ring's size."""
    pump_rings = [states(family, "load_lever_mm") for family in in_play(c)]
    weighed = any(name in c for name in TANK_RING_LOADS)
    if not weighed and ("size" in c or not any(pump_rings) or ("motor_frame" in c and not all(pump_rings))):
        c.want("pump_weight_n", "unchecked")
        return
    needed = ["pump_weight_n", "pump_lever_mm"]
    if not any(pump_rings) or ("motor_weight_n" in c and not all(pump_rings)):
        needed = [*([] if "size" in c else ["motor_frame"]), *TANK_RING_LOADS]
    if missing := [name for name in needed if name not in c and not (c.get("vertical") and "lever" in name)]:
        c.need(*missing, fields=[named("field", name) for name in missing])


@screen("ring.place", "c:9944", task=TASK, when=RING, order=21)
def ring_place(c: Context, series: Series) -> Outcome | None:
    """A ring D carries the pump alone, and is not offered without the pump's weight."""
    if series.products[0].get("load_lever_mm") and len(c["families"]) > 1:
        if "motor_weight_n" in c:
            return failed("pump_only")
        if "pump_weight_n" not in c and "size" not in c:
            return failed("no_weight", field="pump_weight_n")
    return None


@check("ring.vertical", "c:9967", task=TASK, when=RING, order=6)
def ring_vertical(c: Context, t: Trial) -> Outcome | None:
    """A ring DTV is for a vertical unit only."""
    if not t.get("vertical_only"):
        return None
    return (passed if c.get("vertical") else failed)("only", field="vertical")


@check("ring.pump_load", "c:9938-9948", task=TASK, when=[RING, "pump_weight_n"])
def pump_load(c: Context, t: Trial) -> Outcome | None:
    """A ring D carries its full load up to its rated lever arm, and proportionally less beyond."""
    if (rated_lever := t.get("load_lever_mm")) is None:
        return None
    lever = max(c.get("pump_lever_mm", 0), rated_lever)
    return at_most(
        c["pump_weight_n"],
        permitted_ring_load(t["load_max_n"], rated_lever, lever),
        "N",
        field="pump_weight_n",
        line="c:9938-9948",
        formula="F = {rated} · {rated_lever} / {lever} = {permitted} N",
        rated=t["load_max_n"],
        rated_lever=rated_lever,
        lever=lever,
    )


@check("ring.bellhousing", "c:9604-9697", task=TASK, when=[RING, "motor_frame"], order=55)
def ring_bellhousing(c: Context, t: Trial) -> Outcome | None:
    """A ring D that is not tabulated with the motor's bellhousing is made to fit only on request."""
    if t.get("load_lever_mm") is None:
        return None
    flanges = {
        product["motor_flange_mm"]
        for product in c.knowledge.family("bellhousing").products()
        if _height(c["motor_frame"]) in map(_height, product["motor_frames"])
    }
    if flanges.intersection(t.get("paired_flanges_mm", ())):
        return passed("paired", about="paired_flanges_mm", flange=min(flanges))
    return unknown("unpaired", field="motor_frame")


@check("ring.unit_load", "c:10003-10011", task=TASK, when=RING)
def unit_load(c: Context, t: Trial) -> list[Outcome] | Outcome | None:
    """A ring DT must carry the weight of motor and pump, and the difference of their moments."""
    if t.get("load_lever_mm"):
        return None
    weighed = "motor_weight_n" in c or "pump_weight_n" in c
    if t.get("load_max_n") is None:
        return (unknown if weighed else warned)("unrated")
    limits = {"force": t["load_max_n"], "moment": t["load_moment_max_nm"]}
    if not weighed:
        return warned("unchecked", **limits)
    motor, pump = c.get("motor_weight_n", 0), c.get("pump_weight_n", 0)
    weight = at_most(
        motor + pump,
        t["load_max_n"],
        "N",
        field="pump_weight_n",
        formula="F = {motor} + {pump} = {required} N",
        motor=motor,
        pump=pump,
    )
    if c.get("vertical"):
        return [weight, unknown("axial", field="vertical")]
    if not all(name in c for name in TANK_RING_LOADS):
        return [weight, unknown("unchecked", field="motor_weight_n", **limits)]
    moment = at_most(
        ring_moment(motor, c["motor_lever_mm"], pump, c["pump_lever_mm"]),
        t["load_moment_max_nm"],
        "Nm",
        label="moment",
        field="motor_lever_mm",
        formula="M_b = |{motor_weight_n} · {motor_lever_mm} − {pump_weight_n} · {pump_lever_mm}| / 1000"
        " = {required} Nm",
    )
    return [weight, moment]


@check("ring.temperature", "c:9938 c:10003", task=TASK, when=[RING, "temperature_c"], order=56)
def ring_temperature(c: Context, t: Trial) -> Outcome | None:
    """Ring loads are printed for one temperature; above it they are not known."""
    rated = t.get("load_temperature_c")
    hottest = (
        "oil_temperature_c" if c.get("oil_temperature_c", -273) > c["temperature_c"] else "temperature_c"
    )
    if rated is None or c[hottest] <= rated:
        return None
    return unknown("hotter", field=hottest, about="load_temperature_c", rated=rated)
