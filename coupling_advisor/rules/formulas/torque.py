"""Torques and the share of a shock that passes through a coupling."""

import math


def rated_torque(power_kw: float, speed_rpm: float) -> float:
    """T = 9550 · P / n, in Nm, for n > 0.

    >>> round(rated_torque(160, 1485))
    1029
    """
    return 9550 * power_kw / speed_rpm


def speed_at(power_kw: float, torque_nm: float) -> float:
    """n = 9550 · P / T, in rpm.

    >>> speed_at(150, 100)
    14325.0
    """
    return 9550 * power_kw / torque_nm


def shear_stress(torque_nm: float, shaft_mm: float) -> float:
    """τ = 16 · T / (π · d³) of a solid shaft, in N/mm².

    >>> round(shear_stress(100, 20), 1)
    63.7
    """
    return 16_000 * torque_nm / (math.pi * max(shaft_mm, 1e-3) ** 3)


def mass_factor(near_kgm2: float, far_kgm2: float) -> float:
    """M = J_far / (J_near + J_far): the share of a shock on the near side that reaches the coupling.

    >>> round(mass_factor(2.9673, 6.8673), 2)
    0.7
    """
    return far_kgm2 / (near_kgm2 + far_kgm2)


def moved_mass_inertia(mass_kg: float, pitch_mm: float) -> float:
    """J = m · (s / 2π)², in kg·m²: a slide as the screw that moves it feels it.

    >>> round(moved_mass_inertia(1030, 10), 4)
    0.0026
    """
    return mass_kg * (pitch_mm / 1000 / (2 * math.pi)) ** 2


def natural_frequency(stiffness_nm_rad: float, drive_kgm2: float, load_kgm2: float) -> float:
    """f = √(C · (J_A + J_L) / (J_A · J_L)) / 2π, in Hz, of two masses on a massless spring.

    >>> round(natural_frequency(20000, 0.01, 0.01), 1)
    318.3
    """
    return math.sqrt(stiffness_nm_rad * (1 / drive_kgm2 + 1 / load_kgm2)) / (2 * math.pi)
