"""The boundary layer along the plate: where it turns turbulent, and its coefficient, local and mean."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Mask, Number
from htcalc.correlations import forced
from htcalc.methods import Correlation
from htcalc.problems.plate_forced.methods import PlateMethod
from htcalc.problems.plate_forced.references import Reference, References
from htcalc.solvers.integral import first_crossing
from htcalc.solvers.quadrature import panels, weighted_sum
from htcalc.working import SILENT, Working


class Course(NamedTuple):
    """A quantity along the plate: each row's constant, or a table that all rows share."""

    values: Array
    points: Array | None = None

    def __call__(self, x: Array) -> Array:
        return self.values if self.points is None else np.interp(x, self.points, self.values)


class Plate(NamedTuple):
    length: Array
    speed: Course
    critical_reynolds: Number
    boundary_layer: str = "mixed"
    unheated: Array | None = None
    flux: bool = False
    breaks: tuple[float, ...] = ()
    """Where a profile has a corner."""


@dataclass(frozen=True)
class Zone:
    """One regime's law, with its properties."""

    plate: Plate
    law: Correlation
    reference: Reference
    start_law: Correlation
    start_power: int
    """The integral of the law from ξ is divided by k_ξ to this power."""

    def reynolds(self, x: Array) -> Array:
        return self.plate.speed(x) * x / self.reference.state.kinematic_viscosity

    def nusselt(self, x: Array) -> Array:
        return self.law(self.reynolds(x), self.reference.state.prandtl)

    def alpha(self, x: Array) -> Array:
        alpha = self.nusselt(x) * (self.reference.factor * self.reference.state.conductivity) / x
        return (
            alpha
            if self.plate.unheated is None
            else alpha * self.start_law(self.plate.unheated / x)
        )

    def integral(self, x: Array, work: Working, symbol: str, place: str, when: Mask) -> Array:
        """∫α_x dx of a power law up to x, as if this regime held all the way."""
        state, factor, suffix = self.reference
        equation = f"Re_x = w·{place}/ν{suffix}"
        reynolds = work.step(f"at x = {place}", equation, self.reynolds(x), when=when)
        value = work.law(self.law, reynolds, state.prandtl, when=when) * state.conductivity
        formula = f"Nu_x·λ{suffix}/{self.law.power}"
        if isinstance(factor, np.ndarray):
            value, formula = value * factor, f"ε_T·{formula}"
        if self.plate.unheated is not None:
            start = work.law(self.start_law, np.minimum(self.plate.unheated / x, 1), when=when)
            value, formula = value / start**self.start_power, f"{formula}/k_ξ^{self.start_power}"
        value = np.where(when, value / self.law.power, 0)
        return work.step(
            "this law's ∫α_x dx", f"{symbol} = {formula}", value, dim.CONDUCTIVITY, when
        )


