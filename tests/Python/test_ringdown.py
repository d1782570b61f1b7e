import io
import pickle
import subprocess
import sys
import types

import h5py
import numpy as np
import pandas as pd
import pytest

import qnmverify as qv

AMPLITUDES = {(2, 2, 0, 1): 1 + 0.2j, "221": -2 + 1j, (4, 4, 0): 0.05j}
MASS = 0.95
T = np.sort(np.random.default_rng(1).uniform(0, 80, 300))
WINDOW = {"modes": list(AMPLITUDES), "mass": MASS, "start": 5, "end": 70}


@pytest.fixture(scope="module")
def model():
    return qv.Ringdown(0.7, AMPLITUDES, symmetric=True)


@pytest.fixture(scope="module")
def h(model):
    return {key: MASS * model.h(*key, T / MASS) for key in [(2, 2), (2, -2), (4, 4)]}


def assert_recovered(fit):
    assert [fit.amplitudes[mode] for mode in AMPLITUDES] == pytest.approx(list(AMPLITUDES.values()), abs=1e-7)


def table(line):
    run = subprocess.run(["qnmverify", *line.split(), "--format", "csv"], capture_output=True, text=True, check=True)
    return pd.read_csv(io.StringIO(run.stdout))


def test_children_are_ratios_times_amplitudes(model):
    child = next(c for c in model.children if (c.first, c.second, c.l) == ((2, 2, 0, 1), (2, 2, 0, 1), 4))
    assert child.amplitude == pytest.approx((1 + 0.2j) ** 2 * qv.ratio("220", "220", 0.7).total, abs=1e-10)
    assert sum(abs(b) ** 2 for b in child.harmonics.values()) == pytest.approx(1)
    assert abs(child.mixing(4)) > 0.99
    assert {one.reason for one in model.left_out} == {"branch_cut", "below_threshold"}
    assert model.amplitudes[2, -2, 0, -1] == 1 - 0.2j


def test_the_command_line_gives_the_same_numbers(model, h, tmp_path):
    rows = table("ringdown 220=1+0.2i 221=-2+i 440=0.05i --spin 0.7 --times 0:10:1 --inclination 1 --phase 0.3")
    assert (rows.h_plus - 1j * rows.h_cross).to_numpy() == pytest.approx(model.strain(rows.t, 1, 0.3), abs=1e-12)

    path = tmp_path / "h.csv"
    pd.DataFrame({"t": T, "h_2_2_re": h[2, 2].real, "h_2_2_im": h[2, 2].imag}).to_csv(path, index=False)
    row = table(f"fit {path} --spin 0.7 --mass {MASS} --modes 220 --start 20 --end 70").iloc[0]
    fit = qv.fit(path, 0.7, modes=["220"], mass=MASS, start=20, end=70)
    assert (row.amplitude_re, row.residual) == pytest.approx((fit.amplitudes["220"].real, fit.residual(2)), rel=1e-9)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no /dev/stdin.")
def test_a_waveform_can_come_through_a_pipe():
    line = ["qnmverify", "fit", "/dev/stdin", "--spin", "0.7", "--modes", "220", "--start", "0"]
    rows = "t,h_2_2_re,h_2_2_im\n0,1,0\n1,0.8,-0.5\n"
    assert "2 times" in subprocess.run(line, input=rows, capture_output=True, text=True, check=True).stdout


def test_times_and_angles_broadcast(model):
    t, angles = np.linspace(0, 9, 4, dtype=np.float32), np.array([0.1, 2.0])
    both = model.strain(t[:, None], angles, 0.3)
    assert both.shape == (4, 2)
    assert both[2, 1] == model.strain(t[2], 2.0, 0.3)
    assert np.ndim(model.h(2, 2, 3)) == 0


def test_a_fit_recovers_the_amplitudes_and_pickles(h):
    fit = pickle.loads(pickle.dumps(qv.fit(T, h, 0.7, **WINDOW)))
    assert_recovered(fit)
    assert fit.scale(4) == pytest.approx(1, abs=1e-6)
    assert fit.residual(4) < 1e-7 < 0.1 < fit.linear_residual(4)
    late = T > 5
    assert MASS * pickle.loads(pickle.dumps(fit.model)).h(4, 4, T[late] / MASS) == pytest.approx(
        h[4, 4][late], abs=1e-8
    )


