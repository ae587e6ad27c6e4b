"""The method for backlash-free drives, in which the peak is compared with T_KN."""

from ..engine import Context, Outcome, Trial, ask, at_most, check, derive, failed, passed, unknown, warned
from ..engine.explain import named
from ..formulas.torque import natural_frequency
from .application import highest_factor
from .hubs import peak_torque
from .shocks import inertias, mass_factors, mass_formula, require

METHOD = "servo"


@derive(
    "servo.starting_factor", "g:1050-1061", task="coupling", when=["starts_per_hour", "shock", "method_servo"]
)
def starting_factor(c: Context) -> None:
    """S_Z goes by the starts a minute; on a spindle the shock factor S_A replaces it when higher."""
    per_minute = c["starts_per_hour"] / 60
    factor = c.parameter("servo.starts").factor(per_minute) or 0
    shock = c.value("servo.spindle_shock")[c["shock"]] if c.get("servo_drive") == "spindle" else 0
    c.conclude("s_z_servo", max(factor, shock), "spindle" if shock > factor else None)


@derive("servo.elastomer_factor", "g:1020-1040", task="coupling", when=["t_n", "method_servo"])
def elastomer_factor(c: Context) -> None:
    """S_B of a jaw coupling is the upper end of the range for the kind of backlash-free drive."""
    kind, name = c.get("servo_drive"), "s_b_elastomer"
    if c.get("service_factor"):
        c.conclude(name, c["service_factor"], "stated")
    elif kind == "positioning":
        c.conclude(name, c.value("servo.positioning"), kind, line="g:1030")
    elif kind == "spindle" and "shock" in c.stated:
        c.conclude(
            name, c.value("servo.spindle")[c["shock"]], kind, severity=named("value.shock", c["shock"])
        )
    elif kind == "spindle":
        c.assume(name, max(c.value("servo.spindle").values()), "spindle_any", field="shock")
    elif kind == "gearbox":
        table = c.parameter("servo.gearbox")
        if factor := table.factor(c.get("gear_ratio", 0)):
            c.conclude(name, factor, kind, line=table.line)
        else:
            c.assume(name, table.steps[0].factor, "gearbox_any", line=table.line, field="gear_ratio")
    elif kind == "servo_hydraulic":
        c.conclude(name, c.value("servo.hydraulic")["reversing" if c.get("reversing") else "pulsating"], kind)
    else:
        machine = highest_factor(c)
        factor = max(c.value("default.service_factor"), (machine and machine.factor_max) or 0)
        c.assume(name, factor, "unknown", field="servo_drive")


@derive("servo.metal_factor", "g:1042-1046", task="coupling", when=["t_n", "method_servo"])
def metal_factor(c: Context) -> None:
    """S_B of a bellows or disc coupling goes by how even the motion is; a servo motor's is never even."""
    factors = c.value("servo.metal")
    if c.get("service_factor"):
        c.conclude("s_b_metal", c["service_factor"], "stated")
    elif "shock" not in c.stated:
        c.assume("s_b_metal", factors["medium"], "uneven", field="shock")
    else:
        by_servo = c.get("driver") == "servo" or c.get("servo_drive")
        c.conclude("s_b_metal", max(factors[c["shock"]], factors["medium"] if by_servo else 0))


@ask("ask.servo", "g:1105-1126", task="coupling", when=["t_n", "method_servo"], order=35)
def ask_servo(c: Context) -> None:
    """A backlash-free coupling is sized on the peak, so the peak and the kind of drive are asked for."""
    if "drive_peak_nm" not in c:
        c.want("drive_peak_nm", "peak")
    if "servo_drive" not in c and "service_factor" not in c:
        c.want("servo_drive", "kind")
    elif c.get("servo_drive") == "gearbox" and "gear_ratio" not in c:
        c.want("gear_ratio", "ratio")


@ask(
    "ask.encoder",
    "g:1083-1086",
    task="coupling",
    when="method_encoder",
    unless=["shaft1_mm", "shaft2_mm"],
    order=10,
)
def ask_encoder(c: Context) -> None:
    """An encoder coupling is chosen by its bores."""
    c.need("shaft1_mm", "shaft2_mm")


@check("encoder.torque", "g:1083-1086", task="coupling", when="t_n", method="encoder", order=30)
def encoder_torque(c: Context, t: Trial) -> Outcome:
    """Where an encoder's torque is stated, its peak must be within T_KN."""
    return require(c, t, "tkn_nm", peak_torque(c), "T_KN ≥ T_S = {required} Nm")


@check("servo.suitability", "c:7024-7025", task="coupling", method=METHOD, order=24)
def suitability(c: Context, t: Trial) -> Outcome | None:
    """A jaw coupling needs KTR's approval on a long lead or a low ratio, and steel on a reversing pump."""
    if t.get("torsionally_rigid"):
        doubted = c.get("shock") == "medium" and "service_factor" not in c
        return warned("blows", line="g:1045") if doubted else None
    if c.get("servo_drive") == "servo_hydraulic" and c.get("reversing") and t.product.hub_material != "steel":
        return failed("steel_hubs", field="reversing", line="g:1081")
    if c.get("screw_pitch_mm", 0) >= (pitch := c.value("servo.pitch_limit")):
        return unknown("pitch", field="screw_pitch_mm", bound=pitch)
    ratio, lowest = c.get("gear_ratio"), c.parameter("servo.gearbox").lowest
    if ratio and lowest and ratio < lowest and "service_factor" not in c:
        return unknown("no_factor", field="gear_ratio", line="g:1033", bound=lowest)
    if ratio and ratio < (advised := c.value("servo.ratio_limit")):
        return warned("ratio", bound=advised)
    return None


