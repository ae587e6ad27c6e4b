"""What limiters, clamping sets, joints, magnetic couplings and torque meters share."""

from ..engine import Context, Outcome, Trial, advise, ask, assume, at_most, check, passed, unknown
from ..engine.explain import named
from ..engine.registry import POLICY

TASKS = ("torque_limiter", "clamping_set", "joint", "magnetic_coupling", "torque_meter")
PEAKS = ("drive_peak_nm", "load_peak_nm")
# Demands that these chapters give no figures for, with the tasks that do check them.
UNRATED_DEMANDS = {
    "radial_mm": ("joint",),
    "angular_deg": ("joint",),
    "axial_mm": ("joint",),
    "corrosion_resistant": ("joint",),
    "electrically_insulating": (),
    "api_610": (),
    "torsional_vibration": (),
    "medium": ("magnetic_coupling",),
}


@assume(
    "component.start",
    "c:14818",
    task=("clamping_set", "magnetic_coupling", "torque_meter"),
    when="t_an",
    unless="drive_peak_nm",
    order=70,
)
def motor_start(c: Context) -> None:
    """A drive stated by its power, or as an electric motor, starts with a multiple of its rated torque."""
    if "power_kw" in c or c.get("driver") == "electric_motor":
        ratio = c.value("default.start_ratio")
        formula = "T_AS = {ratio} · {t_an} = {value} Nm"
        c.assume("t_start", ratio * c["t_an"], formula=formula, field="drive_peak_nm", ratio=ratio)


@assume("component.highest_torque", "c:12404 c:14818", task=TASKS, order=75)
def highest_torque(c: Context) -> None:
    """The highest torque is the greatest of the peaks and the rated torque times any service factor."""
    # A meter has only to survive a start that is merely assumed, not to measure it.
    names = PEAKS if c["task"] == "torque_meter" else (*PEAKS, "t_start")
    peaks = [c[name] for name in names if name in c]
    running = c.get("t_n", 0) * c.stated.get("service_factor", 1)
    if peaks or ("service_factor" in c.stated and running):
        c.conclude("t_top", max([running, *peaks]))
    elif running:
        c.assume("t_top", running, "rated", field="load_peak_nm", always=True)


@ask("component.torque", POLICY, task=("joint", "magnetic_coupling", "torque_meter"), unless="t_top")
def torque_needed(c: Context) -> None:
    """A joint, a magnetic coupling or a torque meter is chosen by its torque."""
    need_torque(c)


def need_torque(c: Context) -> None:
    """Ask for the speed where a power is known, else for the torque."""
    if "power_kw" in c:
        c.need("speed_rpm", say="speed")
    else:
        c.need("torque_nm")


@check(
    "component.speed",
    "c:12521",
    task=("torque_limiter", "magnetic_coupling", "torque_meter"),
    when="speed_rpm",
    order=60,
)
def speed(c: Context, t: Trial) -> Outcome:
    """The speed must not exceed the product's limit; where none is printed, KTR must confirm it."""
    return at_most(c["speed_rpm"], t.get("speed_max_rpm"), "rpm", field="speed_rpm", about="speed_max_rpm")


@check(
    "component.temperature",
    POLICY,
    task=("torque_limiter", "clamping_set", "joint"),
    when="temperature_c",
    order=70,
)
def ordinary_temperature(c: Context, t: Trial) -> Outcome | None:
    """Where the catalogue prints no temperature limit, anything beyond ordinary ambient air is referred."""
    low, high = c.value("component.ordinary_temperature")
    if not {"temperature_c", "min_temperature_c"} & c.stated.keys():
        return None
    if c["temperature_c"] > high:
        return unknown("beyond", field="temperature_c", stated=c["temperature_c"], low=low, high=high)
    if (lowest := c.get("lowest_c", c["temperature_c"])) < low:
        return unknown("beyond", field="min_temperature_c", stated=lowest, low=low, high=high)
    return passed("ordinary", low=low, high=high)


@check("component.room", POLICY, task=TASKS, when="max_outer_diameter_mm", order=75)
def room(c: Context, t: Trial) -> Outcome:
    """The product, with the hub that a clamping set needs, must fit the room stated."""
    diameter = t.details.get("hub_min_diameter_mm", t.get("outer_diameter_mm"))
    if diameter is None:
        return unknown("unprinted", field="max_outer_diameter_mm")
    return at_most(
        diameter, c["max_outer_diameter_mm"], "mm", field="max_outer_diameter_mm", about="outer_diameter_mm"
    )


@advise("component.unrated_demand", POLICY, task=TASKS, when="candidates", order=40)
def unrated_demand(c: Context) -> None:
    """A stated demand that the component's chapter gives no figures for is referred, never passed over."""
    names = [name for name, tasks in UNRATED_DEMANDS.items() if c.stated.get(name) and c["task"] not in tasks]
    if names and c["candidates"]:
        c.refer(fields=[named("field", name) for name in names])
