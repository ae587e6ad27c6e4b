"""The audit as HTML. The staff pages and the exported file show the same fragments."""

from .export import export, trace_file
from .site import SECTIONS, STYLE, Site

__all__ = ["SECTIONS", "STYLE", "Site", "export", "trace_file"]
