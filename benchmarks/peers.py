"""What an engineer would write without htcalc. Run as `python peers.py NAME [SOURCE TARGET]`."""

import sys

PRESSURE = 101325.0


def _plate(fluid: float, surface: float, velocity: float, length: float) -> tuple[float, ...]:
    from CoolProp.CoolProp import PropsSI
    from ht.conv_external import Nu_external_horizontal_plate

    film = (fluid + surface) / 2 + 273.15
    density, viscosity, conductivity, prandtl = (
        PropsSI(name, "T", film, "P", PRESSURE, "Air") for name in ("D", "V", "L", "Prandtl")
    )
    reynolds = velocity * length * density / viscosity
    nusselt = Nu_external_horizontal_plate(reynolds, prandtl)
    alpha = nusselt * conductivity / length
    return reynolds, nusselt, alpha, alpha * (surface - fluid) * length


def script() -> None:
    """One case on ht and CoolProp."""
    print(*_plate(20, 80, 5, 2))


def files(source: str, target: str) -> None:
    """The same script over a folder of case files."""
    import csv
    from pathlib import Path

    import tomli

    with open(target, "w", newline="") as file:
        writer = csv.writer(file)
        for path in sorted(Path(source).glob("*.toml")):
            case = tomli.loads(path.read_text())
            names = ("fluid_temperature", "surface_temperature", "velocity", "length")
            writer.writerow([path, *_plate(*(case[name] for name in names))])


def loop(source: str, target: str) -> None:
    """The script, tuned for many rows: one AbstractState in place of PropsSI."""
    import csv

    from CoolProp import CoolProp
    from ht.conv_external import Nu_external_horizontal_plate

    state = CoolProp.AbstractState("HEOS", "Air")
    with open(source, newline="") as rows, open(target, "w", newline="") as file:
        reader, writer = csv.reader(rows), csv.writer(file)
        writer.writerow([*next(reader), "reynolds", "prandtl", "nusselt", "alpha", "flux", "rate"])
        for row in reader:
            fluid, surface, velocity, length = map(float, row)
            state.update(CoolProp.PT_INPUTS, PRESSURE, (fluid + surface) / 2 + 273.15)
            viscosity, conductivity = state.viscosity(), state.conductivity()
            reynolds = velocity * length * state.rhomass() / viscosity
            prandtl = viscosity * state.cpmass() / conductivity
            nusselt = Nu_external_horizontal_plate(reynolds, prandtl)
            alpha = nusselt * conductivity / length
            flux = alpha * (surface - fluid)
            writer.writerow([*row, reynolds, prandtl, nusselt, alpha, flux, flux * length])


def arrays(source: str, target: str) -> None:
    """As far as it can be pushed: only CoolProp in the loop, numpy for ht, polars for the files."""
    import numpy as np
    import polars as pl
    from CoolProp import CoolProp

    rows = pl.read_csv(source)
    fluid, surface, velocity, length = rows.to_numpy().T
    state, found = CoolProp.AbstractState("HEOS", "Air"), []
    for film in ((fluid + surface) / 2 + 273.15).tolist():
        state.update(CoolProp.PT_INPUTS, PRESSURE, film)
        found.append((state.rhomass(), state.viscosity(), state.conductivity(), state.cpmass()))
    density, viscosity, conductivity, heat_capacity = np.array(found).T
    reynolds, prandtl = (
        velocity * length * density / viscosity,
        viscosity * heat_capacity / conductivity,
    )
    nusselt = np.maximum(0.664 * reynolds**0.5, 0.037 * reynolds**0.8 - 871) * np.cbrt(prandtl)
    alpha = nusselt * conductivity / length
    flux = alpha * (surface - fluid)
    rows.with_columns(
        reynolds=reynolds,
        prandtl=prandtl,
        nusselt=nusselt,
        alpha=alpha,
        flux=flux,
        rate=flux * length,
    ).write_csv(target)


def bare(source: str, target: str) -> None:
    """No physics: read the rows, and write them with ten more full-precision columns."""
    import polars as pl

    more = {f"result_{n}": pl.col("velocity") / (n + 0.7071067811865476) for n in range(10)}
    pl.read_csv(source).with_columns(**more).write_csv(target)


if __name__ == "__main__":
    {peer.__name__: peer for peer in (script, files, loop, arrays, bare)}[sys.argv[1]](
        *sys.argv[2:]
    )
