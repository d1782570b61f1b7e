#!/usr/bin/env bash
# Runs the linters on all C#, F# and Python, and mypy on the Python package. With --fix, rewrites what they can.
source "$(dirname "$0")/common.sh"
source ci/python.sh
case "${1:-}" in
    "") csharp=--verify-no-changes check=--check fix= ;;
    --fix) csharp= check= fix=--fix ;;
    *) echo "usage: ci/format.sh [--fix]" >&2; exit 2 ;;
esac

status=0
# The analyzers run in every build, the examples' included, so `dotnet format` need not spend minutes repeating them.
dotnet format whitespace . --folder --exclude artifacts $csharp || status=1
dotnet format style QnmVerify.sln $csharp || status=1
dotnet tool restore
dotnet fantomas $check src tests examples || status=1
use_python
ruff check $fix . || status=1
ruff format $check . || status=1
mypy || status=1
exit $status
