"""Which law serves each shape and tilt, and the regime of the layer that it describes."""

from typing import NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Mask, labels
from htcalc.case import Case
from htcalc.problems.plate_free import bodies
from htcalc.problems.plate_free.buoyancy import Buoyancy, buoyancy
from htcalc.problems.plate_free.methods import CRITICAL_GRASHOF, FreeMethod
from htcalc.problems.plate_free.vertical import Convection, Wall, on_vertical_wall
from htcalc.problems.surface import Surface
from htcalc.solvers import similarity
from htcalc.working import SILENT, Working

STEEPEST = 60  # degrees from the vertical, up to which g·cos(tilt) describes a plate
FULLY_TURBULENT = 1e10  # Gr
# A mean law has no transition of its own. These values of Ra only name its regime.
_TURBULENT_BODY, _TURBULENT_FACE = 1e9, 1e7


class Flow(NamedTuple):
    drive: Buoyancy
    convection: Convection
    upright: Mask
    """The rows that follow the laws of a vertical wall."""
    unstable: Mask
    """The rows whose layer would lift off a tilted plate."""


def convect(
    case: Case, method: FreeMethod, surface: Surface, excess: Array, work: Working = SILENT
) -> Flow:
    drive = buoyancy(surface.fluid, surface.bulk, excess, work)
    flux = None if surface.heat_flux is None else surface
    everywhere, tilt = np.ones(case.size, dtype=bool), case.get("tilt", 0.0)
    unstable = drive.rises == (case.get("facing") == "up")
    work.section("Heat transfer")
    if law := method.body_law(case["geometry"]):
        body = bodies.on_body(law, case["diameter"], "D", drive, flux, work)
        return Flow(drive, body, ~everywhere, unstable)
    between = (tilt > STEEPEST) & (tilt < 90)
    work.say("Beyond 60° the larger of two values is taken. First, as a tilted plate:", between)
    steep = _as_upright(case, method, drive, flux, work if np.all(tilt < 90) else SILENT)
    if np.all(tilt <= STEEPEST):
        return Flow(drive, steep, everywhere, unstable)
    work.say("Then, as a horizontal plate:", between)
    length = case["width"] * case["length"] / (2 * (case["width"] + case["length"]))
    work.step("area over perimeter", "L_c = W·L/(2·(W + L))", length, dim.LENGTH)
    flat = bodies.on_horizontal_plate(length, unstable, drive, flux, work)
    better = np.abs(steep.excess) <= np.abs(flat.excess) if flux else steep.alpha >= flat.alpha
    upright = (tilt <= STEEPEST) | (better & between)
    either = Convection(
        np.where(upright, steep.alpha, flat.alpha),
        np.where(upright, steep.excess, flat.excess),
        np.where(upright, steep.length, flat.length),
        np.where(upright, steep.grashof, flat.grashof),
        np.where(upright, steep.radiated(surface), flat.radiated(surface)),
        np.where(upright, steep.transition, np.inf),
        steep.local,
    )
    text = f"the {'tilted' if upright[0] else 'horizontal'} plate's value holds"
    work.step(text, "α", either.alpha, dim.COEFFICIENT, between)
    return Flow(drive, either, upright, unstable)


def _as_upright(
    case: Case, method: FreeMethod, drive: Buoyancy, flux: Surface | None, work: Working
) -> Convection:
    if method.has_profile and work.recording:
        gradient = similarity.wall_gradient("free", flux is not None, drive.state.prandtl)
        work.step("−θ′(0) of the similarity equations at this Pr", "G", gradient)
    critical = case.get("critical_grashof", CRITICAL_GRASHOF)
    wall = Wall(case["length"], case.get("diameter"), case.get("tilt", 0.0), critical)
    return on_vertical_wall(wall, method, drive, flux, work)


def regime(case: Case, method: FreeMethod, flow: Flow, x: Array, grashof: Array) -> Array:
    rayleigh = grashof * flow.drive.state.prandtl
    turbulent = x > flow.convection.transition if method.laminar else rayleigh > _TURBULENT_BODY
    if case["geometry"] == "plate":
        turbulent = np.where(flow.upright, turbulent, flow.unstable & (rayleigh > _TURBULENT_FACE))
    gradual = flow.upright & (grashof < FULLY_TURBULENT) & ("critical_grashof" in case)
    return labels(("laminar", "turbulent", "transitional"), turbulent * (1 + gradual))
