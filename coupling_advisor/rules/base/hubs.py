"""The hubs: how they hold the shafts, their bores, their grip and their keys."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from math import inf
from typing import Any

from coupling_advisor.knowledge import Knowledge, Product, Row

from ..engine import Context, Outcome, Trial, at_most, check, failed, passed, unknown, warned
from ..engine.registry import POLICY
from ..formulas.geometry import key_pressure

KEYED = ("keyed", "keyed_clamp", "taper_bush")
BY_FRICTION = ("clamp", "clamping_ring", "clamping_set")
ENGINE_METHODS = ("flange", "elastic")

Judge = Callable[[Row, float | None], Outcome | None]


def each_hub(t: Trial, judge: Judge) -> list[Outcome | None]:
    """Narrow the hubs of each shaft. Two equal outcomes are told once."""
    found: list[Outcome | None] = []
    for slot, shaft in t.notes["shafts"].items():
        outcome = t.narrow(slot, judge, shaft)
        if outcome and outcome not in found:
            found.append(outcome)
    return found


def _takes(hub: Row, shaft: float | None) -> bool:
    if shaft is None:
        return True
    if "bores_mm" in hub.values:
        return shaft in hub["bores_mm"]
    return bool(hub.get("bore_min_mm", 0) <= shaft <= hub.get("bore_max_mm", shaft))


def _half(hubs: Sequence[Row], side: int) -> list[Row]:
    return [hub for hub in hubs if hub.get("side", side) == side]


@check("hubs.halves", POLICY, task="coupling", order=40)
def halves(c: Context, t: Trial) -> Outcome | None:
    """Each shaft gets one half of the coupling; unlike halves are swapped if only then the shafts fit."""
    hubs = [hub for hub in t.product.options("hubs") if hub["connection"] != "flange"]
    first, second = c.get("shaft1_mm"), c.get("shaft2_mm")
    if t.get("flange_mounted"):
        driven = t.product.family.spec.method in ENGINE_METHODS or first is None
        slot, shaft = ("hub2", second or first) if driven else ("hub1", first)
        t.notes["shafts"], t.notes["sides"] = {slot: shaft}, {}
        t.offer(slot, hubs)
    else:

        def fits(one: int, other: int) -> bool:
            return all(
                any(_takes(hub, d) for hub in _half(hubs, side))
                for side, d in ((one, first), (other, second))
            )

        sided = any("side" in hub.values for hub in hubs)
        one, other = (2, 1) if sided and not fits(1, 2) and fits(2, 1) else (1, 2)
        t.notes["shafts"], t.notes["sides"] = {"hub1": first, "hub2": second}, {"hub1": one, "hub2": other}
        t.offer("hub1", _half(hubs, one))
        t.offer("hub2", _half(hubs, other))
        if one == 2:
            return passed("swapped")
    if not hubs and (first or second):
        lost = not t.product.options("hubs")
        field = "shaft1_mm" if (first or 0) >= (second or 0) else "shaft2_mm"
        if lost and c[field] >= _bore_ceiling(t.product):
            return failed("too_thick", field=field, shaft=c[field])
        return unknown("lost", field=field) if lost else failed("no_bore", field=field)
    return None


@check("pin.hub", POLICY, task="coupling", when="hub", order=41)
def pinned_hub(c: Context, t: Trial) -> Outcome | None:
    """Only the hub type that the user names is used, on each half that comes in it."""
    slots = [slot for slot, hubs in t.slots.items() if any(hub.get("hub") == c["hub"] for hub in hubs)]
    for slot in slots:
        t.slots[slot] = [hub for hub in t.slots[slot] if hub.get("hub") == c["hub"]]
    flanges = (hub for hub in t.product.options("hubs") if hub["connection"] == "flange")
    made = slots or any(hub.get("hub") == c["hub"] for hub in flanges)
    return passed("named") if made else failed("other", field="hub")


@check("hubs.connection", "c:2126-2203", task="coupling", when="keyway", order=43)
def connection(c: Context, t: Trial) -> list[Outcome | None]:
    """A plain shaft needs a hub that holds by friction. A keyed shaft gets a keyed hub where there is one."""
    keyed, stated = c["keyway"], "keyway" in c.stated
    method = t.product.family.spec.method
    if keyed and (stated or method != "servo"):
        for slot in t.notes["shafts"]:
            t.slots[slot].sort(key=lambda hub: hub["connection"] not in KEYED)

    def judge(hub: Row, shaft: float | None) -> Outcome | None:
        kind = hub["connection"]
        if kind in KEYED:
            return passed("keyed") if keyed else failed("needs_key", field="keyway", line=hub.line)
        if kind == "spline":
            return warned("spline", line=hub.line)
        if kind == "setscrew" and "method_encoder" not in c:
            # It has no printed grip, but holds less than a clamp, so it is no way round a clamp that slips.
            clamps = any(other["connection"] in BY_FRICTION for other in t.product.options("hubs"))
            verdict = failed if clamps and c.get("hub") != hub.get("hub") else unknown
            return verdict("setscrew", field="keyway", line=hub.line)
        if kind == "setscrew":
            return None
        return warned("without_key", line=hub.line, hub=hub.get("hub")) if keyed and stated else None

    return each_hub(t, judge)


@check("hubs.reversing", "c:2134", task="coupling", order=43)
def reversing(c: Context, t: Trial) -> list[Outcome | None] | None:
    """A plain keyed jaw hub has backlash, and is not for heavy reversing."""
    tight = "backlash_free" in c and c["backlash_free"]
    reverses = "reversing" in c and c["reversing"] and t.product.family.id in c.value("key.not_reversing")
    if not tight and not reverses:
        return None

    def judge(hub: Row, shaft: float | None) -> Outcome | None:
        if tight and hub.get("backlash_free") is False:
            return failed("backlash", field="backlash_free", line=hub.line)
        if reverses and hub["connection"] == "keyed":
            return failed("heavy", field="reversing") if c.get("shock") == "heavy" else warned("light")
        return None

    return each_hub(t, judge)


@lru_cache(maxsize=4096)
def _bore_ceiling(product: Product) -> float:
    """What a bore that the text has lost cannot exceed: the greatest of this size, or of the next one up."""
    sizes = product.series.products
    for each in sizes[sizes.index(product) :]:
        if known := [hub["bore_max_mm"] for hub in each.options("hubs") if hub.get("bore_max_mm")]:
            return float(max(known))
    return float(product.get("outer_diameter_mm", inf))


def _bore(hub: Row, shaft: float, field: str, product: Product) -> Outcome:
    where: dict[str, Any] = {
        "field": field,
        "line": hub.line,
        "about": "bore_max_mm",
        "label": field,
        "hub": hub.get("hub"),
    }
    listed = hub.get("bores_mm")
    greatest = max(listed) if listed else hub.get("bore_max_mm")
    if shaft < hub.get("bore_min_mm", 0):
        return failed("least", shaft=shaft, least=hub["bore_min_mm"], **where)
    if listed and shaft < greatest and shaft not in listed:
        return failed("unlisted", shaft=shaft, bores=listed, **where)
    if greatest is None and shaft > _bore_ceiling(product):
        greatest = _bore_ceiling(product)
    return at_most(shaft, greatest, "mm", **where)


@lru_cache(maxsize=4096)
def _bore_range(product: Product) -> tuple[float, float]:
    """Of all its hubs together."""
    hubs = product.options("hubs")
    least = min((hub.get("bore_min_mm", 0) for hub in hubs), default=0)
    return least, max((hub.get("bore_max_mm", inf) for hub in hubs), default=inf)


def _takes_no(product: Product, shaft: float) -> bool:
    least, greatest = _bore_range(product)
    return not least <= shaft <= greatest


@check("hubs.bore", "c:1234-1334", task="coupling", order=45)
def bore(c: Context, t: Trial) -> list[Outcome | None]:
    """Each shaft must lie between the least and the greatest bore of its hub."""
    found = []
    for slot, shaft in t.notes["shafts"].items():
        field = "shaft2_mm" if slot == "hub2" and "shaft2_mm" in c else "shaft1_mm"
        if shaft is not None and c.get(field):
            outcome = t.narrow(slot, _bore, shaft, field, t.product)
            if outcome and outcome.verdict == "fail":
                outcome.rules_out = partial(_takes_no, shaft=shaft)
            found.append(outcome)
    return found


def friction_outcome(
    t: Trial, hub: Row, shaft: float | None, torque: float, **details: Any
) -> Outcome | None:
    """A friction hub's grip at a bore against a torque. None for a hub that does not hold by friction."""
    if hub["connection"] not in BY_FRICTION:
        return None
    cells = [row for row in t.product.options("friction") if row.get("hub") in (None, hub.get("hub"))]
    details |= {"hub": hub.get("hub"), "shaft": shaft, "about": "friction_nm"}
    if not cells:
        return at_most(torque, None, "Nm", line=hub.line, **details)
    if shaft is None:
        best = max(cells, key=lambda row: row["friction_nm"])
        outcome = at_most(torque, best["friction_nm"], "Nm", "no_bore", line=best.line, **details)
        outcome.verdict = "warning" if outcome.verdict == "pass" else outcome.verdict
        return outcome
    below = max(
        (row for row in cells if row["bore_mm"] <= shaft), key=lambda row: row["bore_mm"], default=None
    )
    above = min(
        (row for row in cells if row["bore_mm"] >= shaft), key=lambda row: row["bore_mm"], default=None
    )
    if below is None or above is None:
        nearest = below or above or cells[0]
        hopeless = torque > max(row["friction_nm"] for row in cells) or (
            below is None and torque > nearest["friction_nm"]
        )
        return (failed if hopeless else unknown)("untabulated", line=nearest.line, **details)
    # Grip does not rise evenly with the bore, so between two columns the lower one holds.
    lower = min(below, above, key=lambda row: row["friction_nm"])
    return at_most(torque, lower["friction_nm"], "Nm", line=lower.line, **details)


