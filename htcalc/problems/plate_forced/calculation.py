"""The calculation for forced flow along a plate, in the order of a hand calculation."""

from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, labels
from htcalc.case import Case
from htcalc.constants import GRAVITY
from htcalc.correlations import forced
from htcalc.declarations import Solution
from htcalc.errors import InputError
from htcalc.problems import exact
from htcalc.problems.plate_forced import walls
from htcalc.problems.plate_forced.layer import Course, Layer, Plate
from htcalc.problems.plate_forced.methods import LATEST_TRANSITION, METHODS, PlateMethod
from htcalc.problems.plate_forced.references import Conditions
from htcalc.problems.surface import Surface
from htcalc.properties.fluid import open_fluid
from htcalc.properties.state import TRANSPORT
from htcalc.solvers import similarity
from htcalc.solvers.quadrature import running_integral
from htcalc.working import SILENT, Working

_PROFILES = ("velocity_profile", "surface_temperature_profile")


def solve(case: Case) -> Solution:
    method: PlateMethod = case.method()
    _check_abilities(case, method)
    surface = Surface(case, open_fluid(case, "fluid_temperature", TRANSPORT))
    plate = _plate(case, method)
    layer, heating = _heat(case, method, plate, surface, case.work)
    state, work = layer.state, case.work
    work.section("Results")
    nusselt = heating.alpha * plate.length / state.conductivity
    work.step("mean Nusselt number", "Nu = α·L/λ", nusselt)
    area = case["width"] * (plate.length - layer.start)
    work.step(
        "heated area", "F = W·L" if plate.unheated is None else "F = W·(L - ξ)", area, dim.AREA
    )
    values = surface.results(
        heating.alpha, heating.excess, heating.radiation, heating.extremes, area
    )
    turns = (layer.transition > 0) & (layer.transition < plate.length)
    values |= {
        "method": method.name,
        "regime": labels(("laminar", "mixed", "turbulent"), turns + 2 * (layer.transition == 0)),
        "nusselt": nusselt,
        "reynolds": layer.reynolds(plate.length),
        "prandtl": state.prandtl,
        "characteristic_length": plate.length,
        "transition_position": np.where(turns, layer.transition, np.nan),
        "drag": _drag(case, layer),
    }
    _check_ranges(case, method, layer, surface, values)
    _check_transition(case, method, layer, surface, heating)
    return Solution(
        values,
        lambda: _stations(case, layer, surface, heating),
        (lambda: _profile(case, layer, heating)) if method.has_profile else None,
    )


def _check_abilities(case: Case, method: PlateMethod) -> None:
    for name in _PROFILES:
        if name in case and method.name != "integral":
            raise InputError(f"{method.name} takes no profile. Use method = integral.", name)
    if "surface_temperature_profile" in case and "heat_flux" in case:
        raise InputError("give either surface_temperature_profile or heat_flux, not both.")
    if case["boundary_layer"] == "turbulent" and method.turbulent is None:
        reason = f"{method.name} has no turbulent law. Use method = mikheev or colburn."
        raise InputError(reason, "boundary_layer")
    case.refuse(
        "unheated_length",
        (case["unheated_length"] > 0) & (not method.unheated_start),
        f"{method.name} cannot have an unheated start. Use method = mikheev or colburn.",
    )
    case.refuse(
        "unheated_length",
        case["unheated_length"] >= case["length"],
        "must be below the length, {length} m, not {unheated} m.",
        length=case["length"],
        unheated=case["unheated_length"],
    )
    case.check_positions(case["length"])


def _course(case: Case, name: str) -> Course:
    table = case.get(f"{name}_profile")
    if table is None:
        return Course(case[name])
    points, values = np.array(table).T
    case.refuse(
        f"{name}_profile",
        (points[0] != 0) | (points[-1] < case["length"] * (1 - 1e-9)),
        "must run from x = 0 to the length, {length} m, but covers {first} to {last} m.",
        length=case["length"],
        first=float(points[0]),
        last=float(points[-1]),
    )
    return Course(values, points)


def _plate(case: Case, method: PlateMethod) -> Plate:
    unheated, mixed = case["unheated_length"], case["boundary_layer"] == "mixed"
    return Plate(
        case["length"],
        _course(case, "velocity"),
        case.default("critical_reynolds", method.critical_reynolds) if mixed else np.nan,
        case["boundary_layer"],
        unheated if unheated.any() else None,
        "heat_flux" in case,
        tuple(sorted({x for name in _PROFILES for x, _ in case.get(name, ())})),
    )


