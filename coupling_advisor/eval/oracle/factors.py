"""The factor tables, typed from the catalogue a second time. Do not replace them with the parameters."""

from math import inf

from coupling_advisor.knowledge import Product

Steps = dict[float, float]

# S_t by the highest temperature of each step, g:237-263, g:610-616, g:999-1018, c:1013-1016
T_PUR: Steps = {30: 1, 40: 1.1, 50: 1.2, 60: 1.3, 70: 1.45, 80: 1.6, 90: 1.8, 100: 2.1, 110: 2.5, 120: 3}
PUR: Steps = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.55, 80: 1.8, 90: 2.2}
ROTEX_PA: Steps = {30: 1, 40: 1.15, 50: 1.25, 60: 1.4, 70: 1.6, 80: 1.9, 90: 2.3, 100: 3}
NBR: Steps = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.6, 80: 1.8}
BOWEX_PA: Steps = {60: 1, 70: 1.2, 80: 1.4, 90: 1.6, 100: 1.8}
PA_CF: Steps = {60: 1, 70: 1.1, 80: 1.2, 90: 1.4, 100: 1.6, 110: 1.9, 120: 2.2}
PA_GF: Steps = {80: 1, 90: 1.2, 100: 1.4, 110: 1.6, 120: 1.8}
RUBBER: Steps = {60: 1, 70: 1.2, 80: 1.6}
DISC: Steps = {150: 1, 200: 1.1, 230: 1.25, 270: 1.43}
GS_PUR: Steps = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.55, 80: 1.8}
GS_HYTREL: Steps = {30: 1, 40: 1.2, 50: 1.3, 60: 1.4, 70: 1.5, 80: 1.6}
SERVO_METAL: Steps = {120: 1, 200: 1.1}

# (family, element material or None for any) -> (lowest temperature of the table, steps)
TEMPERATURE: dict[tuple[str, str | None], tuple[float, Steps]] = {
    ("rotex", "t-pur"): (-50, T_PUR),
    ("rotex", "pur"): (-30, PUR),
    ("rotex", "polyamide"): (-30, ROTEX_PA),
    ("rotex", "peek"): (-30, {180: 1}),
    ("rotex", None): (-30, {250: 1}),  # the wire spider takes no factor, c:670
    ("poly-norm", None): (-30, NBR),
    ("poly", None): (-30, NBR),
    ("bowex", "pa-cf"): (-50, PA_CF),
    ("bowex", None): (-50, BOWEX_PA),
    ("bowex-elastic", None): (-30, RUBBER),
    ("monolastic", None): (-30, RUBBER),
    ("bowex-fle-pa", "pa-cf"): (-50, PA_CF),
    ("bowex-fle-pa", None): (-50, PA_GF),
    ("revolex", None): (-30, {30: 1, 40: 1.2, 60: 1.4, 80: 1.8}),
    ("gearex", None): (-30, {80: 1}),
    ("radex-n", None): (-30, DISC),
    ("rigiflex-n", None): (-30, DISC),
    ("rotex-gs", "hytrel"): (-30, GS_HYTREL),
    ("rotex-gs", None): (-30, GS_PUR),
    ("toolflex", None): (-30, SERVO_METAL),
    ("radex-nc", None): (-30, SERVO_METAL),
    ("countex", None): (-inf, {inf: 1}),
}

# S_Z by the exclusive bound of each step
STARTS_DIN: Steps = {100: 1, 200: 1.2, 400: 1.4, 800: 1.6}  # an hour, g:221
STARTS_ELASTIC: Steps = {10: 1, 60: 1.5, 120: 2}  # an hour, g:226
STARTS_SERVICE: Steps = {10: 1, 25: 1.2, 50: 1.4}  # an hour, g:619
STARTS_SERVO: Steps = {20: 1, 60: 1.2, 120: 1.4, 180: 1.6, 240: 1.8, inf: 2}  # a minute, g:1049

SHOCK_DIN = {"light": 1.5, "medium": 1.8, "heavy": 2.5}  # g:233
SHOCK_SPINDLE = {"light": 1.0, "medium": 1.4, "heavy": 1.8}  # g:1059
REVERSING = 1.7  # g:626

# S_B, the upper end of each range
APPLICATIONS = {
    "screw conveyor": 1.5,  # g:649
    "centrifugal fan": 1.5,  # g:667
    "kneader": 2.0,  # g:639
    "aerator": 2.0,  # g:677
    "generator": 2.0,  # g:657
    "turbo compressor": 2.5,  # g:674
    "forging press": 2.5,  # g:686
    "piston compressor": 3.0,  # g:675
    "rock crusher": 3.0,  # g:689
}
VIBRATING = ("generator", "piston compressor")  # g:316
HYDROSTATIC = {"wheel loader": 1.6, "grader": 1.5, "hydraulic excavator": 1.4, "concrete mixer": 1.3}  # g:275
SPINDLE = {"light": 2.0, "medium": 3.0, "heavy": 5.0, None: 5.0}  # g:1024
GEARBOX: Steps = {5: 8, 7: 5, inf: 3}  # by ratio, g:1033
METAL_SERVO = {"light": 2.0, "medium": 2.0, "heavy": 4.0, None: 2.0}  # g:1044-1046


def up_to(steps: Steps, value: float) -> float | None:
    """The factor of the first step whose bound is at least `value`; None beyond the table."""
    return next((factor for bound, factor in steps.items() if value <= bound), None)


def below(steps: Steps, value: float) -> float | None:
    """The factor of the first step whose bound exceeds `value`; None beyond the table."""
    return next((factor for bound, factor in steps.items() if value < bound), None)


def temperature_table(product: Product) -> tuple[float, Steps]:
    family = product.family.id
    return TEMPERATURE.get((family, product.get("element_material"))) or TEMPERATURE[family, None]
