"""A wall's layers: what each is made of, and the exact steady conduction through it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.constants import ATMOSPHERE, GRAVITY, ZERO_CELSIUS
from htcalc.errors import InputError
from htcalc.notices import Log
from htcalc.problems.conduction_wall import curves
from htcalc.problems.conduction_wall.curves import Curve, Linear, Tabulated
from htcalc.problems.conduction_wall.geometry import Shape
from htcalc.problems.surface import radiative_alpha
from htcalc.properties.fluid import Fluid, named_fluid
from htcalc.properties.materials import DOUBTFUL, Material, find_material, unknown_material
from htcalc.properties.substances import identify
from htcalc.solvers.roots import find_root

GAP_EMISSIVITY = 0.9
_CIRCULATES_ABOVE = 1700


@dataclass
class Layer:
    key: str
    """The start of its inputs' names, such as `layers.2`."""
    shape: Shape
    radius: Array
    thickness: Array
    conductivity: Curve
    generation: Array
    contact: Array
    """The resistance to the next layer, K/W."""
    material: Material | None = None
    fluid: Fluid | None = None
    exchange_area: Array | None = None
    """For a gas gap: the inner face's area times the effective emissivity of the two."""

    @property
    def linear(self) -> bool:
        return self.conductivity.constant and self.exchange_area is None

    @property
    def generated(self) -> Array:
        return self.generation * self.shape.volume(self.radius, self.thickness)

    @property
    def path(self) -> Array:
        return self.shape.path(self.radius, self.thickness)

    def fall(self, heat: Array, depth: Array) -> Array:
        """How far ∫λ dt falls from the inner face to a depth, with `heat` entering that face."""
        conducted = np.where(heat == 0, 0, heat * self.shape.path(self.radius, depth))
        if not self.generation.any():
            return conducted
        return conducted + self.generation * self.shape.generation_drop(self.radius, depth)

    def radiative_conductance(self, one: Array, other: Array) -> Array:
        return (
            0 * one
            if self.exchange_area is None
            else radiative_alpha(self.exchange_area, one, other)
        )

    def across(self, start: Array, heat: Array, outward: bool) -> Array:
        """One face's temperature from the other's."""
        change = self.fall(heat, self.thickness) * (-1 if outward else 1)
        by_conduction = self.conductivity.reached(start, change)
        if self.exchange_area is None:
            return by_conduction

        def surplus(rise: Array) -> Array:
            radiated = self.radiative_conductance(start, start + rise) * rise * self.path
            return self.conductivity.integral(start, start + rise) + radiated - change

        rise = find_root(surplus, 0 * change, 1.001 * (by_conduction - start), 1e-13)
        return np.where(np.isnan(rise), by_conduction, start + rise)

    def resistance(self, inner: Array, outer: Array) -> Array:
        conductance = curves.mean(self.conductivity, inner, outer) / self.path
        return 1 / (conductance + self.radiative_conductance(inner, outer))

    def check(self, case: Case, coldest: Array, hottest: Array) -> None:
        curve, spread = self.conductivity, {"coldest": coldest, "hottest": hottest}
        if isinstance(curve, Linear) and not curve.constant:
            case.refuse(
                f"{self.key}.conductivity_slope",
                np.minimum(1 + curve.slope * coldest, 1 + curve.slope * hottest) <= 0,
                "makes the conductivity reach zero at {zero} °C, within the layer's temperatures.",
                zero=-1 / np.asarray(curve.slope),
            )
        if isinstance(curve, Tabulated):
            case.warn(
                "conductivity-range",
                (coldest < curve.low - 0.05) | (hottest > curve.high + 0.05),
                f"{self.key} runs from {{coldest}} to {{hottest}} °C, but its conductivity is known "
                "from {low} to {high} °C. The end value is held beyond.",
                low=curve.low,
                high=curve.high,
                **spread,
            )
        if self.fluid:
            state = self.fluid.at((coldest + hottest) / 2)
            lift = GRAVITY * np.abs(state.expansion_coefficient) * (hottest - coldest)
            rayleigh = lift * self.thickness**3 * state.prandtl / state.kinematic_viscosity**2
            case.warn(
                "gap-convection",
                rayleigh > _CIRCULATES_ABOVE,
                f"{self.key} has Ra = {{rayleigh}}, above 1700: unless it is heated from above it "
                "will circulate, and pass more heat than a still layer.",
                rayleigh=rayleigh,
            )


