"""Combinations that are valid, but more likely a slip of the pen than a real drive."""

from collections.abc import Iterator, Mapping
from itertools import chain
from math import pi
from typing import Any

from coupling_advisor.knowledge.i18n import message
from coupling_advisor.rules.formulas.torque import rated_torque

from .changes import task_of
from .cues import Cues
from .models import Doubt, Drive
from .questions import SHAFTS

# Generous bounds: these only decide when to ask, never what is selected.
_SHEAR_MPA = 400  # about where a quenched and tempered shaft yields in torsion
_IDLE_MPA = 0.05  # a motor's shaft carries a hundred times this
_THICK_MM = 60
_SHAFT_RATIO = 6
_SHAFT_SURFACE_M_S = 150
_LEAST_MOTOR_RPM = 0.05
_MOST_POWER_KW = 50000
_MOST_RPM = 80000
_MOST_FRAME_RPM = 12000  # of a motor with an IEC frame
_HOTTEST_C = 500
_SYNCHRONOUS_RPM = (750, 900, 1000, 1200, 1500, 1800, 3000, 3600)
_MOST_SLIP = 0.08
_ROUND_RPM = 1000  # such a speed is meant as it stands
_MOST_OVERSPEED = 2.5  # times the synchronous speed, on an inverter


def _doubt(key: str, fields: list[str], **params: Any) -> Doubt:
    return Doubt(question=message(f"dialogue.unusual.{key}", **params), fields=fields, options=[{}])


def _unusual(duty: Mapping[str, Any]) -> Iterator[Doubt]:
    power, speed = duty.get("power_kw"), duty.get("speed_rpm")
    torque = duty.get("torque_nm") or (rated_torque(power, speed) if power and speed else None)
    shafts = sorted((name for name in SHAFTS if name in duty), key=duty.__getitem__)
    if power and (power > _MOST_POWER_KW or (speed and speed < _LEAST_MOTOR_RPM)):
        yield _doubt("power", ["power_kw", "speed_rpm"], power=power)
    elif speed and speed > (_MOST_FRAME_RPM if "motor_frame" in duty else _MOST_RPM) and power:
        yield _doubt("fast", ["speed_rpm"], speed=speed)
    if (ambient := duty.get("temperature_c", 0)) > _HOTTEST_C:
        yield _doubt("hot", ["temperature_c"], temperature=ambient)
    if not shafts:
        return
    thin, thick = duty[shafts[0]], duty[shafts[-1]]
    rating = [name for name in ("torque_nm", "power_kw", "speed_rpm") if name in duty]
    if torque and 16000 * torque > _SHEAR_MPA * pi * thin**3:
        yield _doubt("shear", [shafts[0], *rating], torque=float(f"{torque:.4g}"), shaft=thin)
    if (
        torque
        and duty.get("task") in (None, "coupling")
        and thin > _THICK_MM
        and 16000 * torque < _IDLE_MPA * pi * thin**3
    ):
        yield _doubt("idle", [shafts[0], *rating], torque=float(f"{torque:.4g}"), shaft=thin)
    if thick > _SHAFT_RATIO * thin:
        yield _doubt("shafts", list(SHAFTS), thin=thin, thick=thick)
    if speed and pi * thick * speed / 60000 > _SHAFT_SURFACE_M_S:
        yield _doubt("speed", ["speed_rpm", shafts[-1]], speed=speed, shaft=thick)


def _has_extra_zero(duty: Mapping[str, Any]) -> bool:
    """An ordinary drive at ten times an induction motor's speed."""
    speed = duty["speed_rpm"]
    if "power_kw" not in duty or speed % _ROUND_RPM == 0 or speed % 10 or duty.get("backlash_free"):
        return False
    if duty.get("driver", "electric_motor") != "electric_motor" or task_of(duty) != "coupling":
        return False
    slips = any(0 < 1 - speed / 10 / synchronous <= _MOST_SLIP for synchronous in _SYNCHRONOUS_RPM)
    return slips and not Cues(duty.get("application", "")).saying("high_speed")


def _too_fast(drive: Drive) -> Iterator[Doubt]:
    if not (speed := drive.duty.get("speed_rpm")):
        return
    synchronous = drive.synchronous_rpm
    if synchronous and speed * (drive.gearbox_ratio or 1) > _MOST_OVERSPEED * synchronous:
        yield _doubt("poles", ["speed_rpm"], speed=speed, synchronous=synchronous)
    elif _has_extra_zero(drive.duty):
        yield _doubt("zero", ["speed_rpm"], speed=speed, likely=speed / 10)


def signature(doubt: Doubt) -> str:
    """Tells one doubt from another, so that a confirmed one is not raised again."""
    return " ".join([doubt.question.key, *(f"{value:g}" for value in doubt.question.params.values())])


def implausible(drive: Drive) -> Doubt | None:
    doubts = chain(_unusual(drive.duty), _too_fast(drive))
    return next((doubt for doubt in doubts if signature(doubt) not in drive.confirmed), None)
