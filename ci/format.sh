#!/usr/bin/env bash
# Checks the format of all C# and F# code. With --fix, rewrites it.
source "$(dirname "$0")/common.sh"
case "${1:-}" in
    "") csharp=--verify-no-changes fsharp=--check ;;
    --fix) csharp= fsharp= ;;
    *) echo "usage: ci/format.sh [--fix]" >&2; exit 2 ;;
esac

status=0
# The analyzers run in every build, the examples' included, so `dotnet format` need not spend minutes repeating them.
dotnet format whitespace . --folder $csharp || status=1
dotnet format style QnmVerify.sln $csharp || status=1
dotnet tool restore
dotnet fantomas $fsharp tests examples || status=1
exit $status
