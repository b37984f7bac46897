"""Reads files.yml, and finds the entries that describe a file.

The record keeps the file's checksum under each table that it describes, and the rows as they were
read. So the folder that `export --inputs` writes needs no files.yml.

An import reads the files.yml in its --out folder, and one beside each download or at the top of
each folder that it is given. There, `columns` uses Sharadar's own names for Sharadar's tables. For
a fund's holdings it uses ticker, quantity and weight, and optionally name, kind, price,
market_value, market_currency, price_currency, sector, exchange, domicile, day and fund. A download
with `only` is not tested for being cut off.
"""

import json
import os
import posixpath
import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from yaml import Node, SequenceNode

from indexhouse.errors import InputError
from indexhouse.loading.definitions.documents import EmptyDocument, read_document
from indexhouse.loading.definitions.places import Fault
from indexhouse.loading.definitions.settings import pairs_of, text_of
from indexhouse.loading.descriptions.description import Description, position
from indexhouse.loading.folder import DESCRIPTIONS_FILES, InputFile, find_named, stored_name
from indexhouse.loading.options import is_encoding
from indexhouse.loading.values.names import nearest, shown, unknown

# It declares the keys, for the loader as for editors.
SCHEMA = Path(__file__).with_name("files.schema.json")
_WILDCARDS = {"**/": "(.*/)?", "**": ".*", "*": "[^/]*", "?": "[^/]"}


class Entry(NamedTuple):
    pattern: str
    line: int
    keys: dict[str, Any]
    # The names of the files that it matches.
    matches: set[str]


@dataclass
class FilesYml:
    folder: Path
    file: InputFile | None = None
    entries: list[Entry] = field(default_factory=list)
    # By an entry's line, the headers of the files that have been read with it.
    _headers: dict[int, set[str]] = field(default_factory=dict)

    def of(self, path: Path) -> Description:
        """Merge the entries that match the file. Where they differ, the later one is used."""
        name, keys = _name(path, self.folder), dict[str, Any]()
        for entry in self._matching(path):
            for key, value in entry.keys.items():
                if isinstance(value, dict):
                    value = keys.get(key, {}) | value
                keys[key] = keys.get(key, []) + value if isinstance(value, list) else value
        home = self.file.path if self.file else self.folder / DESCRIPTIONS_FILES[0]
        return Description(stored_name(str(home)), name, **keys)

    def note_headers(self, path: Path, header: Sequence[str]) -> None:
        for entry in self._matching(path):
            self._headers.setdefault(entry.line, set()).update(header)

    def check_headers(self) -> None:
        """Stop if none of an entry's files has a header that its `columns` names.

        Such a header is probably mistyped, and the loader would silently use its own guess instead.
        """
        for entry in (each for each in self.entries if each.line in self._headers):
            headers = sorted(filter(None, self._headers[entry.line]))
            for name in (x for x in entry.keys.get("columns", ()) if position(x, headers) is None):
                fault = unknown(f"header of {entry.pattern}", name, headers)
                raise InputError(
                    f"{self.file and self.file.name}, line {entry.line}: {shown(name)} {fault}"
                )

    def _matching(self, path: Path) -> list[Entry]:
        name = _name(path, self.folder) if self.entries else ""
        return [each for each in self.entries if name in each.matches]

    def describes(self, path: Path) -> bool:
        return bool(self._matching(path))


def read_files_yml(folder: Path, encoding: str | None, scratch: Path) -> FilesYml:
    file = find_named(folder, DESCRIPTIONS_FILES) if folder.is_dir() else None
    if file is None:
        return FilesYml(folder)
    declared = json.loads(SCHEMA.read_text("utf-8"))["additionalProperties"]["properties"]
    # All the entries share one walk of the folder.
    matches = partial(_matches, folder=folder, names_under=cache(partial(_names_under, folder)))
    try:
        _, document = read_document(file, encoding, scratch)
        # A pattern may come again, so that a suggested entry can be added at the end.
        entries = [
            Entry(text, at.start_mark.line + 1, _keys(node, declared), matches(text, at))
            for text, at, node in pairs_of(document, "", "`prices.csv: ...`", may_repeat=True)
        ]
    except EmptyDocument:
        entries = []
    except Fault as fault:
        raise InputError(f"{file.name}, {fault}") from None
    return FilesYml(folder, file, entries)


