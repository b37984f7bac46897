"""Renders the project's portable SQL without dbt, so that a test can run it many times."""

from types import SimpleNamespace

import jinja2

from support import ROOT


def render(template, *macro_files):
    """The SQL of `template`, in which a ref is the bare name of its table."""
    environment = jinja2.Environment(
        undefined=jinja2.StrictUndefined, extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"]
    )
    macros = {}
    adapter = SimpleNamespace(dispatch=lambda name, _: macros[f"default__{name}"])
    environment.globals.update(indexhouse=macros, ref=str, config=lambda **_: "", adapter=adapter)
    environment.globals.update(target={"type": "duckdb"})
    for name in macro_files:
        macros.update(vars(environment.from_string((ROOT / "macros" / name).read_text()).module))
    return environment.from_string(template).render(macros)


def load(connection, table, columns, rows):
    """Creates `table` from tuples. `columns` maps each name to its type."""
    fields = ", ".join(f"unnest(?::{kind}[]) as {name}" for name, kind in columns.items())
    values = [list(column) for column in zip(*rows, strict=True)]
    connection.execute(f"create or replace table {table} as select {fields}", values)
