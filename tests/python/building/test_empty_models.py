"""What a model or a test says in `empty_without` is true of its SQL."""

import pytest

from indexhouse.engines.plan import Kind, Variant, load_plan
from indexhouse.progress import show_progress
from indexhouse.warehouse import open_published, relations


@pytest.fixture(scope="module")
def plan():
    with show_progress() as progress:
        return load_plan(Variant("local", is_one_currency=True), progress)


def declaring(plan):
    return [node for node in plan.nodes.values() if "empty_without" in node.meta]


def test_it_names_what_the_node_reads(plan):
    assert len(declaring(plan)) > 15
    for node in declaring(plan):
        assert node.kind in (Kind.TABLE, Kind.SCRATCH, Kind.TEST), node.name
        for name in node.meta["empty_without"]:
            assert f'."{name}"' in node.sql, (node.name, name)


def test_its_sql_gives_no_rows_once_those_are_emptied(plan, scenario_warehouse):
    """Everything else keeps its rows."""
    with open_published(scenario_warehouse) as connection:
        present = {name for _, name in relations(connection)}

        def count(node, emptied):
            sql = node.sql
            for source in (x for x in plan.nodes.values() if f'."{x.name}"' in node.sql):
                if source.name in emptied or source.name not in present:
                    connection.execute(
                        f"create or replace temp table {source.name} ({source.column_list})"
                    )
                    sql = sql.replace(f'"{source.schema}"."{source.name}"', source.name)
            return connection.execute(f"select count(*) from (\n{sql}\n)").fetchall()[0][0]

        nodes = declaring(plan)
        assert [x.name for x in nodes if count(x, x.meta["empty_without"])] == []
        assert sum(count(node, ()) > 0 for node in nodes) > 8
