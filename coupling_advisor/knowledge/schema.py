"""The shapes of the YAML files, as pydantic validates them."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, model_validator

from .sources import spans

KEYS = ("design", "hub_material", "element", "size")  # most specific first


def _reference(line: str) -> str:
    spans(line)
    return line


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, str) else value


Line = Annotated[str, AfterValidator(_reference)]
Names = Annotated[tuple[str, ...], BeforeValidator(_listed)]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Property(Spec):
    type: Literal["number", "numbers", "text", "texts", "boolean"] = "number"
    unit: str = ""
    values: tuple[float | str, ...] = ()
    rises: bool = False
    meaning: str


class FactorStep(Spec):
    up_to: float | None = None
    below: float | None = None
    factor: float

    @property
    def bound(self) -> float:
        """Where the step ends; a step with no bound has no end."""
        end = self.below if self.up_to is None else self.up_to
        return float("inf") if end is None else end

    def covers(self, value: float) -> bool:
        return value < self.bound or value == self.up_to


class Parameter(Spec):
    """A constant (`value`) or a factor table (`steps`)."""

    description: str
    line: Line | None = None
    argument_line: Line | None = None
    basis: str | None = None
    unit: str = ""
    value: Any = None
    lowest: float | None = None
    steps: tuple[FactorStep, ...] = ()

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if not (self.line or self.basis):
            raise ValueError("needs a `line` or a `basis`")
        if (self.value is None) == (not self.steps):
            raise ValueError("needs either a `value` or `steps`")
        return self

    def factor(self, argument: float) -> float | None:
        """The factor of the next step up; None beyond the table. Never interpolates."""
        if self.lowest is not None and argument < self.lowest:
            return None
        for step in self.steps:
            if step.covers(argument):
                return step.factor
        return None


class Correction(Spec):
    """A figure that departs from the text, or on which the editions disagree."""

    kind: Literal["ocr", "misprint", "conflict", "derived", "lost"]
    method: bool = False  # the editions differ on how the properties are used, not on their values
    design: Names = ()
    hub_material: Names = ()
    element: Names = ()
    size: Names = ()
    properties: Names
    printed: Annotated[str, BeforeValidator(str)]
    used: Annotated[str, BeforeValidator(str)]
    line: Line
    reason: str
    when: dict[str, tuple[float, float]] = {}


class Design(Spec):
    rank: int = Field(1, ge=0, le=3)
    order_code: str | None = None
    name: str | None = Field(None, description="How a product is named, such as `BoWex M-{size}`")
    line: Line | None = None


class Element(Spec):
    rank: int = Field(1, ge=0, le=3)
    code: str | None = None
    sizes: Names = ()


class SeriesSpec(Spec):
    design: str
    hub_material: str | None = None
    elements: Names = ()
    sizes: Names = ()


class FamilySpec(Spec):
    id: str
    name: str
    task: str
    method: str
    coverage: Literal["sized", "partly_sized", "lookup", "described"]
    coverage_reason: str
    line: Line
    peak_ratio: tuple[float, ...] = ()
    sizes: Names = ()
    designs: dict[str, Design] = {}
    elements: dict[str, Element] = {}
    materials: dict[str, str] = {}
    series: tuple[SeriesSpec, ...] = ()
    facts: tuple[dict[str, Any], ...] = ()
    tables: Names = ()
    options: dict[str, Names] = {}
