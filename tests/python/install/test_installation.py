"""Indexhouse as others install it: a wheel, a git URL, and a package in their dbt project."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
import zipfile
from dataclasses import replace

import duckdb
import pytest
import yaml

from indexhouse import __version__
from indexhouse.project import project_checksum
from support import ROOT, copy_checkout, dbt, dbt_on, environment, query, quoted, run
from support.manual import blocks, in_a_shell, texts
from support.tiny_basket import CLOSES, LEVELS, write_tiny_basket

pytestmark = pytest.mark.install

BASKET_LEVELS = (
    "select level from marts.fct_index_levels where index_id = 'T_PR' order by trade_date"
)


def call(*command, cwd, **variables):
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    result = subprocess.run(command, cwd=cwd, env=env | variables, capture_output=True, text=True)
    assert result.returncode == 0, result.stdout + result.stderr
    return result.stdout


def levels(warehouse, sql):
    return pytest.approx([level for (level,) in query(warehouse, sql)], rel=1e-12)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The files as they are now, committed or not, in a repository of their own."""
    folder = copy_checkout(tmp_path_factory.mktemp("repository") / "indexhouse")
    author = ["-c", "user.name=Test", "-c", "user.email=test@example.com"]
    call("git", "init", "--initial-branch=main", cwd=folder)
    call("git", "add", ".", cwd=folder)
    call("git", *author, "commit", "--no-gpg-sign", "--message=Snapshot", cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    call(sys.executable, "-m", "build", "--outdir", folder, repository, cwd=folder)
    return next(folder.glob("*.whl"))


@pytest.fixture(scope="module")
def clean_environment(tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    call(sys.executable, "-m", "venv", folder, cwd=folder)
    return folder


def test_the_wheel_carries_the_project_and_no_tests_of_the_command(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    assert "indexhouse/dbt_project/seeds/golden/golden_levels.csv" in names
    assert [name for name in names if "tests/" in name and "tests/sql/" not in name] == []


def test_a_clone_and_a_git_url_install_what_the_wheel_has(wheel, repository, tmp_path):
    def installed(source, folder):
        pip = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-compile"]
        call(*pip, "--target", folder, source, cwd=repository)
        files = [*folder.glob("indexhouse/**/*.*"), folder / "bin/indexhouse"]
        return {path.relative_to(folder): path.read_bytes() for path in files}

    from_git = installed(f"git+{repository.as_uri()}", tmp_path / "git")
    assert len(from_git) > 500
    assert from_git == installed(wheel, tmp_path / "wheel")
    assert texts("docs/start/install.md", "sh")[0] == "pip install .\n"
    assert from_git == installed(".", tmp_path / "clone")


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_readme_can_be_followed_outside_the_checkout(
    source, wheel, repository, clean_environment, demo_warehouse, tmp_path
):
    pip = clean_environment / "bin/pip"
    call(pip, "uninstall", "--yes", "indexhouse", cwd=tmp_path)
    call(pip, "install", wheel if source == "wheel" else f"git+{repository.as_uri()}", cwd=tmp_path)
    (package,) = clean_environment.glob("lib/*/site-packages/indexhouse")
    installed = {path: path.stat().st_mtime_ns for path in package.rglob("*")}
    env = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    env["INDEXHOUSE_CACHE_DIR"] = str(clean_environment / "cache")

    def shell(script):
        return in_a_shell(script, tmp_path, [clean_environment / "bin/indexhouse"], env)

    write_downloads(demo_warehouse, tmp_path / "market")
    for block in blocks("README.md"):
        block.save(tmp_path) if block.file else shell(block.text)

    assert __version__ in shell("indexhouse --version")
    assert "All 43 series match" in shell("indexhouse check")
    assert "CALM50" in (tmp_path / "site/factsheets/CALM50_TR.html").read_text()
    assert "closes" in (tmp_path / "market_site/steps/source.prices.html").read_text()
    # Two of the three stocks are held from the first quarterly review with 60 days of prices.
    reviews = "select min(effective_date)::text, max(selected_count) from marts.fct_reviews"
    assert query(tmp_path / "market.duckdb", reviews) == [("2020-06-19", 2)]
    checksums = query(tmp_path / "market.duckdb", "select project_sha256 from marts.fct_builds")
    assert checksums == [(project_checksum(),)]
    assert {path: path.stat().st_mtime_ns for path in package.rglob("*")} == installed
    made = {"calm.yml", "indexhouse.duckdb", "site", "market", "market.duckdb", "market_site"}
    assert {path.name for path in tmp_path.iterdir()} == made


def test_a_funds_download_is_a_benchmark_on_the_factsheet(demo_warehouse, tmp_path):
    market = tmp_path / "market"
    write_downloads(demo_warehouse, market)
    (market / "official_levels").mkdir()
    (market / "prices/C.csv").rename(market / "official_levels/SPY.csv")
    (market / "indices").mkdir()
    (market / "indices/calm.yml").write_text(texts("README.md", "yaml")[1] + "benchmark: SPY\n")
    in_a_shell(texts("README.md", "sh")[1], tmp_path)
    assert "Tracking error</th>" in (tmp_path / "market_site/factsheets/CALM_PR.html").read_text()


def write_downloads(demo_warehouse, folder):
    (folder / "prices").mkdir(parents=True)
    for number, ticker in enumerate("ABC", start=90):
        query(
            demo_warehouse,
            f"""copy (select trade_date as "Date", close as "Close", volume as "Volume"
            from demo.demo_prices where security_id = 'SYN00{number}' and year(trade_date) = 2020
            ) to {quoted(folder / "prices" / f"{ticker}.csv")}""",
        )


def follow_the_guide(host, url):
    """Give the host the guide's files, packages and seed. Returns its arguments for the build."""
    *steps, building = blocks("docs/operate/dbt-package.md")
    for block in steps:
        text = re.sub("<the URL.*>", url, block.text.replace("my_project", "consumer"))
        if block.file == "dbt_project.yml":
            settings, more = map(yaml.safe_load, ((host / block.file).read_text(), text))
            text = yaml.safe_dump(settings | more | {"vars": settings["vars"] | more["vars"]})
        replace(block, text=text).save(host) if block.file else in_a_shell(text, host)
    made = {"method": "selector", "value": "my_levels"}
    rest = {"name": "rest", "definition": {"union": ["fqn:*", {"exclude": [made]}]}}
    with (host / "selectors.yml").open("a") as selectors:
        selectors.write(f"  - {json.dumps(rest)}\n")
    return shlex.split(building.text)[1:]


def test_a_host_project_feeds_its_tables_and_weights_to_the_package(repository, tmp_path):
    host = shutil.copytree(ROOT / "tests/consumer", tmp_path / "host")
    prices = write_tiny_basket(tmp_path, {**CLOSES, "DEAR": [90, 91, 92, 93, 94]}) / "prices.csv"
    with duckdb.connect(host / "host.duckdb") as connection:
        connection.execute(
            f"""create schema vendor; create table vendor.daily_closes as from {quoted(prices)};
            create table vendor.securities as select 'A' as security_id, 'Alder' as name;
            create schema raw; create table raw.corporate_actions as
            select 'A' as security_id, date '2020-01-08' as ex_date,
                'split' as action_type, 2 as ratio"""
        )
    place = {"project": host, "scratch": tmp_path}
    warehouse, project = host / "host.duckdb", host / "dbt_project.yml"
    settings = project.read_text()
    log = dbt(*follow_the_guide(host, repository.as_uri()), **place)
    assert "WARNING" not in log and "PASS definitions_are_valid" in log
    # The guide's prefix has the target's name, and the host's own rule adds it once more.
    steady = BASKET_LEVELS.replace("marts.", "dev_dev_indexhouse_marts.").replace(
        "T_PR", "STEADY_PR"
    )
    assert levels(warehouse, steady) == LEVELS
    assert not query(warehouse, "from information_schema.tables where table_name like '%_dqm_%'")

    # With these, the host has built what a plain `dbt build` does.
    rest = dbt("build", "--selector=rest", "--exclude-resource-type", "unit_test", **place)
    assert "WARNING" not in rest
    described = (
        "select name, isin from dev_dev_indexhouse_marts.dim_securities where security_id = 'A'"
    )
    assert query(warehouse, described) == [("Alder", None)]
    assert levels(warehouse, "select level from dev_own.cheap_levels order by trade_date") == LEVELS
    schemas = query(warehouse, "select distinct table_schema from information_schema.tables")
    own = [
        f"dev_dev_indexhouse_{name}"
        for name in ("seeds", "staging", "intermediate", "marts", "record")
    ]
    assert {name for (name,) in schemas} == {"vendor", "raw", "dev_own", "dev_marts", *own}

    def refusal(*arguments):
        return dbt("build", "--select=int_families", *arguments, succeeds=False, **place)

    project.write_text(settings + "  indexhouse_actions_model: consumer.cheapest_two\n")
    assert "The nearest is indexhouse_corporate_actions_model." in refusal()
    project.write_text(settings + "  consumer: {indexhouse_prices_model: consumer.cheapest_two}\n")
    assert "is under consumer, where Indexhouse cannot see it" in refusal()
    project.write_text(settings.replace("[baskets]", "[basket]"))
    assert "names basket, which is not a family. The nearest is baskets." in refusal()


def test_a_fresh_warehouse_builds_the_levels_alone(tmp_path):
    warehouse = tmp_path / "indexhouse.duckdb"
    flags = ["--vars", "{through: 2016-06-30}", "--exclude-resource-type", "unit_test"]
    log = dbt_on(warehouse, "build", "--select", "+fct_index_levels", *flags)
    guards = ["inputs_follow_their_declaration", "held_actions_have_a_value"]
    guards += ["quality_momentum_caps_hold", "market_neutral_limits_hold"]
    assert [guard for guard in guards if f"PASS {guard}" not in log] == []
    assert query(warehouse, "from marts.fct_index_levels where index_id = 'VQMOM' limit 1")


def test_the_guide_gives_a_family_that_reads_fundamentals(tmp_path):
    project = copy_checkout(tmp_path / "project")
    guide = (ROOT / "docs/contributing/adding-a-family.md").read_text()
    for path, text in re.findall(r"`([\w/]+\.\w+)`:\n\n```\w+\n(.*?)```", guide, re.DOTALL):
        file = project / path
        file.parent.mkdir(exist_ok=True)
        before = file.read_text() if file.exists() else ""
        # The line of dbt_project.yml joins the other families'.
        anchor = "        <<: &rulebooks\n"
        file.write_text(
            before.replace(anchor, anchor + text) if anchor in before else before + text
        )
    flags = ["--family", "low_debt", "--through", "2016-12-31"]
    result = run("build", *flags, cwd=tmp_path, env=environment(project))
    assert result.returncode == 0, result.stdout + result.stderr
    warehouse = tmp_path / "indexhouse.duckdb"
    assert query(
        warehouse,
        """select distinct count(*) filter (is_selected), count(score) > 500,
            max(score) filter (is_selected) <= min(score) filter (not is_selected)
        from marts.fct_selection_audit group by effective_date""",
    ) == [(50, True, True)]
    assert len(query(warehouse, "from marts.fct_index_levels where index_id = 'LOWDEBT'")) > 190


def test_mypy_accepts_the_notebook_and_knows_the_types_of_the_wheel(wheel, tmp_path):
    call(sys.executable, "-m", "venv", "--without-pip", "bare", cwd=tmp_path)
    python = tmp_path / "bare/bin/python"
    call(
        sys.executable, "-m", "pip", "--python", python, "install", "--no-deps", wheel, cwd=tmp_path
    )
    cells = json.loads((ROOT / "examples/design_an_index.ipynb").read_text())["cells"]
    code = "\n".join("".join(cell["source"]) for cell in cells if cell["cell_type"] == "code")
    # Strict mypy fails on a comment that silences nothing, as these would if the API had no types.
    wrong = "\nmarket.run(5)  # type: ignore[arg-type]\ntrial.level  # type: ignore[attr-defined]\n"
    (tmp_path / "notebook.py").write_text(code + wrong)
    (tmp_path / "mypy.ini").write_text(
        "[mypy]\nstrict = true\n"
        "[mypy-pandas,numpy,exchange_calendars]\nignore_missing_imports = true\n"
    )
    call(sys.executable, "-m", "mypy", "--python-executable", python, "notebook.py", cwd=tmp_path)
