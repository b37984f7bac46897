"""Indexhouse, an equity index calculator in SQL. docs/reference/python.md describes this API."""

from importlib import import_module
from typing import TYPE_CHECKING

from indexhouse.errors import (
    BuildFailed,
    CheckFailed,
    DataWarning,
    IndexhouseError,
    IndexhouseWarning,
    InputError,
)

__version__ = "0.3.0"
__all__ = [
    "Build",
    "BuildFailed",
    "CheckFailed",
    "DataWarning",
    "IndexhouseError",
    "IndexhouseWarning",
    "InputError",
    "Market",
    "Results",
    "Trial",
    "Variant",
    "Warehouse",
    "build",
    "open",
    "vary",
]

if TYPE_CHECKING:
    from indexhouse.api.market import Market
    from indexhouse.api.publishing import Build, build
    from indexhouse.api.results import Results, Warehouse, open
    from indexhouse.api.trial import Trial
    from indexhouse.api.variants import Variant, vary
else:
    # Each is imported when it is first used, so that the command's --help needs no DuckDB.
    _MODULES = {
        "market": ["Market"],
        "publishing": ["Build", "build"],
        "results": ["Results", "Warehouse", "open"],
        "trial": ["Trial"],
        "variants": ["Variant", "vary"],
    }

    def __getattr__(name):
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"indexhouse.api.{module}"), name)
        raise AttributeError(f"module 'indexhouse' has no attribute {name!r}")

    def __dir__():
        return [*__all__, "__version__"]
