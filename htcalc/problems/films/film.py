"""A film on an upright wall, which grows by condensation or thins by evaporation."""

from typing import Any, NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Number, ratio
from htcalc.case import Case
from htcalc.correlations.turbulence import PRANDTL_MODELS
from htcalc.problems.films.laws import Analogy, FilmMethod, Law
from htcalc.properties.state import State
from htcalc.working import Working

LIQUID = ("conductivity", "kinematic_viscosity", "prandtl", "density")
_THIN = 0.05  # of the diameter


class Film(NamedTuple):
    """`difference` (between wall and saturation, positive) is None under a given `flux`."""

    law: Law
    liquid: State
    gravity: Number
    latent_heat: Array
    length: Array
    top: Array
    """Re at the top."""
    direction: int
    """1 for a film that grows, −1 for one that thins."""
    difference: Array | None
    flux: Array | None

    @property
    def scale(self) -> Array:
        """The viscous length (ν²/g)^⅓."""
        return np.cbrt(self.liquid.kinematic_viscosity**2 / self.gravity)

    @property
    def rate(self) -> Array:
        """The change per metre of Re under a flux, or of Z on an isothermal wall."""
        drive = (
            self.flux
            if self.flux is not None
            else self.difference * self.liquid.conductivity / self.scale
        )
        return 4 * drive / (self.liquid.viscosity * self.latent_heat)

    def reynolds(self, x: Array) -> Array:
        change = self.direction * self.rate * x
        if self.flux is not None:
            return np.maximum(self.top + change, 0)
        return np.where(
            change == 0,
            self.top,
            self.law.reynolds(np.maximum(self.law.integral(self.top) + change, 0)),
        )

    def dryout(self) -> Array:
        return (self.top if self.flux is not None else self.law.integral(self.top)) / self.rate

    def mean_nusselt(self, bottom: Array) -> Array:
        """Over the wetted part."""
        change = bottom - self.top
        mean = change / (self.law.integral(bottom) - self.law.integral(self.top))
        return np.where(np.abs(change) > 1e-6 * self.top, mean, self.law.nusselt(self.top))

    def record(self, bottom: Array, work: Working) -> None:
        """Show how Re at the bottom follows, and the mean N from it."""
        if not work.recording:
            return
        grows = self.direction > 0
        gravity, latent, sign = ("g′", "r′", "") if grows else ("g", "r", "Re_top - ")
        work.section("The film")
        work.step("viscous length", f"l = (ν²/{gravity})^(1/3)", self.scale, dim.LENGTH)
        if not grows:
            work.step("Reynolds number at the top", "Re_top = 4·Γ/(ρ·ν)", self.top)
            self.law.record(self.top, "Re_top", work)
        if self.flux is not None:
            formula = f"{sign}4·q·L/(ρ·ν·{latent})"
            work.step(
                "at the bottom", f"Re_end = {formula if grows else f'max({formula}, 0)'}", bottom
            )
        else:
            equation = f"ΔZ = 4·λ·ΔT·L/(l·ρ·ν·{latent})"
            work.step("the change of Z = ∫dRe/N down the wall", equation, self.rate * self.length)
            work.step("the Re at which Z has changed by that much", "Re_end", bottom)
        self.law.record(bottom, "Re_end", work)
        formula = "Re_end/Z_end" if grows else "(Re_top - Re_end)/(Z_top - Z_end)"
        changes = np.abs(bottom - self.top) > 1e-6 * self.top
        work.step(
            "mean film Nusselt number", f"N = {formula}", self.mean_nusselt(bottom), when=changes
        )

    def local(self, x: Array) -> tuple[Array, Array, Array]:
        """Re, α and the temperature difference; α is 0 where there is no film."""
        reynolds = self.reynolds(x)
        alpha = np.where(
            reynolds > 0, self.law.nusselt(reynolds) * self.liquid.conductivity / self.scale, 0
        )
        if self.flux is None:
            return reynolds, alpha, self.difference + 0 * x
        return reynolds, alpha, ratio(self.flux + 0 * x, alpha, np.where(self.flux == 0, 0, np.nan))

    def stations(self, x: Array, saturation: Array) -> dict[str, Any]:
        reynolds, alpha, difference = self.local(x)
        return {
            "x": x,
            "regime_x": np.where(reynolds > 0, self.law.regime(reynolds), "dry"),
            "nusselt_x": alpha * x / self.liquid.conductivity,
            "alpha_x": alpha,
            "heat_flux_x": np.where(reynolds > 0, alpha * difference, 0),
            "reynolds_x": reynolds,
            "surface_temperature_x": saturation - self.direction * difference,
            "thickness_x": self.law.thickness(reynolds) * self.scale,
        }

    def profile(self, case: Case, saturation: Array) -> dict[str, Array]:
        assert isinstance(self.law, Analogy)
        reynolds, _, difference = self.local(self.length)
        case.refuse(
            "length", reynolds == 0, "there is no film at the far end to give a profile of."
        )
        found = self.law.profile(reynolds, case.profile_fractions())
        friction_velocity = np.sqrt(self.gravity * self.law.thickness(reynolds) * self.scale)
        return {
            "y": found["y_plus"] * self.liquid.kinematic_viscosity / friction_velocity,
            "y_plus": found["y_plus"],
            "velocity_plus": found["velocity_plus"],
            "eddy_viscosity_ratio": found["eddy_viscosity_ratio"],
            "turbulent_prandtl_y": found["turbulent_prandtl"],
            "velocity_y": found["velocity_plus"] * friction_velocity,
            "temperature_y": saturation - self.direction * difference * (1 - found["drop"]),
        }

    def check(self, case: Case, method: FilmMethod, thickest: Array, thinnest: Array) -> None:
        """Check the ranges at the film's two ends."""
        prandtl, wet = self.liquid.prandtl, thickest > 0
        low, high = method.valid.get("reynolds", (0, np.inf))
        reynolds = np.where((thickest > high) | (thickest < low), thickest, thinnest)
        case.check_ranges(
            method.name,
            method.valid,
            {"reynolds": reynolds, "prandtl": prandtl},
            wet,
            case.problem.methods,
        )
        check_thin(case, self.law.thickness(thickest) * self.scale)
        if not isinstance(self.law, Analogy):
            return
        case.refuse(
            "method",
            ~(thickest <= self.law.largest) & np.isfinite(prandtl),
            f"analogy is solved up to Re = {{limit}}. Use {case.problem.methods[0].name}.",
            limit=self.law.largest,
        )
        name = case["turbulent_prandtl"]
        if isinstance(name, str):
            case.refuse(
                "turbulent_prandtl",
                thickest > self.law.negative_from,
                f"{name} turns negative at Re = {{reynolds}}, Pr = {{prandtl}}. Use mudawwar-el-masri.",
                reynolds=thickest,
                prandtl=prandtl,
            )
            numbers = {"prandtl": prandtl, "thickness_plus": self.law.thickness_plus(thickest)}
            valid = {
                k: v for k, v in PRANDTL_MODELS[name].valid.items() if v != method.valid.get(k)
            }
            case.check_ranges(f"the Pr_t model {name}", valid, numbers, wet)


def check_thin(case: Case, thickness: Array) -> None:
    if "diameter" in case:
        case.warn(
            "thick-film",
            thickness > _THIN * case["diameter"],
            "The film is {thickness} m thick, {share} % of the tube's diameter: the laws are for a thin one.",
            thickness=thickness,
            share=100 * thickness / case["diameter"],
        )


def perimeter(case: Case) -> Array:
    if "diameter" in case:
        return case.work.step("wetted perimeter", "W = π·D", np.pi * case["diameter"], dim.LENGTH)
    return case["width"]
