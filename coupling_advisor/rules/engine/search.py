"""Applies the screens and checks in force to the products of each family."""

from collections.abc import Container, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby

from coupling_advisor.knowledge import Family, Product, Row, Series

from .context import Context
from .outcome import Outcome
from .registry import RuleSpec
from .trial import Trial


@dataclass(slots=True)
class Miss:
    """The first rule that a product, or a whole series, failed."""

    series: Series
    product: Product | None
    rule: RuleSpec
    outcome: Outcome
    depth: int  # how many rules it had passed
    larger: tuple[Product, ...] = ()  # the next sizes, which were sure to fail too

    @property
    def reason(self) -> tuple[object, ...]:
        return self.rule, self.outcome.say, self.outcome.required, self.outcome.permitted

    @property
    def nearness(self) -> tuple[int, float]:
        return self.depth, -(self.outcome.utilisation or 0)


@dataclass(slots=True)
class Fit:
    """A product that fails no check, with its options chosen."""

    trial: Trial
    preliminary: bool

    @property
    def product(self) -> Product:
        return self.trial.product


@dataclass
class Finding:
    """What one family has to offer: its fits, best first, and its misses."""

    family: Family
    fits: list[Fit] = field(default_factory=list)
    misses: list[Miss] = field(default_factory=list)


def outcomes(result: Outcome | Sequence[Outcome | None] | None) -> list[Outcome]:
    """A check may return nothing, one outcome or several."""
    if isinstance(result, Outcome):
        return [result]
    return [outcome for outcome in result or () if outcome]


def specialness(series: Series) -> tuple[int, int]:
    design, element = series.rank
    return design + element, design


@lru_cache(maxsize=256)
def _tiers(family: Family) -> list[list[Series]]:
    return [list(tier) for _, tier in groupby(sorted(family.series, key=specialness), key=specialness)]


class Search:
    def __init__(self, context: Context) -> None:
        self.context = context
        self.findings: list[Finding] = []
        self.chosen: list[Fit] = []
        self._fired = sorted(context.fired, key=lambda rule: rule.order)
        self._in_force: dict[tuple[str, str], list[RuleSpec]] = {}

    def rules(self, stage: str, family: Family) -> list[RuleSpec]:
        key = stage, family.spec.method
        if key not in self._in_force:
            self._in_force[key] = [
                r for r in self._fired if r.stage == stage and (not r.methods or key[1] in r.methods)
            ]
        return self._in_force[key]

    def screen(self, series: Series) -> Miss | None:
        screens = self.rules("screen", series.family)
        for depth, rule in enumerate(screens, -len(screens)):
            if (outcome := rule.action(self.context, series)) and outcome.verdict == "fail":
                return Miss(series, None, rule, outcome, depth)
        return None

    def failures(self, trial: Trial) -> Iterator[Miss]:
        """Each failed check in turn, for as long as the caller wants them."""
        context, product = self.context, trial.product
        for depth, rule in enumerate(self.rules("check", product.series.family)):
            if (result := rule.action(context, trial)) is None:
                continue
            for outcome in (result,) if type(result) is Outcome else result:
                if outcome is None:
                    continue
                if outcome.verdict == "fail":
                    yield Miss(product.series, product, rule, outcome, depth)
                elif outcome.verdict == "unknown":
                    trial.notes["doubtful"] = True

    def attempt(self, product: Product, fixed: dict[str, Row] | None = None) -> Fit | Miss:
        trial = Trial(product, fixed)
        for miss in self.failures(trial):
            return miss
        if fixed is None and trial.moved:
            return self.attempt(product, trial.picks())
        trial.fixed = trial.picks()
        return Fit(trial, "doubtful" in trial.notes)

    def smallest(self, series: Series, sizes: Container[str], misses: list[Miss]) -> Fit | None:
        """The smallest of these sizes that passes; failing that, the smallest that nothing rules out."""
        doubtful = last = None
        for product in [each for each in series.products if each.size in sizes]:
            # The largest size is always tried: it gives the reason when none fits.
            if (
                last
                and (sure := last.outcome.rules_out)
                and product is not series.products[-1]
                and sure(product)
            ):
                last.larger += (product,)
                continue
            result = self.attempt(product)
            if isinstance(result, Miss):
                misses.append(last := result)
                if result.outcome.final:
                    break
            elif not result.preliminary:
                return result
            else:
                doubtful = doubtful or result
        return doubtful

    def within(self, family: Family, size: str | None, count: int) -> Finding:
        """Try a family's series from the most standard on, until `count` different ones pass."""
        finding = Finding(family)
        every = [size] if size else family.spec.sizes
        for tier in _tiers(family):
            beating: dict[tuple[str, str | None], Sequence[str]] = {}  # the sizes still worth trying
            for series in tier:
                kind = series.design, series.element
                before = len(finding.misses)
                if miss := self.screen(series):
                    finding.misses.append(miss)
                    if miss.outcome.final:
                        return finding
                elif fit := self.smallest(series, beating.get(kind, every), finding.misses):
                    finding.fits.append(fit)
                    if not fit.preliminary and "bulk" not in fit.trial.notes:
                        beating[kind] = every[: every.index(fit.product.size)]
                if (last := finding.misses[before:][-1:]) and last[0].outcome.final and last[0].product:
                    beating[kind] = every[: every.index(last[0].product.size) + 1]
            if len({_kind(fit) for fit in finding.fits if not fit.preliminary}) >= count:
                break
        finding.fits.sort(key=_merit)
        best_of_kind: dict[tuple[str, str | None], Fit] = {}
        for fit in finding.fits:
            best_of_kind.setdefault(_kind(fit), fit)
        finding.fits = list(best_of_kind.values())[:count]
        return finding

    def relaxable(self) -> dict[str, Product]:
        """Each Duty field that alone keeps some product out, with that product."""
        found: dict[str, Product] = {}
        misses = [miss for finding in self.findings for miss in finding.misses]
        for miss in misses:
            name = miss.outcome.field
            if name and name not in found:
                products = (miss.product, *miss.larger) if miss.product else self._screened(miss)
                for product in products:
                    if all(other.outcome.field == name for other in self.failures(Trial(product))):
                        found[name] = product
                        break
        return found

    def _screened(self, miss: Miss) -> Sequence[Product]:
        """The products of a series that only the screen it failed keeps out."""
        others = (rule for rule in self.rules("screen", miss.series.family) if rule is not miss.rule)
        if any(outcomes(rule.action(self.context, miss.series)) for rule in others):
            return ()
        size = self.context.facts.get("size")
        return [product for product in miss.series.products if size in (None, product.size)]


def _kind(fit: Fit) -> tuple[str, str | None]:
    return fit.product.design, fit.product.element


def _merit(fit: Fit) -> tuple[bool, tuple[int, int], float]:
    product = fit.product
    bulk = fit.trial.notes.get("bulk", product.family.spec.sizes.index(product.size))
    return fit.preliminary, specialness(product.series), bulk
