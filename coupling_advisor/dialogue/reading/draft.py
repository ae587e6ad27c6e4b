"""A Reading under construction, with what the conversation already knows."""

from collections.abc import Mapping, Sequence
from typing import Any

from .contexts import Contexts
from .result import Ambiguity, Mention, Reading, Span
from .text import Sheet


class Draft:
    def __init__(self, text: str, language: str, expecting: Sequence[str], known: Mapping[str, Any]) -> None:
        self.sheet = Sheet(text)
        self.contexts = Contexts(self.sheet)
        self.expecting = tuple(expecting)
        self.known = {name: value for name, value in known.items() if value is not None}
        self.implied: dict[str, Any] = {}
        """What guides the reading without being stated, such as the component that a named family is."""
        self.unclear: list[Span] = []
        """Where a thing is named, with no telling whether it is wanted."""
        self.reading = Reading(language=language)

    def current(self, name: str) -> Any:
        """A field's value in this message, or else in the conversation."""
        return self.reading.values.get(name, self.known.get(name, self.implied.get(name)))

    def quote(self, span: Span) -> str:
        return self.sheet.original[span[0] : span[1]]

    def state(self, name: str, value: Any, span: Span, **how: Any) -> None:
        self.reading.values[name] = value
        self.reading.mentions.append(Mention(name, span, self.quote(span), **how))

    def derive(self, name: str, value: Any, span: Span) -> None:
        """Fill a field that follows from the text, unless the text states or questions it."""
        asked = any(name in option for doubt in self.reading.ambiguities for option in doubt.alternatives)
        if name not in self.reading.values and not asked:
            self.state(name, value, span, derived=True)

    def ask(self, span: Span, *alternatives: dict[str, Any]) -> None:
        distinct = list({repr(option): option for option in alternatives}.values())
        self.reading.ambiguities.append(Ambiguity(self.quote(span), span, tuple(distinct)))

    def state_one(self, name: str, found: Sequence[tuple[Any, Span]]) -> None:
        """Fill a field if all passages agree on its value, and ask if they do not."""
        if len({value for value, _ in found}) == 1:
            self.state(name, *found[0])
        elif found:
            self.ask((found[0][1][0], found[-1][1][1]), *({name: value} for value, _ in found))
