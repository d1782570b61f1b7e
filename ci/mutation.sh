#!/usr/bin/env bash
# Puts single-token faults into the solver and counts how many `qnmverify verify` catches (docs/mutation.md).
source "$(dirname "$0")/common.sh"
dotnet build ci/Mutation -c Release -p:Precompile=false -v quiet >&2

# From a copy, so that a build during the run cannot change it.
cp -r ci/Mutation/bin/Release/net10.0 "$scratch"
TMPDIR=$scratch dotnet "$scratch/net10.0/QnmVerify.Mutation.dll" "$@"
