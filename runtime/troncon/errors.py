"""Every error that troncon raises on purpose."""


class Error(Exception):
    """The base of troncon's errors. Its message is one line that names the place and the cause."""


class ArchiveError(Error):
    """The archive is missing, damaged or too new, or lacks what was asked of it."""


class InputError(Error):
    """The text or a user's table cannot be read."""
