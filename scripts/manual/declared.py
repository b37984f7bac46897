"""Reads the declarations that only the manual needs."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

from indexhouse.project import project_dir


@cache
def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def seed_description(name: str) -> str:
    seeds = (x for file in project_dir().glob("seeds/**/*.yml") for x in read_yaml(file)["seeds"])
    return next((seed.get("description", "") for seed in seeds if seed["name"] == name), "")


def public_names() -> dict[str, Any]:
    return dict(read_yaml(Path(__file__).with_name("public.yml")))
