"""A CSV's column of text as an input's settings."""

from typing import Any

import numpy as np
import polars as pl

from htcalc.batch import Column
from htcalc.errors import InputError
from htcalc.given import Level, Setting
from htcalc.inputs.headings import Heading
from htcalc.inputs.keys import Names
from htcalc.inputs.numbers import Marks
from htcalc.inputs.values import convert, read_setting


def read_column(cells: pl.Series, heading: Heading, names: Names, marks: Marks) -> Column:
    """Plain numbers are read in bulk. Any other cell is read once for each distinct text."""
    kinds: list[dict[str, Setting]] = [{}]  # the first is an empty cell
    known: dict[tuple[str, Any, bool], int] = {}
    kind, values = np.zeros(len(cells), dtype=np.intp), np.full(len(cells), np.nan)
    if heading.spec.kind == "number":
        numbers, bare = _plain_numbers(cells, marks), not heading.unit
        name, unit = heading.resolve(names)
        values = convert(numbers.to_numpy(writable=numbers.has_nulls()), unit)
        kinds.append({name: Setting(values, Level.ROW, bare)})
        if not numbers.has_nulls():
            return Column(kinds[1:])
        kind[numbers.is_not_null().to_numpy()] = known[name, None, bare] = 1
    rest = np.flatnonzero((kind == 0) & cells.is_not_null().to_numpy())
    others = pl.DataFrame({"text": cells.gather(rest), "row": rest})
    errors: dict[int, InputError] = {}
    for text, rows in others.group_by("text", maintain_order=True).agg("row").iter_rows():
        if not text.strip():
            continue
        try:
            name, setting = read_setting(
                heading.spec, names.by_name, heading.name, text, Level.ROW, marks, heading.unit
            )
        except InputError as error:
            errors |= dict.fromkeys(rows, error)
            continue
        numeric = isinstance(setting.value, float)
        key = (name, None if numeric else setting.value, setting.bare)
        if key not in known:
            known[key] = len(kinds)
            kinds.append({name: setting._replace(value=values) if numeric else setting})
        kind[rows], values[rows] = known[key], setting.value if numeric else np.nan
    return Column(kinds, kind, errors)


def _plain_numbers(cells: pl.Series, marks: Marks) -> pl.Series:
    """Null for a cell that needs a closer look."""
    if marks.dot == "decimal":
        numbers = cells.cast(pl.Float64, strict=False)
        if not numbers.has_nulls():
            return numbers
    text = pl.first().str.strip_chars()
    number = text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    doubtful = "," * (marks.comma != "decimal") + "." * (marks.dot != "decimal")
    if doubtful:
        grouped = text.str.contains(rf"^[-+]?[1-9]\d{{0,2}}[{doubtful}]\d{{3}}$")
        number = pl.when(~grouped).then(number)
    return cells.to_frame().select(number).to_series()
