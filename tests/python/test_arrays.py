"""States and points, through the library."""

import multiprocessing
import pickle
import warnings
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import rbplan
from common import HELIUM, REFERENCE, WATER, program, program_json


def test_states_match_the_reference():
    for name, rows in pd.read_csv(REFERENCE / "fluid-states.csv").groupby("fluid"):
        states = rbplan.fluid(name, temperature=rows.temperature, density=rows.density)
        for key in ["alpha", "cp", "viscosity", "conductivity", "prandtl"]:
            assert states[key] == approx(rows[key].values, rel=1e-5, abs=0), (name, key)


def test_points_match_the_reference():
    rows = pd.read_csv(REFERENCE / "points.csv").query("cell == 'helium-mini.yaml'")
    points = rbplan.Cell(HELIUM).point(temperature=rows.temperature, density=rows.density,
                                       delta_t=rows.delta_t)
    for key in ["rayleigh", "nusselt", "heater_power", "plate_criterion"]:
        assert points[key] == approx(rows[key].values, rel=1e-3, abs=0), key


def test_a_mixture_matches_the_reference():
    for row in pd.read_csv(REFERENCE / "water-glycerol.csv").itertuples():
        state = rbplan.fluid("water-glycerol", row.temperature, fraction=row.fraction)
        assert state["viscosity"] == approx(row.viscosity, rel=1e-3)


def assert_same(result, document):
    assert set(result) == set(document)
    for key, value in document.items():
        assert result[key] == (approx(value, rel=1e-10, abs=0) if isinstance(value, float)
                               else value), key
        assert type(result[key]) is type(value), key


def test_numbers_give_the_programs_json():
    assert_same(rbplan.Cell(HELIUM).point(temperature=5.5, density=74, delta_t=0.06),
                program_json("point", HELIUM, "-T5.5K", "--density=74kg/m3", "--delta-t=60mK"))
    assert_same(rbplan.fluid("He", 5.2, density=70),
                program_json("fluid", "He", "-T5.2K", "--density=70kg/m3"))
    assert_same(rbplan.fluid("Galinstan", 300), program_json("fluid", "Galinstan", "-T300K"))
    settings = {"models.helium": "roche2004", "limits.critical_margin": 0.1}
    assert_same(rbplan.fluid("He", 5.5, density=70, settings=settings),
                program_json("fluid", "He", "-T5.5K", "--density=70kg/m3",
                             *[f"--set={key}={value}" for key, value in settings.items()]))


def test_a_text_carries_its_unit():
    cell = rbplan.Cell(WATER)
    assert cell.point(temperature="40 °C", delta_t=2)["rayleigh"] == approx(
        cell.point(temperature=313.15, delta_t=2)["rayleigh"])
    assert rbplan.fluid("water", "40 °C", pressure=101325)["prandtl"] == approx(4.3406, rel=1e-4)


def test_a_rate_or_an_ekman_number_may_be_an_array():
    cell, rates = rbplan.Cell(WATER), np.array([0.1, 1, 3])
    ekman = 6.5785e-7 / (2 * rates * 0.5**2)  # with IAPWS's ν at 40 °C
    by_rate = cell.point(temperature=313.15, delta_t=5, rotation=rates)
    assert by_rate["ekman"] == approx(ekman, rel=1e-4, abs=0)
    by_ekman = cell.point(temperature=313.15, delta_t=5, ekman=ekman)
    assert by_ekman["nusselt"] == approx(by_rate["nusselt"], rel=1e-3)
    assert (np.diff(by_rate["nusselt"]) < 0).all()
    assert_same(cell.point(temperature=313.15, ekman=1e-6),
                program_json("point", WATER, "-T40C", "--ekman=1e-6"))


def test_the_regime_changes_at_a_rossby_number_of_a_tenth_and_of_two_and_a_half():
    points = rbplan.Cell(WATER).point(313.15, delta_t=5, rotation=np.geomspace(0.01, 3, 500))
    names = np.array(["rotation-dominated", "rotation-affected", "buoyancy-dominated"])
    assert list(points["rotation_regime"]) == list(names[np.digitize(points["rossby"], [0.1, 2.5])])


