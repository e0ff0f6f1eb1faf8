"""A wall in time, by conservative finite volumes with a node on every face.

Heat between nodes follows the integral of λ and the exact shape factor, so the steady limit is the
steady solution. The mesh crowds towards each face, down to the depth that heat has reached at the
first time asked for.
"""

from typing import Any, NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.errors import InputError, listing
from htcalc.problems.conduction_wall.curves import Curve
from htcalc.problems.conduction_wall.layers import Layer, curve_of
from htcalc.problems.conduction_wall.sides import Side
from htcalc.problems.conduction_wall.wall import Temperatures, Wall, station_depths
from htcalc.solvers.interpolation import cubic
from htcalc.solvers.transient import follow

_CELLS, _LEAST_CELLS, _TOTAL_CELLS = 120, 16, 720
_DEFAULT_TIMES = 5


class _Mesh(NamedTuple):
    """One layer's nodes. A node on a face is shared with the next layer, unless a contact parts them."""

    layer: Layer
    nodes: slice
    depths: Array
    paths: Array
    volumes: Array
    density: Array
    heat_capacity: Curve

    def flows(self, t: Array) -> Array:
        """Outward between neighbouring nodes, W."""
        inner, outer = t[self.nodes][:-1], t[self.nodes][1:]
        flow = self.layer.conductivity.integral(outer, inner) / self.paths
        if self.layer.exchange_area is None:
            return flow
        return flow + self.layer.radiative_conductance(inner, outer) * (inner - outer)


