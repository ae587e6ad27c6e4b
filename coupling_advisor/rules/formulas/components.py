"""Formulas for torque limiters, clamping sets and joints."""

import math
from collections.abc import Mapping
from typing import Any


def round_up(value: float, digits: int = 0) -> float:
    """Round up, ignoring floating-point dust.

    >>> round_up(80 * 1.69, 1), round_up(130.01)
    (135.2, 131.0)
    """
    return math.ceil(round(value * 10**digits, 6)) / 10**digits


def least_setting(highest_nm: float, margin_percent: float) -> float:
    """T_set = T_max · (1 + margin), in Nm.

    >>> least_setting(100, 30)
    130.0
    """
    return round(highest_nm * (1 + margin_percent / 100), 9)


def resultant_torque(torque_nm: float, axial_kn: float, shaft_mm: float) -> float:
    """T_R = √(T² + (F_a · d / 2)²), in Nm. F_a is in kN, not the N the catalogue's legend says: kN · mm = Nm.

    >>> resultant_torque(300, 16, 50)
    500.0
    """
    return math.hypot(torque_nm, axial_kn * shaft_mm / 2)


def hub_factor(yield_mpa: float, pressure_mpa: float, shape: float) -> float | None:
    """D_N / D = √((σ + P_N · C) / (σ − P_N · C)); None where no hub is thick enough.

    The catalogue's formula multiplies this by the shaft's d; its example, and the mechanics, by the set's D.

    >>> round(hub_factor(250, 150, 0.8), 2), hub_factor(150, 150, 1)
    (1.69, None)
    """
    load = pressure_mpa * shape
    return math.sqrt((yield_mpa + load) / (yield_mpa - load)) if yield_mpa > load else None


def tabulated_hub_factor(
    table: Mapping[str, Any], yield_mpa: float, pressure_mpa: float, shape: float
) -> float | None:
    """The table's cell at the next pressure and shape factor up and the next yield strength down.

    None beyond the table, or where the cell is empty.
    """
    pressure = min((p for p in table["pressures"] if p >= pressure_mpa), default=None)
    row = next((i for i, step in enumerate(table["shapes"]) if step >= shape), None)
    strength = max((y for y in table["yields"] if y <= yield_mpa), default=None)
    if pressure is None or row is None or strength is None:
        return None
    return dict(
        zip(reversed(table["yields"]), reversed(table["pressures"][pressure][row]), strict=False)
    ).get(strength)


def greatest_shaft_bore(shaft_mm: float, yield_mpa: float, pressure_mpa: float, factor: float) -> float:
    """d_iW = d · √((σ − 2 · P_W · 0.8) / σ), in mm; 0 where the shaft must be solid.

    >>> greatest_shaft_bore(50, 500, 200, 0.8)
    30.0
    """
    return shaft_mm * math.sqrt(max(0.0, (yield_mpa - 2 * pressure_mpa * factor) / yield_mpa))


def least_closed_length(open_mm: float, joint_mm: float, spline_mm: float) -> float:
    """L_min = (L_max + 2 · L2 + B) / 2 of a telescopic joint, in mm.

    >>> least_closed_length(650, 82, 45)
    429.5
    """
    return (open_mm + 2 * joint_mm + spline_mm) / 2


def run_down_time(inertia_kgm2: float, speed_rpm: float, torque_nm: float) -> float:
    """t = J · ω / T, in s: how long a mass takes to stop against a constant torque.

    >>> round(run_down_time(10, 955, 100), 1)
    10.0
    """
    return inertia_kgm2 * speed_rpm * math.pi / 30 / torque_nm