def test_each_element_is_the_point_alone():
    random = np.random.default_rng(14)
    cell = rbplan.Cell(HELIUM)
    T, rho = random.uniform(1.5, 7, (30, 1)), random.uniform(-5, 170, 40)[::-2]
    points = cell.point(temperature=T, density=rho, rayleigh=1e9)
    assert {array.shape for array in points.values()} == {(30, 20)}
    answered = 0
    for i, j in zip(random.integers(30, size=120), random.integers(20, size=120)):
        try:
            alone = cell.point(temperature=T[i, 0], density=rho[j], rayleigh=1e9)
        except rbplan.Error:
            assert np.isnan(points["nusselt"][i, j]) and not points["usable"][i, j]
            continue
        answered += 1
        for key in ["nusselt", "heater_power", "usable", "phase"]:
            assert points[key][i, j] == alone[key]
        assert points["violations"][i, j].split() == alone["violations"]
    assert 30 < answered < 110


@pytest.mark.parametrize("ask", [lambda **state: rbplan.fluid("helium", **state),
                                 lambda **state: rbplan.Cell(HELIUM).point(**state)])
def test_a_state_with_no_answer_is_nan_and_the_rest_go_on(ask):
    with pytest.warns(rbplan.ModelWarning, match="4 of 5 states.*first: .*two-phase"):
        states = ask(temperature=[4.2, 6, 1, np.nan, 6], density=[70, 70, 70, 70, -1])
    assert list(np.isnan(states["prandtl"])) == [True, False, True, True, True]
    assert list(states["phase"]) == ["two-phase", "supercritical"] + 3 * ["out-of-range"]
    assert list(states["density"]) == [70, 70, 70, 70, -1]
    assert np.isnan(states["pressure"][0]) and np.isnan(states["temperature"][3])


def test_a_missing_value_is_not_taken_for_a_default():
    cell = rbplan.Cell(WATER)
    for delta_t in [[1, np.nan], [1, None], np.ma.array([1, 2], mask=[False, True])]:
        points = cell.point(temperature=300, delta_t=delta_t)
        assert list(np.isnan(points["rayleigh"])) == [False, True]
        assert list(points["phase"]) == ["liquid", "liquid"]
    assert np.isnan(cell.point(temperature=300, pressure=[np.nan])["rayleigh"]).all()


def test_usable_states_are_a_mask_and_rows_load_into_pandas():
    points = rbplan.Cell(HELIUM).point(temperature=[[4.2], [5.2], [6]], density=[10, 70])
    assert points["usable"].tolist() == [[True, False], [True, False], [True, True]]
    assert np.isfinite(points["rayleigh"][points["usable"]]).all()
    frame = pd.DataFrame(points.ravel())
    assert len(frame) == 6 and frame[frame.usable].temperature.tolist() == [4.2, 5.2, 6, 6]
    assert points["warnings"] and points["format"] == 1


def test_an_empty_array_gives_empty_arrays():
    assert rbplan.Cell(WATER).point(temperature=[])["phase"].shape == (0,)


def test_a_table_gives_each_state_its_own_phase():
    T = np.concatenate([np.linspace(340, 373.1, 20), np.linspace(373.2, 420, 20)])
    water = rbplan.fluid("water", T, pressure=101325)
    names = {"temperature": "K", "pressure": "Pa", "density": "kg/m3", "cp": "J/kg/K",
             "viscosity": "Pa s", "conductivity": "W/m/K"}
    table = pd.DataFrame({f"{key} [{unit}]": water[key] for key, unit in names.items()})
    table.to_csv("water.csv", index=False, float_format="%.6g")
    states = rbplan.fluid(table="water.csv", temperature=[400, 350, 500])
    exact = rbplan.fluid("water", [400, 350], pressure=101325)
    assert list(states["phase"]) == ["gas", "liquid", "out-of-range"]
    assert states["alpha"][:2] == approx(exact["alpha"], rel=0.01)


