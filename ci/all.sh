#!/usr/bin/env bash
# Everything that CI runs. The last line is "N passed, N failed", counting each test, each check of `verify`,
# and each other step. Results are left in artifacts/ci and artifacts/tests.
source "$(dirname "$0")/steps.sh"
results=$PWD/artifacts/ci

# Only this script's own last line has the counts.
run_tests() { bash ci/test.sh | tee "$results/tests.log" | sed -E 's/^([0-9]+) passed, ([0-9]+) failed$/(\1 good, \2 bad)/'; }

count_tests() { tail -n 1 "$results/tests.log" | sed -nE 's/^([0-9]+) passed, ([0-9]+) failed$/\1 \2/p' | grep . || echo 0 1; }

count_checks() {
    echo "$(occurrences '"status": *"passed"' "$results/verify.json")" \
        "$(occurrences '"status": *"failed"' "$results/verify.json")"
}

verify() {
    dotnet run --project src/Cli -c Release --no-build -- verify --format json >"$results/verify.json" && return
    # Again as a table, so that the log shows what failed and how to replay it.
    dotnet run --project src/Cli -c Release --no-build -- verify
    return 1
}

rm -rf "$results"
mkdir -p "$results"
step "build, with analyzers" count_one dotnet build -c Release -warnaserror -p:RestoreLockedMode=true
if ((failed > 0)); then exit; fi
step "linters" count_one bash ci/format.sh
step "tests" count_tests run_tests
step "verify" count_checks verify
step "pack" count_one dotnet pack -c Release --output "$results/packages"
step "installed tool" count_one bash ci/try-tool.sh "$results/packages"
step "installed wheel" count_one bash ci/try-wheel.sh artifacts/tests/wheel/*.whl
step "examples" count_one bash ci/examples.sh "$results/packages" artifacts/tests/wheel/*.whl
