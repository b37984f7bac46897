"""Turns what went wrong in dbt or the database into a message that a user can act on."""

import re
from collections.abc import Sequence
from typing import Any

from indexhouse.engines.engine import Engine
from indexhouse.errors import BuildFailed, CheckFailed, IndexhouseError, InputError

ROWS_SHOWN = 10
REMEDIES = {
    "No space left|File too large|Disk quota|max_temp_directory_size": (
        "The disk is full, or a limit on file size was reached. Free some space, or choose "
        "another disk with --warehouse or --spill-dir."
    ),
    "Out of Memory|bad_alloc|MemoryError": (
        "The database ran out of memory. Raise --memory, or lower --threads."
    ),
    "Permission denied|Read-only file system": (
        "A file could not be opened. Check the permissions of the path named here."
    ),
}


def raise_for_failures(results: Sequence[Any], engine: Engine) -> None:
    """Bad input comes first, since the other failures tend to follow from it."""
    failed_tests = [result for result in results if result.status == "fail"]
    errors = [result for result in results if result.status == "error"]
    if bad_input := [result for result in failed_tests if "input" in result.node.tags]:
        # A test with a heading of its own is a guard, which means little on unusable input.
        if unusable := [
            result for result in bad_input if not result.node.config.meta.get("heading")
        ]:
            raise InputError(_listed("The input cannot be used.", unusable, engine))
        raise InputError("\n".join(_stopped_by(guard, engine) for guard in bad_input))
    if errors:
        raise explain_error(errors[0].message or "", errors[0].node.original_file_path)
    if failed_tests:
        names = ", ".join(result.node.name for result in failed_tests)
        raise CheckFailed(
            _listed(f"The results failed a data test: {names}.", failed_tests, engine)
        )


def warnings(results: Sequence[Any], engine: Engine) -> list[str]:
    warned = (result for result in results if result.status == "warn")
    return [message for result in warned for message in _messages(result, engine)]


def explain_error(detail: str, step: str | None = None) -> IndexhouseError:
    """The error, led by its remedy where one is known."""
    cause = "\n".join(f"  {line.strip()}" for line in detail.splitlines()[:12] if line.strip())
    for signs, remedy in REMEDIES.items():
        if re.search(signs, detail):
            return BuildFailed(f"{remedy}\n{cause}")
    where = f"The step {step}" if step else "The command"
    return BuildFailed(
        f"{where} failed.\n{cause}\nIf this names a value from your files, correct it there. "
        "Otherwise it is a fault in Indexhouse: please report it with this message."
    )


def _stopped_by(guard: Any, engine: Engine) -> str:
    meta = guard.node.config.meta
    return "\n".join(filter(None, [_listed(meta["heading"], [guard], engine), meta.get("remedy")]))


def _listed(heading: str, results: Sequence[Any], engine: Engine) -> str:
    lines = [f"  {message}" for result in results for message in _messages(result, engine)]
    return "\n".join([heading, *lines])


def _messages(result: Any, engine: Engine) -> list[str]:
    """The first rows of a test: its column `message`, or else the whole row."""
    rows = engine.query(
        f"select * from (\n{result.node.compiled_code}\n) as found order by all limit {ROWS_SHOWN}"
    )
    messages = [str(row.get("message") or f"{result.node.name}: {row}") for row in rows]
    if result.failures > len(rows):
        messages.append(f"... and {result.failures - len(rows):,} more like these.")
    return messages
