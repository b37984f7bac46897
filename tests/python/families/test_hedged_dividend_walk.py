"""The long leg is chosen by windows. It must equal a walk that takes one stock at a time."""

import random
from collections import Counter

import duckdb

from support.bare_sql import ROOT, load, render

MODEL = ROOT / "models/intermediate/families/hedged_dividend/int_hedged_dividend_longs.sql"
REVIEW = {"strategy_id": "int", "effective_date": "int"}
LIMITS = {"long_count": "int", "sector_places": "int", "reit_mlp_places": "int"}
STOCK = {
    "security_id": "int",
    "sector": "string",
    "is_reit_or_mlp": "boolean",
    "dividend_yield": "double",
    "company_market_cap": "double",
    "failed_rule": "string",
}


def walk(stocks, long_count, sector_places, reit_places):
    """By security: the rule that passed it over, or None."""
    verdicts, sectors, reits = {}, Counter(), 0
    for security, sector, is_reit, *_ in sorted(stocks, key=lambda s: (-s[3], -s[4], s[0])):
        if sectors.total() == long_count:
            verdicts[security] = "yield_rank"
        elif sectors[sector] == sector_places:
            verdicts[security] = "sector_cap"
        elif is_reit and reits == reit_places:
            verdicts[security] = "reit_mlp_cap"
        else:
            verdicts[security] = None
            sectors[sector] += 1
            reits += is_reit
    return verdicts


def random_stocks(generator):
    """Few distinct yields and sizes, so that every tie-break is needed."""
    reit_shares = {sector: generator.choice([0, 0.2, 0.8]) for sector in "ABCDE"}
    sectors = generator.choices("ABCDE", [5, 4, 2, 1, 1], k=generator.randint(1, 60))
    return [
        (
            security,
            sector,
            generator.random() < reit_shares[sector],
            generator.randint(1, 12) / 100,
            generator.randint(1, 3),
            None,
        )
        for security, sector in enumerate(sectors)
    ]


def test_the_set_form_equals_the_walk():
    generator = random.Random(11)
    reviews, stocks, expected = [], [], {}
    for review in range(500):
        limits = generator.randint(1, 30), generator.randint(0, 8), generator.randint(0, 6)
        queue = random_stocks(generator)
        reviews.append((review, 0, *limits))
        stocks += [(review, 0, *stock) for stock in queue]
        expected |= {(review, security): rule for security, rule in walk(queue, *limits).items()}

    with duckdb.connect() as connection:
        load(connection, "int_hedged_dividend_reviews", REVIEW | LIMITS, reviews)
        load(connection, "int_hedged_dividend_list", REVIEW | STOCK, stocks)
        connection.execute(
            "create view int_hedged_dividend_payers as from int_hedged_dividend_list"
        )
        longs = connection.sql(render(MODEL.read_text(), "weighting/count_before.sql"))
        rows = longs.select("strategy_id, security_id, failed_rule").fetchall()

    verdicts = Counter(expected.values())
    assert len(verdicts) == 4
    assert min(verdicts.values()) > 500
    assert {(review, security): rule for review, security, rule in rows} == expected
