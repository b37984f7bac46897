"""Reads the declarations that only the manual needs."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml


@cache
def read_yaml(path: Path) -> Any:
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def public_names() -> dict[str, Any]:
    return dict(read_yaml(Path(__file__).with_name("public.yml")))
