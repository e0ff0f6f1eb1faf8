"""CSV and JSON."""

import pytest

from htcalc.output import csv_format
from tests.running import PLATE, ROOT, WALL, run


@pytest.fixture(params=[10**9, 0], ids=["few rows", "in bulk"])
def either_writer(request, monkeypatch):
    monkeypatch.setattr(csv_format, "_BULK", request.param)


def header(ran):
    return ran.out.partition("\n")[0].split(",")


def rows(text, *arguments, command=WALL):
    return run(*command, "--rows", "-", *arguments, input=text)


def test_a_case_has_its_own_columns_then_results_then_warnings_and_error():
    ran = run(*WALL, "--format", "csv")
    names = header(ran)
    assert names[:3] + names[-2:] == ["case", "name", "problem", "warnings", "error"]
    assert float(ran.rows[0]["interface_temperatures.1"]) == pytest.approx(11, rel=1e-12)
    assert "interface_temperatures.2" not in names


def test_the_header_does_not_depend_on_the_values():
    usual = header(run(*PLATE, "--format", "csv"))
    for change in (["--length", -1], ["--length", "long"], ["--method", "colburn"]):
        assert header(run(*PLATE, *change, "--format", "csv")) == usual
    assert header(rows("length\n", command=PLATE)) == ["length", *usual[3:]]


def test_several_problems_get_the_union_in_declared_order():
    paths = [ROOT / "cases/conduction-wall/house-wall.toml", ROOT / "cases/plate-forced"]
    names = header(run("run", *paths, "--format", "csv"))
    assert names == header(run("run", *paths[::-1], "--format", "csv"))
    assert len(set(names)) == len(names)
    assert names.index("drag") < names.index("resistance")


@pytest.mark.usefixtures("either_writer")
def test_rows_pass_through_as_typed_and_fail_alone():
    ran = rows('id,Outside.Temperature,note\n007,-30,"a, ""b""\nc"\n008,cold,\n009,21.0,x\n')
    assert ran.code == 1
    assert [row["id"] for row in ran.rows] == ["007", "008", "009"]
    assert ran.rows[0]["note"] == 'a, "b"\nc'
    assert ran.rows[2]["Outside.Temperature"] == "21.0"
    assert [row["heat_rate"] and round(float(row["heat_rate"]), 9) for row in ran.rows] == [
        20,
        "",
        0,
    ]
    assert [bool(row["error"]) for row in ran.rows] == [False, True, False]
    assert "row 3, outside.temperature: 'cold'" in ran.err


@pytest.mark.usefixtures("either_writer")
def test_no_name_appears_twice():
    text = "surface_temperature,alpha,alpha_given,error\n176 F,41,1,x\nhot,42,2,y\n"
    ran = rows(text, command=PLATE)
    assert len(set(header(ran))) == len(header(ran))
    assert [row["surface_temperature"] for row in ran.rows] == ["80.0", "hot"]
    assert [ran.rows[0][name] for name in ("alpha_given_given", "alpha_given", "error_given")] == [
        "41",
        "1",
        "x",
    ]


@pytest.mark.usefixtures("either_writer")
def test_a_formula_is_escaped_and_a_signed_quantity_is_not():
    formulas = ["=1+1", "@SUM(A1)", "+A1", "-2+3", "-1e1*A1", "-1+cmd|x!A0", "=x"]
    harmless = ["-5", "-5 °C", "-1.5e-3", "+20 C", "-5°C", "-3 W/(m2 K)", "a=b", "-"]
    ran = rows("=title,area\n" + "".join(f"{cell},1\n" for cell in formulas + harmless))
    assert [row["'=title"] for row in ran.rows] == [f"'{cell}" for cell in formulas] + harmless
    assert rows("area\n=2*3\n").rows[0]["area"] == "'=2*3"
    (row,) = run(*WALL, "--name", "=a\rb", "--set", "layers.1.name=@b", "--format", "csv").rows
    assert (row["name"], row["layer_names.1"]) == ("'=a\rb", "'@b")


