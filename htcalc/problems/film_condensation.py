"""A pure, still vapour condensing as a film on a plate or on tubes."""

from dataclasses import replace
from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Number
from htcalc.case import Case
from htcalc.constants import GRAVITY
from htcalc.correlations import films
from htcalc.declarations import NOT_NEGATIVE, Bounds, Input, Output, Problem, Solution
from htcalc.errors import InputError
from htcalc.methods import OPEN
from htcalc.problems import common
from htcalc.problems.films import declarations as shared
from htcalc.problems.films.film import LIQUID, Film, check_thin, perimeter
from htcalc.problems.films.laws import TURBULENT, WAVY, FilmMethod, analogy, film_law
from htcalc.properties.saturation import Saturated, open_saturated
from htcalc.solvers.roots import find_root
from htcalc.working import SILENT, Working

_REFERENCE = "saturated liquid at the film temperature; latent heat and vapour at saturation"
METHODS = (
    FilmMethod(
        name="three-regime",
        authors="Nusselt, 1916; Kutateladze, 1963; Labuntsov, 1957",
        reference=_REFERENCE,
        laws=(films.smooth, films.wavy_condensate, films.turbulent_condensate),
        limits=(WAVY, TURBULENT),
        tube_column=films.kern_column,
        valid={"prandtl": (0.5, OPEN)},
        remark="The laws change at Re = 30 and 1600. Not for liquid metals. A horizontal tube has "
        "Nu = 0.729·(g′·ρ·r′·D³/(ν·λ·ΔT))^0.25, while its film is laminar.",
    ),
    FilmMethod(
        name="nusselt",
        authors="Nusselt, 1916",
        reference=_REFERENCE,
        laws=(films.smooth,),
        limits=(),
        tube_column=films.nusselt_column,
        valid={"reynolds": (-OPEN, WAVY)},
        remark="A smooth film throughout, so it reads low once waves form.",
    ),
    analogy(_REFERENCE),
)


def solve(case: Case) -> Solution:
    method: FilmMethod = case.method()
    vapour = [
        "latent_heat",
        "vapour_density",
        *["vapour_heat_capacity"] * bool(case["superheat"].any()),
    ]
    fluid = open_saturated(case, (*LIQUID, "heat_capacity", *vapour))
    work, saturation = case.work, fluid.temperature
    work.section("Properties")
    work.step("saturation temperature", "t_sat", saturation, dim.TEMPERATURE)
    fluid.at(saturation).record(work, vapour)
    if case["geometry"] != "horizontal-tube":
        case.check_positions(case["length"])
    elif method.tube_column is None:
        raise InputError(
            f"{method.name} has no law for a horizontal tube. Use three-regime.", "method"
        )
    difference = _difference(case, method, fluid)
    film = _film(case, method, fluid, difference, work)
    alpha, reynolds = _coefficient(case, method, film, difference, work)
    values = _results(case, film, np.where(difference == 0, 0, alpha), difference)
    values |= {
        "method": method.name,
        "regime": np.where(difference == 0, "dry", film.law.regime(reynolds)),
        "reynolds": np.where(difference == 0, 0, reynolds),
        "saturation_temperature": saturation,
        "surface_temperature": case.get("surface_temperature", saturation - difference),
    }
    case.note(
        "assumption", True, "The vapour is taken as pure and still; a little air lowers α sharply."
    )
    case.note(
        "no-heat", difference == 0, "The wall is at saturation, so no film forms; α is given as 0."
    )
    if case["geometry"] == "horizontal-tube":
        case.check_ranges("horizontal tubes", {"reynolds": (-OPEN, TURBULENT)}, values)
        check_thin(case, film.liquid.conductivity / alpha)
        fluid.check_wall(case, saturation - difference)
        case.note(
            "not-available",
            True,
            "A horizontal tube has a law for the mean only, so it has no stations.",
        )
        return Solution(
            values
            | {"regime": np.where(reynolds > TURBULENT, "turbulent", "laminar").astype(object)}
        )
    film.check(case, method, reynolds, reynolds)
    _check_wall(case, fluid, film, difference, reynolds)
    return Solution(
        values,
        lambda: film.stations(case.stations(case["length"]), saturation),
        (lambda: film.profile(case, saturation)) if method.has_profile else None,
    )


