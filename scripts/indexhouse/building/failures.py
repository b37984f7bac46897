"""Turns the nodes that failed into a message that a user can act on."""

from collections.abc import Sequence

from indexhouse.engines.engine import Failure, Reader
from indexhouse.errors import CheckFailed, InputError, explain_error, warn_of

ROWS_SHOWN = 10


def report(failures: Sequence[Failure], engine: Reader) -> None:
    """Raise or warn. Bad input comes first, since the other failures tend to follow from it."""
    failed_tests = sorted(
        (each for each in failures if each.row_count and not each.is_warning),
        key=lambda test: test.node.name,
    )
    if bad_input := [test for test in failed_tests if "input" in test.node.tags]:
        # A test with a heading of its own is a guard, which means little on unusable input.
        if unusable := [test for test in bad_input if not test.node.meta.get("heading")]:
            raise InputError(_listed("The input cannot be used.", unusable, engine))
        raise InputError("\n".join(_stopped_by(guard, engine) for guard in bad_input))
    for failure in failures:
        if failure.error is not None:
            raise explain_error(failure.error, failure.node.file)
    if failed_tests:
        names = ", ".join(test.node.name for test in failed_tests)
        raise CheckFailed(
            _listed(f"The results failed a data test: {names}.", failed_tests, engine)
        )
    for message in (line for test in failures for line in _messages(test, engine)):
        warn_of(message)


def _stopped_by(guard: Failure, engine: Reader) -> str:
    meta = guard.node.meta
    return "\n".join(filter(None, [_listed(meta["heading"], [guard], engine), meta.get("remedy")]))


def _listed(heading: str, tests: Sequence[Failure], engine: Reader) -> str:
    lines = [f"  {message}" for test in tests for message in _messages(test, engine)]
    return "\n".join([heading, *lines])


def _messages(test: Failure, engine: Reader) -> list[str]:
    """The first rows of a test: its column `message`, or else the whole row."""
    rows = engine.query(
        f"select * from (\n{test.node.sql}\n) as found order by all limit {ROWS_SHOWN}"
    )
    messages = [str(row.get("message") or f"{test.node.name}: {row}") for row in rows]
    if test.row_count > len(rows):
        messages.append(f"... and {test.row_count - len(rows):,} more like these.")
    return messages
