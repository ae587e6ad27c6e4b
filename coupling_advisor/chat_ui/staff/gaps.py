"""Declined and badly rated questions: where knowledge is lacking."""

from collections.abc import Sequence

from coupling_advisor.desk import Gap

from ..frame import desk, heading, moment, refusals_shown
from ..language import words
from ..text import folded, lines, note, prose, show, tag
from .parts import paged


def page() -> None:
    heading(words("page.gaps"), words("gaps.lead"))
    with refusals_shown():
        paged(desk().gaps, _rows, key="gaps")


def _rows(gaps: Sequence[Gap]) -> None:
    entries = [
        tag(
            "div.entry",
            tag(
                "div.meta",
                tag(
                    f"span.badge.{'warning' if gap.reason == 'declined' else 'bad'}",
                    words(f"gaps.{gap.reason}"),
                ),
                tag("span", moment(gap.at)),
                tag("span", gap.language.upper()),
            ),
            tag("p", lines(gap.question)),
            tag("blockquote", lines(gap.comment)) if gap.comment else None,
            folded(words("gaps.answer"), prose(gap.answer)),
        )
        for gap in gaps
    ]
    show(entries or note("info", words("gaps.none")))
