"""The rules. Every module here is loaded, so a new one needs no registering."""

import importlib
import pkgutil
from functools import cache

from ..engine.registry import RULES, RuleSpec


@cache
def all_rules() -> tuple[RuleSpec, ...]:
    """Every rule, by module and then as written."""
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return tuple(sorted(RULES.values(), key=lambda rule: rule.action.__module__))
