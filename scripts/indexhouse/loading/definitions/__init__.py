"""Turns index definitions, one YAML file each, into rows of index_definitions."""

import re
import tempfile
from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import duckdb

from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.definitions.changes import TAKEN_AWAY, changes_of
from indexhouse.loading.definitions.checks import faults_of
from indexhouse.loading.definitions.documents import read_document, read_keys
from indexhouse.loading.definitions.inheritance import Definition, followed, lineage_of, merged
from indexhouse.loading.definitions.keys import file_keys
from indexhouse.loading.definitions.names import Supplied
from indexhouse.loading.definitions.operations import operations_of
from indexhouse.loading.definitions.places import Slips
from indexhouse.loading.definitions.settings import Setting, settings_of
from indexhouse.loading.definitions.values import spelling
from indexhouse.loading.folder import InputFile
from indexhouse.loading.rows import append_rows


class Row(NamedTuple):
    definition_id: str
    setting: str
    item: str | None
    value: str
    valid_from: str | None
    source_file: str
    source_row: int


def load_definitions(
    files: Sequence[InputFile],
    target: str,
    supplied: Supplied,
    connection: duckdb.DuckDBPyConnection,
    encoding: str | None,
    scratch: Path,
) -> None:
    """Add the files' rows to the table `target`, which is made if it is absent."""
    connection.execute(
        f"""create schema if not exists raw; create table if not exists {target} (
            definition_id text, setting text, item text, value text, valid_from date,
            source_file text, source_row bigint
        )"""
    )
    owners = dict(connection.execute(f"select definition_id, source_file from {target}").fetchall())
    rows = definition_rows(files, supplied, encoding, scratch, owners)
    append_rows(connection, target, rows, scratch, Row._fields)


def definition_rows(
    files: Sequence[InputFile],
    supplied: Supplied,
    encoding: str | None,
    scratch: Path,
    owners: Mapping[str, str],
) -> list[Row]:
    """`owners` has the file of each id that is already taken."""
    slips, owners = Slips(), dict(owners)
    definitions, by_id = [], {}
    for file in files:
        try:
            text, document = read_document(file, encoding, scratch)
        except InputError as error:
            slips.add(file.name, error)
            continue
        settings = settings_of(document, file_keys(), file.name, slips)
        keys = {str(name.value) for name, _ in document.value} if settings else set()
        changes = changes_of(document, file.name, slips)
        definitions.append(definition := Definition(file.name, text, keys, settings, changes))
        if not (own_id := definition.given("id")):
            slips.add(file.name, _without_id(file))
        elif owners.setdefault(own_id.value, file.name) != file.name or own_id.value in by_id:
            fault = (
                f"{owners[own_id.value]} has the id {own_id.value} too. Give each definition its "
                "own id."
            )
            slips.add(file.name, own_id.fault(fault))
        else:
            by_id[own_id.value] = definition
    lines = {definition.file: definition.text.splitlines() for definition in definitions}
    rows: list[Row] = []
    for definition in definitions:
        with slips.noted(definition.file):
            lineage = lineage_of(definition, by_id)
            own_id = definition.given("id")
            before: list[Setting] = []
            for day in sorted({"", *(change.day for each in lineage for change in each.changes)}):
                settings = merged(lineage, day) + followed(lineage, day)
                settings += operations_of(settings, lines, slips)
                for name, found in faults_of(settings, supplied):
                    slips.add(name, found)
                settings = list(_spelled(settings, supplied.get("field", ())))
                if own_id:
                    rows += [_row(own_id.value, each, day) for each in _changed(before, settings)]
                before = settings
            if own_id:
                text = "\n---\n".join(each.text.strip() for each in lineage)
                rows.append(Row(own_id.value, "text", None, text, None, definition.file, 1))
    slips.raise_any()
    return rows


def checked_keys(file: InputFile, encoding: str | None) -> dict[str, Any]:
    """The keys of one file, once their form has passed the checks that need no market."""
    with tempfile.TemporaryDirectory(prefix="indexhouse-") as scratch:
        _, document = read_document(file, encoding, Path(scratch))
        settings_of(document, file_keys(), file.name, slips := Slips())
        slips.raise_any()
        keys = read_keys(file, encoding, Path(scratch))
    if "id" not in keys:
        raise _without_id(file)
    return keys


def _without_id(file: InputFile) -> InputError:
    return InputError(f"{file.name} has no id. Add a line such as `id: MINE`.")


def _changed(before: list[Setting], after: list[Setting]) -> list[Setting]:
    """The whole of each top-level key that differs, and a row for each that is gone."""
    keys = {each.top_key for each in {*before} ^ {*after}}
    gone = {each.top_key: each for each in before}
    return [each for each in after if each.top_key in keys] + [
        gone[key]._replace(setting=key, item=None, value=TAKEN_AWAY)
        for key in sorted(keys - {each.top_key for each in after})
    ]


def _row(owner: str, given: Setting, day: str) -> Row:
    """As stg_index_definitions reads it: the first group cap needs no item, and a text that begins
    with an apostrophe before a sign loses one."""
    item = None if given.setting.startswith("caps.") and given.item == "1" else given.item
    value = re.sub(r"^(?='+[=+\-@])", "'", given.value)
    return Row(owner, given.setting, item, value, day or None, given.file, given.place.line)


def _spelled(settings: list[Setting], schemes: Collection[str]) -> Iterator[Setting]:
    """With the values that a field is compared with spelled as those of securities are."""
    columns = {column.name: column for column in declaration.table("securities").columns}
    fields = {
        (each.setting.removesuffix(".field"), each.item): columns[each.value]
        for each in settings
        if each.setting.endswith(".field") and each.value in columns.keys() - {*schemes}
    }
    seen = set()
    for each in settings:
        parent, _, name = each.setting.rpartition(".")
        if name in ("in", "not_in") and (column := fields.get((parent, each.item))):
            each = each._replace(value=spelling(column, each.value))
        if each[:3] not in seen:
            seen.add(each[:3])
            yield each
