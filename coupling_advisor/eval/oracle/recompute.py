"""Every limit of one product under one duty."""

from collections.abc import Iterable

from coupling_advisor.knowledge import Knowledge, Product, load
from coupling_advisor.rules import Candidate, Duty

from .build import Build, Findings, builds
from .drive import Drive, drive_of
from .factors import temperature_table, up_to
from .hubs import check_hubs
from .limits import check_misalignment, check_needs, check_room, check_speed
from .torque import METHODS

RATED_AT_C = 30  # every rating holds at this temperature, whether or not a limit is printed


def recompute(drive: Drive, build: Build) -> Findings:
    found, product = Findings(), build.product
    method = product.family.spec.method
    table_from, steps = temperature_table(product)
    s_t = up_to(steps, drive.hottest)
    found.require("temperature factor", s_t and drive.hottest >= table_from)
    found.at_most("highest temperature", drive.hottest, product.get("temperature_max_c", RATED_AT_C))
    found.require("lowest temperature", drive.coldest >= product["temperature_min_c"])
    if method == "flange":
        found.require("hydrostatic drive", drive.hydrostatic)  # g:311
    else:
        found.require("torsional vibration", not drive.vibrating and method != "elastic")  # g:372, c:5676
    factored_peak = METHODS[method](drive, build, s_t or 1, found)
    if drive.duty.drive_inertia_kgm2 and not found.broken:
        usual = Findings()
        METHODS[method](drive, next(builds(drive.duty, product)), s_t or 1, usual)
        found.doubt("passes only by the inertia of other hubs or a longer spacer", usual.broken)
    check_hubs(drive, build, factored_peak, found)
    for check in (check_speed, check_misalignment, check_room, check_needs):
        check(drive, build, found)
    return found


def _best(drive: Drive, choices: Iterable[Build]) -> Findings:
    results = []
    for build in choices:
        results.append(recompute(drive, build))
        if results[-1].plain:
            break
    no_build = Findings({"options": "the product does not come with these"})
    return min(results, key=lambda found: (len(found.broken), len(found.doubts)), default=no_build)


def best_findings(duty: Duty, product: Product, knowledge: Knowledge | None = None) -> Findings:
    """The findings for the product with the hubs, spacer, brake and flange that suit the duty best."""
    return _best(drive_of(duty, knowledge or load()), builds(duty, product))


def product_of(candidate: Candidate, knowledge: Knowledge | None = None) -> Product:
    keys = {key: getattr(candidate, key) for key in ("design", "element", "hub_material")}
    return (knowledge or load()).family(candidate.family).product(candidate.size, **keys)


def _as_offered(build: Build, candidate: Candidate) -> bool:
    chosen = [
        (build.hubs[0], "hub", "hub1"),
        (build.hubs[1], "hub", "hub2"),
        (build.spacer, "gap_mm", "gap_mm"),
        (build.brake, "brake_diameter_mm", "brake_diameter_mm"),
        (build.flange, "sae_flange", "sae_flange"),
    ]
    return all(
        not row or candidate.details.get(detail) in (None, row.get(name)) for row, name, detail in chosen
    )


def candidate_findings(duty: Duty, candidate: Candidate, knowledge: Knowledge | None = None) -> Findings:
    """The findings for a candidate with the very options it names."""
    offered = (b for b in builds(duty, product_of(candidate, knowledge)) if _as_offered(b, candidate))
    return _best(drive_of(duty, knowledge or load()), offered)
