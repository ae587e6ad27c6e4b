"""Clamping nuts, by thread and bolt class."""

import re

from coupling_advisor.knowledge import Series

from ..engine import Context, Outcome, Trial, at_most, check, failed, screen, warned
from .clamping import NUT, TASK

_THREAD = re.compile(r"M?\s*(\d+)(?:\s*[x×х]\s*(\d+(?:[.,]\d+)?))?", re.IGNORECASE)


@screen("nut.bolt_class", "c:15093", task=TASK, method=NUT, when="bolt_class")
def bolt_class(c: Context, series: Series) -> Outcome | None:
    """A clamping nut is tightened for the strength class of its bolt."""
    return None if series.element == c["bolt_class"] else failed("other", field="bolt_class")


def _thread(text: str) -> tuple[float | None, float | None]:
    """Diameter and pitch, as far as they are stated."""
    match = _THREAD.fullmatch(text.replace("М", "M").replace("м", "M"))  # Cyrillic
    if not match:
        return None, None
    return float(match[1]), float(match[2].replace(",", ".")) if match[2] else None


@check("nut.thread", "c:15100-15114", task=TASK, method=NUT, order=10)
def nut_thread(c: Context, t: Trial) -> list[Outcome]:
    """A clamping nut is chosen by its thread, and must give any clamping force asked for."""
    wanted = c.get("thread", t["thread"])
    (diameter, pitch), has = _thread(wanted), _thread(t["thread"])
    if diameter != has[0] or pitch not in (None, has[1]):
        return [failed("other", field="thread", wanted=wanted)]
    shown = {
        name: t[name] for name in ("thread", "clamping_force_n", "screw", "screw_count", "screw_torque_nm")
    }
    t.details |= shown
    found = [warned("tighten", about="clamping_force_n", bolt=t.product.element, **shown)]
    if force := c.get("axial_force_kn"):
        limit = "clamping_force_n"
        found.append(
            at_most(force, t[limit] / 1000, "kN", field="axial_force_kn", about=limit, label="force")
        )
    return found