class Layer:
    def __init__(self, plate: Plate, method: PlateMethod, references: References) -> None:
        self.plate, self.state, self.references = plate, references.reported, references
        laminar = method.laminar_flux if plate.flux else method.laminar
        turbulent = (method.turbulent_flux if plate.flux else method.turbulent) or laminar
        self.laminar = Zone(plate, laminar, references.laminar, forced.laminar_start, 2)
        self.turbulent = Zone(plate, turbulent, references.turbulent, forced.turbulent_start, 8)
        self.blend = method.blend if plate.boundary_layer == "mixed" else None
        self.start = 0 * plate.length if plate.unheated is None else plate.unheated
        self.transition = self._transition()
        self.laminar_end = np.minimum(np.maximum(self.transition, self.start), plate.length)
        powers = laminar.power and turbulent.power
        self.plain = bool(powers) and self.blend is None and not plate.breaks
        """Two power laws, so that α_x falls steadily in each regime."""

    def _transition(self) -> Array:
        plate = self.plate
        if plate.boundary_layer != "mixed":
            return np.full(plate.length.shape, np.inf if plate.boundary_layer == "laminar" else 0.0)
        product = plate.critical_reynolds * self.state.kinematic_viscosity
        if plate.speed.points is None:
            return product / plate.speed.values
        return first_crossing(plate.speed.points, plate.speed.values, product)

    def reynolds(self, x: Array) -> Array:
        return self.plate.speed(x) * x / self.state.kinematic_viscosity

    def alpha(self, x: Array, work: Working = SILENT) -> Array:
        if self.blend is None:
            alpha = np.where(x <= self.transition, self.laminar.alpha(x), self.turbulent.alpha(x))
            return np.where(x > self.start, alpha, 0)
        reynolds, prandtl, critical = (
            self.reynolds(x),
            self.state.prandtl,
            self.plate.critical_reynolds,
        )
        laminar = work.law(self.laminar.law, reynolds, prandtl, symbol="Nu_lam")
        onset = work.law(self.laminar.law, critical, prandtl, symbol="Nu_cr", text="At the onset")
        turbulent = work.law(self.turbulent.law, reynolds, prandtl, symbol="Nu_turb")
        nusselt = work.law(self.blend, reynolds, critical, laminar, onset, turbulent)
        return nusselt * self.state.conductivity / x

    def record_far_end(self, work: Working) -> None:
        """For a mean that is found numerically, show the local law once."""
        if not work.recording:
            return
        length = self.plate.length
        work.say("The local law at the far end:")
        if self.blend:
            self.alpha(length, work)
        else:
            zone = self.laminar if length <= self.transition else self.turbulent
            work.law(zone.law, zone.reynolds(length), zone.reference.state.prandtl)

    def rule(self) -> tuple[Array, Array]:
        """Nodes over the heated part, with weights that give a mean."""
        corners = [np.clip(x, self.start, self.plate.length) for x in self.plate.breaks]
        if self.blend:
            corners += [np.minimum(k * self.transition, self.plate.length) for k in (0.5, 2, 4, 8)]
        edges = np.sort([self.start, self.laminar_end, *corners, self.plate.length], axis=0)
        nodes, weights = panels(edges, 12 if self.plain else 24, grading=4)
        return nodes, weights / (self.plate.length - self.start)

    def mean_alpha(self, work: Working = SILENT) -> Array:
        """On an isothermal wall."""
        if not self.plain:
            self.record_far_end(work)
            nodes, weights = self.rule()
            mean = weighted_sum(weights, self.alpha(nodes))
            return work.step(
                "mean of α_x over the plate, by quadrature", "α", mean, dim.COEFFICIENT
            )
        length, end = self.plate.length, self.laminar_end
        laminar, turbulent = end > self.start, end < length
        both = laminar & turbulent
        work.step("end of the laminar part", "x_l", end, dim.LENGTH, laminar)
        total = self.laminar.integral(end, work, "I_l", "x_l", laminar)
        if turbulent.any():
            total = total + self.turbulent.integral(length, work, "I_t", "L", turbulent)
            total = total - self.turbulent.integral(end, work, "I_0", "x_l", both)
        parts = "(I_l + I_t - I_0)" if both[0] else "I_l" if laminar[0] else "I_t"
        equation = f"α = {parts}/{'L' if self.plate.unheated is None else '(L - ξ)'}"
        return work.step(
            "mean coefficient", equation, total / (length - self.start), dim.COEFFICIENT
        )

    def mean_friction(self) -> Array:
        length = self.plate.length
        end = np.minimum(self.transition, length)

        def integral(law: Correlation, x: Array) -> Array:
            assert law.power is not None
            return np.where(x > 0, law(self.reynolds(x)) * x / (1 + law.power), 0)

        turbulent = forced.turbulent_friction
        laminar = integral(forced.laminar_friction, end)
        return (laminar + integral(turbulent, length) - integral(turbulent, end)) / length
