#!/usr/bin/env bash
# Records what the libraries have added to their public API in their PublicAPI.Unshipped.txt. Run it after a change that
# is meant, and review the difference: the build fails on any public member that is not recorded.
source "$(dirname "$0")/common.sh"

for record in src/*/PublicAPI.Unshipped.txt; do echo '#nullable enable' >"$record"; done
# With nothing recorded, the analyzer names every new member. Its own fix skips those that a record generates.
dotnet build src/Data -c Release -p:TreatWarningsAsErrors=false >"$scratch/log" || { cat "$scratch/log"; exit 1; }
for record in src/*/PublicAPI.Unshipped.txt; do
    project=$(basename "$(dirname "$record")")
    sed -n "s/.*warning RS0016: Symbol '\(.*\)' is not part of the declared public API.*[\\/]$project\.csproj\]$/\1/p" \
        "$scratch/log" | LC_ALL=C sort -u >>"$record"
    echo "$project: $(($(wc -l <"$record") - 1)) new members"
done
