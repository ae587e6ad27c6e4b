"""A Selection as cards: the product, its ratings against the need, and how much of each limit is used."""

from typing import Any

from markupsafe import Markup

from coupling_advisor.dialogue.compose import objections
from coupling_advisor.dialogue.compose import title as full_name
from coupling_advisor.dialogue.describe import amount, sentence, upper_first, value_text
from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import has_message, number, say, spell
from coupling_advisor.rules import Candidate, Check, Duty, Selection

from .text import Tone, bullets, folded, joined, note, show, table, tag
from .trace import percent, verdict_badge

_TIGHT = 0.9
_MOST_REASONS = 4
_TONES: dict[str, Tone] = {"refer": "warning", "none": "bad", "invalid": "bad"}
# Units of the figures that rules add to a candidate, by the end of their names.
_UNITS = {
    "_hz": "Hz",
    "_mm": "mm",
    "_nm": "Nm",
    "_kw_k": "kW/°C",
    "_kw": "kW",
    "_bar": "bar",
    "_kn": "kN",
    "_n": "N",
}


def title(candidate: Candidate, language: str) -> str:
    """A stored candidate's family may have left the knowledge since."""
    return full_name(candidate, language) if candidate.family in load().family_ids else candidate.name


def figure(value: float, symbol: str, language: str) -> str:
    """A calculated figure, without digits that mean nothing."""
    return amount(round(value, 1) if abs(value) >= 100 else float(f"{value:.4g}"), symbol, language)


def detail(name: str, value: Any, language: str) -> tuple[str, str]:
    """The label and the text of one of a candidate's further figures."""
    keys = (f"ui.detail.{name}", f"property.{name}", f"field.{name}")
    label = next((say(key, language) for key in keys if has_message(key)), name.replace("_", " "))
    known = load().properties.get(name)
    symbol = known.unit if known else next((_UNITS[end] for end in _UNITS if name.endswith(end)), "")
    if name in Duty.model_fields:
        return upper_first(label), value_text(name, value, language)
    parts = [
        amount(one, symbol, language) if type(one) in (int, float) else spell(one, language)
        for one in (value if isinstance(value, list | tuple) else [value])
    ]
    return upper_first(label), spell(parts, language)


def _against(check: Check, language: str) -> str:
    if check.required is None or check.permitted is None:
        return ""
    required = figure(check.required, "", language)
    if required == number(check.permitted, language):
        required = number(check.required, language)
    return f"{required} / {amount(check.permitted, check.unit, language)}"


def _bar(check: Check, language: str) -> Markup:
    share = check.utilisation or 0
    state = "tight" if check.verdict == "pass" and share > _TIGHT else check.verdict
    return tag(
        "div.use",
        tag("span", check.label),
        tag("span.figures", _against(check, language)),
        tag("div.track", tag(f"div.fill.{state}", style=f"width:{min(max(share, 0), 1):.1%}")),
        tag("span.share", percent(share, language)),
    )


def utilisation_html(candidate: Candidate, language: str) -> Markup:
    """A bar for each check that uses up a limit, and the verdicts of the others."""
    bars = [_bar(check, language) for check in candidate.checks if check.utilisation is not None]
    others = [
        tag("span", verdict_badge(check.verdict, language), " ", check.label, " ", _against(check, language))
        for check in candidate.checks
        if check.utilisation is None
    ]
    return joined(
        [
            [tag("h4", say("ui.card.utilisation", language)), tag("div.chart", bars)] if bars else None,
            tag("div.meta", others),
        ]
    )


def _ratings(candidate: Candidate, language: str) -> Markup:
    pairs = {
        "tkn_nm": (candidate.tkn_nm, candidate.required_tkn_nm),
        "tkmax_nm": (candidate.tkmax_nm, candidate.required_tkmax_nm),
    }
    tiles = [
        tag(
            "div.tile",
            tag("div.small", say(f"ui.card.{name}", language)),
            tag("strong", amount(rated, "Nm", language)),
            tag("div.small", say("ui.card.needed", language, value=figure(needed, "Nm", language)))
            if needed
            else None,
        )
        for name, (rated, needed) in pairs.items()
        if rated
    ]
    return tag("div.tiles", tiles) if tiles else Markup()


def _mark(candidate: Candidate, language: str) -> Markup | None:
    return tag("span.badge.warning", say("ui.card.preliminary", language)) if candidate.preliminary else None


def _body(candidate: Candidate, language: str, warnings: list[str]) -> Markup:
    details = [
        detail(name, value, language) for name, value in candidate.details.items() if value is not None
    ]
    code = [tag("div.small", say("ui.card.order_code", language)), tag("code.order", candidate.order_code)]
    if "…" in candidate.order_code:
        code.append(tag("div.small", say("ui.card.code_open", language)))
    return joined(
        [
            code if candidate.order_code else None,
            _ratings(candidate, language),
            note("warning", bullets(warnings)) if warnings else None,
            utilisation_html(candidate, language),
            folded(say("ui.card.details", language), table([], details)) if details else None,
        ]
    )


