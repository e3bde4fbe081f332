"""Nested values, from JSON or XML, as cells named by their paths."""

import re
from collections.abc import Iterable
from decimal import Decimal

from bowu.indexer.problems import Problem
from bowu.indexer.readers import limits
from bowu.indexer.readers.headers import header_name
from bowu.indexer.readers.source import Cells, Row

# What people call the wrapping round a list of records.
WRAPPER = re.compile(
    r"root|.*data|.*set|.*list|.*table|records?|results?|rows|items|features|entries|response|body"
    r"|collection|export|catalog(?:ue)?|document(?:element)?|array(?:of.*)?|rdf|xml|value"
    r"|.*(?:[資资]料集?|清[單单]|名[錄录]|列表)",
    re.IGNORECASE,
)


class TooDeep(Exception):
    pass


def flatten(value: object, path: str = "", depth: int = 0) -> Cells:
    if depth > limits.NESTING:
        raise TooDeep
    if isinstance(value, dict):
        cells: Cells = {}
        for key, child in value.items():
            name = key if key.isidentifier() else header_name(key)
            inner = f"{path}/{name}" if path and name else path or name or "value"
            if isinstance(child, str) and inner not in cells:
                cells[inner] = child
                continue
            for column, cell in flatten(child, inner, depth + 1).items():
                while column in cells:
                    column += " (2)"
                cells[column] = cell
        return cells
    if isinstance(value, list):
        instances = [flatten(child, path, depth + 1) for child in value]
        columns = dict.fromkeys(column for instance in instances for column in instance)
        if len(columns) > limits.COLUMNS:
            return dict.fromkeys(columns, "")  # Refused by gather_columns, without the cost.
        return {column: [_joined(each.get(column, "")) for each in instances] for column in columns}
    return {path or "value": scalar_text(value)}


def scalar_text(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, Decimal) and abs(value.adjusted()) < 30:
        return str(int(value)) if value == value.to_integral_value() else f"{value:f}"
    return "" if value is None else str(value)


def _joined(cell: str | list[str]) -> str:
    """A list inside a list is joined, as Darwin Core does, so that the outer one stays aligned."""
    return cell if isinstance(cell, str) else " | ".join(filter(None, map(str.strip, cell)))


def gather_columns(name: str, records: Iterable[Cells]) -> tuple[tuple[str, ...], int]:
    """Every column that the records have, in order, and how many records there are."""
    columns: Cells = {}
    count = 0
    for cells in records:
        count += 1
        columns.update(cells)
        limits.check_columns(name, len(columns))
    return tuple(columns), count


def raw_cells(records: Iterable[Row | Problem]) -> Iterable[Cells]:
    return (record.cells for record in records if isinstance(record, Row))
