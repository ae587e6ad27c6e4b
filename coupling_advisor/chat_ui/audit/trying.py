"""The pages that run the rules: traces, maps, the analysis, and an edited copy of the data."""

from collections.abc import Iterator, Mapping
from functools import partial
from pathlib import Path
from typing import Any
from weakref import WeakKeyDictionary

import streamlit as st

from coupling_advisor.audit.analysis import Report, analyse
from coupling_advisor.audit.changes import compare
from coupling_advisor.audit.folder import open_folder, zipped
from coupling_advisor.audit.maps import AXES, LOADS, preferred_numbers, selection_map
from coupling_advisor.audit.pages import STYLE, Site, export, trace_file
from coupling_advisor.audit.subject import Subject
from coupling_advisor.dialogue.describe import label as field_label
from coupling_advisor.dialogue.describe import upper_first
from coupling_advisor.knowledge import Family, KnowledgeError
from coupling_advisor.rules import DutyError, Selection, parse_duty

from ..text import bullets, note, plain, show, tag
from .frame import LONGEST_DUTY, begin, choose, label, of, put, typed_duty, words

EXAMPLE = "power_kw: 75\nspeed_rpm: 1485\ntemperature_c: 60"
_reports: WeakKeyDictionary[Subject, Report] = WeakKeyDictionary()


def _draw_trace(site: Site, duty: Mapping[str, Any], selection: Selection) -> None:
    names, candidate = [f"{each.name} {each.element or ''}" for each in selection.candidates], 0
    if len(names) > 1:
        shown = [plain(f"{place}. {name}") for place, name in enumerate(names, 1)]
        candidate = st.radio(
            label("traces.candidate"), range(len(names)), 0, shown.__getitem__, horizontal=True
        )
    # `st.html` removes SVG, so the graph has a frame of its own.
    body = (
        f'<body class="au" style="margin:0;font-family:sans-serif">{site.graph(duty, selection, candidate)}'
    )
    st.iframe(f"<!doctype html><style>{STYLE}</style>{body}</body>")
    put(site.steps(selection))
    file = partial(trace_file, site.subject, duty, selection, candidate)
    st.download_button(label("traces.download"), file, "trace.html", "text/html", on_click="ignore")


def traces() -> None:
    site = begin("traces", stored=True)
    names = {number: number for number in reversed(site.stored)}
    with st.spinner(label("rules.running")):
        names |= {key: run.case.name for key, run in site.subject.runs.items()}
    if key := choose("traces.case", list(names), names.__getitem__):
        put(site.heading(key))
        duty, selection = site.case(key)
        if selection:
            _draw_trace(site, duty, selection)
        return
    with st.form("audit-duty", border=False):
        text = st.text_area(
            label("traces.typed"), placeholder=EXAMPLE, max_chars=LONGEST_DUTY, key="audit-typed"
        )
        st.form_submit_button(label("traces.run"))
    if not text.strip():
        put(site.traces())
        return
    try:
        duty = parse_duty(typed_duty(text), site.knowledge).stated()
    except DutyError as error:
        show(note("bad", error.say(site.language)))
    else:
        _draw_trace(site, duty, site.subject.selector.select(duty, site.language))


def maps() -> None:
    site = begin("maps")
    show(tag("p", words("maps.intro")))
    names = {"": words("maps.all_families")}
    names |= {
        f.id: f.name for f in site.knowledge.families.values() if f.series and f.spec.task == "coupling"
    }
    columns = st.columns(4)
    family = columns[0].selectbox(
        upper_first(field_label("family", site.language)), list(names), format_func=names.__getitem__
    )
    axes = columns[1].selectbox(label("maps.axes"), list(AXES), format_func=lambda key: words(f"maps.{key}"))
    ends = [
        column.number_input(label(f"maps.{end}"), 0.001, 1e7, float(usual), 10.0, "%g", f"audit-{axes}-{end}")
        for column, end, usual in zip(columns[2:], ("from", "to"), LOADS[axes], strict=True)
    ]
    fixed = st.text_area(label("maps.fixed"), placeholder="shaft1_mm: 48", max_chars=LONGEST_DUTY, height=68)
    try:
        duty = parse_duty(typed_duty(fixed) | ({"family": family} if family else {}), site.knowledge).stated()
        with st.spinner(label("maps.draw")):
            drawn = selection_map(
                site.subject.selector, duty, axes, preferred_numbers(*sorted(ends)), site.language
            )
    except DutyError as error:
        show(note("bad", error.say(site.language)))
    else:
        put(site.map(drawn))


def _tracked(families: list[Family]) -> Iterator[Family]:
    bar = st.progress(0.0)
    for done, family in enumerate(families):
        bar.progress(done / len(families), f"{label('analysis.trying')}: {plain(family.name)}")
        yield family
    bar.empty()


def analysis() -> None:
    site = begin("analysis", stored=True)
    if site.subject not in _reports:
        show(tag("p", words("analysis.before")))
        if st.button(label("analysis.run"), type="primary"):
            _reports[site.subject] = analyse(site.subject, _tracked)
            st.rerun()
        return
    report = _reports[site.subject]
    file = partial(export, site.subject, report, site.language, list(site.stored.values()))
    st.download_button(label("analysis.download"), file, "audit.html", "text/html", on_click="ignore")
    put(site.analysis(report))


def _check(site: Site, folder: str, *, fully: bool) -> None:
    try:
        edited = Subject(open_folder(Path(folder).expanduser()))
    except (KnowledgeError, OSError, RuntimeError) as error:
        show(note("bad", words("changes.errors"), bullets(str(error).splitlines())))
        return
    with st.spinner(label("changes.check")):
        put(site.comparison(compare(site.subject, edited, site.stored.values())))
    if fully:
        put(of(site, edited).analysis(analyse(edited, _tracked)))


def changes() -> None:
    site = begin("changes", stored=True)
    show(tag("p", words("changes.intro")))
    copy = partial(zipped, site.knowledge.folder)
    with st.container(horizontal=True):
        st.download_button(label("changes.download"), copy, "data.zip", "application/zip", on_click="ignore")
        replay = st.button(label("changes.replay"))
    with st.form("audit-folder"):
        folder = st.text_input(label("changes.folder"), max_chars=1000).strip()
        fully = st.checkbox(label("changes.full"))
        submitted = st.form_submit_button(label("changes.check"), type="primary")
    if replay:
        put(site.replays())
    elif submitted and folder:
        _check(site, folder, fully=fully)
