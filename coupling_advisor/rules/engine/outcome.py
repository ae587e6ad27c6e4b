"""What a screen or a check finds."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from coupling_advisor.knowledge import Product

from ..result import Verdict

EPSILON = 1e-9  # a rating that equals the requirement passes, whatever the rounding


@dataclass(slots=True)
class Outcome:
    verdict: Verdict
    say: str | None = None  # the message is `rule.<id>.<say>`; without it, a plain comparison
    field: str | None = None  # the Duty field to relax
    required: float | None = None
    permitted: float | None = None
    unit: str = ""
    formula: str | None = None  # a template over `values`, `required` and `permitted`
    line: str | None = None  # where the limit is printed
    about: str | None = None  # the property that holds the limit
    final: bool = False  # no larger size may be chosen to escape it; of a screen: the whole family is out
    values: dict[str, Any] | None = None
    # Of a failure: tells other sizes of the series that are sure to fail too, and need not be tried.
    rules_out: Callable[[Product], bool] | None = None

    def steady(self) -> "Outcome":
        """The requirement is the same for every size, so any whose limit is below it fails as well."""
        if self.verdict == "fail" and self.about and self.required is not None:
            name, least = self.about, self.required - 2 * EPSILON * abs(self.required)
            self.rules_out = lambda product: product.values.get(name, least) < least
        return self

    @property
    def utilisation(self) -> float | None:
        if self.required is None or not self.permitted or self.permitted < 0 or self.unit == "°C":
            return None
        return self.required / self.permitted


def _outcome(verdict: Verdict, say: str | None, details: dict[str, Any]) -> Outcome:
    """`details` are the Outcome's own fields, and any further values for its message and formula."""
    take = details.pop
    return Outcome(
        verdict,
        say,
        take("field", None),
        take("required", None),
        take("permitted", None),
        take("unit", ""),
        take("formula", None),
        take("line", None),
        take("about", None),
        take("final", False),
        details,
    )


def passed(say: str, **details: Any) -> Outcome:
    return _outcome("pass", say, details)


def warned(say: str, **details: Any) -> Outcome:
    """Passes, with a warning that the user sees."""
    return _outcome("warning", say, details)


def unknown(say: str, **details: Any) -> Outcome:
    """Cannot be decided from the catalogue: the product is at best preliminary."""
    return _outcome("unknown", say, details)


def failed(say: str, **details: Any) -> Outcome:
    return _outcome("fail", say, details)


def at_most(
    required: float, permitted: float | None, unit: str, say: str | None = None, **details: Any
) -> Outcome:
    """Passes when `required` does not exceed `permitted`. A limit that is not known is never a pass."""
    if permitted is None:
        outcome = _outcome("unknown", None, details)
    else:
        outcome = _outcome(
            "pass" if required <= permitted + EPSILON * abs(permitted) else "fail", say, details
        )
    outcome.required, outcome.permitted, outcome.unit = required, permitted, unit
    return outcome