def _name(path: Path, folder: Path) -> str:
    return stored_name(Path(os.path.relpath(path, folder)).as_posix())


def _names_under(folder: Path, start: Path) -> list[str]:
    walk = os.walk(start, followlinks=True)
    paths = [start] if start.is_file() else [Path(top, x) for top, _, files in walk for x in files]
    return [_name(path, folder) for path in paths]


def _matches(
    pattern: str, node: Node, folder: Path, names_under: Callable[[Path], list[str]]
) -> set[str]:
    """The names of the files that a pattern matches, which must be at least one.

    A pattern is relative to the folder of files.yml, and ignores case. `*` and `?` match within one
    folder, and `**` crosses folders. The name of a folder matches everything in it.
    """
    pattern = posixpath.normpath(re.sub(r"\*{3,}", "**", pattern.replace("\\", "/")))
    # Each further star multiplies the time that a near miss takes.
    if pattern.count("*") > 6:
        fault = f"has {pattern.count('*')} stars, but the limit is 6. Use a simpler pattern."
        raise Fault(node, "", f"{shown(pattern)} {fault}")
    if PureWindowsPath(pattern).anchor:
        fault = "is an absolute path. Give it from the folder of this file, such as prices/*.csv."
        raise Fault(node, "", f"{shown(pattern)} {fault}")
    parts = re.split(r"(\*\*/?|[*?])", _loose(pattern))
    form = re.compile("".join(_WILDCARDS.get(x) or re.escape(x) for x in parts) + "(/.*)?", re.S)
    # The downloads of an import may lie outside the folder.
    start = folder / re.sub(r"[^/]*[*?].*", "", pattern) if pattern.startswith("..") else folder
    names = names_under(start)
    if found := {name for name in names if form.fullmatch(_loose(name))}:
        return found
    hint = f" The nearest is {near!r}." if (near := nearest(pattern, names)) else ""
    fault = f"matches no file.{hint} Correct the pattern, or remove its entry."
    raise Fault(node, "", f"{shown(pattern)} {fault}")


def _loose(name: str) -> str:
    """File systems differ on case, and on how they write an accent."""
    return unicodedata.normalize("NFC", name).casefold()


def _keys(node: Node, declared: dict[str, Any]) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    for key, at, value in pairs_of(node, "", "`columns: ...`"):
        if key not in declared:
            raise Fault(at, "", f"{shown(key)} {unknown('key', key, declared)}")
        if declared[key].get("type") == "object":
            read = _texts if key == "only" else text_of
            keys[key] = {
                name: read(each, key) for name, _, each in pairs_of(value, key, "`Date: ...`")
            }
        else:
            keys[key] = _texts(value, key) if key == "ignore" else _word(value, key, declared[key])
    return keys


def _texts(node: Node, key: str) -> list[str]:
    """A list of one may be written without its brackets."""
    nodes = node.value if isinstance(node, SequenceNode) else [node]
    return ["" if key == "only" and each.value == "" else text_of(each, key) for each in nodes]


def _word(node: Node, key: str, declared: dict[str, Any]) -> str:
    text = text_of(node, key)
    if choices := declared.get("enum"):
        if text.lower() not in choices:
            raise Fault(node, key, f"{shown(text)} {unknown('choice', text, choices)}")
        return text.lower()
    if key == "encoding" and not is_encoding(text):
        raise Fault(node, key, f"{shown(text)} is not a known encoding. Use a name such as cp1250.")
    try:
        return ZoneInfo(text).key if key == "time_zone" else text
    except (KeyError, ValueError, OSError):
        fault = f"{shown(text)} is not a known time zone. Use a name such as Australia/Sydney."
        raise Fault(node, key, fault) from None
