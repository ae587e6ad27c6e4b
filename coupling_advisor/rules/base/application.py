"""The driven machine: what it is, whether it vibrates, and its service factor."""

from typing import Any

from coupling_advisor.knowledge.applications import Application, applications, match_application
from coupling_advisor.knowledge.i18n import Message, term

from ..engine import Context, advise, ask, assume, derive
from ..engine.registry import POLICY

VIBRATION_REFERRALS = ("vibration.referral", "flange.referral", "elastic.referral")


def machine_name(machine: Application) -> Message:
    return term("applications", machine.id)


def highest_factor(c: Context) -> Application | None:
    """Of the machines that the application may mean, the one with the highest service factor."""
    rated = [machine for machine in c.get("machines", ()) if machine.factor_max]
    return max(rated, key=lambda machine: machine.factor_max, default=None)


@derive("application.match", "g:628-694", task="coupling", when="application", order=30)
def match(c: Context) -> None:
    """The application is looked up in the guide's list; it may mean several of its rows."""
    listed = {machine.id: machine for machine in applications(c.knowledge)}
    if machines := [listed[found.id] for found in match_application(c["application"]) if found.id in listed]:
        c.conclude("machines", machines, names=[machine_name(machine) for machine in machines[:6]])


@derive(
    "application.hydrostatic",
    "g:311",
    task="coupling",
    when={"driver": "combustion_engine"},
    unless="hydrostatic",
    order=32,
)
def hydrostatic(c: Context) -> None:
    """An engine in a listed mobile machine, or on a hydraulic pump, is a hydrostatic drive."""
    machines = c.get("machines", ())
    pumps = set(c.value("flange.pumps"))
    names = {machine.id for machine in machines}
    if any(machine.hydrostatic_factor for machine in machines) or (
        names <= pumps and names - _vibrating(machines)
    ):
        c.conclude("hydrostatic", True)


def _vibrating(machines: tuple[Application, ...]) -> set[str]:
    return {machine.id for machine in machines if machine.vibration}


@derive("vibration.referral", "g:316-318", task="coupling", order=90)
def vibration(c: Context) -> None:
    """Periodic torsional vibration needs KTR's calculation, except in a hydrostatic flange drive."""
    machines = c.get("machines", ())
    vibrating = [machine for machine in machines if machine.vibration]
    if c.get("torsional_vibration"):
        c.refer("stated")
    elif "method_flange" in c and c.get("hydrostatic"):
        return
    elif c.get("driver") == "combustion_engine":
        c.refer("engine")
    elif vibrating and len(vibrating) == len(machines):
        c.refer("machine", name=machine_name(vibrating[0]))
    elif vibrating and c.get("torsional_vibration") is None:
        c.warn("possible", name=machine_name(vibrating[0]))


@derive("vibration.data", "c:5590-5620", task="coupling", when="referred", order=92)
def vibration_data(c: Context) -> None:
    """A referral for torsional vibration lists the data that KTR needs."""
    if any(step.kind == "referral" and step.rule in VIBRATION_REFERRALS for step in c.steps):
        c.warn()


@derive("factor.stated", POLICY, task="coupling", when=["service_factor", "method_service_factor"])
def stated_factor(c: Context) -> None:
    """A stated service factor replaces the application's."""
    c.conclude("s_b", c["service_factor"])


@derive(
    "factor.application",
    "g:628-694",
    task="coupling",
    when=["machines", "method_service_factor"],
    unless="service_factor",
)
def application_factor(c: Context) -> None:
    """S_B is the upper end of the application's range, and of several rows the highest."""
    if machine := highest_factor(c):
        figures: dict[str, Any] = {"name": machine_name(machine), "low": machine.factor_min}
        if len(c["machines"]) > 1:
            c.assume("s_b", machine.factor_max, "several", line=machine.line, field="application", **figures)
        else:
            c.conclude("s_b", machine.factor_max, line=machine.line, **figures)


@assume("assume.service_factor", POLICY, task="coupling", when=["t_n", "method_service_factor"], unless="s_b")
def default_factor(c: Context) -> None:
    """An application that is not stated, or not in the guide's list, takes S_B = 2."""
    variant = "unlisted" if c.get("application") else None
    c.assume("s_b", c.value("default.service_factor"), variant, field="application")


@ask(
    "ask.application",
    "g:316",
    task="coupling",
    unless=["application", "service_factor", "servo_drive", "method_servo"],
    order=50,
)
def ask_application(c: Context) -> None:
    """The driven machine gives the service factor, and shows whether torsional vibration is to be feared."""
    c.want("application")


@advise("advice.rough_machine", "g:628-694", task="coupling", when=["machines", "s_a", "candidates"])
def rough_machine(c: Context) -> None:
    """A size that rests on assumed light shocks is doubted on a machine with a high service factor."""
    least = min(machine.factor_min or 0 for machine in c["machines"])
    by_shock = any(check.rule == "din740.drive_peak" for best in c["candidates"][:1] for check in best.checks)
    if by_shock and "shock" not in c.stated and least >= c.value("din740.rough_factor"):
        c.warn(least=least)
        c.want("shock", "why")


@advise(
    "advice.large_inertia",
    "c:593",
    task="coupling",
    when=["drive_inertia_kgm2", "j_l"],
    unless="method_servo",
)
def large_inertia(c: Context) -> None:
    """An AC motor that starts a much larger inertia than its own should have its start simulated."""
    ratio = c["j_l"] / c["drive_inertia_kgm2"]
    if ratio > c.value("din740.large_load_ratio") and c.get("driver", "electric_motor") == "electric_motor":
        c.warn(ratio=round(ratio, 1))
