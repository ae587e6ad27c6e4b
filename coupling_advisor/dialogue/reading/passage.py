"""A message as a row of items: numbers, vocabulary phrases, other words and punctuation."""

import re
from dataclasses import dataclass, field

from .lexicon import Phrase, Tag, find_phrases
from .numbers import Number
from .result import Span
from .text import TOKEN, Sheet

_SYMBOL_ROLES = {
    **dict.fromkeys(".!?;", "stop"),
    **dict.fromkeys(",|", "comma"),
    **dict.fromkeys("/&+", "and"),
    **dict.fromkeys("-…~÷", "dash"),
    **dict.fromkeys("×*", "times"),
    ")": "joint",
    "@": "at",
    ":": "colon",
    "=": "colon",
    "\n": "stop",
}
_SILENT = frozenset({"filler", "colon", "dash", "symbol", "on", "from", "both", "needs"})
_LONGEST_ABBREVIATION = 5
_SHORTEST_NAME = 4
_LONG_STEM = 6
_MACHINE = frozenset({Tag("sides", "machine")})
_ANSWER = re.compile(r" {1,3}(?:- )?[0-9]")
_ZONES = (0, 1, 2, 20, 21, 22)


@dataclass
class Item:
    start: int
    end: int
    tags: frozenset[Tag] = frozenset()
    number: Number | None = None
    roles: frozenset[str] = field(init=False)

    def __post_init__(self) -> None:
        self.roles = frozenset(tag.key for tag in self.tags if tag.kind == "words")

    @property
    def span(self) -> Span:
        return self.start, self.end

    def keys(self, kind: str) -> list[str]:
        return sorted(tag.key for tag in self.tags if tag.kind == kind)

    def has(self, *roles: str) -> bool:
        return not self.roles.isdisjoint(roles)

    @property
    def is_break(self) -> bool:
        return self.has("stop", "comma")

    @property
    def is_unknown(self) -> bool:
        return not self.tags and self.number is None

    @property
    def is_silent(self) -> bool:
        """It can stand between a cue and its number without parting them."""
        return bool(self.roles & _SILENT)


def _role(name: str) -> frozenset[Tag]:
    return frozenset({Tag("words", name)})


def _is_cut_short(phrase: str) -> bool:
    return len(re.split("[ .]", phrase)[-1]) < _LONGEST_ABBREVIATION


def _continues(sheet: Sheet, items: list[Item], position: int) -> bool:
    """Whether the full stop or line break here leaves the sentence open."""
    last = items[-1] if items else None
    if last is None:
        return False
    if last.number:  # the last dot of a unit such as "h.p."
        dotted = re.search(r"[^\W\d]\.|in$", sheet.folded[last.start : last.end].removesuffix("min"))
        return (
            bool(dotted)
            and sheet.original[position : position + 3].islower()
            and "\n" not in sheet.folded[position : position + 2]
        )
    following = sheet.original[position + 1 : position + 4].lstrip(" ")[:1]
    if sheet.folded[position] == "\n":
        label = last.has("colon") or bool(last.keys("cues"))
        own_line = not any(
            item.number for item in items[-4:-1] if "\n" not in sheet.folded[item.end : position]
        )
        return (label and own_line and not following.isalpha()) or (
            last.has("filler") and not following.isupper()
        )
    short = last.end == position and last.end - last.start <= _LONGEST_ABBREVIATION
    labels = (
        bool(last.keys("cues") or last.keys("qualifiers")) and last.end - last.start < _LONGEST_ABBREVIATION
    )
    labels &= not last.has("everyday")  # "rather than a key. Torque ..."
    trails = "shaft1_mm" in last.keys("cues") or last.has("peak")
    if following.isupper() and len(items) > 1 and items[-2].number and trails:
        return False  # "a 25 mm bore. The ..."
    goes_on = following.islower() or following.isdigit()
    phrase = sheet.folded[last.start : last.end]
    if goes_on and (last.keys("cues") or "." in phrase) and _is_cut_short(phrase):
        return True
    whole_word = bool(last.tags) and last.end - last.start == _LONGEST_ABBREVIATION and not last.is_silent
    if following.isdigit() and (whole_word or "machine" in last.keys("sides")):
        return False
    return short and not last.has("yes", "no") and (not following.isupper() or labels)


def _machine(span: Span, phrases: list[Phrase]) -> Item:
    tags = {Tag("sides", "machine")}
    for role in ("round_part", "accessory"):
        if any(phrase.has(role) and span[0] <= phrase.start < span[1] for phrase in phrases):
            tags |= _role(role)
    for phrase in phrases:
        if span[0] < phrase.start and phrase.end == span[1]:  # "a pump for hot water, 90 °C"
            tags |= {tag for tag in phrase.tags if tag.key in ("water_temperature_c", "oil_temperature_c")}
    return Item(*span, frozenset(tags))


