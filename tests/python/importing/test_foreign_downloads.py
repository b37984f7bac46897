"""Downloads that depart from their dictionaries, or from the American layout."""

import pytest
from pytest import approx

from support import write_inputs
from support.imports import imported, refused, rows_of
from support.sec_files import company_facts, submissions, write_filers

HEADER = "Ticker,Name,Asset Class,Weight (%),Shares,Price,Market Currency\n"
TITLE = 'A Fund\nFund Holdings as of,"Mar 15, 2024"\n \n'
DAYS = [f"2021-04-{day}" for day in (13, 14, 15, 16, 26, 27)]


def import_fund(folder, text, *flags):
    (folder / "fund.csv").write_text(text)
    return imported("holdings", folder / "fund.csv", "--basket=B", "--out", folder / "out", *flags)


def held(folder):
    return rows_of(folder / "out", "baskets", "effective_date::text, security_id, shares")


@pytest.mark.parametrize("has_rates", [True, False])
def test_a_price_in_dollars_is_not_taken_for_another_companys(tmp_path, has_rates):
    closes = {"OAK": 100, "ELM": 100, "ASH": 40, "9901": 15000, "YEW": 8000}
    prices = "ticker,date,close\n" + "\n".join(f"{x},2024-03-15,{y}" for x, y in closes.items())
    rates = {"fx_rates": "date,JPY,GBP\n2024-03-14,150,0.8"} if has_rates else {}
    write_inputs(tmp_path / "out", prices=prices, **rates)
    codes = {"9901": "JPY", "YEW": "GBP"}
    lines = "".join(f"{x},{x} CO,Equity,20,10,100,{codes.get(x, 'USD')}\n" for x in closes)
    printed = import_fund(tmp_path, TITLE + HEADER + lines, "--skip-unpriced")
    assert rows_of(tmp_path / "out", "securities", "security_id, currency") == [
        ("9901", "JPY"),
        ("ELM", "USD"),
        ("OAK", "USD"),
        ("YEW", "GBX"),
    ]
    assert ("2024-03-15 in JPY" in printed) is not has_rates


def test_closes_in_the_funds_own_currency_are_not_given_the_stocks(tmp_path):
    write_inputs(tmp_path / "out", prices="ticker,date,close\n9901,2024-03-15,100")
    header = HEADER.replace("Market Currency", "Currency,FX Rate,Market Currency")
    printed = import_fund(tmp_path, f"{TITLE}{header}9901,KAEDE,Equity,100,10,100,USD,150,JPY\n")
    assert rows_of(tmp_path / "out", "securities", "security_id, currency") == [("9901", None)]
    assert "name in files.yml (1): FX Rate" in printed


def test_a_german_file_is_read_without_its_cash(tmp_path):
    text = """Fondsposition per,"05.Dez.2024"
Emittententicker,Name,Anlageklasse,Gewichtung (%),Nominale,Kurs,Marktwährung
EICH,EICHE AG,Aktien,"99,00","1.495,00","100,00",EUR
EUR,EUR CASH,Geldmarkt,"1,00","1.000,00","100,00",EUR
"""
    import_fund(tmp_path, text)
    assert held(tmp_path) == [("2024-12-05", "EICH", 1495)]


def test_a_download_is_described_by_the_files_yml_beside_it(tmp_path):
    (tmp_path / "fund.csv").write_text("Code,Type,Poids,Titres\nOAK,Actions,60,5\nEUR,Liq,40,9\n")
    arguments = ("holdings", tmp_path / "fund.csv", "--basket=B", "--out", tmp_path / "out")
    assert "fund.csv:\n  columns:" in refused(*arguments)
    (tmp_path / "files.yml").write_text(
        "fund.csv: {columns: {Code: ticker, Poids: weight, Titres: quantity}, "
        "only: {Type: Actions}, set: {day: 2024-03-15}}"
    )
    imported(*arguments)
    assert held(tmp_path) == [("2024-03-15", "OAK", 5)]


