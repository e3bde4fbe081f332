"""Answers that the browser saves as files."""

from collections.abc import Iterator
from itertools import chain
from typing import Literal
from urllib.parse import quote

from fastapi import Response
from fastapi.responses import StreamingResponse

from bowu.portal.spreadsheets import XLSX_TYPE, Sheet, csv_chunks, spooled, write_xlsx

SheetFormat = Literal["csv", "xlsx"]


def attachment(name: str, media_type: str, chunks: Iterator[bytes]) -> Response:
    first = next(chunks)  # A failure up to here still gets its own status and page.
    encoded = quote(name, safe="")
    plain = name if encoded == name else f"bowu.{name.rpartition('.')[2]}"
    headers = {
        "Content-Disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{encoded}",
        "X-Robots-Tag": "noindex",
    }
    return StreamingResponse(chain([first], chunks), 200, headers, media_type)


def sheet_attachment(stem: str, format: SheetFormat, title: str, sheet: Sheet) -> Response:
    """The rows are read before this returns, so they may come from an open store."""
    if format == "csv":
        chunks = spooled(lambda file: file.writelines(csv_chunks(*sheet)))
        return attachment(f"{stem}.csv", "text/csv", chunks)
    return attachment(f"{stem}.xlsx", XLSX_TYPE, spooled(lambda f: write_xlsx(f, title, *sheet)))
