"""What dbt is told on an engine that cannot run the project. Neither can be installed beside it."""

import re
from types import SimpleNamespace

import jinja2
import pytest

from support import ROOT


def check_engine(adapter, version):
    def refuse(message):
        raise ValueError(message)

    macros = jinja2.Environment(extensions=["jinja2.ext.do"]).from_string(
        (ROOT / "macros/hooks/before_the_run.sql").read_text()
    )
    context = {
        "target": {"type": adapter, "name": "dev"},
        "run_query": lambda _: SimpleNamespace(rows=[[version]]),
        "exceptions": {"raise_compiler_error": refuse},
        "modules": {"re": re},
    }
    return macros.make_module(context).check_engine()


@pytest.mark.parametrize(
    ("adapter", "version", "phrase"),
    [
        ("postgres", None, "the target dev uses postgres"),
        ("duckdb", "v1.10.4", "needs DuckDB 2.0.1 or later, and this is v1.10.4"),
        ("duckdb", "v2.0.0", "this is v2.0.0"),
    ],
)
def test_it_is_refused(adapter, version, phrase):
    with pytest.raises(ValueError, match=phrase):
        check_engine(adapter, version)


@pytest.mark.parametrize("version", ["v2.0.1", "v2.1.0-dev12", "v10.0.0"])
def test_a_later_duckdb_passes(version):
    assert check_engine("duckdb", version) == ""
