"""Coupling Advisor: selects KTR drive components by rule, and shows its work."""
