"""Runs each query under analyses/."""

from collections import defaultdict

import jinja2
from pytest import approx

from support import ROOT, query


def analysis(warehouse, name, **variables):
    template = jinja2.Template((ROOT / "analyses" / f"{name}.sql").read_text())
    return query(warehouse, template.render(ref="marts.{}".format, var=variables.get))


def test_every_analysis_has_a_test():
    assert {f"test_{path.stem}" for path in ROOT.glob("analyses/*.sql")} <= set(globals())


def test_rebuild_a_level(desk_warehouse):
    rows = analysis(desk_warehouse, "rebuild_a_level", date="2021-03-20")
    assert len(rows) == 15 and {str(row[2]) for row in rows} == {"2021-03-19"}
    assert [row[-2] for row in rows] == approx([row[-1] for row in rows], rel=1e-12)


def test_largest_divisor_changes(desk_warehouse):
    rows = analysis(desk_warehouse, "largest_divisor_changes")
    # A cash bid takes a whole holding out, which no dividend comes near.
    largest = next(row for row in rows if row[0] == "STANDARD")
    assert largest[3:5] == ("merger", "BID") and largest[5] < -1000


def test_selection_funnel(demo_warehouse):
    rows = analysis(demo_warehouse, "selection_funnel")
    selected = {row[0]: row[4] for row in rows if row[2] == "selected"}
    assert (selected["dqm"], selected["market_neutral"]) == (100, 150)


def test_data_issues_in_holdings(desk_warehouse):
    rows = analysis(desk_warehouse, "data_issues_in_holdings")
    assert {row[2:4] for row in rows} == {("HALT", "price_during_halt")}


def test_yearly_turnover(demo_warehouse):
    rows = analysis(demo_warehouse, "yearly_turnover", cost_bp=10)
    [(reviews, turnover, cost)] = [(r[2], *r[4:]) for r in rows if r[:2] == ("dqm", 2019)]
    assert reviews == 4 and 0 < turnover < 4 and cost == approx(20 * turnover)


def test_return_by_sector(desk_warehouse):
    totals = defaultdict(float)
    for index, _, _, contribution in analysis(desk_warehouse, "return_by_sector"):
        totals[index] += contribution
    returns = query(
        desk_warehouse,
        "select index_id, max_by(level, trade_date) / 1e3 - 1 from marts.fct_index_levels "
        "group by index_id",
    )
    assert totals == approx(dict(returns), abs=1e-12)
