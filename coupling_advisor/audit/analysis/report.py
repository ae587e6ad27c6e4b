"""What the analysis returns."""

from typing import Any, Literal, get_args

from pydantic import BaseModel, Field, computed_field

from coupling_advisor.knowledge.i18n import Message, message

Kind = Literal[
    "gap",
    "overlap",
    "never_fires",
    "no_source",
    "no_example",
    "contradiction",
    "unselectable",
    "irregular",
    "uncited",
    "failing_case",
]
KINDS: tuple[Kind, ...] = get_args(Kind)
Fate = Literal["chosen", "named", "referred", "unselectable"]
FATES: tuple[Fate, ...] = get_args(Fate)


class Finding(BaseModel, frozen=True):
    kind: Kind
    subject: str = Field(description="The rule, table, case or product")
    message: Message

    @computed_field  # type: ignore[prop-decorator]
    @property
    def text(self) -> str:
        return self.message.say()


def finding(kind: Kind, subject: str, key: str, /, **params: Any) -> Finding:
    return Finding(kind=kind, subject=subject, message=message(f"audit.found.{key}", **params))


def quoted(kind: Kind, line: str) -> Finding:
    """A line of the knowledge's own checks, which reads `place: fault`."""
    place, _, fault = line.removeprefix("parameter ").partition(": ")
    return finding(kind, place, "text", text=fault)


class Reach(BaseModel):
    """The best that the duties built for one product achieved."""

    family: str
    product: str
    fate: Fate
    duty: dict[str, Any] = Field(description="The witness; for an unselectable product, the last duty tried")
    rule: str = Field("", description="The rule that refers or rejects it")
    reason: Message | None = None


class Report(BaseModel):
    knowledge_version: str
    rules: int
    cases: int
    citations_checked: bool = Field(description="Whether the catalogue's text was at hand")
    findings: list[Finding]
    notes: list[Finding] = Field(description="Irregularities of the catalogue that a rule handles")
    reach: list[Reach] = Field([], exclude=True)

    @computed_field  # type: ignore[prop-decorator]
    @property
    def products(self) -> dict[str, int]:
        return {fate: sum(each.fate == fate for each in self.reach) for fate in FATES}
