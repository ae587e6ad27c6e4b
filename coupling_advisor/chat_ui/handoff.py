"""The form with which a customer asks for an engineer."""

import streamlit as st

from coupling_advisor.desk.base import LONGEST_COMMENT, LONGEST_LINE

from .frame import desk, refusals_shown
from .language import label, words
from .text import show, tag
from .visit import Visit


def form(visit: Visit) -> bool:
    """True once the case is stored."""
    privacy = desk().settings.privacy_url
    with st.form(f"handoff-{visit.mark}", border=False):
        show(words("handoff.lead"))
        name = st.text_input(label("handoff.name"), max_chars=LONGEST_LINE, autocomplete="name")
        contact = st.text_input(label("handoff.contact"), max_chars=LONGEST_LINE, autocomplete="email")
        comment = st.text_area(label("handoff.comment"), max_chars=LONGEST_COMMENT, height=80)
        consent = st.checkbox(label("handoff.consent"))
        if privacy:
            show(tag("a.small", words("handoff.privacy"), href=privacy, target="_blank", rel="noopener"))
        if st.form_submit_button(label("handoff.send"), type="primary"):
            with refusals_shown():
                visit.hand_off(contact=contact, consent=consent, name=name, comment=comment)
                return True
    return False
