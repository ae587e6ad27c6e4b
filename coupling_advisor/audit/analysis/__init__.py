"""The automatic analysis of the rules and the tables."""

from .report import KINDS, Finding, Report
from .run import analyse

__all__ = ["KINDS", "Finding", "Report", "analyse"]
