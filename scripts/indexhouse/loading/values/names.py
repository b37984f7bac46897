"""Compares names loosely, and words the messages about them."""

import difflib
import re
from collections.abc import Iterable

from indexhouse.errors import InputError

_NOT_A_LETTER = re.compile(r"[\W_]+")


def plain(name: object) -> str:
    """The name without case, spaces or punctuation."""
    return _NOT_A_LETTER.sub("", str(name).casefold())


def nearest(name: str, valid: Iterable[str], cutoff: float = 0.0) -> str | None:
    by_plain = {plain(each): each for each in valid}
    found = difflib.get_close_matches(plain(name[:200]), by_plain, n=1, cutoff=cutoff)
    return by_plain[found[0]] if found else None


def unknown(kind: str, name: str, valid: Iterable[str]) -> str:
    """The end of a message about a name that is not in a list."""
    names = list(valid)
    listing = f" Valid: {', '.join(names)}." if len(names) <= 12 else ""
    return f"is not a known {kind}. The nearest is {nearest(name, names)!r}.{listing}"


def shown(value: object) -> str:
    """A value for a message: quoted, short, and with no control characters."""
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return repr(text if len(text) <= 80 else text[:77] + "...")


def bad_cell(file: str, row: int | None, column: str, value: object, fault: str) -> InputError:
    subject = "the cell" if value is None or value == "" else shown(value)
    return InputError(f"{file}, row {row}, column {column}: {subject} {fault}")
