"""A request for a drawing, a data sheet or another file. The advisor has none to send."""

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.notes import load_notes, note_languages

from .gist import matters, trade_topic
from .intent import gives_figures
from .models import Reply
from .smalltalk import back_to_duty
from .turn import Turn

_DOWNLOADS = "company.online"  # the note that says where KTR's files are
_REACH = 4  # words from "send me" to the document


def _asks_for_document(turn: Turn) -> bool:
    cues = turn.cues
    documents = cues.saying("document")
    if not documents or gives_figures(turn) or trade_topic(turn) or cues.saying("own_file"):
        return False
    calls = cues.saying("sending") + (cues.saying("offering") if cues.asks else [])
    if cues.only("document"):
        return not turn.state.asks or turn.selection is not None
    sought = any(
        cue.end <= one.start and len(cues.other_words((0, cue.end), (one.start, len(turn.text)))) <= _REACH
        for cue in calls[:_REACH]
        for one in documents[:_REACH]
    )
    requests = cues.saying("article") and (cues.saying("choosing") or "application" in turn.reading.values)
    return sought and not requests and not matters(turn, "document", "sending", "part")


def refer(turn: Turn) -> Reply | None:
    if not _asks_for_document(turn):
        return None
    notes = load_notes(turn.language) if turn.language in note_languages() else ()
    found = [note for note in notes if note.id == _DOWNLOADS]
    return turn.reply(
        "answer",
        turn.say("no_files"),
        *(note.text for note in found),
        back_to_duty(turn),
        buttons=["person"],
        sources=[load().source(note.line).model_copy(update={"excerpt": note.text}) for note in found],
    )
