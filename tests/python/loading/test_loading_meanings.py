"""What a figure means: a rate's direction, a stamp's date, a percentage, a label."""

from datetime import date

import pytest
from pytest import approx

from support.loaded import Loaded, parquet, refusal, workbook

DAY = "2024-03-11"
YAHOO = f"Date,Open,High,Low,Close,Adj Close,Volume\n{DAY},1,1,1,1.25,1.25,0\n"
SYDNEY = "timestamp,close\n1709506800,100\n"


def rates(folder, files):
    return dict(Loaded(folder, files).rows("fx_rates", "currency, per_usd"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Date,EURUSD=X,JPY=X,USD/CAD\n{DAY},1.25,150,1.3", {"EUR": 0.8, "JPY": 150, "CAD": 1.3}),
        (f"date,pair,rate\n{DAY},EURGBP,0.9\n{DAY},eur_usd,1.25", {"EUR": 0.8, "GBP": 0.72}),
        (
            f"date,base,currency,rate\n{DAY},EUR,GBP,0.9\n{DAY},EUR,USD,1.25",
            {"EUR": 0.8, "GBP": 0.72},
        ),
        (f"date,base,GBP,USD\n{DAY},EUR,0.9,1.25", {"EUR": 0.8, "GBP": 0.72}),
        (f"date,currency,to,rate\n{DAY},GBP,USD,1.25", {"GBP": 0.8}),
        (f"date,from,to,rate\n{DAY},USD,GBP,0.8\n{DAY},CHF,GBP,1", {"GBP": 0.8, "CHF": 0.8}),
        (f"date,currency,unit,rate\n{DAY},JPY,100,0.8\n{DAY},GBP,1,1.25", {"JPY": 125, "GBP": 0.8}),
        (f"date,currency,units,rate\n{DAY},JPY,per dollar,150", {"JPY": 150}),
        (f"date,currency,rate\n{DAY},GBp,79\n{DAY},eur,0.9", {"GBP": 0.79, "EUR": 0.9}),
        (f"date,currency,quote,per_usd\n{DAY},EUR,USD,0.9", {"EUR": 0.9}),
        (f"date,currency,quote\n{DAY},EUR,0.9", {"EUR": 0.9}),
        (f"date,FXUSDCAD,EUR per USD\n{DAY},1.3,0.9", {"CAD": 1.3, "EUR": 0.9}),
        (f"date,GBP,GBX\n{DAY},0.8,79", {"GBP": 0.8}),
    ],
)
def test_a_rate_is_read_in_its_direction(tmp_path, text, expected):
    assert rates(tmp_path, {"fx_rates.csv": text}) == approx(expected)


@pytest.mark.parametrize("name", ["EURUSD=X", "EUR_USD Historical Data", "fx_daily_EUR_USD"])
def test_a_download_of_a_pair_is_read_by_its_name(tmp_path, name):
    assert rates(tmp_path, {f"fx_rates/{name}.csv": YAHOO}) == {"EUR": 0.8}


def test_quote_turns_only_bare_codes_and_leaves_the_doubt(tmp_path):
    files = {"fx_rates.csv": f"Date,EUR,USDJPY,CHF\n{DAY},1.25,150,0.8"}
    loaded = Loaded(tmp_path, files | {"files.yml": "fx_rates.csv: {quote: usd_per_unit}"})
    assert loaded.rows("fx_rates", "currency, per_usd") == [
        ("CHF", 1.25),
        ("EUR", 0.8),
        ("JPY", 150),
    ]
    assert loaded.issues == [("CHF", "rate_looks_inverted", "used")]


def test_a_cross_rate_alone_is_refused(tmp_path):
    files = {"fx_rates.csv": f"date,base,currency,rate\n{DAY},EUR,GBP,0.88"}
    assert "GBP per EUR, but neither currency has a rate against USD" in refusal(tmp_path, files)


