"""All Duty fields in one model."""

from typing import Any, get_args

from pydantic import ValidationInfo, field_validator

from .components import ComponentFields
from .couplings import CouplingFields, DriveFields
from .hydraulics import HydraulicFields


class Duty(HydraulicFields, ComponentFields, CouplingFields, DriveFields):
    """Every field is optional. `parse_duty` also checks the fields against each other and the catalogue."""

    @field_validator("*", mode="before")
    @classmethod
    def _as_typed(cls, value: Any, info: ValidationInfo) -> Any:
        """Accept what forms and flags send: blanks, `38` for a size, `"1"` for a zone, `Cast iron`."""
        kinds = get_args(cls.model_fields[info.field_name or ""].annotation)
        if isinstance(value, str) and not value.strip():
            return None
        if isinstance(value, bool) and bool not in kinds:
            raise ValueError("not a yes-or-no field")
        if str in kinds and isinstance(value, int | float):
            return f"{value:g}"
        spelt = str(value).strip().lower().replace(" ", "_").replace("-", "_").removesuffix(".0")
        return next((known for known in get_args(kinds[0]) if str(known) == spelt), value)

    def stated(self) -> dict[str, Any]:
        return self.model_dump(exclude_none=True)


def field_unit(name: str) -> str | None:
    """The unit of a numeric Duty field, which may be empty; None for any other field."""
    extra = Duty.model_fields[name].json_schema_extra
    return str(extra["unit"]) if isinstance(extra, dict) and "unit" in extra else None
