"""A CSV's columns as inputs: headers with units, the file's decimal mark, and cells into settings."""

import contextlib
import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from htcalc.batch import Column
from htcalc.declarations import Input
from htcalc.dimensions import Unit
from htcalc.errors import InputError, nearest, quoted
from htcalc.given import Level, Setting
from htcalc.inputs.keys import Names, plain
from htcalc.inputs.numbers import Marks
from htcalc.inputs.values import convert, read_setting, unit_for

_WITH_UNIT = (
    re.compile(r"([^\[(,]+?)\s*,?\s*\[(.*)\]"),
    re.compile(r"([^\[(,]+?)\s*,?\s*\((.*)\)"),
    re.compile(r"([^\[(,]+?)\s*,\s*(.*)"),
)
_EITHER = r"^[-+]?[1-9]\d{{0,2}}[{}]\d{{3}}$"
# A mark that can only be a decimal one: not followed by exactly three digits, or after 0 or four digits.
_EVIDENCE = r"^\s*[-+−]?(?:[\d {1}]*[{0}](?:\d{{1,2}}|\d{{4,}})|(?:0|\d{{4,}}|[\d ]+[ {1}]\d{{3}})[{0}]\d+)(?:[^\d.,]|$)"


class Heading(NamedTuple):
    """A column that sets an input."""

    name: str
    spec: Input
    unit: str


def read_heading(text: str, names: Names) -> Heading | None:
    text = " ".join(text.split())
    if len(text) > 200:
        return None
    splits = (found.groups() for pattern in _WITH_UNIT if (found := pattern.fullmatch(text)))
    for key, unit in ((text, ""), *splits):
        if found_input := names.find(key):
            return Heading(*found_input, unit.strip())
    return None


def read_headings(header: Sequence[str], names: Names) -> list[Heading | None]:
    """Each column's meaning, or None for one that only passes through."""
    headings = [read_heading(text, names) for text in header]
    seen: dict[str, str] = {}
    for text, heading in zip(header, headings, strict=True):
        if heading:
            if heading.name in seen:
                raise InputError(
                    f"has two columns for {heading.name}: {quoted(seen[heading.name])} and {quoted(text)}."
                )
            seen[heading.name] = text
            _header_unit(heading, names, text)
    return headings


def _header_unit(heading: Heading, names: Names, text: str) -> tuple[str, Unit]:
    """The input that a bare number in this column sets, and its unit."""
    spec = heading.spec
    if not heading.unit or spec.kind in ("text", "switch"):
        return heading.name, Unit("")
    if spec.other_form:
        with contextlib.suppress(InputError):
            return spec.other_form, unit_for(
                text, heading.unit, names.by_name[spec.other_form].dimension
            )
    try:
        return heading.name, unit_for(heading.unit, heading.unit, spec.dimension)
    except InputError as error:
        raise InputError(f"has the column {quoted(text)}, whose unit {error.reason}") from None


def near_miss(text: str, names: Names) -> str | None:
    """The input that a column nearly spells, if any."""
    word = plain(re.split(r"[\[(,]", text)[0])
    spellings = {plain(name): name for name in names.spellings(word.replace("_", "."))}
    unit_added = [
        name for name in spellings if re.fullmatch(rf"{name}_(?!given|low|high|x$).{{1,7}}", word)
    ]
    cut_short = [name for name in spellings if len(word) > 5 and name.startswith(word)]
    close = (
        nearest(word, spellings, 0.8)
        if not word.endswith(("_x", "_given", "_low", "_high"))
        else []
    )
    return next(
        (spellings[name] for name in (*close, *unit_added, *cut_short) if name != "name"), None
    )


class Dialect:
    """Decides what 1,500 and 1.500 mean, from the delimiter and from the file's other numbers."""

    def __init__(self, delimiter: str, decimal: str | None = None) -> None:
        self._delimiter, self._stated = delimiter, decimal
        self._comma = self._dot = False

    def learn(self, columns: Iterable[pl.Series]) -> None:
        for column in columns if not (self._comma or self._dot or self._stated) else ():
            sample = column.head(2000)
            self._comma |= bool(sample.str.contains(_EVIDENCE.format(",", ".")).any())
            self._dot |= bool(sample.str.contains(_EVIDENCE.format(".", ",")).any())

    @property
    def marks(self) -> Marks:
        if self._stated:
            return Marks("decimal", "thousands") if self._stated == "," else Marks("thousands")
        if self._comma and self._dot:
            return Marks("decimal" if self._delimiter == ";" else "ask")
        if self._comma:
            return Marks("decimal", "decimal" if self._delimiter == "," else "thousands")
        if self._delimiter == ";":
            return Marks("ask") if self._dot else Marks("decimal", "ask")
        return Marks("thousands" if self._dot or self._delimiter == "," else "ask")


def read_column(cells: pl.Series, heading: Heading, names: Names, marks: Marks) -> Column:
    """Plain numbers are read in bulk. Any other cell is read once for each distinct text."""
    kinds: list[dict[str, Setting]] = [{}]  # the first is an empty cell
    kind, values = np.zeros(len(cells), dtype=np.intp), np.full(len(cells), np.nan)
    if heading.spec.kind == "number":
        numbers = _plain_numbers(cells, marks)
        name, unit = _header_unit(heading, names, heading.name)
        values = convert(numbers.to_numpy(writable=bool(numbers.null_count())), unit)
        kinds.append({name: Setting(values, Level.ROW, not heading.unit)})
        if not numbers.null_count():
            return Column(kinds[1:])
        kind[numbers.is_not_null().to_numpy()] = 1
    rest = np.flatnonzero((kind == 0) & cells.is_not_null().to_numpy())
    others = pl.DataFrame({"text": cells.gather(rest), "row": rest})
    errors: dict[int, InputError] = {}
    known = {(name, None, s.bare): 1 for each in kinds[1:] for name, s in each.items()}
    for text, rows in others.group_by("text", maintain_order=True).agg("row").iter_rows():
        try:
            if text.strip():
                name, setting = read_setting(
                    heading.spec, names.by_name, heading.name, text, Level.ROW, marks, heading.unit
                )
                numeric = isinstance(setting.value, float)
                key = (name, None if numeric else setting.value, setting.bare)
                kind[rows] = known.setdefault(key, len(kinds))
                if known[key] == len(kinds):
                    kinds.append({name: setting._replace(value=values) if numeric else setting})
                values[rows] = setting.value if numeric else np.nan
        except InputError as error:
            errors |= dict.fromkeys(rows, error)
    return Column(kinds, kind, errors)


def _plain_numbers(cells: pl.Series, marks: Marks) -> pl.Series:
    """Null for a cell that needs a closer look."""
    numbers = cells.cast(pl.Float64, strict=False)
    if marks.dot == "decimal" and not numbers.null_count():
        return numbers
    text = pl.first().str.strip_chars()
    doubtful = "".join(
        mark for mark, meaning in zip(",.", marks, strict=True) if meaning != "decimal"
    )
    number = text.str.replace(",", ".", literal=True).cast(pl.Float64, strict=False)
    if doubtful:
        number = pl.when(~text.str.contains(_EITHER.format(doubtful))).then(number)
    return cells.to_frame().select(number).to_series()
