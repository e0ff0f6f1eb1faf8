"""One run of a computing command: read, compute a batch at a time, write, and give the verdict."""

import contextlib
import itertools
import os
from collections.abc import Iterator
from dataclasses import replace

import click
import numpy as np

from htcalc.batch import Batch
from htcalc.cli.options import reading
from htcalc.cli.request import Request
from htcalc.cli.streams import check_targets, open_sink, tell
from htcalc.cli.tally import Tally
from htcalc.declarations import Problem, layer_count
from htcalc.errors import InputError
from htcalc.inputs.case_files import Overrides, read_cases
from htcalc.outcome import Outcome
from htcalc.output import writers
from htcalc.output.files import Discard
from htcalc.output.view import Record, View, by_case, records
from htcalc.problems import SUMMARIES, all_problems, get_problem
from htcalc.studies.sweep import point_count, sweep

# Lines written at a time: enough to hide the cost of a batch, and few enough to keep memory flat.
_BLOCK = 131_072
_SLOW_BLOCK = 32


class Job:
    def __init__(self, problem: Problem | None, overrides: Overrides, request: Request) -> None:
        request.check()
        self.problem, self.request = problem, request
        self.study, self.axes = request.study(problem), request.axes(problem)
        self.cases = read_cases(request.paths, problem, overrides, request.encoding, tell)
        targets = {"-o": request.output, "--plot": request.plot, "--report": request.report}
        check_targets(targets, [*self.cases.labels["case"].cells, request.rows or ""])
        if self.cases.size > 1 and (request.rows is not None or request.plot):
            option = "--plot" if request.plot else "--rows"
            raise click.UsageError(f"{option} takes one case, not {self.cases.size}.")
        if request.report:
            from htcalc.output.report import MOST_CASES

            if self.cases.size > MOST_CASES:
                raise click.UsageError(f"--report takes up to {MOST_CASES} cases.")

    def run(self) -> None:
        request, kept = self.request, list[Record]()
        view, batches = self._plan()
        total = None if request.rows is not None else self.cases.size * point_count(self.axes)
        tally = Tally(request, total)
        if request.varied:
            # Once glibc has freed a block this large, it keeps freed memory for the next batch
            # instead of returning it to the system, to be faulted in again page by page.
            np.empty(30_000_000, np.uint8)
        first = next(batches)
        with (
            open_sink(request.output) as sink,
            contextlib.closing(tally),
            contextlib.closing(self._writer(sink, view)) as writer,
        ):
            with reading("--columns"):
                writer.begin(first.labels)
            for batch in itertools.chain([first], batches) if first.size else ():
                results = self.study.run(batch)
                tally.add(results)
                writer.write(results)
                if request.plot or request.report:
                    kept += records(results, view)
            writer.end()
            if tally.all_refused and request.output and request.output != "-":
                if os.path.isfile(request.output):
                    tell(f"Nothing was computed, so {request.output} is left as it was.")
                if os.path.isfile(request.output) or request.kind == "table":
                    raise Discard
        if kept and not tally.all_refused:
            self._documents(kept, view)
        if not tally.conclude():
            raise SystemExit(1)

    def _plan(self) -> tuple[View, Iterator[Batch]]:
        """How the rows will be shown, and their batches, of which there is at least one."""
        request, cases = self.request, self.cases
        names = [axis.name for axis in self.axes] + (
            [self.study.goal.name] if self.study.goal else []
        )
        named = set(cases.labels["problem"].cells)
        problems = (
            [self.problem] if self.problem else [get_problem(n) for n in SUMMARIES if n in named]
        )
        problems = problems or all_problems()  # no file could be read; any column may be asked for
        files = not (request.varied and cases.size == 1) and all(
            p.name in SUMMARIES for p in problems
        )
        batches: Iterator[Batch] = iter([cases if files else replace(cases, labels={})])
        if request.varied and not files and cases.notices:
            error = Outcome(1, notices=cases.notices).error(0)
            raise InputError(f"{cases.place(0)}: {error}" if cases.place(0) else str(error))
        if request.rows is not None:
            batches, more = self._rows(request.rows)
            names += more
        layers = {problem: layer_count(names) for problem in problems}
        for _, given in cases.groups:
            layers[given.problem] = max(layers[given.problem], given.layers)
        timed = any(g.slow for _, g in cases.groups) or any(p.slow_with in names for p in problems)
        name = "" if files else cases.labels["name"].cells[0]
        view = View(self.study, layers, request.output_units, timed, files, name, request.explain)
        return view, self._in_blocks(batches, view)

    def _rows(self, path: str) -> tuple[Iterator[Batch], list[str]]:
        """The batches of the CSV, and the inputs that its columns set."""
        from htcalc.inputs.rows import Rows, Source

        source = Source(path, self.request.encoding, self.request.decimal)

        @contextlib.contextmanager
        def naming_the_file() -> Iterator[None]:
            try:
                yield
            except InputError as error:
                raise InputError(f"{source.title}: {error}") from None

        with naming_the_file():
            rows = Rows(source, self.cases.single(0), tell)

        def batches() -> Iterator[Batch]:
            with naming_the_file():
                chunks = iter(rows)
                yield next(chunks, rows.empty())
                yield from chunks

        return batches(), rows.inputs

    def _in_blocks(self, batches: Iterator[Batch], view: View) -> Iterator[Batch]:
        for batch in batches:
            block = self._block(batch, view)
            if self.axes and batch.size:
                yield from sweep(batch, self.axes, block)
            elif batch.size <= block:
                yield batch
            else:
                parts = np.array_split(np.arange(batch.size), -(-batch.size // block))
                yield from map(batch.take, parts)

    def _block(self, batch: Batch, view: View) -> int:
        """How many rows to take at a time, given how much work and output each makes."""
        study, weight = self.study, 1 + max(view.layers.values()) // 3
        if study.wanted != "means":
            weight = max((given.points for _, given in batch.groups), default=1)
            swept = [
                axis.values.max()
                for axis in self.axes
                if axis.name == "stations" and axis.values is not None
            ]
            weight *= max(swept, default=1)
        weight *= 8 if study.compare else 1
        weight = max(weight, 32 if study.goal else 1, 1000 if study.spreads else 1)
        slow = view.timed and self.request.varied
        return max(min(_BLOCK // weight, _SLOW_BLOCK if slow else _BLOCK), 1)

    def _writer(self, sink: writers.Sink, view: View) -> writers.Writer:
        request = self.request
        kind: type[writers.Writer] = writers.SheetWriter if request.sheets else writers.GridWriter
        if request.kind == "json":
            kind = writers.JsonWriter
        elif request.kind == "csv":
            overlap = request.varied and sink.descriptor is not None
            kind = writers.FileCsvWriter if overlap else writers.CsvWriter
        return kind(sink, view, request.names)

    def _documents(self, kept: list[Record], view: View) -> None:
        from htcalc.output import case_plot, plots, report, sweep_plot

        request = self.request
        if request.plot and self.axes:
            plots.save(sweep_plot.sweep_figure(kept, self.axes, view, request.names), request.plot)
        elif request.plot:
            plots.save(case_plot.case_figure(kept[0], view), request.plot)
        if request.report:
            report.write_report([case[0] for case in by_case(iter(kept))], view, request.report)
