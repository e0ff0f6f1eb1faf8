"""The layer on a vertical or tilted wall. x runs with the flow: up a hot wall, down a cold one."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Number, ratio
from htcalc.correlations import free
from htcalc.methods import Correlation
from htcalc.problems.plate_free.buoyancy import Buoyancy
from htcalc.problems.plate_free.methods import CRITICAL_GRASHOF, FreeMethod
from htcalc.problems.surface import Surface, radiative_alpha
from htcalc.solvers.quadrature import rule, weighted_sum
from htcalc.solvers.roots import find_root_near
from htcalc.working import SILENT, Working


class Wall(NamedTuple):
    length: Array
    diameter: Array | None = None
    tilt: Number = 0.0
    critical_grashof: Number = CRITICAL_GRASHOF


class Convection(NamedTuple):
    """Means over a surface. Under a flux, `excess` is what the laws give at the trial properties."""

    alpha: Array
    excess: Array
    length: Array
    grashof: Array
    radiation: Array | None = None
    """None where the surface is taken as isothermal."""
    transition: Number = np.inf
    local: Callable[[Array], tuple[Array, Array]] | None = None
    """x ↦ (α_x, excess)."""

    def radiated(self, surface: Surface) -> Array:
        return surface.radiation(self.excess) if self.radiation is None else self.radiation


def on_vertical_wall(
    wall: Wall, method: FreeMethod, drive: Buoyancy, flux: Surface | None, work: Working = SILENT
) -> Convection:
    """`flux` is the surface's balance if its heat flux is given, and None if it is isothermal."""
    unit = drive.unit_grashof * np.cos(np.radians(wall.tilt))
    grashof = unit * np.abs(drive.excess) * wall.length**3
    gravity = "g·cos(tilt·π/180)" if np.any(wall.tilt) else "g"
    work.step("Grashof number", f"Gr = {gravity}·abs(β·ΔT)·L³/ν²", grashof)
    work.step("Rayleigh number", "Ra = Gr·Pr", grashof * drive.state.prandtl)
    scale, factor = drive.state.conductivity, "λ"
    if wall.diameter is not None:
        arguments = np.maximum(grashof, 1e-30), drive.state.prandtl, wall.length / wall.diameter
        scale, factor = scale * work.law(free.tube_curvature, *arguments), "k_D·λ"
    layer = _Layer(wall, method, drive, unit, grashof, scale, factor)
    if method.mean:
        return layer.from_mean(method.mean, flux, work)
    return layer.uniform_flux(flux, work) if flux else layer.isothermal(work)


def by_mean_law(
    alpha: Array, drive: Buoyancy, length: Array, grashof: Array, flux: Surface | None
) -> Convection:
    """A surface known only by its mean coefficient, which is taken as isothermal."""
    excess = drive.excess
    if flux:
        # Any exponent gives the same fixed point; one near the true 1.25–1.33 gets there soonest.
        excess = flux.excess(ratio(alpha, np.abs(excess) ** 0.25, 1), 1.25)
    return Convection(alpha, excess, length, grashof)


