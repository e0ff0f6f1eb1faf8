"""The arguments of --sweep, --solve and --uncertainty."""

import math
import re
from collections.abc import Iterable
from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.declarations import Problem, generic, item_number
from htcalc.errors import InputError, quoted, suggestion
from htcalc.given import Level
from htcalc.inputs.keys import find_input, names_of, plain
from htcalc.inputs.numbers import split_quantity
from htcalc.inputs.values import check_units_alike, read_quantity, read_setting
from htcalc.studies.solve import Goal
from htcalc.studies.sweep import Axis, point_count
from htcalc.studies.uncertainty import Spread


def read_axes(problem: Problem, items: Iterable[tuple[str, Any]]) -> list[Axis]:
    axes = [_axis(problem, *item) for item in items]
    _check_distinct([axis.name for axis in axes], "swept")
    point_count(axes)
    return axes


def _axis(problem: Problem, key: str, given: Any) -> Axis:
    name, spec = find_input(problem, key)
    if spec.kind in ("list", "pairs") or name == "name":
        raise InputError("cannot be swept.", name)
    ranged = isinstance(given, str) and ":" in given and spec.kind != "text"
    parts = (
        given.split(":" if ranged else ",")
        if isinstance(given, str)
        else np.ravel(np.array(given, dtype=object)).tolist()
    )
    items = parts[:2] if ranged else parts
    read = [
        read_setting(spec, names_of(problem).by_name, name, item, Level.SWEEP) for item in items
    ]
    if len({form for form, _ in read}) != 1:
        raise InputError("needs values, all of one kind.", name)
    name, values, bare = read[0][0], [setting.value for _, setting in read], read[0][1].bare
    numeric = all(isinstance(value, float) for value in values)
    if numeric and isinstance(given, str):
        check_units_alike(items)
    if not ranged:
        return Axis(name, len(values), bare, np.array(values, dtype=float if numeric else object))
    count, scale = [part.strip().lower() for part in (*parts[2:], "", "")][:2]
    if (
        not (numeric and re.fullmatch(r"\d{1,12}|\de\d", count) and float(count) > 0)
        or scale not in ("", "log")
        or len(parts) > 4
    ):
        raise InputError(
            f"{quoted(given)} is not START:STOP:COUNT or START:STOP:COUNT:log, or a list a,b,c.",
            name,
        )
    if not all(abs(value) < 1e100 for value in values) or (
        scale and not (values[0] * values[1] > 0)
    ):
        raise InputError("a sweep needs finite ends, and on a log scale both of one sign.", name)
    return Axis(name, int(float(count)), bare, None, (values[0], values[1]), bool(scale))


def read_goal(problem: Problem, key: str, result: str, target: Any) -> Goal:
    name, spec = find_input(problem, key)
    if spec.kind != "number" or spec.whole:
        raise InputError(
            "is not a continuous input, so it cannot be solved for. Sweep it instead.", name
        )
    numeric = {output.name: output.dimension for output in problem.outputs if output.dimension}
    result = re.sub(r"_(\d+)$", r".\1", plain(result))
    if generic(result) not in numeric or "#" in result:
        known = [each.replace("#", str(item_number(result) or 1)) for each in numeric]
        raise InputError(
            f"{quoted(result)} is not a result of {problem.name}. {suggestion(result, known, 'They are ' + ', '.join(known) + '.')}"
        )
    dimension = numeric[generic(result)]
    if isinstance(target, str) and numeric.get(plain(target)) is dimension:
        return Goal(name, result, plain(target))
    try:
        value = read_quantity(target, dimension)[0]
    except InputError as error:
        raise InputError(error.reason, result) from None
    if not math.isfinite(value):
        raise InputError("the target must be a finite number.", result)
    return Goal(name, result, value)


def read_spreads(problem: Problem, items: Iterable[tuple[str, Any]]) -> tuple[Spread, ...]:
    spreads = tuple(_spread(problem, *item) for item in items)
    _check_distinct([spread.name for spread in spreads], "given an uncertainty")
    return spreads


def _spread(problem: Problem, key: str, given: Any) -> Spread:
    name, spec = find_input(problem, key)
    if spec.kind != "number" or spec.whole:
        raise InputError("is not a continuous input, so it cannot have an uncertainty.", name)
    temperature = spec.dimension is dim.TEMPERATURE
    given = given.removeprefix("±") if isinstance(given, str) else given
    relative = isinstance(given, str) and given.rstrip().endswith("%")
    if relative and temperature:
        raise InputError(
            "a percentage of a temperature has no meaning. Give kelvins, such as 0.5.", name
        )
    try:
        dimension = dim.NUMBER if relative else dim.DIFFERENCE if temperature else spec.dimension
        size = read_quantity(given, dimension)[0]
        if isinstance(given, str) and (unit := split_quantity(given)[1]):
            size -= read_quantity(0, dimension, unit=unit)[
                0
            ]  # an uncertainty in barg is one in bar
    except InputError as error:
        raise InputError(error.reason, name) from None
    if not 0 <= size < 1e15:
        raise InputError(
            f"an uncertainty must be finite and not negative, not {quoted(given)}.", name
        )
    return Spread(name, size, relative)


def _check_distinct(names: list[str], verb: str) -> None:
    for name in names:
        if names.count(name) > 1:
            raise InputError(f"is {verb} twice.", name)
