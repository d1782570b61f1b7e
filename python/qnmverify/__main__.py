"""``python -m qnmverify`` runs the command, for an environment whose scripts are not on the PATH."""

import importlib.metadata
import os
import subprocess
import sys


def command_path() -> str:
    for file in importlib.metadata.files("qnmverify") or ():
        if file.name in ("qnmverify", "qnmverify.exe") and os.path.isfile(file.locate()):
            return os.path.normpath(file.locate())
    raise SystemExit("The qnmverify command was not installed with this package.")


if __name__ == "__main__":
    arguments = [command_path(), *sys.argv[1:]]
    if sys.platform == "win32":
        sys.exit(subprocess.call(arguments))
    os.execv(arguments[0], arguments)
