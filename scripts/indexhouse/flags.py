"""Messages name the command's flags. For a caller of the Python API, they name its arguments."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_IS_COMMAND = ContextVar("is_command", default=False)
_SWITCHES = "allow-incomplete|keep-reviews|strict"
_OTHERS = (
    "closes|data|date-order|decimal|definitions|encoding|engine|max-restatement-bp|memory|since"
    "|spill-dir|threads|through|warehouse"
)
_VALUES = r"traded|split-adjusted|adjusted|[dm]{2}y|point|comma|spark|cp\d+|\d{4}-\d\d-\d\d"
# A command to run and a quoted value are matched first, so that they stay as they are.
_FLAG = re.compile(
    rf"""indexhouse\ [a-z]+[^`\n]* | (?<!\w)'[^'\n]*' | "[^"\n]*"
    | (?<![^\s(])--(?:(?P<switch>{_SWITCHES})|(?P<name>{_OTHERS})(?:\ (?P<value>{_VALUES}))?)
    (?![\w-])""",
    re.VERBOSE,
)


@contextmanager
def as_command() -> Iterator[None]:
    """The command calls the API too, and its messages keep their flags."""
    token = _IS_COMMAND.set(True)
    try:
        yield
    finally:
        _IS_COMMAND.reset(token)


def for_caller(message: str) -> str:
    """Outside the command, `--date-order dmy` becomes `date_order="dmy"`."""
    return message if _IS_COMMAND.get() else _FLAG.sub(_as_argument, message)


def _as_argument(found: re.Match[str]) -> str:
    if not (flag := found["switch"] or found["name"]):
        return found[0]
    value = "True" if found["switch"] else f'"{found["value"]}"' if found["value"] else ""
    return f"`{flag.replace('-', '_')}={value}`"
