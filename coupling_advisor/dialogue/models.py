"""What a turn takes and returns: the State kept between turns, and the Reply."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, Message
from coupling_advisor.knowledge.sources import Source
from coupling_advisor.rules.result import Selection

MAX_MESSAGE_CHARS = 8000
UNDO_DEPTH = 10

Kind = Literal["selection", "question", "fact", "answer", "explanation", "handoff", "unknown", "smalltalk"]
Patch = dict[str, Any]
"""Changes to a duty. None withdraws a field."""


class QuickReply(BaseModel):
    label: str
    message: str = Field(description="What the button sends")


class Understood(BaseModel):
    """One stated value, as it is shown to the user."""

    field: str
    label: str
    value: str


class Fact(BaseModel):
    """One figure from the tables."""

    product: str
    property: str
    value: Any
    unit: str = ""


class Reply(BaseModel):
    kind: Kind
    language: str = DEFAULT_LANGUAGE
    text: str = Field(description='Plain text: short paragraphs, "- " bullets and pipe tables')
    duty: dict[str, Any] = Field({}, description="What the user has stated so far, without assumed values")
    selection: Selection | None = None
    facts: list[Fact] = []
    sources: list[Source] = []
    quick_replies: list[QuickReply] = []
    asks: list[str] = Field([], description="The Duty fields of the open question")
    understood: list[Understood] = []


class Doubt(BaseModel):
    """Something the user said that must be settled before it counts. Each option is one way to settle it."""

    question: Message
    fields: list[str]
    options: list[Patch] = []


class Drive(BaseModel):
    """All that the user has said about one drive: the part of the state that undo restores."""

    duty: dict[str, Any] = Field({}, description="Duty fields, as the coupling sees them")
    written: dict[str, tuple[float, str]] = Field(
        {}, description="Number and unit of values given in imperial"
    )
    typed: dict[str, float] = Field({}, description="The numbers as typed, of values given in another unit")
    gearbox_ratio: float | None = Field(None, description="Of a gearbox between the motor and the coupling")
    later_ratio: float | None = Field(None, description="Of a gearbox behind the coupling")
    before_gearbox: dict[str, float] = Field({}, description="The motor's figures, while a ratio is awaited")
    synchronous_rpm: float | None = Field(None, description="What the motor's pole count gives")
    explosive: bool = Field(False, description="An explosive atmosphere was mentioned")
    absent: list[str] = Field([], description='Fields stated not to apply, as in "no ATEX"')
    skipped: list[str] = Field([], description="Fields the user does not know")
    asked: list[str] = Field([], description="Fields that have been asked for")
    raised: list[str] = Field([], description="Fields that the user spoke of without giving a value")
    asks: list[str] = Field([], description="The fields of the open question")
    doubts: list[Doubt] = Field([], description="Still to be settled; the first is the open question")
    held: bool = Field(False, description="No product is named until the open question is answered")
    failing: bool = Field(False, description="The user reported that the present coupling fails")
    confirmed: list[str] = Field([], description="Unusual combinations that the user stands by")


class State(Drive):
    """Everything a conversation keeps between turns. It survives a round trip through JSON."""

    language: str = DEFAULT_LANGUAGE
    language_chosen: bool = Field(False, description="The user asked for this language")
    offer: Patch | None = Field(None, description="A change that was tried out, and can be adopted")
    offer_asked: bool = Field(False, description='The user was asked about it, so "yes" means the offer')
    about: list[dict[str, str]] = Field([], description='The products that "it" stands for')
    shown: list[str] = Field([], description="The choice and the warnings that were last given in full")
    last_properties: list[str] = Field([], description="What the last look-up asked for")
    digressed: bool = Field(False, description="The last reply was on something other than the open question")
    history: list[Drive] = Field([], description="Earlier drives, oldest first, for undo")

    def drive(self) -> Drive:
        return Drive(**self.model_dump(include=set(Drive.model_fields)))

    def restore(self, drive: Drive) -> None:
        for name, value in drive.model_copy(deep=True):
            setattr(self, name, value)
        self.offer, self.about, self.last_properties, self.shown = None, [], [], []
