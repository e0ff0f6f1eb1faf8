"""The calculation for free convection, in the order of a hand calculation."""

from typing import Any, NamedTuple

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Mask, labels
from htcalc.case import Case
from htcalc.correlations import free
from htcalc.declarations import Solution
from htcalc.errors import InputError, listing
from htcalc.problems import exact
from htcalc.problems.plate_free import bodies
from htcalc.problems.plate_free.buoyancy import NEEDS, Buoyancy, buoyancy
from htcalc.problems.plate_free.methods import CRITICAL_GRASHOF, FreeMethod, methods_for
from htcalc.problems.plate_free.vertical import Convection, Wall, on_vertical_wall
from htcalc.problems.surface import Surface
from htcalc.properties.fluid import open_fluid
from htcalc.solvers import similarity
from htcalc.working import SILENT, Working

_STEEPEST = 60  # degrees from the vertical, up to which g·cos(tilt) describes a plate
_FULLY_TURBULENT = 1e10
_AREAS = {"plate": "W·L", "vertical-tube": "π·D·L", "horizontal-tube": "π·D·L", "sphere": "π·D²"}


class _Flow(NamedTuple):
    drive: Buoyancy
    convection: Convection
    upright: Mask
    """The rows that follow the laws of a vertical wall."""
    unstable: Mask


def solve(case: Case) -> Solution:
    method, work = _method(case), case.work
    surface = Surface(case, open_fluid(case, "fluid_temperature", NEEDS))
    work.section("Properties")
    if surface.heat_flux is None:
        excess = surface.given_excess()
    else:
        excess = surface.settle(
            lambda trial: _convect(case, method, surface, trial).convection.excess
        )
    flow = _convect(case, method, surface, excess, work)
    result, state = flow.convection, flow.drive.state
    work.section("Results")
    nusselt = work.step(
        "mean Nusselt number", "Nu", result.alpha * result.length / state.conductivity
    )
    area = work.step("area", f"F = {_AREAS[case['geometry']]}", _area(case), dim.AREA)
    radiation = result.radiated(surface)
    values = surface.results(result.alpha, result.excess, radiation, _extremes(case, flow), area)
    flat = ~flow.upright & (case["geometry"] == "plate")
    values |= {
        "method": labels((method.name, "mcadams"), flat),
        "regime": _regime(case, method, flow, result.length, result.grashof),
        "nusselt": nusselt,
        "grashof": result.grashof,
        "rayleigh": result.grashof * state.prandtl,
        "prandtl": state.prandtl,
        "buoyant_velocity": np.sqrt(2 * result.grashof) * state.kinematic_viscosity / result.length,
        "characteristic_length": result.length,
        "transition_position": np.where(
            result.transition < result.length, result.transition, np.nan
        ),
    }
    if "method" not in case.chosen:
        case.values["method"] = values["method"]
    _check(case, method, flow, values["rayleigh"])
    return Solution(
        values,
        (lambda: _stations(case, method, surface, flow)) if result.local else None,
        (lambda: _profile(case, flow)) if method.has_profile else None,
    )


def _method(case: Case) -> FreeMethod:
    geometry = case["geometry"]
    shape = geometry if geometry in ("horizontal-tube", "sphere") else "vertical"
    able = methods_for(shape)
    method: FreeMethod = case.method() if "method" in case.chosen else able[0]
    if method not in able:
        names = listing(other.name for other in able)
        raise InputError(f"{method.name} has no law for a {geometry}. Use {names}.", "method")
    if shape != "vertical":
        for name in ("critical_grashof", "positions"):
            if name in case.chosen:
                raise InputError(f"a {geometry} has a mean law only, so this has no meaning.", name)
        case.values.pop("critical_grashof", None)
        return method
    case.check_positions(case["length"])
    case.refuse(
        "method",
        (case.get("tilt", 0) == 90)
        & ("method" in case.chosen and "horizontal" not in method.shapes),
        f"{method.name} has no law for a horizontal plate. Use mcadams.",
    )
    return method


def _area(case: Case) -> Array:
    if case["geometry"] == "plate":
        return case["width"] * case["length"]
    return np.pi * case["diameter"] * case.get("length", case["diameter"])


