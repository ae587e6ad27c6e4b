"""DATAFLEX torque meters, by range, with their matching couplings."""

from ..engine import Context, Outcome, Trial, advise, at_most, check, passed, warned

TASK = "torque_meter"
SHAFTS = ("shaft1_mm", "shaft2_mm")


@check("meter.range", "c:15524", task=TASK, when="t_top", order=10)
def measuring_range(c: Context, t: Trial) -> Outcome:
    """The measuring range must cover the highest stated torque."""
    t.details |= {"required_tkn_nm": c["t_top"], "error_percent": t["error_percent"]}
    return at_most(c["t_top"], t["tkn_nm"], "Nm", field="torque_nm", about="tkn_nm")


@check("meter.overload", "c:15534", task=TASK, order=20)
def overload(c: Context, t: Trial) -> Outcome:
    """No start or shock may exceed the meter's greatest static load."""
    most = t.details["tkmax_nm"] = t["tkn_nm"] * t["overload_percent"] / 100
    if "t_start" not in c:
        return warned("limit", about="overload_percent", most=most)
    t.details["required_tkmax_nm"] = c["t_start"]
    return at_most(c["t_start"], most, "Nm", field="drive_peak_nm", about="overload_percent")


@check("meter.accuracy", "c:15529", task=TASK, when="accuracy_percent", order=30)
def accuracy(c: Context, t: Trial) -> Outcome:
    """The meter's error, as a share of its range, must be within the one asked for."""
    return at_most(
        t["error_percent"], c["accuracy_percent"], "%", field="accuracy_percent", about="error_percent"
    )


@check("meter.side_loads", "c:15534", task=TASK, order=40)
def side_loads(c: Context, t: Trial) -> list[Outcome]:
    """A stated bending moment or axial force must not exceed the meter's."""
    limits = (
        ("bending_moment_nm", "bending_moment_max_nm", "Nm"),
        ("axial_force_kn", "axial_force_max_kn", "kN"),
    )
    return [
        at_most(c[name], t[most], unit, field=name, about=most, label=name)
        for name, most, unit in limits
        if name in c
    ]


@check("meter.couplings", "c:15500", task=TASK, order=80)
def couplings(c: Context, t: Trial) -> Outcome:
    """The matching couplings are ordered with the meter if they take the speed and the shafts."""
    coupling = t.get("coupling")
    if not coupling:
        return warned("on_request", line="c:15767")
    if c.get("speed_rpm", 0) > (fastest := t["coupling_speed_max_rpm"]):
        return warned("slow", about="coupling_speed_max_rpm", coupling=coupling, most=fastest)
    if max(c.get(name, 0) for name in SHAFTS) > (widest := t["coupling_bore_max_mm"]):
        return warned("narrow", about="coupling_bore_max_mm", coupling=coupling, most=widest)
    t.details |= {"coupling": coupling, "speed_max_rpm": fastest}
    t.details |= {f"bore{side}_mm": c[name] for side, name in enumerate(SHAFTS, 1) if name in c}
    meter = t.product.family.spec.designs[t.product.design].order_code
    t.notes["order_code"] = (
        f"{meter} {{coupling}} Ø{{shaft_diameter_mm}}/{{bore1}}-Ø{{shaft_diameter_mm}}/{{bore2}}"
    )
    return passed("match", about="coupling", coupling=coupling, fastest=fastest, widest=widest)


@advise("meter.inputs", "c:15534", task=TASK, when="candidates")
def inputs(c: Context) -> None:
    """The speed and the shafts decide whether the meter and its couplings do."""
    for name in ("speed_rpm", "shaft1_mm"):
        if c["candidates"] and name not in c:
            c.want(name, name)
