"""The heat balance along the gallery: the air warms, the material cools, the envelope loses."""

from typing import NamedTuple

import numpy as np

from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.problems.conveyor_gallery.coefficients import Coefficients
from htcalc.solvers.quadrature import unit_rule
from htcalc.solvers.streams import Cells, Exchange, Stream, exchange

# Each cell is as wide as a Gauss weight and takes its coefficients at that Gauss node. At uniform
# temperatures the sum over cells is then Gauss's rule, graded to suit x^−0.2 at the inlet.
_NODES, _WIDTHS = unit_rule(20, grading=2.5)
EDGES = np.concatenate([[[0.0]], np.cumsum(_WIDTHS)[:, None]])
_TOLERANCE = 1e-7  # of the largest temperature difference
_MAX_ROUNDS = 60


class Balance(NamedTuple):
    """Values in each cell, as (cells, n)."""

    surface: Array
    air: Array
    convective: Array
    radiative: Array
    streams: Exchange | None
    """None if both temperatures are fixed."""


def mean(cells: Array) -> Array:
    return _WIDTHS[:, 0] @ cells if len(cells) > 1 else cells[0]


def balance(case: Case, coefficients: Coefficients) -> Balance:
    shape = _NODES ** (coefficients.exponent - 1)
    shape = shape / mean(shape)
    inlet, loaded = (
        case.get("air_inlet_temperature", case.get("air_temperature")),
        case["surface_temperature"],
    )
    surface, air = loaded[None], inlet[None]
    areas = _WIDTHS * case["length"] * case["width"]
    leak = _WIDTHS * case["length"] * case["envelope_conductance"]
    outdoors, wall = case.get("outdoor_temperature", inlet), case.get("wall_temperature")
    known = np.array([inlet, loaded, outdoors, inlet if wall is None else wall])
    coldest, hottest = known.min(axis=0), known.max(axis=0)
    cooling = (
        1 / (case["material_flow"] * case["material_heat_capacity"])
        if "material_flow" in case
        else 0.0
    )
    for attempt in range(_MAX_ROUNDS):
        forced = coefficients.forced(mean(surface), mean(air))
        convective, radiative = coefficients.local(forced.alpha * shape, surface, air)
        if "air_temperature" in case and "material_flow" not in case:
            return Balance(surface, air, convective, radiative, None)
        warming = (
            0.0 if "air_temperature" in case else 1 / (coefficients.flow * forced.air.heat_capacity)
        )
        hot = areas * (convective + radiative)
        cold, offset = (
            (hot, 0.0) if wall is None else (areas * convective, areas * radiative * wall)
        )
        cells = Cells(hot, cold, offset, leak, outdoors)
        streams = exchange(
            Stream(inlet, warming), Stream(loaded, cooling), cells, coefficients.opposed
        )
        new_air, new_surface = streams.means(streams.first), streams.means(streams.second)
        change = np.maximum(np.abs(new_air - air), np.abs(new_surface - surface)).max(axis=0)
        unsettled = (change > _TOLERANCE * (hottest - coldest) + 1e-11) & ~case.refused
        if not unsettled.any():
            break
        damping = 1.0 if attempt < 12 else 0.5  # strong radiation can make the rounds swing
        air, surface = air + damping * (new_air - air), surface + damping * (new_surface - surface)
    margin = 1e-3 * (hottest - coldest) + 1e-9
    outlets = np.array([streams.first[-1], streams.second[0], streams.second[-1]])
    case.refuse(
        "",
        unsettled | ((outlets < coldest - margin) | (outlets > hottest + margin)).any(axis=0),
        "the balance along the gallery does not settle: the flows are tiny beside its surface.",
    )
    return Balance(new_surface, new_air, convective, radiative, streams)
