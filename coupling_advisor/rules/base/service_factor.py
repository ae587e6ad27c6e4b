"""The service-factor method of pin, gear and disc couplings."""

from ..engine import Context, Outcome, Trial, assume, check, derive, unknown
from .shocks import conclude_starting_factor, require, starts_outcome

METHOD = "service_factor"


@derive(
    "factor.starting_factor", "g:619-621", task="coupling", when=["starts_per_hour", "method_service_factor"]
)
def starting_factor(c: Context) -> None:
    """S_Z is the next step up for the number of starts an hour."""
    conclude_starting_factor(c, "s_z_factor", "factor.starts")


@derive("factor.direction", "g:624-626", task="coupling", when=["reversing", "method_service_factor"])
def direction(c: Context) -> None:
    """S_R is higher for a torque that changes direction."""
    kind = "reversing" if c["reversing"] else "constant"
    c.conclude("s_r", c.value("factor.direction")[kind], kind)


@assume(
    "assume.direction", "g:624", task="coupling", when=["t_n", "method_service_factor"], unless="reversing"
)
def one_direction(c: Context) -> None:
    """Without a statement, the torque keeps its direction."""
    c.assume("s_r", c.value("factor.direction")["constant"], field="reversing")


@check("factor.starts", "g:619", task="coupling", when="starts_per_hour", method=METHOD, order=29)
def starts(c: Context, t: Trial) -> Outcome | None:
    """More starts than the table covers, or than a family allows unasked, need KTR's decision."""
    limit = c.value("factor.referred_starts").get(t.product.family.id)
    if limit is not None and c["starts_per_hour"] > limit:
        return unknown(
            "consult", field="starts_per_hour", line=c.parameter("factor.referred_starts").line, bound=limit
        )
    return starts_outcome(c, "factor.starts")


@check("factor.rated", "g:736", task="coupling", when=["t_n", "s_b", "s_r"], method=METHOD, order=30)
def rated(c: Context, t: Trial) -> Outcome:
    """T_KN ≥ T_N · S_B · S_t · S_R."""
    s_t = t.notes["s_t"]
    formula = "T_KN ≥ T_N · S_B · S_t · S_R = {t_n} · {s_b} · {s_t} · {s_r} = {required} Nm"
    return require(c, t, "tkn_nm", c["t_n"] * c["s_b"] * s_t * c["s_r"], formula, s_t=s_t).steady()


def _peak(c: Context, t: Trial, base: float, shock: float, field: str) -> Outcome:
    s_t, s_z = t.notes["s_t"], c["s_z_factor"]
    formula = (
        "T_Kmax ≥ (T_N + T_S) · S_Z · S_t · S_R = ({base} + {t_s}) · {s_z} · {s_t} · {s_r} = {required} Nm"
    )
    torque = (base + shock) * s_z * s_t * c["s_r"]
    return require(c, t, "tkmax_nm", torque, formula, field, base=base, t_s=shock, s_t=s_t, s_z=s_z)


@check(
    "factor.drive_peak", "g:741", task="coupling", when=["t_as", "s_z_factor", "s_r"], method=METHOD, order=31
)
def drive_peak(c: Context, t: Trial) -> Outcome:
    """A start acts alone: T_Kmax ≥ T_AS · S_Z · S_t · S_R."""
    return _peak(c, t, 0, c["t_as"], "drive_peak_nm")


@check(
    "factor.load_peak",
    "g:741",
    task="coupling",
    when=["load_peak_nm", "t_n", "s_z_factor", "s_r"],
    method=METHOD,
    order=32,
)
def load_peak(c: Context, t: Trial) -> Outcome:
    """A shock from the load adds to its torque: T_Kmax ≥ (T_LN + T_LS) · S_Z · S_t · S_R."""
    return _peak(c, t, c.get("load_torque_nm", c["t_n"]), c["load_peak_nm"], "load_peak_nm")
