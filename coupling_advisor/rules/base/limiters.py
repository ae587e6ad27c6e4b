"""Torque limiters: the kind from the need, the setting, the spring set, the hub and the coupling."""

from coupling_advisor.knowledge import Row, Series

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
from ..formulas.components import least_setting, round_up, run_down_time
from .components import need_torque

TASK = "torque_limiter"


@derive("limiter.setting", "c:12404", task=TASK, when="t_top")
def setting(c: Context) -> None:
    """The limiter is set at least 30 % above the highest working torque."""
    margin = c.value("limiter.setting_margin")
    least = least_setting(c["t_top"], margin)
    if "set_torque_nm" not in c:
        c.conclude(
            "t_set", least, formula="T_set = {t_top} · (1 + {margin} / 100) = {value} Nm", margin=margin
        )
    elif c["set_torque_nm"] < least:
        c.refuse("set_torque_nm", "too_low", margin=margin, least=least)
    else:
        c.conclude("t_set", c["set_torque_nm"], "stated", margin=margin, least=least)


@assume("limiter.stated_setting", "c:12404", task=TASK, when="set_torque_nm", unless="t_top", order=80)
def stated_setting(c: Context) -> None:
    """A setting stated without a working torque is taken as it is, and limits the working torque."""
    margin = c.value("limiter.setting_margin")
    c.conclude("t_set", c["set_torque_nm"])
    c.warn("working", margin=margin, most=c["set_torque_nm"] / (1 + margin / 100))


@derive("limiter.order", POLICY, task=TASK, unless="family")
def family_order(c: Context) -> None:
    """Limiters are offered from the simplest kind on."""
    order = c.value("limiter.family_order")
    c.conclude(
        "family_order", [[name] for name in order], names=[c.knowledge.family(name).name for name in order]
    )


@derive("limiter.two_shafts", "c:12336-12344", task=TASK, when="shaft2_mm", unless="drive_element")
def two_shafts(c: Context) -> None:
    """Between two shafts, the limiter comes combined with a coupling."""
    c.conclude("drive_element", "coupling")


@ask("limiter.inputs", "c:12402", task=TASK, unless="refused")
def inputs(c: Context) -> None:
    """A limiter needs the working torque or the setting; its kind, shaft and speed sharpen the choice."""
    if "t_set" not in c:
        need_torque(c)
        return
    chosen = {"limiter_kind": ("family", "backlash_free"), "drive_element": ("design",)}
    for name in ("limiter_kind", "shaft1_mm", "drive_element", "speed_rpm"):
        if not any(each in c for each in (name, *chosen.get(name, ()))):
            c.want(name, name)


@screen("limiter.kind", "c:12380-12398", task=TASK, order=10)
def kind(c: Context, series: Series) -> Outcome | None:
    """The limiter must act on overload as the duty asks; one that only signals is never offered unasked."""
    has, wanted = series.products[0]["limiter_kind"], c.get("limiter_kind")
    if wanted and has != wanted:
        return failed("other", field="limiter_kind", wanted=named("limiter_kind", wanted))
    if has == "signal_only" and not wanted and "element" not in c:
        return failed("signal_only", field="limiter_kind", line="c:13121")
    return None


@screen("limiter.traits", "c:12730 c:13290", task=TASK, order=20)
def traits(c: Context, series: Series) -> Outcome | None:
    """A backlash-free or torsionally rigid drive needs a limiter that the catalogue describes so."""
    for name in ("backlash_free", "torsionally_rigid"):
        if c.get(name) and not series.products[0].get(name):
            return failed(name, field=name)
    return None


@screen("limiter.drive_element", "c:12336-12366", task=TASK, order=30)
def drive_element(c: Context, series: Series) -> Outcome | None:
    """The design must take what the limiter drives: a second shaft, a flange, a sprocket or a pulley."""
    takes, wanted = series.products[0]["drive_elements"], c.get("drive_element")
    if wanted and wanted not in takes:
        return failed("other", field="drive_element", wanted=named("drive_element", wanted))
    if not wanted and "coupling" in takes and "design" not in c:
        return failed("one_shaft", field="drive_element")
    return None