def _difference(case: Case, method: FilmMethod, fluid: Saturated) -> Array:
    """Saturation less the wall's mean temperature."""
    saturation = fluid.temperature
    if "surface_temperature" in case:
        difference = saturation - case["surface_temperature"]
        case.refuse(
            "surface_temperature",
            difference < 0,
            "{wall} °C is above the saturation temperature, {limit} °C, so nothing condenses. "
            "For a heated film, use film-evaporation.",
            wall=case["surface_temperature"],
            limit=saturation,
        )
        return case.work.step(
            "temperature difference", "ΔT = t_sat - t_s", difference, dim.DIFFERENCE
        )

    def surplus(logarithm: Array) -> Array:
        trial = np.exp(logarithm - 100)
        alpha = _coefficient(case, method, _film(case, method, fluid, trial), trial)[0]
        return np.log(alpha * trial / case["heat_flux"])

    deepest = 100 + np.log(np.maximum(saturation - fluid.low, 1e-9))
    difference = np.exp(find_root(surplus, deepest - 80, deepest, 1e-12) - 100)
    case.refuse(
        "heat_flux",
        np.isnan(difference) & (case["heat_flux"] > 0),
        "{flux} W/m² has no solution with the wall above {limit} °C, the liquid's lower limit.",
        flux=case["heat_flux"],
        limit=fluid.low,
    )
    difference = np.where(case["heat_flux"] == 0, 0, difference)
    text = "mean temperature difference, iterated until α·ΔT = q"
    return case.work.step(text, "ΔT", difference, dim.DIFFERENCE)


def _film(
    case: Case, method: FilmMethod, fluid: Saturated, difference: Array, work: Working = SILENT
) -> Film:
    film_temperature = fluid.temperature - difference / 2
    work.step(
        "the liquid is at the film temperature",
        "t_ref = t_sat - ΔT/2",
        film_temperature,
        dim.TEMPERATURE,
    )
    liquid, vapour = fluid.at(film_temperature), fluid.at(fluid.temperature)
    liquid.record(work, (*LIQUID, "heat_capacity"))
    latent_heat = vapour.get("latent_heat") + 0.68 * liquid.heat_capacity * difference
    equation = "r′ = r + 0.68·c_p·ΔT"
    if case["superheat"].any():
        latent_heat = latent_heat + vapour.get("vapour_heat_capacity") * case["superheat"]
        equation += " + c_v·ΔT_v"
    work.step("heat given up by a kilogram", equation, latent_heat, dim.LATENT_HEAT)
    tilt: Number = case.get("tilt", 0.0)
    gravity = (
        GRAVITY * np.cos(np.radians(tilt)) * (1 - vapour.get("vapour_density") / liquid.density)
    )
    case.refuse("properties.vapour_density", gravity <= 0, "must be below the liquid's density.")
    equation = f"g′ = g·{'cos(tilt·π/180)·' if np.any(tilt) else ''}(1 - ρ_v/ρ)"
    work.step("gravity along the wall, less buoyancy", equation, gravity, dim.ACCELERATION)
    flux, law = case.get("heat_flux"), film_law(case, method, liquid.prandtl)
    isothermal = difference if flux is None else None
    return Film(
        law, liquid, gravity, latent_heat, case["length"], np.zeros(case.size), 1, isothermal, flux
    )


def _coefficient(
    case: Case, method: FilmMethod, film: Film, difference: Array, work: Working = SILENT
) -> tuple[Array, Array]:
    """The mean α, and Re at the bottom."""
    liquid = film.liquid
    if case["geometry"] != "horizontal-tube":
        bottom = film.reynolds(film.length)
        film.record(bottom, work)
        alpha = film.mean_nusselt(bottom) * liquid.conductivity / film.scale
        return work.step(
            "mean coefficient", "α = N·λ/l", alpha, dim.COEFFICIENT, bottom > 0
        ), bottom
    assert method.tube_column
    work.section("The film")
    diameter, rows = case["diameter"], case["tube_rows"]
    drive = film.gravity * liquid.density * film.latent_heat * diameter**3
    rayleigh = drive / (liquid.kinematic_viscosity * liquid.conductivity * difference)
    work.step("the film's Rayleigh number", "Ra = g′·ρ·r′·D³/(ν·λ·ΔT)", rayleigh)
    nusselt = work.law(films.horizontal_tube, rayleigh) * work.law(method.tube_column, rows)
    alpha = work.step(
        "mean coefficient",
        "α = k_n·Nu·λ/D",
        nusselt * liquid.conductivity / diameter,
        dim.COEFFICIENT,
    )
    reynolds = (
        2 * alpha * difference * np.pi * diameter * rows / (film.latent_heat * liquid.viscosity)
    )
    return alpha, work.step(
        "on one side of the lowest tube", "Re = 2·α·ΔT·π·D·n/(r′·ρ·ν)", reynolds
    )