def peak_torque(c: Context) -> float:
    """The highest torque that a shaft passes to its hub."""
    load = c["load_peak_nm"] + c.get("load_torque_nm", c["t_n"]) if "load_peak_nm" in c else 0
    return float(max(c["t_as"] + c.get("preload_torque_nm", 0), c["t_n"], load, c.get("brake_torque_nm", 0)))


@check("hubs.friction", "c:7366", task="coupling", when=["t_as", "t_n"], order=50)
def friction(c: Context, t: Trial) -> list[Outcome | None]:
    """A hub without a key must hold the peak torque by friction: T_R ≥ T_AS."""
    peak = peak_torque(c)
    return each_hub(
        t,
        lambda hub, shaft: friction_outcome(
            t, hub, shaft, peak, field="keyway", formula="T_R ≥ {required} Nm"
        ),
    )


@lru_cache(maxsize=1024)
def _key_height(knowledge: Knowledge, shaft: float) -> float | None:
    """How far the shaft's key stands in the hub; None outside the table."""
    keys = knowledge.table("keys")
    key = next((row for row in keys if shaft <= float(row["shaft_up_to_mm"])), None)
    if not key or shaft < float(keys[0]["shaft_over_mm"]):
        return None
    return round(float(key["height_mm"]) - float(key["shaft_depth_mm"]), 1)


