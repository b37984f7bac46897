"""Finds the files of index definitions."""

import re
from collections.abc import Sequence
from pathlib import Path

from indexhouse.errors import InputError
from indexhouse.loading.folder import (
    DEFINITIONS,
    DESCRIPTIONS_FILES,
    SETTINGS_FILES,
    InputFile,
    is_aside,
    stored_name,
)
from indexhouse.loading.issues import Issue
from indexhouse.loading.values.names import nearest, plain

_YAML = re.compile(r"\.ya?ml$", re.I)
_YAML_IN_NAME = re.compile(r"\.ya?ml\b", re.I)
_OTHERS = SETTINGS_FILES + DESCRIPTIONS_FILES


def find_definitions(folder: Path, issues: list[Issue]) -> list[InputFile]:
    """The files in indices/. One that seems meant for it and lies elsewhere is listed."""
    files = []
    for entry in sorted(each for each in folder.iterdir() if not is_aside(each)):
        if entry.is_dir() and plain(entry.name) == DEFINITIONS:
            files += _definitions_in(entry, folder, issues)
        elif entry.is_dir() and nearest(entry.name, [DEFINITIONS, "index", "definitions"], 0.7):
            issues += [_not_read(file.name) for file in _definitions_in(entry, folder, [])]
        elif _YAML_IN_NAME.search(entry.name) and entry.name.lower() not in _OTHERS:
            issues.append(_not_read(stored_name(entry.name)))
    return files


def given_definitions(paths: Sequence[Path]) -> list[InputFile]:
    """The files that the user names, themselves or by their folder."""
    files = []
    for path in paths:
        try:
            path.stat()
            found = (
                _definitions_in(path.resolve(), path.resolve().parent, [])
                if path.is_dir()
                else [InputFile(path, stored_name(path.name))]
            )
        except OSError as error:
            raise InputError(f"{path} cannot be read: {error.strerror}.") from None
        if not found:
            raise InputError(
                f"The folder {path} has no file that ends in .yml or .yaml. Name a definition's "
                "file, or a folder of them."
            )
        files += found
    return files


def _definitions_in(entry: Path, folder: Path, issues: list[Issue]) -> list[InputFile]:
    files = []
    for path in sorted(each for each in entry.iterdir() if not is_aside(each)):
        name = stored_name(path.relative_to(folder).as_posix())
        if path.is_dir():
            # An input folder's definitions are for its own prices.
            if not any(path.glob("prices*")):
                files += _definitions_in(path, folder, issues)
        elif _YAML.search(name):
            files.append(InputFile(path, name))
        elif not name.lower().endswith((".md", "schema.json")):
            issues.append(_not_read(name))
    return files


def _not_read(name: str) -> Issue:
    return Issue("index_definitions", None, None, "file_not_read", name, "set_aside")
