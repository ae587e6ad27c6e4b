"""What a selection returns: candidates, rejections and the trace."""

from collections.abc import Iterable, Sequence
from typing import Any, Literal

from pydantic import BaseModel, Field

from coupling_advisor.knowledge.i18n import Message
from coupling_advisor.knowledge.sources import Source

Status = Literal["selected", "needs_input", "refer", "none", "invalid"]
Verdict = Literal["pass", "fail", "unknown", "warning"]
StepKind = Literal[
    "derived",  # a quantity worked out from the duty
    "assumption",  # a value the user did not state; `field` names it
    "question",  # a Duty field that is needed (`verdict` fail) or would sharpen the result (warning)
    "check",  # one limit of a candidate
    "size",  # what decided a candidate's size
    "smaller",  # why the next smaller size does not do
    "rejection",  # why a family, or the named product, is out
    "warning",
    "referral",
    "conflict",  # the editions disagree on a figure that was used
    "ranking",
    "verdict",
]


class Step(BaseModel):
    """One conclusion of one rule."""

    id: int
    rule: str
    kind: StepKind
    text: str
    message: Message = Field(description="The text as a key and parameters, to say it in another language")
    formula: str | None = Field(None, description="With the numbers put in")
    inputs: dict[str, Any] = Field(default_factory=dict)
    outputs: dict[str, Any] = Field(default_factory=dict)
    parameters: list[str] = Field([], description="The parameters it read")
    rests_on: list[int] = Field([], description="The steps whose conclusions this one used")
    verdict: Verdict | None = None
    margin: float | None = Field(None, description="Share of the limit left unused; negative when exceeded")
    family: str | None = None
    product: str | None = None
    candidate: int | None = Field(None, description="The place in `candidates` of the one this step explains")
    field: str | None = Field(None, description="The Duty field assumed, asked for, or to relax")
    source: Source | None = None


def basis(trace: Sequence[Step], steps: Iterable[Step]) -> set[int]:
    """The ids of these steps, and of all that they rest on."""
    found = {step.id for step in steps}
    for step in reversed(trace):
        if step.id in found:
            found.update(step.rests_on)
    return found


class Check(BaseModel):
    """One limit of a candidate, for cards and the utilisation chart."""

    rule: str
    label: str
    name: Message = Field(description="The label as a key and parameters")
    verdict: Verdict
    required: float | None = None
    permitted: float | None = None
    unit: str = ""
    utilisation: float | None = None
    step: int


class Candidate(BaseModel):
    name: str
    family: str
    design: str
    size: str
    element: str | None = None
    hub_material: str | None = None
    tkn_nm: float | None = None
    tkmax_nm: float | None = None
    required_tkn_nm: float | None = None
    required_tkmax_nm: float | None = None
    order_code: str
    preliminary: bool = Field(False, description="An engineer must confirm it")
    details: dict[str, Any] = Field({}, description="Further figures by property name: hubs, spacer, setting")
    checks: list[Check] = []
    warnings: list[str] = []


class Rejection(BaseModel):
    family: str
    product: str = Field(description="The family's name, or its product that came nearest")
    rule: str
    reason: str
    field: str | None = Field(None, description="The Duty field whose value rules it out")
    step: int


class Selection(BaseModel):
    status: Status
    summary: str = ""
    candidates: list[Candidate] = []
    missing: list[str] = Field([], description="Duty fields without which nothing can be selected")
    wanted: list[str] = Field(
        [], description="Duty fields that would sharpen the result, most decisive first"
    )
    assumptions: list[str] = []
    warnings: list[str] = []
    referrals: list[str] = Field([], description="Why an engineer must decide")
    rejected: list[Rejection] = []
    relax: list[str] = Field(
        [], description="When nothing fits: Duty fields of which relaxing one would help"
    )
    notice: str = Field("", description="The age of the data, and whose product this is")
    trace: list[Step] = []
    language: str = "en"
    knowledge_version: str = ""
    error: str | None = None
