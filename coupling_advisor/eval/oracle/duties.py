"""Seeded duties. Each is drawn around one product, so that its values fall on both sides of real limits."""

from collections.abc import Iterator, Sequence
from math import pi
from random import Random
from typing import Any

from coupling_advisor.knowledge import Knowledge, Product, load

from .factors import APPLICATIONS, HYDROSTATIC
from .hubs import FRICTION
from .limits import CLAIMED_IF_WANTED, SAME_IF_STATED

# How often a duty is drawn around each family
WEIGHTS = {
    "rotex": 6,
    "poly-norm": 2,
    "poly": 2,
    "bowex": 3,
    "revolex": 2,
    "gearex": 2,
    "radex-n": 3,
    "rigiflex-n": 2,
    "rotex-gs": 5,
    "toolflex": 3,
    "radex-nc": 2,
    "countex": 1,
    "bowex-fle-pa": 2,
    "monolastic": 1,
    "bowex-elastic": 1,
}
FAMILIES = tuple(WEIGHTS)
TEMPERATURES = (20, 30, 30, 40, 40, 50, 60, 60, 70, 80, 80, 90, 100, 110, 120, 150, 160, 180, 200, 230, 270)
STARTS = (0, 1, 6, 9, 10, 11, 24, 25, 49, 50, 99, 100, 199, 200, 399, 400, 799, 800)
SERVO_STARTS = (15, 19, 20, 59, 60, 119, 120, 180, 239, 240, 300)  # a minute
SPEEDS = (60, 250, 500, 740, 750, 985, 1000, 1450, 1485, 1500, 1501, 1800, 2200, 2950, 3000, 3600, 6000)


