"""`indexhouse explain`, as its reader sees it."""

import re

import pytest

from support import query, run
from support.desk_market import FORMULA_ID, ODD_BASKET, ODD_NAME, close


def explain(warehouse, *args, day, status=0):
    result = run("explain", *args, "--date", day, "--warehouse", warehouse)
    assert result.returncode == status, result.stdout + result.stderr
    return re.sub(r" +", " ", result.stdout + result.stderr)


@pytest.mark.parametrize(
    ("index", "security", "day", "phrases"),
    [
        (
            "standard_pr",
            "num",
            "2021-03-02",
            [
                "NUM (001690), -Numbered in STANDARD_PR",
                f"Held long at the close of 2021-03-02: {1e9 / 11 / close('001690', 1):,.2f} index",
                "The basket includes it.",
                "Target weight 9.0909%",
            ],
        ),
        ("DQM_TR", "TWICE", "2021-03-05", ["TWICE (OLD1)", "been used by NEW1", "Held long"]),
        ("DQM_TR", "TWICE", "2021-03-22", ["TWICE (NEW1)", "been used by OLD1", "Held long"]),
        ("DQM_TR", "WAS", "2021-03-12", ["NOW (PAR)"]),
        (
            "DQM_TR",
            "KID",
            "2021-03-12",
            ["Held long", "does not include", "spun off from NOW (PAR)"],
        ),
        ("DQM_TR", "KID", "2021-03-22", ["close of 2021-03-19. The review of that day deleted"]),
        ("DQM_TR", "TGT", "2021-03-25", ["Not held", "before the open of 2021-03-09: merger"]),
        (
            "DQM_TR",
            "LATE",
            "2021-03-19",
            ["never been held", "dropped before taking effect: delis"],
        ),
        ("DQM_TR", "PAY", "2021-03-07", ["no close for 2021-03-07", "close of 2021-03-05"]),
        ("DQM_TR", "SUB", "2021-04-06", ["Not held", "2021-04-06", "Target weight 20.0000%"]),
        ("STANDARD_TR", "CUT", "2021-03-10", ["replace CUT", "by SUB: Accounts [withdrawn]"]),
        ("STANDARD_TR", "SUB", "2021-03-10", ["Held long", "took the place of CUT"]),
        ("MARKET_NEUTRAL_TR", "HALT", "2021-03-22", ["price is carried", "shares were frozen"]),
        (f"{ODD_BASKET}_PR", FORMULA_ID, "2021-03-02", [ODD_NAME, ODD_BASKET]),
    ],
)
def test_a_security_in_a_basket(desk_warehouse, index, security, day, phrases):
    text = explain(desk_warehouse, index, security, day=day)
    assert [phrase for phrase in phrases if phrase not in text] == [], text


def test_a_day_lists_contributors_actions_and_divisors(desk_warehouse):
    text = explain(desk_warehouse, "STANDARD_TR", day="2021-03-17")
    [(level, move)] = query(
        desk_warehouse,
        """
        select level, daily_return from marts.fct_index_levels
        where index_id = 'STANDARD_TR' and trade_date = '2021-03-17'
        """,
    )
    assert f"at {level:,.4f}, {move:+.4%}" in text
    assert f"Total {move * 1e4:+.2f}" in text
    # The bid of 90 for a stock near 76 is the day's largest gain.
    assert re.search(r"Largest contributors.*\n.*\n.*\n ?BID ", text)
    assert "SPL split ratio 2 keep weight" in text
    causes = re.findall(r"^ ?(open|close) (\D+?) (?:NUM|BID|PAY)", text, re.MULTILINE)
    assert causes == [("open", "special dividend"), ("open", "merger"), ("close", "dividend")]


@pytest.mark.parametrize(
    ("day", "phrase"),
    [
        ("2021-03-01", "started on 2021-03-01 at 1,000.0000"),
        ("2021-03-20", "on 2021-03-20. This explains the last level before it, on 2021-03-19"),
        ("2021-03-19", "took effect after this close: 1 added, 2 deleted"),
    ],
)
def test_special_days(desk_warehouse, day, phrase):
    assert phrase in explain(desk_warehouse, "STANDARD_PR", day=day)


@pytest.mark.parametrize(
    ("args", "day", "phrase"),
    [
        (["STANDRD_PR"], "2021-03-02", "Did you mean STANDARD_PR"),
        (["standard"], "2021-03-02", "Did you mean STANDARD_NTR, STANDARD_PR, STANDARD_TR?"),
        (["VQMOM"], "2021-03-02", "VQMOM was not calculated"),
        (["DQM_PR", "TWISE"], "2021-03-02", "Did you mean TWICE"),
        (["DQM_PR", "splitter"], "2021-03-02", "Did you mean SPL"),
        (["DQM_PR", "' or 1=1 --[/b]"], "2021-03-02", "id or ticker '' or 1=1 --[/b]'"),
        (["DQM_PR"], "2021-04-01", "from 2021-03-01 to 2021-03-31"),
        (["DQM_PR", "PAY"], "1900-01-01", "from 2021-03-01 to 2021-04-06"),
    ],
)
def test_what_cannot_be_explained_gets_a_hint(desk_warehouse, args, day, phrase):
    assert phrase in explain(desk_warehouse, *args, day=day, status=2)


@pytest.mark.parametrize(
    ("index", "condition", "phrases"),
    [
        ("VQMOM", "rule = 'quality_rank'", ["Not selected", "<= 200 FAILED"]),
        ("STRQEN", "portfolio_id = 'STRQUT'", ["Not held", "which this index does not hold"]),
        ("DQMLONG", "is_selected", ["Held long", "Flags:", "stand in model"]),
        (
            "HDI",
            "portfolio_id = 'hedged_dividend_short'",
            [
                "Selected as a short.",
                "every rule for the short leg.",
                "FAILED Long Portfolio not long",
            ],
        ),
        ("QUMNE", "portfolio_id = 'market_neutral_long'", ["Held long", "Selected."]),
    ],
)
def test_a_rulebook_shows_its_steps(demo_warehouse, index, condition, phrases):
    [(security, reason, section, rank, morning)] = query(
        demo_warehouse,
        f"""
        select security_id, reason, rule_section, rank, next_trade_date
        from marts.fct_selection_audit join marts.dim_calendar on effective_date = calendar_date
        where strategy_id = (select strategy_id from marts.dim_indices where index_id = ?)
            and effective_date > '2019-06-01' and {condition}
        order by effective_date, security_id limit 1
        """,
        [index],
    )
    text = explain(demo_warehouse, index, security, day=morning)
    expected = [
        *phrases,
        reason.rstrip("."),
        section,
        f"ank {rank:,}",
        "Trading days since the last close",
    ]
    assert [phrase for phrase in expected if phrase not in text] == [], text


def test_a_long_short_day_shows_cash_and_both_divisors(demo_warehouse):
    text = explain(demo_warehouse, "HDITR", day="2019-06-28")
    assert re.search(r"^ ?Cash [+-]\d", text, re.MULTILINE)
    for side in ("long", "short"):
        assert f"Divisor changes of the portfolio hedged_dividend_{side}" in text
