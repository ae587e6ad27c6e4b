"""Order codes, in the catalogue's form."""

from typing import Any

from coupling_advisor.knowledge.i18n import number

from .trial import Trial

BLANK = "…"  # what the customer has still to state
ELEMENT = ("{element}", "{spider_code}")


class _Parts(dict[str, Any]):
    def __missing__(self, name: str) -> str:
        return BLANK


def order_code(trial: Trial) -> str:
    product = trial.product
    spec = product.family.spec
    template = trial.notes.get("order_code") or spec.designs[product.design].order_code
    if not template:
        return product.name
    if product.series.rank[1] and spec.task == "coupling" and not any(part in template for part in ELEMENT):
        template += " {element}"  # the catalogue's form implies the standard one
    parts = dict(product.values)
    for row in reversed(trial.picks().values()):
        parts |= row.values
    parts |= {
        "size": product.size,
        "design": product.design,
        "element": product.element and (spec.elements[product.element].code or product.element),
        "material": spec.materials.get(product.hub_material or "") or parts.get("material_grade"),
        "bore1": trial.details.get("bore1_mm"),
        "bore2": trial.details.get("bore2_mm"),
        "gap": trial.details.get("gap_mm", parts.get("gap_mm")),
    }
    parts |= trial.details | trial.notes.get("order_parts", {})
    spelt = {k: number(v) if isinstance(v, float) else v for k, v in parts.items() if v is not None}
    return " ".join(template.format_map(_Parts(spelt)).split())
