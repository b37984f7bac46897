"""Every example in the manual runs as it is written.

A page is followed from top to bottom in a folder that has the demo's warehouse, `docs` and
`examples`. A block with a title is a file to save, and `sh`, `sql` and `python` blocks are run. A
`text` block after a command, and the figures in the next paragraph, must be in its output.
"""

import re
import shutil
from itertools import pairwise

import nbclient
import nbformat
import pandas as pd
import pytest
import yaml
from typer.main import get_command

from indexhouse.cli import app
from support import ROOT, build, query, write_inputs
from support.fund_files import ishares, write_funds
from support.manual import PAGES, blocks, in_a_shell, texts
from support.research_market import CLOSES
from support.sec_files import one_year, submissions, write_filers

# The blocks that need more than the demo's warehouse, by how they start, and the test of each.
RUN_ELSEWHERE = {
    ("README.md", ""): "install/test_installation.py",
    ("CONTRIBUTING.md", ""): "building/test_bare_dbt.py",
    ("docs/start/install.md", "pip "): "install/test_installation.py",
    ("docs/operate/dbt-package.md", ""): "install/test_installation.py",
    ("docs/operate/spark.md", ("indexhouse", "from")): "install/test_spark.py",
    ("docs/operate/spark.md", "dispatch"): "install/test_spark_cluster.py",
    (
        "docs/operate/bi-tools.md",
        ("indexhouse export --to", "grant"),
    ): "desk/test_export_postgres.py",
    ("docs/contributing/adding-a-family.md", ""): "install/test_installation.py",
}


def own_blocks(page):
    starts = [start for name, start in RUN_ELSEWHERE if ROOT / name == page]
    return [each for each in blocks(page) if not any(map(each.text.startswith, starts))]


def is_a_step(block):
    return bool(block.file) or block.language in ("sh", "sql", "python")


def is_a_definition(block):
    return block.language == "yaml" and not block.file and block.text.startswith("id: ")


def expected_output(command, following):
    paragraph = command.paragraph_after
    if paragraph.startswith("```text"):
        yield from (" ".join(x.split()) for x in following.text.splitlines() if "──" not in x)
        paragraph = following.paragraph_after
    if not paragraph.startswith(("|", "```")):
        yield from re.findall(r"(?<![\d.])\d[\d,]*\.\d\d\b", paragraph)


def test_the_tutorial_shows_output_to_compare():
    pairs = pairwise([*blocks("docs/start/tutorial.md"), None])
    shown = {line for pair in pairs if pair[0].language == "sh" for line in expected_output(*pair)}
    assert "144.23" in shown and any("1,051.04" in line for line in shown)


def test_no_block_is_left_out():
    left = [
        (page.name, block.text)
        for page in PAGES
        for block in own_blocks(page)
        if not (is_a_step(block) or is_a_definition(block) or block.language == "text")
    ]
    assert left == []
    for (page, _), test in RUN_ELSEWHERE.items():
        assert f'"{page}"' in (ROOT / "tests/python" / test).read_text("utf-8"), (page, test)


def test_the_flags_in_the_prose_exist():
    def flags(command):
        inner = getattr(command, "commands", {}).values()
        return {name for each in command.params for name in each.opts}.union(*map(flags, inner))

    of_dbt = {"--selector", "--exclude", "--warn-error", "--store-failures"}
    named = {flag for page in PAGES for flag in re.findall(r"`(--[\w-]+)", page.read_text("utf-8"))}
    assert "--strict" in named
    assert named - flags(get_command(app)) - of_dbt - {"--help"} == set()