@pytest.mark.usefixtures("either_writer")
def test_local_gives_a_row_for_each_station_and_one_for_a_refusal():
    ran = rows("id,length\na,2\nb,-1\nc,4\n", "--local", "--stations", 2, command=PLATE)
    found = [(row["id"], row["x"]) for row in ran.rows]
    assert found == [("a", "1.0"), ("a", "2.0"), ("b", ""), ("c", "2.0"), ("c", "4.0")]


def test_only_a_transient_has_a_time_column():
    assert "time" not in header(run(*WALL, "--local", "--format", "csv"))
    shaft = ROOT / "cases/conduction-wall/quenched-shaft.toml"
    assert "time" in header(run("run", shaft, "--local", "--format", "csv"))


def test_columns_cannot_hide_a_warning():
    ran = rows("velocity\n150\n15\n200\n", "--columns", "alpha,velocity", command=PLATE)
    assert header(ran) == ["alpha", "velocity"]
    (line,) = ran.err.splitlines()
    assert line.startswith("warning: mach-range in 2 of 3 rows")


def test_columns_may_name_a_resolved_input_or_a_list():
    ran = rows("area [cm2]\n5000\n", "--columns", "area,layer_resistances")
    assert header(ran) == ["area", "layer_resistances.1", "layer_resistances.2"]
    assert list(map(float, ran.rows[0].values())) == pytest.approx([0.5, 0.8, 4])


@pytest.mark.usefixtures("either_writer")
def test_other_units_are_in_the_header_in_the_form_that_rows_reads():
    options = ["--output-units", "us", "--columns"]
    ran = run(
        *WALL, "--sweep", "outside.temperature=-40,0", *options, "outside.temperature,heat_rate"
    )
    assert [float(row["outside.temperature [°F]"]) for row in ran.rows] == pytest.approx([-40, 32])
    assert float(ran.rows[1]["heat_rate [Btu/h]"]) == pytest.approx(21 / 2.55 * 3.412142)
    again = rows(ran.out, "--columns", "heat_rate")
    assert [float(row["heat_rate"]) for row in again.rows] == pytest.approx([61 / 2.55, 21 / 2.55])
    (row,) = run(*WALL, "--output-units", "kcal", "--columns", "heat_rate").rows
    assert float(row["heat_rate [kcal/h]"]) == pytest.approx(20 / 1.163)


def test_json_has_inputs_results_stations_and_messages():
    (found,) = run(*WALL, "--name", "Стена", "--format", "json").objects
    assert (found["problem"], found["name"]) == ("conduction-wall", "Стена")
    assert found["inputs"]["layers.2.thickness"] == 0.1
    assert found["layer_resistances"] == pytest.approx([0.4, 2])
    assert found["local"][-1] == pytest.approx({"x": 0.3, "temperature_x": -29, "heat_flux_x": 20})
    assert found["dew_point"] is None
    assert found["warnings"] == []
    assert "error" not in found
    assert set(run(*PLATE, "--format", "json").objects[0]["notes"][0]) == {"code", "message"}


def test_json_of_rows_has_stations_only_on_request_and_never_nan():
    ran = rows("id,area\na,2\nb,nan\n", "--format", "json")
    good, bad = ran.objects
    assert "NaN" not in ran.out
    assert (good["row"], "local" in good) == ({"id": "a", "area": "2"}, False)
    assert (bad["heat_rate"], bad["error"][:5]) == (None, "area:")
    assert rows("area\n2\n", "--format", "json", "--local").objects[0]["local"]


@pytest.mark.parametrize("kind", ["csv", "json", "table"])
def test_a_profile_takes_the_place_of_the_stations(kind):
    ran = run(*PLATE, "--velocity", 1, "--method", "similarity", "--profile", "--format", kind)
    assert ran.code == 0
    assert ("Profile at" if kind == "table" else "temperature_y") in ran.out
    assert "alpha_x" not in ran.out
    assert "similarity" in run(*PLATE, "--profile", "--format", kind).err