@check("limiter.range", "c:12404", task=TASK, when="t_set", order=10)
def setting_range(c: Context, t: Trial) -> list[Outcome | None]:
    """The setting must lie in the spring set's range."""
    wanted, low, high = c["t_set"], t["set_torque_min_nm"], t["set_torque_max_nm"]
    stated = "set_torque_nm" in c
    field = "set_torque_nm" if stated else "torque_nm"
    used = max(low, wanted if stated else round_up(wanted, 0 if wanted >= 10 else 1))
    t.notes["setting"] = used
    t.details |= {
        "required_tkn_nm": wanted,
        "tkn_nm": high,
        "set_torque_nm": used,
        "set_torque_min_nm": low,
        "set_torque_max_nm": high,
        "limiter_kind": t["limiter_kind"],
    }
    too_strong = failed if stated else unknown
    return [
        at_most(wanted, high, "Nm", field=field, about="set_torque_max_nm"),
        too_strong("below", field=field, about="set_torque_min_nm", low=low) if wanted < low else None,
    ]


@check("limiter.behaviour", "c:12380-12398", task=TASK, order=15)
def behaviour(c: Context, t: Trial) -> Outcome:
    """A limiter that does not release, wears fast, or must be reset by hand carries a warning."""
    if t["limiter_kind"] == "signal_only":
        return warned("signal_only", about="limiter_kind")
    if t["limiter_kind"] == "free_running":
        return warned("by_hand", about="limiter_kind")
    if t.get("only_where_space_is_short"):
        return warned("wears", about="only_where_space_is_short")
    return passed("kind", about="limiter_kind", does=named("limiter_kind", t["limiter_kind"]))


def _bore(c: Context, t: Trial, hub: Row) -> Outcome | None:
    if "shaft1_mm" not in c:
        return None
    shaft = c["shaft1_mm"]
    if shaft < hub.get("bore_min_mm", 0):
        return failed("small", field="shaft1_mm", line=hub.line, least=hub["bore_min_mm"])
    # A hub whose bore is not printed is taken to be no wider than the size's other hubs.
    widest = max(t.product.options("hubs"), key=lambda row: row.get("bore_max_mm", 0))
    if hub.get("bore_max_mm") is None and shaft > widest["bore_max_mm"]:
        hub = widest
    return at_most(shaft, hub.get("bore_max_mm"), "mm", field="shaft1_mm", line=hub.line)


@check("limiter.hub", "c:12514", task=TASK, order=20)
def hub(c: Context, t: Trial) -> Outcome | None:
    """The hub must take shaft 1; a plain shaft needs a clamped hub, and a backlash-free drive prefers one."""
    hubs = [row for row in t.product.options("hubs") if c.get("hub") in (None, row["hub"])]
    if c.get("keyway") is False:
        hubs = [row for row in hubs if row["connection"] != "keyed"]
    elif c.get("backlash_free") and not c.get("keyway"):
        hubs.sort(key=lambda row: row["connection"] == "keyed")
    elif keyed := [row for row in hubs if row["connection"] == "keyed"]:
        hubs = keyed
    if not hubs:
        return failed("absent", field="hub" if "hub" in c else "keyway")
    t.offer("hub", hubs)
    outcome = t.narrow("hub", lambda row: _bore(c, t, row))
    t.details["hub1"] = t.slots["hub"][0]["hub"]
    if "shaft1_mm" in c:
        t.details["bore1_mm"] = c["shaft1_mm"]
    return outcome


@check("limiter.friction", "c:12861", task=TASK, when="t_set", order=30)
def friction(c: Context, t: Trial) -> Outcome | None:
    """A clamped hub must hold the setting by friction; a bore between two columns takes the smaller."""

    def holds(row: Row) -> Outcome | None:
        if row["connection"] == "keyed":
            return warned("keyed") if c.get("backlash_free") else None
        cells = [cell for cell in t.product.options("friction") if cell["hub"] == row["hub"]]
        if cells and "shaft1_mm" not in c:
            return unknown("no_shaft", field="shaft1_mm")
        if cells:
            # Below the table, the hub holds less than at its first bore.
            cell = next((each for each in reversed(cells) if each["bore_mm"] <= c["shaft1_mm"]), cells[0])
            needed = t.notes.get("setting", c["t_set"])
            held = at_most(needed, cell["friction_nm"], "Nm", field="shaft1_mm", line=cell.line)
            if held.verdict == "fail" or cell["bore_mm"] <= c["shaft1_mm"]:
                return held
        return unknown("unprinted", field="keyway", line=row.line)

    return t.narrow("hub", holds)


