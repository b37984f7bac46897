"""The rule tables of the examples, on the site as it is written."""

import html
import re

import pytest
import yaml

from support import ROOT, query, report
from support.browser import assert_fits_a_phone, table
from support.definition_numbers import missing_numbers, numbers_in

pytestmark = pytest.mark.slow

WORLD = ROOT / "examples/three_countries"
EXAMPLES = [*sorted(ROOT.glob("examples/*.yml")), *sorted(WORLD.glob("indices/*.yml"))]


@pytest.fixture(scope="module")
def pages(examples_warehouse, world_warehouse, tmp_path_factory):
    found = {}
    for warehouse in (examples_warehouse, world_warehouse):
        site = report(warehouse, tmp_path_factory.mktemp("site"))
        found |= {page.stem: page for page in site.glob("methodology/*.html")}
    return found


def page_of(example, pages):
    name = yaml.safe_load(example.read_text())["id"]
    return pages.get(name) or pages[f"{name}_TR"]


def rule_cells(page):
    """The rules alone: neither a review's figures nor the definition's text."""
    [section] = re.findall(r'id="rules".*?</section>', page.read_text("utf-8"), re.S)
    return re.findall(r'<th scope="row".*?</th>', section, re.S)


def rules_text(page):
    text = html.unescape(re.sub("<[^>]+>", "", " ".join(rule_cells(page))))
    return " ".join(text.split())


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda file: file.stem)
def test_each_number_of_an_example_is_in_its_rule_table_as_written(example, pages):
    cells = rule_cells(page_of(example, pages))
    assert missing_numbers(example.read_text(), " ".join(cells)) == []
    assert [cell for cell in cells if "<p></p>" in cell or "Other keys" in cell] == []


def test_the_examples_have_numbers_to_find():
    assert sum(len(numbers_in(example.read_text())) for example in EXAMPLES) > 120
    found = numbers_in((ROOT / "examples/esg.yml").read_text())
    assert found == ["200", "75%", "8%", "4", "1", "7", "10"]


def test_an_heir_shows_the_rules_that_it_inherits(pages):
    large = (ROOT / "examples/large_caps.yml").read_text()
    assert missing_numbers(large, " ".join(rule_cells(pages["SMALL_PR"]))) == []


def test_a_cut_off_is_beside_its_rule_and_named_as_one(page, pages, examples_warehouse):
    [(day, first_left_out)] = query(
        examples_warehouse,
        """
        select strftime(effective_date, '%-d %b %Y'), min(rank) filter (not is_selected)
        from marts.fct_selection_audit where strategy_id = 'QUALITY50'
        group by effective_date order by effective_date desc limit 1
        """,
    )
    page.goto(pages["QUALITY50_TR"].as_uri())
    assert page.inner_text("#rules th.cut-off") == f"Cut-off at the review of {day}"
    [(rule, cut_off, _, left)] = (x for x in table(page, "#rules") if x[0].startswith("Selection"))
    assert re.findall(r"\d+", rule) == ["50", "40", "60"]
    assert (cut_off, left) == (f"Rank ≤ {first_left_out - 1}, or 60 if selected before", "50")


def test_a_net_converted_series_has_its_tax_and_its_rate(pages):
    said = rules_text(pages["WORLD_NTR_USD"])
    assert "DE 26.375%, GB 0%, JP 15.315%. The dividends of any other domicile are not" in said
    assert "each day's rate in USD per EUR" in said
    # The file has 0.92 euros to the dollar on the first day.
    assert f"The rate was {1 / 0.92:.8g} at the base" in said
    gross = rules_text(pages["WORLD_TR"])
    assert "26.375%" not in gross and "Exchange rate" not in gross


def test_every_example_fits_a_phone(page, pages):
    for example in EXAMPLES:
        page.goto(page_of(example, pages).as_uri())
        assert_fits_a_phone(page)