class _Layer(NamedTuple):
    wall: Wall
    method: FreeMethod
    drive: Buoyancy
    unit: Array
    """Gr at x = 1 m and an excess of 1 K."""
    grashof: Array
    scale: Array
    """α·x/Nu: the conductivity, times a tube's factor."""
    factor: str

    def rayleigh(self, x: Number, excess: Number) -> Array:
        return self.unit * self.drive.state.prandtl * np.abs(excess) * x**3

    def critical_grashof(self, mean_to_local: float) -> Number:
        if self.method.turbulent_gas is None:
            return np.inf
        if self.method.critical_rayleigh is None:
            return self.wall.critical_grashof
        return mean_to_local * self.method.critical_rayleigh / self.drive.state.prandtl

    def turbulent_nusselt(self, rayleigh: Array, work: Working = SILENT, when: Number = 1) -> Array:
        gas, liquid, is_liquid = (
            self.method.turbulent_gas,
            self.method.turbulent_liquid,
            self.drive.liquid,
        )
        if gas is None or liquid is None:
            return 0 * rayleigh
        return np.where(
            is_liquid,
            work.law(liquid, rayleigh, when=is_liquid * when),
            work.law(gas, rayleigh, when=~is_liquid * when),
        )

    def isothermal(self, work: Working) -> Convection:
        law, length, excess, prandtl = (
            self.method.laminar,
            self.wall.length,
            self.drive.excess,
            self.drive.state.prandtl,
        )
        assert law
        critical = self.critical_grashof(1)
        transition = length * np.cbrt(critical / self.grashof)
        end, turns = np.minimum(transition, length), transition < length
        work.step("critical Grashof number", "Gr_cr", critical, when=np.isfinite(critical))
        work.step(
            "Gr is above it: transition", "x_cr = L·(Gr_cr/Gr)^(1/3)", transition, dim.LENGTH, turns
        )
        work.say("The layer is taken as laminar throughout.", ~turns)
        laminar = work.law(
            law, self.rayleigh(end, excess), prandtl, symbol="Nu_l", text="End of the laminar part"
        )
        turbulent = self.turbulent_nusselt(self.rayleigh(length, excess), work, turns)
        alpha = (laminar / 0.75 + turbulent * (1 - end / length)) * self.scale / length
        parts = "(Nu_l/0.75 + Nu_x·(1 - x_cr/L))" if turns[0] else "Nu_l/0.75"
        work.step("mean coefficient", f"α = {parts}·{self.factor}/L", alpha, dim.COEFFICIENT)

        def local(x: Array) -> tuple[Array, Array]:
            rayleigh = self.rayleigh(x, excess)
            nusselt = np.where(
                x <= transition, law(rayleigh, prandtl), self.turbulent_nusselt(rayleigh)
            )
            return nusselt * self.scale / x, excess + 0 * x

        return Convection(alpha, excess, length, self.grashof, None, transition, local)

    def uniform_flux(self, surface: Surface, work: Working) -> Convection:
        law, length, prandtl = self.method.laminar_flux, self.wall.length, self.drive.state.prandtl
        assert law
        # α_x = laminar·(|ΔT|/x)^¼ before transition, and turbulent·|ΔT|^⅓ after it.
        laminar = law(self.rayleigh(1, 1), prandtl) * self.scale
        turbulent = self.turbulent_nusselt(self.rayleigh(1, 1)) * self.scale
        beyond = surface.excess(turbulent, 4 / 3)
        # At transition x³ = Gr_cr/(unit·|ΔT|), which makes the flux a power of ΔT alone.
        reach = np.cbrt(self.critical_grashof(1.2) / self.unit)
        transition = reach / np.cbrt(np.abs(surface.excess(laminar * reach**-0.25, 4 / 3)))
        end = np.fmin(transition, length)

        def local(x: Array) -> tuple[Array, Array]:
            before = x <= transition
            excess = np.where(before, surface.excess(laminar * x**-0.25, 1.25), beyond)
            size = np.abs(excess)
            return np.where(before, laminar * (size / x) ** 0.25, turbulent * np.cbrt(size)), excess

        nodes, weights = rule(0.0, end, 10 if surface.radiates else 3, grading=5)
        excesses = np.concatenate([surface.excess(laminar * nodes**-0.25, 1.25), [beyond]])
        weights = np.concatenate([weights, [length - end]]) / length
        excess = weighted_sum(weights, excesses)
        radiation = weighted_sum(weights, surface.radiation(excesses))
        alpha = ratio(surface.heat_flux - radiation, excess, 0)
        if work.recording:
            at_end = work.step(
                "excess at the end of the laminar part", "ΔT_l", local(end)[1], dim.DIFFERENCE
            )
            work.law(law, self.rayleigh(end, at_end), prandtl)
            work.step("the laminar Gr_x turns critical at", "x_cr", end, dim.LENGTH, end < length)
            self.turbulent_nusselt(self.rayleigh(length, beyond), work, end < length)
            surface.record_flux_balance(alpha, excess, radiation, work)
        return Convection(alpha, excess, length, self.grashof, radiation, transition, local)

    def from_mean(self, law: Correlation, flux: Surface | None, work: Working) -> Convection:
        """Local values by differentiating, along x, what the mean law gives for a wall x high."""
        length, prandtl = self.wall.length, self.drive.state.prandtl
        alpha = work.law(law, self.grashof * prandtl, prandtl) * self.scale / length
        work.step("mean coefficient", f"α = Nu·{self.factor}/L", alpha, dim.COEFFICIENT)

        def mean_alpha(x: Array, excess: Array) -> Array:
            return law(self.rayleigh(x, excess), prandtl) * self.scale / x

        def exponent(x: Array, excess: Array) -> Array:
            return np.log(mean_alpha(x, excess * 1.0001) / mean_alpha(x, excess / 1.0001)) / np.log(
                1.0001**2
            )

        def isothermal(x: Array) -> tuple[Array, Array]:
            excess = self.drive.excess + 0 * x
            return 3 * exponent(x, excess) * mean_alpha(x, excess), excess

        def under_flux(x: Array) -> tuple[Array, Array]:
            assert flux
            start = self.drive.excess + 0 * x
            mean = find_root_near(
                lambda e: mean_alpha(x, e) * e + flux.radiation(e) - flux.heat_flux,
                start,
                np.abs(start) / 2,
            )
            n, convective, wall = exponent(x, mean), mean_alpha(x, mean), flux.bulk + mean
            stiffness = (1 + n) * convective + radiative_alpha(flux.emissivity, wall, wall)
            excess = mean * (1 + (1 - 3 * n) * convective / stiffness)
            return ratio(flux.heat_flux - flux.radiation(excess), excess, 0), excess

        result = by_mean_law(alpha, self.drive, length, self.grashof, flux)
        return result._replace(local=under_flux if flux else isothermal)
