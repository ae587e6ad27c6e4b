"""The queue of cases, and one case."""

from collections.abc import Sequence
from functools import partial

import streamlit as st

from coupling_advisor.desk import STATUSES, Case, CaseSummary
from coupling_advisor.desk.base import LONGEST_COMMENT, LONGEST_LINE
from coupling_advisor.dialogue import understood
from coupling_advisor.dialogue.describe import upper_first
from coupling_advisor.knowledge.i18n import say

from .. import language, replies
from ..downloads import file_button
from ..frame import desk, heading, moment, refusals_shown
from ..language import label, words
from ..text import lines, note, plain, show, table, tag
from . import erasure
from .parts import customer_language, paged, side_by_side

PARAMETER = "case"
_TONES = {"new": "info", "open": "warning", "waiting": "warning", "closed": "good"}


def page() -> None:
    number = st.query_params.get(PARAMETER)
    heading(words("page.cases"))
    with refusals_shown():
        if number:
            st.button(label("cases.back"), on_click=_open, type="tertiary", icon=":material/arrow_back:")
            _case(desk().case(number))
        else:
            _queue()


def _open(number: str = "") -> None:
    if number:
        st.query_params[PARAMETER] = number
    else:
        st.query_params.pop(PARAMETER, None)


def _status(status: str, spoken: str) -> str:
    return upper_first(say(f"desk.status.{status}", spoken))


def _queue() -> None:
    with st.container(horizontal=True):
        search = st.text_input(
            label("cases.search"),
            key="search",
            max_chars=LONGEST_LINE,
            placeholder=words("cases.search_hint"),
            persist_state="session",
        )
        status = st.selectbox(
            label("cases.status"),
            STATUSES,
            index=None,
            format_func=partial(_status, spoken=language.current()),
            placeholder=words("cases.any_status"),
            key="status",
            width=260,
            persist_state="session",
        )
    paged(partial(desk().cases, search, status=status), _rows, key=f"cases-{status}-{search}")
    with st.expander(label("erase.title"), icon=":material/delete:"):
        erasure.form()


def _rows(cases: Sequence[CaseSummary]) -> None:
    if not cases:
        show(note("info", words("cases.none")))
    for case in cases:
        with st.container(horizontal=True, border=True, vertical_alignment="center"):
            st.button(plain(case.number), key=f"open-{case.number}", on_click=_open, args=[case.number])
            badge = tag(f"span.badge.{_TONES[case.status]}", _status(case.status, language.current()))
            about = (tag("span", part) for part in (moment(case.created_at), case.name, case.contact) if part)
            show(tag("div.meta", badge, about), tag("div", case.subject))


def _case(case: Case) -> None:
    spoken = language.current()
    consent = moment(case.consent_at) if case.consent_at else ""
    about = {
        "handoff.name": case.name,
        "handoff.contact": case.contact,
        "handoff.comment_given": case.comment,
        "cases.opened": moment(case.created_at),
        "cases.consent": consent,
    }
    rows = [[tag("span.small", words(key)), lines(text)] for key, text in about.items() if text]
    show(tag("h2", case.number), table([], rows), replies.chips_html(understood(case.duty, spoken), spoken))
    _actions(case)
    result, conversation, notes = st.tabs(
        [label(f"cases.{tab}") for tab in ("result", "conversation", "notes")]
    )
    with result:
        if case.selection:
            side_by_side(case.selection, case.number)
        else:
            show(note("info", words("cases.no_selection")))
    with conversation:
        show(
            tag(
                "div.transcript",
                ([replies.said_html(turn), replies.brief_html(turn.reply)] for turn in case.turns),
            )
        )
    with notes:
        _notes(case)


def _actions(case: Case) -> None:
    def report() -> bytes:
        from coupling_advisor.desk.report import case_report

        return case_report(case, spoken, settings=desk().settings)

    key = f"status-{case.number}"
    st.session_state[key] = case.status
    with st.container(horizontal=True, vertical_alignment="bottom"):
        st.selectbox(
            label("cases.status"),
            STATUSES,
            format_func=partial(_status, spoken=language.current()),
            key=key,
            on_change=lambda: desk().set_status(case.number, st.session_state[key]),
            width=240,
        )
        spoken = customer_language(case.language, case.number)
        file_button(label("report"), report, f"{case.number}.pdf", key=f"report-{case.number}")


def _notes(case: Case) -> None:
    show(
        tag("blockquote", tag("div.small", f"{moment(each.at)} {each.author}"), lines(each.text))
        for each in case.notes
    )
    with st.form(f"note-{case.number}", border=False):
        text = st.text_area(
            label("cases.note"), max_chars=LONGEST_COMMENT, key=f"note-{case.number}-{len(case.notes)}"
        )
        author = st.text_input(
            label("cases.author"), max_chars=LONGEST_LINE, key="author", persist_state="session"
        )
        if st.form_submit_button(label("cases.add_note"), type="primary"):
            with refusals_shown():
                desk().add_note(case.number, text, author)
                st.rerun()
