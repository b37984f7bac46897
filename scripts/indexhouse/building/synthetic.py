"""Writes the synthetic market as an input folder, for an engine that does not generate it."""

from pathlib import Path

from indexhouse.building import failures
from indexhouse.building.dbt_runner import Dbt
from indexhouse.building.progress import show_progress
from indexhouse.engines.duckdb_engine import duckdb_engine
from indexhouse.project import project_checksum, project_dir
from indexhouse.resources import Resources


def write_synthetic_market(folder: Path, resources: Resources) -> Path:
    models = [file.stem for file in (project_dir() / "models/demo").glob("demo_*.sql")]
    with duckdb_engine(folder / "market", resources) as engine, show_progress() as progress:
        selection = [f"--select=+{model}" for model in models]
        dbt = Dbt(engine, "demo", project_checksum())
        results = dbt.build({}, [*selection, "--exclude-resource-type=test"], progress)
        failures.raise_for_failures(results, engine)
        for model in models:
            file = folder / f"{model.removeprefix('demo_')}.parquet"
            engine.connection.table(f"demo.{model}").write_parquet(str(file))
        engine.close()
    return folder
