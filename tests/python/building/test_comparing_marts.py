"""`make compare` sees every change to a mart but float noise."""

import duckdb
import pytest

from releases.marts import differences

MARTS = """
    create schema marts;
    create table marts.fct_levels as from (
        values ('A', 1000e0, 0e0), ('B', 2e0, 1e0), ('B', 3e0, null), (null, 4e0, 1e0)
    ) as t(id, level, gap_bp);
    create table marts.fct_builds as select 1 as build_id, uuid()::text as invocation_id;
"""


def found(folder, change):
    for name, sql in {"old": MARTS, "new": MARTS + change}.items():
        with duckdb.connect(folder / f"{name}.duckdb") as connection:
            connection.execute(sql.replace(" fct_", " marts.fct_"))
    return list(differences(folder / "old.duckdb", folder / "new.duckdb"))


@pytest.mark.parametrize(
    "change",
    [
        "update fct_levels set level = level * (1 + 1e-12), gap_bp = gap_bp + 1e-9",
        "create or replace table fct_levels as from fct_levels order by level",
        "alter table fct_levels add column added int; create table fct_added (x int)",
    ],
)
def test_what_is_no_difference(tmp_path, change):
    assert found(tmp_path, change) == []


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (
            "update fct_levels set level = 1000.00001 where id = 'A'",
            "new: {'id': A, 'level': 1000.0",
        ),
        ("update fct_levels set level = 'nan' where id = 'A'", "'level': nan"),
        ("update fct_levels set level = 'inf' where id = 'A'", "'level': inf"),
        ("update fct_levels set gap_bp = 0 where gap_bp is null", "'gap_bp': NULL"),
        ("update fct_levels set id = 'C' where id is null", "old: {'id': NULL"),
        ("delete from fct_levels where level = 3", "old: {'id': B, 'level': 3.0"),
        ("insert into fct_levels from fct_levels where id = 'A'", "new: {'id': A"),
        ("update fct_builds set build_id = 2", "fct_builds, new: {'build_id': 2}"),
        ("alter table fct_levels alter level type float", "changed their types: level"),
        ("drop table fct_levels", "fct_levels is gone"),
    ],
)
def test_what_is_listed(tmp_path, change, words):
    assert words in "\n".join(found(tmp_path, change))
