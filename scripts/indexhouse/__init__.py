"""Indexhouse is an equity index calculator in SQL.

Load your data into a `Market`, and call its `run` method to try index definitions without
publishing them. `vary` makes variants of a definition, `build` publishes a warehouse, and `open`
reads one. See docs/research/trials.md for examples.

A date may be a `datetime.date`, a pandas `Timestamp` or text such as `"2020-03-20"`. A path may be
text or a `Path`. The frames that are returned are pandas frames. Every name has type annotations.

The functions never exit the program, and they print nothing except their progress, which long work
shows on a terminal or in a notebook. A failure raises an `IndexhouseError`. An interrupt raises
`KeyboardInterrupt`, after which the `Market` and its earlier trials can still be used.
"""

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
