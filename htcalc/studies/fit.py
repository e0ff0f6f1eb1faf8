"""A power law Nu = C·Re^n·Ψ^m from measurements, by least squares on the logarithms."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array
from htcalc.constants import ATMOSPHERE
from htcalc.declarations import Input
from htcalc.errors import InputError, listing
from htcalc.figures import brief
from htcalc.notices import Log
from htcalc.outcome import Outcome
from htcalc.problems import common
from htcalc.properties.fluid import named_fluid

COLUMNS = (
    Input("reynolds", "Reynolds number", dim.LARGE_NUMBER),
    Input("nusselt", "Nusselt number"),
    Input("temperature_factor", "Ψ, the surface's over the air's temperature in °C"),
    Input("air_flow", "mass flow of the air", dim.MASS_FLOW, other_form="air_volume_flow"),
    Input("air_volume_flow", "volume flow of the air at its inlet", dim.VOLUME_FLOW),
    common.temperature("air_inlet_temperature", "temperature of the air at its inlet", "", ""),
    common.temperature("air_outlet_temperature", "temperature of the air at its outlet", "", ""),
    common.temperature("surface_temperature", "temperature of the surface", "", ""),
    Input("velocity", "speed of the air", dim.SPEED),
    Input("cross_section", "free cross-section for the air", dim.AREA),
    Input("length", "length of the surface", dim.LENGTH),
    Input("width", "width of the surface", dim.LENGTH),
    replace(common.PRESSURE, default_text=""),
)
_LEAST_RANGE = 1.05  # the ratio of largest to smallest below which a number has not been varied
_VAGUE = 0.25  # half the width of an exponent's interval, above which it says little


@dataclass(frozen=True)
class Law:
    """A held exponent's interval is None."""

    coefficient: float
    reynolds_exponent: float
    factor_exponent: float
    intervals: dict[str, tuple[float, float] | None]
    scatter: float
    """The standard deviation of the runs about the law, %."""
    largest_deviation: float
    reynolds_range: tuple[float, float]
    factor_range: tuple[float, float] | None
    includes_radiation: bool
    reynolds: Array = field(repr=False)
    nusselt: Array = field(repr=False)
    temperature_factor: Array = field(repr=False)
    warnings: list[tuple[str, str]]

    @property
    def correlation(self) -> dict[str, object]:
        """The law as a gallery's `[correlation]` table."""
        table = {
            "coefficient": self.coefficient,
            "reynolds_exponent": self.reynolds_exponent,
            "factor_exponent": self.factor_exponent,
            "includes_radiation": self.includes_radiation,
            "reynolds_range": list(self.reynolds_range),
        }
        if self.factor_range and self.factor_exponent:
            table["factor_range"] = list(self.factor_range)
        return table


def fit_law(
    runs: Mapping[str, Array],
    reynolds_exponent: float | None = None,
    factor_exponent: float | None = None,
    includes_radiation: bool | None = None,
    place: Callable[[int], str] = lambda row: f"run {row + 1}",
) -> Law:
    """`runs` holds some of `COLUMNS`, in the default units, with NaN for an empty cell."""
    log = Log(len(next(iter(runs.values()), ())))
    if not log.size:
        raise InputError("there are no runs to fit.")
    raw = not ("reynolds" in runs and "nusselt" in runs)
    with np.errstate(all="ignore"):
        if raw:
            reynolds, nusselt, factor = _reduce(runs, log, factor_exponent != 0)
        else:
            reynolds, nusselt = _column(runs, "reynolds", log), _column(runs, "nusselt", log)
            factor = (
                _column(runs, "temperature_factor", log) if "temperature_factor" in runs else None
            )
    if log.refused.any():
        outcome, bad = Outcome(log.size, notices=log.notices), np.flatnonzero(log.refused)
        more = f" ({len(bad) - 1} more runs are refused too.)" if len(bad) > 1 else ""
        raise InputError(f"{place(int(bad[0]))}, {outcome.error(int(bad[0]))}{more}")
    if factor is None and factor_exponent:
        raise InputError("the runs have no temperature_factor for that exponent to act on.")
    radiation = raw if includes_radiation is None else includes_radiation
    return _regress(reynolds, nusselt, factor, reynolds_exponent, factor_exponent, radiation)


def _column(runs: Mapping[str, Array], name: str, log: Log) -> Array:
    values, bounds = runs[name], next(spec.bounds for spec in COLUMNS if spec.name == name)
    log.refuse(name, np.isnan(values), "has no value.")
    message = "must be {demand}, not {value}."
    log.refuse(
        name,
        ~bounds.hold(values),
        message,
        demand=lambda row: bounds.demand(values[row]),
        value=values,
    )
    return values


