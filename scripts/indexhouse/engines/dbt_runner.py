"""Runs dbt in this process, quietly, writing only to a scratch folder."""

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner

from indexhouse.errors import explain_error
from indexhouse.project import project_dir

QUIET = (
    "--no-send-anonymous-usage-stats",
    "--no-write-json",
    "--no-partial-parse",
    "--no-use-colors",
    "--log-level=none",
    "--log-level-file=none",
)


def run_dbt(
    arguments: Sequence[str],
    variables: Mapping[str, object],
    target: str,
    output: Mapping[str, object],
    scratch: Path,
    *callbacks: Callable[[Any], None],
) -> tuple[Any, Any]:
    """The manifest and the command's result. `output` is the target's entry in a profile."""
    profile = {"indexhouse": {"target": target, "outputs": {target: output}}}
    (scratch / "profiles.yml").write_text(json.dumps(profile, ensure_ascii=False), "utf-8")
    options = [
        f"--vars={json.dumps(variables, default=str)}",
        f"--project-dir={project_dir()}",
        f"--profiles-dir={scratch}",
        f"--target-path={scratch / 'target'}",
        f"--log-path={scratch}",
        *QUIET,
    ]
    # dbt changes the working directory; this brings it back.
    with chdir(scratch), _without_dbt_variables():
        manifest = _result(dbtRunner().invoke(["parse", *options]))
        runner = dbtRunner(manifest, list(callbacks))
        return manifest, _result(runner.invoke([*arguments, *options]))


def _result(outcome: Any) -> Any:
    if isinstance(outcome.exception, KeyboardInterrupt):
        raise outcome.exception
    if outcome.exception is not None:
        raise explain_error(str(outcome.exception)) from outcome.exception
    return outcome.result


@contextmanager
def _without_dbt_variables() -> Iterator[None]:
    """DBT_TARGET, DBT_DEFER and the like are meant for the user's own dbt projects."""
    hidden = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        yield
    finally:
        os.environ.update(hidden)
