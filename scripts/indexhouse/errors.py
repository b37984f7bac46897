"""The exceptions and warnings of Indexhouse. The command prints their messages."""

import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager

from indexhouse.flags import for_caller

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


class IndexhouseError(Exception):
    """The base class of the errors. Each has the message that the command would print."""

    exit_status = 1


class InputError(IndexhouseError):
    """The input or the arguments are wrong, or a guard such as `strict` stopped a build."""

    exit_status = 2


class CheckFailed(IndexhouseError):
    """The results failed a data test, or a comparison with the official levels."""


class BuildFailed(IndexhouseError):
    """The work could not finish, for example because memory or disk space ran out."""


class IndexhouseWarning(UserWarning):
    """The base class of the warnings, which report something that did not stop the work."""


class DataWarning(IndexhouseWarning):
    """A data issue that can make a whole series wrong.

    These are the issues at the top of a build's summary. A trial also warns of any issue that moves
    an index by 100 basis points or more in a day. The warning stops once you acknowledge the issue:
    see docs/operate/data-issues.md.
    """


def warn_of(message: str, kind: type[IndexhouseWarning] = IndexhouseWarning) -> None:
    """Warn, from the line of the user's code that led here."""
    frame, depth = sys._getframe(), 1
    while frame.f_back and re.match(r"(indexhouse|contextlib)\b", frame.f_globals["__name__"]):
        frame, depth = frame.f_back, depth + 1
    warnings.warn(for_caller(message), kind, stacklevel=depth)


@contextmanager
def own_errors() -> Iterator[None]:
    """Let only our own exceptions out, worded for the caller, and KeyboardInterrupt for Ctrl-C."""
    try:
        yield
    except Warning:
        raise
    except IndexhouseError as error:
        _reword(error)
        raise
    except Exception as error:
        own = KeyboardInterrupt() if is_interrupt(error) else as_own(error)
        for note in getattr(error, "__notes__", []):
            own.add_note(note)
        _reword(own)
        raise own from error


def _reword(error: BaseException) -> None:
    error.args = tuple(for_caller(str(each)) for each in error.args)


def as_own(error: Exception) -> IndexhouseError:
    if isinstance(error, IndexhouseError):
        return error
    return explain_error(f"{type(error).__name__}: {error}")


def is_interrupt(error: BaseException | None) -> bool:
    """Whether Ctrl-C led to this error. DuckDB raises one of its own, and cleaning up may too."""
    return error is not None and (
        isinstance(error, KeyboardInterrupt)
        or (isinstance(error, RuntimeError) and str(error) == "Query interrupted")
        or is_interrupt(error.__cause__ or error.__context__)
    )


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
