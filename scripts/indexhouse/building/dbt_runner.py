"""Runs dbt in this process, quietly, writing only to the engine's scratch folder."""

import json
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

from dbt.cli.main import dbtRunner

from indexhouse.building import manifest_cache
from indexhouse.building.failures import explain_error
from indexhouse.building.progress import BuildProgress
from indexhouse.engines.engine import Engine
from indexhouse.project import project_dir

QUIET = (
    "--no-send-anonymous-usage-stats",
    "--no-write-json",
    "--no-partial-parse",
    "--no-use-colors",
    "--log-level=none",
    "--log-level-file=none",
)
STEP_STARTS = "LogStartLine"


class Dbt:
    """The project on one engine and target."""

    def __init__(self, engine: Engine, target: str, checksum: str) -> None:
        self._engine = engine
        self._target = target
        self._cache_key = "\n".join([str(project_dir()), checksum, target, engine.identity()])
        self._manifest = manifest_cache.load(self._cache_key)

    def build(
        self, variables: Mapping[str, object], selection: Sequence[str], progress: BuildProgress
    ) -> list[Any]:
        """Run seeds, models and data tests, and return dbt's result for each."""
        self._parse(progress)
        progress.stage("Calculating and testing")

        def on_event(event: Any) -> None:
            if event.info.name == STEP_STARTS:
                progress.step(event.data.node_info.node_name, event.data.index, event.data.total)

        arguments = [
            "build",
            f"--vars={json.dumps(variables)}",
            "--exclude-resource-type=unit_test",
            "--exclude-resource-type=exposure",
            *selection,
        ]
        # With this, a test of several models stops nothing downstream. Only a swap makes that safe.
        if self._engine.dbt_output()["type"] == "duckdb":
            arguments.append("--use-fast-test-edges")
        return list(self._invoke(arguments, on_event).results)

    def document(self, variables: Mapping[str, object], progress: BuildProgress) -> Path:
        """Compile the project, and return the folder with its docs page, manifest and catalog."""
        self._parse(progress)
        progress.stage("Writing the lineage")
        self._invoke(
            ["docs", "generate", f"--vars={json.dumps(variables)}", "--exclude=resource_type:test"]
        )
        return self._engine.scratch / "target"

    def _parse(self, progress: BuildProgress) -> None:
        if self._manifest is None:
            progress.stage("Reading the dbt project (once for each version)")
            # With no vars: the models read them only as they run, so one parse serves any build.
            self._manifest = self._invoke(["parse"])
            manifest_cache.save(self._cache_key, self._manifest)

    def _invoke(self, arguments: list[str], *callbacks: Callable[[Any], None]) -> Any:
        scratch = self._engine.scratch
        output = _as_text(self._engine.dbt_output())
        profile = {"indexhouse": {"target": self._target, "outputs": {self._target: output}}}
        (scratch / "profiles.yml").write_text(json.dumps(profile, ensure_ascii=False), "utf-8")
        places = [
            f"--project-dir={project_dir()}",
            f"--profiles-dir={scratch}",
            f"--target-path={scratch / 'target'}",
            f"--log-path={scratch}",
        ]
        # dbt changes the working directory; this brings it back.
        with chdir(scratch), _without_dbt_variables():
            outcome = dbtRunner(self._manifest, list(callbacks)).invoke(
                [*arguments, *places, *QUIET]
            )
        if isinstance(outcome.exception, KeyboardInterrupt):
            raise outcome.exception
        if outcome.exception is not None:
            raise explain_error(str(outcome.exception)) from outcome.exception
        return outcome.result


def _as_text(value: object) -> object:
    """dbt renders a profile with Jinja, and a user's path must come out as it went in."""
    if isinstance(value, Mapping):
        return {key: _as_text(item) for key, item in value.items()}
    return value.replace("{", "{{ '{' }}") if isinstance(value, str) else value


@contextmanager
def _without_dbt_variables() -> Iterator[None]:
    """DBT_TARGET, DBT_DEFER and the like are meant for the user's own dbt projects."""
    hidden = {name: os.environ.pop(name) for name in list(os.environ) if name.startswith("DBT_")}
    try:
        yield
    finally:
        os.environ.update(hidden)
