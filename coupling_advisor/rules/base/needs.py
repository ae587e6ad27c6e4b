"""Wanted properties, in the user's terms. A property that the catalogue does not claim is not granted."""

from typing import Any

from ..engine import Context, Outcome, Trial, check, failed, passed, unknown, warned


def _trait(t: Trial, name: str, field: str | None = None, wanted: Any = True, variant: str = "") -> Outcome:
    if t.get(name) == wanted:
        return passed(f"{variant}has", about=name)
    return failed(f"{variant}lacks", field=field or name, about=name)


@check("need.overload", "g:16-40", task="coupling", when="fail_safe", order=20)
def overload(c: Context, t: Trial) -> Outcome:
    """A fail-safe coupling keeps driving when its element fails; a shearing one lets go."""
    return _trait(t, "fail_safe", wanted=c["fail_safe"], variant="" if c["fail_safe"] else "shear_")


@check("need.backlash_free", "c:7008", task="coupling", when={"backlash_free": True}, order=20)
def backlash_free(c: Context, t: Trial) -> Outcome:
    """A drive that allows no backlash needs a coupling that has none."""
    return _trait(t, "backlash_free")


@check("need.stiffness", "c:7063-7067", task="coupling", when="torsionally_rigid", order=20)
def stiffness(c: Context, t: Trial) -> Outcome:
    """The coupling must be torsionally rigid, or flexible and damping, as asked."""
    rigid = c["torsionally_rigid"]
    return _trait(t, "torsionally_rigid", wanted=rigid, variant="" if rigid else "flexible_")


@check("need.double_cardanic", "c:1699", task="coupling", when={"double_cardanic": True}, order=21)
def double_cardanic(c: Context, t: Trial) -> Outcome:
    """A double-cardanic coupling is needed."""
    return _trait(t, "double_cardanic")


@check("need.change_in_place", "c:1588", task="coupling", when={"element_change_in_place": True}, order=21)
def change_in_place(c: Context, t: Trial) -> Outcome:
    """The element must be changeable without moving either machine."""
    return _trait(t, "element_change_in_place")


@check("need.api_610", "c:6616", task="coupling", when={"api_610": True}, order=21)
def api_610(c: Context, t: Trial) -> Outcome:
    """The design must meet API 610."""
    return _trait(t, "api_610")


@check("need.no_lubrication", "g:10-40", task="coupling", when={"lubrication_free": True}, order=21)
def no_lubrication(c: Context, t: Trial) -> Outcome:
    """The coupling must run without grease or oil."""
    return _trait(t, "needs_lubrication", "lubrication_free", wanted=False)


@check("need.insulation", "c:3950", task="coupling", when={"electrically_insulating": True}, order=21)
def insulation(c: Context, t: Trial) -> Outcome:
    """The coupling must insulate one shaft from the other."""
    return _trait(t, "electrically_insulating")


@check("need.corrosion", "c:1340", task="coupling", when={"corrosion_resistant": True}, order=21)
def corrosion(c: Context, t: Trial) -> Outcome:
    """The coupling must be made of corrosion-resistant materials."""
    return _trait(t, "corrosion_resistant")


@check("need.shiftable", "c:1905", task="coupling", when={"shiftable": True}, order=21)
def shiftable(c: Context, t: Trial) -> Outcome:
    """The coupling must disengage at standstill."""
    return _trait(t, "shiftable")


@check("need.flange", "c:1636", task="coupling", when={"flange_mounted": True}, order=21)
def flange(c: Context, t: Trial) -> Outcome:
    """One half must bolt to a flange."""
    return _trait(t, "flange_mounted")


@check("need.brake", "c:1841", task="coupling", when="brake", order=21)
def brake(c: Context, t: Trial) -> Outcome:
    """The design must carry the brake drum or disc that is asked for."""
    return _trait(t, "brake", wanted=(t.get("brake") or "any") if c["brake"] == "any" else c["brake"])


@check("need.vertical", "c:537", task="coupling", when={"vertical": True}, order=22)
def vertical(c: Context, t: Trial) -> Outcome:
    """Vertical shafts need a design that the catalogue allows there; where it is silent, KTR decides."""
    stated = t.get("vertical", "silent")
    verdict = {"allowed": passed, "supported": warned, "excluded": failed, "silent": unknown}[stated]
    return verdict(stated, field="vertical", about="vertical")


@check("need.on_request", "c:4592", task="coupling", order=95)
def on_request(c: Context, t: Trial) -> Outcome | None:
    """A design made only on request is said to be so."""
    return warned("warning", about="on_request") if t.get("on_request") else None
