"""The views of every family work under any name of the warehouse."""

from support import query


def test_no_view_of_a_full_build_names_its_file(demo_warehouse):
    views = query(
        demo_warehouse, "select schema_name, view_name from duckdb_views() where not internal"
    )
    assert views
    # `query` attaches the file under another name, as a rename would.
    query(demo_warehouse, ";".join(f'describe from "{schema}"."{name}"' for schema, name in views))
