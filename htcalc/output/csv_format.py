"""Results as CSV, in full precision. A text that a spreadsheet would run is escaped."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from htcalc.dimensions import Unit
from htcalc.output.columns import Coded, Column, cells_for, listed
from htcalc.output.view import View
from htcalc.studies.study import Results

if TYPE_CHECKING:
    import polars as pl

# Both patterns are read by Python and by polars.
_FORMULA = r"^(?:\s*[=+\-@]|[\t\r])"
_QUANTITY = (
    r"^ *[-+](?:[\d.,][\d., ]*(?:[eE][-+]?\d+)?"
    r"""(?:(?: +[^\W\d]|[^\W\deE]| *[°℃℉%"]| +1/)[\w °·./()^*²³%"-]*)?)? *$"""
)
_BULK = 200_000  # cells, above which polars repays its import


def escaped(text: str) -> str:
    """With a leading apostrophe if it starts as a formula does, unless it is a signed quantity."""
    return f"'{text}" if re.match(_FORMULA, text) and not re.match(_QUANTITY, text) else text


def _text(cell: Any, unit: Unit | None = None) -> str | None:
    if isinstance(cell, str):
        return escaped(cell)
    if isinstance(cell, float):
        return repr(unit.express(cell) if unit else cell)
    if isinstance(cell, tuple):
        return json.dumps(cell)
    return None if cell is None else str(cell).lower()


def csv_lines(rows: Iterable[Iterable[Any]]) -> bytes:
    """Rows of Python values."""
    return _joined([_text(cell) for cell in row] for row in rows)


def _joined(rows: Iterable[Iterable[str | None]]) -> bytes:
    buffer = io.StringIO()
    # Only with CR in its line ending does the writer quote a cell that holds one.
    writer, lines = csv.writer(buffer, lineterminator="\r\n"), []
    for row in rows:
        buffer.seek(0)
        buffer.truncate()
        writer.writerow(row)
        lines.append(f"{buffer.getvalue()[:-2]}\n")
    return "".join(lines).encode(errors="backslashreplace")


def csv_rows(columns: Sequence[Column], results: Results, view: View) -> bytes | memoryview:
    detailed = view.study.wanted != "means"
    cells = cells_for(columns, results, detailed)
    units = [column.dimension.unit(view.system) if column.dimension else None for column in columns]
    size = max(results.batch.size, len(results.outcome.detail.owners)) * len(columns)
    if size < _BULK and (view.files or size < _BULK // 20):
        texts = [
            [_text(c, unit) for c in listed(each)] for each, unit in zip(cells, units, strict=True)
        ]
        return _joined(zip(*texts, strict=True))
    import polars as pl

    refused = bool(results.outcome.refused.any())
    frame = pl.DataFrame(
        {
            str(number): _series(each, unit, checked=column.numeric_input and not refused)
            for number, (column, each, unit) in enumerate(zip(columns, cells, units, strict=True))
        }
    )
    buffer = io.BytesIO()
    frame.write_csv(buffer, include_header=False)
    return buffer.getbuffer()


def _series(cells: Any, unit: Unit | None, checked: bool) -> "pl.Series":
    import polars as pl

    def texts(items: Iterable[Any]) -> pl.Series:
        found = (_text(item, unit) for item in items)
        safe = [text.encode(errors="backslashreplace").decode() if text else None for text in found]
        return pl.Series(safe, dtype=pl.String)

    if isinstance(cells, Coded):
        return texts(cells.texts).gather(cells.places)
    if isinstance(cells, pl.Series):
        if checked or not cells.str.contains(_FORMULA).any():
            return cells
        cell = pl.first()
        runs = cell.str.contains(_FORMULA) & ~cell.str.contains(_QUANTITY)
        return cells.to_frame().select(pl.when(runs).then("'" + cell).otherwise(cell)).to_series()
    if len(cells) > 1 and not cells.strides[0]:
        return texts(listed(cells[:1])).new_from_index(0, len(cells))
    if cells.dtype != object:
        return pl.Series(unit.express(cells) if unit else cells, nan_to_null=True)
    items = cells.tolist()
    places = {item: place for place, item in enumerate(set(items))}
    distinct = texts(None if item != item else item for item in places)
    return distinct.gather(np.fromiter(map(places.__getitem__, items), np.intp, len(items)))
