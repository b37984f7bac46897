"""The generated pages are up to date, and the public names that they list exist."""

import re

from indexhouse import errors
from indexhouse.loading.declaration import input_tables
from manual.declared import public_names
from manual.generated import generated_files
from manual.markdown import table
from support import ROOT

PUBLIC = public_names()


def text_of(*patterns):
    return "\n".join(path.read_text("utf-8") for each in patterns for path in ROOT.glob(each))


def stems(pattern):
    return {path.stem for path in ROOT.glob(pattern)}


def test_the_generated_files_are_up_to_date():
    stale = [name for name, text in generated_files().items() if text_of(name) != text]
    assert stale == [], "Run `make docs`."


def test_a_declared_text_is_shown_as_it_was_written():
    cell = "`<id>_PR`, <id>_TR\nor a|b. See docs/audit/record.md."
    assert table(["Meaning"], [[cell]]).splitlines()[2] == (
        r"| `<id>_PR`, &lt;id>_TR or a\|b. See [audit/record.md](../audit/record.md). |"
    )


def test_the_exit_statuses_and_environment_variables_are_those_of_the_code():
    statuses = {each.exit_status for each in errors.IndexhouseError.__subclasses__()}
    assert set(PUBLIC["exit_statuses"]) == {0, *statuses, 130}
    code = text_of("scripts/indexhouse/**/*.py", "profiles.yml")
    assert set(PUBLIC["environment"]) == set(re.findall(r"INDEXHOUSE_\w+", code))


def test_the_public_vars_are_those_that_the_project_reads():
    code = text_of(
        "macros/**/*.sql", "models/**/*.sql", "tests/sql/**/*.sql", "models/*/_sources.yml"
    )
    code = code.replace("' ~ name ~ '", "<input>")
    read = set(re.findall(r"\b(?:var|option)\('([\w<>]+)'", code))
    read -= {f"indexhouse_{each.name}_table" for each in input_tables()}
    # The project or the command sets these.
    read -= {f"indexhouse_{x}" for x in ("plan", "one_currency", "rulebooks", "load_issues_table")}
    read -= {"invocation_id", "project_sha256", "run_started_at", "synthetic"}
    assert set(PUBLIC["vars"]) == read
    assert set(PUBLIC["analysis_vars"]) == set(re.findall(r"var\(.(\w+)", text_of("analyses/*")))


def test_the_other_public_names_exist():
    settings = text_of("dbt_project.yml", "models/**/*.yml", "models/record/*.sql")
    api = text_of("scripts/indexhouse/api/*.py")
    assert {*PUBLIC["models"], *PUBLIC["named_models"].split()} <= stems("models/**/*.sql")
    assert {*PUBLIC["seeds"], *PUBLIC["named_seeds"].split()} <= stems("seeds/**/*.csv")
    assert {*PUBLIC["tests"]} <= stems("tests/sql/**/*.sql")
    assert {*PUBLIC["macros"]} <= {*re.findall(r"macro (\w+)", text_of("macros/**/*.sql"))}
    assert {*PUBLIC["schemas"]} <= {*re.findall(r"schema(?:: |=')(\w+)", settings)}
    assert {*PUBLIC["tags"]} <= {*re.findall(r"\w+", " ".join(re.findall("tags: .*", settings)))}
    assert {*PUBLIC["sources"]} <= {*re.findall(r"name: (\w+)", settings)}
    assert {*PUBLIC["make_targets"]} <= {*re.findall(r"\n([\w-]+):", text_of("Makefile"))}
    attributes = {each for own in PUBLIC["attributes"].values() for each in own}
    assert attributes <= {*re.findall(r"^ +(?:self\.)?(\w+): ", api, re.MULTILINE)}
