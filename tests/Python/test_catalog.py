import shutil
import subprocess

import h5py
import numpy as np
import pytest

import qnmverify as qv


@pytest.fixture(autouse=True)
def in_a_temporary_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_python_and_the_command_line_write_the_same_catalogue(tmp_path):
    qv.catalog("python.csv", 2, 0, [0.0, 0.5], kappa=(1j, -1), basis="spherical")
    command = "qnmverify catalog --max-l 2 --max-n 0 --spin 0,0.5 --kappa i -1 --basis spherical --output tool.csv"
    subprocess.run(command.split(), check=True, capture_output=True)

    assert (tmp_path / "python.csv").read_text() == (tmp_path / "tool.csv").read_text()


def test_merge_names_a_missing_shard():
    part = qv.catalog("part.json", 2, 0, "0.7", shard=(1, 2))

    with pytest.raises(ValueError, match="Shard 2/2 is missing"):
        qv.merge([part.path], "whole.json")


def test_a_missed_tolerance_warns():
    with pytest.warns(qv.ToleranceWarning, match="above the tolerance"):
        assert not qv.catalog("part.csv", 2, 0, 0.7, tolerance=1e-30, shard=(1, 20)).complete


def test_the_hdf5_library_can_copy_our_file():
    qv.catalog("ours.h5", 2, 0, 0.7, shard=(1, 4))

    # What h5repack does, and where it failed: a new dataset with the stored creation properties.
    with h5py.File("ours.h5") as ours, h5py.File("copy.h5", "w") as copy:
        for name, column in ours.items():
            properties = column.id.get_create_plist()
            h5py.h5d.create(copy.id, name.encode(), column.id.get_type(), column.id.get_space(), properties)
        assert ours["total"].dtype == np.complex128
        assert ours["basis"].asstr()[0] == "spheroidal"
        assert ours.attrs["format"] == "qnmverify-ratios"


@pytest.mark.skipif(not shutil.which("h5repack"), reason="HDF5's tools are not installed")
def test_h5repack_keeps_our_file_whole():
    qv.catalog("ours.h5", 2, 0, 0.7, shard=(1, 4))

    assert subprocess.run(["h5repack", "ours.h5", "repacked.h5"], check=False).returncode == 0
    assert subprocess.run(["h5diff", "ours.h5", "repacked.h5"], check=False).returncode == 0
