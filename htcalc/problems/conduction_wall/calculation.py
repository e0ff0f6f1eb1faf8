"""Solve a wall, and work out the answers that follow from its temperatures."""

from typing import Any

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, ratio
from htcalc.case import Case
from htcalc.constants import ZERO_CELSIUS
from htcalc.correlations.humidity import dew_point
from htcalc.declarations import Solution
from htcalc.problems.conduction_wall import curves
from htcalc.problems.conduction_wall.sides import Side
from htcalc.problems.conduction_wall.steady import steady_state
from htcalc.problems.conduction_wall.wall import Temperatures, Wall, build_wall

_METAL = 5.0  # W/(m·K): a layer that conducts better is a pipe or a cladding, not insulation
_RESISTANCES = {
    "plane": "δ{0}/(λ{0}·F)",
    "cylinder": "ln(1 + δ{0}/r{0})/(2·π·λ{0}·L)",
    "sphere": "(1/r{0} - 1/(r{0} + δ{0}))/(4·π·λ{0})",
}


def solve(case: Case) -> Solution:
    wall = build_wall(case)
    if "transient.duration" in case:
        from htcalc.problems.conduction_wall.transient import transient_state

        found = transient_state(case, wall)
    else:
        found = steady_state(case, wall)
    for layer, coldest, hottest in zip(wall.layers, found.coldest, found.hottest, strict=True):
        layer.check(case, coldest, hottest)
    reason = "no solution: the heat taken out would cool part of the wall below absolute zero."
    case.refuse("", np.min(found.coldest, axis=0) <= -ZERO_CELSIUS, reason)
    values = _layers(case, wall, found)
    values |= _side(case, wall.inside, found.inner[0]) | _side(case, wall.outside, found.outer[-1])
    values |= _totals(case, wall, found, values) | found.results
    values |= _critical_diameter(case, wall, values) | _dew(case, values)
    return Solution(values, found.stations)


def _layers(case: Case, wall: Wall, found: Temperatures) -> dict[str, Any]:
    work, values = case.work, {}
    work.section("The layers")
    for number, (layer, inner, outer) in enumerate(
        zip(wall.layers, found.inner, found.outer, strict=True), 1
    ):
        conductivity, resistance = (
            curves.mean(layer.conductivity, inner, outer),
            layer.resistance(inner, outer),
        )
        resistance = np.where(np.isinf(resistance), np.nan, resistance)
        text = f"layer {number}: conductivity" + (
            "" if layer.conductivity.constant else ", mean over its temperatures"
        )
        work.step(
            text,
            f"λ{number}",
            conductivity,
            dim.CONDUCTIVITY,
            not isinstance(case.get(f"{layer.key}.conductivity"), np.ndarray) or not layer.linear,
        )
        work.step("inner radius", f"r{number}", layer.radius, dim.THICKNESS, wall.shape.power > 0)
        formula = _RESISTANCES[wall.shape.name].format(number)
        if layer.exchange_area is not None:
            work.step(
                "radiation across the gap, W/K",
                f"H{number}",
                layer.radiative_conductance(inner, outer),
            )
            formula = f"1/(1/({formula}) + H{number})"
        work.step(
            f"layer {number}: resistance",
            f"R{number} = {formula}",
            resistance,
            dim.RESISTANCE,
            resistance > 0,
        )
        work.step(
            "contact resistance over its area",
            f"R_c{number}",
            layer.contact,
            dim.RESISTANCE,
            layer.contact > 0,
        )
        entry = layer.material.name if layer.material else layer.fluid.name if layer.fluid else None
        values |= {
            f"layer_names.{number}": case.get(
                f"{layer.key}.name", case.get(f"{layer.key}.material", f"layer {number}")
            ),
            f"layer_materials.{number}": entry,
            f"layer_conductivities.{number}": conductivity,
            f"layer_resistances.{number}": resistance,
            f"layer_temperature_drops.{number}": inner - outer,
            f"interface_temperatures.{number}": outer,
            f"contact_resistances.{number}": layer.contact,
        }
    return values


def _side(case: Case, side: Side, surface: Array) -> dict[str, Any]:
    name, mark, work = side.name, side.name[0], case.work
    values = {f"{name}_surface_temperature": surface, f"{name}_resistance": 0 * surface}
    if not side.is_fluid:
        return values
    excess = surface - side.temperature
    convective = side.face.alpha(excess, case) if side.face else side.convective(excess)
    work.section(f"The {name} face")
    work.step("convective coefficient", f"α_{mark}", convective, dim.COEFFICIENT)
    radiative, total = side.radiative(excess), f"α_{mark}"
    if side.emissivity.any():
        work.step("emissivity", "ε", side.emissivity)
        work.step("the surface, in kelvin", "T_s", surface + ZERO_CELSIUS, dim.DIFFERENCE)
        work.step(
            "the fluid and surroundings, in kelvin",
            "T_f",
            side.temperature + ZERO_CELSIUS,
            dim.DIFFERENCE,
        )
        work.step(
            "radiative coefficient",
            "α_r = ε·σ·(T_s² + T_f²)·(T_s + T_f)",
            radiative,
            dim.COEFFICIENT,
        )
        total = f"({total} + α_r)"
    work.step("area", f"F_{mark}", side.area, dim.AREA)
    resistance = ratio(1.0, side.area * (convective + radiative), np.nan)
    work.step("resistance", f"R_{mark} = 1/({total}·F_{mark})", resistance, dim.RESISTANCE)
    return values | {
        f"{name}_alpha": convective,
        f"{name}_alpha_radiative": radiative,
        f"{name}_resistance": resistance,
    }


