"""What the site does to the folder that it is written to."""

import re

import pytest

from indexhouse.errors import InputError
from indexhouse.report.folder import page_names, write_site
from support import run

SITE = {"index.html": "list", "assets/site.css": "a {}", "factsheets/A.html": "a"}


def contents(folder):
    return {
        path.relative_to(folder).as_posix(): path.read_text()
        for path in folder.rglob("*")
        if path.is_file()
    }


def test_a_second_report_replaces_its_own_files_and_keeps_the_users(tmp_path):
    write_site(tmp_path, SITE | {"factsheets/GONE.html": "gone", "factsheets/EDITED.html": "e"})
    sheets = tmp_path / "factsheets"
    mine = {
        "notes.txt": "mine",
        "factsheets/mine.html": "mine",
        "factsheets/A-last-month.html": (sheets / "A.html").read_text(),
        "factsheets/EDITED.html": "Note: " + (sheets / "EDITED.html").read_text(),
    }
    for name, text in mine.items():
        (tmp_path / name).write_text(text)

    write_site(tmp_path, SITE | {"factsheets/A.html": "newer"})
    after = contents(tmp_path)
    assert set(after) == {*SITE, *mine}
    assert after.items() >= mine.items() and after["factsheets/A.html"].startswith("newer")


@pytest.mark.parametrize("name", list(SITE))
def test_an_edited_file_stops_the_report_before_anything_is_replaced(tmp_path, name):
    write_site(tmp_path, SITE)
    (tmp_path / name).write_text("/* mine */" + (tmp_path / name).read_text())
    before = contents(tmp_path)
    with pytest.raises(InputError, match=re.escape(name)):
        write_site(tmp_path, dict.fromkeys(SITE, "newer"))
    assert contents(tmp_path) == before


def test_the_command_refuses_a_folder_with_the_users_own_index_page(desk_warehouse, tmp_path):
    (tmp_path / "index.html").write_text("mine")
    result = run("report", "--warehouse", desk_warehouse, "--out", tmp_path)
    assert result.returncode == 2 and "index.html. Move them" in result.stderr
    assert contents(tmp_path) == {"index.html": "mine"}


def test_any_id_gets_a_file_name_of_its_own():
    ids = ["HDI", "a_PR", "A_PR", "../x", "..\\x", "x", "NUL", "指数", "指標", "a#b?", "L" * 300]
    names = page_names(ids)
    assert names["HDI"] == "HDI.html" and names["NUL"] != "NUL.html"
    assert len({name.casefold() for name in names.values()}) == len(ids)
    assert [n for n in names.values() if not re.fullmatch(r"[\w~-]{1,90}\.html", n, re.A)] == []
