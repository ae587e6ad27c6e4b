"""The catalogue's POLY-NORM and BoWex tables for IEC motors, against our selections.

The POLY-NORM table holds for a uniform load up to 30 °C, with T_Kmax at least twice the motor's torque
(c:2670). The BoWex table states no conditions and is given the same ones.
"""

from collections import Counter
from collections.abc import Callable
from typing import Any, Literal

from pydantic import BaseModel, Field

from coupling_advisor.knowledge import Knowledge, Product, load
from coupling_advisor.rules import Duty, Selection, parse_duty, select

from .oracle import best_findings, candidate_findings
from .oracle.factors import SHOCK_DIN

Kind = Literal[
    "table_keeps_reserve", "table_breaks_bore", "table_breaks_speed", "table_breaks_torque", "unexplained"
]
KINDS: dict[Kind, str] = {
    "table_keeps_reserve": "Ours is smaller and passes every limit; the table keeps more in reserve",
    "table_breaks_bore": "The printed size cannot take the motor's shaft",
    "table_breaks_speed": "The printed size is not rated for the motor's speed",
    "table_breaks_torque": "The printed size is not rated for the motor's torque",
    "unexplained": "The recomputation does not account for the difference",
}
BROKEN: dict[str, Kind] = {
    "bore": "table_breaks_bore",
    "least bore": "table_breaks_bore",
    "speed": "table_breaks_speed",
    "rated torque": "table_breaks_torque",
    "peak torque": "table_breaks_torque",
}
DESIGNS = {"poly-norm": ("AR",), "bowex": ("M", "I")}  # BoWex M ends where type I goes on
PEAK_SAFETY = 2


class Difference(BaseModel):
    motor: str
    printed: str
    ours: str | None
    kind: Kind
    line: str


class Agreement(BaseModel):
    family: str
    rows: int = Field(description="Motors in the table")
    compared: int = Field(description="Those whose printed size is legible")
    agreed: int
    kinds: dict[Kind, int]
    differences: list[Difference]


def table_duty(row: dict[str, str]) -> dict[str, Any]:
    """A row as a duty. The peak is stated so that, with the least shock factor, it is twice the torque."""
    torque = float(row["torque_nm"])
    return {
        "family": row["family"],
        "motor_frame": row["frame"],
        "speed_rpm": float(row["speed_rpm"]),
        "torque_nm": torque,
        "drive_peak_nm": PEAK_SAFETY * torque / SHOCK_DIN["light"],
        "shock": "light",
        "temperature_c": 30,
    }


def _products(family: str, size: str, knowledge: Knowledge) -> list[Product]:
    return [each for each in knowledge.family(family).products(size=size) if each.design in DESIGNS[family]]


def _kind(duty: Duty, selection: Selection, row: dict[str, str], knowledge: Knowledge) -> Kind:
    """Why we differ, by the plain recomputation of both sizes."""
    ours = selection.candidates[0] if selection.status == "selected" else None
    if ours and candidate_findings(duty, ours, knowledge).broken:
        return "unexplained"
    sizes = row["size"].split("|")
    printed = [
        best_findings(duty, product, knowledge).broken
        for size in sizes
        for product in _products(row["family"], size, knowledge)
    ]
    if printed and all(printed):
        return BROKEN.get(next(iter(printed[-1])), "unexplained")
    order = knowledge.family(row["family"]).spec.sizes
    if ours and order.index(ours.size) < order.index(sizes[0]):
        return "table_keeps_reserve"
    return "unexplained"


def compare_table(
    family: str, knowledge: Knowledge | None = None, selector: Callable[[Duty], Selection] | None = None
) -> Agreement:
    """One family's table against our first candidate for each motor. `selector` replaces the rules."""
    known = knowledge or load()
    rows = [row for row in known.table("iec_selections") if row["family"] == family]
    legible = [row for row in rows if row["size"]]
    differences = []
    for row in legible:
        duty = parse_duty(table_duty(row), known)
        selection = selector(duty) if selector else select(duty, knowledge=known)
        ours = selection.candidates[0].size if selection.status == "selected" else None
        if ours not in row["size"].split("|"):
            motor = f"{row['frame']}, {row['power_kw']} kW, {row['speed_rpm']} rpm"
            kind = _kind(duty, selection, row, known)
            differences.append(
                Difference(motor=motor, printed=row["size"], ours=ours, kind=kind, line=row["line"])
            )
    return Agreement(
        family=family,
        rows=len(rows),
        compared=len(legible),
        agreed=len(legible) - len(differences),
        kinds=dict(Counter(each.kind for each in differences).most_common()),
        differences=differences,
    )


def compare_tables(knowledge: Knowledge | None = None) -> list[Agreement]:
    return [compare_table(family, knowledge) for family in DESIGNS]
