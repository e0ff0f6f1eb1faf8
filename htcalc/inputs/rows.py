"""A CSV whose rows override a case, or hold the runs for a fit."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from htcalc.arrays import Array, Index
from htcalc.batch import Batch, Column, Label, batch_of
from htcalc.declarations import Input
from htcalc.errors import InputError, quoted
from htcalc.given import Given
from htcalc.inputs.cells import Dialect, near_miss, read_column, read_heading, read_headings
from htcalc.inputs.keys import Names, names_of
from htcalc.inputs.tables import Chunk, Table
from htcalc.notices import Log


class Source(NamedTuple):
    path: str
    encoding: str | None = None
    decimal: str | None = None

    @property
    def title(self) -> str:
        return "standard input" if self.path == "-" else self.path


class _Reader:
    def __init__(self, source: Source, names: Names, tell: Callable[[str], None]) -> None:
        def known(cell: str) -> bool:
            return read_heading(cell, names) is not None

        self.source, self.names = source, names
        self.table = Table(
            source.path, known, source.encoding, lambda text: tell(f"{source.title} {text}")
        )
        self.headings = read_headings(self.table.header, names)
        self._dialect = Dialect(self.table.delimiter, source.decimal)

    def columns(self, chunk: Chunk) -> list[Column]:
        read = [
            (cells, h)
            for cells, h in zip(chunk.columns, self.headings, strict=True)
            if h and h.name != "name"
        ]
        self._dialect.learn(cells for cells, heading in read if heading.spec.kind == "number")
        columns = [
            read_column(cells, heading, self.names, self._dialect.marks) for cells, heading in read
        ]
        return [Column([{}], None, chunk.errors), *columns]

    def doubts(self, results: Sequence[str] = ()) -> list[str]:
        """What to say of columns that were probably meant as inputs."""
        found = [
            f"The column {quoted(text)} is not read as an input. Did you mean '{name}'?"
            for text, heading in zip(self.table.header, self.headings, strict=True)
            if not heading and text not in results and (name := near_miss(text, self.names))
        ]
        if not found and not any(self.headings):
            found.append("No column names an input, so every row is the same case.")
        return found

    def place(self, lines: Index) -> Callable[[int], str]:
        return lambda row: f"{self.source.title}, row {lines[row]}"


class Rows(_Reader):
    """Batches of a base case under each row. Rows are numbered as a spreadsheet shows them."""

    def __init__(self, source: Source, base: Given, tell: Callable[[str], None]) -> None:
        super().__init__(source, names_of(base.problem), tell)
        self._base = base
        self._doubts = self.doubts([output.name for output in base.problem.outputs])
        self.inputs = [heading.name for heading in self.headings if heading]

    def labels(self, columns: Sequence[pl.Series]) -> dict[str, Label]:
        return {
            text if text.strip() else f"column_{number}": Label(
                cells, *((heading.name, heading.unit) if heading else ())
            )
            for number, (text, heading, cells) in enumerate(
                zip(self.table.header, self.headings, columns, strict=True), 1
            )
        }

    def empty(self) -> Batch:
        return Batch(0, [], labels=self.labels([pl.Series(dtype=pl.String)] * len(self.headings)))

    def __iter__(self) -> Iterator[Batch]:
        for chunk in self.table:
            log = Log(len(chunk.lines))
            for doubt in self._doubts:
                log.warn("unknown-column", True, doubt)
            batch = batch_of(self._base._replace(size=log.size))
            batch = replace(
                batch,
                notices=log.notices,
                labels=self.labels(chunk.columns),
                place=self.place(chunk.lines),
            )
            yield batch.overlay(self.columns(chunk))


def read_runs(
    source: Source, inputs: Sequence[Input], tell: Callable[[str], None]
) -> tuple[dict[str, Array], Callable[[int], str], list[str]]:
    """Whole numeric columns with NaN for an empty cell, each row's place, and doubts about the header."""
    reader = _Reader(source, Names(inputs), tell)
    runs: dict[str, Array] = {}
    lines = np.empty(0, dtype=np.intp)
    for chunk in reader.table:
        before, lines = len(lines), np.append(lines, chunk.lines)
        runs = {
            name: np.append(values, np.full(len(chunk.lines), np.nan))
            for name, values in runs.items()
        }
        for column in reader.columns(chunk):
            for row, error in sorted(column.errors.items())[:1]:
                raise InputError(f"row {chunk.lines[row]}, {error}")
            for number, settings in enumerate(column.kinds):
                rows = (
                    np.arange(len(chunk.lines))
                    if column.kind is None
                    else np.flatnonzero(column.kind == number)
                )
                for name, setting in settings.items() if rows.size else ():
                    runs.setdefault(name, np.full(len(lines), np.nan))[before + rows] = (
                        setting.value[rows]
                    )
    if len(lines) and not runs:
        raise InputError(
            f"has no column that fit reads. It reads {', '.join(spec.name for spec in inputs)}."
        )
    return runs, lambda row: f"row {lines[row]}", reader.doubts()
