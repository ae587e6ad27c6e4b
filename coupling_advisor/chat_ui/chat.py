"""The chat page."""

import streamlit as st

from coupling_advisor.desk import Turn
from coupling_advisor.dialogue import MAX_MESSAGE_CHARS, Reply
from coupling_advisor.knowledge.i18n import catalogue
from coupling_advisor.rules import Selection
from coupling_advisor.rules.translate import in_language

from . import cards, duty_form, handoff, language, replies, visit
from .downloads import report_button
from .frame import desk
from .language import label, words
from .text import lines, note, plain, show, tag
from .trace import show_trace
from .visit import Visit, memory


def page(*, alone: bool = True) -> None:
    """`alone`: there is no navigation above the chat."""
    this = visit.current()
    with st.container(key="composer"):
        this.say(st.chat_input(words("chat.placeholder"), key="message", max_chars=MAX_MESSAGE_CHARS))
        show(tag("div.offline", note("warning", words("chat.offline"))))
    turns = this.turns()
    with st.container(
        key="masthead" if alone else None, horizontal=True, wrap=False, vertical_alignment="center"
    ):
        show(tag("h1", desk().settings.name))
        language.switch(this.speak)
    memory.sync(reveal=f"{this.mark}-{this.last + len(this.outbox[:1])}{'-sent' * bool(this.outbox)}")
    with st.container():
        if turns:
            _transcript(this, turns)
        elif not this.outbox:
            _welcome(this)
    if this.outbox:
        show(tag("div.said", lines(this.outbox[0][1]), data_turn=f"{this.mark}-{this.last + 1}-sent"))
        with st.spinner(label("chat.working")):
            this.deliver()
        st.rerun()
    _next_steps(this, turns)
    _dialog(this, turns)


def _welcome(this: Visit) -> None:
    starters = [text for key, text in catalogue(language.current()).items() if key.startswith("ui.starter.")]
    with st.container(key="welcome"):
        show(tag("h2", words("chat.welcome")), tag("p", words("chat.invite")))
        with st.container(key="starters", gap="xsmall"):
            for text in starters:
                st.button(plain(text), on_click=this.say, args=[text], width="stretch", wrap=True)


def _transcript(this: Visit, turns: list[Turn]) -> None:
    if turns[0].number > 1:
        st.button(label("chat.earlier"), on_click=this.widen, type="tertiary", icon=":material/history:")
    told = replies.new_results(turns)
    latest = max(told, default=0)
    for turn in turns:
        key = f"{this.mark}-{turn.number}"
        with st.container(key=f"turn-{key}", gap="xsmall"):
            show(replies.said_html(turn, key))
            result = replies.result_of(turn.reply) if turn.number in told else None
            _reply(turn.reply, result, key, in_full=turn.number == latest)
            _under_reply(this, turn, key)


def _reply(reply: Reply, result: Selection | None, key: str, *, in_full: bool) -> None:
    before, after = replies.around_result(reply)
    if result is None:
        show(before, replies.sources_html(reply.sources, reply.language, shown=reply.text))
    elif in_full:
        show(before, cards.result_html(result))
        _on_demand("trace.title", result, key)
        show(after)
    else:
        show(replies.brief_html(reply))
        _on_demand("chat.earlier_result", result, key, with_cards=True)


def _on_demand(title: str, result: Selection, key: str, *, with_cards: bool = False) -> None:
    section = st.expander(label(title), key=f"{title}-{key}", on_change="rerun", icon=":material/calculate:")
    if section.open:
        with section:
            result = in_language(result, language.current())
            if with_cards:
                cards.show_result(result)
            show_trace(result)


def _under_reply(this: Visit, turn: Turn, key: str) -> None:
    if turn.reply.kind in ("smalltalk", "question"):
        return
    with st.container(key=f"under-{key}", horizontal=True, vertical_alignment="center"):
        rating = f"rating-{key}"
        st.session_state.setdefault(rating, None if turn.helpful is None else int(turn.helpful))
        st.feedback(key=rating, on_change=this.rate, args=[turn.number, rating])
        if result := replies.result_of(turn.reply):
            report_button(result, turn.reply.duty, language.current(), key=f"report-{key}", look="tertiary")


def _next_steps(this: Visit, turns: list[Turn]) -> None:
    if this.problem:
        show(tag("div.said", lines(this.unsent)) if this.unsent else None, note("bad", this.problem))
    case = desk().handed_off_as(memory.conversation) if memory.conversation else None
    if case:
        show(note("good", words("handoff.done", number=case)))
    if turns:
        _quick_replies(this, turns[-1], handed_off=bool(case))
    with st.container(key="actions", horizontal=True):
        for dialog, icon in (("form", "tune"), ("handoff", "support_agent")):
            title = label("form.blank" if dialog == "form" and not turns else f"{dialog}.open")
            st.button(title, on_click=this.open, args=[dialog], type="tertiary", icon=f":material/{icon}:")
        if turns:
            st.button(
                label("chat.new"), on_click=visit.restart, type="tertiary", icon=":material/add_comment:"
            )
    contact = desk().settings.contact
    show(tag("p.small", words("chat.contact", contact=contact)) if contact else None)


def _quick_replies(this: Visit, turn: Turn, *, handed_off: bool) -> None:
    with st.container(key="quick", horizontal=True, gap="xsmall"):
        if turn.reply.kind == "handoff" and not handed_off:
            st.button(label("handoff.leave"), on_click=this.open, args=["handoff"], type="primary")
        for place, quick in enumerate(turn.reply.quick_replies):
            key = f"quick-{turn.number}-{place}"
            st.button(plain(quick.label), key=key, on_click=this.say, args=[quick.message], wrap=True)


def _dialog(this: Visit, turns: list[Turn]) -> None:
    def body() -> None:
        duty = turns[-1].reply.duty if turns else {}
        key = f"duty-{this.mark}-{this.last}"
        if handoff.form(this) if this.dialog == "handoff" else duty_form.edit(duty, key, this.edit):
            this.open()
            st.rerun()

    if this.dialog:
        width = 500 if this.dialog == "handoff" else 750
        st.dialog(label(f"{this.dialog}.title"), width=width, on_dismiss=this.open)(body)()
