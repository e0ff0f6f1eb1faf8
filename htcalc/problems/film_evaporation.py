"""A saturated liquid that falls as a film down a heated wall and evaporates at its surface."""

from dataclasses import replace

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.constants import GRAVITY
from htcalc.correlations import films
from htcalc.declarations import NOT_NEGATIVE, Input, Output, Problem, Solution
from htcalc.methods import OPEN
from htcalc.problems import common
from htcalc.problems.films import declarations as shared
from htcalc.problems.films.film import LIQUID, Film, perimeter
from htcalc.problems.films.laws import TURBULENT, FilmMethod, analogy, film_law
from htcalc.properties.saturation import open_saturated

_REFERENCE = "liquid at the saturation temperature"
_BOILS_ABOVE = 20.0  # K of wall superheat: a generous bound, as the onset depends on the surface
METHODS = (
    FilmMethod(
        name="chun-seban",
        authors="Chun and Seban, 1971",
        reference=_REFERENCE,
        laws=(films.smooth, films.wavy_evaporation, films.turbulent_evaporation),
        valid={"prandtl": (1.7, 5.7), "reynolds": (-OPEN, 21_000)},
        remark="The largest of the three laws holds.",
    ),
    analogy(_REFERENCE),
    FilmMethod(
        name="wilke",
        authors="Wilke, 1962",
        reference=_REFERENCE,
        laws=(films.wilke,),
        limits=(),
        valid={"reynolds": (TURBULENT, OPEN)},
    ),
)


def solve(case: Case) -> Solution:
    method: FilmMethod = case.method()
    case.check_positions(case["length"])
    film, saturation = _film(case, method)
    work, liquid, length = case.work, film.liquid, film.length
    bottom, dryout = film.reynolds(length), film.dryout()
    film.record(bottom, work)
    work.section("Results")
    wetted = work.step("wetted length", "L_w", np.minimum(dryout, length), dim.LENGTH)
    wet_alpha = film.mean_nusselt(bottom) * liquid.conductivity / film.scale
    alpha = work.step(
        "mean coefficient", "α = N·λ/l·L_w/L", wet_alpha * wetted / length, dim.COEFFICIENT
    )
    difference = film.difference
    if difference is None:
        difference = work.step(
            "mean superheat of the wet wall",
            "ΔT = q·l/(N·λ)",
            film.flux / wet_alpha,
            dim.DIFFERENCE,
        )
    flux = work.step("mean heat flux", "q = α·ΔT", alpha * difference, dim.HEAT_FLUX)
    heat_rate = work.step("heat rate", "Q = q·W·L", flux * perimeter(case) * length, dim.POWER)
    film_nusselt = alpha * film.scale / liquid.conductivity
    values = {
        "method": method.name,
        "regime": film.law.regime(film.top),
        "alpha": alpha,
        "heat_flux": flux,
        "heat_rate": heat_rate,
        "evaporation_flow": work.step(
            "evaporated", "G = Q/r", heat_rate / film.latent_heat, dim.MASS_FLOW
        ),
        "outlet_wetting_rate": bottom * liquid.viscosity / 4,
        "dryout_position": np.where(dryout <= length, dryout, np.nan),
        "nusselt": alpha * length / liquid.conductivity,
        "film_nusselt": film_nusselt,
        "stanton": film_nusselt / (liquid.prandtl * np.sqrt(film.law.thickness(film.top))),
        "reynolds": film.top,
        "prandtl": liquid.prandtl,
        "saturation_temperature": saturation,
        "surface_temperature": case.get("surface_temperature", saturation + difference),
        "characteristic_length": length,
    }
    film.check(case, method, film.top, bottom)
    _check_wall(case, dryout, difference)
    return Solution(
        values,
        lambda: film.stations(case.stations(length), saturation),
        (lambda: film.profile(case, saturation)) if method.has_profile else None,
    )


