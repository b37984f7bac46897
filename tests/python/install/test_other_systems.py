"""Imitates what Windows and macOS do differently. The suite has not been run on either."""

import ntpath
import shutil
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from indexhouse import console, output, project
from indexhouse.engines.publishing import swap_in
from indexhouse.errors import InputError
from indexhouse.loading.descriptions import files_yml
from support import build, environment, run, write_inputs
from support.tiny_basket import DAYS, write_tiny_basket


def test_a_name_that_the_code_page_lacks_is_escaped(tmp_path):
    inputs = write_inputs(write_tiny_basket(tmp_path / "in"), securities="security_id,name\nA,삼성")
    build(inputs, tmp_path / "indexhouse.duckdb")
    windows = environment(PYTHONIOENCODING="cp1252")
    result = run("explain", "T_PR", "A", "--date", DAYS[-1], cwd=tmp_path, env=windows)
    assert result.returncode == 0, result.stderr
    assert "\\uc0bc\\uc131" in result.stdout


@pytest.fixture
def refusals(monkeypatch):
    """Replacing a file fails as on Windows, once for each item that a test puts in this list."""
    left, replace = [], Path.replace

    def refusing(source, target):
        if left:
            error = PermissionError(13, "Access is denied")
            error.winerror = left.pop()
            raise error
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", refusing)
    monkeypatch.setattr(output, "PAUSES", (0, 0))
    return left


def test_the_swap_waits_for_a_reader_and_then_names_the_cause(refusals, tiny_warehouse, tmp_path):
    warehouse, finished = Path(shutil.copy(tiny_warehouse, tmp_path)), tmp_path / "finished"
    finished.write_bytes(b"new")
    refusals += [5, 32, 5]
    with pytest.raises(InputError, match=r"indexhouse\.duckdb cannot be replaced.*has it open"):
        swap_in(finished, warehouse)
    assert warehouse.read_bytes() == tiny_warehouse.read_bytes()
    refusals += [5, 32]
    swap_in(finished, warehouse)
    assert warehouse.read_bytes() == b"new"


def test_an_export_names_the_file_that_a_spreadsheet_has_open(refusals, tmp_path):
    refusals += [32] * 3
    with (
        pytest.raises(InputError, match=r"levels\.csv cannot be replaced"),
        output.draft_folder(tmp_path) as draft,
    ):
        (draft / "levels.csv").touch()


@pytest.mark.parametrize("pattern", ["prices/us/*.csv", "prices\\us\\*.csv", "./prices/us"])
def test_a_pattern_matches_where_paths_have_backslashes(monkeypatch, tmp_path, pattern):
    monkeypatch.setattr(files_yml, "os", SimpleNamespace(path=ntpath))
    names = ["prices/us/A.csv", "prices/kr/B.csv"]
    assert files_yml._matches(pattern, None, tmp_path, lambda _: names) == {names[0]}


def test_a_printed_command_is_quoted_for_the_systems_shell(monkeypatch):
    words = ["--data", "C:\\My data", "C:\\out"]
    assert console.command_line(*words) == "--data 'C:\\My data' 'C:\\out'"
    monkeypatch.setattr(sys, "platform", "win32")
    assert console.command_line(*words) == '--data "C:\\My data" C:\\out'


def test_the_files_that_a_mac_leaves_do_not_change_the_project(monkeypatch, tmp_path):
    monkeypatch.setattr(project, "project_dir", lambda: tmp_path)
    (tmp_path / "models").mkdir()
    checksums = []
    for name in ("dbt_project.yml", "models/.DS_Store", "models/a.sql"):
        (tmp_path / name).touch()
        checksums.append(project.project_checksum.__wrapped__())
    assert checksums[0] == checksums[1] != checksums[2]
