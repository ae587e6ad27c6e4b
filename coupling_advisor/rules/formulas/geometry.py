"""Rim speed, angles and keys."""

import math


def rim_speed(diameter_mm: float, speed_rpm: float) -> float:
    """v = π · D · n / 60000, in m/s.

    >>> round(rim_speed(200, 1500), 1)
    15.7
    """
    return math.pi * diameter_mm * speed_rpm / 60000


def gap_angle(gap_difference_mm: float, diameter_mm: float) -> float:
    """α = atan(Δ / D), in degrees: the angle that opens the gap by Δ across the outer diameter.

    >>> round(gap_angle(2.7, 158), 2)
    0.98
    """
    return math.degrees(math.atan(gap_difference_mm / diameter_mm))


def key_pressure(torque_nm: float, shaft_mm: float, bearing_height_mm: float, length_mm: float) -> float:
    """p = 2000 · T / (d · (h − t₁) · l), in N/mm²: DIN 6892 method C, one key, l at most 1.3 d.

    >>> round(key_pressure(1000, 60, 4, 78), 1)
    106.8
    """
    return 2000 * torque_nm / (shaft_mm * bearing_height_mm * length_mm)