def _convect(
    case: Case, method: FreeMethod, surface: Surface, excess: Array, work: Working = SILENT
) -> _Flow:
    drive = buoyancy(surface.fluid, surface.bulk, excess, work)
    flux = None if surface.heat_flux is None else surface
    geometry, everywhere = case["geometry"], np.ones(case.size, dtype=bool)
    unstable = drive.rises == (case.get("facing") == "up")
    work.section("Heat transfer")
    law = {"horizontal-tube": method.horizontal_tube, "sphere": method.sphere}.get(geometry)
    if law:
        return _Flow(
            drive,
            bodies.on_body(law, case["diameter"], "D", drive, flux, work),
            ~everywhere,
            unstable,
        )
    tilt = case.get("tilt", 0.0)
    wall = Wall(
        case["length"], case.get("diameter"), tilt, case.get("critical_grashof", CRITICAL_GRASHOF)
    )
    if method.has_profile and work.recording:
        gradient = similarity.wall_gradient("free", flux is not None, drive.state.prandtl)
        work.step("−θ′(0) of the similarity equations at this Pr", "G", gradient)
    steep = on_vertical_wall(wall, method, drive, flux, work if np.all(tilt < 90) else SILENT)
    if np.all(tilt <= _STEEPEST):
        return _Flow(drive, steep, everywhere, unstable)
    length = _area(case) / (2 * (case["width"] + case["length"]))
    work.step("area over perimeter", "L_c = W·L/(2·(W + L))", length, dim.LENGTH)
    flat = bodies.on_horizontal_plate(length, unstable, drive, flux, work)
    better = np.abs(steep.excess) <= np.abs(flat.excess) if flux else steep.alpha >= flat.alpha
    upright = (tilt <= _STEEPEST) | (better & (tilt < 90))
    either = Convection(
        np.where(upright, steep.alpha, flat.alpha),
        np.where(upright, steep.excess, flat.excess),
        np.where(upright, steep.length, flat.length),
        np.where(upright, steep.grashof, flat.grashof),
        np.where(upright, steep.radiated(surface), flat.radiated(surface)),
        np.where(upright, steep.transition, np.inf),
        steep.local,
    )
    work.step("the larger of the two values", "α", either.alpha, dim.COEFFICIENT, tilt < 90)
    return _Flow(drive, either, upright, unstable)


def _extremes(case: Case, flow: _Flow) -> tuple[Array, Array]:
    """Under a flux the excess grows from zero, and peaks at the end of the laminar part or beyond."""
    result = flow.convection
    if "heat_flux" not in case:
        return result.excess, result.excess
    unknown = np.where(flow.upright, 0.0, np.nan)
    if result.local is None:
        return unknown, unknown
    ends = result.local(np.array([np.fmin(result.transition, case["length"]), case["length"]]))[1]
    return unknown, unknown + np.sign(result.excess) * np.abs(ends).max(axis=0)


def _regime(case: Case, method: FreeMethod, flow: _Flow, x: Array, grashof: Array) -> Array:
    rayleigh = grashof * flow.drive.state.prandtl
    turbulent = x > flow.convection.transition if method.laminar else rayleigh > 1e9
    if case["geometry"] == "plate":
        turbulent = np.where(flow.upright, turbulent, flow.unstable & (rayleigh > 1e7))
    gradual = flow.upright & (grashof < _FULLY_TURBULENT) & ("critical_grashof" in case)
    return labels(("laminar", "turbulent", "transitional"), turbulent * (1 + gradual))


