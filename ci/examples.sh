#!/usr/bin/env bash
# Runs the examples against the packed packages and the wheel, in a copy outside the checkout.
# usage: ci/examples.sh PACKAGES WHEEL
packages=$(cd "${1:?usage: ci/examples.sh PACKAGES WHEEL}" && pwd) || exit 2
wheel=$(cd "$(dirname "${2:?usage: ci/examples.sh PACKAGES WHEEL}")" && pwd)/$(basename "$2") || exit 2
source "$(dirname "$0")/common.sh"
source ci/python.sh
use_python

# The copy has the checkout's layout, so that the examples find the packages where the manual puts them.
mkdir -p "$scratch/copy/artifacts/packages"
cp "$packages"/*.nupkg "$scratch/copy/artifacts/packages"
cp -R examples README.md .editorconfig global.json "$scratch/copy"
cd "$scratch/copy"
find examples -type d \( -name bin -o -name obj \) -prune -exec rm -rf {} +

# NuGet never looks again at a version that it has cached, and F# Interactive keeps a cache of its own. Both start empty.
export NUGET_PACKAGES=$scratch/cache
dotnet run --project examples/csharp -c Release
dotnet fsi --warnaserror --clearResultsCache examples/fsharp/sweep.fsx
dotnet test examples/solvers/fsharp -c Release

install_apart "$scratch/python" "$wheel"
export PATH=$scratch/python/bin:$PATH MPLBACKEND=Agg
sed -n '/^```python$/,/^```$/{/^```/d;p;}' README.md >readme.py
for example in readme.py examples/python/*.py; do
    echo "-- $example"
    python "$example"
done
