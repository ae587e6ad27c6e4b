"""Which Duty fields a message names without giving them a value."""

import re

from coupling_advisor.rules import Duty

from .cues import stems
from .describe import label
from .turn import Turn

_CLAUSE_END = re.compile(r"[,;:?!\n]|\.\s| [-–—] ")


def named_fields(turn: Turn, start: int = 0, end: int | None = None) -> list[str]:
    """The fields that a passage names, by a topic word or by their label. The longest phrase wins."""
    end = len(turn.text) if end is None else end
    topics = [cue for cue in turn.cues.of("topics") if start <= cue.start < end][:20]
    words = stems(turn.text[start:end])
    labelled = [n for n in Duty.model_fields if (own := stems(label(n, turn.language))) and own <= words]
    longest = [
        cue
        for cue in topics
        if not any(
            o.start <= cue.start and cue.end <= o.end and o.end - o.start > cue.end - cue.start
            for o in topics
        )
    ]
    precise = [name for name in labelled if len(stems(label(name, turn.language))) > 1]
    return precise or list(dict.fromkeys(name for cue in longest for name in cue.name.split("+"))) or labelled


def clause(turn: Turn, intent: str) -> tuple[int, int]:
    cue = turn.cues.saying(intent)[0]
    starts = [found.end() for found in _CLAUSE_END.finditer(turn.text, 0, cue.start)]
    end = _CLAUSE_END.search(turn.text, cue.end)
    return starts[-1] if starts else 0, end.start() if end else len(turn.text)


def fields_beside(turn: Turn, intent: str) -> list[str]:
    return named_fields(turn, *clause(turn, intent)) if turn.cues.has(intent) else []
