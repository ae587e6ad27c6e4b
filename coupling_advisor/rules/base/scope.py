"""Which selection methods apply to a drive, and which families suit it."""

from coupling_advisor.knowledge import Series

from ..engine import Context, Outcome, advise, derive, failed, screen
from ..engine.explain import named, title
from ..engine.registry import POLICY

GENERAL = ["din740", "service_factor"]
METHODS = {
    "general": GENERAL,
    "pump": GENERAL,
    "heavy": GENERAL,
    "backlash_free": ["servo", *GENERAL],
    "stiff": ["servo", *GENERAL],
    "encoder": ["encoder", "servo"],
    "hydrostatic": ["flange"],
    "engine": ["elastic", *GENERAL],
}
# A design with one of these is no plain shaft coupling, so it is offered only to those who ask for it.
FEATURES = ("brake", "shiftable", "flange_mounted")
NEEDS = (*FEATURES, "element_change_in_place", "api_610", "corrosion_resistant", "double_cardanic")
ENGINE_METHODS = ("flange", "elastic")


@derive("scope.servo_drive", "g:1020-1040", task="coupling", when="machines", unless="servo_drive", order=60)
def servo_drive(c: Context) -> None:
    """A ball screw, a spindle, an encoder or the like makes the drive a backlash-free one of that kind."""
    kinds = {machine.servo_drive for machine in c["machines"]}
    if len(kinds) == 1 and (kind := kinds.pop()):
        c.conclude("servo_drive", kind, kind=named("value.servo_drive", kind))


@derive("scope.servo_data", "g:1029-1036", task="coupling", unless="servo_drive", order=61)
def servo_data(c: Context) -> None:
    """A screw's lead or a moved mass means a positioning drive, and a servo's gear ratio a gearbox drive."""
    if c.get("screw_pitch_mm") or c.get("moved_mass_kg"):
        c.conclude("servo_drive", "positioning", kind=named("value.servo_drive", "positioning"))
    elif c.get("gear_ratio") and (c.get("driver") == "servo" or c.get("backlash_free") or "family" in c):
        c.conclude("servo_drive", "gearbox", kind=named("value.servo_drive", "gearbox"))


@derive("scope.servo_backlash", "c:7008", task="coupling", unless=["backlash_free", "hub"], order=62)
def servo_backlash(c: Context) -> None:
    """A servo drive is taken to need a coupling without backlash."""
    if "family" in c and c.knowledge.family(c["family"]).spec.method != "servo":
        return
    if c.get("driver") == "servo" or c.get("servo_drive"):
        c.assume("backlash_free", True)


def _kind(c: Context) -> str:
    if c.get("servo_drive") == "encoder":
        return "encoder"
    if c.get("driver") == "combustion_engine" or c.get("sae_flange") or c.get("hydrostatic"):
        by_engine = c.get("driver", "combustion_engine") == "combustion_engine"
        if by_engine or c.get("sae_flange"):
            return "hydrostatic" if c.get("hydrostatic") else "engine"
    if c.get("backlash_free"):
        long_lead = c.get("screw_pitch_mm", 0) >= c.value("servo.pitch_limit")
        low_ratio = c.get("gear_ratio", float("inf")) < c.value("servo.ratio_limit")
        return "stiff" if long_lead or low_ratio else "backlash_free"
    if c.get("t_n", 0) >= c.value("ranking.heavy_torque"):
        return "heavy"
    return "pump" if {machine.group for machine in c.get("machines", ())} == {"pumps"} else "general"


@derive("scope.methods", POLICY, task="coupling", order=80)
def methods(c: Context) -> None:
    """The kind of drive decides which selection methods apply, and the order of the families."""
    if "family" in c:
        method = c.knowledge.family(c["family"]).spec.method
        step = c.conclude("methods", [method], "pinned", method=named("method", method))
        kind = "engine" if method in ENGINE_METHODS else "pinned"
    else:
        kind = _kind(c)
        order = c.value("ranking.families")[kind]
        known = c.knowledge.family_ids
        names = [" = ".join(c.knowledge.family(n).name for n in group if n in known) for group in order]
        applied = METHODS[kind]
        if applied is GENERAL and c.get("electrically_insulating"):
            applied = [*GENERAL, "servo"]  # ROTEX GS insulates, and may serve in general drives (g:1074)
        step = c.conclude("methods", applied, kind=named("drive_kind", kind), order=" > ".join(names))
        c.set("family_order", order, step)
    c.set("drive_kind", kind, step)
    for method in c["methods"]:
        c.set(f"method_{method}", True, step)


@screen("scope.method", POLICY, task="coupling", when="methods", unless="family", order=0)
def other_method(c: Context, series: Series) -> Outcome | None:
    """A family made for another kind of drive is left out."""
    method = series.family.spec.method
    if method in c["methods"]:
        return None
    return failed("general" if method in GENERAL else method, final=True)


@screen("scope.special_design", POLICY, task="coupling", unless="design", order=10)
def special_design(c: Context, series: Series) -> Outcome | None:
    """A design for a special purpose is offered only when the duty asks for what it provides."""
    if series.family.spec.method in ENGINE_METHODS:
        return failed("unasked", design=series.design) if series.rank[0] == 3 else None
    has = series.products[0].values
    if any(has.get(feature) and not c.get(feature) for feature in FEATURES):
        return failed("unasked", design=series.design)
    spacer = "shaft_gap_mm" in c and (has.get("gap_to_order") or series.products[0].options("spacers"))
    if series.rank[0] == 3 and not spacer and not any(c.get(need) and has.get(need) for need in NEEDS):
        return failed("unasked", design=series.design)
    return None


@advise("advice.named_variant", POLICY, task="coupling", when=["size", "candidates"])
def named_variant(c: Context) -> None:
    """If a named size does only in another element or design than its standard one, that is said."""
    if not c.search or not c.search.chosen:
        return
    best = c.search.chosen[0].product
    pins = {key: c.get(key) for key in ("design", "element", "hub_material")}
    plain = best.family.product(best.size, **pins)
    if plain.series.rank < best.series.rank:
        c.warn(product=title(best), plain=title(plain))
