"""Compiles the C# with NativeAOT, and puts the library, its headers and the command into the wheel.

QNMVERIFY_INSTRUCTIONS chooses x86-64-v2 or x86-64-v3. QNMVERIFY_BUILD_DIR keeps the compilers' output between builds.
"""

import os
import platform
import re
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

OLDEST_MACOS = "12.0"
# For each system: the extension that NativeAOT gives the library, and its name in the package.
LIBRARY = {"win32": (".dll", "qnmverify.dll"), "darwin": (".dylib", "libqnmverify.dylib")}.get(
    sys.platform, (".so", "libqnmverify.so")
)
COMMAND = "qnmverify.exe" if sys.platform == "win32" else "qnmverify"
PROCESSORS = {"x86_64": "x64", "amd64": "x64", "aarch64": "arm64", "arm64": "arm64"}


class NativeBuildHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        dotnet = require_tools(root)
        self.scratch = tempfile.TemporaryDirectory(prefix="qnmverify-")
        folder = Path(os.environ.get("QNMVERIFY_BUILD_DIR") or self.scratch.name).resolve()
        library = publish(dotnet, root, "Native", folder) / f"QnmVerify.Native{LIBRARY[0]}"
        check = f"-p:CustomAfterMicrosoftCSharpTargets={root / 'src/Native/Processor/Processor.targets'}"
        command = publish(dotnet, root, "Cli", folder, check) / COMMAND
        headers = root / "src/Native/include"

        # The command is the native program itself, so it starts without Python.
        build_data["shared_scripts"] = {str(command): COMMAND}
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform_tag([library, command])}"
        if version == "editable":
            package = root / "python/qnmverify"
            shutil.copytree(headers, package / "include", dirs_exist_ok=True)
            (package / "lib").mkdir(exist_ok=True)
            # A running Python may have the old file mapped.
            os.replace(shutil.copy(library, package / "lib"), package / "lib" / LIBRARY[1])
            for built in ("include", "lib"):
                (package / built / ".gitignore").write_text("*\n")
        else:
            build_data["force_include"] |= {
                str(library): f"qnmverify/lib/{LIBRARY[1]}",
                str(headers): "qnmverify/include",
            }

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()


def require_tools(root: Path) -> str:
    """The dotnet command. Everything that is missing is named at once."""
    missing = []
    dotnet = shutil.which("dotnet") or shutil.which("dotnet", path=os.environ.get("DOTNET_ROOT", ""))
    # This fails unless an SDK fits global.json.
    if not dotnet or subprocess.run([dotnet, "--version"], cwd=root, capture_output=True, check=False).returncode:
        missing.append("the .NET 10 SDK, with dotnet on the PATH (https://dot.net/download)")
    if sys.platform == "win32":
        if not Path(os.environ.get("PROGRAMFILES(X86)", ""), "Microsoft Visual Studio/Installer/vswhere.exe").exists():
            missing.append("a linker: Visual Studio's workload 'Desktop development with C++'")
    elif not (shutil.which("clang") or shutil.which("gcc")):
        remedy = "xcode-select --install" if sys.platform == "darwin" else "on Debian, apt install build-essential"
        missing.append(f"a linker: clang or gcc on the PATH ({remedy})")
    elif sys.platform == "linux" and not (shutil.which("objcopy") or shutil.which("llvm-objcopy")):
        missing.append("the linker's tool objcopy (on Debian, apt install binutils)")
    if missing or not dotnet:
        needs = "".join(f"\n  - {tool}" for tool in missing)
        raise SystemExit(
            f"qnmverify cannot be built from source, because this is missing:{needs}\nA wheel needs neither."
        )
    return dotnet


def publish(dotnet: str, root: Path, project: str, folder: Path, *options: str) -> Path:
    output = folder / project
    properties = {
        "PublishAot": "true",
        "IlcInstructionSet": instructions(),
        "OptimizationPreference": "Speed",
        "AppleMinOSVersion": OLDEST_MACOS,
        # A newer SDK's new warning must not stop an installation.
        "TreatWarningsAsErrors": "false",
        "RunAnalyzers": "false",
    }
    command = [dotnet, "publish", f"src/{project}", "-c", "Release", "-r", runtime(), "-o", str(output), "--nologo"]
    command += ["--artifacts-path", str(folder / "artifacts"), "--disable-build-servers", *options]
    command += [f"-p:{name}={value}" for name, value in properties.items() if value]
    if subprocess.run(command, cwd=root, check=False).returncode:
        raise SystemExit(f"qnmverify: compiling src/{project} failed, for the reason above. It needs to reach NuGet.")
    return output


def machine() -> str:
    name = platform.machine().lower()
    if name not in PROCESSORS or sys.maxsize < 2**32 or sys.platform not in ("linux", "darwin", "win32"):
        raise SystemExit("qnmverify needs a 64-bit Python for x86-64 or Arm, on Linux, macOS or Windows.")
    # On Windows, platform names the hardware even where Python is emulated.
    return sysconfig.get_platform().removeprefix("win-") if sys.platform == "win32" else name


def runtime() -> str:
    linux = "linux" if platform.libc_ver()[0] == "glibc" else "linux-musl"
    system = {"win32": "win", "darwin": "osx"}.get(sys.platform, linux)
    return f"{system}-{PROCESSORS[machine()]}"


def instructions() -> str:
    """AVX2 and FMA where this machine has them, but not on Windows, where processor.c cannot guard them."""
    if PROCESSORS[machine()] != "x64" or sys.platform == "win32":
        return ""
    if chosen := os.environ.get("QNMVERIFY_INSTRUCTIONS"):
        if chosen not in ("x86-64-v2", "x86-64-v3"):
            raise SystemExit(f"QNMVERIFY_INSTRUCTIONS must be x86-64-v2 or x86-64-v3, not {chosen}.")
        return chosen
    if sys.platform == "darwin":
        features = subprocess.run(["sysctl", "machdep.cpu"], capture_output=True, text=True, check=False).stdout
    else:
        features = Path("/proc/cpuinfo").read_text()
    return "x86-64-v3" if {"avx2", "fma", "bmi2", "movbe"} <= set(features.lower().split()) else "x86-64-v2"


def platform_tag(binaries: list[Path]) -> str:
    if sys.platform == "win32":
        return f"win_{machine()}"
    if sys.platform == "darwin":
        return f"macosx_{OLDEST_MACOS.replace('.', '_')}_{machine()}"

    # They link only to glibc, so the newest version of it that they name decides.
    needs = {name for path in binaries for name in re.findall(rb"\0GLIBC_(2\.\d+|ABI_DT_RELR)", path.read_bytes())}
    minors = [36 if name == b"ABI_DT_RELR" else int(name[2:]) for name in needs]
    return f"manylinux_2_{max(17, *minors)}_{machine()}" if minors else f"linux_{machine()}"