def read_layers(case: Case, shape: Shape) -> list[Layer]:
    layers, radius = [], case.get("inner_diameter", np.zeros(case.size)) / 2
    for number in range(1, case.layers + 1):
        key = f"layers.{number}"
        thickness, contact = case[f"{key}.thickness"], case[f"{key}.contact_resistance"]
        conductivity, material, fluid = _substance(case, key)
        generation, outer = case[f"{key}.heat_generation"], radius + thickness
        layer = Layer(
            key,
            shape,
            radius,
            thickness,
            conductivity,
            generation,
            contact / shape.area(outer),
            material,
            fluid,
        )
        layer.exchange_area = _exchange_area(case, layer)
        layers.append(layer)
        radius = outer
    case.refuse(
        f"{key}.contact_resistance",
        contact != 0,
        "is the resistance to the next layer, and this one is the last. Add a layer for a deposit.",
    )
    return layers


def curve_of(value: Any, size: int) -> Curve:
    """From a constant or a table of (t, value)."""
    if isinstance(value, tuple):
        return Tabulated(*np.array(value).T)
    return Linear(np.broadcast_to(value, (size,)))


def _substance(case: Case, key: str) -> tuple[Curve, Material | None, Fluid | None]:
    if f"{key}.material" not in case:
        given, slope = case[f"{key}.conductivity"], case[f"{key}.conductivity_slope"]
        if not isinstance(given, tuple):
            return Linear(given, slope), None, None
        case.refuse(
            f"{key}.conductivity_slope",
            slope != 0,
            "cannot be combined with a table of conductivities.",
        )
        return curve_of(given, case.size), None, None
    name = case[f"{key}.material"]
    material = find_material(name)
    if material is None:
        fluid = _still_fluid(name, f"{key}.material")
        temperatures = (
            np.geomspace(fluid.low[0] + ZERO_CELSIUS, fluid.high[0] + ZERO_CELSIUS, 1500)
            - ZERO_CELSIUS
        )
        values = fluid.at(temperatures).conductivity
        case.note(
            "material",
            True,
            f"{key} is still {{name}} at 1 atm, with λ(t) from CoolProp.",
            name=name,
        )
        return Tabulated(temperatures[values > 0], values[values > 0]), None, fluid
    value = material.conductivity
    shown = f"{value[0][1]:g} to {value[-1][1]:g}" if isinstance(value, tuple) else f"{value:.4g}"
    message = f"{key}: '{{name}}' is '{{entry}}' ({material.source}), λ = {shown} W/(m·K)."
    case.note("material", True, message, name=name, entry=material.name)
    if material.name in DOUBTFUL:
        case.warn(
            "doubtful-material",
            True,
            f"{key}: λ = {shown} W/(m·K) looks wrong: {DOUBTFUL[material.name]}.",
        )
    return curve_of(value, case.size), material, None


def _still_fluid(name: str, input_name: str) -> Fluid:
    """At one atmosphere, in the phase that it has in a room."""
    try:
        substance = identify(name)
    except InputError:
        raise unknown_material(name, input_name) from None
    if "conductivity" in substance.lacks:
        raise InputError(
            f"CoolProp has no conductivity for {substance.name}. Give one.", input_name
        )
    fluid = named_fluid(Log(1), name, np.array([ATMOSPHERE]), np.array([20.0]), input_name)
    if not (fluid.at(fluid.high).conductivity[0] > 0 or fluid.at(fluid.low).conductivity[0] > 0):
        raise InputError(
            f"CoolProp has no state of {substance.name} at 1 atm. Give a conductivity.", input_name
        )
    return fluid


def _exchange_area(case: Case, layer: Layer) -> Array | None:
    name = f"{layer.key}.emissivity"
    gas = layer.fluid is not None and not layer.fluid.liquid[0]
    if name in case and not gas and f"{layer.key}.material" in case:
        raise InputError(
            "is for the faces of a gas gap. For a surface, give outside.emissivity.", name
        )
    if not gas and name not in case:
        return None
    emissivity = case.default(name, GAP_EMISSIVITY)
    case.refuse(
        f"{layer.key}.heat_generation", layer.generation != 0, "a gas gap cannot generate heat."
    )
    inner, outer = layer.shape.area(layer.radius), layer.shape.area(layer.radius + layer.thickness)
    case.refuse(name, inner == 0, "a gas gap needs an inner face; inner_diameter is 0.")
    return inner * emissivity / (1 + inner / outer * (1 - emissivity))
