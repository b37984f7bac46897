"""An auditor's way through the site, in a browser: from a factsheet to each rule and step."""

import pytest

from support import ROOT, query
from support.browser import assert_fits_a_phone, table, visit

ONE_OF_EACH_FAMILY = ["STRQEN", "VQMOM", "DQMLONG", "HDI", "QUMNE"]


def test_two_clicks_lead_from_a_factsheet_to_a_rules_sql_and_tests(page, demo_site):
    visit(page, demo_site, "VQMOM")
    page.get_by_role("link", name="Methodology").click()
    page.get_by_role("link", name="Weight after capping", exact=True).click()
    [model] = ROOT.glob("models/**/int_quality_momentum_capped.sql")
    assert page.inner_text("#sql > pre").strip() == model.read_text().strip()
    assert "caps the stocks and then the sectors" in page.inner_text("#description")
    page.get_by_text("The macro cap_weights", exact=True).click()
    assert "macro cap_weights(" in page.inner_text("#sql details[open]")
    page.locator("#reads").get_by_role("link", name="int_quality_momentum_uncapped").click()
    page.locator("#reads").get_by_role("link", name="int_quality_momentum_selection").click()
    assert "A unit test." in page.inner_text("#tests")


@pytest.mark.parametrize("index", ["VQMOM", "DQMLONG", "HDI", "QUMNE"])
def test_the_funnel_accounts_for_every_candidate(page, demo_site, demo_warehouse, index):
    verdicts = dict(
        query(
            demo_warehouse,
            """
            select coalesce(case when not is_selected then rule end, 'selected'), count(*)
            from marts.fct_selection_audit join marts.dim_indices using (strategy_id)
            join marts.fct_reviews using (strategy_id, effective_date)
            where index_id = ? and not is_pending
            group by 1, effective_date qualify effective_date = max(effective_date) over ()
            """,
            [index],
        )
    )
    page.goto((demo_site / "methodology" / f"{index}.html").as_uri())
    away, left = (page.locator(f"#rules td:nth-child({n})").all_inner_texts() for n in (3, 4))
    assert left[-1] == f"{verdicts.pop('selected'):,}"
    if index != "HDI":
        assert sorted(filter(None, away)) == sorted(f"{count:,}" for count in verdicts.values())


@pytest.mark.parametrize("index", ONE_OF_EACH_FAMILY)
def test_each_step_has_a_sentence_and_a_link_and_fits_a_phone(page, demo_site, index):
    page.goto((demo_site / "methodology" / f"{index}.html").as_uri())
    sentences = page.locator("#rules tr:has(td) p").all_inner_texts()
    assert len(sentences) > 10 and all(sentences)
    assert page.locator("#rules tr:has(td) a").count() == len(sentences)
    assert_fits_a_phone(page)


def test_strataquant_counts_its_own_sector(page, demo_site, demo_warehouse):
    [(ranked, kept)] = query(
        demo_warehouse,
        """
        select count(*), count(*) filter (is_selected)
        from intermediate.int_strataquant_selection
        semi join (from marts.fct_reviews where not is_pending) using (strategy_id, effective_date)
        where portfolio_id = 'STRQEN' group by effective_date order by effective_date desc limit 1
        """,
    )
    page.goto((demo_site / "methodology" / "STQENCD.html").as_uri())
    rows = {row[0].split("\n")[0]: row for row in table(page, "#rules")}
    [sector], [cut] = (
        [row for title, row in rows.items() if title.startswith(start)]
        for start in ("This index's sector", "Rank in its sector")
    )
    assert "Keep the stocks of Energy." in sector[0] and sector[-1] == str(ranked)
    assert "Keep the best 75% of the sector" in cut[0] and kept == ranked * 3 // 4
    assert cut[1:] == [f"Rank ≤ {kept}", str(ranked - kept), str(kept)]
    assert f"the rules left {kept} of" in page.inner_text("#rules .note")
    assert "rate in CAD per USD" in page.inner_text("#rules")


def test_each_leg_of_hedged_dividend_has_a_funnel_that_ends_in_its_stocks(
    page, demo_site, demo_warehouse
):
    [(longs, shorts)] = query(
        demo_warehouse,
        """
        select count(*) filter (side = 'long'), count(*) filter (side = 'short')
        from marts.fct_target_weights join marts.dim_indices using (strategy_id)
        where index_id = 'HDI' and not is_pending
        group by effective_date order by effective_date desc limit 1
        """,
    )
    page.goto((demo_site / "methodology" / "HDI.html").as_uri())
    before_each_leg = page.locator("#rules tr:has(+ .leg) td:nth-child(4)").all_inner_texts()
    listed = int(before_each_leg[0].replace(",", ""))
    assert before_each_leg[1:] == [str(longs), str(shorts)]
    starts = [title.split(": ")[1] for title in page.locator(".leg").all_inner_texts()]
    assert starts == [f"{count:,} stocks" for count in (listed, listed - longs, longs + shorts)]


def test_a_long_short_index_has_its_exposures(page, demo_site):
    page.goto((demo_site / "methodology" / "HDITR.html").as_uri())
    said = page.inner_text("#rules")
    assert "long leg to 100% of the level, and the short leg to 50%" in said
    assert "bill of 91 days for 50% of the level" in said


def test_the_parameters_are_those_in_force(page, demo_site):
    page.goto((demo_site / "methodology" / "STRQEN.html").as_uri())
    shown = {name.split()[0]: value for name, value in table(page, "#parameters")}
    # The screen was off until 2015.
    assert (shown["screen_liquidity"], shown["keep_share"]) == ("true", "0.75")
