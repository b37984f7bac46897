"""The lineage that an auditor opens: complete, true to the plan, described, and private."""

import html
import re
from inspect import getsource

import networkx
import pytest

from indexhouse import index_issues
from indexhouse.desk import announced, delivery, export, intraday, lookup
from indexhouse.marts import Marts
from indexhouse.progress import show_progress
from indexhouse.report.lineage.graph import draw
from indexhouse.report.lineage.reading import read_lineage
from indexhouse.report.lineage.steps import Group, upstream
from indexhouse.warehouse import open_published
from support import ROOT, query

REPORT_CODE = list(ROOT.glob("scripts/indexhouse/report/**/*.py"))
FAMILIES = ["strataquant", "quality_momentum", "dqm", "hedged_dividend", "market_neutral"]


def lineage_of(warehouse):
    with open_published(warehouse) as connection, show_progress() as progress:
        marts = Marts(connection)
        return read_lineage(marts, marts.last_build(), progress)


@pytest.fixture(scope="module")
def lineage(desk_warehouse):
    """That of a build of baskets from files."""
    return lineage_of(desk_warehouse)


@pytest.fixture(scope="module")
def steps(lineage):
    return {step.name: step for step in lineage.steps}


@pytest.fixture(scope="module")
def demo_steps(demo_warehouse):
    return {step.name: step for step in lineage_of(demo_warehouse).steps}


def test_every_model_is_a_step_with_a_description_and_columns(demo_steps):
    models = {name: step for name, step in demo_steps.items() if step.node.sql}
    assert set(models) == {path.stem for path in ROOT.glob("models/**/*.sql")}
    assert [name for name, step in models.items() if not (step.description and step.columns)] == []
    groups = {group for step in demo_steps.values() for group in step.group.trail}
    assert [group for group in groups if not group.description] == []


def test_every_mart_and_column_is_described_as_in_the_warehouse(demo_steps, demo_warehouse):
    comments = query(
        demo_warehouse,
        """select table_name, column_name, comment from duckdb_columns() where schema_name = 'marts'
        union all select table_name, null, comment from duckdb_tables() where schema_name = 'marts'
        union all select view_name, null, comment from duckdb_views() where schema_name = 'marts'
        """,
    )
    assert len(comments) > 500
    for mart, column, comment in comments:
        described = {name: text for name, _, text in demo_steps[mart].columns}
        assert comment.strip() and comment == described.get(column, demo_steps[mart].description)


@pytest.mark.parametrize("family", [*FAMILIES, "baskets"])
def test_the_levels_lead_back_to_each_step_of_a_family(steps, family):
    own = {path.stem for path in ROOT.glob(f"models/intermediate/families/{family}/**/*.sql")}
    unreached = own - {step.name for step in upstream([steps["fct_index_levels"]])}
    # These give an account of a review, and change no level.
    assert own and unreached <= {f"int_{family}_{name}" for name in ("steps", "issues", "caps")}


def test_the_levels_lead_back_to_each_input(steps):
    reached = {path[-1].name for path in steps["fct_index_levels"].paths_to_inputs()}
    # The first judges the issues; the others are the command's notes for the record.
    others = "acknowledgements input_files input_changes input_history"
    inputs = {name for name in steps if name.startswith("raw.")}
    assert "raw.prices" in reached
    assert inputs - reached == {f"raw.{name}" for name in others.split()}


def test_each_step_has_a_shortest_path_to_every_input_behind_it(steps):
    reads = networkx.DiGraph({step: step.parents for step in steps.values()})
    ran = reads.subgraph(step for step in reads if not step.is_left_out).copy()
    for step in ran:
        lengths = networkx.shortest_path_length(reads, step)
        lengths |= networkx.shortest_path_length(ran, step)
        paths = step.paths_to_inputs()
        expected = {other: n for other, n in lengths.items() if n and other.is_input}
        assert {path[-1]: len(path) for path in paths} == expected
        assert all(networkx.is_path(reads, [step, *path]) for path in paths)


