"""How a parser says that it cannot read a value."""


class UnreadableValue(ValueError):
    """Its message is a cause that a curator can act on. The caller adds file, row and field."""

    @property
    def cause(self) -> str:
        return str(self)
