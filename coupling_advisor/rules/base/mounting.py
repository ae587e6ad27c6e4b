"""The room the coupling has: shaft gap, misalignment and outer diameter."""

from functools import lru_cache
from math import inf, radians, tan
from typing import Any

from coupling_advisor.knowledge import Family, Row

from ..engine import Context, Outcome, Trial, at_most, check, derive, failed, passed, unknown, warned
from ..engine.registry import POLICY
from ..formulas.geometry import gap_angle

KINDS = ("radial_mm", "angular_deg", "axial_mm")
SLOW = ((750, "radial_750_rpm_mm"), (1000, "radial_1000_rpm_mm"))
FAST = {"radial_mm": "radial_fast_mm", "angular_deg": "angular_fast_deg"}


def _made_to_length(t: Trial, gap: float) -> Outcome:
    least, most = t.get("gap_min_mm", t.get("gap_mm", 0)), t.get("gap_max_mm")
    if gap < least:
        return failed("too_short", field="shaft_gap_mm", about="gap_min_mm", least=least)
    if most and gap > most:
        verdict = unknown if t.get("other_gaps_on_request") else failed
        return verdict("too_long", field="shaft_gap_mm", about="gap_max_mm", most=most)
    t.details["gap_mm"] = gap
    if t.get("critical_speed_referred"):
        return unknown("critical_speed", field="shaft_gap_mm", about="critical_speed_referred")
    return warned("to_order", about="gap_to_order")


def matching_spacers(c: Context, t: Trial) -> list[Row]:
    """The standard spacers that bridge the gap, the nearest first; without a gap, the shortest first."""
    gap, spacers = c.get("shaft_gap_mm"), t.product.options("spacers")
    fitting = (row for row in spacers if gap is None or abs(row["gap_mm"] - gap) <= c.value("gap.tolerance"))
    return sorted(fitting, key=lambda row: abs(row["gap_mm"] - (gap or 0)))


@check("gap.fit", "c:1694-1750", task="coupling", order=60)
def shaft_gap(c: Context, t: Trial) -> Outcome | None:
    """The coupling must bridge the stated distance between the shaft ends, by its own gap or a spacer."""
    gap, spacers = c.get("shaft_gap_mm"), t.product.options("spacers")
    tolerance = c.value("gap.tolerance")
    if matching := matching_spacers(c, t):
        t.offer("spacer", matching)
        spacer = t.slots["spacer"][0]
        t.details |= {
            name: spacer[name] for name in ("gap_mm", "length_mm", "mass_kg") if name in spacer.values
        }
        return passed("spacer", line=spacer.line, gap=spacer["gap_mm"])
    own = t.get("gap_mm")
    if gap is None:
        open_ended = t.get("critical_speed_referred") and own is None and t.product.series.rank[0] > 0
        return (
            unknown("critical_speed", field="shaft_gap_mm", about="critical_speed_referred")
            if open_ended
            else None
        )
    if own is not None and abs(own - gap) <= tolerance:
        return passed("own", about="gap_mm", gap=own)
    if t.get("gap_to_order"):
        return _made_to_length(t, gap)
    if spacers and t.get("other_gaps_on_request") and gap > min(row["gap_mm"] for row in spacers):
        t.details["gap_mm"] = gap
        return unknown(
            "on_request", field="shaft_gap_mm", line=spacers[0].line, gaps=[row["gap_mm"] for row in spacers]
        )
    if spacers:
        return failed(
            "no_spacer", field="shaft_gap_mm", line=spacers[0].line, gaps=[row["gap_mm"] for row in spacers]
        )
    if own is None:
        return (
            unknown("lost", field="shaft_gap_mm", final=True)
            if gap < t.get("length_mm", 0)
            else failed("beyond", field="shaft_gap_mm", final=True)
        )
    if gap < own and t.get("double_cardanic"):
        return failed("too_short", field="shaft_gap_mm", about="gap_mm", least=own)
    if gap < own:
        return warned("move_apart", about="gap_mm", gap=own)
    # A much larger size has a gap as wide, but nobody buys one for that.
    final = gap > c.value("gap.oversize_ratio") * own and "design" not in c
    return failed("too_wide", field="shaft_gap_mm", about="gap_mm", gap=own, final=final)


@derive("misalignment.stated", POLICY, task="coupling", order=40)
def stated(c: Context) -> None:
    """Misalignment is checked when some is stated."""
    if any(c.get(kind) for kind in KINDS):
        c.conclude("misaligned", True)


