"""A film's local law N(Re), with the integral that turns it into growth along the wall.

On an isothermal wall dRe/dx is in proportion to N, so Z = ∫dRe/N is in proportion to x. Under a
uniform flux Re is, and the temperature difference goes as 1/N. Either way the mean N is ΔRe/ΔZ.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from htcalc.arrays import Array, Number, labels
from htcalc.case import Case
from htcalc.correlations import films
from htcalc.correlations.turbulence import EDDY_VISCOSITIES, PRANDTL_MODELS
from htcalc.methods import Correlation, Method
from htcalc.solvers.film import EddyFilm
from htcalc.working import Working

WAVY, TURBULENT = 30.0, 1600.0
_REGIMES = ("laminar", "wavy", "turbulent")


@dataclass(frozen=True, kw_only=True, eq=False)
class FilmMethod(Method):
    """`laws` are power laws in the order of Re; with none, the method is the eddy-viscosity model."""

    limits: tuple[float, ...] | None = None
    """The Re at which each law gives way to the next; None to take the largest of them."""
    tube_column: Correlation | None = None
    """For horizontal tubes: a column of them over one."""


def analogy(reference: str) -> FilmMethod:
    return FilmMethod(
        name="analogy",
        authors="analogy of heat and momentum transfer, on van Driest's eddy viscosity",
        reference=reference,
        valid={"prandtl": (5, 15), "reynolds": (1000, 9500)},
        closed_form=False,
        has_profile=True,
        remark="du⁺/dy⁺ = (1 − η)/(1 + e), Re = 4∫u⁺dy⁺, 1/St = ∫dy⁺/(1/Pr + e/Pr_t), N = "
        "St·Pr·δ⁺^(1/3). It ignores waves, so it reads up to 20 % low below Re = 1000, and at Pr = "
        "1.75 it is 30–55 % above chun-seban.",
    )


PRANDTL_METHODS = tuple(
    Method(name=name, authors=model.authors, reference="", valid=model.valid, laws=(model,))
    for name, model in PRANDTL_MODELS.items()
)


class Law(Protocol):
    def nusselt(self, reynolds: Array) -> Array: ...
    def integral(self, reynolds: Array) -> Array: ...
    def reynolds(self, integral: Array) -> Array: ...
    def regime(self, reynolds: Array) -> Array: ...
    def thickness(self, reynolds: Array) -> Array:
        """Over the viscous length (ν²/g)^⅓."""

    def record(self, reynolds: Array, symbol: str, work: Working) -> None:
        """Show the local law and its integral at one Re, which has this symbol."""


class PowerLaws:
    def __init__(
        self, laws: Sequence[Correlation], limits: Sequence[Number] | None, prandtl: Array
    ) -> None:
        self._laws, self._prandtl = laws, prandtl
        self._powers = np.array([law.power for law in laws])
        self._coefficients = np.array([law(np.ones_like(prandtl), prandtl) for law in laws])
        self._starts = [
            0 * prandtl,
            *(limit + 0 * prandtl for limit in (self._crossings() if limits is None else limits)),
        ]
        # Z = offset + Re^(1 − power)/((1 − power)·coefficient), with an offset that keeps it continuous.
        self._offsets, self._reached = [0 * prandtl], [0 * prandtl]
        for piece, start in enumerate(self._starts[1:]):
            self._reached.append(self._offsets[-1] + self._primitive(piece, start))
            self._offsets.append(self._reached[-1] - self._primitive(piece + 1, start))

    def _crossings(self) -> list[Array]:
        def crossing(one: int, other: int) -> Array:
            ratio = self._coefficients[one] / self._coefficients[other]
            return ratio ** (1 / (self._powers[other] - self._powers[one]))

        count = len(self._laws)
        return [
            np.min(
                [np.max([crossing(i, j) for i in range(k)], axis=0) for j in range(k, count)],
                axis=0,
            )
            for k in range(1, count)
        ]

    def _primitive(self, piece: int, reynolds: Array) -> Array:
        power = 1 - self._powers[piece]
        return reynolds**power / (power * self._coefficients[piece])

    def _select(self, value: Array, edges: Sequence[Array]) -> tuple[Array, Array, Array, Array]:
        """The piece in which each value lies, with its power, coefficient and offset."""
        piece = sum((value > edge for edge in edges[1:]), np.zeros(value.shape, dtype=np.intp))
        return (
            piece,
            self._powers[piece],
            np.choose(piece, self._coefficients),
            np.choose(piece, self._offsets),
        )

    def nusselt(self, reynolds: Array) -> Array:
        _, power, coefficient, _ = self._select(reynolds, self._starts)
        return coefficient * reynolds**power

    def integral(self, reynolds: Array) -> Array:
        _, power, coefficient, offset = self._select(reynolds, self._starts)
        return offset + reynolds ** (1 - power) / ((1 - power) * coefficient)

    def reynolds(self, integral: Array) -> Array:
        _, power, coefficient, offset = self._select(integral, self._reached)
        return ((integral - offset) * (1 - power) * coefficient) ** (1 / (1 - power))

    def regime(self, reynolds: Array) -> Array:
        piece, power, _, _ = self._select(reynolds, self._starts)
        return labels(_REGIMES, np.where(power > 0, 2, np.minimum(piece, 1)))

    def thickness(self, reynolds: Array) -> Array:
        turbulent = (reynolds > TURBULENT) & (self._powers[-1] > 0)
        return np.where(
            turbulent, films.turbulent_thickness(reynolds), films.laminar_thickness(reynolds)
        )

    def record(self, reynolds: Array, symbol: str, work: Working) -> None:
        piece = int(self._select(reynolds, self._starts)[0][0])
        law, terms = self._laws[piece], f"{symbol}/({1 - self._powers[piece]:.7g}·N)"
        if piece:
            work.step("this regime begins at", "Re_b", self._starts[piece])
            work.step("∫dRe/N over the regimes before it", "Z_b", self._reached[piece])
            work.law(law, self._starts[piece], self._prandtl, symbol="N_b", text="At its beginning")
            terms = f"Z_b + ({symbol}/N - Re_b/N_b)/{1 - self._powers[piece]:.7g}"
        work.law(law, reynolds, self._prandtl, when=reynolds > 0)
        equation = f"Z_{symbol[3:]} = {terms}" if reynolds[0] > 0 else f"Z_{symbol[3:]}"
        work.step(f"∫dRe/N up to {symbol}", equation, self.integral(reynolds))


class Analogy(EddyFilm):
    def regime(self, reynolds: Array) -> Array:
        return labels(("laminar", "turbulent"), reynolds > 1000)

    def thickness(self, reynolds: Array) -> Array:
        return self.thickness_plus(reynolds) ** (2 / 3)

    def record(self, reynolds: Array, symbol: str, work: Working) -> None:
        thickness = work.step(f"where 4∫u⁺dy⁺ equals {symbol}", "δ⁺", self.thickness_plus(reynolds))
        if reynolds[0] > 0:
            nusselt = self.nusselt(reynolds)
            work.step(
                "1/∫dy⁺/(1/Pr + e/Pr_t), by quadrature",
                "St",
                nusselt / self._prandtl / np.cbrt(thickness),
            )
            work.step("local film Nusselt number", "N = St·Pr·δ⁺^(1/3)", nusselt)
        work.step(
            f"∫dRe/N up to {symbol}, by quadrature", f"Z_{symbol[3:]}", self.integral(reynolds)
        )


def film_law(case: Case, method: FilmMethod, prandtl: Array) -> Law:
    if method.laws:
        return PowerLaws(method.laws, method.limits, prandtl)
    model = case["turbulent_prandtl"]
    eddy_law = EDDY_VISCOSITIES[case["eddy_viscosity"]]
    return Analogy(eddy_law, PRANDTL_MODELS[model] if isinstance(model, str) else model, prandtl)
