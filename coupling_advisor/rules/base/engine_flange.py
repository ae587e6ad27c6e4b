"""Flange couplings for combustion engines."""

from coupling_advisor.knowledge import Row

from ..duty.validation import sae_size
from ..engine import Context, Outcome, Trial, ask, at_most, check, derive, failed, passed, unknown
from ..engine.registry import POLICY
from .application import machine_name
from .shocks import conclude_starting_factor, require, starts_outcome


@derive("flange.hydrostatic", "g:311", task="coupling", when="method_flange", unless="hydrostatic")
def pinned_flange(c: Context) -> None:
    """Flange couplings are sized for hydrostatic drives: one is assumed unless the machine is another."""
    machines = c.get("machines", ())
    pumps = c.value("flange.pumps")
    if not machines or any(machine.hydrostatic_factor or machine.id in pumps for machine in machines):
        c.assume("hydrostatic", True, always=True)
    else:
        c.conclude("hydrostatic", False, "other")


@derive("flange.referral", "g:316-318", task="coupling", when=["method_flange", {"hydrostatic": False}])
def not_hydrostatic(c: Context) -> None:
    """On any other drive they need KTR's torsional vibration calculation."""
    c.refer()


@derive("flange.factor", "g:272-286", task="coupling", when=["t_n", "method_flange"])
def factor(c: Context) -> None:
    """S_B of a hydrostatic drive is the machine's, or else the highest of the list."""
    listed = [machine for machine in c.get("machines", ()) if machine.hydrostatic_factor]
    if c.get("service_factor"):
        c.conclude("s_b_flange", c["service_factor"], "stated")
    elif listed:
        machine = max(listed, key=lambda machine: machine.hydrostatic_factor)
        c.conclude("s_b_flange", machine.hydrostatic_factor, line=machine.line, name=machine_name(machine))
    else:
        c.assume(
            "s_b_flange", c.value("flange.highest_factor"), "highest", line="c:5639", field="application"
        )


@check("flange.rated", "g:320", task="coupling", when=["t_n", "s_b_flange"], method="flange", order=30)
def rated(c: Context, t: Trial) -> Outcome:
    """T_KN ≥ T_N · S_B · S_t."""
    s_t = t.notes["s_t"]
    formula = "T_KN ≥ T_N · S_B · S_t = {t_n} · {s_b_flange} · {s_t} = {required} Nm"
    return require(c, t, "tkn_nm", c["t_n"] * c["s_b_flange"] * s_t, formula, s_t=s_t)


@check("flange.peak", POLICY, task="coupling", method="flange", order=31)
def peak(c: Context, t: Trial) -> Outcome | None:
    """The method has no peak check, but a stated peak must still be within T_Kmax."""
    load = c["load_peak_nm"] + c.get("load_torque_nm", c["t_n"]) if "load_peak_nm" in c else 0
    stated, s_t = max(c.get("drive_peak_nm", 0), load), t.notes["s_t"]
    if not stated:
        return None
    formula = "T_Kmax ≥ T_S · S_t = {t_s} · {s_t} = {required} Nm"
    return require(c, t, "tkmax_nm", stated * s_t, formula, "drive_peak_nm", t_s=stated, s_t=s_t)


@check("flange.power", "c:4791", task="coupling", when="t_n", method="flange", order=32)
def power(c: Context, t: Trial) -> Outcome | None:
    """The engine's power must be within what the size is made for."""
    kilowatts = c.get("power_kw") or c["t_n"] * c.get("speed_rpm", 0) / 9550
    if not kilowatts or not t.get("power_max_kw"):
        return None
    return at_most(kilowatts, t["power_max_kw"], "kW", field="power_kw", about="power_max_kw")


@check("flange.sae", "c:4966-5069", task="coupling", when="sae_flange", order=34)
def flywheel(c: Context, t: Trial) -> Outcome | None:
    """The size must come with a flange for the engine's SAE flywheel."""
    flanges = t.product.options("flanges")
    if not flanges:
        lost = any(each.kind == "lost" and "sae_flange" in each.properties for each in t.product.corrections)
        return unknown("lost", field="sae_flange") if lost else failed("none", field="sae_flange")

    def judge(flange: Row) -> Outcome:
        if sae_size(flange["sae_flange"]) == c["sae_flange"]:
            return passed("fits", line=flange.line)
        return failed(
            "other", field="sae_flange", line=flange.line, sizes=[row["sae_flange"] for row in flanges]
        )

    t.offer("flange", flanges)
    outcome = t.narrow("flange", judge)
    chosen = t.slots["flange"][0]
    t.details["sae_flange"] = c["sae_flange"]
    t.details["outer_diameter_mm"] = max(t.get("outer_diameter_mm", 0), chosen.get("flange_diameter_mm", 0))
    return outcome


@ask("ask.flywheel", "c:4966", task="coupling", when={"drive_kind": ["engine", "hydrostatic"]}, order=15)
def ask_flywheel(c: Context) -> None:
    """An engine coupling depends on what the engine drives, and must match its flywheel."""
    decides = "family" not in c or "method_flange" in c
    if decides and "hydrostatic" not in c.stated and "application" not in c:
        c.want("hydrostatic", "hydrostatic")
    if "sae_flange" not in c:
        c.want("sae_flange")


@derive("elastic.starting_factor", "g:226-227", task="coupling", when=["starts_per_hour", "method_elastic"])
def elastic_starting_factor(c: Context) -> None:
    """A highly flexible coupling has its own, stricter table for S_Z."""
    conclude_starting_factor(c, "s_z_elastic", "elastic.starts")


@check("elastic.simulation", "c:5676", task="coupling", when="starts_per_hour", method="elastic", order=29)
def simulation(c: Context, t: Trial) -> list[Outcome | None]:
    """A highly flexible coupling is only ever preselected: KTR simulates every case."""
    return [unknown("always"), starts_outcome(c, "elastic.starts")]


@derive("elastic.referral", "c:5676", task="coupling", when="method_elastic", order=91)
def elastic_referral(c: Context) -> None:
    """A drive that calls for a highly flexible coupling is referred, with the data that KTR needs."""
    if "referred" not in c:
        c.refer()
    c.set("keep_preliminary", True)