def _key_outcome(c: Context, t: Trial, hub: Row, shaft: float) -> Outcome | None:
    length, material = hub.get("hub_length_mm", t.get("hub_length_mm")), t.product.hub_material
    permitted = c.value("key.pressure")
    limit = permitted.get(t.get("material_grade"), permitted.get(material))
    height = _key_height(c.knowledge, shaft)
    if not (length and limit and height):
        return None
    if material == "polyamide" and c["temperature_c"] > c.value("key.polyamide_temperature"):
        return warned("warm_polyamide")
    bearing = min(length, round(c.value("key.bearing_length") * shaft, 1))
    peak = peak_torque(c)
    formula = "p = 2000 · {peak} / ({shaft} · {height} · {bearing}) = {required} N/mm²"
    figures: dict[str, Any] = {"peak": peak, "shaft": shaft, "height": height, "bearing": bearing}
    outcome = at_most(
        key_pressure(peak, shaft, height, bearing), limit, "N/mm²", formula=formula, label="at", **figures
    )
    if outcome.verdict == "fail":
        outcome.verdict, outcome.say = "warning", "exceeded"
    return outcome


@check("hubs.key_pressure", "g:265-269", task="coupling", when=["t_as", "t_n"], order=90)
def keyway_pressure(c: Context, t: Trial) -> list[Outcome | None]:
    """One DIN 6885 key's pressure on the hub at peak torque is checked by DIN 6892 method C, to warn."""
    return each_hub(
        t, lambda hub, d: _key_outcome(c, t, hub, d) if d and hub["connection"] == "keyed" else None
    )


@check("hubs.chosen", POLICY, task="coupling", order=99)
def chosen(c: Context, t: Trial) -> Outcome | None:
    """The first hub type that passes every check is offered for each shaft."""
    parts: dict[str, Any] = {}
    names = []
    for slot, shaft in t.notes["shafts"].items():
        if hub := t.pick(slot):
            names.append(hub.get("hub"))
            t.details |= {slot: hub.get("hub")} | ({f"bore{slot[-1]}_mm": shaft} if shaft else {})
            sides = [t.notes["sides"][slot]] if t.notes["sides"] else [1, 2]
            parts |= {
                key: value
                for side in sides
                for key, value in ((f"hub{side}", hub.get("hub")), (f"bore{side}", shaft))
            }
    for flange in t.product.options("hubs"):
        if flange["connection"] == "flange" and "side" in flange.values:
            parts[f"hub{flange['side']}"] = flange.get("hub")
            break
    t.notes["order_parts"] = parts
    several = len({hub.get("hub") for hub in t.product.options("hubs")}) > 1
    return passed("types", hubs=names) if names and several else None