def card_html(candidate: Candidate, language: str, *, with_warnings: bool = True) -> Markup:
    heading = title(candidate, language).removeprefix(candidate.name).strip()
    return tag(
        "section.card",
        tag(
            "div.head",
            tag("h3", candidate.name),
            tag("span.small", heading[1:-1]),
            _mark(candidate, language),
        ),
        _body(candidate, language, candidate.warnings if with_warnings else []),
    )


def _alternative(place: int, candidate: Candidate, language: str) -> Markup:
    rated = tag("span.count", amount(candidate.tkn_nm, "Nm", language)) if candidate.tkn_nm else None
    summary = [f"{place}. {title(candidate, language)} ", _mark(candidate, language), rated]
    return folded(summary, _body(candidate, language, candidate.warnings))


def atex_assumptions(selection: Selection) -> list[str]:
    return [step.text for step in selection.trace if step.kind == "assumption" and step.field == "atex_zone"]


def verdict_html(selection: Selection) -> Markup:
    """The outcome, where it is not simply the first card, and why nothing fits."""
    reasons = [] if selection.candidates else [step.text for step in objections(selection)]
    fresh = [text for text in reasons[:_MOST_REASONS] if text not in selection.summary]
    summary = sentence(selection.summary or selection.error or "")
    if selection.status == "selected":
        return tag("p", summary)
    return note(_TONES.get(selection.status, "info"), tag("strong", summary), bullets(fresh))


def cautions_html(selection: Selection) -> Markup:
    """The assumption on ATEX, which no reader may miss, and the warnings."""
    atex = atex_assumptions(selection) if selection.candidates else []
    own = selection.candidates[0].warnings if selection.candidates else []
    unsaid = [text for text in own if not any(text in other for other in selection.warnings)]
    warnings = [text for text in (*selection.warnings, *unsaid) if text not in selection.summary]
    heading = tag("strong", say("ui.card.warnings", selection.language))
    return joined(
        [
            (note("warning", tag("strong", text)) for text in atex),
            note("warning", heading, bullets(warnings)) if warnings else None,
        ]
    )


def assumptions_html(selection: Selection) -> Markup:
    atex = atex_assumptions(selection) if selection.candidates else []
    rest = [sentence(text) for text in selection.assumptions if text not in atex]
    heading = tag("h4", say("ui.card.assumptions", selection.language))
    return joined(
        [tag("div.assumed", heading, bullets(rest)) if rest else None, tag("p.small", selection.notice)]
    )


def result_html(selection: Selection) -> Markup:
    """The whole result: verdict, best card, cautions, the other candidates folded, assumptions."""
    language = selection.language
    others = [_alternative(i, one, language) for i, one in enumerate(selection.candidates[1:], 2)]
    return joined(
        [
            verdict_html(selection),
            cautions_html(selection),
            (card_html(one, language, with_warnings=False) for one in selection.candidates[:1]),
            [tag("h4", say("ui.card.others", language)), others] if others else None,
            assumptions_html(selection),
        ]
    )


def comparison_html(selection: Selection) -> Markup:
    """The candidates side by side, one column each."""
    language, candidates = selection.language, selection.candidates
    rows: dict[str, dict[int, Any]] = {say("ui.card.order_code", language): {}}
    for place, one in enumerate(candidates):
        rows[say("ui.card.order_code", language)][place] = tag("code", one.order_code)
        for check in sorted(one.checks, key=lambda check: check.utilisation is None):
            if check.verdict == "pass" and check.permitted is None:
                continue
            cell = [_against(check, language), " "]
            if check.utilisation is not None:
                cell.append(tag("strong", percent(check.utilisation, language)))
            if check.verdict != "pass":
                cell.append(verdict_badge(check.verdict, language))
            rows.setdefault(check.label, {}).setdefault(place, []).append(tag("div", cell))
    for place, one in enumerate(candidates):
        for name, value in one.details.items():
            heading, text = detail(name, value, language)
            rows.setdefault(heading, {}).setdefault(place, text)
    warned = {place: bullets(one.warnings) for place, one in enumerate(candidates) if one.warnings}
    rows |= {say("ui.card.warnings", language): warned} if warned else {}
    header = [
        tag("span.small", say("ui.card.legend", language)),
        *([title(one, language), " ", _mark(one, language)] for one in candidates),
    ]
    body = [[name, *(cells.get(i, "–") for i in range(len(candidates)))] for name, cells in rows.items()]
    return tag("div.compare", table(header, body)) if candidates else Markup()


def show_result(selection: Selection) -> None:
    show(result_html(selection))
