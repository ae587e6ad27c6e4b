"""Factor tables and service factors."""

from ...knowledge import load
from ...knowledge.applications import match_application
from ...knowledge.i18n import DEFAULT_LANGUAGE, number
from ...knowledge.model import Parameter
from ..names import Mention
from ..phrases import sections
from .cells import by_design_rank, products_of
from .question import Question
from .result import Draft
from .topics import TOPIC, group
from .wording import family_name, label, product_name, qualified, with_unit, word

_PER_HOUR = {"1/h": 1, "1/min": 60}
_GREATEST_FACTOR = 8

Table = tuple[str, Parameter]  # what it applies to, and the table


def write_factor(draft: Draft, question: Question, name: str) -> None:
    mentions = question.mentions
    if name == "service_factor" and _write_application(draft, question):
        tables = []
    elif name == "temperature_factor":
        mentions = mentions or [Mention(group("element_families")[0])]
        tables = [table for mention in mentions for table in _temperature_tables(mention, draft.language)]
    else:
        tables = _method_tables(name, question, draft.language)
    for subject, table in tables:
        if table.steps:
            _write_steps(draft, question, name, subject, table)
        else:
            _write_classes(draft, question, name, subject, table)
        draft.lines += [table.line] if table.line else []
    # "Service factor 2" states one.
    draft.plain &= all(quantity.unit or quantity.value > _GREATEST_FACTOR for quantity in question.quantities)
    if draft.paragraphs:
        draft.properties.append(name)


def _temperature_tables(mention: Mention, language: str) -> list[Table]:
    products = [product for product in products_of(mention) if product.get("temperature_table")]
    products = by_design_rank(products)[0] if products else []
    tables = list(dict.fromkeys(product["temperature_table"] for product in products))
    found = []
    for table in tables:
        users = [product for product in products if product["temperature_table"] == table]
        elements = tuple(dict.fromkeys(product.element for product in users if product.element))
        labels: dict = {"element": elements} if elements and (len(tables) > 1 or mention.element) else {}
        if len(tables) > 1 and not elements:
            labels["size"] = tuple(dict.fromkeys(product.size for product in users))
        name = product_name(Mention(mention.family), products_of(Mention(mention.family)), language)
        found.append((qualified(name, labels, language), load().parameters[table]))
    return found


def _method_tables(name: str, question: Question, language: str) -> list[Table]:
    """The tables of a factor for the families named; with none named, those of every method."""
    knowledge, mentions = load(), question.mentions
    tables = next(sections(TOPIC, "factor_tables")).get(name, {})
    families = [knowledge.family(mention.family) for mention in mentions] or list(knowledge.families.values())
    found = []
    for parameter, use in tables.items():
        users = [
            family
            for family in dict.fromkeys(families)
            if {family.id, family.spec.method}.intersection(use["for"])
            and any(
                m.design in use.get("designs", [m.design]) or not m.design for m in mentions or [Mention("")]
            )
        ]
        wanted = mentions or not use.get("named") or question.has(use.get("case", ""))
        if users and wanted and parameter in knowledge.parameters:
            subject = ", ".join(family_name(family, language) for family in users)
            subject += f" ({word(use['case'], language)})" if "case" in use else ""
            found.append((subject, knowledge.parameters[parameter], question.has(use.get("case", ""))))
    cased = any(asked for _, _, asked in found)
    return [(subject, table) for subject, table, asked in found if asked or not cased]


def _argument(draft: Draft, question: Question, table: Parameter) -> float | None:
    """The figure at which to read the table. A bare fraction is the factor itself, being stated."""
    for quantity in question.quantities:
        value = quantity.value
        if not quantity.unit and not value.is_integer():
            continue
        if table.unit in _PER_HOUR and quantity.unit in (*_PER_HOUR, ""):
            unit = quantity.unit or ("1/min" if question.has("per_minute") else "1/h")
            value *= _PER_HOUR[unit] / _PER_HOUR[table.unit]
        elif quantity.unit not in (table.unit, ""):
            continue
        draft.used.add(quantity)
        return value
    return None


def _write_steps(draft: Draft, question: Question, name: str, subject: str, table: Parameter) -> None:
    language, title = draft.language, label(name, draft.language)

    def amount(value: float) -> str:
        return with_unit(number(value, language), table.unit, language)

    argument = _argument(draft, question, table)
    if argument is None:
        steps = []
        for step in table.steps:
            key = "up_to" if step.up_to is not None else "below" if step.below is not None else "any"
            bound = draft.say(f"factor.{key}", bound=amount(step.bound) if key != "any" else "")
            steps.append([bound, number(step.factor, language)])
            draft.fact(f"{subject}, {bound}", name, step.factor)
        draft.table([subject, title], steps)
        return
    factor = table.factor(argument)
    value = draft.say("factor.beyond") if factor is None else number(factor, language)
    title = draft.say("factor.at", label=title, argument=amount(argument))
    draft.write("line", product=subject, figures=draft.say("figure", label=title, value=value))
    if factor is not None:
        draft.fact(subject, name, factor)
        if all(step.up_to != argument for step in table.steps):
            draft.note("factor.step")


def _write_classes(draft: Draft, question: Question, name: str, subject: str, table: Parameter) -> None:
    """A factor by class: light, medium or heavy shocks; one direction or reversing."""
    if not isinstance(table.value, dict):
        value = draft.say("figure", label=label(name, draft.language), value=table.value)
        draft.write("line", product=subject, figures=value)
        draft.fact(subject, name, table.value)
        return
    classes = {key: value for key, value in table.value.items() if question.has(key)} or table.value
    figures = [
        draft.say("figure", label=word(key, draft.language), value=number(value, draft.language))
        for key, value in classes.items()
    ]
    draft.write("line", product=f"{subject}, {label(name, draft.language)}", figures="; ".join(figures))
    for key, value in classes.items():
        draft.fact(f"{subject}, {word(key, DEFAULT_LANGUAGE)}", name, value)


def _write_application(draft: Draft, question: Question) -> bool:
    language = draft.language
    methods = {load().family(mention.family).spec.method for mention in question.mentions}
    if ("servo" in methods and question.named) or question.has("spindle", "positioning"):
        return False
    for application in match_application(question.text):
        factors = list(dict.fromkeys(filter(None, (application.factor_min, application.factor_max))))
        title = label("service_factor", language)
        if application.hydrostatic_factor and not factors:
            factors, title = [application.hydrostatic_factor], f"{title} ({draft.say('factor.hydrostatic')})"
        if factors:
            value = "–".join(number(factor, language) for factor in factors)
            name = application.name(language)
            draft.write(
                "line",
                product=name[:1].upper() + name[1:],
                figures=draft.say("figure", label=title, value=value),
            )
            draft.fact(application.name(), "service_factor", factors)
            draft.lines.append(application.line)
            if len(factors) > 1:
                draft.note("factor.range")
    return draft.answered
