#!/usr/bin/env bash
# Runs the three examples against packed packages, in a copy outside the checkout.
# usage: ci/examples.sh [PACKAGES]    (default: packs first)
packages=${1:+$(cd "$1" && pwd)} || exit 2
source "$(dirname "$0")/common.sh"
if [[ -z $packages ]]; then
    packages=$scratch/packages
    dotnet pack -c Release --output "$packages"
fi

# The copy has the checkout's layout, so that the examples find the packages where the manual puts them.
mkdir -p "$scratch/copy/artifacts/packages"
cp "$packages"/*.nupkg "$scratch/copy/artifacts/packages"
cp -R examples .editorconfig global.json "$scratch/copy"
cd "$scratch/copy"
rm -rf examples/*/bin examples/*/obj

# NuGet never looks again at a version that it has cached, and F# Interactive keeps a cache of its own. Both start empty.
export NUGET_PACKAGES=$scratch/cache
dotnet run --project examples/csharp -c Release
dotnet fsi --warnaserror --clearResultsCache examples/fsharp/sweep.fsx
install_tool "$packages"
python3 examples/python/load_ratios.py
