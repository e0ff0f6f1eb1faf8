"""The calculation for a conveyor gallery."""

from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, labels, ratio
from htcalc.case import Case
from htcalc.declarations import Solution
from htcalc.errors import InputError
from htcalc.problems.conveyor_gallery.balance import EDGES, Balance, balance, mean
from htcalc.problems.conveyor_gallery.coefficients import Coefficients, Forced
from htcalc.problems.conveyor_gallery.methods import METHODS, RECONSTRUCTION, GalleryMethod
from htcalc.properties.fluid import Fluid, open_fluid
from htcalc.properties.state import PROPERTIES

_NEGLIGIBLE = 1.1  # a part of convection that adds under 10 % does not change the regime


def solve(case: Case) -> Solution:
    method, work = _method(case), case.work
    air_name = "air_temperature" if "air_temperature" in case else "air_inlet_temperature"
    needs = [name for name in PROPERTIES if "vapour" not in name and name != "latent_heat"]
    fluid = open_fluid(case, air_name, needs, always="air")
    case.check_positions(case["length"])
    case.default("envelope_conductance", 0.0)
    coefficients = Coefficients(case, method, fluid, _air_flow(case, fluid, case[air_name]))
    cells = balance(case, coefficients)

    work.section("Properties")
    work.say(
        "Air and material are balanced cell by cell along the gallery.", cells.streams is not None
    )
    air = work.step("mean air temperature", "t_a", mean(cells.air), dim.TEMPERATURE)
    surface = work.step(
        "mean temperature of the material", "t_s", mean(cells.surface), dim.TEMPERATURE
    )
    forced = coefficients.forced(surface, air, work)
    free = coefficients.free(surface, air, work)
    values = _heat(case, cells, surface - air)
    values |= _outlets(case, coefficients, cells, forced, values["heat_rate"]) | {
        "method": method.name,
        "regime": _regime(values["alpha"], forced.alpha, free),
        "nusselt": values["alpha"] * case["length"] / forced.air.conductivity,
        "reynolds": forced.reynolds,
        "prandtl": forced.air.prandtl,
        "temperature_factor": forced.factor,
        "air_velocity": forced.velocity,
        "mean_air_temperature": air,
        "characteristic_length": case["length"],
    }
    _check(case, coefficients, forced, values, surface)
    return Solution(values, lambda: _stations(case, coefficients, cells, forced))


def _method(case: Case) -> GalleryMethod:
    own = "correlation.coefficient" in case
    if "method" not in case.chosen:
        case.values["method"] = "custom" if own else METHODS[0].name
    method: GalleryMethod = case.method()
    if method.law is None and not own:
        raise InputError(
            "custom needs a [correlation] with coefficient and reynolds_exponent.", "method"
        )
    if method.law and own:
        case.warn(
            "unused-input", True, f"[correlation] is not used: method is {method.name}, not custom."
        )
        case.values = {n: v for n, v in case.values.items() if not n.startswith("correlation.")}
    for name in ("correlation.reynolds_range", "correlation.factor_range"):
        if name in case and (len(case[name]) != 2 or case[name][0] > case[name][1]):
            raise InputError("must be [lowest, highest].", name)
    return method


def _air_flow(case: Case, fluid: Fluid, temperature: Array) -> Array | None:
    if "air_volume_flow" not in case:
        return case.get("air_flow")
    density = case.work.step(
        "density of the air as given", "ρ_0", fluid.at(temperature).density, dim.DENSITY
    )
    flow = case.default("air_flow", case.values.pop("air_volume_flow") * density)
    return case.work.step("mass flow of the air", "G = V·ρ_0", flow, dim.MASS_FLOW)


def _heat(case: Case, cells: Balance, difference: Array) -> dict[str, Any]:
    work = case.work
    work.section("Results")
    uniform, radiates = cells.streams is None, not case.get("correlation.includes_radiation")
    alpha = mean(cells.convective)
    text = "mean of α_x = (α_forced,x³ + α_free³)^⅓ along the gallery, by quadrature"
    work.step(text, "α", alpha, dim.COEFFICIENT)
    convected = mean(cells.convective * (cells.surface - cells.air))
    work.step(
        "mean convected flux", "q_c = α·(t_s - t_a)" if uniform else "q_c", convected, dim.HEAT_FLUX
    )
    radiated = mean(cells.radiative * (cells.surface - case.get("wall_temperature", cells.air)))
    wall = "t_w" if "wall_temperature" in case else "t_a"
    equation = f"q_r = ε·σ·((t_s + 273.15)⁴ - ({wall} + 273.15)⁴)"
    work.step(
        "mean radiated flux",
        equation if uniform and radiates and case["emissivity"][0] else "q_r",
        radiated,
        dim.HEAT_FLUX,
    )
    flux = work.step("mean heat flux", "q = q_c + q_r", convected + radiated, dim.HEAT_FLUX)
    heat_rate = work.step(
        "heat rate", "Q = q·W·L", flux * case["width"] * case["length"], dim.POWER
    )
    radiative = (
        ratio(radiated, difference, np.nan) if "wall_temperature" in case else mean(cells.radiative)
    )
    return {
        "alpha": alpha,
        "alpha_radiative": radiative,
        "alpha_total": alpha + radiative,
        "heat_flux": flux,
        "heat_rate": heat_rate,
    }