def _heat(
    case: Case, method: PlateMethod, plate: Plate, surface: Surface, work: Working
) -> tuple[Layer, walls.Heating]:
    def layer_at(excess: Array, work: Working = SILENT) -> Layer:
        choices = case.get("properties_at"), plate.boundary_layer
        at = Conditions(surface.fluid, surface.bulk, surface.bulk + excess, *choices)
        return Layer(plate, method, method.rule(at, work))

    work.section("Properties")
    if plate.flux:
        excess = surface.settle(lambda trial: walls.mean_excess(layer_at(trial), surface))
    elif "surface_temperature_profile" in case:
        excess = work.step("mean excess of the wall", "ΔT", _mean_excess(case), dim.DIFFERENCE)
    else:
        excess = surface.given_excess()
    layer = layer_at(excess, work)
    _record_regime(layer, method, work)
    work.section("Heat transfer")
    if plate.flux:
        return layer, walls.uniform_flux(layer, surface, work)
    if method.name == "integral":
        wall = _course(case, "surface_temperature")
        return layer, walls.by_energy_integral(layer, surface, wall, work)
    return layer, walls.isothermal(layer, surface, excess, work)


def _mean_excess(case: Case) -> Array:
    wall, bulk, length = (
        _course(case, "surface_temperature"),
        case["fluid_temperature"],
        case["length"],
    )
    assert wall.points is not None
    points = wall.points[:, None]
    excess = wall(np.minimum(points, length)) - bulk
    case.refuse(
        "surface_temperature_profile",
        (excess.min(axis=0) < 0) & (excess.max(axis=0) > 0),
        "crosses the fluid's {bulk} °C. The integral method needs an excess of one sign.",
        bulk=bulk,
    )
    return running_integral(wall, points, 2)(length) / length - bulk


def _record_regime(layer: Layer, method: PlateMethod, work: Working) -> None:
    if not work.recording:
        return
    plate = layer.plate
    work.section("Regime")
    if plate.speed.points is not None:
        work.step("speed at the far end", "w", plate.speed(plate.length), dim.SPEED)
    work.step("Reynolds number", "Re = w·L/ν", layer.reynolds(plate.length))
    if plate.boundary_layer != "mixed":
        work.say(f"The layer is {plate.boundary_layer} throughout, as boundary_layer says.")
    elif layer.transition < plate.length:
        work.step("critical Reynolds number", "Re_cr", plate.critical_reynolds)
        equation = "x_cr = Re_cr·ν/w" if plate.speed.points is None else "x_cr"
        work.step("transition", equation, layer.transition, dim.LENGTH)
        work.say("Re is above Re_cr: the layer is laminar up to x_cr, and turbulent beyond.")
    else:
        work.step("critical Reynolds number", "Re_cr", plate.critical_reynolds)
        work.say("Re stays below Re_cr: the layer is laminar throughout.")
    if method.has_profile:
        gradient = similarity.wall_gradient("forced", plate.flux, layer.state.prandtl)
        work.step("−θ′(0) of the similarity equations at this Pr", "G", gradient)


def _drag(case: Case, layer: Layer) -> Array | None:
    speed, density = layer.plate.speed, layer.state.density
    if speed.points is not None:
        case.note("not-available", True, "Thickness, friction and drag need a uniform speed.")
        return None
    case.note("not-available", np.isnan(density), "The drag needs properties.density.")
    return layer.mean_friction() * density * speed.values**2 / 2 * case["length"] * case["width"]


