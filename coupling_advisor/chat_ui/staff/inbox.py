"""From a pasted e-mail to a reply, a report and a case."""

import streamlit as st

from coupling_advisor.desk import NotFound, Turn
from coupling_advisor.desk.base import LONGEST_LINE
from coupling_advisor.desk.email import Email, draft_reply, parse_email
from coupling_advisor.dialogue import understood
from coupling_advisor.dialogue.turn import pins_of

from .. import duty_form, language, replies
from ..downloads import report_button
from ..frame import desk, heading, refusals_shown
from ..language import label, words
from ..memory import Memory
from ..text import folded, lines, note, show, tag
from .parts import customer_language, side_by_side

memory = Memory("email")


def page() -> None:
    heading(words("page.email"), words("email.lead"))
    memory.sync()
    try:
        turns = desk().history(memory.conversation) if memory.conversation else []
    except NotFound:
        turns = []
    with refusals_shown():
        if turns:
            _work(turns)
        else:
            _paste()


def _paste() -> None:
    with st.form("paste", border=False):
        pasted = st.text_area(label("email.paste"), height=280)
        if st.form_submit_button(label("email.read"), type="primary"):
            with refusals_shown(), st.spinner(label("chat.working")):
                mail = parse_email(pasted)
                conversation = desk().start(language.current())
                desk().send(conversation, mail.text)
                memory.keep(conversation)
                st.session_state["shortened"] = mail.shortened and conversation
                st.rerun()


def _work(turns: list[Turn]) -> None:
    first, last = turns[0], turns[-1]
    conversation, reply, spoken = memory.conversation, last.reply, language.current()
    key = f"{conversation[:8]}-{last.number}"
    result = replies.result_of(reply)
    st.button(label("email.another"), on_click=memory.keep, args=[""], icon=":material/mail:")
    before, after = replies.around_result(reply, with_duty=False)
    stated = reply.understood if reply.language == spoken else understood(reply.duty, spoken)
    show(
        folded(words("email.original"), tag("blockquote", lines(first.text))),
        note("warning", words("email.shortened"))
        if st.session_state.get("shortened") == conversation
        else None,
        replies.chips_html(stated, spoken),
        note("info", before, after) if before or after else None,
    )
    with st.expander(label("email.correct"), expanded=result is None, icon=":material/tune:"):
        if duty_form.edit(reply.duty, f"mail-{key}", lambda duty: desk().edit(conversation, duty)):
            st.rerun()
    if result:
        show(tag("h2", words("staff.candidates")))
        side_by_side(result, key)
        _choose(turns)
    _answer(parse_email(first.text), last, conversation)


def _choose(turns: list[Turn]) -> None:
    """Pin another candidate, or go back to the result before the last change."""
    reply = turns[-1].reply
    others = reply.selection.candidates[1:] if reply.selection else []
    duties = [(label("email.offer", product=one.name), reply.duty | pins_of(one)) for one in others]
    duties += [
        (label("email.back"), turn.reply.duty) for turn in turns[-2:-1] if replies.result_of(turn.reply)
    ]
    with st.container(horizontal=True, gap="xsmall"):
        for place, (title, duty) in enumerate(duties):
            if st.button(title, key=f"offer-{len(turns)}-{place}"):
                desk().edit(memory.conversation, duty)
                st.rerun()


def _answer(mail: Email, turn: Turn, conversation: str) -> None:
    reply, key = turn.reply, conversation[:8]
    show(tag("h2", words("email.reply")))
    with st.container(horizontal=True):
        name = st.text_input(label("handoff.name"), mail.name, LONGEST_LINE, key=f"name-{key}")
        contact = st.text_input(label("handoff.contact"), mail.contact, LONGEST_LINE, key=f"contact-{key}")
        spoken = customer_language(reply.language, key)
    st.code(draft_reply(reply, spoken, name=name, settings=desk().settings), language=None, wrap_lines=True)
    with st.container(horizontal=True):
        saving = st.button(label("email.save"), type="primary")
        if reply.selection:
            report_button(reply.selection, reply.duty, spoken, key=f"report-{key}")
    if saving:
        number = desk().open_case(conversation, contact=contact, name=name, comment=mail.subject)
        show(note("good", words("email.saved"), " ", tag("a", number, href=f"cases?case={number}")))
