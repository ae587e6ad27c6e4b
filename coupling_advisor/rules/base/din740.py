"""DIN 740-2: rated torque, and the peak of a shock from either side."""

from ..engine import Context, Outcome, Trial, check, derive, warned
from ..engine.explain import named
from ..engine.registry import POLICY
from .shocks import conclude_starting_factor, mass_factors, mass_formula, require, starts_outcome

METHODS = ("din740", "elastic")


def _starting_factor(c: Context, t: Trial) -> float:
    return float(c["s_z_elastic" if t.product.family.spec.method == "elastic" else "s_z"])


@derive("din740.starting_factor", "g:221-222", task="coupling", when=["starts_per_hour", "method_din740"])
def starting_factor(c: Context) -> None:
    """S_Z is the next step up for the number of starts an hour."""
    conclude_starting_factor(c, "s_z", "din740.starts")


@derive("din740.shock_factor", "g:233-235", task="coupling", when=["shock", "methods"])
def shock_factor(c: Context) -> None:
    """S_A and S_L follow from the severity of the shocks."""
    if set(METHODS) & set(c["methods"]):
        c.conclude("s_a", c.value("din740.shock")[c["shock"]], severity=named("value.shock", c["shock"]))


@check("din740.starts", "g:221", task="coupling", when="starts_per_hour", method="din740", order=29)
def starts(c: Context, t: Trial) -> Outcome | None:
    """More starts than the table covers need KTR's decision."""
    return starts_outcome(c, "din740.starts")


@check("din740.rated", "g:356", task="coupling", when="t_n", method=METHODS, order=30)
def rated(c: Context, t: Trial) -> Outcome:
    """T_KN ≥ T_N · S_t."""
    s_t = t.notes["s_t"]
    return require(
        c, t, "tkn_nm", c["t_n"] * s_t, "T_KN ≥ T_N · S_t = {t_n} · {s_t} = {required} Nm", s_t=s_t
    ).steady()


@check(
    "din740.service_factor", POLICY, task="coupling", when=["t_n", "service_factor"], method=METHODS, order=31
)
def service_factor(c: Context, t: Trial) -> Outcome | None:
    """DIN 740 uses no service factor, so a size that has less in hand than a stated one gets a warning."""
    in_hand = t.get("tkn_nm", 0) / c["t_n"]
    return (
        warned("lower", about="tkn_nm", in_hand=round(in_hand, 2)) if in_hand < c["service_factor"] else None
    )


@check("din740.drive_peak", "g:357-361", task="coupling", when=["t_as", "s_a"], method=METHODS, order=46)
def drive_peak(c: Context, t: Trial) -> Outcome:
    """A shock from the drive, such as a start, acts alone: T_Kmax ≥ T_AS · M_A · S_A · S_Z · S_t."""
    masses, s_t, s_z = mass_factors(c, t), t.notes["s_t"], _starting_factor(c, t)
    t_s = c["t_as"] * masses["m_a"] * c["s_a"]
    formula = mass_formula(masses, "drive") + (
        "T_S = T_AS · M_A · S_A = {t_as} · {m_a} · {s_a} = {t_s} Nm; "
        "T_Kmax ≥ T_S · S_Z · S_t = {t_s} · {s_z} · {s_t} = {required} Nm"
    )
    return require(
        c, t, "tkmax_nm", t_s * s_z * s_t, formula, "drive_peak_nm", t_s=t_s, s_t=s_t, s_z=s_z, **masses
    )


@check(
    "din740.load_peak",
    "g:357-363",
    task="coupling",
    when=["load_peak_nm", "t_n", "s_a"],
    method=METHODS,
    order=47,
)
def load_peak(c: Context, t: Trial) -> Outcome:
    """A shock from the load adds to its torque: T_Kmax ≥ T_LS · M_L · S_L · S_Z · S_t + T_LN · S_t."""
    masses, s_t, s_z = mass_factors(c, t), t.notes["s_t"], _starting_factor(c, t)
    t_s, t_ln = c["load_peak_nm"] * masses["m_l"] * c["s_a"], c.get("load_torque_nm", c["t_n"])
    formula = mass_formula(masses, "load") + (
        "T_S = T_LS · M_L · S_L = {load_peak_nm} · {m_l} · {s_a} = {t_s} Nm; "
        "T_Kmax ≥ T_S · S_Z · S_t + T_LN · S_t = {t_s} · {s_z} · {s_t} + {t_ln} · {s_t} = {required} Nm"
    )
    torque = (t_s * s_z + t_ln) * s_t
    return require(
        c, t, "tkmax_nm", torque, formula, "load_peak_nm", t_s=t_s, t_ln=t_ln, s_t=s_t, s_z=s_z, **masses
    )
