"""Duty fields for torque limiters, clamping sets, joints, magnetic couplings and torque meters."""

from typing import Literal

from pydantic import Field

from .fields import Fields, choice, quantity, text

LimiterKind = Literal["slip", "ratcheting", "synchronous", "free_running", "signal_only"]
DriveElement = Literal["coupling", "flange", "sprocket", "pulley"]


class ComponentFields(Fields):
    limiter_kind: LimiterKind | None = choice(
        "On overload a limiter slips, ratchets, re-engages in the same position, runs free or only signals"
    )
    set_torque_nm: float | None = quantity("Torque at which the limiter is to release", "Nm", le=1e9)
    drive_element: DriveElement | None = choice("What the limiter drives; coupling for a second shaft")
    element_width_mm: float | None = quantity(
        "Width of the sprocket or pulley that a limiter clamps", "mm", le=1000
    )

    axial_force_kn: float | None = quantity("Axial force on a clamping set", "kN", ge=0, le=1e6)
    bending_moment_nm: float | None = quantity("Bending moment on a clamping set", "Nm", ge=0, le=1e9)
    self_centring: bool | None = choice("The clamping set must centre the hub")
    hub_must_not_shift: bool | None = choice("The hub must not move axially while the set is tightened")
    shrink_disc: bool | None = choice("The set clamps a hollow shaft or hub from outside; false: from inside")
    rings: int | None = Field(
        None, ge=1, le=4, description="Clamping sets in series", json_schema_extra={"unit": ""}
    )
    hub_yield_mpa: float | None = quantity(
        "Yield strength of the hub around a clamping set", "N/mm²", le=3000
    )
    hub_shape_factor: float | None = quantity("Hub shape factor C: 0.6, 0.8 or 1", "", ge=0.6, le=1)
    hub_outer_mm: float | None = quantity(
        "Outer diameter of the hub, or of the hollow shaft in a shrink disc", "mm", le=20000
    )
    shaft_bore_mm: float | None = quantity(
        "Inner diameter of a hollow shaft inside a clamping set", "mm", le=5000
    )
    shaft_yield_mpa: float | None = quantity("Yield strength of that hollow shaft", "N/mm²", le=3000)
    thread: str | None = text("Thread of a clamping nut, such as M36")
    bolt_class: Literal["8.8", "10.9"] | None = choice("Strength class of the bolt under a clamping nut")

    double_joint: bool | None = choice("A joint with two crosses; false: with one")
    telescopic: bool | None = choice("The joint shaft must change its length")
    quick_release: bool | None = choice("The joint must have a quick-release lock")
    min_length_mm: float | None = quantity("Length of a telescopic joint, pushed together", "mm", le=20000)
    max_length_mm: float | None = quantity("Length of a telescopic joint, drawn out", "mm", le=20000)

    shroud: Literal["stainless_steel", "hastelloy", "ceramic", "peek"] | None = choice(
        "Containment shroud of a magnetic coupling"
    )

    accuracy_percent: float | None = quantity(
        "Greatest error of a torque meter, as a share of its range", "%", le=100
    )
