"""Hydraulics: tanks with their covers and sumps, heaters, sensors and switches."""

from coupling_advisor.knowledge import Product

from ..engine import Context, Outcome, Trial, advise, at_most, check, failed, passed, unknown, warned
from .hydraulics_limits import fluid_outcomes
from .hydraulics_scope import TASK, component_name, component_of

TANK = {"component": "tank"}
SWITCHING = {"component": ["temperature_switch", "level_switch", "controller", "thermostat_valve", "heater"]}


def _goes_with(accessory: Product, tank: Product) -> bool:
    return (
        tank.family.id in accessory.get("fits_families", ())
        and tank.size in accessory["fits_sizes"]
        and tank.design in accessory.get("fits_designs", (tank.design,))
    )


def _accessories(c: Context, tank: Product, component: str) -> list[Product]:
    families = [f for f in c.knowledge.families.values() if f.spec.task == TASK and f.series]
    return [p for f in families if component_of(f) == component for p in f.products() if _goes_with(p, tank)]


def _holds(c: Context, tank: Product) -> Outcome:
    """A tank whose capacity the text has lost can hold no more than the sump made for it."""
    details = {"field": "tank_volume_l", "line": tank.line("volume_l")}
    if tank.get("volume_l"):
        return at_most(c["tank_volume_l"], tank["volume_l"], "l", **details)
    bound = max((sump["volume_l"] for sump in _accessories(c, tank, "sump")), default=0)
    return (unknown if c["tank_volume_l"] <= bound else failed)(
        "lost", tank=tank.name, bound=bound, **details
    )


@check("tank.volume", "c:10147 c:11948", task=TASK, when=[TANK, "tank_volume_l"])
def volume(c: Context, t: Trial) -> Outcome:
    """The tabulated capacity, which is often less than the size's number, must hold the oil."""
    t.notes["bulk"] = t.get("volume_l", c["tank_volume_l"])
    return _holds(c, t.product)


@check("tank.accessories", "c:10237-10290 c:12191-12206", task=TASK, when=TANK, order=85)
def accessories(c: Context, t: Trial) -> list[Outcome]:
    """A tank is offered with the covers and the sump that the catalogue assigns to it."""
    found = []
    for component in c.value("hydraulics.tank_set"):
        if not (parts := _accessories(c, t.product, component)):
            continue
        names = [part.name for part in parts]
        t.details[component] = ", ".join(names)
        found.append(
            passed("listed", line=parts[0].line("fits_sizes"), name=component_name(component), parts=names)
        )
        if doubtful := [
            p.name for p in parts if "medium" in c and any(o.verdict != "pass" for o in fluid_outcomes(c, p))
        ]:
            found.append(warned("fluid", line="c:11873-11876", parts=doubtful))
    return found


@check(
    "tank.fit",
    "c:10237-10290 c:12191-12206",
    task=TASK,
    when=[{"component": ["tank_cover", "sump"]}, "tank_volume_l"],
)
def fit(c: Context, t: Trial) -> Outcome:
    """A cover or a sump is the one made for the smallest tank that holds the oil."""
    tanks = [
        p
        for name in t["fits_families"]
        for p in c.knowledge.family(name).products()
        if _goes_with(t.product, p)
    ]
    verdicts = {tank.name: _holds(c, tank).verdict for tank in tanks}
    if enough := [name for name, verdict in verdicts.items() if verdict == "pass"]:
        return warned("listed", about="fits_sizes", tanks=enough)
    judge, say = (unknown, "lost") if "unknown" in verdicts.values() else (failed, "small")
    return judge(say, field="tank_volume_l", about="fits_sizes", tanks=list(verdicts))


@advise("tank.special", "c:12241-12254", task=TASK, when=[TANK, "candidates"], unless="size")
def special_tank(c: Context) -> None:
    """When no standard tank does, the user learns that special ones are made to order."""
    if not c["candidates"]:
        c.warn()


@check("heater.power", "c:10841-10857", task=TASK, when=[{"component": "heater"}, "heater_power_w"])
def heater_power(c: Context, t: Trial) -> Outcome:
    """A heater must give at least the power asked for."""
    t.notes["bulk"] = t["heating_power_w"]
    return at_most(
        c["heater_power_w"], t["heating_power_w"], "W", field="heater_power_w", about="heating_power_w"
    )


@check("heater.position", "c:10814 c:10869", task=TASK, when={"component": "heater"}, order=81)
def heater_position(c: Context, t: Trial) -> Outcome | None:
    """A screw-in heater must lie horizontally below the lowest oil level."""
    return warned("submerged") if t.get("port_thread") else None


@check("probe.room", "c:10842 c:10504", task=TASK, when="immersion_depth_mm", order=55)
def room(c: Context, t: Trial) -> Outcome | None:
    """A heater or probe must fit into the room that the tank has for it."""
    about = "immersion_mm" if t.get("immersion_mm") else "immersion_lengths_mm"
    if (shortest := t.get("immersion_mm") or min(t.get("immersion_lengths_mm", ()), default=None)) is None:
        return None
    return at_most(shortest, c["immersion_depth_mm"], "mm", field="immersion_depth_mm", about=about)


@check(
    "probe.switching",
    "c:10666-10670 c:10737-10745",
    task=TASK,
    when=[SWITCHING, "switch_temperature_c"],
    order=56,
)
def switching(c: Context, t: Trial) -> Outcome:
    """A switch, valve or thermostat must be made for the temperature asked for, or be adjustable to it."""
    wanted = c["switch_temperature_c"]
    if fixed := t.get("switch_temperatures_c"):
        judge = passed if wanted in fixed else failed
        return judge("fixed", field="switch_temperature_c", about="switch_temperatures_c", points=list(fixed))
    if t.get("switch_max_c") is None:
        return failed("none", field="switch_temperature_c")
    low, high = t["switch_min_c"], t["switch_max_c"]
    judge = passed if low <= wanted <= high else failed
    return judge("range", field="switch_temperature_c", about="switch_max_c", low=low, high=high)
