"""Reads the reply to a question that the message quotes: "> Reversing?", and below it "no"."""

import re
from collections.abc import Iterator

from .concepts import Finder
from .result import Span

_REACH = 120  # characters
_OPENING = 3  # characters, within which "czy" opens a question and offers no choice
_QUESTION_END = re.compile(r"[^\n.!?]{0,80}\?[ \"]*(?:\n\s{0,9})?(?:[-=]>? *|[aoо][:.)] +)?")
_QUOTED_LINE = re.compile(r" *(?:>|(?:q|p|в)\d?[:.)] )")
_ANSWERED = re.compile(r"(?m)^ {0,9}>[^\n]{1,120}\? *(?=\n\s{0,9}[^>\s])")
_FIGURE = re.compile(r"[^\W\d]{3},? \d")
_WORD = re.compile(r"[^\W\d]+ ")
_REPLY_END = re.compile(r" *(?:[\n,;.!(]|- |$)")


def _says(finder: Finder, part: str, position: int) -> bool:
    """The reply opens with these words, after an "also" at most, and they make a clause of their own."""
    lead = _WORD.match(finder.text, position)
    starts = {position, lead.end()} if lead and finder.ends_at("$reply_lead", lead.end() - 1) else {position}
    replies = finder.within(part, position, position + _REACH)
    return any(start in starts and _REPLY_END.match(finder.text, end) for start, end in replies)


def _is_enquiry(finder: Finder, start: int, end: int) -> bool:
    """A forwarded "> Can you quote a coupling for 20 Nm?" states what is wanted."""
    return bool(_FIGURE.search(finder.text, start, end) or finder.within("$asks_supplier", start, end))


def reply_to(finder: Finder, span: Span) -> str | None:
    """`wanted`, `denied` or `blank` for a thing named in a question that the user answers; otherwise None."""
    question = _QUESTION_END.match(finder.text, span[1])
    if question is None:
        return None
    reach = max(span[0] - _REACH, 0)
    line = max(finder.text.rfind("\n", reach, span[0]) + 1, reach)
    quoted = _QUOTED_LINE.match(finder.text, line)
    opening = max(line, *(finder.text.rfind(mark, line, span[0]) for mark in ".!?"))
    plain = not finder.within("$either, $negation, $without", opening, span[1] + question[0].index("?"))
    if _says(finder, "$says_no, $replies_no", question.end()):
        return "denied" if plain else "blank"
    if not quoted or question.end() == len(finder.text) or finder.text[question.end()] == ">":
        return None
    if _is_enquiry(finder, line, question.end()):
        return None
    return "wanted" if plain and _says(finder, "$replies_yes", question.end()) else "blank"


def offered_choices(finder: Finder) -> Iterator[Span]:
    """The quoted questions that only offer names: "> Pump or fan?", or "> Is it a pump?" with a "no"."""
    for found in _ANSWERED.finditer(finder.text):
        start, mark = found.start(), found.start() + found[0].rindex("?")
        if _is_enquiry(finder, start, mark):
            continue
        later = start + found[0].index(">") + _OPENING
        lists = finder.within("$either, $or_whether", later, mark) or found[0].count(",") > 1
        if lists or (finder.within("$is_it", start, mark) and reply_to(finder, (start, mark)) == "denied"):
            yield found.span()
