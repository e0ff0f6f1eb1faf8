"""The condition on one side of a wall. An "excess" is the surface's temperature less the fluid's."""

from typing import TYPE_CHECKING

import numpy as np

from htcalc.arrays import Array, ratio
from htcalc.case import Case
from htcalc.errors import InputError
from htcalc.problems.surface import radiative_alpha
from htcalc.solvers.roots import find_root_near

if TYPE_CHECKING:
    from htcalc.problems.conduction_wall.faces import Face

GAS_EMISSIVITY = 0.9


class Side:
    """One of: a surface temperature, a heat flux, or a fluid with a given or a computed α."""

    def __init__(self, case: Case, name: str, radius: Array, area: Array) -> None:
        self.name, self.area = name, area
        self.temperature: Array = case.get(f"{name}.temperature")
        self.flux: Array | None = case.get(f"{name}.heat_flux")
        self.given_alpha: Array | None = case.get(f"{name}.alpha")
        self.face: Face | None = None
        self.emissivity: Array = np.zeros(case.size)
        keys = [key for key in case.chosen if key.startswith(f"{name}.")]
        if f"{name}.fluid" in case or any(key.startswith(f"{name}.properties.") for key in keys):
            from htcalc.problems.conduction_wall import faces

            case.default(f"{name}.velocity", 0.0)
            self.face = faces.Face(case, name, radius)
            open_gas = ~self.face.fluid.liquid & (not self.face.enclosed)
            self.emissivity = case.default(f"{name}.emissivity", GAS_EMISSIVITY * open_gas)
        elif self.given_alpha is not None:
            self.emissivity = case.default(f"{name}.emissivity", 0.0)
        self._check_mix(keys)
        self.fixed = self.flux is None and not self.is_fluid
        self.linear = self.face is None and not self.emissivity.any()

    @property
    def is_fluid(self) -> bool:
        return self.face is not None or self.given_alpha is not None

    def _check_mix(self, keys: list[str]) -> None:
        if self.face and self.given_alpha is not None:
            raise InputError(
                "give either alpha, or a fluid to compute it from, not both.", self.name
            )
        for key in keys:
            word = key.partition(".")[2]
            if word in ("velocity", "pressure") and self.face is None:
                raise InputError(
                    f'is for a computed coefficient. Add {self.name}.fluid = "air", and no alpha.',
                    key,
                )
            if word in ("emissivity", "relative_humidity") and not self.is_fluid:
                raise InputError(
                    f"needs a fluid on this side: give {self.name}.alpha or {self.name}.fluid.", key
                )

    def convective(self, excess: Array) -> Array:
        if self.face:
            return self.face.alpha(excess)
        assert self.given_alpha is not None
        return self.given_alpha

    def radiative(self, excess: Array) -> Array:
        return radiative_alpha(self.emissivity, self.temperature + excess, self.temperature)

    def conductance(self, excess: Array) -> Array:
        alpha = self.convective(excess)
        return self.area * (alpha if self.linear else alpha + self.radiative(excess))

    def resistance(self, excess: Array) -> Array:
        return 1 / self.conductance(excess) if self.is_fluid else np.zeros(len(self.area))

    def loss(self, excess: Array) -> Array:
        """The heat that leaves the wall for the fluid, W."""
        return self.conductance(excess) * excess

    def excess(self, loss: Array) -> Array:
        """The inverse of `loss`; 0 at a fixed surface temperature."""
        guess = loss * self.resistance(np.full(loss.shape, 10.0))
        if self.linear:
            return guess
        return find_root_near(
            lambda excess: ratio(self.loss(excess) - loss, np.abs(loss), 0),
            guess,
            np.abs(guess) / 2,
        )