def _phrase(phrase: Phrase) -> Item:
    tags = phrase.tags | _MACHINE if phrase.has("unlisted_machine") else phrase.tags
    return Item(phrase.start, phrase.end, tags)


def _stems(name: str) -> set[str]:
    """How a machine's name opens when it comes again, in any case: "prasa", "prasy"."""
    words = [word for word in TOKEN.findall(name) if len(word) >= _SHORTEST_NAME]
    return {stem for word in words for stem in (word, word[:-1], word[: max(len(word) - 2, _LONG_STEM)])}


def _owns_shaft(items: list[Item], at: int) -> bool:
    """ "Its shaft", "which has a 38 mm shaft", "вал которого"."""
    words = [item for item in items[at + 1 : at + 5] if not (item.is_silent or item.number)]
    return any("shaft1_mm" in item.keys("cues") for item in (*words[:1], *items[max(at - 1, 0) : at]))


def _resolve_possessives(items: list[Item]) -> None:
    """In "it drives a fan, its shaft is 45" the shaft is the fan's."""
    owners: list[Item] = []
    for at, item in enumerate(items):
        if item.has("stop"):
            owners = []
        elif item.has("its", "whose") and owners and _owns_shaft(items, at):
            if len(owners) == 1 or item.has("whose") or not any(one.has("motor") for one in owners):
                item.tags |= {tag for tag in owners[-1].tags if tag.kind == "sides"}
        elif item.keys("sides"):
            owners = [*owners[-3:], item]


def itemise(sheet: Sheet, phrases: list[Phrase], numbers: list[Number], machine: Span | None) -> list[Item]:
    """Lay out what is not struck. A number overrides the phrases that it overlaps, such as its unit."""
    placed: dict[int, Item] = {}
    covered = bytearray(len(sheet.folded))
    for item in (
        *(Item(number.start, number.end, number=number) for number in numbers),
        *([_machine(machine, phrases)] if machine else []),
        *(_phrase(phrase) for phrase in phrases),
    ):
        if sheet.is_free(item.start, item.end) and covered.find(1, item.start, item.end) < 0:
            placed[item.start] = item
            covered[item.start : item.end] = b"\1" * (item.end - item.start)
    items: list[Item] = []
    text = sheet.remaining()
    stems = _stems(sheet.folded[slice(*machine)]) if machine else set()
    for token in TOKEN.finditer(text):
        start, word = token.start(), token[0]
        if start in placed:
            if placed[start].number and items and "drive" in items[-1].keys("sides"):
                items[-1].roles -= {"joint"}  # "driving 55" names a side, "driving a fan" does not
            items.append(placed[start])
        elif covered[start] or (word == "\0" and items and items[-1].has("struck")):
            continue
        elif word == "\0":
            items.append(Item(*token.span(), _role("struck")))
        elif word == "-" and text[start - 1 : start].isalpha() and text[start + 1 : start + 2].isalpha():
            continue
        elif word == "?" and items and items[-1].keys("cues") and _ANSWER.match(text, token.end()):
            items.append(Item(*token.span(), _role("colon")))  # "Gap? - 140 mm"
        elif word == "|" and items and (items[-1].keys("cues") or items[-1].keys("sides")):
            items.append(Item(*token.span(), _role("colon")))
        elif word == ">" and text[max(start - 1, 0) : start] in ("", "\n"):
            items.append(Item(*token.span(), _role("symbol") | _role("quoted")))
        elif text.startswith(" \0", token.end()) and any(one.has("hubs") for one in find_phrases(word, "")):
            items.append(Item(*token.span(), _role("hubs")))  # what is left of "piasty żeliwne"
        elif word[0].isalnum():
            items.append(
                Item(*token.span(), _MACHINE if word[:-1] in stems or word in stems else frozenset())
            )
        elif word == "." and ".." in text[max(start - 1, 0) : start + 2]:
            items.append(Item(*token.span(), _role("dash")))
        elif word not in ".\n" or not _continues(sheet, items, start):
            items.append(Item(*token.span(), _role(_SYMBOL_ROLES.get(word, "symbol"))))
    _resolve_possessives(items)
    return [item for at, item in enumerate(items) if not _is_ordinal_dot(sheet, items, at)]


def _is_ordinal_dot(sheet: Sheet, items: list[Item], at: int) -> bool:
    """The dot of "21. strefa". In "wał 20. Strefa 1" the number and the zone each have their own."""
    if not 0 < at < len(items) - 1 or sheet.folded[items[at].start] != "." or not items[at + 1].has("zone"):
        return False
    number = items[at - 1].number
    cued = at > 1 and bool(items[at - 2].keys("cues") or items[at - 2].has("and"))
    following = next((item for item in items[at + 2 : at + 5] if not item.is_silent), None)
    numbered = following is not None and following.number is not None
    return number is not None and number.unit is None and number.value in _ZONES and not (cued or numbered)
