"""Surfaces that have a mean law and no local one: horizontal plates and tubes, and spheres."""

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array, Mask
from htcalc.correlations import free
from htcalc.methods import Correlation
from htcalc.notices import Log
from htcalc.problems.plate_free.buoyancy import Buoyancy
from htcalc.problems.plate_free.vertical import Convection, by_mean_law
from htcalc.problems.surface import Surface
from htcalc.working import SILENT, Working


def on_body(
    law: Correlation,
    length: Array,
    symbol: str,
    drive: Buoyancy,
    flux: Surface | None = None,
    work: Working = SILENT,
) -> Convection:
    state = drive.state
    grashof = drive.unit_grashof * np.abs(drive.excess) * length**3
    work.step("Grashof number", f"Gr = g·abs(β·ΔT)·{symbol}³/ν²", grashof)
    rayleigh = work.step("Rayleigh number", "Ra = Gr·Pr", grashof * state.prandtl)
    alpha = work.law(law, rayleigh, state.prandtl) * state.conductivity / length
    work.step("mean coefficient", f"α = Nu·λ/{symbol}", alpha, dim.COEFFICIENT)
    return by_mean_law(alpha, drive, length, grashof, flux)


def on_horizontal_plate(
    length: Array,
    unstable: Mask,
    drive: Buoyancy,
    flux: Surface | None = None,
    work: Working = SILENT,
) -> Convection:
    """`length` is area over perimeter. A face is unstable if its layer can lift off it."""
    work.say("The layer lifts off this face: it is hot facing up, or cold facing down.", unstable)
    work.say("The layer lies on this face: it is hot facing down, or cold facing up.", ~unstable)
    lifting, lying = (
        on_body(law, length, "L_c", drive, flux, work if np.all(applies) else SILENT)
        for law, applies in ((free.unstable_face, unstable), (free.stable_face, ~unstable))
    )
    alpha = np.where(unstable, lifting.alpha, lying.alpha)
    return lifting._replace(alpha=alpha, excess=np.where(unstable, lifting.excess, lying.excess))


def check_horizontal_plate(
    log: Log, subject: str, rayleigh: Array, unstable: Mask, where: Mask
) -> None:
    for law, face in ((free.unstable_face, unstable), (free.stable_face, ~unstable)):
        log.check_ranges(subject, law.valid, {"rayleigh": rayleigh}, where & face)
