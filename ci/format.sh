#!/usr/bin/env bash
# Checks the format of all C# and F# code. With --fix, rewrites it.
source "$(dirname "$0")/common.sh"
case "${1:-}" in
    "") csharp=--verify-no-changes fsharp=--check ;;
    --fix) csharp= fsharp= ;;
    *) echo "usage: ci/format.sh [--fix]" >&2; exit 2 ;;
esac

status=0
dotnet format QnmVerify.sln $csharp || status=1
# The examples are outside the solution, because they build against the packages. Their analyzers run when they do.
dotnet format whitespace examples --folder $csharp || status=1
dotnet tool restore
dotnet fantomas $fsharp tests examples || status=1
exit $status
