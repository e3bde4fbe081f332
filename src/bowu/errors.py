"""The one kind of failure that is shown to a person as a message, with no traceback."""


class BowuError(Exception):
    """Something that the person can put right. The message names the cause and the cure."""