def _film(case: Case, method: FilmMethod) -> tuple[Film, Array]:
    fluid, work = open_saturated(case, (*LIQUID, "latent_heat")), case.work
    work.section("Properties")
    saturation = work.step(
        "the liquid is at saturation", "t_sat", fluid.temperature, dim.TEMPERATURE
    )
    liquid = fluid.at(saturation)
    liquid.record(work, (*LIQUID, "latent_heat"))
    difference = None
    if "surface_temperature" in case:
        difference = case["surface_temperature"] - saturation
        work.step("superheat of the wall", "ΔT = t_s - t_sat", difference, dim.DIFFERENCE)
        case.refuse(
            "surface_temperature",
            difference < 0,
            "{wall} °C is below the saturation temperature, {limit} °C, so nothing evaporates. "
            "For a cooled wall, use film-condensation.",
            wall=case["surface_temperature"],
            limit=saturation,
        )
    law, top = film_law(case, method, liquid.prandtl), 4 * case["wetting_rate"] / liquid.viscosity
    latent_heat = liquid.get("latent_heat")
    film = Film(
        law,
        liquid,
        GRAVITY,
        latent_heat,
        case["length"],
        top,
        -1,
        difference,
        case.get("heat_flux"),
    )
    return film, saturation


def _check_wall(case: Case, dryout: Array, difference: Array) -> None:
    case.warn(
        "dry-out",
        dryout <= case["length"],
        "The film dries out at x = {x} m, of {length} m. The dry wall passes no heat, and the "
        "means are over the whole wall. A real film breaks up sooner.",
        x=dryout,
        length=case["length"],
    )
    case.warn(
        "nucleate-boiling",
        difference > _BOILS_ABOVE,
        "The wall is {difference} K above saturation: the film is likely to boil, which is not counted.",
        difference=difference,
    )
    case.note(
        "assumption",
        True,
        "The liquid enters saturated, and evaporates at its surface without boiling.",
    )


PROBLEM = Problem(
    name="film-evaporation",
    description="A saturated liquid falls as a film down a heated plate or tube, and thins as it "
    "evaporates. x runs down the wall, and heat is positive into the film.",
    example="--saturation-temperature 70 --surface-temperature 75 --wetting-rate 0.4 --length 3",
    inputs=(
        common.NAME,
        *shared.FLUID,
        replace(common.SURFACE_TEMPERATURE, example="105"),
        replace(
            common.HEAT_FLUX,
            help="uniform heat flux, into the film",
            bounds=NOT_NEGATIVE,
            advice="For a cooled wall, use film-condensation.",
            example='"30 kW/m2"',
        ),
        Input(
            "wetting_rate",
            "flow per metre of perimeter, at the top",
            dim.WETTING_RATE,
            "Γ",
            required=True,
            example="0.4",
        ),
        common.choice("geometry", "shape", ("plate", "vertical-tube")),
        Input("length", "height of the wall", dim.LENGTH, "L", required=True, example="3"),
        shared.WIDTH,
        replace(common.DIAMETER, only=("geometry", ("vertical-tube",))),
        common.method_input(METHODS),
        *shared.MODEL,
        common.STATIONS,
        common.POSITIONS_FROM_ZERO,
        *common.property_inputs(),
    ),
    alternatives=shared.ALTERNATIVES,
    template=("fluid", "saturation_temperature", "surface_temperature", "wetting_rate", "length"),
    outputs=(
        *common.ANSWER,
        Output("evaporation_flow", "Evaporated", "G", dim.MASS_FLOW),
        Output("outlet_wetting_rate", "Wetting rate at the bottom", "Γ_end", dim.WETTING_RATE),
        Output("dryout_position", "Dries out at", "x_dry", dim.LENGTH, optional=True),
        Output("stanton", "Stanton number, on √(gδ) at the top", "St"),
        *shared.RESULTS,
    ),
    local=shared.LOCAL,
    profile=shared.PROFILE,
    methods=METHODS,
    submethods=shared.SUBMETHODS,
    solve=solve,
    chart=shared.CHART,
)
