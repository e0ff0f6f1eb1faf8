"""One input's value, from whatever TOML, a flag or Python gave, as a setting in the default unit."""

import numbers
import re
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from htcalc.arrays import Array, Number, tidy
from htcalc.declarations import MAX_STATIONS, Input
from htcalc.dimensions import Dimension, Unit
from htcalc.errors import InputError, listing, quoted, suggestion
from htcalc.given import Level, Setting
from htcalc.inputs.numbers import TYPED, Marks, split_quantity

_SWITCH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def convert(value: Number, unit: Unit) -> Array:
    if unit.factor == 1 and unit.offset == 0:
        return np.asarray(value)
    with np.errstate(all="ignore"):
        scaled = np.multiply(value, unit.factor)
        return tidy(scaled + unit.offset, np.abs(scaled) + abs(unit.offset))


def unit_for(typed: str, unit: str, dimension: Dimension) -> Unit:
    from htcalc.inputs.units import read_unit

    try:
        return read_unit(unit, dimension)
    except InputError as error:
        raise InputError(f"{quoted(typed)} {error.reason}") from None


def read_quantity(
    raw: Any, dimension: Dimension, marks: Marks = TYPED, unit: str = ""
) -> tuple[float, bool]:
    """The value in the default unit, and whether it was bare. `unit` is what a bare number is in."""
    if isinstance(raw, str):
        value, own = split_quantity(raw, marks)
        unit = own or unit
    elif isinstance(raw, bool | np.bool_) or not isinstance(raw, numbers.Real):
        if not (hasattr(raw, "magnitude") and hasattr(raw, "units")):
            raise InputError(
                f"expected {dimension.noun}, such as '{dimension.example}', not {_described(raw)}."
            )
        value, unit = read_quantity(raw.magnitude, dimension)[0], f"{raw.units:~P}"
    else:
        try:
            value = float(raw)
        except OverflowError:
            raise InputError("the number is too large.") from None
    if not unit:
        return value, True
    return float(convert(value, unit_for(str(raw), unit, dimension))), False


def read_setting(
    spec: Input,
    forms: Mapping[str, Input],
    name: str,
    raw: Any,
    level: Level,
    marks: Marks = TYPED,
    unit: str = "",
) -> tuple[str, Setting]:
    """The name and setting. The name is that of another of the `forms` if the unit calls for it."""
    try:
        value, bare = _read(spec, raw, marks, unit)
    except InputError as error:
        if spec.other_form:
            try:
                value, bare = _read(forms[spec.other_form], raw, marks, unit)
                return spec.other_form, Setting(value, level, bare)
            except InputError:
                pass
        raise InputError(error.reason, name) from None
    return name, Setting(value, level, bare)


def _read(spec: Input, raw: Any, marks: Marks, unit: str) -> tuple[Any, bool]:
    if spec.kind == "text":
        return _text(spec, raw), False
    if spec.kind == "switch":
        if str(raw).strip().lower() not in _SWITCH:
            raise InputError(f"expected true or false, not {_described(raw)}.")
        return _SWITCH[str(raw).strip().lower()], False
    if spec.kind == "list":
        return tuple(
            read_quantity(item, spec.dimension, marks, unit)[0] for item in _items(raw)
        ), False
    tabular = isinstance(raw, list | tuple) or (
        isinstance(raw, str) and raw.lstrip().startswith("[")
    )
    if spec.against and (spec.kind == "pairs" or tabular):
        return _pairs(_items(raw), spec.against, spec.dimension), False
    if spec.choices and isinstance(raw, str) and re.match(r"\s*[^\W\d]", raw):
        return _text(spec, raw), False
    value, bare = read_quantity(raw, spec.dimension, marks, unit)
    if spec.kind == "count":
        if not (value.is_integer() and spec.bounds.hold(value)):
            raise InputError(
                f"must be a whole number from {spec.bounds.low:,} to {spec.bounds.high:,}, not {quoted(raw)}."
            )
        return int(value), False
    return value, bare


def _described(raw: Any) -> str:
    if isinstance(raw, Mapping | list | tuple):
        return "a table" if isinstance(raw, Mapping) else "a list"
    return quoted(str(raw).lower() if isinstance(raw, bool) else raw)


def _text(spec: Input, raw: Any) -> str:
    if isinstance(raw, Mapping | list | tuple) or not (
        isinstance(raw, str) or spec.name.endswith("name")
    ):
        raise InputError(f"expected text, not {_described(raw)}.")
    if not spec.choices:
        return str(raw) if spec.name.endswith("name") else str(raw).strip()
    word = re.sub(r"[\s_–-]+", "-", raw.strip().lower())
    if word not in spec.choices:
        advice = f"{suggestion(word, spec.choices)} The choices are {listing(spec.choices, 'and')}."
        raise InputError(f"unknown choice {quoted(raw)}. {advice.lstrip()}")
    return word


def _items(raw: Any) -> Sequence[Any]:
    """A list, which text may give in TOML's brackets or separated by commas or semicolons."""
    if isinstance(raw, str) and raw.lstrip().startswith("["):
        import tomli

        try:
            raw = tomli.loads(f"items = {raw}")["items"]
        except (ValueError, RecursionError):
            raise InputError(
                f'{quoted(raw)} is not a list, such as [1, "2 cm"] or [[0, 5], [2, 15]].'
            ) from None
    elif isinstance(raw, str):
        raw = raw.split(";" if ";" in raw else ",")
        check_units_alike(raw)
    items = raw.tolist() if isinstance(raw, np.ndarray) else raw
    items = items if isinstance(items, list | tuple) else [items]
    if not 0 < len(items) <= MAX_STATIONS:
        raise InputError(f"must list from 1 to {MAX_STATIONS:,} values, not {len(items):,}.")
    return items


def check_units_alike(items: Sequence[str]) -> None:
    """In "10, 20, 30 mm" the unit is probably meant for all, but a bare number is SI."""
    if len({bool(split_quantity(item, Marks("decimal"))[1]) for item in items}) > 1:
        raise InputError("some of the values have a unit and some have none. Give each its unit.")


def _pairs(
    items: Sequence[Any], first: Dimension, second: Dimension
) -> tuple[tuple[float, float], ...]:
    if len(items) < 2 or not all(
        isinstance(pair, list | tuple) and len(pair) == 2 for pair in items
    ):
        raise InputError(f"expected at least two pairs of [{first.noun}, {second.noun}].")
    pairs = tuple((read_quantity(a, first)[0], read_quantity(b, second)[0]) for a, b in items)
    if not all(-1e15 < a[0] < b[0] < 1e15 for a, b in pairwise(pairs)):
        raise InputError(
            "the first numbers of the pairs must be finite and rise from each to the next."
        )
    return pairs
