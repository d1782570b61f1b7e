import pathlib
import runpy
import sys

import pytest

pytest.importorskip("hatchling")
ROOT = pathlib.Path(__file__).parents[2]
HOOK = runpy.run_path(str(ROOT / "python/build_hook.py"))

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="The tools and the tag are those of Linux.")


def test_a_build_names_every_tool_that_is_missing(monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.delenv("DOTNET_ROOT", raising=False)
    with pytest.raises(SystemExit, match=r"(?s)\.NET 10 SDK.*a linker"):
        HOOK["require_tools"](ROOT)


def test_the_tag_is_that_of_the_newest_glibc_that_a_binary_needs(tmp_path):
    one, other = tmp_path / "one", tmp_path / "other"
    one.write_bytes(b"\0GLIBC_2.2.5\0GLIBC_2.28\0")
    other.write_bytes(b"\0GLIBC_2.9\0GLIBC_2.34\0")
    assert HOOK["platform_tag"]([one]).startswith("manylinux_2_28_")
    assert HOOK["platform_tag"]([one, other]).startswith("manylinux_2_34_")
