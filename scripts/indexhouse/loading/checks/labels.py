"""Gives one spelling to labels that differ only in case, spaces or accents."""

from collections.abc import Collection, Iterator

import duckdb

from indexhouse.loading.issues import Issue
from indexhouse.loading.values.names import folded

# Each column of labels, and the field or scheme under which they are compared.
_LABELS = (
    ("classifications", "scheme", "'scheme'"),
    ("classifications", "value", "scheme"),
    ("securities", "industry", "'industry'"),
    ("securities", "domicile", "'domicile'"),
    ("withholding_rates", "domicile", "'domicile'"),
)
# The settings of a definition that name such labels.
_FIELD = """(select min(field.value) from raw.index_definitions as field
    where field.definition_id = given.definition_id and field.item is not distinct from given.item
        and field.valid_from is not distinct from given.valid_from
        and field.setting = split_part(given.setting, '.', 1) || '.field')"""
_NAMED = (
    ("(setting like '%.field' or setting = 'neutral')", "'scheme'"),
    ("(setting like '%.in' or setting like '%.not_in')", _FIELD),
)


def respell_labels(
    tables: Collection[str], connection: duckdb.DuckDBPyConnection
) -> Iterator[Issue]:
    """Replace each label with its commonest spelling, in the tables and in the definitions.

    This applies to schemes, groups, industries and countries. Each other spelling in a table is
    reported as `label_respelled`.
    """
    uses = [(*each, "true") for each in _LABELS if each[0] in tables]
    uses += [("index_definitions", "value", field, rows) for rows, field in _NAMED]
    usual: dict[tuple[str, str], str] = {}
    for table, column, field, rows in uses:
        for name, label, (file, row) in connection.execute(
            f"""select {field}, {column}, min((source_file, source_row)) from raw.{table} as given
            where {rows} and {column} is not null group by all order by count(*) desc, 3"""
        ).fetchall():
            is_defined = table == "index_definitions"
            find = usual.get if is_defined else usual.setdefault
            if (spelling := find((name, folded(label)), label)) == label:
                continue
            connection.execute(
                f"update raw.{table} as given set {column} = ? "
                f"where {rows} and {field} = ? and {column} = ?",
                [spelling, name, label],
            )
            if not is_defined:
                value = f"{label!r} counts as {spelling!r}"
                yield Issue(table, None, None, "label_respelled", value, "fallback", file, row)
