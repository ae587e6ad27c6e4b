"""Speed, misalignment, room, the gap between the shafts, and the stated needs."""

from math import atan, degrees, pi

from .build import Build, Findings
from .drive import Drive

BALANCED_M_S = 40  # the project's limit for balanced steel and nodular ROTEX hubs; c:878 prints none
SAME_IF_STATED = ("fail_safe", "torsionally_rigid")
CLAIMED_IF_WANTED = (
    "double_cardanic",
    "element_change_in_place",
    "api_610",
    "electrically_insulating",
    "corrosion_resistant",
    "shiftable",
    "flange_mounted",
)


def check_speed(drive: Drive, build: Build, found: Findings) -> None:
    if not drive.speed:
        return
    product, diameter, limits = build.product, build.get("outer_diameter_mm"), []
    for hub in build.hubs:
        rpm = hub.get("speed_max_rpm", product.get("speed_max_rpm"))
        rim = hub.get("rim_speed_max_m_s", product.get("rim_speed_max_m_s"))
        if rim and product.get("balanced_overspeed") and product.hub_material in ("steel", "nodular_iron"):
            rim = BALANCED_M_S
        by_rim = rim * 60000 / (pi * diameter) if rim and diameter else None
        limits.append(rpm or by_rim)  # a printed speed is its rim speed, rounded
        found.doubt("speed", by_rim and drive.speed > by_rim)
    if build.brake:
        limits.append(build.brake.get("speed_max_rpm"))
    found.at_most("speed", drive.speed, None if None in limits else min(filter(None, limits)))


def _offsets(drive: Drive, build: Build) -> tuple[float | None, float | None, float]:
    """Permitted radial and angular misalignment, and by how much the speed exceeds the one they hold for."""
    speed = drive.speed or 0
    radial, angular, gap = build.get("radial_mm"), build.get("angular_deg"), build.get("angular_mm")
    holds_to = build.get("misalignment_rpm")
    by_speed = [row for row in build.product.options("misalignment") if row.get("misalignment_rpm")]
    if speed and (rows := [row for row in by_speed if row["misalignment_rpm"] >= speed]):  # c:3248
        row = min(rows, key=lambda row: row["misalignment_rpm"])
        return row.get("radial_mm"), row.get("angular_deg"), 1
    for rpm in (1000, 750):  # c:3823
        if 0 < speed <= rpm and build.get(f"radial_{rpm}_rpm_mm"):
            radial = gap = build.get(f"radial_{rpm}_rpm_mm")
    if angular is None and gap:
        angular = degrees(atan(gap / build.get("outer_diameter_mm")))
    if holds_to and speed > holds_to and build.get("misalignment_fast_rpm"):
        radial, holds_to = build.get("radial_fast_mm"), build.get("misalignment_fast_rpm")
        angular = build.get("angular_fast_deg")
    return radial, angular, max(1, speed / holds_to) if holds_to else 1


def check_misalignment(drive: Drive, build: Build, found: Findings) -> None:
    """The shares of the three kinds add up to at most one, c:2371."""
    duty = drive.duty
    radial, angular, too_fast = _offsets(drive, build)
    total = 0.0
    for stated, limit, scale in (
        (duty.radial_mm, radial, too_fast),
        (duty.angular_deg, angular, too_fast),
        (duty.axial_mm, build.get("axial_mm"), 1),
    ):
        if stated and limit:
            total += stated / limit * scale
        elif stated:
            found.at_most("misalignment", stated, limit)
    found.at_most("misalignment", total, 1)
    if duty.axial_mm and build.get(
        "axial_mm"
    ):  # c:2369 ties the axial limit to the speed too; c:4138 does not
        found.doubt("misalignment", total + duty.axial_mm / build.get("axial_mm") * (too_fast - 1) > 1)


def check_room(drive: Drive, build: Build, found: Findings) -> None:
    duty = drive.duty
    if duty.max_outer_diameter_mm:
        parts = [build.get("outer_diameter_mm"), build.get("envelope_diameter_mm")]
        parts += [build.brake and build.brake.get("brake_diameter_mm")]
        parts += [build.flange and build.flange.get("flange_diameter_mm")]
        found.require("outer diameter known", any(parts))
        found.at_most("outer diameter", max(part or 0 for part in parts), duty.max_outer_diameter_mm)
    if duty.sae_flange:
        found.require("SAE flange", build.flange)
    gap, own = duty.shaft_gap_mm, build.get("gap_mm")
    to_order = build.get("gap_to_order") and not build.spacer and own != gap
    if gap is None:
        found.doubt("spacer of unknown length", build.get("gap_to_order") and own is None)
    elif to_order:
        found.require("critical speed", not build.get("critical_speed_referred"))
        found.at_most("gap", gap, build.get("gap_max_mm", gap))
        found.at_most("least gap", build.get("gap_min_mm", 0), gap)
    else:
        # Shafts that stand too close can be moved, or reach into a spider (c:1030); a spacer must fit.
        off = own is not None and (abs(gap - own) if build.spacer else gap - own)
        found.require("gap", own is not None and off <= max(5, 0.1 * own))
        found.doubt("gap", own != gap)


def check_needs(drive: Drive, build: Build, found: Findings) -> None:
    duty, product = drive.duty, build.product
    for name in SAME_IF_STATED:
        found.require(name, getattr(duty, name) in (None, product.get(name, "not claimed")))
    for name in CLAIMED_IF_WANTED:
        found.require(name, not getattr(duty, name) or product.get(name))
    found.require("backlash_free", not drive.backlash_free or product.get("backlash_free"))
    found.require("lubrication_free", not duty.lubrication_free or product.get("needs_lubrication") is False)
    found.require("vertical", not duty.vertical or product.get("vertical") in ("allowed", "supported"))
    if duty.brake or duty.brake_torque_nm:
        found.require("brake", product.get("brake") and duty.brake in (None, "any", product["brake"]))
    if duty.brake_torque_nm:
        found.at_most("brake torque", duty.brake_torque_nm, product.get("tkmax_nm"))  # c:1845
    for name in ("design", "element", "size", "hub_material"):
        found.require(f"pinned {name}", getattr(duty, name) in (None, getattr(product, name)))
    found.require("pinned family", duty.family in (None, product.family.id))
    advised = product.get("advised_hub_materials")
    if advised and (product.hub_material or "").removeprefix("stainless_") not in advised:
        found.require("advised hub material", duty.hub_material or duty.size or duty.design)
        found.doubt("advised hub material", not duty.hub_material)
