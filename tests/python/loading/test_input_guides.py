"""The starter folder, and the manual's pages on inputs, agree with the product."""

import csv
import re

import pytest

from indexhouse.building.starter import write_starter
from indexhouse.errors import InputError
from indexhouse.loading import declaration
from indexhouse.loading.formats import limits
from support import ROOT, build, query, run
from support.loaded import Loaded


def test_every_issue_of_a_missing_value_is_explained():
    seed = (ROOT / "seeds/reference/issue_kinds.csv").read_text(encoding="utf-8")
    for table in declaration.input_tables():
        if table.gap and table.name not in ("rates", "fx_rates"):
            assert f"\nmissing_{table.gap.name}," in seed


def test_the_stated_limits_are_the_real_ones():
    page = (ROOT / "docs/reference/files.md").read_text(encoding="utf-8").partition("## Limits")[2]
    stated = [int(each.replace(",", "")) for each in re.findall(r"\d[\d,]*", page)]
    assert stated == [
        limits.FIELD_CHARACTERS,
        limits.LINE_CHARACTERS / limits.MEGABYTE,
        limits.COLUMNS,
        limits.HEADER_ROWS,
        limits.WORKBOOK_BYTES / limits.MEGABYTE,
        limits.WORKBOOK_CELLS / 1e6,
        limits.GZIP_RATIO,
        limits.GZIP_BYTES / limits.MEGABYTE,
    ]


def test_the_starter_builds_as_it_stands(tmp_path):
    folder, warehouse = tmp_path / "it's; {{ mine }} [*]", tmp_path / "starter.duckdb"
    assert run("init", folder).returncode == 0
    assert "No data issues" in build(folder, warehouse, "--strict").stdout
    with (folder / "prices.csv").open() as file:
        closes = {(name, day): close for name, day, close in csv.reader(file)}

    def growth(first, last, **weights):
        return sum(
            weight * float(closes[name, last]) / float(closes[name, first])
            for name, weight in weights.items()
        )

    # BIRCH splits 2 for 1 in the second quarter.
    expected = (
        1000
        * growth("2024-01-02", "2024-03-28", ALDER=0.3, BIRCH=0.3, CEDAR=0.2, ELM=0.2)
        * growth("2024-03-28", "2024-06-28", ALDER=0.25, BIRCH=0.35 * 2, CEDAR=0.2, HAZEL=0.2)
    )
    last = "select index_id, max_by(level, trade_date) from marts.fct_index_levels group by 1"
    levels = dict(query(warehouse, last))
    assert levels["STARTER_TR"] > levels["STARTER_PR"] == pytest.approx(expected, rel=1e-12)


def test_the_starters_variant_names_a_real_parameter(tmp_path):
    write_starter(tmp_path)
    [example] = re.findall(r"```csv\n(.*?)```", (tmp_path / "README.md").read_text(), re.DOTALL)
    loaded = Loaded(tmp_path, {"strategy_overrides.csv": example})
    assert loaded.rows("strategy_overrides", "based_on, parameter, value") == [
        ("strataquant", "keep_share", "0.5")
    ]


def test_the_starter_overwrites_nothing(tmp_path):
    (tmp_path / "prices.csv").write_text("mine")
    with pytest.raises(InputError, match="is not empty"):
        write_starter(tmp_path)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]
