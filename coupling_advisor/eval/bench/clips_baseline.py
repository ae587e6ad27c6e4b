"""The yardstick for speed: CLIPS, a Rete engine in C, matching the flat list of all coupling products.

There are two programs. `verdicts` has a rule for each of the five checks, so that every product ends with a
reason or as a fit, which is the least that an explained selection needs. `fits` is one rule that lists what
passes, and explains nothing.
"""

from collections.abc import Iterator, Mapping
from math import pi
from typing import Any

from coupling_advisor.knowledge import Knowledge, Product

NO_LIMIT = 1e12
NO_CATEGORY = 4
TEMPLATES = (
    "(deftemplate product (slot id) (slot tkn) (slot bore) (slot speed) (slot heat) (slot category))",
    "(deftemplate duty (slot torque) (slot shaft) (slot speed) (slot heat) (slot category))",
    "(deftemplate out (slot id) (slot check))",
)
# Each check: the duty's slot, the product's, and the comparison under which the product fails.
CHECKS = {
    "torque": ("torque", "tkn", "<"),
    "bore": ("shaft", "bore", "<"),
    "speed": ("speed", "speed", "<"),
    "temperature": ("heat", "heat", "<"),
    "atex": ("category", "category", ">"),
}


def _verdict_rules() -> Iterator[str]:
    for name, (wanted, has, fails) in CHECKS.items():
        yield (
            f"(defrule {name} (logical (duty ({wanted} ?w))) (product (id ?id) ({has} ?h&:({fails} ?h ?w)))"
            f" => (assert (out (id ?id) (check {name}))))"
        )
    yield (
        "(defrule fit (declare (salience -1)) (duty) (product (id ?id)) (not (out (id ?id))) => (found ?id))"
    )


def _fit_rules() -> Iterator[str]:
    duty = " ".join(f"({wanted} ?w-{name})" for name, (wanted, _, _) in CHECKS.items())
    tests = " ".join(
        f"({has} ?h-{name}&:(not ({fails} ?h-{name} ?w-{name})))" for name, (_, has, fails) in CHECKS.items()
    )
    yield f"(defrule fit (duty {duty}) (product (id ?id) {tests}) => (found ?id))"


PROGRAMS = {"verdicts": _verdict_rules, "fits": _fit_rules}


def coupling_products(knowledge: Knowledge) -> list[Product]:
    families = (family for family in knowledge.families.values() if family.spec.task == "coupling")
    return [product for family in families for product in family.products()]


def limits(product: Product) -> dict[str, float]:
    rim, diameter = product.get("rim_speed_max_m_s"), product.get("outer_diameter_mm")
    by_rim = 60_000 * rim / (pi * diameter) if rim and diameter else NO_LIMIT
    excluded = product.get("atex_status") == "excluded"
    return {
        "tkn": product.get("tkn_nm", 0),
        "bore": max((hub.get("bore_max_mm", 0) for hub in product.options("hubs")), default=0),
        "speed": product.get("speed_max_rpm", by_rim),
        "heat": product.get("temperature_max_c", 0),
        "category": NO_CATEGORY if excluded else product.get("atex_category", NO_CATEGORY),
    }


class ClipsMatcher:
    def __init__(self, knowledge: Knowledge, program: str) -> None:
        import clips

        self.products = coupling_products(knowledge)
        self._categories = knowledge.parameters["atex.categories"].value
        self._found: list[int] = []
        self._clips = clips.Environment()
        self._clips.define_function(self._found.append, "found")
        facts = (_fact("product", {"id": n} | limits(each)) for n, each in enumerate(self.products))
        for construct in (*TEMPLATES, *PROGRAMS[program](), f"(deffacts products {' '.join(facts)})"):
            self._clips.build(construct)
        self._clips.reset()

    def match(self, duty: Mapping[str, Any], *, reload: bool = False) -> list[Product]:
        """The products that pass all five checks. With `reload` the products are asserted anew."""
        slots = {
            "torque": duty["torque_nm"],
            "shaft": max(duty["shaft1_mm"], duty["shaft2_mm"]),
            "speed": duty["speed_rpm"],
            "heat": duty["temperature_c"],
            "category": self._categories.get(duty.get("atex_zone"), NO_CATEGORY),
        }
        self._found.clear()
        if reload:
            self._clips.reset()
        # Facts stay inside CLIPS: one that Python has held is never freed, and slows every later run.
        self._clips.eval(f"(progn (assert {_fact('duty', slots)}) (run) TRUE)")
        self._clips.eval("(progn (do-for-all-facts ((?d duty)) TRUE (retract ?d)) TRUE)")
        return [self.products[number] for number in self._found]


def _fact(template: str, slots: Mapping[str, float]) -> str:
    return f"({template} {' '.join(f'({name} {value})' for name, value in slots.items())})"
