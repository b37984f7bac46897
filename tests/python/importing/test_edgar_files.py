"""Which of the SEC's files and companies are read, and under which ids."""

import gzip
import json
import zipfile

import pytest

from indexhouse.loading.formats import limits
from support import write_inputs
from support.imports import imported, refused, rows_of
from support.sec_files import company_facts, one_year, submissions, write_filers


@pytest.fixture
def sec(tmp_path):
    return write_filers(
        tmp_path / "sec",
        (1, one_year(1), submissions(1, ["AB-B", "AB-A", "AB-PC", "NOTE"], "6798")),
        (2, one_year(2, 200), submissions(2, ["ELM"], "4813", "A6", "ONTARIO, CANADA")),
        (3, one_year(3, 300, 2015), submissions(3, [])),
        (4, company_facts(4), submissions(4, ["ABROAD"])),
    )


def prices(folder, *ids):
    rows = "".join(f"\n{each},2021-01-04,10" for each in ids)
    return write_inputs(folder, prices=f"security_id,trade_date,close{rows}")


def test_without_prices_each_listed_company_has_its_first_ticker(sec, tmp_path):
    printed = imported("edgar", sec, "--out", tmp_path / "out")
    columns = "security_id, exchange, domicile, sector, is_reit, basis_of_sector"
    assert rows_of(tmp_path / "out", "securities", columns) == [
        ("AB-B", "NASDAQ", "US", "Real Estate", True, "approximate, from SIC code 6798"),
        ("ELM", "NASDAQ", "CA", "Communication Services", False, "approximate, from SIC code 4813"),
    ]
    assert "a delisted company in --tickers (1): Company 3 (CIK 3)" in printed
    assert "such as foreign filers (1): ABROAD" in printed
    assert "strataquant still needs prices." in printed


def test_the_ids_with_prices_are_the_default_and_one_class_has_the_count(sec, tmp_path):
    out = prices(tmp_path / "out", "AB.A", "AB.B", "ABPC", "NOTE", "OAK")
    printed = imported("edgar", sec, "--out", out)
    assert rows_of(out, "securities", "security_id, company_id") == [
        ("AB.A", "AB.B"),
        ("AB.B", "AB.B"),
    ]
    assert rows_of(out, "shares", "security_id, shares_outstanding") == [("AB.B", 1000)]
    assert "no companyfacts were found (3): ABPC, NOTE, OAK" in printed
    assert "has the tables for strataquant, quality_momentum, dqm, market_neutral." in printed


@pytest.mark.parametrize(
    "text", ["ELM,3.0\nELM,CIK0000000002\nFIR\n", "CIK;Name;Symbol\n2 3;Elm Inc;ELM\n;Fir;FIR\n"]
)
def test_tickers_join_several_ciks(sec, tmp_path, text):
    # The old filer goes on reporting as a subsidiary.
    late = ("10-K", "2021-02-20", {"2019-01-01 2019-12-31": {"Revenues": 7}})
    early = ("10-K", "2016-02-20", {"2015-01-01 2015-12-31": {"Revenues": 300}})
    # The new one was a shell at first.
    shell = ("10-K", "2016-01-20", {"2015-01-01 2015-12-31": {"Revenues": 0}})
    merged = ("10-K", "2020-02-20", {"2019-01-01 2019-12-31": {"Revenues": 200}})
    write_filers(
        sec,
        (3, company_facts(3, early, late), submissions(3, [])),
        (2, company_facts(2, shell, merged), submissions(2, ["ELM"])),
    )
    (tmp_path / "wanted.csv").write_text(text)
    printed = imported(
        "edgar", sec, "--out", tmp_path / "out", "--tickers", tmp_path / "wanted.csv"
    )
    assert rows_of(tmp_path / "out", "fundamentals", "company_id, year(period_end), sales") == [
        ("ELM", 2015, 300),
        ("ELM", 2019, 200),
    ]
    assert "add after the ticker in --tickers (1): FIR" in printed


def test_a_class_is_told_from_notes_and_preferred_shares(tmp_path):
    tickers = [["YG", "Y"], ["BANK", "BANKP", "BANKB"], ["SO", "SOXY"]]
    filers = ((n, one_year(n), submissions(n, each)) for n, each in enumerate(tickers, start=1))
    out = prices(tmp_path / "out", *(ticker for each in tickers for ticker in each))
    imported("edgar", write_filers(tmp_path / "sec", *filers), "--out", out)
    assert rows_of(out, "securities", "ticker") == [("BANK",), ("BANKB",), ("SO",), ("Y",), ("YG",)]


def test_a_bad_line_of_tickers_is_named(sec, tmp_path):
    (tmp_path / "wanted.csv").write_text("ELM\nOAK,FIR\n")
    message = refused("edgar", sec, "--out", tmp_path / "out", "--tickers", tmp_path / "wanted.csv")
    assert "wanted.csv, row 2: 'OAK, FIR' is not a ticker" in message


@pytest.mark.parametrize("has_list", [False, True])
def test_bulk_archives_are_read_in_place(sec, tmp_path, has_list):
    (bulk := tmp_path / "bulk").mkdir()
    for kind in ("companyfacts", "submissions"):
        with zipfile.ZipFile(bulk / f"{kind}.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for file in (sec / kind).iterdir():
                archive.write(file, f"../{file.name}")
            archive.writestr("CIK0000000002-submissions-001.json", "{}")
    if has_list:
        listed = json.dumps({"0": {"cik_str": 2, "ticker": "ELM", "title": "Elm"}})
        (bulk / "company_tickers.json.gz").write_bytes(gzip.compress(listed.encode()))
    out = prices(tmp_path / "out", "ELM")
    assert "Skipped" not in imported("edgar", bulk, "--out", out)
    assert rows_of(out, "fundamentals", "company_id, sales") == [("ELM", 200)]
    assert rows_of(out, "securities", "domicile") == [("CA",)]


def test_damaged_foreign_and_oversized_files_are_listed_and_skipped(sec, tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "JSON_BYTES", limits.MEGABYTE)
    write_filers(
        sec,
        (5, one_year(5)[:-9], submissions(5, ["CUT"])),
        (6, one_year(6).replace("100,", '"many",'), submissions(6, ["WORD"])),
        (7, one_year(7) + " " * limits.MEGABYTE, submissions(7, ["HUGE"])),
    )
    (sec / "page.json").write_text("<html>Request rate threshold exceeded</html>")
    (sec / "half.zip").write_bytes(b"PK\x03\x04 and no more")
    printed = imported("edgar", sec, "--out", tmp_path / "out")
    assert rows_of(tmp_path / "out", "securities", "security_id") == [("AB-B",), ("ELM",)]
    for fault in (
        "5.json is damaged",
        "6.json is damaged",
        "7.json unpacks to over 1 MB",
        "page.json is not the SEC's",
        "half.zip is damaged",
    ):
        assert fault in printed
