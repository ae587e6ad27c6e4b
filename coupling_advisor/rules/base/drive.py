"""The drive: its torques and shaft, what is assumed about it, and what must be asked."""

import re

from ..engine import Context, advise, ask, assume, derive
from ..engine.registry import POLICY
from ..formulas.torque import moved_mass_inertia, rated_torque, shear_stress, speed_at

POLES_BY_LEAST_SPEED = ((2000, "2"), (0, "4"))  # six and eight poles have the four-pole shaft


@derive("duty.drive_torque", "c:581", when=["power_kw", "speed_rpm"], order=10)
def drive_torque(c: Context) -> None:
    """The drive's rated torque follows from its power and speed, unless a larger one is stated."""
    torque = rated_torque(c["power_kw"], c["speed_rpm"])
    if "t_an" not in c and torque >= c.get("torque_nm", 0):
        c.conclude("t_an", torque, formula="T_AN = 9550 · {power_kw} / {speed_rpm} = {value} Nm")


@derive("duty.stated_torque", POLICY, when="torque_nm", unless="t_an", order=11)
def stated_torque(c: Context) -> None:
    """A stated torque is the drive's rated torque."""
    c.conclude("t_an", c["torque_nm"])


@derive("duty.speed", "g:352", when=["power_kw", "torque_nm"], unless="speed_rpm", order=11)
def implied_speed(c: Context) -> None:
    """A power and a torque give the speed, whose limits are then checked."""
    speed = speed_at(c["power_kw"], c["torque_nm"])
    c.conclude("speed_rpm", speed, formula="n = 9550 · {power_kw} / {torque_nm} = {value} 1/min")


@derive("duty.rated_torque", "g:353", order=12)
def larger_torque(c: Context) -> None:
    """The rated torque T_N is the larger of the drive's and the load's."""
    drive, load = c.get("t_an"), c.get("load_torque_nm")
    if drive and load:
        c.conclude(
            "t_n", max(drive, load), "both", formula="T_N = max({t_an}; {load_torque_nm}) = {value} Nm"
        )
    elif drive or (load and "power_kw" not in c):
        c.conclude("t_n", drive or load)


def _frame_row(c: Context) -> dict[str, str]:
    frame = c["motor_frame"]
    poles = next(poles for least, poles in POLES_BY_LEAST_SPEED if c.get("speed_rpm", 0) >= least)
    height = frame.rstrip("SML")
    rows = [
        r
        for r in c.knowledge.table("motor_frames")
        if r["poles"] == poles and re.match(rf"{height}\D*$", r["frame"])
    ]
    return next((row for row in rows if row["frame"] == frame), rows[0])


SHAFT_TASKS = ("coupling", "torque_limiter", "joint", "magnetic_coupling", "torque_meter", "clamping_set")


@derive("duty.frame_shaft", "c:2628-2668", task=SHAFT_TASKS, when="motor_frame", order=15)
def frame_shaft(c: Context) -> None:
    """An IEC frame and the speed give the motor's shaft; a stated diameter goes before it."""
    row = _frame_row(c)
    shaft = float(row["shaft_mm"])
    if "shaft1_mm" in c:
        if c["shaft1_mm"] != shaft:
            c.warn("differs", line=row["line"], shaft=shaft)
    elif "speed_rpm" in c:
        c.conclude("shaft1_mm", shaft, line=row["line"])
    else:
        c.assume("shaft1_mm", shaft, "four_poles", line=row["line"], field="speed_rpm")


@derive("duty.load_inertia", "g:1206", task="coupling", order=20)
def load_inertia(c: Context) -> None:
    """The load's inertia includes a mass moved by a screw: J = m · (s / 2π)²."""
    own = c.get("load_inertia_kgm2")
    if own and "moved_mass_kg" not in c:
        c.conclude("j_l", own, "plain")
    elif own and "screw_pitch_mm" in c:
        total = own + moved_mass_inertia(c["moved_mass_kg"], c["screw_pitch_mm"])
        formula = "J_L = {load_inertia_kgm2} + {moved_mass_kg} · ({pitch} / 2π)² = {value} kg·m²"
        c.conclude("j_l", total, formula=formula, pitch=c["screw_pitch_mm"] / 1000)