def _results(case: Case, film: Film, alpha: Array, difference: Array) -> dict[str, Any]:
    work, horizontal = case.work, case["geometry"] == "horizontal-tube"
    work.section("Results")
    area = perimeter(case) * case["length"] * case.get("tube_rows", 1) * case.get("tube_columns", 1)
    work.step("area", "F = W·L·n·m" if horizontal else "F = W·L", area, dim.AREA)
    flux = work.step(
        "mean heat flux", "q = α·ΔT", case.get("heat_flux", alpha * difference), dim.HEAT_FLUX
    )
    heat_rate = work.step("heat rate", "Q = q·F", flux * area, dim.POWER)
    length = case["diameter"] if horizontal else case["length"]
    return {
        "alpha": alpha,
        "heat_flux": flux,
        "heat_rate": heat_rate,
        "condensate_flow": work.step(
            "condensate", "G = Q/r′", heat_rate / film.latent_heat, dim.MASS_FLOW
        ),
        "nusselt": alpha * length / film.liquid.conductivity,
        "film_nusselt": alpha * film.scale / film.liquid.conductivity,
        "prandtl": film.liquid.prandtl,
        "characteristic_length": length,
    }


def _check_wall(case: Case, fluid: Saturated, film: Film, difference: Array, bottom: Array) -> None:
    if film.flux is not None:  # the coldest point is at the bottom, or where turbulence begins
        places = film.length * np.array([np.ones(case.size), np.minimum(TURBULENT / bottom, 1)])
        difference = film.local(places)[2].max(axis=0)
    fluid.check_wall(case, fluid.temperature - difference)
    case.warn(
        "tilt-range",
        case.get("tilt", 0) > 60,
        "A tilt of {tilt}° is beyond 60°, where g·cos(tilt) no longer describes the film.",
        tilt=case.get("tilt"),
    )


_HORIZONTAL = ("geometry", ("horizontal-tube",))
_COUNT = Bounds(1, 1e6)

PROBLEM = Problem(
    name="film-condensation",
    description="A pure, still vapour condenses as a film on a cooled plate, a vertical tube or a "
    "bank of horizontal tubes. x runs down the wall, and heat is positive into the wall.",
    example="--saturation-temperature 100 --surface-temperature 80 --length 2",
    inputs=(
        common.NAME,
        *shared.FLUID,
        replace(common.SURFACE_TEMPERATURE, example="80"),
        replace(
            common.HEAT_FLUX,
            help="uniform heat flux, into the wall",
            bounds=NOT_NEGATIVE,
            advice="For a heated film, use film-evaporation.",
            example='"100 kW/m2"',
        ),
        common.choice("geometry", "shape", ("plate", "vertical-tube", "horizontal-tube")),
        Input(
            "length",
            "height of the wall, or length of a tube",
            dim.LENGTH,
            "L",
            required=True,
            example="2",
        ),
        shared.WIDTH,
        replace(common.DIAMETER, only=("geometry", ("vertical-tube", "horizontal-tube"))),
        Input(
            "tilt",
            "tilt from the vertical",
            dim.ANGLE,
            "tilt",
            default=0.0,
            bounds=Bounds(0, 90, below=True),
            only=("geometry", ("plate",)),
        ),
        Input(
            "tube_rows",
            "tubes one above another",
            symbol="n",
            default=1.0,
            bounds=_COUNT,
            whole=True,
            only=_HORIZONTAL,
        ),
        Input(
            "tube_columns",
            "columns side by side",
            symbol="m",
            default=1.0,
            bounds=_COUNT,
            whole=True,
            only=_HORIZONTAL,
        ),
        Input(
            "superheat",
            "vapour's temperature above saturation",
            dim.DIFFERENCE,
            "ΔT_v",
            default=0.0,
            bounds=NOT_NEGATIVE,
        ),
        common.method_input(METHODS),
        *shared.MODEL,
        common.STATIONS,
        replace(common.POSITIONS, only=("geometry", ("plate", "vertical-tube"))),
        *common.property_inputs(),
    ),
    alternatives=shared.ALTERNATIVES,
    template=("fluid", "saturation_temperature", "surface_temperature", "length"),
    outputs=(
        *common.ANSWER,
        Output("condensate_flow", "Condensate", "G", dim.MASS_FLOW),
        *shared.RESULTS,
    ),
    local=shared.LOCAL,
    profile=shared.PROFILE,
    methods=METHODS,
    submethods=shared.SUBMETHODS,
    solve=solve,
    chart=shared.CHART,
)
