"""Usage, and the parts of the command that need no build."""

from types import SimpleNamespace

import pytest
from typer.main import get_command

from indexhouse import __version__, families
from indexhouse.building.failures import report
from indexhouse.cli import app
from indexhouse.console import plain
from indexhouse.engines.engine import Failure
from indexhouse.engines.plan import Kind, Node
from indexhouse.errors import BuildFailed, CheckFailed, InputError, explain_error
from support import run


def test_version():
    assert run("--version").stdout.startswith(f"indexhouse {__version__} (dbt 1.")


@pytest.mark.parametrize("name", get_command(app).commands)
def test_every_command_and_option_has_help(name):
    command = get_command(app).commands[name]
    assert command.help
    assert [option.name for option in command.params if not option.help] == []
    assert run(name, "--help").returncode == 0


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["build", "--through", "2020-02-30"], "'2020-02-30' is not a date"),
        (["build", "--memory", "lots"], "'lots' is not a size"),
        (["build", "--family", "[b]x"], "There is no family '[b]x'. Choose from: strataquant"),
        (["build", "--data", "nowhere"], "nowhere"),
        (["build", "--warehouse", "."], "is a folder"),
        (["check", "--tolerance-bp", "nan"], "basis points"),
        (["check"], "Run `indexhouse build` first"),
    ],
)
def test_bad_usage_exits_2_and_leaves_no_file(tmp_path, arguments, message):
    result = run(*arguments, cwd=tmp_path)
    assert result.returncode == 2
    assert message in result.stderr
    assert list(tmp_path.iterdir()) == []


def test_a_build_leaves_out_what_its_families_do_not_need():
    everything = families.requested([])
    assert families.runnable(everything, {"prices", "baskets", "securities"}) == ["baskets"]
    assert families.unused_tags(everything, families.WORK) == []
    assert {"selection", "factors", "dqm"} <= set(families.unused_tags(["baskets"]))
    assert {"selection", "factors", "dqm"}.isdisjoint(families.unused_tags(["dqm"]))
    unused = set(families.unused_tags(["rules"], {"factors", "cash_flow_factors"}))
    assert {"formulas", "financials", "risk_factors"} <= unused and "factors" not in unused


def failed_test(message, *tags):
    node = Node("n", Kind.TEST, "", "m.sql", message, [], list(tags), meta={"is_warning": False})
    return Failure(node, row_count=12)


def test_bad_input_is_reported_before_the_failures_that_follow_from_it():
    engine = SimpleNamespace(query=lambda sql: [{"message": sql.splitlines()[1]}])
    results = [failed_test("rule"), Failure(failed_test("").node, error="overflow")]
    with pytest.raises(InputError, match=r"no price\n.*11 more"):
        report([*results, failed_test("no price", "input")], engine)
    with pytest.raises(BuildFailed, match=r"m\.sql failed.\n  overflow"):
        report(results, engine)
    with pytest.raises(CheckFailed, match="rule"):
        report(results[:1], engine)


def test_running_out_of_memory_names_the_option():
    assert "--memory" in str(explain_error("Out of Memory Error: failed to pin block"))


def test_text_cannot_steer_the_terminal():
    assert plain("[red]a\x1b[2J").plain == r"[red]a\x1b[2J"
