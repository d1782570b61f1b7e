#!/usr/bin/env bash
# Installs the Python package outside the checkout, and runs it and its command there with no .NET on the PATH.
# usage: ci/try-wheel.sh WHEEL|git+URL
package=${1:?usage: ci/try-wheel.sh WHEEL|git+URL}
if [[ -f $package ]]; then package=$(cd "$(dirname "$package")" && pwd)/$(basename "$package"); fi
source "$(dirname "$0")/common.sh"
source ci/python.sh
use_python

cd "$scratch"
install_apart "$scratch/python" "$package"
without_dotnet() { env -i PATH="$scratch/python/bin" HOME="$scratch" "$@"; }
qnmverify() { without_dotnet qnmverify "$@"; }
without_dotnet python -c 'import sys, qnmverify as qv; sys.exit(not (qv.__file__.startswith(sys.prefix) and qv.verify().passed))'
try_commands
