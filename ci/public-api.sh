#!/usr/bin/env bash
# Records the libraries' public API in their PublicAPI.Unshipped.txt. Run it after a change that is meant, and
# review the difference: the build fails on any public member that is not recorded.
source "$(dirname "$0")/common.sh"

for shipped in src/*/PublicAPI.Shipped.txt; do
    project=$(dirname "$shipped")
    echo '#nullable enable' >"$project/PublicAPI.Unshipped.txt"
    # With nothing recorded, the analyzer names every public member. Its own fix skips those that a record generates.
    dotnet build "$project" -c Release -p:TreatWarningsAsErrors=false >"$scratch/log" || { cat "$scratch/log"; exit 1; }
    sed -n "s/.*warning RS0016: Symbol '\(.*\)' is not part of the declared public API.*/\1/p" "$scratch/log" |
        LC_ALL=C sort -u >>"$project/PublicAPI.Unshipped.txt"
    echo "$project: $(($(wc -l <"$project/PublicAPI.Unshipped.txt") - 1)) members"
done
