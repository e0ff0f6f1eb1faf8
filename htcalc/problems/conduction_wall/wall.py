"""A wall as it is built, and the state that solving it gives."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.errors import InputError
from htcalc.problems.conduction_wall.geometry import Shape
from htcalc.problems.conduction_wall.layers import Layer, read_layers
from htcalc.problems.conduction_wall.sides import Side


class Wall(NamedTuple):
    shape: Shape
    layers: list[Layer]
    inside: Side
    outside: Side

    @property
    def thickness(self) -> Array:
        return np.sum([layer.thickness for layer in self.layers], axis=0)


class Temperatures(NamedTuple):
    """The lists have an item for each layer."""

    inner: list[Array]
    outer: list[Array]
    coldest: list[Array]
    hottest: list[Array]
    heat_in: Array
    """Outward through the inside face, W."""
    heat_out: Array
    stations: Callable[[], dict[str, Any]]
    results: dict[str, Array]
    """Further results, or ones that replace the usual."""


def build_wall(case: Case) -> Wall:
    geometry = case["geometry"]
    if geometry == "plane":
        shape = Shape(geometry, 0, case["area"])
    elif geometry == "cylinder":
        shape = Shape(geometry, 1, 2 * np.pi * case["length"])
    else:
        shape = Shape(geometry, 2, np.full(case.size, 4 * np.pi))
    layers = read_layers(case, shape)
    inner, outer = layers[0].radius, layers[-1].radius + layers[-1].thickness
    _check_inside(case, shape.area(inner) == 0)
    wall = Wall(
        shape,
        layers,
        Side(case, "inside", inner, shape.area(inner)),
        Side(case, "outside", outer, shape.area(outer)),
    )
    if wall.inside.face is None and wall.outside.face is None:
        for name in ("orientation", "height"):
            case.warn(
                "unused-input",
                name in case.chosen,
                f"{name} is not used: neither side names a fluid, so no α is computed.",
            )
            case.values.pop(name, None)
    case.check_positions(wall.thickness)
    return wall


def _check_inside(case: Case, solid: Array) -> None:
    """A solid body has no inside, which is the same as one through which no heat passes."""
    if "inside.temperature" in case or "inside.heat_flux" in case:
        reason = "is 0, a solid body, which has no [inside]. Remove that side, or give the bore."
        case.refuse("inner_diameter", solid & (case.get("inside.heat_flux", 1.0) != 0), reason)
        return
    reason = "missing input: inside.temperature or inside.heat_flux."
    if not solid.any():
        raise InputError(reason)
    case.refuse("", ~solid, reason)
    case.default("inside.heat_flux", 0.0)


def station_depths(case: Case, wall: Wall) -> list[tuple[Array, Array]]:
    """For each layer: its stations' depths in it and x from the inside face.

    A station that belongs to another layer has NaN for x.
    """
    found, start = [], np.zeros(case.size)
    for index, layer in enumerate(wall.layers):
        if "positions" in case:
            x = np.minimum(np.array(case["positions"])[:, None], wall.thickness)
            depth, last = x - start, layer is wall.layers[-1]
            mine = ((depth > 0) | (index == 0)) & ((x <= start + layer.thickness) | last)
        else:
            steps = np.arange(case["stations"] + 1)[:, None]
            depth = layer.thickness * steps / case["stations"]
            # A face is listed from both layers only if a contact makes their temperatures differ.
            mine = (steps > 0) | (index == 0) | (wall.layers[index - 1].contact > 0)
        found.append((np.clip(depth, 0, layer.thickness), np.where(mine, start + depth, np.nan)))
        start = start + layer.thickness
    return found
