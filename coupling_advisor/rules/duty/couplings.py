"""Duty fields that describe the drive, and what is wanted of a coupling."""

from typing import Literal

from .fields import Fields, choice, quantity, text

Task = Literal[
    "coupling", "torque_limiter", "clamping_set", "joint", "magnetic_coupling", "torque_meter", "hydraulics"
]
Driver = Literal["electric_motor", "servo", "combustion_engine", "hydraulic_motor", "turbine"]
HubMaterial = Literal[
    "aluminium", "cast_iron", "nodular_iron", "steel", "stainless_steel", "sintered_steel", "polyamide"
]
ServoDrive = Literal["positioning", "spindle", "gearbox", "servo_hydraulic", "encoder"]


class DriveFields(Fields):
    task: Task | None = choice("What is to be selected; a coupling unless the family says otherwise")
    family: str | None = text("Select within this family")
    design: str | None = text("Select this design")
    size: str | None = text("Check this size")
    element: str | None = text("Select this spider, ring or sleeve")
    hub: str | None = text("Select this hub type")

    power_kw: float | None = quantity("Rated power of the drive", "kW", le=1e6)
    speed_rpm: float | None = quantity("Speed at the coupling", "rpm", ge=0.001, le=1e6)
    torque_nm: float | None = quantity("Rated torque of the drive", "Nm", le=1e9)
    load_torque_nm: float | None = quantity("Rated torque of the driven machine", "Nm", le=1e9)
    drive_peak_nm: float | None = quantity("Peak torque of the drive, T_AS", "Nm", le=1e9)
    load_peak_nm: float | None = quantity("Peak torque of the driven machine, T_LS", "Nm", le=1e9)
    drive_inertia_kgm2: float | None = quantity("Inertia of the drive, without the coupling", "kg·m²", le=1e9)
    load_inertia_kgm2: float | None = quantity("Inertia of the load, without the coupling", "kg·m²", le=1e9)

    driver: Driver | None = choice("The kind of drive")
    application: str | None = text("The driven machine")
    service_factor: float | None = quantity("S_B, in place of the application's", "", ge=1, le=100)
    shock: Literal["light", "medium", "heavy"] | None = choice("Severity of shocks")
    starts_per_hour: float | None = quantity("Starts an hour", "1/h", ge=0, le=1e6)
    reversing: bool | None = choice("The torque changes direction")
    torsional_vibration: bool | None = choice("The drive has periodic torsional vibration")

    temperature_c: float | None = quantity("Highest ambient temperature", "°C", ge=-273.15, le=3000)
    min_temperature_c: float | None = quantity("Lowest ambient temperature", "°C", ge=-273.15, le=3000)
    atex_zone: Literal[0, 1, 2, 20, 21, 22] | None = choice("ATEX zone")
    temperature_class: str | None = text("ATEX temperature class, such as T4; reported as not checked")
    gas_group: str | None = text("ATEX gas or dust group, such as IIB; reported as not checked")
    medium: str | None = text("What wets the product")
    hub_material: HubMaterial | None = choice("Hub material")

    shaft1_mm: float | None = quantity("Driving shaft diameter", "mm", le=5000)
    shaft2_mm: float | None = quantity("Driven shaft diameter", "mm", le=5000)
    keyway: bool | None = choice("The shafts are keyed; false for plain shafts")
    shaft_gap_mm: float | None = quantity("Distance between the shaft ends", "mm", ge=0, le=50000)
    motor_frame: str | None = text("IEC motor frame, such as 160M")
    max_outer_diameter_mm: float | None = quantity("Room for the outer diameter", "mm", le=20000)

    radial_mm: float | None = quantity("Radial misalignment", "mm", ge=0, le=1000)
    angular_deg: float | None = quantity(
        "Angular misalignment, or a joint's working angle", "°", ge=0, le=180
    )
    axial_mm: float | None = quantity("Axial displacement", "mm", ge=0, le=5000)


class CouplingFields(Fields):
    backlash_free: bool | None = choice("No backlash is allowed")
    fail_safe: bool | None = choice("Must keep driving if the element fails; false: must shear")
    torsionally_rigid: bool | None = choice("Must be torsionally rigid; false: must be flexible")
    double_cardanic: bool | None = choice("Must flex in two planes")
    element_change_in_place: bool | None = choice("The element must be changed without moving the machines")
    vertical: bool | None = choice("The shafts are vertical")
    api_610: bool | None = choice("Must meet API 610")
    lubrication_free: bool | None = choice("Must need no lubrication")
    electrically_insulating: bool | None = choice("Must insulate one shaft from the other")
    corrosion_resistant: bool | None = choice("Must resist corrosion")
    shiftable: bool | None = choice("Must disengage at standstill")
    flange_mounted: bool | None = choice("Bolts to a flange instead of a second shaft")
    brake: Literal["drum", "disc", "any"] | None = choice("Must carry a brake drum or disc")
    brake_torque_nm: float | None = quantity("Highest braking torque", "Nm", le=1e9)

    servo_drive: ServoDrive | None = choice("The kind of backlash-free drive")
    moved_mass_kg: float | None = quantity("Mass moved by the ball screw", "kg", le=1e7)
    screw_pitch_mm: float | None = quantity("Lead of the ball screw", "mm", le=1000)
    gear_ratio: float | None = quantity("Ratio of the gearbox that a servo coupling drives", "", le=1e5)
    preload_torque_nm: float | None = quantity(
        "Steady torque on which a servo drive's peak is laid", "Nm", le=1e9
    )
    excitation_hz: float | None = quantity("Excitation frequency of a servo drive", "Hz", le=1e6)

    hydrostatic: bool | None = choice("An engine drives a hydraulic pump")
    sae_flange: str | None = text("SAE J620 flywheel size in inches, such as 7.5")
