"""Duties built from a product's own figures, so that the rules should choose it."""

from collections.abc import Callable, Iterator
from typing import Any

from coupling_advisor.knowledge import Product, Series
from coupling_advisor.knowledge.invariants import greatest_bore

Duty = dict[str, Any]
Demand = tuple[float, float]  # the T_KN and T_Kmax that a series asks for each Nm of the drive

SLIGHT_NM = 0.001
JUST_UNDER, JUST_OVER = 0.98, 1.02
STRONG_HUB_MPA = 1000
TANK_FILLS = (0.8, 0.95)  # a tank holds somewhat less than its size's number
COOLER_SPREAD_K, AIR_C = 20, 30


def pins(series: Series) -> Duty:
    spec = series.family.spec
    material = series.hub_material if spec.task == "coupling" else None
    named = {"family": spec.id, "design": series.design, "element": series.element, "hub_material": material}
    if spec.task == "hydraulics" and series.hub_material:
        named["component_material"] = series.hub_material.replace("nodular", "cast")
    return {name: value for name, value in named.items() if value}


def _capacity(product: Product, demand: Demand) -> float:
    ratings = zip((product.get("tkn_nm"), product.get("tkmax_nm")), demand, strict=True)
    return min((rating / share for rating, share in ratings if rating and share), default=0)


def _coupling(product: Product, demand: Demand) -> Iterator[Duty]:
    smaller = product.series.products[: product.series.products.index(product)]
    beaten = max((_capacity(each, demand) for each in smaller), default=0)
    bore = greatest_bore(product)
    shaft = {"shaft1_mm": bore} if product.family.spec.method == "encoder" else {}
    yield {"torque_nm": beaten * JUST_OVER or SLIGHT_NM, **shaft}
    yield {"torque_nm": _capacity(product, demand) * JUST_UNDER or SLIGHT_NM, **shaft}
    yield {"torque_nm": SLIGHT_NM, "shaft1_mm": bore}
    yield {"torque_nm": SLIGHT_NM, **shaft}


def _limiter(product: Product, demand: Demand) -> Iterator[Duty]:
    low, high = product.get("set_torque_min_nm"), product.get("set_torque_max_nm")
    yield {"set_torque_nm": high}
    yield {"set_torque_nm": low or high, "shaft1_mm": greatest_bore(product)}
    yield {"set_torque_nm": low or high}


def _clamping(product: Product, demand: Demand) -> Iterator[Duty]:
    if product.get("thread"):
        yield {"thread": product["thread"]}
        return
    seats = [(row["bore_mm"], row.get("transmissible_nm", 0)) for row in product.options("shafts")]
    own = None if product.get("shrink_disc") else product.get("inner_diameter_mm")  # a disc's is the hub's
    for shaft, torque in seats[-1:] or [(own, product.get("transmissible_nm", 0))]:
        yield {
            "shaft1_mm": shaft,
            "torque_nm": torque * JUST_UNDER or SLIGHT_NM,
            "hub_yield_mpa": STRONG_HUB_MPA,
        }


def _joint(product: Product, demand: Demand) -> Iterator[Duty]:
    yield {"torque_nm": 1, "speed_rpm": 100, "angular_deg": 5, "shaft1_mm": product.get("bore_mm")}


def _by_rating(product: Product, demand: Demand) -> Iterator[Duty]:
    rating = product.get("tkn_nm") or product.get("tkmax_nm", 0)
    yield {"torque_nm": rating * (1 - product.get("torque_loss_percent", 0) / 100) * JUST_UNDER or SLIGHT_NM}


def _hydraulic(product: Product, demand: Demand) -> Iterator[Duty]:
    def last(name: str) -> Any:
        return product.get(name, [None])[-1]

    duty = {
        "motor_frame": last("motor_frames"),
        "pipe_diameter_mm": last("pipe_diameters_mm"),
        "heater_power_w": product.get("heating_power_w"),
        "switch_temperature_c": last("switch_temperatures_c") or product.get("switch_max_c"),
        "vertical": product.get("vertical_only"),
    }
    if product.get("component") == "tank":
        duty["tank_volume_l"] = product.get("volume_l", 1)
    if product.get("fits_families") and str(last("fits_sizes")).isdecimal():
        yield from ({"tank_volume_l": int(last("fits_sizes")) * share} for share in TANK_FILLS)
        duty["tank_volume_l"] = 1
    if product.get("load_lever_mm"):
        duty |= {"pump_weight_n": product.get("load_max_n"), "pump_lever_mm": product["load_lever_mm"]}
    if product.get("oil_flow_max_m3_h"):
        duty["oil_flow_l_min"] = product["oil_flow_max_m3_h"] * 1000 / 60 * JUST_UNDER
    if product.get("cooled_by"):
        heat = product.get("specific_cooling_kw_k", 0.01) * COOLER_SPREAD_K * JUST_UNDER
        duty |= {"cooling_power_kw": heat, "oil_temperature_c": AIR_C + COOLER_SPREAD_K}
    yield duty


_BUILDERS: dict[str, Callable[[Product, Demand], Iterator[Duty]]] = {
    "coupling": _coupling,
    "torque_limiter": _limiter,
    "clamping_set": _clamping,
    "joint": _joint,
    "hydraulics": _hydraulic,
}


def witnesses(product: Product, demand: Demand) -> Iterator[Duty]:
    """First duties that name the series and leave the size to the rules; last the mildest, with the size."""
    duty: Duty = {}
    for load in _BUILDERS.get(product.family.spec.task, _by_rating)(product, demand):
        stated = {name: value for name, value in load.items() if value is not None}
        duty = pins(product.series) | {
            name: float(f"{value:.6g}") if isinstance(value, float) else value
            for name, value in stated.items()
        }
        yield duty
    yield duty | {"size": product.size}
