"""Duty fields for torque limiters, clamping sets, joints, magnetic couplings and torque meters."""

from .fields import Fields


class ComponentFields(Fields):
    pass