def _limits(t: Trial, spacer: Row | None, speed: float) -> tuple[dict[str, Any], float | None]:
    """The limit of each kind, and the speed up to which they hold."""
    figures = t.product.values | dict(spacer.values if spacer else {})
    by_speed = [
        row for row in t.product.options("misalignment") if speed and row["misalignment_rpm"] >= speed
    ]
    if row := min(by_speed, key=lambda row: row["misalignment_rpm"], default=None):
        figures |= row.values
    slower = [name for up_to, name in SLOW if speed and speed <= up_to and name in figures]
    if slower:  # one figure for the radial offset, the angular gap or their sum
        figures |= dict.fromkeys(("radial_mm", "angular_mm"), figures[slower[0]])
    limits = {kind: figures.get(kind) for kind in KINDS}
    if limits["angular_deg"] is None and "angular_mm" in figures:
        limits["angular_deg"] = gap_angle(figures["angular_mm"], figures["outer_diameter_mm"])
    holds_to = figures.get("misalignment_rpm")
    if (
        holds_to
        and speed > holds_to
        and all(name in figures for name in (*FAST.values(), "misalignment_fast_rpm"))
    ):
        return limits | {kind: figures[name] for kind, name in FAST.items()}, figures["misalignment_fast_rpm"]
    return limits, holds_to


@lru_cache(maxsize=256)
def _ceiling(family: Family, kind: str) -> float:
    """What a limit that the text lacks cannot exceed: the greatest that the family has anywhere."""
    return float(max((row[kind] for row in family.all_rows() if row.get(kind)), default=inf))


def _reach(t: Trial) -> float:
    """The offset that a spacer made to length spans at the permitted angle. KTR confirms any such limit."""
    if not t.get("gap_to_order"):
        return 0
    angle = t.get("angular_per_plane_deg", t.get("angular_deg", 0))
    return float((t.details.get("gap_mm", 0) - t.get("flex_offset_mm", 0)) * tan(radians(angle)))


def _misalignment(c: Context, t: Trial, spacer: Row | None) -> Outcome:
    speed = c.get("speed_rpm", 0)
    limits, holds_to = _limits(t, spacer, speed)
    offsets = {kind: c[kind] for kind in KINDS if c.get(kind)}
    for kind in offsets:
        if limits[kind] == 0:
            return failed("none_taken", field=kind, about=kind)
    reach = _reach(t)
    if (limits["radial_mm"] or 0) < offsets.get("radial_mm", 0) <= reach:
        limits["radial_mm"] = None
    for kind, offset in offsets.items():
        ceiling = max(_ceiling(t.product.family, kind), reach if kind == "radial_mm" else 0)
        if limits[kind] is None and offset > ceiling:
            limits[kind] = ceiling
    shares = {kind: offset / limits[kind] for kind, offset in offsets.items() if limits[kind]}
    total = 100 * sum(shares.values())
    if len(shares) < len(offsets) and total <= 100:
        return unknown("lost", field=next(kind for kind in offsets if kind not in shares))
    worst = max(shares, key=lambda kind: shares[kind])
    formula = " + ".join(f"{{{kind}}} / {{{kind}_limit}}" for kind in shares) + " = {required} %"
    figures: dict[str, Any] = {f"{kind}_limit": limits[kind] for kind in shares}
    outcome = at_most(
        total, 100, "%", field=worst, about=worst, formula=formula, holds_to=holds_to, **figures
    )
    if outcome.verdict == "pass" and holds_to and speed > holds_to:
        # The catalogue's own limits fall by a third at double speed, so 1/n is on the safe side.
        outcome.permitted = 100 * holds_to / speed
        outcome.verdict, outcome.say = (
            ("warning", "fast") if total <= outcome.permitted else ("unknown", "too_fast")
        )
    return outcome


@check("misalignment.combined", "c:2371", task="coupling", when="misaligned", order=65)
def combined(c: Context, t: Trial) -> list[Outcome | None]:
    """Misalignment limits hold one at a time, so the shares used of each must add up to at most 100 %."""
    if "spacer" in t.slots:
        found = [t.narrow("spacer", lambda spacer: _misalignment(c, t, spacer))]
    else:
        found = [_misalignment(c, t, None)]
    holds_to = t.get("misalignment_temperature_c")
    if holds_to is not None and c["temperature_c"] > holds_to:
        found.append(warned("warm", about="misalignment_temperature_c", holds_to=holds_to))
    return found


@check("room.diameter", POLICY, task="coupling", when="max_outer_diameter_mm", order=80)
def diameter(c: Context, t: Trial) -> Outcome:
    """The coupling's largest rotating diameter must fit the room there is."""
    sizes = (t.details.get("outer_diameter_mm"), t.get("outer_diameter_mm"), t.get("envelope_diameter_mm"))
    if not any(sizes):
        return unknown("lost", field="max_outer_diameter_mm")
    largest = max(size for size in sizes if size)
    return at_most(
        largest, c["max_outer_diameter_mm"], "mm", field="max_outer_diameter_mm", about="outer_diameter_mm"
    )
