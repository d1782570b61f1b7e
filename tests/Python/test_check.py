import json
import subprocess

import numpy as np
import pandas as pd
import pytest

import qnmverify as qv


@pytest.fixture(scope="module")
def frame():
    spin = np.linspace(0, 0.99, 8)
    found = qv.mode("220", spin)
    return pd.DataFrame(
        {"spin": spin, "l": 2, "m": 2, "n": 0, "omega_re": found.omega.real, "omega_im": found.omega.imag}
    )


def spoiled(frame):
    frame = frame.copy()
    frame.loc[3, "omega_im"] *= 1.01
    return frame


def save_npz(frame, path):
    np.savez_compressed(path, **{name: frame[name].to_numpy() for name in frame})


WRITERS = {
    "a.csv": lambda f, p: f.to_csv(p),
    "a.csv.gz": lambda f, p: f.to_csv(p, index=False, float_format="%.6e"),
    "a.csv.zip": lambda f, p: f.round(6).to_csv(p),
    "a.txt": lambda f, p: p.write_text(f.to_string()),
    "b.txt": lambda f, p: np.savetxt(p, f.round(5), header=" ".join(f)),
    "lines.json": lambda f, p: f.to_json(p, orient="records", lines=True),
    "a.npy": lambda f, p: np.save(p, f.to_records()),
    "a.npz": save_npz,
    **{
        f"{orient}.json": lambda f, p, orient=orient: f.to_json(p, orient=orient)
        for orient in ("columns", "index", "records", "split", "table")
    },
}


@pytest.mark.parametrize("name", WRITERS)
def test_what_pandas_and_numpy_write_is_judged(frame, tmp_path, name):
    path = tmp_path / name
    WRITERS[name](frame, path)
    assert qv.check(path, strict=True).agrees == 8
    WRITERS[name](spoiled(frame), path)
    assert [row["verdict"] == "differs" for row in qv.check(path)] == [i == 3 for i in range(8)]


@pytest.mark.parametrize(
    "change",
    [
        lambda f: f,
        lambda f: f.round(6),
        lambda f: f.astype("float32"),
        lambda f: f.astype("float32").astype("float64"),
        lambda f: f.convert_dtypes(),
        lambda f: f.astype(object),
        lambda f: f.set_index(["spin", "l"]),
        lambda f: f.rename(columns={"spin": "χ", "omega_re": r"$\omega_{\rm Re}$", "omega_im": "Im(ω')"}),
        lambda f: pd.DataFrame({"a": f.spin, "mode": [(2, 2, 0)] * 8, "omega": f.omega_re + 1j * f.omega_im}),
        lambda f: f.to_dict("list"),
        lambda f: f.to_records(),
    ],
)
def test_a_table_in_memory_is_judged_at_its_own_precision(frame, change):
    assert qv.check(change(frame))
    assert qv.check(change(spoiled(frame))).differs == 1


def test_pandas_loads_the_rows_that_the_command_line_prints(frame, tmp_path):
    spoiled(frame).to_csv(tmp_path / "a.csv")
    printed = subprocess.run(["qnmverify", "check", tmp_path / "a.csv", "--format", "json"], capture_output=True)
    report = qv.check(tmp_path / "a.csv")

    theirs = pd.DataFrame(json.loads(printed.stdout)["rows"])
    for ours in (pd.DataFrame(report.rows), pd.DataFrame(report)):
        assert list(ours) == list(theirs)
        assert ours[["line", "verdict", "theirs_im"]].equals(theirs[["line", "verdict", "theirs_im"]])
    assert "8 rows: 7 agree, 1 differ" in str(report)


def test_the_options_describe_a_table(frame):
    bare = frame.to_numpy()[:1, 4:] * [2, -2]
    options = {"columns": "omega_re,omega_im", "mode": (2, 2, 0), "spin": 0}
    found = qv.check(bare, **options)
    assert (found.passed, found.convention) == (False, "conjugate+units-2m")
    assert qv.check(bare, convention=found.convention, **options)
    assert qv.check(spoiled(frame), tolerance=1e-2)


def test_nothing_is_passed_over(frame):
    assert not qv.check(frame.assign(omega_im=frame.omega_im.where(frame.index != 2)))
    extra = frame.assign(x=0.5)
    assert "'x'" in qv.check(extra).not_judged[0]
    assert not qv.check(extra)
    assert qv.check(extra, ignore="x")


def test_bad_input_raises_the_message_of_the_command_line(frame, tmp_path):
    with pytest.raises(ValueError, match="The table: Row 1: There is no column 'spin'"):
        qv.check(frame.drop(columns="spin"))
    with pytest.raises(ValueError, match="There is no such file"):
        qv.check(tmp_path / "none.csv")
    with pytest.raises(ValueError, match="--convention takes"):
        qv.check(frame, convention="backwards")
    with pytest.raises(ValueError, match="takes a path"):
        qv.check(7)
    np.save(tmp_path / "pickled.npy", np.array([{"spin": 0.7}]))
    with pytest.raises(ValueError, match="pickle"):
        qv.check(tmp_path / "pickled.npy")