@pytest.mark.parametrize(
    ("day", "quote", "per_usd", "is_doubted"),
    [
        (DAY, None, 1.08, True),
        ("2001-06-01", None, 1.08, False),
        (DAY, "usd_per_unit", 1 / 1.08, False),
        (DAY, "units_per_usd", 1.08, False),
    ],
)
def test_a_rate_whose_inverse_is_the_plausible_one_is_doubted(
    tmp_path, day, quote, per_usd, is_doubted
):
    entry = f"fx_rates.csv: {{quote: {quote}}}" if quote else "# Nothing yet"
    loaded = Loaded(tmp_path, {"fx_rates.csv": f"Date,EUR\n{day},1.08", "files.yml": entry})
    assert loaded.column("fx_rates", "per_usd") == [per_usd]
    assert loaded.issues == [("EUR", "rate_looks_inverted", "used")] * is_doubted


@pytest.mark.parametrize("form", ["count", "text", "parquet"])
def test_a_stamp_is_read_where_the_market_is(tmp_path, form):
    stamp = "select to_timestamp(1709506800) as timestamp, 100 as close"
    forms = {"count": SYDNEY, "text": SYDNEY.replace("1709506800", "2024-03-03T23:00:00Z")}
    files = {"prices/WATTLE.csv": forms.get(form) or parquet(tmp_path, stamp)}
    loaded = Loaded(tmp_path, files | {"market.yml": "calendar: XASX"})
    assert loaded.column("prices", "trade_date") == [date(2024, 3, 4)]
    message = refusal(tmp_path, files | {"market.yml": "calendar: prices\ncurrency: AUD"})
    assert "time_zone: Australia/Sydney" in message


@pytest.mark.parametrize(
    ("calendar", "stamp", "day"),
    [
        ("XETR", "2024-03-04T23:59:59Z", 4),
        ("XETR", "2024-03-04T23:00:00Z", 5),
        ("weekdays", "2024-03-05T01:30:00Z", 5),
        # New York's close, and 20:00 there.
        ("XTKS", "2024-03-04T21:00:00Z", None),
        ("weekdays", "1709600400", None),
    ],
)
def test_a_stamp_outside_the_session_needs_its_zone(tmp_path, calendar, stamp, day):
    files = {"prices/A.csv": f"timestamp,close\n{stamp},1\n", "market.yml": f"calendar: {calendar}"}
    if day:
        assert Loaded(tmp_path, files).column("prices", "trade_date") == [date(2024, 3, day)]
    else:
        assert "time_zone:" in refusal(tmp_path, files)


def test_new_yorks_close_needs_no_zone(tmp_path):
    files = {
        "prices/OAK.csv": "timestamp,close\n1709586000,100\n",
        "market.yml": "calendar: prices",
    }
    assert Loaded(tmp_path, files).column("prices", "trade_date") == [date(2024, 3, 4)]


@pytest.mark.parametrize("in_workbook", [False, True])
def test_a_percentage_means_the_same_in_a_metric_and_its_screen(tmp_path, in_workbook):
    share = (0.07, "0%") if in_workbook else "7%"
    rows = [["ticker", "date", "metric", "value"]]
    rows += [["AAA", DAY, *x] for x in (("roe", share), ("fee_pct", share), ("size", "7"))]
    text = workbook(metrics=rows) if in_workbook else "\n".join(map(",".join, rows))
    screens = "[{measure: roe, min: 4%}, {min: 4%, max: 9, measure: fee_pct}]"
    files = {"security_metrics.csv": text, "indices/i.yml": f"{{id: I, screens: {screens}}}"}
    loaded = Loaded(tmp_path, files)
    assert loaded.column("security_metrics", "value") == [0.07, 7, 7]
    bounds = loaded.rows("index_definitions", "setting, item, value")
    assert [x[1:] for x in bounds if x[0] in ("screens.min", "screens.max")] == [
        ("2", "9"),
        ("1", "0.04"),
        ("2", "4"),
    ]


