"""A customer's e-mail in, a draft reply out.

mail = parse_email(pasted)
turn = desk.send(desk.start(), mail.text)  # or, storing nothing: read_email(pasted)
draft_reply(turn.reply, name=mail.name, settings=desk.settings)
"""

import html
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from email import message_from_bytes, policy
from email.utils import parseaddr

from coupling_advisor.dialogue import MAX_MESSAGE_CHARS, Reply, State, respond, understood
from coupling_advisor.dialogue.compose import bullets, outcome, paragraphs
from coupling_advisor.dialogue.questions import next_question, wording
from coupling_advisor.knowledge.i18n import languages, say, vocabulary
from coupling_advisor.rules import Selection
from coupling_advisor.rules.translate import in_language

from .errors import DeskError
from .settings import Settings
from .sources import cite
from .text import clean, emails

LONGEST_SOURCE = 20_000_000
_MOST_WISHES = 3
_HEAD_LINES = 12
_MIME = re.compile(r"^(mime-version|content-type|content-transfer-encoding):", re.IGNORECASE | re.MULTILINE)
_HIDDEN = re.compile(r"<(style|script|head)\b.*?(</\1>|\Z)", re.IGNORECASE | re.DOTALL)
_BREAK = re.compile(r"<(br|/p|/div|/tr|/li)\b[^<>]*>", re.IGNORECASE)
_ATEX = "atex_zone"


@dataclass(frozen=True)
class Email:
    text: str
    """What the advisor reads: the subject and the body."""
    name: str = ""
    contact: str = ""
    subject: str = ""
    shortened: bool = False
    """The e-mail was too long, so the earlier messages that it quotes were left out."""


def parse_email(pasted: str) -> Email:
    """Text as copied from a mail program, or a message's source. Raises DeskError if empty or too long."""
    if len(pasted) > LONGEST_SOURCE:
        raise DeskError("email_too_long", limit=MAX_MESSAGE_CHARS)
    text = re.sub(r"\r\n?", "\n", clean(pasted)).lstrip("\ufeff").strip()
    if re.match(r"[\w-]+:", text) and _MIME.search(text.partition("\n\n")[0]):
        text = clean(_from_source(text))
    if not text:
        raise DeskError("email_empty")
    shortened = len(text) > MAX_MESSAGE_CHARS
    if shortened:
        text = _without_history(text)
    if len(text) > MAX_MESSAGE_CHARS or not text:
        raise DeskError("email_too_long", limit=MAX_MESSAGE_CHARS)
    sender, subject = _header(text, "sender"), _header(text, "subject")
    name = parseaddr(sender)[0] or re.split(r"[<\[(]", sender)[0].strip(' "')
    contact = next(iter(emails(sender) or emails(_body(text))), "")
    return Email(text, "" if "@" in name else name, contact, subject, shortened)


def read_email(pasted: str) -> tuple[State, Reply]:
    """The duty that an e-mail states, with the advice on it. Nothing is stored."""
    return respond(State(), parse_email(pasted).text)


def _from_source(source: str) -> str:
    message = message_from_bytes(source.encode(), policy=policy.default)
    part = message.get_body(("plain", "html"))
    body = ""
    if part is not None:
        raw = part.get_payload(decode=True)
        encoded = part.get("content-transfer-encoding", "").strip().lower() in ("base64", "quoted-printable")
        charset = part.get_content_charset("utf-8") if encoded else "utf-8"
        try:
            body = raw.decode(charset, errors="replace") if isinstance(raw, bytes) else ""
        except LookupError:
            raise DeskError("email_charset", charset=charset[:40]) from None
        if part.get_content_subtype() == "html":
            body = html.unescape(re.sub(r"<[^<>]*>", " ", _BREAK.sub("\n", _HIDDEN.sub("", body))))
    head = [f"{name}: {message[name]}" for name in ("From", "Subject") if message[name]]
    return paragraphs("\n".join(head), body.strip())


def _line_of(*kinds: str) -> re.Pattern[str]:
    words = (vocabulary("desk", language).get("email", {}) for language in languages())
    names = "|".join(re.escape(word) for each in words for kind in kinds for word in each.get(kind, ()))
    return re.compile(rf"^[ *]{{0,4}}(?:{names}):[ *]*(.*)$", re.IGNORECASE | re.MULTILINE)


def _header(text: str, kind: str) -> str:
    found = _line_of(kind).search("\n".join(text.split("\n")[:_HEAD_LINES]))
    return found[1].strip()[:200] if found else ""


def _body(text: str) -> str:
    return _line_of("recipient").sub("", text)