def test_a_scan_and_a_free_remnant(h):
    scan = qv.fit_scan(T, h, 0.65, modes=list(AMPLITUDES), starts=[10, 5], fit_remnant=True)
    assert scan.starts.tolist() == [10, 5]
    assert [*scan.spin, *scan.mass] == pytest.approx([0.7, 0.7, MASS, MASS], abs=1e-7)
    assert_recovered(scan[1])


def test_modes_that_cannot_be_told_apart_warn(h):
    with pytest.warns(qv.FitWarning, match="cannot be told apart"):
        qv.fit(T, h, 0.7, modes=["220", "221", "222", "223"], start=5, end=9)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"h": {(2, 2): np.where(T > 50, np.nan, 1)}}, r"\(2,2\) is NaN"),
        ({"t": T[::-1]}, "out of order"),
        ({"t": T[1:]}, "shape"),
        ({"start": 200, "end": 300}, "is empty"),
        ({"modes": ["220", "330"]}, "3,3,0 has no harmonic"),
        ({"modes": "220"}, "must be a list"),
        ({"h": {"22": T}}, "not a harmonic"),
        ({"mass": 0}, "mass must be"),
    ],
)
def test_bad_input_names_its_cause(h, change, cause):
    with pytest.raises(ValueError, match=cause):
        qv.fit(**{"t": T, "h": h, "spin": 0.7, **WINDOW, **change})


def test_an_object_of_the_sxs_package_is_taken_by_its_members(h):
    members = {"t": T, "LM": np.array(list(h)), "data": np.array(list(h.values())).T, "frame_type": "inertial"}
    waveform = types.SimpleNamespace(**members, data_type="h")
    assert_recovered(qv.fit(waveform, 0.7, **WINDOW))
    assert_recovered(qv.fit(T, waveform, 0.7, **WINDOW))
    with pytest.raises(ValueError, match="psi4"):
        qv.fit(types.SimpleNamespace(**members, data_type="psi4"), 0.7, **WINDOW)


def write_sxs(path, h, groups, dtype="<f8"):
    with h5py.File(path, "w") as file:
        for factor, name in enumerate(groups, 1):
            group = file.require_group(name)
            group["History.txt"] = "text"
            for (l, m), values in h.items():
                rows = np.c_[T + 3000, factor * values.real, factor * values.imag]
                group.create_dataset(f"Y_l{l}_m{m}.dat", data=rows, dtype=dtype, compression="gzip", shuffle=True)
    return path


@pytest.mark.parametrize("dtype", ["<f8", ">f8"])
@pytest.mark.parametrize("groups", [["/"], ["R0100.dir"], ["Extrapolated_N2.dir", "Extrapolated_N3.dir"]])
def test_the_layout_of_sxs_is_read(h, tmp_path, groups, dtype):
    assert_recovered(qv.fit(write_sxs(tmp_path / "rh.h5", h, groups, dtype), 0.7, origin=3000, **WINDOW))


def test_an_sxs_file_is_never_guessed_at(h, tmp_path):
    path = write_sxs(tmp_path / "rh.h5", h, ["R0100.dir", "R0200.dir"])
    assert qv.read_waveform(path, [(2, 2)], group="R0200.dir")[1] == {(2, 2): pytest.approx(2 * h[2, 2])}
    with pytest.raises(ValueError, match=r"R0100\.dir, R0200\.dir"):
        qv.read_waveform(path)
    with pytest.raises(ValueError, match="Psi4"):
        qv.read_waveform(write_sxs(tmp_path / "rMPsi4_Asymptotic_GeometricUnits.h5", h, ["/"]))
    path.write_bytes(path.read_bytes()[:3000])
    with pytest.raises(ValueError, match="damaged"):
        qv.read_waveform(path)
    with h5py.File(path, "w") as file:
        file.attrs["sxs_format"], file["data"] = "rotating_paired_diff_multishuffle_bzip2", [0]
    with pytest.raises(ValueError, match="package sxs"):
        qv.read_waveform(path)


def test_a_template_is_the_model_and_is_not_built_again_by_pickle(model):
    template = qv.RingdownTemplate(list(AMPLITUDES), [(2, 2), (4, 4)], spins=(0.65, 0.75))
    copy, amplitudes = pickle.loads(pickle.dumps(template)), list(AMPLITUDES.values())
    assert copy._handle is template._handle
    assert copy.h(0.7, amplitudes, T) == pytest.approx(np.array([model.h(2, 2, T), model.h(4, 4, T)]), abs=1e-8)
    with pytest.raises(ValueError, match=r"0\.65 to 0\.75"):
        template.h(0.8, amplitudes, T)
