"""The failures that the command reports as a message and an exit status."""


class IndexhouseError(Exception):
    """A failure whose message is meant for the user."""

    exit_status = 1


class InputError(IndexhouseError):
    """Bad input or usage: the user can mend it."""

    exit_status = 2


class CheckFailed(IndexhouseError):
    """A data test or a comparison of levels failed."""


class BuildFailed(IndexhouseError):
    """The build could not finish, through no fault in the input."""
