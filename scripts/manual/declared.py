"""Reads the declarations that only the manual needs."""

from functools import cache
from pathlib import Path
from typing import Any

from indexhouse.loading.declaration import read_project_yaml
from indexhouse.project import project_dir

read_yaml = cache(read_project_yaml)


def seed_description(name: str) -> str:
    seeds = (x for file in project_dir().glob("seeds/**/*.yml") for x in read_yaml(file)["seeds"])
    return next((seed.get("description", "") for seed in seeds if seed["name"] == name), "")


def public_names() -> dict[str, Any]:
    return dict(read_yaml(Path(__file__).with_name("public.yml")))
