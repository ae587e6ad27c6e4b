"""Speed, rim speed and brakes."""

from coupling_advisor.knowledge import Row

from ..engine import Context, Outcome, Trial, at_most, check, derive, unknown, warned
from ..engine.registry import POLICY
from ..formulas.geometry import rim_speed
from .hubs import each_hub
from .shocks import greatest_of_size

LIMITS = ("speed_max_rpm", "rim_speed_max_m_s")
RIM_FORMULA = "v = π · {diameter} · {speed_rpm} / 60000 = {required} m/s"


def _rim(c: Context, t: Trial, limit: float | None, **details: object) -> Outcome:
    diameter = t.get("outer_diameter_mm")
    if diameter is None:
        return unknown("no_diameter", field="speed_rpm")
    speed = rim_speed(diameter, c["speed_rpm"])
    return at_most(
        speed, limit, "m/s", None, field="speed_rpm", formula=RIM_FORMULA, diameter=diameter, **details
    )


def _against_size(t: Trial, speed: float) -> Outcome:
    """A design without a speed, or with higher ones on request, is no faster than any of its size."""
    limit = t.get("speed_max_rpm")
    if limit is None or (t.get("gap_max_mm") and t.get("other_gaps_on_request") and speed > limit):
        fastest = greatest_of_size(t.product, "speed_max_rpm")
        limit = fastest if speed > fastest else None
    return at_most(speed, limit, "rpm", field="speed_rpm", about="speed_max_rpm")


@check("speed.highest", "c:2560", task="coupling", when="speed_rpm", order=55)
def highest(c: Context, t: Trial) -> list[Outcome | None] | Outcome | None:
    """The speed must be within the limit of the hubs where they have their own, or else of the size."""
    speed, own = c["speed_rpm"], t.get("speed_max_rpm")

    def judge(hub: Row, shaft: float | None) -> Outcome | None:
        if "speed_max_rpm" in hub.values:
            limit = hub["speed_max_rpm"]
            return at_most(speed, limit, "rpm", field="speed_rpm", line=hub.line, about="speed_max_rpm")
        if own or not any(t.get(name) or hub.get(name) for name in LIMITS):
            return _against_size(t, speed)
        return None

    if any(t.slots.get(slot) for slot in t.notes["shafts"]):
        return each_hub(t, judge)
    return None if not own and t.get("rim_speed_max_m_s") else _against_size(t, speed)


@check("speed.rim", "c:878", task="coupling", when="speed_rpm", order=56)
def rim(c: Context, t: Trial) -> list[Outcome | None]:
    """The rim speed must be within the design's limit; balanced steel or nodular jaw hubs may pass it."""
    found = each_hub(
        t,
        lambda hub, _: (
            _rim(c, t, hub["rim_speed_max_m_s"], line=hub.line) if hub.get("rim_speed_max_m_s") else None
        ),
    )
    if found or not t.get("rim_speed_max_m_s"):
        return found
    outcome = _rim(c, t, t["rim_speed_max_m_s"], about="rim_speed_max_m_s")
    if outcome.verdict == "fail" and t.get("balanced_overspeed"):
        outcome = _rim(c, t, c.value("speed.balanced_limit"), about="rim_speed_max_m_s")
        if outcome.verdict == "fail" and (outcome.required or 0) <= c.value("speed.referred_limit"):
            outcome.verdict, outcome.say = "unknown", "beyond"
    return [outcome]


@check("speed.balancing", "c:878", task="coupling", when="speed_rpm", order=57)
def balancing(c: Context, t: Trial) -> Outcome | None:
    """Above a family's rim speed for it, the coupling must be dynamically balanced."""
    above, diameter = t.get("balance_above_m_s"), t.get("outer_diameter_mm")
    if above and diameter and (speed := rim_speed(diameter, c["speed_rpm"])) > above:
        t.details["balanced"] = True
        return warned("needed", about="balance_above_m_s", speed=speed, above=above)
    return None


@derive("brake.wanted", POLICY, task="coupling", when="brake_torque_nm", unless=["brake", "design"], order=25)
def brake_wanted(c: Context) -> None:
    """A stated braking torque is taken to mean a coupling that carries the brake drum or disc."""
    c.assume("brake", "any", always=True)


@check("brake.torque", "c:1845", task="coupling", when="brake_torque_nm", order=33)
def brake_torque(c: Context, t: Trial) -> Outcome:
    """The braking torque must not exceed T_Kmax."""
    return at_most(c["brake_torque_nm"], t.get("tkmax_nm"), "Nm", field="brake_torque_nm", about="tkmax_nm")


@check("brake.part", "c:1844", task="coupling", order=75)
def brake_part(c: Context, t: Trial) -> list[Outcome | None] | None:
    """The smallest drum or disc that stands the speed is named; it goes on the side with more inertia."""
    if not t.get("brake"):
        return None
    t.offer("brake", t.product.options("brakes"))
    if not t.slots["brake"]:
        return [unknown("lost", field="brake")]
    outcome = None
    if speed := c.get("speed_rpm"):
        outcome = t.narrow(
            "brake",
            lambda part: at_most(speed, part.get("speed_max_rpm"), "rpm", field="speed_rpm", line=part.line),
        )
    diameter = t.slots["brake"][0]["brake_diameter_mm"]
    t.details["brake_diameter_mm"] = diameter
    t.details["outer_diameter_mm"] = max(diameter, t.get("outer_diameter_mm", 0))
    found = [outcome, warned("side", diameter=diameter)]
    if (rim := rim_speed(diameter, speed or 0)) > (above := c.value("brake.balance_above")):
        t.details["balanced"] = True
        found.append(warned("balance", line=c.parameter("brake.balance_above").line, speed=rim, above=above))
    return found