def _service_factor(c: Context, t: Trial) -> float:
    return float(t.notes.get("s_b") or c["s_b_metal" if t.get("torsionally_rigid") else "s_b_elastomer"])


@check("servo.least_factor", "g:1077", task="coupling", when="s_b_elastomer", method=METHOD, order=29)
def least_factor(c: Context, t: Trial) -> Outcome | None:
    """Without steel hubs, a Shore D spider needs S_B ≥ 4, and a servo-hydraulic drive S_t · S_B ≥ 1.5."""
    if t.get("torsionally_rigid") or t.product.hub_material == "steel":
        return None
    least, say, line = c.value("servo.hard_spiders").get(t.product.element, 0), "hard", "g:1077"
    if not least and c.get("servo_drive") == "servo_hydraulic":
        least, say, line = c.value("servo.hydraulic_aluminium") / t.notes["s_t"], "aluminium", "g:1103"
    if least <= c["s_b_elastomer"]:
        return None
    t.notes["s_b"] = least
    return passed(say, line=line, s_b=least)


@check("servo.rated", "g:1122", task="coupling", when="t_n", method=METHOD, order=30)
def rated(c: Context, t: Trial) -> Outcome:
    """T_KN ≥ T_N · S_t · S_B."""
    s_t, s_b = t.notes["s_t"], _service_factor(c, t)
    formula = "T_KN ≥ T_N · S_t · S_B = {t_n} · {s_t} · {s_b} = {required} Nm"
    return require(c, t, "tkn_nm", c["t_n"] * s_t * s_b, formula, s_t=s_t, s_b=s_b)


def _peak(c: Context, t: Trial, side: str, peak: float, preload: float) -> Outcome:
    masses, s_t, s_b, s_z = mass_factors(c, t), t.notes["s_t"], _service_factor(c, t), c["s_z_servo"]
    share, symbols = (masses["m_a"], "T_AS · M_A") if side == "drive" else (masses["m_l"], "T_LS · M_L")
    t_s = peak * share * s_z
    formula = (
        mass_formula(masses, side) + f"T_S = {symbols} · S_Z = " + "{peak} · {share} · {s_z} = {t_s} Nm; "
    )
    if preload:
        formula += (
            "T_KN ≥ T_S · S_t · S_B + T_N · S_t = {t_s} · {s_t} · {s_b} + {preload} · {s_t} = {required} Nm"
        )
    else:
        formula += "T_KN ≥ T_S · S_t · S_B = {t_s} · {s_t} · {s_b} = {required} Nm"
    figures = {
        "peak": peak,
        "share": share,
        "preload": preload,
        "t_s": t_s,
        "s_t": s_t,
        "s_b": s_b,
        "s_z": s_z,
    }
    return require(
        c, t, "tkn_nm", (t_s * s_b + preload) * s_t, formula, f"{side}_peak_nm", **figures, **masses
    )


@check(
    "servo.drive_peak", "g:1122-1126", task="coupling", when=["t_as", "s_z_servo"], method=METHOD, order=46
)
def drive_peak(c: Context, t: Trial) -> Outcome:
    """T_KN ≥ T_AS · M_A · S_Z · S_t · S_B, plus any preload; a servo-hydraulic drive has M_A = S_Z = 1."""
    if c.get("servo_drive") != "servo_hydraulic":
        return _peak(c, t, "drive", c["t_as"], c.get("preload_torque_nm", 0))
    s_t, s_b = t.notes["s_t"], _service_factor(c, t)
    formula = "T_KN ≥ T_AS · S_t · S_B = {t_as} · {s_t} · {s_b} = {required} Nm"
    return require(c, t, "tkn_nm", c["t_as"] * s_t * s_b, formula, "drive_peak_nm", s_t=s_t, s_b=s_b)


@check(
    "servo.load_peak", "c:7278", task="coupling", when=["load_peak_nm", "s_z_servo"], method=METHOD, order=47
)
def load_peak(c: Context, t: Trial) -> Outcome:
    """A shock from the load adds to its torque: T_KN ≥ T_LS · M_L · S_Z · S_t · S_B + T_LN · S_t."""
    return _peak(c, t, "load", c["load_peak_nm"], c.get("load_torque_nm", c["t_n"]))


@check("servo.resonance", "c:8336-8338", task="coupling", method=METHOD, order=58)
def resonance(c: Context, t: Trial) -> Outcome | None:
    """The natural frequency of a torsionally rigid servo coupling must be at least twice the excitation."""
    if not t.get("torsionally_rigid"):
        return None
    masses, stiffness, excitation = inertias(c, t), t.get("stiffness_nm_rad"), c.get("excitation_hz")
    if not (masses and stiffness):
        return unknown("no_masses", field="excitation_hz") if excitation else warned("unchecked")
    frequency, ratio = natural_frequency(stiffness, *masses), c.value("servo.frequency_ratio")
    t.details["natural_frequency_hz"] = round(frequency, 1)
    formula = "f_e = √({stiffness} · (1 / {j_drive} + 1 / {j_load})) / 2π = {frequency} Hz"
    figures = {"stiffness": stiffness, "j_drive": masses[0], "j_load": masses[1], "frequency": frequency}
    if not excitation:
        return warned("no_excitation", formula=formula, highest=frequency / ratio, **figures)
    return at_most(ratio * excitation, frequency, "Hz", field="excitation_hz", formula=formula, **figures)
