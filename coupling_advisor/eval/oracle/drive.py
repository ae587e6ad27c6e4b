"""What follows from a duty alone, with the assumptions for what it does not state."""

from dataclasses import dataclass

from coupling_advisor.knowledge import Knowledge
from coupling_advisor.rules import Duty

from .factors import HYDROSTATIC, VIBRATING


@dataclass(frozen=True)
class Drive:
    duty: Duty
    rated: float  # T_N; 0 for an encoder without a torque
    load: float  # the steady torque under a load-side shock
    drive_peak: float
    load_peak: float  # 0 if not stated
    speed: float | None
    hottest: float
    coldest: float
    starts: float  # an hour
    shafts: tuple[float | None, float | None]
    backlash_free: bool
    hydrostatic: bool
    vibrating: bool


def _motor_shaft(duty: Duty, knowledge: Knowledge) -> float | None:
    poles = "2" if (duty.speed_rpm or 0) > 2000 else "4"
    rows = knowledge.table("motor_frames")
    return next(
        (float(row["shaft_mm"]) for row in rows if (row["frame"], row["poles"]) == (duty.motor_frame, poles)),
        None,
    )


def drive_of(duty: Duty, knowledge: Knowledge) -> Drive:
    speed = duty.speed_rpm
    motor = max(duty.torque_nm or 0, 9550 * duty.power_kw / speed if duty.power_kw and speed else 0)
    if not speed and duty.power_kw and duty.torque_nm:
        speed = 9550 * duty.power_kw / duty.torque_nm
    rated = max(motor, duty.load_torque_nm or 0)
    cold = duty.min_temperature_c
    hottest = duty.temperature_c if duty.temperature_c is not None else max(30, cold or 0)
    engine = duty.driver == "combustion_engine"
    general = duty.family and knowledge.family(duty.family).spec.method not in ("servo", "encoder")
    servo = not general and (duty.driver == "servo" or duty.servo_drive is not None)
    # The two flange families are made for an engine with a hydraulic pump, c:4843, c:4791.
    named = duty.family in ("bowex-fle-pa", "monolastic") and not duty.application
    implied = named or duty.application in HYDROSTATIC
    return Drive(
        duty=duty,
        rated=rated,
        load=duty.load_torque_nm or rated,
        drive_peak=duty.drive_peak_nm or 2 * rated,
        load_peak=duty.load_peak_nm or 0,
        speed=speed,
        hottest=hottest,
        coldest=hottest if cold is None else cold,
        starts=duty.starts_per_hour or 0,
        shafts=(duty.shaft1_mm or _motor_shaft(duty, knowledge), duty.shaft2_mm),
        backlash_free=servo if duty.backlash_free is None else duty.backlash_free,
        hydrostatic=implied if duty.hydrostatic is None else duty.hydrostatic,
        vibrating=bool(engine or duty.torsional_vibration or duty.application in VIBRATING),
    )