def _reduce(
    runs: Mapping[str, Array], log: Log, with_factor: bool
) -> tuple[Array, Array, Array | None]:
    """The enthalpy method: what the air gains, the surface gave. Its temperature is linear along it."""
    needs = [
        ("air_flow", "air_volume_flow"),
        ("air_inlet_temperature",),
        ("air_outlet_temperature",),
    ]
    needs += [("surface_temperature",), ("velocity", "cross_section"), ("length",), ("width",)]
    missing = [
        listing(options[:1] if "air_flow" in options else options)
        for options in needs
        if not runs.keys() & options
    ]
    if missing:
        raise InputError(
            f"give reynolds and nusselt, or raw runs. For raw runs these are missing: {'; '.join(missing)}."
        )
    used = [next(name for name in options if name in runs) for options in needs]
    flow, inlet, outlet, surface, speed, length, width = (_column(runs, name, log) for name in used)
    pressure = (
        _column(runs, "pressure", log) if "pressure" in runs else np.full(log.size, ATMOSPHERE)
    )
    air = (inlet + outlet) / 2
    fluid = named_fluid(log, "air", pressure, air, "air_inlet_temperature")
    state = fluid.at(air)
    if "air_flow" not in runs:
        flow = flow * fluid.at(inlet).density
    if "velocity" not in runs:
        speed = flow / (state.density * speed)
    alpha = flow * state.heat_capacity * (outlet - inlet) / (length * width * (surface - air))
    log.refuse(
        "air_outlet_temperature",
        ~((outlet - inlet) * (surface - outlet) > 0),
        "{outlet} °C must lie between the inlet's {inlet} °C and the surface's {surface} °C.",
        outlet=outlet,
        inlet=inlet,
        surface=surface,
    )
    log.refuse(
        "air_inlet_temperature",
        with_factor & ~((air > 0) & (surface > 0)),
        "Ψ is a ratio of °C, and needs both above 0. Leave it out with --factor-exponent 0.",
    )
    factor = surface / air if with_factor else None
    return speed * length / state.kinematic_viscosity, alpha * length / state.conductivity, factor


def _regress(
    reynolds: Array,
    nusselt: Array,
    factor: Array | None,
    n: float | None,
    m: float | None,
    radiation: bool,
) -> Law:
    from scipy.special import stdtrit

    runs, warnings = len(reynolds), []
    if not np.isfinite([n or 0, m or 0]).all() or max(abs(n or 0), abs(m or 0)) > 5:
        raise InputError("a held exponent must lie between -5 and 5.")
    if m is None and (factor is None or factor.max() < _LEAST_RANGE * factor.min()):
        m = 0.0
    factors = np.ones(runs) if factor is None else factor
    names = ("coefficient", "reynolds_exponent", "factor_exponent")
    terms = np.array([np.ones(runs), np.log(reynolds), np.log(factors)]).T
    values, free = (
        np.array([0, n or 0, m or 0], dtype=float),
        np.array([True, n is None, m is None]),
    )
    if runs <= max(free.sum(), 2):
        raise InputError(
            f"too few runs: {runs}, where at least {max(free.sum(), 2) + 1} are needed to fit this law with its scatter."
        )
    if n is None and reynolds.max() < _LEAST_RANGE * reynolds.min():
        raise InputError(
            f"all runs are at one Reynolds number, about {brief(reynolds.mean())}. Vary it, or hold --reynolds-exponent."
        )
    design = terms[:, free]
    if free.all() and abs(np.corrcoef(terms[:, 1], terms[:, 2])[0, 1]) > 1 - 1e-9:
        raise InputError(
            "Re and Ψ change in step, so their exponents cannot be told apart. Hold one of them."
        )
    inverse = np.linalg.pinv(design)
    values[free] = inverse @ (np.log(nusselt) - terms @ values)
    residuals, freedom = np.log(nusselt) - terms @ values, runs - free.sum()
    deviation = float(np.sqrt(residuals @ residuals / freedom))
    margins = np.zeros(3)
    margins[free] = stdtrit(freedom, 0.975) * deviation * np.linalg.norm(inverse, axis=1)
    ends = np.array([values - margins, values + margins])
    ends[:, 0], values[0] = (
        np.exp(np.clip(ends[:, 0], -700, 700)),
        np.exp(np.clip(values[0], -700, 700)),
    )
    for name, margin in zip(names[1:], margins[1:], strict=True):
        if margin > _VAGUE:
            warnings.append(
                (
                    "fit-uncertain",
                    f"{name} is known only to ±{brief(margin, 2)}. Vary its number more widely, or hold it.",
                )
            )
    return Law(
        float(values[0]),
        float(values[1]),
        float(values[2]),
        {
            name: (float(low), float(high)) if fitted else None
            for name, low, high, fitted in zip(names, *ends, free, strict=True)
        },
        100 * deviation,
        100 * float(np.abs(np.expm1(np.clip(residuals, -700, 700))).max()),
        (float(reynolds.min()), float(reynolds.max())),
        None if factor is None else (float(factor.min()), float(factor.max())),
        radiation,
        reynolds,
        nusselt,
        factors,
        warnings,
    )
