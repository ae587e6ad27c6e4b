"""Rated and peak torque by each of the guide's methods. Each returns the peak with all its factors."""

from collections.abc import Callable
from math import pi, sqrt

from . import factors as f
from .build import Build, Findings
from .drive import Drive


def _inertias(drive: Drive, build: Build) -> tuple[float, float] | None:
    """J_A and J_L with the coupling's halves and the moved mass, g:1202-1213."""
    duty = drive.duty
    moved = (duty.moved_mass_kg or 0) * ((duty.screw_pitch_mm or 0) / 1000 / (2 * pi)) ** 2
    if not duty.drive_inertia_kgm2 or not (duty.load_inertia_kgm2 or moved):
        return None
    first, second = (hub.get("hub_inertia_kgm2", build.get("inertia_kgm2", 0) / 2) for hub in build.hubs)
    return duty.drive_inertia_kgm2 + first, (duty.load_inertia_kgm2 or 0) + moved + second


def _mass_factors(drive: Drive, build: Build) -> tuple[float, float]:
    if inertias := _inertias(drive, build):
        return inertias[1] / sum(inertias), inertias[0] / sum(inertias)
    return 1, 1


def din740(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """g:355-369"""
    elastic = build.product.family.id == "bowex-elastic"
    s_z = f.below(f.STARTS_ELASTIC if elastic else f.STARTS_DIN, drive.starts)
    found.require("starts", s_z)
    shock = f.SHOCK_DIN[drive.duty.shock or "light"] * (s_z or 1) * s_t
    m_a, m_l = _mass_factors(drive, build)
    peak = drive.drive_peak * m_a * shock
    if drive.load_peak:
        peak = max(peak, drive.load_peak * m_l * shock + drive.load * s_t)
    found.at_most("rated torque", drive.rated * s_t, build.get("tkn_nm"))
    found.at_most("peak torque", peak, build.get("tkmax_nm"))
    return peak


def service_factor(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """g:736-741"""
    duty = drive.duty
    s_b = duty.service_factor or f.APPLICATIONS.get(duty.application or "", 2.0)
    s_r = f.REVERSING if duty.reversing else 1
    s_z = f.below(f.STARTS_SERVICE, drive.starts)
    found.require("starts", s_z and (build.product.family.id != "revolex" or drive.starts <= 10))  # c:3005
    blow = drive.load_peak + drive.load if drive.load_peak else 0
    peak = max(drive.drive_peak, blow) * (s_z or 1) * s_t * s_r
    found.at_most("rated torque", drive.rated * s_b * s_t * s_r, build.get("tkn_nm"))
    found.at_most("peak torque", peak, build.get("tkmax_nm"))
    return peak


def engine_flange(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """g:320; a stated peak is held against T_Kmax as in g:357."""
    duty = drive.duty
    s_b = duty.service_factor or f.HYDROSTATIC.get(duty.application or "", 1.6)
    found.at_most("rated torque", drive.rated * s_b * s_t, build.get("tkn_nm"))
    peak = max(duty.drive_peak_nm or 0, drive.load_peak and drive.load_peak + drive.load) * s_t
    if peak:
        found.at_most("peak torque", peak, build.get("tkmax_nm"))
    power = duty.power_kw or drive.rated * (drive.speed or 0) / 9550
    if build.get("power_max_kw"):
        found.at_most("power", power, build.get("power_max_kw"))
    return peak


def _spider_factor(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """S_B of ROTEX GS, g:1020-1040 and its notes g:1077-1081, g:1103."""
    duty, product = drive.duty, build.product
    steel = product.hub_material == "steel"
    kind = duty.servo_drive
    s_b = duty.service_factor or {
        "positioning": 4.0,
        "spindle": f.SPINDLE[duty.shock],
        "gearbox": f.up_to(f.GEARBOX, duty.gear_ratio or 3) or 8,
        "servo_hydraulic": 1.5 if duty.reversing else 1.3,
    }.get(kind or "", max(2.0, f.APPLICATIONS.get(duty.application or "", 0)))
    found.require("screw pitch", (duty.screw_pitch_mm or 0) < 40)  # c:7024
    if kind == "gearbox" and not duty.service_factor:
        found.require("gear ratio", (duty.gear_ratio or 3) >= 3)
    if kind == "servo_hydraulic" and not steel:
        found.require("steel hubs", not duty.reversing)
        s_b = max(s_b, 1.5 / s_t)
    pinned = duty.element and (duty.hub_material or (duty.design and duty.size))
    found.require("steel hubs for 72 ShD", steel or product.element != "72ShD" or pinned)  # c:7252
    return max(s_b, 4) if product.element in ("64ShD", "72ShD") and not steel else s_b


def _servo_peak(drive: Drive, build: Build, shock: float, s_t: float, s_b: float) -> float:
    """g:1106, g:1121-1129"""
    m_a, m_l = _mass_factors(drive, build)
    preload = drive.duty.preload_torque_nm or 0
    peaks = [drive.drive_peak * m_a * shock * s_b + preload]
    if drive.duty.servo_drive == "servo_hydraulic":
        peaks = [drive.drive_peak * s_b]
    if drive.load_peak:
        peaks.append(drive.load_peak * m_l * shock * s_b + max(drive.load, preload))
    return max(peaks) * s_t


def backlash_free(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """The peak too is held against T_KN. Of S_Z (g:1126) and S_A (c:7276) the larger counts."""
    duty, t_kn = drive.duty, build.get("tkn_nm")
    if build.product.family.id == "rotex-gs":
        s_b = _spider_factor(drive, build, s_t, found)
    else:
        s_b = duty.service_factor or f.METAL_SERVO[duty.shock]
        _resonance(drive, build, found)
    s_z = f.below(f.STARTS_SERVO, drive.starts / 60) or 2
    s_a = f.SHOCK_SPINDLE[duty.shock or "light"] if duty.servo_drive == "spindle" else 1
    peak = _servo_peak(drive, build, max(s_z, s_a), s_t, s_b)
    found.at_most("rated torque", drive.rated * s_t * s_b, t_kn)
    found.at_most("peak torque", peak, t_kn)
    return max(peak, drive.rated * s_t * s_b)


def _resonance(drive: Drive, build: Build, found: Findings) -> None:
    """c:8336-8338"""
    if not drive.duty.excitation_hz:
        return
    inertias, stiffness = _inertias(drive, build), build.get("stiffness_nm_rad")
    found.doubt("natural frequency", not inertias)
    if inertias:
        natural = stiffness and sqrt(stiffness * (1 / inertias[0] + 1 / inertias[1])) / (2 * pi)
        found.at_most("natural frequency", 2 * drive.duty.excitation_hz, natural)


def encoder(drive: Drive, build: Build, s_t: float, found: Findings) -> float:
    """Chosen by bore, g:1083; a torque that is stated must still be carried."""
    found.at_most("rated torque", drive.rated, build.get("tkn_nm"))
    peak = max(drive.drive_peak, drive.load_peak)
    found.at_most("peak torque", peak, build.get("tkn_nm"))  # as for every servo coupling, c:7270
    return peak


METHODS: dict[str, Callable[[Drive, Build, float, Findings], float]] = {
    "din740": din740,
    "elastic": din740,
    "service_factor": service_factor,
    "flange": engine_flange,
    "servo": backlash_free,
    "encoder": encoder,
}
