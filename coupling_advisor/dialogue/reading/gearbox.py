"""Carries a motor's figures through a gearbox."""

from collections.abc import Mapping
from typing import Any

# Each field of the driving side, with the power of the ratio that scales it.
_EXPONENTS = {"speed_rpm": -1, "torque_nm": 1, "drive_peak_nm": 1, "drive_inertia_kgm2": 2}


def coupling_side(values: Mapping[str, Any], ratio: float | None) -> dict[str, Any]:
    """The same values as the coupling sees them behind a gearbox of this ratio.

    The gearbox is taken as lossless, which errs towards a larger coupling. The motor's frame is
    dropped, since its shaft is not the one the coupling sits on.

    >>> coupling_side({"power_kw": 4, "speed_rpm": 1450, "torque_nm": 26}, 10)
    {'power_kw': 4, 'speed_rpm': 145.0, 'torque_nm': 260.0}
    """
    scaled = dict(values)
    if ratio is None:
        return scaled
    if ratio <= 0:
        raise ValueError(f"A gearbox ratio must be positive, not {ratio}")
    scaled.pop("motor_frame", None)
    for name, exponent in _EXPONENTS.items():
        if scaled.get(name) is not None:
            scaled[name] = float(f"{scaled[name] * ratio**exponent:.6g}")
    return scaled
