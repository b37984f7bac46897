"""The manual's commands and queries run, its links lead somewhere, and its lists are whole."""

import csv
import re
import shlex
import shutil
import subprocess
import textwrap

import nbclient
import nbformat
import pandas as pd
import pytest

from support import COMMAND, ROOT, environment, query, quoted
from support.research_market import CLOSES

TUTORIAL = ROOT / "docs/start/tutorial.md"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", ROOT / "CHANGELOG.md"]
PAGES += sorted((ROOT / "docs").rglob("*.md"))
# The demo fixture is a bare `indexhouse build`, and the install tests run make and bare dbt.
RUN_ELSEWHERE = re.compile(
    r"indexhouse build$|make |dbt |\.venv/|PYTHONPATH=|.*--engine spark|pip |mkdir -p seeds"
)


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.DOTALL | re.MULTILINE)


def commands(page):
    lines = "".join(blocks(page, "sh")).splitlines()
    return [line for line in lines if not RUN_ELSEWHERE.match(line)]


def shown_output(page):
    """What follows a command: the lines of a text block, and the next paragraph's figures."""
    after_commands = r"^```sh\n(?:(?!```).*\n)*```\n\n(?:```text\n([^`]*)```\n\n)?((?:.+\n)*)"
    for block, paragraph in re.findall(after_commands, page.read_text(), re.MULTILINE):
        yield from (" ".join(line.split()) for line in block.splitlines() if "──" not in line)
        if not paragraph.startswith(("|", "`" * 3)):
            yield from re.findall(r"\d[\d,]*\.\d\d\b", paragraph)


def test_the_tutorial_shows_output_to_compare():
    assert {"144.23", "Series Family From To Last level"} <= set(shown_output(TUTORIAL))


def queries(page):
    return [sql for sql in blocks(page, "sql") if "{{" not in sql]


def pages_with(extract):
    return [pytest.param(page, id=page.stem) for page in PAGES if extract(page)]


def run_in_a_shell(lines, folder):
    script = [f'indexhouse() {{ {shlex.join(COMMAND)} "$@"; }}', *lines]
    result = subprocess.run(
        ["bash", "-exc", "\n".join(script)],
        cwd=folder,
        env=environment(),
        capture_output=True,
        text=True,
    )
    assert result.returncode == 0, result.stdout + result.stderr
    return " ".join(result.stdout.split())


@pytest.mark.install
def test_the_readme_leads_from_downloads_to_a_factsheet(demo_warehouse, tmp_path):
    steps = PAGES[0].read_text().partition("## Your own index")[2].partition("\n## ")[0]
    definition = textwrap.dedent(re.search(r"```yaml\n(.*?) *```", steps, re.DOTALL)[1])
    files = ["prices/A.csv", "prices/B.csv", "prices/C.csv", "official_levels/SPY.csv"]
    for number, name in enumerate(files, start=90):
        (file := tmp_path / "market" / name).parent.mkdir(parents=True, exist_ok=True)
        query(
            demo_warehouse,
            f"""copy (select trade_date as "Date", close as "Close", volume as "Volume"
            from demo.demo_prices where security_id = 'SYN00{number}' and year(trade_date) = 2020
            ) to {quoted(file)}""",
        )
    (tmp_path / "market/indices").mkdir()
    (tmp_path / "market/indices/calm.yml").write_text(definition + "benchmark: SPY\n")
    run_in_a_shell(re.findall(r"\$ (.*)", steps), tmp_path)
    assert "Tracking error</th>" in (tmp_path / "site/factsheets/CALM_PR.html").read_text()


@pytest.mark.install
@pytest.mark.parametrize("page", pages_with(commands))
def test_the_commands_run_as_typed(page, demo_warehouse, tmp_path):
    shutil.copy(demo_warehouse, tmp_path / "indexhouse.duckdb")
    for name in ("docs", "examples"):
        (tmp_path / name).symlink_to(ROOT / name)
    printed = run_in_a_shell(commands(page), tmp_path)
    assert [line for line in shown_output(page) if line not in printed] == []


@pytest.mark.install
@pytest.mark.filterwarnings("ignore::indexhouse.DataWarning")
def test_ten_lines_lead_from_a_frame_to_three_variants(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    first, *rest = blocks(ROOT / "docs/research/trials.md", "python")
    names = {
        "closes": pd.concat([CLOSES.add_suffix(str(x)) ** (1 + x / 9) for x in range(6)], axis=1)
    }
    exec(first, names)
    assert len(first.splitlines()) <= 10 and "CALM_3_TR" in capsys.readouterr().out
    assert list(names["sweep"].compare()["holdings"]) == [5, 10, 20]
    exec("".join(rest), names)
    assert query("calm.duckdb", "select max(selected_count) from marts.fct_reviews") == [(20,)]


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


@pytest.mark.parametrize("page", pages_with(queries))
def test_the_queries_give_rows(page, demo_warehouse):
    for sql in queries(page):
        # A first build has restated nothing.
        assert query(demo_warehouse, sql) or "fct_restatements" in sql, sql


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_the_links_lead_somewhere(page):
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()):
        target = page.parent / path if path else page
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ \[?([^\]\n]*)", target.read_text(), re.MULTILINE)
            assert anchor in {re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings}


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text()
    assert [page.name for page in PAGES[1:] if f"({page.relative_to(ROOT)})" not in readme] == []


def test_every_mart_is_listed():
    listed = (ROOT / "docs/reference/marts.md").read_text() + (
        ROOT / "docs/audit/record.md"
    ).read_text()
    marts = {file.stem for file in (ROOT / "models/marts").rglob("*.sql")}
    assert set(re.findall(r"^\| `((?:fct|dim)_\w+)`", listed, re.MULTILINE)) == marts


@pytest.mark.parametrize(
    "seed", sorted(ROOT.glob("seeds/**/*_parameters.csv")), ids=lambda seed: seed.stem
)
def test_every_parameter_is_listed_with_its_default_and_rule(seed):
    rows = (ROOT / "docs/reference/parameters.md").read_text().replace("\\|", "|").splitlines()
    with seed.open() as file:
        # One row of the page stands for all of DQM's weights by sector.
        parameters = [row for row in csv.DictReader(file) if row["parameter"].count(".") < 2]
    rules = {row["parameter"]: row["description"] for row in parameters if row["type"]}
    for each in (row for row in parameters if row["valid_from"]):
        name = each["parameter"]
        wanted = f"| `{name}`", f" {each['value'] or 'empty'}", rules[name]
        assert any(all(part in row for part in wanted) for row in rows), wanted