def _check(case: Case, method: FreeMethod, flow: _Flow, rayleigh: Array) -> None:
    drive, geometry = flow.drive, case["geometry"]
    heated = flow.convection.excess != 0
    upright, flux = flow.upright & heated, "heat_flux" in case
    numbers = {"rayleigh": rayleigh, "prandtl": drive.state.prandtl}
    if method.has_profile:
        exact.check_solved(case, "free", drive.state.prandtl, "churchill-chu")
    case.check_ranges(method.name, method.valid, numbers, upright, methods_for("vertical"))
    any_prandtl = [case.problem.method("churchill-chu")]
    if flux and method.laminar_flux:
        case.check_ranges(
            f"{method.name} under a flux", method.laminar_flux.valid, numbers, upright, any_prandtl
        )
    turbulent = upright & (flow.convection.transition < flow.convection.length)
    case.check_ranges(
        f"the turbulent law of {method.name}",
        {"prandtl": (0.6, np.inf)},
        numbers,
        turbulent,
        any_prandtl,
    )
    if geometry == "vertical-tube":
        case.check_ranges("a tube's curvature", free.tube_curvature.valid, numbers, heated)
    if law := {"horizontal-tube": method.horizontal_tube, "sphere": method.sphere}.get(geometry):
        case.check_ranges(method.name, law.valid, numbers)
    if geometry == "plate":
        bodies.check_horizontal_plate(
            case, "a horizontal plate (mcadams)", rayleigh, flow.unstable, heated & ~flow.upright
        )
        _check_tilt(case, flow, heated)
    case.warn(
        "density-maximum",
        drive.spans_maximum,
        "The layer spans the fluid's density maximum (4 °C in water) and flows both ways. "
        "Buoyancy is taken from the largest density difference across it, so α is rough.",
    )
    case.note("no-heat", ~heated, "The temperatures are equal, so nothing flows.")
    case.note(
        "derived-local",
        upright & (method.mean is not None),
        "Local values come from differentiating the mean law.",
    )
    case.note(
        "not-available",
        ~flow.upright,
        "This shape has a law for the mean only, so it has no stations.",
    )
    case.note(
        "assumption",
        flux
        & heated
        & (~flow.upright | (method.mean is not None) | (method.critical_rayleigh is not None)),
        "This law is for an isothermal surface; it is applied to the mean temperature.",
    )


def _check_tilt(case: Case, flow: _Flow, heated: Mask) -> None:
    tilt = case["tilt"]
    case.warn(
        "unstable-face",
        heated & flow.unstable & (tilt > 0) & (tilt <= _STEEPEST),
        "At a tilt of {tilt}° the layer lifts off this face (hot up, or cold down): α may be higher.",
        tilt=tilt,
    )
    case.warn(
        "tilt-range",
        heated & (tilt > _STEEPEST) & (tilt < 90),
        "A tilt of {tilt}° is beyond 60°: α is the larger of the tilted and horizontal values.",
        tilt=tilt,
    )
    for name in ("critical_grashof", "positions"):
        message = f"{name} is not used: the law for a horizontal plate has no use for it."
        case.warn("unused-input", ~flow.upright & (name in case.chosen), message)


def _stations(case: Case, method: FreeMethod, surface: Surface, flow: _Flow) -> dict[str, Any]:
    assert flow.convection.local
    x, state = np.where(flow.upright, case.stations(case["length"]), np.nan), flow.drive.state
    alpha, excess = flow.convection.local(x)
    grashof = _local_grashof(case, flow, x, excess)
    regime = _regime(case, method, flow, x, grashof)
    thickness = x * np.where(
        regime == "laminar",
        free.laminar_thickness(grashof, state.prandtl),
        free.turbulent_thickness(grashof, state.prandtl),
    )
    return {
        "x": x,
        "regime_x": regime,
        "nusselt_x": alpha * x / state.conductivity,
        "alpha_x": alpha,
        "heat_flux_x": alpha * excess + surface.radiation(excess),
        "rayleigh_x": grashof * state.prandtl,
        "surface_temperature_x": surface.bulk + excess,
        "thickness_x": np.where(grashof > 0, thickness, 0),
    }


def _local_grashof(case: Case, flow: _Flow, x: Array, excess: Array) -> Array:
    return flow.drive.unit_grashof * np.cos(np.radians(case.get("tilt", 0))) * np.abs(excess) * x**3


def _profile(case: Case, flow: _Flow) -> dict[str, Array]:
    assert flow.convection.local
    if case["geometry"] != "plate":
        raise InputError("the profile is solved for a plate, not for a tube.", "geometry")
    length, state = case["length"], flow.drive.state
    excess = flow.convection.local(length)[1]
    grashof = _local_grashof(case, flow, length, excess)
    case.refuse(
        "method", ~flow.upright | (grashof == 0), "this case has no layer to give a profile of."
    )
    prandtl = np.where(case.refused, np.nan, state.prandtl)
    eta, speed, share = similarity.profile(
        "free", "heat_flux" in case, prandtl, case.profile_fractions()
    )
    return {
        "y": eta * length / (grashof / 4) ** 0.25,
        "eta": eta,
        "velocity_y": speed * 2 * state.kinematic_viscosity * np.sqrt(grashof) / length,
        "temperature_y": case["fluid_temperature"] + share * excess,
    }
