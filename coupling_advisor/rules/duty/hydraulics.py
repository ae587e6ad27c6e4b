"""Duty fields for hydraulic components."""

from .fields import Fields


class HydraulicFields(Fields):
    pass
