"""A function for each problem.

Keywords are the keys of a case file. A number is SI, with temperatures in °C, and a text may carry
a unit. Arrays broadcast. A refusal raises `InputError`, or with `on_error="mask"` gives NaN.
"""

import os
from typing import Any

from htcalc.api.arguments import CaseLike, read_call, read_file
from htcalc.api.result import OnError, Result, run
from htcalc.studies.study import Study


def load_case(path: str | os.PathLike[str]) -> dict[str, Any]:
    """A case file's keys, as they were written."""
    return read_file(path)


def calculate(case: CaseLike, /, *, on_error: OnError = "raise", **inputs: Any) -> Result:
    """Any problem, from its name, a case file or a mapping. The keywords override the case."""
    return run(read_call(case, inputs), Study(), on_error)


def plate_forced(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """Forced flow along a flat plate.

    Needs `fluid_temperature`, `surface_temperature` or `heat_flux`, `velocity` and `length`.
    """
    return calculate("plate-forced", on_error=on_error, **inputs)


def plate_free(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """Free convection on a plate, a tube or a sphere.

    Needs `fluid_temperature`, `surface_temperature` or `heat_flux`, and `length` or `diameter`.
    """
    return calculate("plate-free", on_error=on_error, **inputs)


def conveyor_gallery(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """Heat that hot material on a belt gives to a gallery. The default law is a reconstruction.

    Needs `surface_temperature`, `air_temperature` or `air_inlet_temperature`, `velocity` or
    `cross_section`, and `length`. The second of each pair needs `air_flow`.
    """
    return calculate("conveyor-gallery", on_error=on_error, **inputs)


def film_condensation(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """A vapour condensing as a film: steam at 1 atm unless told otherwise.

    Needs `surface_temperature` or `heat_flux`, and `length`.
    """
    return calculate("film-condensation", on_error=on_error, **inputs)


def film_evaporation(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """A falling film that evaporates: water at 1 atm unless told otherwise.

    Needs `surface_temperature` or `heat_flux`, `wetting_rate` and `length`.
    """
    return calculate("film-evaporation", on_error=on_error, **inputs)


def conduction_wall(*, on_error: OnError = "raise", **inputs: Any) -> Result:
    """Layered walls, pipes and spheres, steady or in time.

    Needs `layers`, a list of mappings from the inside outward, and the mappings `inside` and
    `outside`.
    """
    return calculate("conduction-wall", on_error=on_error, **inputs)
