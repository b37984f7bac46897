"""Prints definitions as the rows of index_definitions, for a dbt user's seed."""

import csv
import io
import re
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from indexhouse.console import warn
from indexhouse.loading.definitions import Row, definition_rows
from indexhouse.loading.definitions.files import given_definitions
from indexhouse.loading.definitions.keys import measure_settings
from indexhouse.loading.definitions.names import built_in_measures
from indexhouse.loading.values.names import nearest, shown

# A spreadsheet would run such a cell. stg_index_definitions takes the apostrophe off again.
_WOULD_RUN = re.compile(r"^(?!-[0-9.]+$)(?=[=+\-@])")


def print_definitions(paths: Sequence[Path], encoding: str | None) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        rows = definition_rows(given_definitions(paths), {}, encoding, Path(scratch), {})
    naming = measure_settings()
    formulas = {(owner, item) for owner, setting, item, *_ in rows if setting == "measures"}
    for owner, setting, _, name, _, file, line in rows:
        if setting in naming and name not in built_in_measures() and (owner, name) not in formulas:
            near = nearest(name, built_in_measures())
            warn(
                f"{file}, line {line}: {shown(name)} is not a built-in measure, so it needs rows "
                f"in security_metrics.{f' The nearest is {near}.' * bool(near)}"
            )
    writer = csv.writer(text := io.StringIO(), lineterminator="\n")
    width = 5 if any(row.valid_from for row in rows) else 4
    writer.writerow(Row._fields[:width])
    writer.writerows([_WOULD_RUN.sub("'", str(cell or "")) for cell in row[:width]] for row in rows)
    sys.stdout.buffer.write(text.getvalue().encode())
