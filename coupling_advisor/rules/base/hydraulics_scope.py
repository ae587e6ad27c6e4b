"""Hydraulics: which component is wanted, which families make it, and what each needs to be told."""

from coupling_advisor.knowledge import Family, Series
from coupling_advisor.knowledge.i18n import Message, message

from ..engine import Context, Outcome, Trial, advise, ask, check, derive, failed, passed, screen, warned
from ..engine.explain import named
from ..engine.registry import POLICY

TASK = "hydraulics"
MOTOR_SET = "motor_set"  # the `component` of a duty that gives only a motor frame


def component_name(component: str) -> Message:
    return message(f"hydraulics.component.{component}")


def component_of(family: Family) -> str:
    return str(family.series[0].products[0]["component"])


def states(family: Family, name: str) -> bool:
    """Whether any product of the family has this property."""
    return any(name in row.values for row in family.rows)


def in_play(c: Context) -> list[Family]:
    return [c.knowledge.family(name) for name in c["families"]]


def _families(c: Context) -> list[Family]:
    """The chapter's families with ratings, or those of them that have the design named."""
    found = [f for f in c.knowledge.families.values() if f.spec.task == TASK and f.series]
    return [f for f in found if c.get("design") in f.spec.designs] or found


def _wanted(c: Context) -> list[str]:
    return c.value("hydraulics.motor_set") if c["component"] == MOTOR_SET else [c["component"]]


def _is_made_of(series: Series, material: str | None) -> bool:
    """Nodular iron is a cast iron too."""
    return material is None or series.hub_material in (material, material.replace("cast", "nodular"))


@derive("hydraulics.component", POLICY, task=TASK, unless=["component", "unrated"], order=10)
def infer_component(c: Context) -> None:
    """The component follows from the family or design named, or from data that only one component needs."""
    named_ones = {component_of(f) for f in (in_play(c) if "family" in c else _families(c))}
    told = {component for name, component in c.value("hydraulics.telling_fields").items() if name in c.stated}
    for found in (named_ones, told):
        if len(found) == 1:
            component = next(iter(found))
            c.conclude("component", component, name=component_name(component))
            return
    if not told and "motor_frame" in c:
        c.conclude("component", MOTOR_SET, "motor_set", frame=c["motor_frame"])


@ask("hydraulics.which", POLICY, task=TASK, unless=["component", "unrated"], order=10)
def which_component(c: Context) -> None:
    """When the data point to no component, or to several, the advisor asks which is wanted."""
    c.need("component")


@derive("hydraulics.families", POLICY, task=TASK, when="component", unless="unrated", order=20)
def families(c: Context) -> None:
    """The families that make the component are considered, the most usual first."""
    wanted, order = _wanted(c), c.value("hydraulics.family_order")
    found = [f for f in (in_play(c) if "family" in c else _families(c)) if component_of(f) in wanted]
    found.sort(key=lambda f: order.index(f.id) if f.id in order else len(order))
    if c["component"] == MOTOR_SET:
        housings = [f for f in found if component_of(f) == "bellhousing"]
        made = [f for f in housings if _is_made_of(f.series[0], c.get("component_material"))]
        found = (made or housings)[:1] + [f for f in found if f not in housings]
    if line := c.value("hydraulics.unrated_components").get(c["component"]):
        c.refer("unrated", line=line, name=component_name(c["component"]))
        c.set("unrated", True)
    elif not found:
        c.refuse("component", "other", name=component_name(c["component"]))
    else:
        step = c.conclude("family_order", [[f.id] for f in found], names=[component_name(w) for w in wanted])
        if "families" not in c:
            c.set("families", [f.id for f in found], step)
        counts = c.value("hydraulics.candidates")
        c.set("per_family", 1 if c["component"] == "cooler" else counts["within_family"], step)
        c.set("candidate_limit", counts["in_all"], step)
        if c["component"] in (MOTOR_SET, "cooler"):
            c.set("keep_preliminary", True, step)


@ask("hydraulics.inputs", POLICY, task=TASK, when=["component", "families"], unless=["size", "refused"])
def missing_inputs(c: Context) -> None:
    """Each component asks for what decides its size."""
    if all(states(family, "motor_frames") for family in in_play(c)):
        needed = ["motor_frame"]
    else:
        needed = c.value("hydraulics.needed_fields").get(c["component"], [])
    if missing := [name for name in needed if name not in c]:
        c.need(
            *missing, name=component_name(c["component"]), fields=[named("field", name) for name in missing]
        )


@screen("hydraulics.special", POLICY, task=TASK, unless=["family", "design"], order=10)
def only_when_named(c: Context, series: Series) -> Outcome | None:
    """A design for one special purpose is offered only to those who name it."""
    return failed("unnamed", field="design") if series.rank[0] == 3 else None


@screen("hydraulics.material", POLICY, task=TASK, when=["component", "component_material"], order=11)
def material(c: Context, series: Series) -> Outcome | None:
    """Only the material that the user names is considered; with a motor set it speaks of the bellhousing."""
    exempt = c["component"] == MOTOR_SET and component_of(series.family) != "bellhousing"
    if exempt or series.hub_material is None or _is_made_of(series, c["component_material"]):
        return None
    return failed("other", field="component_material", material=named("material", c["component_material"]))


@check("hydraulics.product", POLICY, task=TASK, order=80)
def describe(c: Context, t: Trial) -> Outcome:
    """A candidate carries its main figures, and says so when it is made only on request."""
    t.details.update({name: t[name] for name in c.value("hydraulics.shown") if t.get(name) is not None})
    if t.get("on_request"):
        return warned("on_request", about="on_request")
    return passed("listed", about="component", name=component_name(t["component"]))


@advise("hydraulics.sizes", POLICY, task=TASK, when=["component", "candidates"], unless="size")
def other_sizes(c: Context) -> None:
    """Where no input decides the size, the smallest is shown and the others are named."""
    if c["component"] in c.value("hydraulics.free_choice") and c["candidates"]:
        family = c.knowledge.family(c["candidates"][0].family)
        c.warn(line=family.spec.line, products=[product.name for product in family.products()])


@advise("hydraulics.incomplete", POLICY, task=TASK, when=[{"component": MOTOR_SET}, "candidates"])
def incomplete_set(c: Context) -> None:
    """A motor set that lacks a part says which; without its bellhousing it is referred."""
    offered = {component_of(c.knowledge.family(candidate.family)) for candidate in c["candidates"]}
    if offered and (lacking := [name for name in _wanted(c) if name not in offered]):
        tell = c.refer if "bellhousing" in lacking else c.warn
        tell(names=[component_name(name) for name in lacking])
