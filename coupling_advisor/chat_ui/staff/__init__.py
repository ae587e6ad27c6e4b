"""The staff's pages, and the navigation between them."""

import streamlit as st

from .. import audit, chat
from ..access import SIGN_OUT
from ..frame import desk
from ..language import label, words
from ..text import show, tag
from . import cases, gaps, inbox, lists


def _chat() -> None:
    chat.page(alone=False)


def _sign_out() -> None:
    show(tag("p", words("sign_in.leaving")), tag("a", words("sign_in.out"), href=f"./?{SIGN_OUT}"))


def run() -> None:
    pages = [
        st.Page(_chat, title=label("page.chat"), icon=":material/forum:", default=True),
        st.Page(inbox.page, title=label("page.email"), icon=":material/mail:", url_path="email"),
        st.Page(cases.page, title=label("page.cases"), icon=":material/inbox:", url_path="cases"),
        st.Page(lists.page, title=label("page.lists"), icon=":material/table:", url_path="lists"),
        st.Page(gaps.page, title=label("page.gaps"), icon=":material/help:", url_path="unanswered"),
    ]
    if desk().settings.sign_in_configured:
        pages.append(
            st.Page(_sign_out, title=label("sign_in.out"), icon=":material/logout:", url_path="leave")
        )
    st.navigation({"": pages, label("page.audit"): audit.pages()}, position="top").run()
