"""What the methods share: starting factors and mass factors."""

from functools import lru_cache
from math import inf
from typing import Any

from coupling_advisor.knowledge import Product

from ..engine import Context, Outcome, Trial, at_most, unknown
from ..formulas.torque import mass_factor
from .mounting import matching_spacers


def conclude_starting_factor(c: Context, fact: str, parameter: str) -> None:
    """S_Z from its table. Beyond the table the last step serves, for a preliminary size only."""
    table = c.parameter(parameter)
    factor = table.factor(c["starts_per_hour"])
    c.conclude(fact, factor or table.steps[-1].factor, None if factor else "beyond", line=table.line)


def starts_outcome(c: Context, parameter: str) -> Outcome | None:
    table = c.parameter(parameter)
    if table.factor(c["starts_per_hour"]) is not None:
        return None
    return unknown("beyond", field="starts_per_hour", line=table.line, bound=table.steps[-1].bound)


def inertias(c: Context, t: Trial) -> tuple[float, float] | None:
    """J_A and J_L with the coupling's halves, where those are tabulated."""
    if "drive_inertia_kgm2" not in c or "j_l" not in c:
        return None
    spacer = t.fixed.get("spacer") or next(iter(matching_spacers(c, t)), None)
    whole = (spacer and spacer.get("inertia_kgm2")) or t.get("inertia_kgm2", 0)
    halves = []
    for slot in ("hub1", "hub2"):
        hub = t.pick(slot)
        own = hub.get("hub_inertia_kgm2") if hub else None
        halves.append(own or t.get("hub_inertia_kgm2") or whole / 2)
    return c["drive_inertia_kgm2"] + halves[0], c["j_l"] + halves[1]


def mass_factors(c: Context, t: Trial) -> dict[str, float]:
    """M_A and M_L, with the inertias they come from."""
    masses = inertias(c, t)
    if masses is None:
        return dict.fromkeys(("m_a", "m_l"), c.get("mass_factor", 1))
    j_a, j_l = masses
    return {"m_a": mass_factor(j_a, j_l), "m_l": mass_factor(j_l, j_a), "j_drive": j_a, "j_load": j_l}


def mass_formula(figures: dict[str, float], side: str) -> str:
    """The start of a formula that shows where a mass factor comes from."""
    if "j_drive" not in figures:
        return ""
    if side == "drive":
        return "M_A = {j_load} / ({j_drive} + {j_load}) = {m_a}; "
    return "M_L = {j_drive} / ({j_drive} + {j_load}) = {m_l}; "


def torque_field(c: Context) -> str:
    """The Duty field that set the rated torque."""
    if "load_torque_nm" in c and c.facts["load_torque_nm"] == c.facts.get("t_n"):
        return "load_torque_nm"
    return "power_kw" if "power_kw" in c else "torque_nm"


def require(
    c: Context, t: Trial, rating: str, torque: float, formula: str, field: str | None = None, **values: Any
) -> Outcome:
    """Compare a torque with T_KN or T_Kmax, and keep the highest such demand for the candidate."""
    key = f"required_{rating}"
    t.details[key] = max(torque, t.details.get(key, 0))
    field = field if field in c.stated else torque_field(c)
    limit = t.get(rating)
    if limit is None and torque > (strongest := greatest_of_size(t.product, rating)):
        limit = strongest
    return at_most(torque, limit, "Nm", field=field, formula=formula, about=rating, **values)


@lru_cache(maxsize=4096)
def greatest_of_size(product: Product, name: str) -> float:
    """What a limit that is not tabulated cannot exceed: the greatest in any design of the same size."""
    alike = product.family.products(size=product.size)
    return float(max((each[name] for each in alike if each.get(name)), default=inf))
