"""SRU's numbered diagnostics."""

from enum import IntEnum

from bowu.errors import BowuError
from bowu.portal.exchange.xml import element, parent

_LONGEST_DETAILS = 200


class Code(IntEnum):
    SYSTEM_TEMPORARILY_UNAVAILABLE = 2
    UNSUPPORTED_OPERATION = 4
    UNSUPPORTED_VERSION = 5
    UNSUPPORTED_PARAMETER_VALUE = 6
    MANDATORY_PARAMETER_NOT_SUPPLIED = 7
    UNSUPPORTED_PARAMETER = 8
    QUERY_SYNTAX_ERROR = 10
    TOO_MANY_CHARACTERS_IN_QUERY = 12
    INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES = 13
    INVALID_OR_UNSUPPORTED_USE_OF_QUOTES = 14
    UNSUPPORTED_CONTEXT_SET = 15
    UNSUPPORTED_INDEX = 16
    UNSUPPORTED_RELATION = 19
    UNSUPPORTED_RELATION_MODIFIER = 20
    UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX = 22
    EMPTY_TERM_UNSUPPORTED = 27
    MASKING_CHARACTER_NOT_SUPPORTED = 28
    MASKED_WORDS_TOO_SHORT = 29
    TOO_MANY_MASKING_CHARACTERS_IN_TERM = 30
    ANCHORING_CHARACTER_NOT_SUPPORTED = 31
    ANCHORING_CHARACTER_IN_UNSUPPORTED_POSITION = 32
    TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION = 36
    TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY = 38
    PROXIMITY_NOT_SUPPORTED = 39
    UNSUPPORTED_BOOLEAN_MODIFIER = 46
    RESULT_SETS_NOT_SUPPORTED = 50
    FIRST_RECORD_POSITION_OUT_OF_RANGE = 61
    UNKNOWN_SCHEMA_FOR_RETRIEVAL = 66
    UNSUPPORTED_RECORD_PACKING = 71
    XPATH_RETRIEVAL_UNSUPPORTED = 72
    TOO_MANY_SORT_KEYS_TO_SORT = 84
    UNSUPPORTED_PATH_FOR_SORT = 88
    UNSUPPORTED_DIRECTION = 90
    STYLESHEETS_NOT_SUPPORTED = 110
    RESPONSE_POSITION_OUT_OF_RANGE = 120
    TOO_MANY_TERMS_REQUESTED = 121


class Diagnostic(BowuError):
    def __init__(self, code: Code, details: object = "", advice: str = "") -> None:
        self.code, self.details = code, str(details)[:_LONGEST_DETAILS]
        message = code.name.replace("_", " ").capitalize()
        super().__init__(f"{message}: {advice}" if advice else message)

    def as_xml(self) -> str:
        parts = element("uri", f"info:srw/diagnostic/1/{self.code.value}")
        parts += element("details", self.details) if self.details else ""
        parts += element("message", self)
        space = {"xmlns": "http://www.loc.gov/zing/srw/diagnostic/"}
        return parent("zs:diagnostics", parent("diagnostic", parts, space))
