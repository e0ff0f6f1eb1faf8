"""The gallery's coefficients, at given mean and local temperatures."""

from typing import NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Number
from htcalc.case import Case
from htcalc.constants import GRAVITY
from htcalc.correlations.gallery import TESTED_FACTORS
from htcalc.problems.conveyor_gallery.methods import GalleryMethod
from htcalc.problems.surface import radiative_alpha
from htcalc.properties.fluid import Fluid
from htcalc.properties.state import State
from htcalc.working import SILENT, Working


class Forced(NamedTuple):
    """Forced convection over the whole gallery."""

    air: State
    velocity: Array
    reynolds: Array
    factor: Array
    alpha: Array


class Coefficients:
    def __init__(self, case: Case, method: GalleryMethod, fluid: Fluid, flow: Array | None) -> None:
        self.case, self.method, self.fluid, self.flow = case, method, fluid, flow
        law = method.law
        self.exponent: Number = (
            case["correlation.reynolds_exponent"] if law is None else law.power or 1
        )
        self.factors = case.get("correlation.factor_range", TESTED_FACTORS)
        self.emissivity = case["emissivity"] * (not case.get("correlation.includes_radiation"))
        self.opposed = case["air_direction"] == "against-belt"

    def forced(self, surface: Array, air: Array, work: Working = SILENT) -> Forced:
        """At the mean temperatures of the material and of the air."""
        case, state = self.case, self.fluid.at(air)
        work.say("Properties are at the mean air temperature.")
        state.record(work, ("conductivity", "kinematic_viscosity", "density", "heat_capacity"))
        work.section("Forced convection")
        velocity = case.get("velocity")
        if velocity is None:
            velocity = self.flow / (state.density * case["cross_section"])
            work.step("speed of the air", "w = G/(ρ·A)", velocity, dim.SPEED)
        relative = np.abs(velocity + (1 if self.opposed else -1) * case["belt_speed"])
        equation = (
            f"w_r = abs(w {'+' if self.opposed else '-'} w_b)"
            if case["belt_speed"][0]
            else "w_r = w"
        )
        work.step("speed relative to the belt", equation, relative, dim.SPEED)
        reynolds = relative * case["length"] / state.kinematic_viscosity
        work.step("Reynolds number", "Re = w_r·L/ν", reynolds)
        factor = np.clip(np.where(air > 0, surface / air, np.inf), *self.factors)
        held = (factor == self.factors[0]) | (factor == self.factors[1])
        work.step("temperature factor, a ratio of °C", "Ψ = t_s/t_a", factor, when=~held)
        work.step("temperature factor, held at the end of its range", "Ψ", factor, when=held)
        if self.method.law:
            nusselt = work.law(self.method.law, reynolds, factor)
        else:
            power = reynolds**self.exponent * factor ** case["correlation.factor_exponent"]
            nusselt = work.step(
                "your law", "Nu = C·Re^n·Ψ^m", case["correlation.coefficient"] * power
            )
        alpha = nusselt * state.conductivity / case["length"]
        work.step("mean forced coefficient", "α_forced = Nu·λ/L", alpha, dim.COEFFICIENT)
        return Forced(state, velocity, reynolds, factor, alpha)

    def free(self, surface: Array, air: Array, work: Working = SILENT) -> Array:
        if self.method.free_convection is None:
            return np.zeros(surface.shape)
        state = self.fluid.at((surface + air) / 2)
        work.section("Free convection, at the mean film temperature and on 1 m")
        state.record(
            work, ("conductivity", "kinematic_viscosity", "prandtl", "expansion_coefficient"), "_f"
        )
        lift = GRAVITY * np.abs(state.expansion_coefficient * (surface - air))
        rayleigh = lift * state.prandtl / state.kinematic_viscosity**2
        work.step("Rayleigh number", "Ra = g·abs(β_f·(t_s - t_a))·Pr_f/ν_f²", rayleigh)
        alpha = work.law(self.method.free_convection, rayleigh) * state.conductivity
        return work.step("free coefficient", "α_free = Nu_free·λ_f", alpha, dim.COEFFICIENT)

    def local(self, forced: Array, surface: Array, air: Array) -> tuple[Array, Array]:
        """Local convective and radiative coefficients; the latter is on material less wall."""
        free = self.free(surface, air)
        radiative = radiative_alpha(
            self.emissivity, surface, self.case.get("wall_temperature", air)
        )
        return np.cbrt(forced * forced * forced + free * free * free), radiative