def _without_history(text: str) -> str:
    """Without quoted lines, and without all that follows the next sender's line."""
    head = len("\n".join(text.partition("\n\n")[0].split("\n")[:_HEAD_LINES]))
    earlier = _line_of("sender").search(text, head)
    lines = text[: earlier.start() if earlier else None].split("\n")
    return "\n".join(line for line in lines if not line.lstrip().startswith(">")).strip()


def draft_reply(
    reply: Reply, language: str | None = None, *, name: str = "", settings: Settings | None = None
) -> str:
    """A plain-text letter with the result, which asks for all that is missing at once.

    It is in the customer's language, unless `language` names another.
    """
    language = language or reply.language

    def words(key: str, **params: str) -> str:
        return say(f"desk.email.{key}", language, **params)

    stated = reply.understood if language == reply.language else understood(reply.duty, language)
    parts = [bullets(words("understood"), (f"{item.label}: {item.value}" for item in stated))]
    if reply.selection:
        selection = in_language(reply.selection, language)
        if reply.facts and language == reply.language:
            parts.insert(0, _plain(reply.text.partition("\n\n")[0]))
        blocked = selection.status == "needs_input"
        parts += [
            _plain(outcome(selection, language)),
            bullets(words("needed" if blocked else "wanted"), _questions(reply, selection, language)),
            words("engineer") if selection.status == "refer" else "",
        ]
    elif reply.kind in ("fact", "answer", "explanation"):
        places = [cite(source, language) for source in reply.sources if reply.kind == "answer"]
        parts = [_plain(reply.text), bullets(words("sources"), places)]
    else:
        basics = [("power_kw", "speed_rpm"), ("application",), ("shaft1_mm", "shaft2_mm"), (_ATEX,)]
        asked = [wording(group, language) for group in basics if not set(group) <= set(reply.duty)]
        parts += [words("declined") if reply.kind == "unknown" else "", bullets(words("needed"), asked)]
    signature = [words("regards"), *([settings.name, settings.contact] if settings else [])]
    greeting = words("greeting_named", name=" ".join(name.split())) if name.strip() else words("greeting")
    return paragraphs(greeting, words("thanks"), *parts, "\n".join(filter(None, signature)))


def _questions(reply: Reply, selection: Selection, language: str) -> Iterator[str]:
    """The chat asks one thing a turn. A letter takes a day, so it asks for everything."""
    done: list[str] = []
    if reply.selection and not selection.trace and language == reply.language:  # held back for a question
        done += reply.asks
        yield re.sub(r"\s*\n- ", " / ", reply.selection.summary.replace("\n- ", " ", 1))
    elif doubted := [name for name in reply.asks if name not in (*selection.missing, *selection.wanted)]:
        done += doubted
        yield wording(doubted, language)
    pending = [name for name in selection.missing if name not in done]
    if "torque_nm" in pending and {"power_kw", "speed_rpm"} & set(selection.missing):
        pending.remove("torque_nm")  # the alternative to power and speed
    if {"power_kw", "speed_rpm"} <= set(pending):
        pending = [name for name in pending if name not in ("power_kw", "speed_rpm")]
        yield wording(("power_kw", "speed_rpm"), language, reply.duty.get("task"))
    yield from (wording([name], language, reply.duty.get("task")) for name in pending)
    done += selection.missing
    if selection.status == "none":
        return
    usual = ["application", "shaft1_mm", "shaft2_mm", "temperature_c"]
    is_coupling = reply.duty.get("task", "coupling") == "coupling" and "family" not in reply.duty
    wanted = [*selection.wanted, *(usual if selection.status == "needs_input" and is_coupling else ())]
    open_ = selection.model_copy(update={"status": "selected", "wanted": wanted})
    for _ in range(_MOST_WISHES):
        if question := next_question(open_, reply.duty, done, language):
            done += question.fields
            yield question.text


def _plain(text: str) -> str:
    """Pipe tables as lists, since a letter's font may be proportional."""
    return paragraphs(
        *(_listed(part.split("\n")) if part.startswith("|") else part for part in text.split("\n\n"))
    )


def _listed(lines: Sequence[str]) -> str:
    header, _, *rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in lines)
    lead = 1 if len(header) > 1 and all(row[0].isdigit() for row in rows) else 0
    items = [
        "; ".join(
            [
                row[lead],
                *(
                    f"{title}: {cell}"
                    for title, cell in list(zip(header, row, strict=False))[lead + 1 :]
                    if cell != "–"
                ),
            ]
        )
        for row in rows
    ]
    return bullets(header[lead] and f"{header[lead]}:", items)
