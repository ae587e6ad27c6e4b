"""What a rule is written with. See docs/rules.md."""

from .context import Context
from .outcome import Outcome, at_most, failed, passed, unknown, warned
from .registry import RuleSpec, advise, ask, assume, check, derive, screen
from .trial import Trial

__all__ = [
    "Context",
    "Outcome",
    "RuleSpec",
    "Trial",
    "advise",
    "ask",
    "assume",
    "at_most",
    "check",
    "derive",
    "failed",
    "passed",
    "screen",
    "unknown",
    "warned",
]
