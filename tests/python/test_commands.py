"""The methods that run the program."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import rbplan
from common import HELIUM, MEASUREMENTS, ROOT, WATER, pdf_text, program, program_json

ROCHE = MEASUREMENTS / "roche2004-mini-cell.yaml"
ROCHE_DATA = ROCHE.with_suffix(".csv")
GOAL = "goal.rayleigh=1e12"

CALLS = [
    (lambda: rbplan.Cell(WATER).plan("a.pdf", grid=8), ["plan", WATER, "-oa.pdf", "--grid=8"]),
    (lambda: rbplan.Cell(WATER, [GOAL]).check(), ["check", WATER, "--set", GOAL]),
    (lambda: rbplan.Cell(WATER, GOAL).size({"geometry.height": ("30 cm", "2 m")}),
     ["size", WATER, "--set", GOAL, "--vary=geometry.height=0.3..2 m"]),
    (lambda: rbplan.Cell(WATER, GOAL).size(["geometry.height=1..2 cm"]),
     ["size", WATER, "--set", GOAL, "--vary=geometry.height=1..2 cm"]),
    (lambda: rbplan.Cell(WATER, GOAL).size(["geometry.height=0.3..2 m"], robust=True,
                                           minimize="heater_power"),
     ["size", WATER, "--set", GOAL, "--vary=geometry.height=0.3..2 m", "--robust",
      "--minimize=heater_power"]),
    (lambda: rbplan.Cell(WATER, GOAL).sweep({"geometry.height": "0.3..2 m",
                                             "geometry.aspect_ratio": (0.5, 1)}, points=2),
     ["sweep", WATER, "--set", GOAL, "--vary=geometry.height=0.3..2 m",
      "--vary=geometry.aspect_ratio=0.5..1", "--points=2"]),
    (lambda: rbplan.Cell(WATER, {"tolerances.geometry.height": "1 %"}).margins(),
     ["margins", WATER, "--set=tolerances.geometry.height=1 %"]),
    (lambda: rbplan.Cell(WATER, "goal.rayleigh=2e11").margins("a.pdf"),
     ["margins", WATER, "--set=goal.rayleigh=2e11", "-oa.pdf"]),
    (lambda: rbplan.Cell(WATER).runs(np.array([1e9, 1e13]), points=np.int64(3), settle=600),
     ["runs", WATER, "--rayleigh=1e9..1e13", "--points=3", "--settle=10 min"]),
    (lambda: rbplan.Cell(WATER).runs((1e9, 1e10), points=2, ekman=1e-6),
     ["runs", WATER, "--rayleigh=1e9..1e10", "--points=2", "--ekman=1e-6"]),
    (lambda: rbplan.Cell(WATER).point("30 °C", rotation=2),
     ["point", WATER, "-T30C", "--rotation=2 rad/s"]),
    (lambda: rbplan.Cell(ROCHE).reduce(ROCHE_DATA), ["reduce", ROCHE, ROCHE_DATA]),
    (lambda: rbplan.Cell(ROCHE).fit(ROCHE_DATA, prandtl=True),
     ["fit", ROCHE, ROCHE_DATA, "--prandtl"]),
    (lambda: rbplan.Cell(WATER).compare(HELIUM), ["compare", WATER, HELIUM]),
    (lambda: rbplan.material("copper", 4.2, rrr=300), ["material", "Cu", "-T4.2K", "--rrr=300"]),
    (rbplan.material, ["material"]),
    (rbplan.fluid, ["fluid"]),
]


@pytest.mark.parametrize("call, words", CALLS, ids=[words[0] for _, words in CALLS])
def test_a_result_is_the_commands_json_and_prints_as_its_summary(call, words):
    result, plain = call(), program(*words)
    assert result == program_json(*words)
    assert str(result) == repr(result) == plain.stdout.strip("\n")
    assert result.ok == (plain.returncode == 0)


def test_every_command_has_a_method():
    commands = re.findall(r"^  (\w+)  ", program("--help").stdout, re.MULTILINE)
    assert "reduce" in commands
    assert [c for c in commands if not hasattr(rbplan.Cell, c) and not hasattr(rbplan, c)] == []
    assert "geometry" in rbplan.schema()["properties"]
    assert f"rbplan {rbplan.__version__}\n" == program("--version").stdout


def test_a_plan_writes_only_what_is_named():
    cell = rbplan.Cell(WATER)
    assert cell.plan()["best"]["rayleigh"] == approx(2.02e11, rel=0.01)
    assert os.listdir() == []
    cell.plan(Path("-ré sumé.pdf"), csv="map.csv", grid=8)
    assert "Half-metre water cell" in pdf_text("./-ré sumé.pdf")
    assert len(pd.read_csv("map.csv")) == 8


def test_rows_load_into_pandas():
    runs = pd.DataFrame(rbplan.Cell(WATER).runs((1e9, 1e11), points=3)["rows"])
    assert runs.rayleigh.tolist() == approx([1e9, 1e10, 1e11])
    sweep = rbplan.Cell(WATER, GOAL).sweep({"geometry.height": "0.4..2 m"}, points=3)
    designs = pd.json_normalize(sweep["rows"])
    assert designs["design.geometry.height"].tolist() == approx([0.4, 1.2, 2])
    assert designs["best.rayleigh"].is_monotonic_increasing


def test_a_log_sheet_is_written_where_it_is_named():
    rbplan.Cell.parse(WATER.read_text()).runs((1e9, 1e11), points=3, log="sheet.csv")
    program("runs", WATER, "--rayleigh=1e9..1e11", "--points=3", "--log=same.csv")
    assert Path("sheet.csv").read_text() == Path("same.csv").read_text()


def test_a_logs_plateaus_give_back_their_points():
    cell = rbplan.Cell(WATER)
    points = cell.point(temperature=313.15, delta_t=[2, 4, 8])
    log = pd.DataFrame({"temperature [K]": 313.15, "delta_t [K]": points["delta_t"].repeat(600),
                        "power [W]": points["heater_power"].repeat(600)})
    log.set_index(60 * log.index).to_csv("log.csv", index_label="time [s]")
    rows = pd.DataFrame(cell.reduce("log.csv", plateaus=True)["rows"])
    assert rows.nusselt.values == approx(points["nusselt"], rel=1e-6)
    slope = np.polyfit(np.log(points["rayleigh"]), np.log(points["nusselt"]), 1)[0]
    assert cell.fit("log.csv", plateaus=True)["exponent"] == approx(slope, rel=1e-4)


def test_a_chart_shows_itself():
    chart = rbplan.Cell(WATER).chart("nusselt", grid=8)
    assert chart._repr_mimebundle_(include=None)[0]["image/png"].startswith(b"\x89PNG")
    chart.save("chart.png")
    assert Path("chart.png").read_bytes() == chart._repr_png_()
    with pytest.raises(rbplan.Error, match="must end in .png"):
        chart.save("chart.pdf")


def test_warnings_are_pythons():
    with pytest.warns(rbplan.ModelWarning) as caught:
        plan = rbplan.Cell(HELIUM).plan()
    assert [str(w.message) for w in caught] == plan["warnings"]


@pytest.mark.parametrize("call, words", [
    (lambda: rbplan.Cell("absent.yaml"), ["check", "absent.yaml"]),
    (lambda: rbplan.Cell(WATER, {"geometry.height": 0.2}),
     ["check", WATER, "--set=geometry.height=0.2"]),
    (lambda: rbplan.Cell(WATER, {"geometry.hieght": "1 m"}),
     ["check", WATER, "--set=geometry.hieght=1 m"]),
    (lambda: rbplan.Cell(WATER).plan(gird=8), ["plan", WATER, "--gird=8"]),
    (lambda: rbplan.Cell(WATER).plan("no/a.pdf"), ["plan", WATER, "-ono/a.pdf"]),
    (lambda: rbplan.Cell(WATER).chart("raech"), ["plan", WATER, "--chart=raech"]),
    (lambda: rbplan.new("grenobel"), ["new", "grenobel"]),
])
def test_bad_input_raises_the_programs_message(call, words):
    with pytest.raises(rbplan.Error) as raised:
        call()
    assert str(raised.value) == program(*words).stderr.strip()


def test_settings_take_pythons_values():
    cell = rbplan.Cell(WATER, {
        "name": "a: #1", "geometry.aspect_ratio": np.float32(0.5), "wall.balanced": True,
        "envelope.temperature": ("20 °C", "30 °C"), "goal": {"rayleigh": 1e10},
        "limits.max_delta_t": "1 K"}).replace({"limits.max_delta_t": None})
    keys = cell.plan()["cell"]
    assert keys["name"] == "a: #1" and keys["geometry"]["diameter"] == 0.25
    assert keys["envelope"]["temperature"] == [293.15, 303.15]
    assert keys["goal"]["rayleigh"] == 1e10 and keys["limits"]["max_delta_t"] is None


def test_a_remedy_is_a_list_of_settings():
    cell = rbplan.Cell(WATER, GOAL)
    check = cell.check()
    goal, = [verdict for verdict in check["verdicts"] if verdict["id"] == "goal"]
    assert not check.ok and cell.replace(goal["remedy"]).check().ok


def test_a_cell_stays_as_it_was_read():
    shutil.copy(WATER, "mine.yaml")
    cell = rbplan.Cell("mine.yaml", {"geometry.height": "1 m"})
    before = cell.plan()
    Path("mine.yaml").write_text(WATER.read_text().replace("10..80", "10..30"))
    assert cell.plan() == before
    assert cell.replace({"name": "Other"}).plan()["best"] == before["best"]
    with pytest.raises(rbplan.Error, match="never overwritten"):
        cell.size({"geometry.height": "1..2 m"}, output="mine.yaml")
    os.mkdir("elsewhere")
    os.chdir("elsewhere")
    assert cell.plan("a.pdf", grid=8) == before and os.listdir() == ["a.pdf"]


def test_each_cell_of_a_comparison_keeps_its_settings():
    cells = [rbplan.Cell(WATER, {"geometry.height": height}) for height in ("0.5 m", "1 m", "1 m")]
    rows = rbplan.compare(*cells)["cells"]
    assert [row["best"] for row in rows] == [cell.check()["best"] for cell in cells]
    assert "geometry.height=1 m" in rows[1]["name"] and len({row["name"] for row in rows}) == 3


def test_a_cell_comes_from_text_or_dicts():
    shipped = rbplan.Cell.parse(rbplan.new("lyon"))
    assert shipped.check() == rbplan.Cell(ROOT / "cells" / "lyon.yaml").check()
    typed = rbplan.Cell.parse({
        "geometry": {"height": "50 cm", "aspect_ratio": 1}, "fluid": "water",
        "wall": {"material": "plexiglas", "thickness": "6.3 mm"},
        "plates": {"material": "copper", "thickness": "2 cm"},
        "envelope": {"temperature": ["10 °C", "80 °C"], "pressure": "1 atm"}})
    assert typed.check()["best"] == rbplan.Cell(WATER).check()["best"]


def python(*words):
    return subprocess.run([sys.executable, *words], capture_output=True, encoding="utf-8",
                          env={**os.environ, "MPLBACKEND": "agg"}, check=True).stdout


def test_the_package_runs_the_program():
    assert python("-m", "rbplan", "new", "lyon") == rbplan.new("lyon")


def test_numpy_is_the_only_dependency():
    loaded = python("-c", "import sys, rbplan; print(*sys.modules)").split()
    assert not {"pandas", "matplotlib", "yaml", "scipy"} & set(loaded)


def test_the_example_redraws_roches_figure():
    said = python(ROOT / "library" / "examples" / "roche_figure_1.py", "figure.png")
    assert "e+11" in said  # "The maximum Ra achieved ... in the 2 cm high cell is 10^11"
    assert Path("figure.png").read_bytes().startswith(b"\x89PNG")


def test_the_manuals_examples_run():
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    blocks = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    assert len(blocks) >= 3
    exec("\n".join(blocks), {})