def test_a_step_says_whether_the_build_ran_it(steps, lineage, desk_warehouse):
    tables = {name for (name,) in query(desk_warehouse, "select table_name from duckdb_tables()")}
    stored = [step for step in steps.values() if step.node.kind == "table"]
    assert {step.name for step in stored if not step.is_left_out} == tables & {
        step.name for step in stored
    }
    assert steps["int_dqm_weights"].is_left_out and not steps["int_basket_weights"].is_left_out
    assert [row["file"] for row in lineage.files["prices"]] == ["prices.csv"]


def test_following_the_lines_of_any_graph_finds_just_what_each_box_depends_on(steps):
    for group in {Group(()), *(group for step in steps.values() for group in step.group.trail)}:
        inside = [step for step in steps.values() if group.holds(step)]
        graph = draw(inside, group)
        drawn, lanes = networkx.DiGraph(), {}
        for row in graph.rows:
            assert row.lane not in row.passing
            drawn.add_node(row.box)
            drawn.add_edges_from((box, row.box) for lane in row.arrivals for box in lanes[lane])
            lanes = {lane: lanes[lane] for lane in row.passing}
            if row.departure is not None:
                lanes[row.departure] = {row.box, *lanes.get(row.departure, ())}
        assert lanes == {} and graph.lanes <= 7
        box_of = {s: next(box for box in (s, *s.group.trail) if box in drawn) for s in inside}
        true = networkx.DiGraph(
            (box_of[parent], box)
            for step, box in box_of.items()
            for parent in step.parents
            if box_of.get(parent, box) != box
        )
        closures = (networkx.transitive_closure_dag(each).edges for each in (drawn, true))
        assert set(next(closures)) == set(next(closures)), group


@pytest.mark.parametrize(
    ("exposure", "code"),
    [
        (
            "Factsheets",
            [
                *(p.read_text() for p in REPORT_CODE),
                *map(getsource, (lookup.Marts.last_build, index_issues)),
            ],
        ),
        ("Delivery files", list(map(getsource, (export, delivery, announced)))),
        ("Intraday levels", [intraday.PREPARE]),
    ],
    ids=["factsheets", "delivery", "intraday"],
)
def test_an_exposure_names_the_marts_that_its_command_reads(lineage, exposure, code):
    [declared] = [each["reads"] for each in lineage.exposures if each["label"] == exposure]
    assert set(declared) == set(re.findall(r"\b(?:fct|dim)_\w+", "\n".join(code)))


def test_the_overview_of_dbts_docs_links_to_nodes_that_exist(steps):
    overview = (ROOT / "models/overview.md").read_text("utf-8")
    linked = set(re.findall(r"#!/model/model\.indexhouse\.(\w+)", overview))
    assert linked and linked <= set(steps)
    # A link to a graph would hang the browser.
    assert "g_v=" not in overview


def test_the_sql_on_the_pages_runs_as_it_is_shown(demo_site, demo_warehouse):
    def code_in(page, after=""):
        text = (demo_site / "steps" / page).read_text("utf-8").partition(after or "<main>")[2]
        blocks = re.findall(r'<pre class="code">(.*?)</pre>', text, re.S)
        return [html.unescape(re.sub(r"<.*?>", "", block)) for block in blocks]

    worked = code_in("worked-queries.html")
    assert len(worked) == len(list(ROOT.glob("analyses/*.sql")))
    assert all(query(demo_warehouse, sql) for sql in worked)
    compiled = code_in("dim_indices.html", after='id="compiled"')[0]
    stored = query(demo_warehouse, "from marts.dim_indices order by index_id")
    assert query(demo_warehouse, f"from ({compiled}\n) order by index_id") == stored


def test_every_link_leads_somewhere_and_no_page_has_a_path_of_this_machine(
    demo_site, demo_warehouse
):
    texts = {path: path.read_text("utf-8") for path in demo_site.rglob("*.*")}
    links = set()
    for path, text in texts.items():
        assert str(ROOT) not in text and str(demo_warehouse.parent) not in text, path
        found = re.findall(r'(?:href|src)="(?!data:)([^"#]*)#?([^"]*)"', text)
        links |= {(path.parent, file or path.name, place) for file, place in found}
    assert len(links) > 1000
    for folder, file, place in links:
        text = texts[(folder / file).resolve()]
        assert not place or f'id="{place}"' in text, (file, place)
