#!/usr/bin/env bash
# Puts token faults and region faults into the solver and counts how many `qnmverify verify` catches (docs/mutation.md).
source "$(dirname "$0")/common.sh"
dotnet build ci/Mutation -c Release -v quiet >&2

# From a copy, so that a build during the run cannot change it.
cp -r ci/Mutation/bin/Release/net10.0 "$scratch"

# The tool's own copies are precompiled, which spares each run of verify most of the JIT.
cp src/Cli/bin/Release/net10.0/*.dll "$scratch/net10.0"
TMPDIR=$scratch dotnet "$scratch/net10.0/QnmVerify.Mutation.dll" "$@"
