"""The rule base: a Duty goes in, an explained Selection comes out. No I/O."""

from .duty import Duty, DutyError, parse_duty
from .result import Candidate, Check, Rejection, Selection, Step
from .selector import Selector, select

__all__ = [
    "Candidate",
    "Check",
    "Duty",
    "DutyError",
    "Rejection",
    "Selection",
    "Selector",
    "Step",
    "parse_duty",
    "select",
]