def _outlets(
    case: Case, coefficients: Coefficients, cells: Balance, forced: Forced, heat_rate: Array
) -> dict[str, Any]:
    work, air, conductance = case.work, mean(cells.air), case["envelope_conductance"]
    loss = conductance * case["length"] * (air - case.get("outdoor_temperature", air))
    equation = "Q_e = U·L·(t_a - t_o)" if conductance[0] else "Q_e"
    values = {"envelope_loss": work.step("lost through the envelope", equation, loss, dim.POWER)}
    if coefficients.flow is not None:
        rise = (heat_rate - loss) / (coefficients.flow * forced.air.heat_capacity)
        if cells.streams and "air_inlet_temperature" in case:
            equation, outlet = "t_out = t_in + (Q - Q_e)/(G·c_p)", cells.streams.first[-1]
        else:
            equation, outlet = "t_out = t_a + (Q - Q_e)/(2·G·c_p)", air + rise / 2
            possible = np.abs(rise / 2) <= np.abs(case["surface_temperature"] - air)
            outlet = np.where(possible, outlet, np.nan)
            case.note(
                "assumption",
                possible,
                "The air's outlet assumes a linear rise about its given mean.",
            )
            case.warn(
                "air-flow-low",
                ~possible,
                "{flow} kg/s of air cannot take this heat and keep a mean of {air} °C. Give "
                "air_inlet_temperature, so that the balance finds the mean.",
                flow=coefficients.flow,
                air=air,
            )
        values["air_outlet_temperature"] = work.step(
            "air leaves at", equation, outlet, dim.TEMPERATURE
        )
    values["material_outlet_temperature"] = case["surface_temperature"]
    if cells.streams and "material_flow" in case:
        outlet = values["material_outlet_temperature"] = cells.streams.second[
            0 if coefficients.opposed else -1
        ]
        work.step("material leaves at", "t_m = t_0 - Q/(M·c_m)", outlet, dim.TEMPERATURE)
        case.note(
            "assumption",
            True,
            "The material cools as a well-mixed layer, which overstates the heat of a deep bed.",
        )
    return values


def _regime(alpha: Array, forced: Array, free: Array) -> Array:
    kind = np.where(alpha <= _NEGLIGIBLE * forced, 0, np.where(alpha <= _NEGLIGIBLE * free, 2, 1))
    return labels(("forced", "mixed", "free"), kind)


def _check(
    case: Case, coefficients: Coefficients, forced: Forced, values: dict[str, Any], surface: Array
) -> None:
    method, air = coefficients.method, values["mean_air_temperature"]
    loaded, discharged = case["surface_temperature"], values["material_outlet_temperature"]
    valid = (
        {"reynolds": case["correlation.reynolds_range"]}
        if "correlation.reynolds_range" in case
        else method.valid
    )
    low, high = valid.get("surface_temperature", (-np.inf, np.inf))
    numbers = {
        "reynolds": forced.reynolds,
        "surface_temperature": np.where((loaded >= low) & (loaded <= high), discharged, loaded),
        "slope": np.abs(case["slope"]),
    }
    case.check_ranges(method.name, valid, numbers)
    coefficients.fluid.check_extrapolation(case, loaded)
    case.warn(
        "free-convection",
        values["alpha"] > _NEGLIGIBLE * forced.alpha,
        "Free convection raises α from {forced} to {alpha} W/(m²·K). In the experiments it was negligible.",
        forced=forced.alpha,
        alpha=values["alpha"],
    )
    case.note("reconstruction", method is METHODS[0], RECONSTRUCTION)
    held = (air <= 0) | (np.abs(surface / air / forced.factor - 1) > 1e-9)
    message = "Ψ = {surface} °C/{air} °C is outside {low}–{high}, and is held at {factor}."
    low, high = coefficients.factors
    figures = {"surface": surface, "air": air, "low": low, "high": high, "factor": forced.factor}
    case.note("factor-held", held & (method is METHODS[0]), message, **figures)
    case.warn(
        "temperature-factor-range",
        held & (case.get("correlation.factor_exponent", 0) != 0),
        message,
        **figures,
    )
    case.note(
        "assumption",
        case["slope"] != 0,
        "The slope is neglected: 30° lowered α by 6–8 %, within the experiments' error.",
    )
    if case.get("correlation.includes_radiation"):
        case.note(
            "assumption", True, "The law includes radiation, so α is the total and none is added."
        )
        for name in ("emissivity", "wall_temperature"):
            unused = name in case.chosen and np.not_equal(case["emissivity"], 0)
            case.warn("unused-input", unused, f"{name} is not used: the law includes radiation.")


def _stations(
    case: Case, coefficients: Coefficients, cells: Balance, forced: Forced
) -> dict[str, Any]:
    x = case.stations(case["length"])
    along = x / case["length"]
    air, surface = cells.air, cells.surface
    if cells.streams:
        air, surface = (cells.streams.at(t, EDGES, along) for t in cells.streams[:2])
    driven = forced.alpha * coefficients.exponent * along ** (coefficients.exponent - 1)
    alpha, radiative = coefficients.local(driven, surface, air)
    radiated = radiative * (surface - case.get("wall_temperature", air))
    if "wall_temperature" in case:
        radiative = radiated / (surface - air)
    return {
        "x": x,
        "regime_x": _regime(alpha, driven, coefficients.free(surface, air)),
        "nusselt_x": alpha * x / forced.air.conductivity,
        "alpha_x": alpha,
        "heat_flux_x": alpha * (surface - air) + radiated,
        "reynolds_x": forced.reynolds * along,
        "alpha_radiative_x": radiative,
        "alpha_total_x": alpha + radiative,
        "air_temperature_x": air,
        "surface_temperature_x": surface,
    }
