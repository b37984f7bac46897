"""The page on the Python API, from its signatures and docstrings."""

import inspect
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import indexhouse
from manual.markdown import link, page, prose

# The order in which a reader meets them. Any other name follows.
FIRST = ("Market", "Trial", "Results", "vary", "Variant", "build", "Build", "open", "Warehouse")
# Users get these from a function, and never call the class.
RETURNED = ("Build", "Results", "Trial", "Variant", "Warehouse")


def api() -> dict[str, Any]:
    return {name: getattr(indexhouse, name) for name in (*FIRST, *indexhouse.__all__)}


def members(owner: Any) -> dict[str, Any]:
    """The methods and properties that a class itself defines."""
    own = vars(owner) if inspect.isclass(owner) else {}
    return {
        name: each
        for name, each in own.items()
        if not name.startswith("_") and (inspect.isfunction(each) or isinstance(each, property))
    }


def python_page() -> str:
    errors = {k: v for k, v in api().items() if inspect.isclass(v) and issubclass(v, Exception)}
    blocks = [x for name, each in api().items() if name not in errors for x in _section(name, each)]
    blocks.append("## Errors and warnings")
    # A base class comes before the classes under it.
    for name, error in sorted(errors.items(), key=lambda x: (_is_warning(x[1]), len(x[1].__mro__))):
        blocks += [f"### {name}", _text(error), _base(error)]
    return page("The Python API", "the package's docstrings", _text(indexhouse), *blocks)


def _is_warning(error: type) -> bool:
    return issubclass(error, Warning)


def _section(name: str, thing: Any) -> Iterator[str]:
    yield f"## {name}"
    if name not in RETURNED:
        yield _signature(f"indexhouse.{name}", thing)
    yield _text(thing)
    yield _base(thing)
    for member, each in members(thing).items():
        yield f"### {name}.{member}"
        called = f"{name.lower()}.{member}"
        yield f"`{called}`" if isinstance(each, property) else _signature(called, each)
        yield _text(each)


def _text(thing: Any) -> str:
    return prose(inspect.cleandoc(thing.__doc__))


def _base(thing: Any) -> str:
    base = thing.__bases__[0].__name__ if inspect.isclass(thing) else ""
    return f"It is a subclass of {link(base)}." if base in indexhouse.__all__ else ""


def _signature(name: str, function: Any) -> str:
    """Without the annotations, whose aliases would be spelled out at length."""
    bare = [
        each.replace(
            annotation=each.empty,
            default=str(each.default) if isinstance(each.default, Path) else each.default,
        )
        for each in inspect.signature(function).parameters.values()
        if each.name != "self"
    ]
    text = textwrap.fill(f"{name}{inspect.Signature(bare)}", 80, subsequent_indent="    ")
    return f"```text\n{text}\n```" if "\n" in text else f"`{text}`"