def _unpaired(c: Context, t: Trial) -> Outcome:
    """A type with no coupling of its own takes none larger than the other types of its size."""
    same_size = t.product.family.products(design=t.product.design, size=t.product.size)
    widest = max(same_size, key=lambda product: product.get("coupling_bore_max_mm", 0))
    most, line = widest["coupling_bore_max_mm"], widest.line("coupling_bore_max_mm")
    if c.get("shaft2_mm", 0) > most:
        return at_most(c["shaft2_mm"], most, "mm", field="shaft2_mm", line=line, label="bore")
    return unknown("unpaired", about="drive_elements")


@check("limiter.coupling", "c:12644 c:13253", task=TASK, when="t_set", order=40)
def coupling(c: Context, t: Trial) -> list[Outcome | None] | None:
    """A combined coupling must itself carry the working torque and the setting, and take shaft 2."""
    if "coupling" not in t["drive_elements"]:
        return None
    table = c.parameter(t["temperature_table"])
    s_t = table.factor(c["temperature_c"])
    if s_t is None:
        return [failed("temperature", field="temperature_c", line=table.line)]
    if not t.get("coupling"):
        return [_unpaired(c, t)]
    t.details |= {name: t[name] for name in ("coupling", "coupling_tkn_nm", "coupling_tkmax_nm")}
    highest = c.get("t_top") or c["t_set"] / (1 + c.value("limiter.setting_margin") / 100)
    # A backlash-free coupling compares even its peak with the rated torque.
    working = highest if t.get("backlash_free") else c.get("t_n", highest)
    found: list[Outcome | None] = [
        at_most(
            torque * s_t,
            t[limit],
            "Nm",
            field="torque_nm",
            about=limit,
            label=label,
            formula="{torque} · {s_t} = {required} Nm",
            torque=torque,
            s_t=s_t,
        )
        for label, torque, limit in (
            ("rated", working, "coupling_tkn_nm"),
            ("maximum", t.notes.get("setting", c["t_set"]), "coupling_tkmax_nm"),
        )
    ]
    if "shaft2_mm" in c:
        t.details["bore2_mm"] = c["shaft2_mm"]
        limit = "coupling_bore_max_mm"
        found.append(at_most(c["shaft2_mm"], t[limit], "mm", field="shaft2_mm", about=limit, label="bore"))
    return [*found, unknown("plain", field="keyway") if c.get("keyway") is False else None]


@check("limiter.width", "c:12522", task=TASK, when="element_width_mm", order=45)
def element_width(c: Context, t: Trial) -> Outcome | None:
    """The sprocket or pulley that a slipping limiter clamps must fit between its linings."""
    width = t.details["element_width_mm"] = c["element_width_mm"]
    if t["limiter_kind"] != "slip" or "coupling" in t["drive_elements"]:
        return None
    if width < (least := t.get("element_width_min_mm", 0)):
        return failed("thin", field="element_width_mm", about="element_width_min_mm", least=least)
    return at_most(
        width, t.get("element_width_max_mm"), "mm", field="element_width_mm", about="element_width_max_mm"
    )


@check(
    "limiter.short_of_space",
    "c:12538",
    task=TASK,
    unless=["max_outer_diameter_mm", "element", "size"],
    order=90,
)
def short_of_space(c: Context, t: Trial) -> Outcome | None:
    """RUFLEX with three springs is only for machines that are short of space."""
    return failed("ample", field="max_outer_diameter_mm") if t.get("only_where_space_is_short") else None


@advise("limiter.cut_out", "c:12405", task=TASK, when="candidates")
def cut_out(c: Context) -> None:
    """Every limiter needs a switch that stops the drive: none is made to slip for long."""
    if c["candidates"]:
        c.warn()


@advise("limiter.run_down", "c:12403", task=TASK, when=["candidates", "speed_rpm", "t_set"])
def run_down(c: Context) -> None:
    """Large masses or a high speed keep a tripped limiter slipping, and call for the free-running KTR-SI."""
    if not c["candidates"] or c["candidates"][0].details.get("limiter_kind") == "free_running":
        return
    limits = c.value("limiter.run_down")
    inertia = max(c.get("drive_inertia_kgm2", 0), c.get("load_inertia_kgm2", 0))
    if (seconds := run_down_time(inertia, c["speed_rpm"], c["t_set"])) > limits["seconds"]:
        c.refer("masses", seconds=round(seconds, 1))
    elif c["speed_rpm"] > limits["speed_rpm"]:
        c.warn("fast")
