"""A CSV as spreadsheets save it, as chunks of text columns. It knows nothing of what they mean."""

import csv
import io
import itertools
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import polars as pl

from htcalc.arrays import Index
from htcalc.errors import InputError, quoted
from htcalc.inputs.stream import MAX_LINE, TOO_LONG, line_blocks

_DELIMITERS = ",;\t|"
_SEARCHED = 30  # lines in which a header is looked for
_NUMERIC = re.compile(r"\s*[-+]?[.,]?\d[\d.,eE+ -]*")
_END = "\ue000"  # a private character, which shows whether the text before it ended inside quotes


class Chunk(NamedTuple):
    columns: list[pl.Series]
    lines: Index
    """Each row's line in the file, from 1."""
    errors: dict[int, InputError]


def _lines(text: str) -> list[str]:
    return io.StringIO(text, newline="").readlines()


class Table:
    """`known` tells whether a header cell names something that the reader wants."""

    def __init__(
        self,
        path: str,
        known: Callable[[str], bool],
        encoding: str | None,
        tell: Callable[[str], None],
    ) -> None:
        csv.field_size_limit(max(csv.field_size_limit(), 8 * MAX_LINE))
        self._blocks = line_blocks(path, encoding, tell)
        text, best = "", None
        for block in self._blocks:
            text += block.lstrip("\ufeff") if not text else block
            head = list(itertools.islice(io.StringIO(text, newline=""), _SEARCHED))
            best = _find_header(head, known)
            if (best and any(map(known, best[3]))) or len(head) == _SEARCHED:
                break
        if best is None:
            raise InputError("is empty: it needs a header line that names the columns.")
        start, self._line, self.delimiter, header = best
        if any(
            line.strip(f"{_DELIMITERS} \r\n") and not line.lower().startswith("sep=")
            for line in head[:start]
        ):
            tell(f"has its header on line {start + 1}; what is above it is skipped.")
        self._rest = text[sum(map(len, head[: self._line])) :]
        self._width = len(header)
        while not header[-1].strip():
            header.pop()
        self.header = header
        twice = (
            [name for name in header if name.strip() and header.count(name) > 1]
            if len(set(header)) < len(header)
            else []
        )
        if twice:
            raise InputError(f"has the column {quoted(twice[0])} twice. Remove or rename one.")

    def __iter__(self) -> Iterator[Chunk]:
        carried = ""
        for block in itertools.chain([self._rest], self._blocks, [None]):
            text, carried = carried + (block or ""), ""
            chunk = self._plain(text)
            if chunk is None:
                chunk, carried = self._careful(text, final=block is None)
            if len(carried) > MAX_LINE:
                raise InputError(f"{TOO_LONG} Is a quote left open on line {self._line + 1}?")
            if len(chunk.lines):
                yield chunk

    def _plain(self, text: str) -> Chunk | None:
        """The fast way, for a block with no quotes in which every line has the header's width."""
        if "\r" in text:
            text = text.replace("\r\n", "\n")
        data = text.encode(errors="replace")
        codes = np.frombuffer(data, np.uint8)
        count = int(np.count_nonzero(codes == ord("\n")))
        regular = np.count_nonzero(codes == ord(self.delimiter)) == count * (self._width - 1)
        if not (count and regular) or any(mark in text for mark in '"\r\0\ufeff'):
            return None
        schema = {str(number): pl.String for number in range(self._width)}
        try:
            # The line in front keeps polars from taking the first bytes for those of a compressed file.
            frame = pl.read_csv(
                self.delimiter.join(schema).encode() + b"\n" + data,
                separator=self.delimiter,
                schema=schema,
                quote_char=None,
            )
        except pl.exceptions.PolarsError:
            return None
        columns, unnamed = (
            frame.get_columns()[: len(self.header)],
            frame.get_columns()[len(self.header) :],
        )
        first = columns[0]
        perhaps_empty = (
            first.null_count() or re.search(r"(?m)^[ \t]", text)
            if " " in text or "\t" in text
            else first.null_count()
        )
        if len(frame) != count or any(column.null_count() < count for column in unnamed):
            return None
        lines = np.arange(self._line + 1, self._line + 1 + count)
        self._line += count
        if perhaps_empty:
            filled = frame.select(
                pl.any_horizontal(pl.all().str.strip_chars().fill_null("") != "")
            ).to_series()
            columns, lines = [column.filter(filled) for column in columns], lines[filled.to_numpy()]
        return Chunk(columns, lines, {})

    def _careful(self, text: str, final: bool) -> tuple[Chunk, str]:
        """Row by row. Also returns the lines of a last row whose quoted cell is still open."""
        lines, width = _lines(text.replace("\0", "\ufffd")), len(self.header)
        rows: list[list[str]] = []
        numbers, errors, done = [], {}, 0
        while done < len(lines):
            reader, offset = (
                csv.reader(
                    [*lines[done:], _END],
                    delimiter=self.delimiter,
                    skipinitialspace=self.delimiter != "\t",
                ),
                done,
            )
            for cells in reader:
                start, done = done, offset + reader.line_num
                unclosed = done > len(lines)
                if start == len(lines) or (unclosed and not final):
                    done = start
                    break
                if unclosed:
                    cells, done = lines[start].rstrip("\r\n").split(self.delimiter), start + 1
                if "".join(cells).strip(" \t\u00a0\x1a"):
                    if unclosed:
                        errors[len(rows)] = InputError("has a quote that is never closed.")
                    elif len(cells) < width or "".join(cells[width:]).strip():
                        errors[len(rows)] = self._ragged(cells)
                    rows.append((cells + [""] * width)[:width])
                    numbers.append(self._line + start + 1)
                if unclosed:
                    break
            if not final:
                break
        self._line += done
        columns = [
            pl.Series([row[i] or None for row in rows], dtype=pl.String) for i in range(width)
        ]
        return Chunk(columns, np.array(numbers, dtype=np.intp), errors), "".join(lines[done:])

    def _ragged(self, cells: list[str]) -> InputError:
        width = len(self.header)
        advice = (
            " Is there a decimal comma without quotes?"
            if len(cells) > width and self.delimiter == ","
            else ""
        )
        line = quoted(self.delimiter.join(cells))
        return InputError(f"has {len(cells)} cells where the header has {width}: {line}.{advice}")


