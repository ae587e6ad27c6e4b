"""Equations for oil coolers and damping rings."""


def specific_cooling(heat_kw: float, oil_c: float, coolant_c: float) -> float:
    """Cooling needed per degree of inlet temperature difference, P = Q / (T_oil - T_coolant), in kW/°C.

    Valid only for oil that is hotter than its coolant.

    >>> specific_cooling(14, 65, 30)
    0.4
    """
    if oil_c <= coolant_c:
        raise ValueError("the oil must be hotter than its coolant")
    return heat_kw / (oil_c - coolant_c)


def pressure_loss(chart_bar: float, viscosity_factor: float) -> float:
    """Pressure loss in bar at the oil's viscosity, from the chart's value at 30 cSt.

    >>> round(pressure_loss(0.45, 0.75), 4)
    0.3375
    """
    return chart_bar * viscosity_factor


def permitted_ring_load(rated_n: float, rated_lever_mm: float, lever_mm: float) -> float:
    """Load in N that a damping ring D carries at a lever arm: F = F_max · L / L_x, and never over F_max.

    >>> permitted_ring_load(1800, 100, 200)
    900.0
    >>> permitted_ring_load(1800, 100, 50)
    1800.0
    """
    return rated_n * rated_lever_mm / max(lever_mm, rated_lever_mm)


def ring_moment(motor_n: float, motor_lever_mm: float, pump_n: float, pump_lever_mm: float) -> float:
    """Bending moment in Nm on a damping ring DT, M_b = |F_M · l_1 - F_P · l_2|.

    Motor and pump hang on opposite sides of a horizontal ring; either may outweigh the other.

    >>> ring_moment(1200, 400, 300, 200)
    420.0
    >>> ring_moment(300, 200, 1200, 400)
    420.0
    """
    return abs(motor_n * motor_lever_mm - pump_n * pump_lever_mm) / 1000


def litres_per_minute(flow_m3_h: float) -> float:
    """A flow in m³/h as l/min.

    >>> litres_per_minute(6)
    100.0
    """
    return flow_m3_h * 1000 / 60
