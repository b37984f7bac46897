"""Compares names loosely, and words the messages about them."""

import difflib
import re
import unicodedata
from collections.abc import Iterable

from indexhouse.errors import InputError

_NOT_A_LETTER = re.compile(r"[\W_]+")
_SPACE_OR_ACCENT = re.compile(r"[\s\u200b\u0300-\u036f]+")


def plain(name: object) -> str:
    """The name without case, spaces or punctuation."""
    return _NOT_A_LETTER.sub("", str(name).casefold())


def folded(text: str) -> str:
    """The text without case, spaces or accents. A+ and A- stay apart."""
    return _SPACE_OR_ACCENT.sub("", unicodedata.normalize("NFKD", text.casefold()))


def nearest(name: str, valid: Iterable[str], cutoff: float = 0.65) -> str | None:
    """The valid name that this one may be a misspelling of."""
    by_plain = {plain(each): each for each in valid}
    found = difflib.get_close_matches(plain(name[:200]), by_plain, n=1, cutoff=cutoff)
    return by_plain[found[0]] if found else None


def unknown(kind: str, name: str, valid: Iterable[str]) -> str:
    """The end of a message about a name that is not in a list."""
    names = list(valid)
    remedy = f"Choose from: {', '.join(names)}." if 0 < len(names) <= 25 else "Check its spelling."
    hint = f" The nearest is {near!r}." if (near := nearest(name, names)) else ""
    return f"is not a known {kind}.{hint} {remedy}"


def shown(value: object) -> str:
    """A value for a message: quoted, short, and with no control characters."""
    text = str(value).removesuffix(".0") if isinstance(value, float) else str(value)
    return repr(text if len(text) <= 80 else text[:77] + "...")


def bad_cell(file: str, row: int | None, column: str, value: object, fault: str) -> InputError:
    subject = "the cell" if value is None or value == "" else shown(value)
    return InputError(f"{file}, row {row}, column {column}: {subject} {fault}")
