"""The page on commands, from their help."""

import inspect
from collections.abc import Iterator
from typing import Any, get_args, get_type_hints

from typer.main import get_command

from indexhouse import options
from indexhouse.cli import app
from manual.declared import public_names
from manual.markdown import link, names, page, prose, table

INTRODUCTION = """
The command `indexhouse` loads your files, runs the project's SQL and publishes the results as one
DuckDB file, called the warehouse. `python -m indexhouse` does the same, and there is also a
[Python API](python.md). Add `--help` to any command to see the text on this page.
"""
SHARED = (options.READING, options.RESOURCES)


def commands(group: Any = None, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each command by its full name, such as `import edgar`."""
    for name, command in getattr(group or get_command(app), "commands", {}).items():
        yield prefix + name, command
        yield from commands(command, f"{name} ")


def flags(command: Any) -> list[Any]:
    return [each for each in command.params if each.param_type_name == "option"]


def commands_page() -> str:
    every = dict(commands())
    uses = [flag.opts[0] for command in every.values() for flag in flags(command)]
    shared = {
        flag.opts[0]: (flag, command)
        for command in every.values()
        for flag in flags(command)
        if flag.rich_help_panel in SHARED and uses.count(flag.opts[0]) > 1
    }
    root, declared = get_command(app), public_names()
    blocks = [
        table(
            ["Command", "What it does"],
            [(link(name), _help(each).partition("\n\n")[0]) for name, each in every.items()]
            + [(f"`{flag.opts[0]}`", flag.help) for flag in flags(root)],
        )
    ]
    for name, command in every.items():
        blocks += _section(name, command, list(shared))
    for panel in SHARED:
        rows = (_row(*each) for each in shared.values() if each[0].rich_help_panel == panel)
        blocks += [f"## {panel}", table(["Option", "Default", "Meaning"], rows)]
    return page(
        "Commands",
        "the help in scripts/indexhouse, and scripts/manual/public.yml",
        INTRODUCTION,
        *blocks,
        "## Exit statuses",
        table(["Status", "Meaning"], ((str(k), v) for k, v in declared["exit_statuses"].items())),
        "## Environment variables",
        table(["Variable", "Meaning"], ((f"`{k}`", v) for k, v in declared["environment"].items())),
        "The command ignores dbt's own `DBT_*` variables, and any `profiles.yml` of yours.",
    )


def _section(name: str, command: Any, shared: list[str]) -> Iterator[str]:
    yield f"{'###' if ' ' in name else '##'} {name}"
    if command.params:
        needed = (_typed(x, command) for x in command.params if x.required or _is_argument(x))
        optional = ["[OPTIONS]"] if flags(command) else []
        yield f"Usage: `{' '.join(['indexhouse', name, *needed, *optional])}`"
    yield prose(_help(command))
    own = (_row(each, command) for each in command.params if each.opts[0] not in shared)
    yield table(["Argument or option", "Default", "Meaning"], own)
    for panel in SHARED:
        taken = [x.opts[0] for x in flags(command) if x.rich_help_panel == panel]
        if taken := [flag for flag in taken if flag in shared]:
            section = f"[{panel}](#{panel.lower().replace(' ', '-')})"
            yield f"It takes these options from {section}: {names(taken)}."


def _help(command: Any) -> str:
    return inspect.cleandoc(command.help)


def _is_argument(parameter: Any) -> bool:
    return bool(parameter.param_type_name == "argument")


def _row(parameter: Any, command: Any) -> tuple[str, str, str]:
    if parameter.required:
        default = "required"
    elif isinstance(parameter.show_default, str):
        default = parameter.show_default
    elif parameter.default is False:
        default = "off"
    else:
        default = "none" if parameter.default is None else f"`{parameter.default}`"
    return f"`{_typed(parameter, command)}`", default, parameter.help


def _typed(parameter: Any, command: Any) -> str:
    """As it is written on the command line."""
    if _is_argument(parameter):
        text = parameter.metavar + "..." * (parameter.nargs < 0)
        return str(text if parameter.required else f"[{text}]")
    if parameter.is_flag:
        return str(parameter.opts[0])
    hint = get_type_hints(command.callback)[parameter.name]
    # An option without a placeholder is an enum, which may be optional.
    value = parameter.metavar or "|".join((*get_args(hint), hint)[0])
    return f"{parameter.opts[0]} {value}"