def test_labels_that_differ_in_case_spaces_or_accents_are_one(tmp_path):
    labels = ["Côte Est", "Côte Est", "cote\u00a0est", "Co\u0302teEst", "NA", "N/A", "A+", "A-"]
    rows = [f"{'Region' if n == 0 else 'region'},S{n},{x}" for n, x in enumerate(labels)]
    files = {
        "classifications.csv": "\n".join(["scheme,security_id,value", *rows]),
        "indices/i.yml": "{id: I, screens: [{field: REGION, not_in: [COTE EST]}]}",
    }
    loaded = Loaded(tmp_path, files)
    assert set(loaded.column("classifications", "scheme")) == {"region"}
    assert loaded.column("classifications", "value") == ["Côte Est"] * 4 + ["NA", None, "A+", "A-"]
    assert {"region", "Côte Est"} < set(loaded.column("index_definitions", "value"))
    assert loaded.issues == [(None, "label_respelled", "fallback")] * 3


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("SPY.csv", f"Price,Close,High\nTicker,SPY,SPY\nDate,,\n{DAY},465.1,466\n"),
        ("SPY.csv", "Date,Close/Last,Volume\n03/11/2024,$465.10,5\n"),
        ("SPY Historical Data.csv", f"Date,Price,Open,Vol.\n{DAY},465.1,1,5M\n"),
        ("all.csv", f"Dates,SPY\n{DAY},465.1\n"),
    ],
)
def test_a_vendors_layout_serves_for_a_benchmark(tmp_path, name, text):
    files = {f"official_levels/{name}": text, "indices/i.yml": "{id: I, benchmark: SPY}"}
    loaded = Loaded(tmp_path, files, date_order="mdy")
    assert loaded.rows("official_levels", "index_id, trade_date::text, level") == [
        ("SPY", DAY, 465.1)
    ]


def test_files_are_named_after_the_series_of_a_benchmark(tmp_path):
    ids = {
        "spx_pr.csv": "SPX_PR",
        "spx_ntr.csv": "SPX_NTR",
        "SPX_TR Historical Data.csv": "SPX_TR",
        "SPX_TR_EUR Historical Data.csv": "SPX_TR_EUR",
    }
    files = {f"official_levels/{name}": f"Date,Close\n{DAY},{len(name)}\n" for name in ids}
    files["indices/i.yml"] = "{id: I, benchmark: SPX, currencies: [EUR]}"
    rows = Loaded(tmp_path, files).rows("official_levels", "index_id, level")
    assert dict(rows) == {series: len(name) for name, series in ids.items()}


def test_the_only_file_of_a_benchmark_serves_under_its_name(tmp_path):
    files = {"official_levels/spx_ntr.csv": f"Date,Close\n{DAY},7\n"}
    files["indices/i.yml"] = "{id: I, benchmark: SPX}"
    assert Loaded(tmp_path, files).rows("official_levels", "index_id, level") == [("SPX", 7)]


def test_an_exchange_that_shares_its_holidays_has_a_calendar(tmp_path):
    loaded = Loaded(tmp_path, {"market.yml": "calendar: XNSE"})
    assert loaded.column("strategy_overrides", "value") == ["XBOM"]
    assert "nearest" not in refusal(tmp_path, {"market.yml": "calendar: XTSF"})


def test_beyond_a_calendar_the_days_with_closes_count(tmp_path):
    import exchange_calendars

    last = type(exchange_calendars.get_calendar("XSHG")).bound_max().year
    days = [date(last, 12, 1), date(last + 1, 1, 5), date(last + 1, 1, 7)]
    prices = "ticker,date,close\n" + "".join(f"A,{day},1\n" for day in days)
    files = {"prices.csv": prices, "market.yml": "calendar: XSHG"}
    loaded = Loaded(tmp_path, files, has_last_day=True)
    assert [day for day in loaded.column("trading_days", "trade_date") if day.year > last] == days[
        1:
    ]
    assert loaded.issues == [(None, "beyond_calendar", "fallback")]


def test_a_long_run_of_spaces_is_read(tmp_path):
    name = "A" + " " * 900_000 + "B"
    loaded = Loaded(tmp_path, {"indices/i.yml": f"id: I\nname: {name}\n"})
    assert name in loaded.column("index_definitions", "value")