class _Grid:
    def __init__(self, case: Case, wall: Wall, first_time: Array) -> None:
        self.wall, self.initial = wall, case["transient.initial_temperature"]
        self.meshes: list[_Mesh] = []
        self.contacts: list[tuple[int, Array]] = []
        cells = min(_CELLS, max(_LEAST_CELLS, _TOTAL_CELLS // len(wall.layers) // 2 * 2))
        node = 0
        for layer in wall.layers:
            mesh = _mesh(case, layer, node, cells, self.initial, first_time)
            self.meshes.append(mesh)
            node = mesh.nodes.stop - 1
            if layer.contact.any() and layer is not wall.layers[-1]:
                # A row with no contact gets one far below the resistance of a single cell.
                least = 1e-6 * mesh.paths[-1] / layer.conductivity.at(self.initial)
                self.contacts.append((node, np.maximum(layer.contact, least)))
                node += 1
        self.count = node + 1

    def start(self) -> Array:
        """The rise above the initial temperature just after time 0."""
        rise = np.zeros((self.count, len(self.initial)))
        for end, side in ((0, self.wall.inside), (-1, self.wall.outside)):
            if side.fixed:
                rise[end] = side.temperature - self.initial
        return rise

    def _gains(self, t: Array) -> tuple[Array, Array]:
        """Each node's net heat from within the wall, and its heat capacity."""
        gain, capacity = np.zeros_like(t), np.zeros_like(t)
        for mesh in self.meshes:
            flow, own = mesh.flows(t), gain[mesh.nodes]
            own += mesh.layer.generation * mesh.volumes
            own[:-1] -= flow
            own[1:] += flow
            capacity[mesh.nodes] += (
                mesh.density * mesh.volumes * mesh.heat_capacity.at(t[mesh.nodes])
            )
        for node, resistance in self.contacts:
            flow = (t[node] - t[node + 1]) / resistance
            gain[node] -= flow
            gain[node + 1] += flow
        return gain, capacity

    @staticmethod
    def _loss(side: Side, surface: Array, gain: Array) -> Array:
        if side.flux is not None:
            return -side.flux * side.area
        return gain if side.fixed else side.loss(surface - side.temperature)

    def boundary_heat(self, t: Array) -> tuple[Array, Array]:
        """Outward through the inside and the outside face."""
        gain = self._gains(t)[0]
        return -self._loss(self.wall.inside, t[0], gain[0]), self._loss(
            self.wall.outside, t[-1], gain[-1]
        )

    def rate(self, rise: Array) -> Array:
        t = self.initial + rise
        gain, capacity = self._gains(t)
        for end, side in ((0, self.wall.inside), (-1, self.wall.outside)):
            gain[end] -= self._loss(side, t[end], gain[end])
        return gain / capacity

    def stored(self, t: Array) -> Array:
        return np.sum(
            [
                (m.density * m.volumes * m.heat_capacity.integral(self.initial, t[m.nodes])).sum(
                    axis=0
                )
                for m in self.meshes
            ],
            axis=0,
        )


def _mesh(case: Case, layer: Layer, first: int, cells: int, initial: Array, time: Array) -> _Mesh:
    density, heat_capacity = _storage(case, layer, initial)
    diffusivity = layer.conductivity.at(initial) / (density * heat_capacity.at(initial))
    reach = np.clip(2 * np.sqrt(diffusivity * time) / layer.thickness, 1e-6, 1)
    half = reach * np.sinh(np.linspace(0, 1, cells // 2 + 1)[:, None] * np.arcsinh(0.5 / reach))
    fractions = np.concatenate([half[:-1], 1 - half[::-1]])
    if (
        layer.exchange_area is not None
    ):  # radiation joins a gap's faces directly, and gas stores little
        fractions = fractions[[0, -1]]
    depths = layer.thickness * fractions
    widths, radii, shape = np.diff(depths, axis=0), layer.radius + depths[:-1], layer.shape
    # From a centre the exact shape factor is infinite; there the area at mid-cell is the right one.
    paths = np.where(
        shape.area(layer.radius) > 0,
        shape.path(radii, widths),
        widths / shape.area(radii + widths / 2),
    )
    volumes = np.zeros(depths.shape)
    volumes[:-1] += shape.volume(radii, widths / 2)
    volumes[1:] += shape.volume(radii + widths / 2, widths / 2)
    return _Mesh(
        layer, slice(first, first + len(depths)), depths, paths, volumes, density, heat_capacity
    )


def _storage(case: Case, layer: Layer, initial: Array) -> tuple[Array, Curve]:
    source = layer.fluid.at(initial) if layer.fluid else layer.material
    found = {
        name: case.get(f"{layer.key}.{name}", getattr(source, name, None))
        for name in ("density", "heat_capacity")
    }
    missing = [name for name, value in found.items() if value is None]
    if missing:
        lacks = ", which its material lacks" if source else ""
        raise InputError(
            f"a transient needs the layer's {listing(missing, 'and')}{lacks}.", layer.key
        )
    return found["density"], curve_of(found["heat_capacity"], case.size)


def _times(case: Case) -> Array:
    """The instants of the stations, as (k, n); NaN for one beyond a row's duration."""
    duration = case["transient.duration"]
    if "transient.times" not in case:
        return duration * np.arange(1, _DEFAULT_TIMES + 1)[:, None] / _DEFAULT_TIMES
    times = np.unique(case["transient.times"])[:, None]
    late = times > duration * (1 + 1e-12)
    message = "transient.times after the duration, {duration} s, are left out."
    case.note("not-available", late.any(axis=0), message, duration=duration)
    return np.where(late, np.nan, times)


def transient_state(case: Case, wall: Wall) -> Temperatures:
    duration, times = case["transient.duration"], _times(case)
    stops = np.concatenate([np.fmin(times, duration), [duration]])
    grid = _Grid(case, wall, np.where(stops > 0, stops, duration).min(axis=0))
    start = grid.start()
    # What the start's rates would bring in the whole duration bounds the changes; 1 K is ample.
    scale = np.clip(np.abs(grid.rate(start)).max(axis=0) * duration, 1e-6, 1.0)
    history = follow(grid.rate, start, stops, scale, ~case.refused & np.isfinite(scale))
    states = grid.initial + history.states
    final = states[-1]
    case.refuse(
        "transient", np.isnan(final).any(axis=0), "the time steps do not converge for these inputs."
    )
    work = case.work
    work.section("In time")
    work.say(
        f"ρ·c·∂t/∂τ = div(λ·grad t) + q_v is integrated on {grid.count} nodes, with error control."
    )
    stored = work.step(
        "heat stored since the start, Σρ·c·V·Δt", "E", grid.stored(final), dim.ENERGY
    )

    def stations() -> dict[str, Any]:
        places = station_depths(case, wall)
        x = np.concatenate([place for _, place in places])
        instants = [_instant(grid, t, [depth for depth, _ in places]) for t in states[:-1]]
        time = np.repeat(times + 0 * duration, len(x), axis=0)
        return {
            "time": time,
            "x": np.tile(x, (len(times), 1)) + 0 * time,
            "temperature_x": np.where(
                time == 0, grid.initial, np.concatenate([t for t, _ in instants])
            ),
            "heat_flux_x": np.where(time == 0, np.nan, np.concatenate([q for _, q in instants])),
        }

    return Temperatures(
        [final[mesh.nodes.start] for mesh in grid.meshes],
        [final[mesh.nodes.stop - 1] for mesh in grid.meshes],
        [grid.initial + history.lowest[mesh.nodes].min(axis=0) for mesh in grid.meshes],
        [grid.initial + history.highest[mesh.nodes].max(axis=0) for mesh in grid.meshes],
        *grid.boundary_heat(final),
        stations,
        {"stored_heat": stored, "max_temperature": final.max(axis=0)},
    )


def _instant(grid: _Grid, t: Array, depths: list[Array]) -> tuple[Array, Array]:
    """Temperature and heat flux at the stations, at one time."""
    entering, leaving = grid.boundary_heat(t)
    temperatures, fluxes = [], []
    for mesh, depth in zip(grid.meshes, depths, strict=True):
        layer, middles = mesh.layer, (mesh.depths[:-1] + mesh.depths[1:]) / 2
        area = layer.shape.area(layer.radius + depth)
        if len(middles) > 1:
            flux = cubic(middles, mesh.flows(t) / layer.shape.area(layer.radius + middles), depth)
        else:
            flux = mesh.flows(t) / area
        if mesh is grid.meshes[0]:
            flux = np.where(depth == 0, np.where(area > 0, entering / area, 0), flux)
        if mesh is grid.meshes[-1]:
            flux = np.where(depth == layer.thickness, leaving / area, flux)
        temperatures.append(cubic(mesh.depths, t[mesh.nodes], depth))
        fluxes.append(flux)
    return np.concatenate(temperatures), np.concatenate(fluxes)