def _find_header(
    lines: list[str], known: Callable[[str], bool]
) -> tuple[int, int, str, list[str]] | None:
    """The header's first line and the one after its last, the delimiter, and the header's cells.

    It is the line, and the delimiter, that give the most known names before the numbers begin.
    """
    declared = re.fullmatch(r'"?sep=(.)"?\W*', lines[0], re.I | re.S) if lines else None
    delimiters = declared[1] if declared and declared[1] in _DELIMITERS else _DELIMITERS
    best, best_score = None, (-1, False, 0, 0)
    for start in range(bool(declared), len(lines)):
        for delimiter in delimiters:
            reader = csv.reader(
                (line.replace("\0", "") for line in lines[start:]),
                delimiter=delimiter,
                skipinitialspace=delimiter != "\t",
            )
            cells, following = next(reader, []), reader.line_num
            if not "".join(cells).strip(f" {_DELIMITERS}"):
                continue
            count = sum(map(known, cells))
            if best_score[0] > 0 and not count and any(map(_NUMERIC.fullmatch, cells)):
                return best
            below = next(filter(any, reader), cells)
            score = (count, len(below) == len(cells), len(cells), start if count else -start)
            if score > best_score:
                # A lone column has no delimiter to find, and a comma in it is a decimal one.
                found = delimiter if len(cells) > 1 or declared else "\t"
                best, best_score = (start, start + following, found, cells), score
    return best
