"""Saves a definition that was given as a dictionary, so that it is read like any other file."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import Any, ClassVar

import yaml

from indexhouse.errors import InputError
from indexhouse.loading.folder import InputFile
from indexhouse.loading.formats import limits

_NAME = "(?:definition|the dictionary)"
_PLACE = re.compile(rf"\b({_NAME} \S+?), (?:line|row) \d+(?:, column \d+)?")
_SLIP = re.compile(rf"( *{_NAME} \S+?)([,:] .*)")


class _Writer(yaml.SafeDumper):
    """Every value is text, which needs no quotes to tell it from a number."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {}  # type: ignore[misc]


def save_dictionary(keys: Mapping[str, Any], name: str, path: Path) -> InputFile:
    text = yaml.dump(as_written(keys), Dumper=_Writer, sort_keys=False, allow_unicode=True)
    path.write_text(text, encoding="utf-8")
    return InputFile(path, name)


def as_written(value: Any, depth: int = 0) -> Any:
    """Dictionaries and lists of text, as they would be read from a YAML file."""
    if depth > limits.DEFINITION_DEPTH:
        raise InputError(
            "A definition is nested too deeply, or contains itself. Check its dictionaries and "
            "lists."
        )
    if isinstance(value, Mapping) or type(value).__name__ == "Series":
        return {str(key): as_written(each, depth + 1) for key, each in value.items()}
    if isinstance(value, set | frozenset):
        return sorted(map(str, value))
    if isinstance(value, Iterable) and not isinstance(value, str | bytes):
        return [as_written(each, depth + 1) for each in value]
    if isinstance(value, date):
        return value.isoformat().removesuffix("T00:00:00")
    if isinstance(value, str):
        return str(value)
    return "" if value is None else {"True": "true", "False": "false"}.get(str(value), str(value))


@contextmanager
def without_lines() -> Iterator[None]:
    """A dictionary has no lines for a message to name, and its variants all have its slips."""
    try:
        yield
    except InputError as error:
        alike: dict[str, list[str]] = {}
        for line in _PLACE.sub(r"\1", str(error)).split("\n"):
            if slip := _SLIP.fullmatch(line):
                alike.setdefault(slip[2], []).append(slip[1])
            else:
                alike[line] = [""]
        if any(map(any, alike.values())):
            more = (f"{x[0]} and others{k}" if x[1:] else x[0] + k for k, x in alike.items())
            error.args = ("\n".join(more),)
        raise
