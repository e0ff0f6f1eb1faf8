"""The coefficient of a face in a fluid, from the laws of the convection problems."""

import numpy as np

from htcalc import dimensions as dim
from htcalc.arrays import Array
from htcalc.case import Case
from htcalc.correlations import forced, free
from htcalc.errors import InputError
from htcalc.methods import Correlation
from htcalc.notices import Log
from htcalc.problems.plate_forced.layer import Course, Layer, Plate
from htcalc.problems.plate_forced.methods import MIKHEEV
from htcalc.problems.plate_forced.references import Conditions
from htcalc.problems.plate_free import bodies
from htcalc.problems.plate_free.buoyancy import NEEDS, buoyancy
from htcalc.problems.plate_free.methods import METHODS
from htcalc.problems.plate_free.vertical import Wall, on_vertical_wall
from htcalc.properties.fluid import open_fluid
from htcalc.properties.state import TRANSPORT, State
from htcalc.working import SILENT

_TWO_ZONE = METHODS[0]
_ORIENTATIONS = {"plane": ("vertical", "floor", "ceiling"), "cylinder": ("horizontal", "vertical")}


class Face:
    """`alpha` is silent while the wall is iterated; given a log, it records and checks its steps."""

    def __init__(self, case: Case, side: str, radius: Array) -> None:
        self.case, self.side, self.diameter = case, side, 2 * radius
        self.geometry: str = case["geometry"]
        self.bulk: Array = case[f"{side}.temperature"]
        self.speed: Array = case[f"{side}.velocity"]
        self.enclosed = side == "inside" and self.geometry != "plane"
        self.in_pipe = self.enclosed and self.geometry == "cylinder"
        needs = TRANSPORT if self.in_pipe else NEEDS
        self.fluid = open_fluid(case, f"{side}.temperature", needs, f"{side}.")
        allowed = _ORIENTATIONS.get(self.geometry)
        self.orientation = case.default("orientation", allowed[0]) if allowed else ""
        if allowed and self.orientation not in allowed:
            raise InputError(
                f"a {self.geometry} is {' or '.join(allowed)}, not {self.orientation}.",
                "orientation",
            )

    def alpha(self, excess: Array, log: Log | None = None) -> Array:
        """The convective coefficient, with the surface `excess` kelvin above the fluid."""
        work = log.work if log else SILENT
        work.section(f"The {self.side} face")
        work.step("the fluid", "t_f", self.bulk, dim.TEMPERATURE)
        work.step(
            "the surface's excess over it, iterated until the wall balances",
            "ΔT",
            excess,
            dim.DIFFERENCE,
        )
        work.step("diameter", "D", self.diameter, dim.THICKNESS, self.geometry != "plane")
        work.step("speed of the fluid", "w", self.speed, dim.SPEED, self.speed > 0)
        if log:
            wall = self.bulk + excess
            self.fluid.check_wall(log, wall, wall, f"The {self.side} surface")
        if self.in_pipe:
            return self._in_pipe(log)
        if log and self.enclosed:
            log.warn(
                "face-estimate",
                True,
                "Inside a sphere there is no law: that of its outside is used.",
            )
        still = work.step("free convection", "α_free", self._free(excess, log), dim.COEFFICIENT)
        if not self.speed.any():
            return still
        driven = np.where(self.speed > 0, self._forced(excess, log), 0)
        work.step("forced convection", "α_forced", driven, dim.COEFFICIENT)
        combined = np.cbrt(still * still * still + driven * driven * driven)
        return work.step("combined", "α = (α_free³ + α_forced³)^(1/3)", combined, dim.COEFFICIENT)

    def _free(self, excess: Array, log: Log | None) -> Array:
        case, work = self.case, log.work if log else SILENT
        drive = buoyancy(self.fluid, self.bulk, excess, work)
        if self.orientation in ("floor", "ceiling"):
            height = case["height"]
            width = case["area"] / height if "area" in case.chosen else height
            length = work.step(
                "area over perimeter", "L_c", height * width / (2 * (height + width)), dim.LENGTH
            )
            faces_up = (self.orientation == "floor") == (self.side == "inside")
            result = bodies.on_horizontal_plate(length, drive.rises == faces_up, drive, work=work)
            valid = None
        elif self.orientation == "vertical":
            wall = (
                Wall(case["height"])
                if self.geometry == "plane"
                else Wall(case["length"], self.diameter)
            )
            work.step("height", "L", wall.length, dim.LENGTH)
            result, valid = on_vertical_wall(wall, _TWO_ZONE, drive, None, work), _TWO_ZONE.valid
        else:
            law = free.sphere if self.geometry == "sphere" else free.horizontal_tube
            result, valid = bodies.on_body(law, self.diameter, "D", drive, work=work), law.valid
        if log:
            subject, rayleigh = (
                f"free convection on the {self.side} face",
                result.grashof * drive.state.prandtl,
            )
            matters = (self.speed == 0) & (excess != 0)
            if valid:
                log.check_ranges(subject, valid, {"rayleigh": rayleigh}, matters)
            else:
                bodies.check_horizontal_plate(
                    log, subject, rayleigh, drive.rises == faces_up, matters
                )
            message = f"The {self.side} layer spans the fluid's density maximum, so its α is rough."
            log.warn("density-maximum", drive.spans_maximum & matters, message)
        return result.alpha

    def _forced(self, excess: Array, log: Log | None) -> Array:
        work = log.work if log else SILENT
        at = Conditions(self.fluid, self.bulk, self.bulk + excess)
        if self.geometry != "plane":
            sphere = self.geometry == "sphere"
            law, state = (
                forced.sphere_in_flow if sphere else forced.cylinder_in_cross_flow,
                at.state(sphere, work),
            )
            nusselt = work.law(law, self._reynolds(law, state, log), state.prandtl)
            return work.step(
                "mean coefficient",
                "α = Nu·λ/D",
                nusselt * state.conductivity / self.diameter,
                dim.COEFFICIENT,
            )
        length = work.step("length along the flow", "L", self.case["height"], dim.LENGTH)
        layer = Layer(
            Plate(length, Course(self.speed), MIKHEEV.critical_reynolds),
            MIKHEEV,
            MIKHEEV.rule(at, work),
        )
        if log:
            numbers = {"reynolds": layer.reynolds(length), "prandtl": layer.state.prandtl}
            log.check_ranges(
                f"forced flow on the {self.side} face", MIKHEEV.valid, numbers, self.speed > 0
            )
        return layer.mean_alpha(work)

    def _reynolds(self, law: Correlation, state: State, log: Log | None) -> Array:
        reynolds = self.speed * self.diameter / state.kinematic_viscosity
        if log:
            log.work.step("Reynolds number", "Re = w·D/ν", reynolds, when=self.speed > 0)
            numbers = {
                "reynolds": reynolds,
                "prandtl": state.prandtl,
                "peclet": reynolds * state.prandtl,
            }
            applies = reynolds > (2300 if self.in_pipe else 0)
            log.check_ranges(f"forced flow on the {self.side} face", law.valid, numbers, applies)
        return reynolds

    def _in_pipe(self, log: Log | None) -> Array:
        work = log.work if log else SILENT
        state = Conditions(self.fluid, self.bulk, self.bulk).state(True, work)
        reynolds = self._reynolds(forced.turbulent_pipe, state, log)
        turbulent = work.law(
            forced.turbulent_pipe, np.maximum(reynolds, 1e4), state.prandtl, symbol="Nu_turb"
        )
        alpha = work.law(forced.pipe_flow, reynolds, turbulent) * state.conductivity / self.diameter
        if log:
            log.warn(
                "face-estimate",
                self.speed == 0,
                "The fluid in the pipe is at rest: Nu = 3.66 is used, and its free convection is "
                "not counted. Give inside.velocity or inside.alpha.",
            )
        return work.step("mean coefficient", "α = Nu·λ/D", alpha, dim.COEFFICIENT)
