"""The heat balance of a surface that convects to a fluid and radiates to its surroundings."""

from collections.abc import Callable
from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Number, ratio
from htcalc.case import Case
from htcalc.constants import STEFAN_BOLTZMANN, ZERO_CELSIUS
from htcalc.properties.fluid import Fluid
from htcalc.solvers.roots import find_root, find_root_near
from htcalc.working import Working


def radiative_alpha(emissivity: Number, one: Array, other: Array) -> Array:
    """Grey radiation per kelvin between two Celsius temperatures: εσ(T₁⁴ − T₂⁴)/(T₁ − T₂)."""
    one, other = np.maximum(one + ZERO_CELSIUS, 0), np.maximum(other + ZERO_CELSIUS, 0)
    return emissivity * STEFAN_BOLTZMANN * (one * one + other * other) * (one + other)


class Surface:
    """An "excess" is the surface's temperature less the fluid's."""

    def __init__(self, case: Case, fluid: Fluid) -> None:
        self.case, self.fluid = case, fluid
        self.bulk: Array = case["fluid_temperature"]
        self.heat_flux: Array | None = case.get("heat_flux")
        self.emissivity: Array = case["emissivity"]
        self.radiates = bool(self.emissivity.any())
        self.surroundings = (
            case.default("surroundings_temperature", self.bulk) if self.radiates else self.bulk
        )
        case.note(
            "no-radiation",
            (self.emissivity == 0) & ~fluid.liquid,
            "Radiation is not counted; give the surface's emissivity to add it.",
        )

    def radiation(self, excess: Array) -> Array:
        if not self.radiates:
            return np.zeros(excess.shape)
        coefficient = radiative_alpha(self.emissivity, self.bulk + excess, self.surroundings)
        return coefficient * (self.bulk - self.surroundings + excess)

    def excess(self, conductance: Array, exponent: float) -> Array:
        """The excess at which conductance·excess^exponent, with radiation, carries the heat flux."""
        surplus = self.heat_flux - self.radiation(0 * self.bulk)
        alone = np.sign(surplus) * ratio(np.abs(surplus), conductance, 1e30) ** (1 / exponent)
        if not self.radiates:
            return alone

        def imbalance(excess: Array) -> Array:
            radiated = radiative_alpha(self.emissivity, self.bulk + excess, self.bulk) * excess
            return conductance * np.sign(excess) * np.abs(excess) ** exponent + radiated - surplus

        by_radiation = surplus / radiative_alpha(
            self.emissivity, 0 * self.bulk - ZERO_CELSIUS, self.bulk
        )
        bound = np.sign(surplus) * np.fmin(np.abs(alone), np.abs(by_radiation))
        return find_root(imbalance, 0 * bound, 1.001 * bound, 1e-13)

    def settle(self, mean_excess: Callable[[Array], Array]) -> Array:
        """Under a heat flux, the mean excess that gives itself back when properties are taken at it."""
        sign = np.sign(self.heat_flux - self.radiation(0 * self.bulk))
        coldest = 1 - ZERO_CELSIUS - self.bulk

        def step(level: Array) -> Array:
            # On a logarithmic scale this is nearly constant. The shift keeps the root off zero.
            trial = np.clip(sign * np.exp(level - 100), np.minimum(coldest, 0), 1e5)
            return 100 + np.log(np.clip(np.abs(mean_excess(trial)), 1e-40, 1e40))

        guess = step(np.full(sign.shape, 103.0))
        level = find_root_near(lambda level: level - step(level), guess, 0.2, 1e-12)
        excess = sign * np.exp(level - 100)
        wall = self.bulk + excess
        self.case.refuse(
            "heat_flux",
            (sign != 0) & ~((wall <= self.fluid.high) & (wall >= self.fluid.low)),
            "{flux} W/m² has no solution: the wall would have to be {side} {limit}.",
            flux=self.heat_flux,
            side=lambda row: "above" if sign[row] > 0 else "below",
            limit=lambda row: self.fluid.limit(sign[row] > 0, row),
        )
        text = "mean excess of the surface over the fluid, iterated until the balance holds"
        return self.case.work.step(text, "ΔT", excess, dim.DIFFERENCE)

    def record_flux_balance(
        self, alpha: Array, excess: Array, radiation: Array, work: Working
    ) -> None:
        work.say("At each x, α_x·ΔT_x and radiation add up to q. ΔT is the mean of ΔT_x.")
        work.step("mean radiated flux", "q_r", radiation, dim.HEAT_FLUX, self.radiates)
        equation = "α = (q - q_r)/ΔT" if self.radiates else "α = q/ΔT"
        work.step("mean coefficient", equation, alpha, dim.COEFFICIENT, excess != 0)

    def given_excess(self) -> Array:
        excess = self.case["surface_temperature"] - self.bulk
        return self.case.work.step(
            "temperature difference", "ΔT = t_s - t_f", excess, dim.DIFFERENCE
        )

    def results(
        self,
        alpha: Array,
        excess: Array,
        radiation: Array,
        extremes: tuple[Array, Array],
        area: Array,
    ) -> dict[str, Any]:
        """The results that every such surface has, from its means and its extreme excesses."""
        case, work = self.case, self.case.work
        coldest, hottest = self.bulk + np.minimum(*extremes), self.bulk + np.maximum(*extremes)
        wall = case.get("surface_temperature", self.bulk + excess)
        if "surface_temperature" in case:
            coldest = hottest = wall
        case.refuse(
            "heat_flux",
            coldest <= -ZERO_CELSIUS,
            "{flux} W/m² has no solution: part of the wall would be below absolute zero.",
            flux=self.heat_flux,
        )
        self.fluid.check_wall(case, np.fmin(coldest, wall), np.fmax(hottest, wall))
        if self.radiates:
            uniform = "surface_temperature" in case
            equation = "q_r = ε·σ·((t_s + 273.15)⁴ - (t_r + 273.15)⁴)" if uniform else "q_r"
            work.step("mean radiated flux", equation, radiation, dim.HEAT_FLUX)
        equation = "q = α·ΔT + q_r" if self.radiates else "q = α·ΔT"
        flux = work.step("mean heat flux", equation, alpha * excess + radiation, dim.HEAT_FLUX)
        flux = flux if self.heat_flux is None else self.heat_flux
        limit = np.where(radiation == 0, radiative_alpha(self.emissivity, wall, wall), np.nan)
        return {
            "alpha": alpha,
            "alpha_radiative": ratio(radiation, excess, limit) if self.radiates else 0.0,
            "heat_flux": flux,
            "heat_rate": work.step("heat rate", "Q = q·F", flux * area, dim.POWER),
            "surface_temperature": wall,
            "max_surface_temperature": hottest,
            "min_surface_temperature": coldest,
        }
