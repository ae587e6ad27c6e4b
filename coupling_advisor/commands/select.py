"""`select` and `fields`: one duty to one explained Selection."""

from typing import TYPE_CHECKING, Annotated, get_args

import typer

if TYPE_CHECKING:
    from coupling_advisor.rules import Selection

DUTY_ARGUMENTS = {"allow_extra_args": True, "ignore_unknown_options": True}


def select(
    context: typer.Context,
    as_json: Annotated[bool, typer.Option("--json", help="Print the Selection as JSON.")] = False,
    language: Annotated[str, typer.Option(help="Of the texts: en, pl or ru.")] = "en",
    trace: Annotated[bool, typer.Option(help="Print the calculation under the result.")] = True,
) -> None:
    """Select for one duty, given as a JSON or YAML file, on standard input (-), or as flags.

    Every Duty field is a flag, and `coupling-advisor fields` lists them:

    coupling-advisor select --power-kw 75 --speed-rpm 1485 --shaft1-mm 75 --atex-zone 1
    """
    from coupling_advisor import rules
    from coupling_advisor.knowledge.i18n import languages

    from .duty_input import InputError, read_arguments

    try:
        if language not in languages():
            raise InputError(f"language: {language} is not one of {', '.join(languages())}")
        selection = rules.select(read_arguments(context.args), language)
    except (InputError, rules.DutyError) as error:
        cause = error.say(language) if isinstance(error, rules.DutyError) else error
        typer.echo(f"Error: {cause}", err=True)
        raise typer.Exit(2) from None
    typer.echo(selection.model_dump_json() if as_json else _as_text(selection, trace))


def _as_text(selection: "Selection", trace: bool) -> str:
    from .selection_text import result_lines, trace_lines

    return "\n".join([*result_lines(selection), *(trace_lines(selection) if trace else ()), selection.notice])


def fields() -> None:
    """List the Duty fields, as the flags of `select`."""
    from coupling_advisor.rules import Duty
    from coupling_advisor.rules.duty import field_unit

    from .duty_input import is_flag

    for name, field in Duty.model_fields.items():
        flag = ("[no-]" if is_flag(name) else "") + name.replace("_", "-")
        values = ", ".join(map(str, get_args(get_args(field.annotation)[0]))) or field_unit(name)
        typer.echo(f"--{flag:<30} {field.description}" + (f" ({values})" if values else ""))