@derive("duty.peak", POLICY, task="coupling", when="drive_peak_nm", order=21)
def stated_peak(c: Context) -> None:
    """A stated peak torque is the drive's T_AS."""
    c.conclude("t_as", c["drive_peak_nm"])


@assume("assume.start_torque", "c:731", task="coupling", when="t_n", unless="t_as")
def start_torque(c: Context) -> None:
    """Without a stated peak, the drive starts with twice its rated torque."""
    ratio = c.value("default.start_ratio")
    formula = "T_AS = {ratio} · {t_n} = {value} Nm"
    c.assume("t_as", ratio * c["t_n"], formula=formula, field="drive_peak_nm", ratio=ratio)


@assume("assume.starts", "g:619", task="coupling", when="t_n", unless="starts_per_hour")
def few_starts(c: Context) -> None:
    """Without a stated number, there are fewer than ten starts an hour."""
    below = c.value("default.starts_below")
    c.assume("starts_per_hour", below - 1, below=below)


@assume("assume.shock", "g:233", task="coupling", when="t_n", unless="shock")
def light_shocks(c: Context) -> None:
    """Without a statement, shocks are light."""
    c.assume("shock", "light")


@assume("assume.masses", "c:5540", task="coupling", when="t_n")
def unknown_masses(c: Context) -> None:
    """Without both inertias, the whole of a shock is taken to reach the coupling: M_A = M_L = 1."""
    if "j_l" not in c or "drive_inertia_kgm2" not in c:
        c.assume(
            "mass_factor", 1, field="load_inertia_kgm2" if "drive_inertia_kgm2" in c else "drive_inertia_kgm2"
        )


@assume("assume.keyway", "c:2134", task="coupling", unless="keyway")
def keyed_shafts(c: Context) -> None:
    """Without a statement, the shafts are keyed."""
    c.assume("keyway", True)


@advise("advice.thin_shaft", POLICY, task="coupling", when=["t_n", "candidates"])
def thin_shaft(c: Context) -> None:
    """A shaft that could not carry the rated torque points to a slip in the data."""
    shafts = [shaft for shaft in (c.get("shaft1_mm"), c.get("shaft2_mm")) if shaft]
    if shafts and (stress := shear_stress(c["t_n"], min(shafts))) > c.value("shaft.shear_limit"):
        c.warn(shaft=min(shafts), stress=round(stress))


@ask("ask.torque", "g:353", task="coupling", unless="t_n", order=10)
def ask_torque(c: Context) -> None:
    """No coupling can be sized without the torque, or the power and speed that give it."""
    if "method_encoder" in c and not any(name in c for name in ("power_kw", "drive_peak_nm", "load_peak_nm")):
        return  # an encoder's own torque is negligible
    if "power_kw" in c:
        c.need("speed_rpm", say="speed")
    elif "speed_rpm" in c:
        c.need("power_kw", "torque_nm", say="power")
    else:
        c.need("power_kw", "speed_rpm", "torque_nm")


@ask("ask.shafts", POLICY, task="coupling", order=20)
def ask_shafts(c: Context) -> None:
    """The shafts often decide the size, so they are the first thing to ask after the torque."""
    one_hub = c.get("drive_kind") in ("engine", "hydrostatic") or c.get("flange_mounted")
    if one_hub and ("shaft1_mm" in c or "shaft2_mm" in c):
        return
    for field in ("shaft2_mm",) if one_hub else ("shaft1_mm", "shaft2_mm"):
        if field not in c:
            c.want(field)


@ask("ask.speed", POLICY, task="coupling", when="t_n", unless="speed_rpm", order=30)
def ask_speed(c: Context) -> None:
    """Without the speed no speed limit can be checked."""
    c.want("speed_rpm")
    c.warn("unchecked")