class WithUnit(float):
    units = "°C"


@pytest.mark.parametrize("setting, cause", [
    (dict(temperature=[5, 6]), "pressure is missing"),
    (dict(temperature=[5, 6], density=1, pressure=1e5), "both given"),
    (dict(temperature=[5, 6], density=1, delta_t=0.1, power=1), "one of them"),
    (dict(temperature=[5, 6], density=1, rotation=1, ekman=1e-6), "one of them"),
    (dict(temprature=[5, 6], density=1), "Did you mean 'temperature'"),
    (dict(temperature=[5, 6], density=[1, 2, 3]), r"temperature \(2,\), density \(3,\)"),
    (dict(temperature=["5 K", "6 K"], density=1), "real number"),
    (dict(temperature=[5j], density=1), "real number"),
    (dict(temperature=[5, 6], density="1 kg/m3"), "beside an array"),
    (dict(temperature=WithUnit(5), density=1), "unit of its own"),
])
def test_a_call_that_is_wrong_for_every_state_raises(setting, cause):
    with pytest.raises(rbplan.Error, match=cause):
        rbplan.Cell(HELIUM).point(**setting)


@pytest.mark.parametrize("name, state, cause", [
    ("helum", dict(density=[1]), "Did you mean 'helium"),
    ("helium", dict(), "one of density and pressure"),
    ("mercury", dict(density=[13500]), "follows from its temperature"),
    ("water-glycerol", dict(), "fraction"),
    ("water", dict(pressure=1e5, fraction=0.5), "only to water-glycerol"),
    ("water", dict(pressure=1e5, settings={"geometry.height": "1 m"}), "no bearing"),
    ("water\0x", dict(pressure=1e5), "NUL"),
])
def test_a_wrong_fluid_raises(name, state, cause):
    with pytest.raises(rbplan.Error, match=cause):
        rbplan.fluid(name, [300], **state)


def test_one_state_with_no_answer_raises_the_programs_message():
    with pytest.raises(rbplan.Error) as raised:
        rbplan.fluid("helium", 4.2, density=70)
    said = program("fluid", "helium", "-T4.2K", "--density=70kg/m3").stderr
    assert str(raised.value) == said.strip()


def test_an_unknown_key_raises():
    cell = rbplan.Cell(WATER)
    for result in [cell.point(300), cell.point([300]), cell.check()["best"]]:
        with pytest.raises(KeyError, match="Did you mean 'rayleigh'"):
            result["raleigh"]


def test_each_kind_of_warning_comes_once_from_the_callers_line():
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        states = rbplan.fluid("helium", np.linspace(5.2, 5.21, 2000), density=70)
    assert [(w.category, w.filename) for w in caught] == [(rbplan.ModelWarning, __file__)]
    assert states["warnings"] == [str(caught[0].message)]


def test_results_do_not_depend_on_the_threads(monkeypatch):
    results = []
    for threads in "1", "5":
        monkeypatch.setenv("OMP_NUM_THREADS", threads)
        results.append(rbplan.Cell(HELIUM).point(np.linspace(7, 4.2, 1500), density=60))
    np.testing.assert_equal(dict(results[0]), dict(results[1]))
    assert results[0]["warnings"] == results[1]["warnings"]


def sweep_temperature(cell):
    return cell.point(np.linspace(290, 340, 1000))


def test_cells_and_results_pass_between_processes_and_threads():
    cell = rbplan.Cell(WATER, {"geometry.height": "1 m"})
    here = sweep_temperature(cell)  # the parent has used its threads before it forks
    with multiprocessing.get_context("fork").Pool(2) as pool, ThreadPoolExecutor(2) as threads:
        others = pool.map_async(sweep_temperature, [cell, cell]).get(60)
        others += threads.map(sweep_temperature, [cell, cell])
    for other in others:
        assert (other["rayleigh"] == here["rayleigh"]).all()
        assert other["warnings"] == here["warnings"]
    check = cell.check()
    assert str(pickle.loads(pickle.dumps(check))) == str(check)
