"""The picture of a sweep: results against one swept input, with a line for each of the others'."""

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.figure import Figure

from htcalc.errors import InputError
from htcalc.output import plots
from htcalc.output.sheet import input_text
from htcalc.output.view import Record, View
from htcalc.studies.compare import label_of
from htcalc.studies.sweep import Axis

MOST_POINTS = 100_000
_MOST_PANELS = 4


def _abscissa(axes: Sequence[Axis]) -> Axis:
    return max(axes, key=lambda axis: (axis.numeric, axis.count))


def check_drawable(axes: Sequence[Axis]) -> None:
    points = math.prod(axis.count for axis in axes)
    lines = points // _abscissa(axes).count
    if points > MOST_POINTS or lines > plots.MOST_LINES:
        raise InputError(
            f"a plot takes up to {MOST_POINTS:,} points on {plots.MOST_LINES} lines; "
            f"this sweep has {points:,} on {lines:,}."
        )


def sweep_figure(
    points: Sequence[Record], axes: Sequence[Axis], view: View, names: Sequence[str] = ()
) -> Figure:
    """`names` are the results to draw; by default, the answer."""
    problem, along = next(iter(view.layers)), _abscissa(axes)
    outputs = view.outputs(problem, view.layers[problem])
    inputs = {axis.name: spec for axis in axes if (spec := problem.input(axis.name))}
    wanted = [n for n in names if n in outputs and outputs[n].dimension and n not in inputs]
    wanted = wanted[:_MOST_PANELS] or [n for n in view.study.headline(problem) if n not in inputs]
    lines: dict[str, list[Record]] = {}
    for point in points:
        parts = [
            f"{name} = {input_text(point.own[name], spec, view)}"
            for name, spec in inputs.items()
            if name != along.name
        ]
        if view.study.compare and point.error:
            continue
        parts += [label_of(problem, point.values)] * view.study.compare
        lines.setdefault(", ".join(parts), []).append(point)
    dimension = inputs[along.name].dimension if along.numeric else None
    with plots.drawing():
        figure, panels = plots.panels(
            f"{view.name} ({problem.name})" if view.name else problem.name, len(wanted)
        )
        for panel, name in zip(panels, wanted, strict=True):
            spec = outputs[name]
            for number, (label, line) in enumerate(lines.items()):
                if along.numeric:
                    line = sorted(line, key=lambda point: point.own[along.name])
                cells = [point.own[along.name] for point in line]
                shown = [plots.shortened(str(cell), 20) for cell in cells]
                x = plots.expressed(cells, dimension, view) if along.numeric else np.array(shown)
                y, low, high = (
                    plots.expressed([p.values.get(name + end) for p in line], spec.dimension, view)
                    for end in ("", "_low", "_high")
                )
                style = plots.line_style(number) | ({} if along.numeric else {"linestyle": ""})
                marker = "o" if len(line) <= 25 or not along.numeric else ""
                panel.plot(
                    x, y, marker=marker, markersize=4, label=plots.shortened(label, 44), **style
                )
                if view.study.spreads:
                    band = panel.fill_between if along.numeric else panel.vlines
                    band(x, low, high, color=style["color"], alpha=0.2)
                warned = np.array([bool(point.warnings) for point in line])
                if warned.any():
                    every = max(len(line) // 40, 1)
                    panel.plot(
                        x[warned][::every], y[warned][::every], "kx", markersize=5, linewidth=0
                    )
            panel.set_ylabel(
                plots.axis_label(_short(spec.label, spec.symbol), spec.dimension, view)
            )
        if any(point.warnings for point in points):
            panels[0].plot([], [], "kx", markersize=5, label="with a warning")
        if view.study.spreads:
            panels[0].fill_between([], [], color="grey", alpha=0.2, label="95 % interval")
        if panels[0].get_legend_handles_labels()[0]:
            figure.legend(
                *panels[0].get_legend_handles_labels(), loc="outside lower center", ncols=2
            )
        panels[-1].set_xlabel(plots.axis_label(along.name, dimension, view))
        if along.logarithmic and along.ends[0] > 0 and min(panels[-1].dataLim.intervalx) > 0:
            plots.plain_ticks(panels[-1], "x")
    return figure


def _short(label: str, symbol: str) -> str:
    return f"{label}\n{symbol}" if symbol else label
