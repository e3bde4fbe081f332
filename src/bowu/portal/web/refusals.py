"""Requests that cannot be answered, each with a message in the visitor's language."""

from bowu.errors import BowuError
from bowu.mappings.profile import Language
from bowu.portal.web.messages import say

_LONGEST_QUOTATION = 200


class Refusal(BowuError):
    status = 400

    def __init__(self, key: str, /, **values: object) -> None:
        """`key` names a message, and `values` fill it in."""
        self.key = key
        self.values = {
            name: value[:_LONGEST_QUOTATION] if isinstance(value, str) else value
            for name, value in values.items()
        }
        super().__init__(self.say("en"))

    def say(self, language: Language) -> str:
        return say(self.key, language, **self.values)


class NotFound(Refusal):
    status = 404
