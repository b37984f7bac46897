"""Reads a YAML file as plain nodes: every value stays text, and nothing is constructed."""

import re
from pathlib import Path
from typing import Any

import yaml

from indexhouse.errors import InputError
from indexhouse.loading.folder import InputFile
from indexhouse.loading.formats import limits
from indexhouse.loading.formats.encodings import as_utf8

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TAB = re.compile(r"^ *(\t)(?=[ \t]*\S)", re.M)
# YAML takes it for a part of the key.
_ODD_SPACE = re.compile(r"^ *([\u00a0\u2000-\u200a\u202f\u3000])(?=[^\n:]*:)", re.M)


class EmptyDocument(InputError):
    """It has nothing but comments."""


def read_document(file: InputFile, encoding: str | None, scratch: Path) -> tuple[str, yaml.Node]:
    """The file's text and its one document."""
    try:
        if not file.path.is_file():
            raise InputError(f"{file.name} is not a regular file. Save it as one.")
        if file.path.stat().st_size > limits.DEFINITION_BYTES:
            raise InputError(f"{file.name} is over 1 MB, which is the limit for YAML. Shorten it.")
        text = as_utf8(file.path, file.name, encoding, scratch).read_text(encoding="utf-8-sig")
    except OSError as error:
        raise InputError(f"{file.name} cannot be read: {error.strerror}.") from None
    try:
        _check_indents(text, file.name, _ODD_SPACE)
        _check_events(text, file.name)
        document = yaml.compose(text, _LOADER)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        _check_indents(text, file.name, _TAB)
        begun = (
            f" {error.context} from line {error.context_mark.line + 1},"
            if (error.context and error.context_mark)
            else ""
        )
        raise InputError(
            f"{file.name}, line {line}: this is not valid YAML:{begun} {error.problem}. "
            "Check the brackets and the indentation, and put text that has a colon or starts with "
            "* in quotes."
        ) from None
    except yaml.YAMLError:
        raise InputError(f"{file.name} has characters that are not text. Remove them.") from None
    if document is None:
        raise EmptyDocument(f"{file.name} is empty. Fill it in, or remove it.")
    return text, document


def _check_indents(text: str, name: str, faulty: re.Pattern[str]) -> None:
    if found := faulty.search(text):
        what = "a tab" if found[1] == "\t" else f"a no-break or wide space ({found[1]!a})"
        raise InputError(
            f"{name}, line {text.count(chr(10), 0, found.end()) + 1}: the line is indented with "
            f"{what}, which YAML does not allow. Use ordinary spaces."
        )


def _check_events(text: str, name: str) -> None:
    """Refuse what a definition has no use for, before anything is built from it."""
    # The number of values so far, and where each open list or mapping began.
    count = 0
    opened: list[tuple[str | None, int]] = []
    sizes: dict[str | None, int] = {}
    for event in yaml.parse(text, _LOADER):
        fault = None
        if isinstance(event, yaml.DocumentStartEvent) and count:
            fault = "a second document begins. Give it a file of its own, or remove the ---."
        elif getattr(event, "tag", None):
            fault = (
                "YAML tags, which start with !, are not supported. If the ! is part of a name, "
                "put the name in quotes."
            )
        elif isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            count += 1
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = opened.pop()
            sizes[anchor] = count - start
        elif isinstance(event, yaml.NodeEvent):
            count += sizes.get(event.anchor, 1) if isinstance(event, yaml.AliasEvent) else 1
        if len(opened) > limits.DEFINITION_DEPTH:
            fault = (
                f"lists and keys are nested too deeply, over {limits.DEFINITION_DEPTH} levels. "
                "Check the brackets and the indentation."
            )
        if count > limits.DEFINITION_VALUES:
            fault = (
                f"the file has over {limits.DEFINITION_VALUES:,} values, counting those that YAML "
                "aliases repeat. Shorten it."
            )
        if fault and event.start_mark:
            raise InputError(f"{name}, line {event.start_mark.line + 1}: {fault}")


def read_keys(file: InputFile, encoding: str | None, scratch: Path) -> dict[str, Any]:
    """The file's keys, as dictionaries and lists of text."""
    keys = yaml.load(read_document(file, encoding, scratch)[0], _LOADER)
    return keys if isinstance(keys, dict) else {}