def test_of_a_hedged_funds_two_tables_the_stocks_are_read(tmp_path):
    first = f"{TITLE}{HEADER}BASE,BASE FUND,Equity,100,40,50,USD\n \n"
    second = f"{TITLE}{HEADER}OAK,OAK CO,Equity,100,10,200,USD\n"
    assert "The first of two tables" in import_fund(tmp_path, first + second)
    assert held(tmp_path) == [("2024-03-15", "OAK", 10)]
    (tmp_path / "fund.csv").write_text(first + second.replace("Mar 15", "Mar 18"))
    message = refused("holdings", tmp_path / "fund.csv", "--basket=B", "--out", tmp_path / "out")
    assert "row 8: a second table begins, as of 2024-03-18" in message


@pytest.mark.parametrize(("leaver", "survivor"), [("to", "from"), ("from", "to")])
def test_sharadars_exits_terms_and_lost_dividends(tmp_path, leaver, survivor):
    lengths = {"SURV": 6, "GONE": 3, "CASH": 3, "MIXED": 3, "ODD": 3, "PAYS": 6}
    sep = [
        f"{ticker},{day},50,{49 if ticker == 'PAYS' and n < 2 else 50},50"
        for ticker, length in lengths.items()
        for n, day in enumerate(DAYS[:length])
    ]
    actions = [
        f"merger{leaver},GONE,900,SURV",
        f"merger{survivor},SURV,900,GONE",
        "acquisitionby,CASH,500,N/A",
        "acquisitioncash,CASH,55,N/A",
        "acquisitioncash,MIXED,10,SURV",
        "acquisitionstock,MIXED,0.8,SURV",
        "acquisitioncash,ODD,5,N/A",
    ]
    write_inputs(
        tmp_path / "in",
        sep="\n".join(["ticker,date,close,closeadj,closeunadj", *sep]),
        actions="\n".join(
            ["date,action,ticker,value,contraticker", *(f"{DAYS[2]},{x}" for x in actions)]
        ),
    )
    printed = imported("sharadar", tmp_path / "in", "--out", tmp_path / "out")
    columns = "security_id, ex_date::text, action_type, amount, ratio, other_security_id"
    assert rows_of(tmp_path / "out", "corporate_actions", columns) == [
        ("CASH", DAYS[3], "merger", 55, None, None),
        ("GONE", DAYS[3], "merger", None, None, "SURV"),
        ("MIXED", DAYS[3], "merger", 10, 0.8, "SURV"),
        ("ODD", DAYS[3], "merger", None, None, None),
        ("PAYS", DAYS[2], "dividend", approx(50 / 49, abs=1e-4), None, None),
    ]
    assert f"(1): ODD {DAYS[2]}" in printed
    assert f"truncated (1): PAYS {DAYS[2]}" in printed


@pytest.mark.parametrize(
    ("cover", "balance", "average", "expected"),
    [
        (None, 100, 50e6, 50e6),
        (1000, None, 50e6, 50e6),
        (51e9, 52e6, 50e6, 52e6),
        # A flotation, and an average that is given in thousands.
        (100e6, 5e6, 5e6, 100e6),
        (51e6, None, 50e3, 51e6),
    ],
)
def test_a_filings_share_counts_check_each_other(tmp_path, cover, balance, average, expected):
    spans = {
        "2019-01-01 2019-12-31": {
            "Revenues": 100,
            "WeightedAverageNumberOfSharesOutstandingBasic": average,
        },
        "2019-12-31": {"CommonStockSharesOutstanding": balance} if balance else {},
        "2020-02-10": {"EntityCommonStockSharesOutstanding": cover} if cover else {},
    }
    facts = company_facts(1, ("10-K", "2020-02-20", spans))
    write_filers(tmp_path / "sec", (1, facts, submissions(1, ["ELM"])))
    printed = imported("edgar", tmp_path / "sec", "--out", tmp_path / "out")
    assert rows_of(tmp_path / "out", "shares", "shares_outstanding") == [(expected,)]
    assert ("are far apart" in printed) is (cover != 100e6)
