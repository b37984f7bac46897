"""Checks the arguments of the API, and gives them the forms that the rest of the program takes."""

import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from datetime import date, datetime
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypeAlias

from indexhouse.errors import InputError
from indexhouse.loading.definitions.dictionaries import save_dictionary, without_lines
from indexhouse.loading.definitions.files import given_definitions
from indexhouse.loading.folder import InputFile
from indexhouse.resources import Resources, size_of

Location: TypeAlias = str | PathLike[str]
Day: TypeAlias = str | date
Definition: TypeAlias = Location | Mapping[str, Any]
Definitions: TypeAlias = Definition | Iterable[Definition]
DateOrder: TypeAlias = Literal["dmy", "mdy"]
DecimalMark: TypeAlias = Literal["point", "comma"]
Closes: TypeAlias = Literal["traded", "split-adjusted", "adjusted"]


def path_of(value: object, name: str) -> Path:
    if not isinstance(value, str | PathLike):
        raise InputError(
            f"{name} is of the type {type(value).__name__}, but must be a path. Give a string or "
            "a Path."
        )
    return Path(value).expanduser()


def day_of(value: Day) -> date:
    try:
        return datetime.fromisoformat(str(value)).date()
    except ValueError:
        raise InputError(f"'{value}' is not a date such as 2020-12-31.") from None


def resources_of(memory: str, threads: int | None, spill_dir: Location | None) -> Resources:
    if threads is not None and not (isinstance(threads, int) and 1 <= threads <= 1024):
        raise InputError(f"threads is {threads!r}. Give a whole number from 1 to 1024.")
    spill = None if spill_dir is None else path_of(spill_dir, "spill_dir")
    return Resources(size_of(str(memory)), threads, spill)


def listed(definitions: Definitions) -> list[Definition]:
    """Lists within the list are opened, so that the results of `vary` can stand beside a file."""
    if isinstance(definitions, str | PathLike | Mapping):
        return [definitions]
    if not isinstance(definitions, Iterable) or hasattr(definitions, "columns"):
        raise InputError(
            f"A definition is of the type {type(definitions).__name__}. Give the path of a YAML "
            "file, or a dictionary of its keys."
        )
    return [each for item in definitions for each in listed(item)]


@contextmanager
def definition_files(definitions: Iterable[Definition]) -> Iterator[list[InputFile]]:
    with tempfile.TemporaryDirectory(prefix="indexhouse-") as folder, without_lines():
        files = []
        for number, each in enumerate(definitions, start=1):
            if isinstance(each, Mapping):
                name = f"definition {each.get('id', number)}"
                files.append(save_dictionary(each, name, Path(folder, f"{number}.yml")))
            else:
                files += given_definitions([path_of(each, "A definition")])
        yield files