def _check_ranges(
    case: Case, method: PlateMethod, layer: Layer, surface: Surface, values: dict[str, Any]
) -> None:
    plate, state, fluid = layer.plate, layer.state, surface.fluid
    reynolds, turbulent = values["reynolds"], layer.transition < plate.length
    if method.has_profile:
        exact.check_solved(case, "forced", state.prandtl, "churchill-ozoe")
    case.refuse(
        "method",
        turbulent & (method.turbulent is None),
        f"{method.name} is laminar only, and this layer turns turbulent at x = {{x}} m. Use "
        "method = mikheev or colburn, or boundary_layer = laminar if it stays so.",
        x=layer.transition,
    )
    numbers = {"reynolds": reynolds, "prandtl": state.prandtl, "peclet": reynolds * state.prandtl}
    case.check_ranges(method.name, method.valid, numbers, ~turbulent, METHODS)
    able = [other for other in METHODS if other.turbulent]
    case.check_ranges(method.name, method.valid, numbers, turbulent, able)
    if plate.boundary_layer == "turbulent":
        case.check_ranges("a turbulent layer", {"reynolds": (1e4, np.inf)}, numbers)
    case.warn(
        "laminar-range",
        (reynolds > LATEST_TRANSITION) & (plate.boundary_layer == "laminar"),
        "Re = {reynolds}: a layer stays laminar above 5e5 only in a very calm stream.",
        reynolds=reynolds,
    )
    if method.blend:
        onset = {"critical_reynolds": np.broadcast_to(plate.critical_reynolds, reynolds.shape)}
        case.check_ranges(
            method.name,
            {"critical_reynolds": (1e4, LATEST_TRANSITION)},
            onset,
            layer.blend is not None,
        )
    if forced.gas_correction in method.laws:
        ratio = Conditions(fluid, surface.bulk, values["surface_temperature"]).temperature_ratio
        where = turbulent & ~fluid.liquid
        case.check_ranges(
            method.name, forced.gas_correction.valid, {"temperature_ratio": ratio}, where
        )
    speed = plate.speed.values if plate.speed.points is None else plate.speed.values.max()
    mach = speed / fluid.at(surface.bulk).get("speed_of_sound")
    message = "The Mach number is {mach}, above 0.3: compressibility and frictional heating are not counted."
    case.warn("mach-range", mach > 0.3, message, mach=mach)
    excess = values["surface_temperature"] - surface.bulk
    richardson = GRAVITY * np.abs(state.expansion_coefficient * excess) * plate.length / speed**2
    case.warn(
        "buoyancy-ignored",
        richardson > 1,
        "Gr/Re² = {richardson} is above 1: free convection matters and is not counted. See plate-free.",
        richardson=richardson,
    )


def _check_transition(
    case: Case, method: PlateMethod, layer: Layer, surface: Surface, heating: walls.Heating
) -> None:
    """Warn where the default transition decides the answer, and nobody chose it."""
    plate = layer.plate
    chosen = "method" in case.chosen or "critical_reynolds" in case.chosen
    if chosen or plate.boundary_layer != "mixed" or not (layer.transition < plate.length).any():
        return
    late = plate._replace(critical_reynolds=LATEST_TRANSITION)
    if plate.flux:
        scratch = Case(case.problem, case.values, case.chosen, case.size, SILENT)
        other = _heat(scratch, method, late, Surface(scratch, surface.fluid), SILENT)[1].alpha
    else:
        other = Layer(late, method, layer.references).mean_alpha()
    case.warn(
        "transition-uncertain",
        np.abs(other / heating.alpha - 1) > 0.25,
        "α is {alpha} W/(m²·K) with transition at Re = 1e5, but {other} with --critical-reynolds 5e5, "
        "as in a calm stream. Give critical_reynolds to settle it.",
        alpha=heating.alpha,
        other=other,
    )


def _stations(case: Case, layer: Layer, surface: Surface, heating: walls.Heating) -> dict[str, Any]:
    x = case.stations(case["length"])
    alpha, excess = heating.local(x)
    heated, laminar, reynolds = x > layer.start, x <= layer.transition, layer.reynolds(x)
    excess = np.where(heated, excess, 0)
    flat = 1.0 if layer.plate.speed.points is None else np.nan
    thickness = (
        flat
        * x
        * np.where(
            laminar, forced.laminar_thickness(reynolds), forced.turbulent_thickness(reynolds)
        )
    )
    thermal = np.where(
        laminar,
        thickness / np.cbrt(layer.state.prandtl) / forced.laminar_start(layer.start / x),
        thickness,
    )
    friction = np.where(
        laminar, forced.laminar_friction(reynolds), forced.turbulent_friction(reynolds)
    )
    gradual = ~laminar & (alpha < 0.97 * layer.turbulent.alpha(x)) & (layer.blend is not None)
    return {
        "x": x,
        "regime_x": labels(("turbulent", "laminar", "transitional"), laminar + 2 * gradual),
        "nusselt_x": alpha * x / layer.state.conductivity,
        "alpha_x": alpha,
        "heat_flux_x": np.where(heated, alpha * excess + surface.radiation(excess), 0),
        "reynolds_x": reynolds,
        "surface_temperature_x": surface.bulk + excess,
        "thickness_x": thickness,
        "thermal_thickness_x": np.where(heated, thermal, 0),
        "friction_x": flat * friction,
    }


def _profile(case: Case, layer: Layer, heating: walls.Heating) -> dict[str, Array]:
    length, prandtl = case["length"], np.where(case.refused, np.nan, layer.state.prandtl)
    eta, speed, excess = similarity.profile(
        "forced", layer.plate.flux, prandtl, case.profile_fractions()
    )
    return {
        "y": eta * length / np.sqrt(layer.reynolds(length)),
        "eta": eta,
        "velocity_y": speed * case["velocity"],
        "temperature_y": case["fluid_temperature"] + excess * heating.local(length)[1],
    }
