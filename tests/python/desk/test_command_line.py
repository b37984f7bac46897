"""Usage, and the parts of the command that need no build."""

from types import SimpleNamespace

import pytest
from typer.main import get_command

from indexhouse import __version__, families
from indexhouse.building import manifest_cache
from indexhouse.building.failures import explain_error, raise_for_failures
from indexhouse.cli import app
from indexhouse.console import plain
from indexhouse.errors import BuildFailed, CheckFailed, InputError
from support import ROOT, run


def test_version():
    assert run("--version").stdout.startswith(f"indexhouse {__version__} (dbt 1.")


@pytest.mark.parametrize("name", get_command(app).commands)
def test_every_command_and_option_has_help(name):
    command = get_command(app).commands[name]
    assert command.help
    assert [option.name for option in command.params if not option.help] == []
    assert run(name, "--help").returncode == 0


@pytest.mark.parametrize("name", ["build", "check", "issues", "withdraw"])
def test_the_manual_lists_every_option(name):
    manual = (ROOT / "docs/reference/command.md").read_text()
    options = [option.opts[0] for option in get_command(app).commands[name].params]
    assert [option for option in options if f"`{option}" not in manual] == []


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
    assert families.unused_tags(everything) == []
    assert {"selection", "factors", "dqm"} <= set(families.unused_tags(["baskets"]))
    assert {"selection", "factors", "dqm"}.isdisjoint(families.unused_tags(["dqm"]))


def dbt_result(status, message, tags=()):
    node = SimpleNamespace(name="n", tags=tags, compiled_code=message, original_file_path="m.sql")
    node.config = SimpleNamespace(meta={})
    return SimpleNamespace(status=status, message=message, failures=12, node=node)


def test_bad_input_is_reported_before_the_failures_that_follow_from_it():
    engine = SimpleNamespace(query=lambda sql: [{"message": sql.splitlines()[1]}])
    results = [dbt_result("fail", "rule"), dbt_result("error", "overflow")]
    with pytest.raises(InputError, match=r"no price\n.*11 more"):
        raise_for_failures([*results, dbt_result("fail", "no price", ["input"])], engine)
    with pytest.raises(BuildFailed, match=r"m\.sql failed.\n  overflow"):
        raise_for_failures(results, engine)
    with pytest.raises(CheckFailed, match="rule"):
        raise_for_failures(results[:1], engine)


def test_running_out_of_memory_names_the_option():
    assert "--memory" in str(explain_error("Out of Memory Error: failed to pin block"))


def test_text_cannot_steer_the_terminal():
    assert plain("[red]a\x1b[2J").plain == r"[red]a\x1b[2J"


def test_a_damaged_or_unwritable_cache_is_only_a_miss(tmp_path, monkeypatch):
    monkeypatch.setenv("INDEXHOUSE_CACHE_DIR", str(tmp_path))
    manifest_cache.save("key", manifest_cache.Manifest(flat_graph={"nodes": {}}))
    assert manifest_cache.load("key").flat_graph == {"nodes": {}}
    assert manifest_cache.load("other key") is None
    (file,) = tmp_path.iterdir()
    file.write_bytes(file.read_bytes()[:-9])
    assert manifest_cache.load("key") is None
    monkeypatch.setenv("INDEXHOUSE_CACHE_DIR", str(file / "under_a_file"))
    manifest_cache.save("key", manifest_cache.Manifest())
    assert manifest_cache.load("key") is None