@pytest.mark.install
@pytest.mark.filterwarnings("ignore::indexhouse.DataWarning")
@pytest.mark.parametrize(
    "page", [p for p in PAGES if any(map(is_a_step, own_blocks(p)))], ids=lambda page: page.stem
)
def test_the_page_can_be_followed(page, demo_warehouse, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copy(demo_warehouse, "indexhouse.duckdb")
    for name in ("docs", "examples"):
        shutil.copytree(ROOT / name, name)
    if "indexhouse import " in "".join(texts(page, "sh")):
        write_downloads(tmp_path)
    closes = pd.concat([CLOSES.add_suffix(str(x)) ** (1 + x / 9) for x in range(6)], axis=1)
    names = {"closes": closes}
    unused = []
    for block, following in pairwise([*own_blocks(page), None]):
        if block.file:
            block.save(tmp_path)
            unused.append(block.file)
        elif block.language == "sh":
            printed = " ".join(in_a_shell(block.text, tmp_path).split())
            assert [x for x in expected_output(block, following) if x not in printed] == [], printed
            unused.clear()
        elif block.language == "sql":
            assert query("indexhouse.duckdb", block.text), block.text
        elif block.language == "python":
            exec(block.text, names)
    # An input file that no command has read must at least be accepted.
    for name in unused:
        in_a_shell(
            f"indexhouse init {name}.d; cp {name} {name}.d; indexhouse inspect {name}.d", "."
        )
    if page.stem == "trials":
        assert list(names["sweep"].compare()["holdings"]) == [5, 10, 20]
        assert query("calm.duckdb", "select max(selected_count) from marts.fct_reviews") == [(20,)]
    if page.stem == "cookbook":
        assert_sectors_have_their_market_weights(tmp_path / "neutral")


def write_downloads(folder):
    """Invented files in place of those that the reader fetches from the internet."""
    filers = {1: ["ELM"], 2: ["OAK"], 1234567: [], 7654321: []}
    facts = ((cik, one_year(cik), submissions(cik, own)) for cik, own in filers.items())
    write_filers(folder / "sec", *facts)
    fund = ishares("Jan 03, 2020", ("ELM", 10, 5, "Energy"), ("OAK", 10, 5, "Utilities"))
    write_funds(folder / "funds", IWB=fund)
    write_funds(folder, IWD_holdings=fund)
    closes = "Date,Close,Volume\n2020-01-02,5,100\n2020-01-03,5,100"
    write_inputs(folder / "market/prices", ELM=closes, OAK=closes)
    write_inputs(
        folder / "sharadar",
        sep="ticker,date,close,closeunadj\nELM,2020-01-03,5,5",
        tickers="permaticker,ticker,exchange,sector\n1,ELM,NYSE,Energy",
    )


def assert_sectors_have_their_market_weights(folder):
    prices, shares, sectors = (
        pd.read_csv(folder / f"{name}.csv") for name in ("prices", "shares", "securities")
    )
    stocks = prices.query("trade_date == '2024-06-21'").merge(shares).merge(sectors)
    # BIRCH has split two for one since its share count.
    caps = stocks.close * stocks.shares_outstanding * (1 + (stocks.security_id == "BIRCH"))
    held = query(
        folder.with_suffix(".duckdb"),
        """select sector, sum(weight) from marts.fct_target_weights
        where portfolio_id = 'NEUTRAL' and effective_date = '2024-06-21' group by sector""",
    )
    largest = "select max(weight) from marts.fct_target_weights where portfolio_id = 'NEUTRAL'"
    assert query(folder.with_suffix(".duckdb"), largest) == [(pytest.approx(0.35),)]
    assert dict(held) == pytest.approx(dict(caps.groupby(stocks.sector).sum() / caps.sum()))


@pytest.mark.install
def test_the_definitions_give_levels_on_the_demo_market(tmp_path):
    shown = [block.text for page in PAGES for block in own_blocks(page) if is_a_definition(block)]
    for number, text in enumerate(shown):
        (tmp_path / f"{number}.yml").write_text(text, "utf-8")
    families = [f"--family={name}" for name in ("rules", "quality_momentum", "hedged_dividend")]
    warehouse = tmp_path / "out" / "indexhouse.duckdb"
    warehouse.parent.mkdir()
    build(None, warehouse, "--definitions", tmp_path, "--through=2019-12-31", *families)
    calculated = "select strategy_id from marts.dim_indices where status = 'calculated'"
    ids = {yaml.safe_load(text)["id"] for text in shown}
    assert len(ids) >= 5 and ids <= {name for (name,) in query(warehouse, calculated)}


@pytest.mark.install
def test_the_notebook_runs_and_shows_a_table_and_a_chart(tmp_path):
    notebook = nbformat.read(ROOT / "examples/design_an_index.ipynb", as_version=4)
    nbclient.execute(notebook, cwd=tmp_path)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [output.text for output in outputs if output.output_type == "stream"] == []
    pages = [output.data.get("text/html", "") for output in outputs]
    assert any("<svg" in page and "<td" in page and "CALM_TR" in page for page in pages)
    # The lines of progress were there, and are empty again.
    lines = [output.data for output in outputs if output.output_type == "display_data"]
    assert lines and all(line == {"text/plain": ""} for line in lines)
    assert (tmp_path / "calm.duckdb").exists()


def test_the_contents_list_every_page():
    contents = ROOT / "docs/README.md"
    linked = re.findall(r"\]\((.*?\.md)\)", contents.read_text("utf-8"))
    others = set(PAGES) - {contents, ROOT / "README.md"}
    assert others == {(contents.parent / path).resolve() for path in linked}
