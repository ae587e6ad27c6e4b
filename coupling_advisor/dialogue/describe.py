"""A duty in words."""

from collections.abc import Mapping
from typing import Any

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, has_message, number, say, spell, unit
from coupling_advisor.rules.duty import Duty, field_unit

from .models import Understood

Written = Mapping[str, tuple[float, str]]
_UNSPACED = ("°", '"', "%")


def label(name: str, language: str) -> str:
    """What a Duty field is called."""
    return say(f"field.{name}", language) if has_message(f"field.{name}") else name


def lower_first(text: str) -> str:
    """A label for the middle of a sentence. ATEX and T_KN keep their capitals."""
    return text[:1].lower() + text[1:] if text[1:2].islower() else text


def upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def sentence(text: str) -> str:
    return upper_first(text) + ("" if text.endswith((".", "?", "!", ":")) else ".")


def amount(value: float, symbol: str, language: str) -> str:
    space = "" if symbol in _UNSPACED or not symbol else " "
    return f"{number(value, language)}{space}{spell(unit(symbol), language)}"


def value_text(name: str, value: Any, language: str) -> str:
    """A field's value with its unit, or in the user's words for it."""
    key = f"value.{name}.{str(value).lower() if isinstance(value, bool) else value}"
    symbol = field_unit(name)
    if symbol is not None and isinstance(value, int | float):
        return amount(value, "" if symbol == "1/h" else symbol, language)
    for known in (key, f"{name}.{value}", f"hydraulics.{name}.{value}"):
        if has_message(known):
            return say(known, language)
    if name == "family" and value in load().family_ids:
        return load().family(value).name
    if name.endswith("material") and has_message(f"material.{value}"):
        return say(f"material.{value}", language)
    return spell(value, language)


def understood(
    duty: Duty | Mapping[str, Any], language: str, written: Written | None = None
) -> list[Understood]:
    """Each stated value in the Duty's order. One given in imperial units is shown in both."""
    values = duty.stated() if isinstance(duty, Duty) else duty
    items = []
    for name in Duty.model_fields:
        if values.get(name) is None:
            continue
        text = value_text(name, values[name], language)
        if written and name in written:
            metric = value_text(name, float(f"{values[name]:.5g}"), language)
            text = f"{metric} ({amount(*written[name], language)})"
        items.append(Understood(field=name, label=upper_first(label(name, language)), value=text))
    return items


def describe_duty(
    duty: Duty | Mapping[str, Any], language: str = DEFAULT_LANGUAGE, written: Written | None = None
) -> str:
    """The stated values on one line, such as `power: 15 kW; speed: 1450 rpm`."""
    return "; ".join(
        f"{lower_first(item.label)}: {item.value}" for item in understood(duty, language, written)
    )


def describe_patch(patch: Mapping[str, Any], language: str) -> str:
    """The values that a change states, or else the fields it withdraws."""
    names = [lower_first(label(name, language)) for name in patch]
    return describe_duty(patch, language) or say("dialogue.without", language, fields=names)
