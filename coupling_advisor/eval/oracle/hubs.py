"""Bores, the kind of connection, friction torque and ATEX approval of the two hubs."""

from coupling_advisor.knowledge import Product, Row

from .build import Build, Findings
from .drive import Drive

KEYED = ("keyed", "keyed_clamp", "taper_bush")
FRICTION = ("clamp", "clamping_ring", "clamping_set")
CATEGORY = {0: 1, 20: 1, 1: 2, 21: 2, 2: 3, 22: 3}


def _friction(product: Product, hub: Row, shaft: float | None) -> float | None:
    """T_R of the weaker neighbouring bore; unknown outside the table; without a shaft, the best there is."""
    cells = {
        row["bore_mm"]: row["friction_nm"] for row in product.options("friction") if row["hub"] == hub["hub"]
    }
    if shaft is None:
        return max(cells.values(), default=None)
    thinner, thicker = [bore for bore in cells if bore <= shaft], [bore for bore in cells if bore >= shaft]
    return min(cells[max(thinner)], cells[min(thicker)]) if thinner and thicker else None


def _bore(hub: Row, shaft: float, found: Findings) -> None:
    if hub.get("bores_mm"):
        found.require("bore", shaft in hub["bores_mm"])
        return
    found.at_most("bore", shaft, hub.get("bore_max_mm"))
    found.at_most("least bore", hub.get("bore_min_mm", 0), shaft)


def _connection(drive: Drive, product: Product, hub: Row, found: Findings) -> None:
    kind, keyway = hub["connection"], drive.duty.keyway
    by_bore = product.family.id == "countex" or drive.duty.servo_drive == "encoder"  # g:1083
    found.require("plain shaft", keyway is not False or kind not in KEYED)
    found.require("set screw without a rating", kind != "setscrew" or by_bore)
    if drive.backlash_free and not hub.get("backlash_free", True):  # c:7378
        found.require("hub without backlash", drive.duty.hub == hub["hub"])
        found.doubt("hub without backlash")
    hard = drive.duty.reversing and drive.duty.shock == "heavy" and product.family.id in ("rotex", "rotex-gs")
    found.require("keyed hub in heavy reversing", not hard or kind != "keyed")  # c:2134, c:7378
    keyed = keyway or (keyway is None and product.family.spec.method != "servo")
    found.doubt("keyless hub on a keyed shaft", keyed and kind not in (*KEYED, "flange"))
    found.doubt("splined shaft", kind == "spline" and keyway is not None)


def _atex(drive: Drive, product: Product, hub: Row, found: Findings) -> None:
    zone = drive.duty.atex_zone
    if zone is None:
        return
    for part in (product, hub):
        found.require("ATEX approval", part.get("atex_status", "approved") == "approved")
        found.require("ATEX category", part.get("atex_category", 0 if part is hub else 4) <= CATEGORY[zone])
    # Whatever the data say: keyless clamps are category 3 (c:1460, c:7141); BoWex needs M...C (c:3960).
    found.require("ATEX hub", hub["connection"] not in ("clamp", "setscrew") or CATEGORY[zone] == 3)
    found.require("ATEX design", product.family.id != "bowex" or product.design == "M-C")
    found.require("ATEX material", product.family.id != "rotex" or product.get("material_grade") != "Al-D")
    if product.get("atex_temperature_max_c"):
        found.at_most("ATEX temperature", drive.hottest, product["atex_temperature_max_c"])


def check_hubs(drive: Drive, build: Build, factored_peak: float, found: Findings) -> None:
    duty, product = drive.duty, build.product
    on_flywheel = product.get("flange_mounted") and product.family.spec.method in ("flange", "elastic")
    if duty.hub:
        found.require("hub type", any(hub["hub"] == duty.hub for hub in build.hubs))
        found.doubt("hub type", any(hub["hub"] != duty.hub for hub in build.hubs))
    sides = list(zip(build.hubs, drive.shafts, strict=True))
    if on_flywheel:
        sides = [(build.hubs[1], drive.shafts[1] or drive.shafts[0])]
    for hub, shaft in sides:
        _atex(drive, product, hub, found)
        if hub["connection"] == "flange":
            found.doubt("a shaft for a flange", shaft)
            continue
        _connection(drive, product, hub, found)
        if shaft:
            _bore(hub, shaft, found)
        grip = max(drive.rated, drive.drive_peak, drive.load_peak and drive.load_peak + drive.load)  # g:1221
        safety = hub.get("atex_safety_factor", product.get("atex_safety_factor"))
        if safety and duty.atex_zone is not None:  # c:7141
            found.at_most("ATEX safety on T_KN", 2 * factored_peak, product.get("tkn_nm"))
            grip = max(grip, 2 * factored_peak)
        if grip and hub["connection"] in FRICTION:
            found.at_most("friction torque", grip, _friction(product, hub, shaft))
            found.doubt("friction torque without a bore", not shaft)