def _totals(case: Case, wall: Wall, found: Temperatures, values: dict[str, Any]) -> dict[str, Any]:
    work, numbers = case.work, range(1, case.layers + 1)
    parts = {"R_i": values["inside_resistance"], "R_o": values["outside_resistance"]}
    for number in numbers:
        parts[f"R{number}"] = values[f"layer_resistances.{number}"]
        parts[f"R_c{number}"] = values[f"contact_resistances.{number}"]
    resistance = np.sum(list(parts.values()), axis=0)
    if work.recording:
        work.section("Results")
        terms = " + ".join(symbol for symbol, part in parts.items() if part > 0)
        work.step("total resistance", f"R = {terms}", resistance, dim.RESISTANCE, resistance > 0)
        _record_heat(case, wall, found, resistance)
    return {
        "method": "fourier",
        "heat_rate": found.heat_out,
        "heat_flux": found.heat_out / wall.outside.area,
        "heat_rate_per_length": found.heat_out / case["length"] if "length" in case else None,
        "inside_heat_rate": found.heat_in,
        "resistance": resistance,
        "overall_coefficient": 1 / (resistance * wall.outside.area),
        "max_temperature": np.max(found.hottest, axis=0),
        **{
            f"layer_shares.{n}": 100 * values[f"layer_resistances.{n}"] / resistance
            for n in numbers
        },
    }


def _record_heat(case: Case, wall: Wall, found: Temperatures, resistance: Array) -> None:
    work = case.work
    uniform = "transient.duration" not in case and not any(
        layer.generation.any() for layer in wall.layers
    )
    between = (
        uniform and wall.inside.flux is None and wall.outside.flux is None and resistance[0] > 0
    )
    work.step(
        "heat rate through the outer face",
        "Q = (t_i - t_o)/R" if between else "Q",
        found.heat_out,
        dim.POWER,
    )
    formula = " = t_i - Q·R_i" if between and wall.inside.is_fluid else ""
    work.step("inside surface", f"t_0{formula}", found.inner[0], dim.TEMPERATURE)
    for number, outer in enumerate(found.outer, 1):
        crossed = (
            f"(R_c{number - 1} + R{number})" if wall.layers[number - 2].contact[0] else f"R{number}"
        )
        formula = f" = t_{number - 1} - Q·{crossed}" if between else ""
        work.step(f"outer face of layer {number}", f"t_{number}{formula}", outer, dim.TEMPERATURE)


def _critical_diameter(case: Case, wall: Wall, values: dict[str, Any]) -> dict[str, Any]:
    """Of the outermost layer that is not a metal, or else of the outermost."""
    if wall.shape.power == 0 or not wall.outside.is_fluid:
        return {}
    alpha = values["outside_alpha"] + values["outside_alpha_radiative"]
    conductivity = values[f"layer_conductivities.{case.layers}"]
    bare = np.full(case.size, np.nan)  # the radius that the insulation stands on
    covering = np.zeros(case.size)
    for number, layer in enumerate(wall.layers, 1):
        own = values[f"layer_conductivities.{number}"]
        insulates = (own < _METAL) & (wall.shape.area(layer.radius) > 0)
        conductivity, bare = (
            np.where(insulates, own, conductivity),
            np.where(insulates, layer.radius, bare),
        )
        covering = np.where(insulates, 0, covering) + values[f"layer_resistances.{number}"]
    critical = ratio(2 * wall.shape.power * conductivity, alpha, np.nan)
    diameter = 2 * (wall.layers[0].radius + wall.thickness)
    raises = covering + values["outside_resistance"] < 1 / (alpha * wall.shape.area(bare))
    case.warn(
        "critical-diameter",
        raises & ("transient.duration" not in case),
        "This insulation passes more heat than none: it stands on {bare} m, below the critical "
        "diameter of {critical} m, and reaches {diameter} m.",
        bare=2 * bare,
        critical=critical,
        diameter=diameter,
    )
    return {"critical_diameter": critical}


def _dew(case: Case, values: dict[str, Any]) -> dict[str, Any]:
    """Of the side that is nearer to sweating."""
    point = margin = np.full(case.size, np.nan)
    for side in ("inside", "outside"):
        if f"{side}.relative_humidity" not in case:
            continue
        air, surface = case[f"{side}.temperature"], values[f"{side}_surface_temperature"]
        case.work.section(f"The {side} face")
        own = case.work.law(dew_point, air, case[f"{side}.relative_humidity"], text="Dew point, °C")
        case.check_ranges("the dew-point formula", dew_point.valid, {"air_temperature": air})
        case.warn(
            "surface-condensation",
            surface < own - 1e-6,
            f"The {side} surface sweats: at {{surface}} °C it is below the dew point, {{dew}} °C. "
            "The heat of condensation is not counted.",
            surface=surface,
            dew=own,
        )
        nearer = ~(margin <= surface - own)
        point, margin = np.where(nearer, own, point), np.where(nearer, surface - own, margin)
    return {"dew_point": point, "dew_point_margin": margin}
