"""The server's log: one JSON object a line, on standard error."""

import logging
import re
from datetime import UTC, datetime
from typing import Any

import orjson

# Headers, bodies and query strings are never logged. These catch what an error's text may quote.
_IN_ADDRESS = re.compile(r"(?<=://)[^/\s]+(?=@)")
_NAMED = re.compile(
    r"""(?i)((?:password|passwd|secret|token|api[_-]?key)\w*["']?\s*[=:]\s*)("[^"]*"|'[^']*'|[^\s&,;]+)"""
)
_HEADER = re.compile(r"(?i)((?:cookie|authorization)[\"']?\s*[=:]\s*).+")


def without_secrets(text: str) -> str:
    text = _IN_ADDRESS.sub("[hidden]", text.encode(errors="replace").decode())
    return _HEADER.sub(r"\1[hidden]", _NAMED.sub(r"\1[hidden]", text))


class JsonLines(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": without_secrets(record.getMessage().strip()),
            **getattr(record, "facts", {}),
        }
        if record.exc_info:
            line["error"] = without_secrets(self.formatException(record.exc_info))
        return orjson.dumps(line).decode()


def log_configuration(requests: bool) -> dict[str, Any]:
    """For `logging.config.dictConfig`, which uvicorn calls in each worker."""
    levels = {"uvicorn": "INFO", "bowu": "INFO", "bowu.requests": "INFO" if requests else "WARNING"}
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": f"{__name__}.JsonLines"}},
        "handlers": {"lines": {"class": "logging.StreamHandler", "formatter": "json"}},
        "root": {"handlers": ["lines"], "level": "WARNING"},
        "loggers": {name: {"level": level} for name, level in levels.items()},
    }