class _Draw:
    def __init__(self, rng: Random, product: Product) -> None:
        self.rng, self.product = rng, product
        self.method = product.family.spec.method
        self.duty: dict[str, Any] = {}
        share = rng.choice((0.3, 0.5, 1)) * (0.3 if self.method == "servo" else 0.8)
        self.torque = self.around(product.get("tkn_nm", 1e5) * share, 0.2, 1)

    def chance(self, share: float) -> bool:
        return self.rng.random() < share

    def around(self, value: float, low: float, high: float) -> float:
        return float(f"{value * self.rng.uniform(low, high):.3g}")

    def maybe(self, share: float, name: str, *values: Any) -> None:
        if self.chance(share) and (value := self.rng.choice(values)) is not None:
            self.duty[name] = value

    def pins(self) -> None:
        if self.chance(0.3):
            return
        product, named = self.product, self.chance(0.2)
        self.duty["family"] = product.family.id
        self.maybe(named, "size", product.size)
        self.maybe(0.6, "design", product.design)
        self.maybe(0.4, "element", product.element)
        self.maybe(0.2, "hub_material", product.hub_material)

    def rating(self) -> None:
        product, duty = self.product, self.duty
        top = product.get("speed_max_rpm") or (
            product.get("rim_speed_max_m_s", 30) * 60000 / (pi * product.get("outer_diameter_mm", 300))
        )
        speed: float = self.rng.choice([each for each in SPEEDS if each <= top] or [60])
        if self.chance(0.15):
            speed = self.rng.choice((int(top), int(top) + 1, self.around(top, 0.8, 1.3)))
        if self.chance(0.1):  # on the rating itself, or on half of it
            self.torque = product.get("tkn_nm", 1e5) * self.rng.choice((1, 0.5, 0.501, 0.25))
            duty["torque_nm"] = self.torque
        elif self.chance(0.5):
            duty["torque_nm"] = self.torque
        else:
            duty.update(power_kw=float(f"{self.torque * speed / 9550:.4g}"), speed_rpm=speed)
            if self.chance(0.15):  # a nameplate gives all three, or power and torque alone
                duty["torque_nm"] = self.around(self.torque, 0.92, 1.08)
                del duty["speed_rpm"]
        self.maybe(0 if self.method == "encoder" else 0.85, "speed_rpm", speed)
        self.maybe(0.2, "load_torque_nm", self.around(self.torque, 0.6, 1.2))
        self.maybe(0.6 if self.method == "servo" else 0.3, "drive_peak_nm", self.around(self.torque, 1.1, 4))
        self.maybe(0.2, "load_peak_nm", self.around(self.torque, 0.6, 5))
        if self.chance(0.35):
            inertia = 1e-4 * self.torque**1.4
            self.maybe(0.95, "drive_inertia_kgm2", self.around(inertia, 0.3, 3))
            self.maybe(0.95, "load_inertia_kgm2", self.around(inertia, 0.1, 6))

    def service(self) -> None:
        self.maybe(0.3, "shock", "light", "medium", "heavy")
        self.maybe(0.2, "reversing", True, True, False)
        self.maybe(0.15, "service_factor", 1, 1.25, 1.5, 2, 3, 4.5)
        if self.method in ("servo", "encoder"):
            self.servo()
        elif self.method in ("flange", "elastic"):
            self.engine()
        else:
            self.maybe(0.4, "application", *APPLICATIONS)
            self.maybe(0.35, "starts_per_hour", *(STARTS if self.method == "din740" else STARTS[:10]))
            self.maybe(
                0.3, "driver", *["electric_motor"] * 7, "turbine", "hydraulic_motor", "combustion_engine"
            )
            self.maybe(0.02, "torsional_vibration", True)

    def servo(self) -> None:
        duty = self.duty
        self.maybe(0.7, "driver", "servo")
        self.maybe(0.4, "backlash_free", True)
        if self.method == "encoder":
            duty["servo_drive"] = "encoder"
            if self.chance(0.6):
                for name in [name for name in duty if name.endswith(("_nm", "_kw"))]:
                    del duty[name]
            return
        self.maybe(0.7, "servo_drive", "positioning", "spindle", "gearbox", "servo_hydraulic")
        self.maybe(0.35, "starts_per_hour", *(60 * each for each in SERVO_STARTS))
        self.maybe(0.15, "preload_torque_nm", self.around(self.torque, 0.1, 1))
        self.maybe(0.4 * ("load_inertia_kgm2" in duty), "excitation_hz", 20, 50, 100, 200, 400)
        if duty.get("servo_drive") == "gearbox":
            self.maybe(0.9, "gear_ratio", 2, 3, 5, 5.1, 7, 7.1, 20)
        if duty.get("servo_drive") == "positioning" and self.chance(0.5):
            duty["moved_mass_kg"] = self.around(20 * self.torque, 0.2, 2)
            self.maybe(1, "screw_pitch_mm", 5, 10, 20, 39, 40)

    def engine(self) -> None:
        self.duty["driver"] = "combustion_engine"
        if self.chance(0.9 if self.method == "flange" else 0.1):
            self.duty["hydrostatic"] = True
            self.maybe(0.6, "application", *HYDROSTATIC)
        flanges = [row.get("sae_flange") for row in self.product.options("flanges")]
        self.maybe(0.4, "sae_flange", *flanges, "11.5")

    def environment(self) -> None:
        duty, low, high = (
            self.duty,
            self.product["temperature_min_c"],
            self.product.get("temperature_max_c", 100),
        )
        edge = self.rng.choice([each for each in TEMPERATURES if each <= high])
        self.maybe(0.55, "temperature_c", edge, edge, edge, edge + 0.5, edge - 0.5, edge + 1, -10)
        cold = self.rng.choice((0, -10, -20, -25, -30, -40, low, low, low - 1, 45))
        self.maybe(0.15 * (cold <= duty.get("temperature_c", 100)), "min_temperature_c", cold)
        self.maybe(
            0.25 if self.product.get("atex_category") else 0.04, "atex_zone", *[1, 2, 21, 22] * 4, 0, 20
        )

    def shafts(self) -> None:
        hubs = self.product.options("hubs")
        if not hubs:
            return
        hub = self.rng.choice(hubs)
        self.maybe(0.7 if hub["connection"] in FRICTION else 0.04, "keyway", False)
        self.maybe(0.1, "keyway", True)
        self.maybe(0.08 * ("design" in self.duty), "hub", hub["hub"])
        if self.chance(0.15) and self.method != "encoder":
            return
        most = hub.get("bore_max_mm") or max(hub.get("bores_mm", [30]))
        least = hub.get("bore_min_mm") or min(hub.get("bores_mm", [max(2, most // 3)]))
        for name in ("shaft2_mm",) if self.method in ("flange", "elastic") else ("shaft1_mm", "shaft2_mm"):
            inside = [self.rng.randint(int(least + most) // 2, int(most)) for _ in range(6)]
            self.maybe(
                0.93, name, *inside, *hub.get("bores_mm", ()), most, most + 1, least, max(1, least - 1)
            )
        if self.method == "din740" and "speed_rpm" in self.duty and self.chance(0.06):
            self.duty.pop("shaft1_mm", None)
            self.maybe(1, "motor_frame", "90L", "132M", "160M", "225M", "280S", "315L")

    def mounting(self) -> None:
        product = self.product
        if self.chance(0.25):
            for name, usual in (("radial_mm", 0.4), ("angular_deg", 0.5), ("axial_mm", 1)):
                limit = product.get(name) or usual
                self.maybe(0.6, name, limit, self.around(limit, 0, 0.4), self.around(limit, 0, 0.7))
        gaps = [row["gap_mm"] for row in product.options("spacers")]
        spaced = gaps or product.get("gap_to_order")
        self.maybe(0.5 if spaced else 0.04, "shaft_gap_mm", *gaps, product.get("gap_mm", 400), 140)
        outer = product.get("outer_diameter_mm", 300)
        self.maybe(0.1, "max_outer_diameter_mm", outer, outer - 1, self.around(outer, 1, 1.6))

    def needs(self) -> None:
        product = self.product
        for name in SAME_IF_STATED:
            self.maybe(0.06, name, product.get(name), product.get(name), True, False)
        for name in CLAIMED_IF_WANTED:
            self.maybe(0.15 if product.get(name) else 0.005, name, True)
        self.maybe(0.04, "vertical", True)
        self.maybe(0.04, "lubrication_free", True)
        self.maybe(0.05 if product.get("backlash_free") else 0.005, "backlash_free", True)
        if product.get("brake"):
            self.maybe(0.8, "brake", product["brake"], "any")
            self.maybe(0.5, "brake_torque_nm", self.around(self.torque, 1, 6))


def generate(
    count: int, seed: int = 0, knowledge: Knowledge | None = None, families: Sequence[str] = FAMILIES
) -> Iterator[dict[str, Any]]:
    """Valid duties, drawn around products of `families`. A longer run begins with the shorter one."""
    known, rng = knowledge or load(), Random(seed)
    for _ in range(count):
        family = known.family(rng.choices(families, [WEIGHTS[each] for each in families])[0])
        designs = family.spec.designs
        design = rng.choices(list(designs), [3 if each.rank == 0 else 1 for each in designs.values()])[0]
        draw = _Draw(rng, rng.choice(list(family.products(design=design))))
        for part in (
            draw.pins,
            draw.rating,
            draw.service,
            draw.environment,
            draw.shafts,
            draw.mounting,
            draw.needs,
        ):
            part()
        yield draw.duty
