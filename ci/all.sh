#!/usr/bin/env bash
# Everything that CI runs. The last line is "N passed, N failed", counting each test, each check of `verify`,
# and each other step. Results are left in artifacts/ci.
source "$(dirname "$0")/common.sh"
results=$PWD/artifacts/ci
passed=0
failed=0
failures=()

finish() {
    local status=$?
    rm -rf "$scratch"
    # A script that was cut short has not passed.
    if ((status != 0 && failed == 0)); then failed=1; fi
    echo
    if ((${#failures[@]} > 0)); then printf 'FAILED: %s\n' "${failures[@]}"; fi
    echo "$passed passed, $failed failed"
    exit $((failed > 0))
}
trap finish EXIT
trap 'exit 130' INT TERM

# step NAME COUNTER COMMAND...: runs the command, then adds the passes and failures that COUNTER prints.
step() {
    local name=$1 counter=$2 start=$SECONDS status=0 good bad
    shift 2
    printf '\n== %s\n' "$name"
    "$@" || status=$?
    read -r good bad < <("$counter" "$status")
    # A step that crashed, or that ran nothing, is a failure even though no case of it failed.
    if ((bad == 0 && (status != 0 || good == 0))); then bad=1; fi
    if ((bad > 0)); then failures+=("$name"); fi
    passed=$((passed + good))
    failed=$((failed + bad))
    echo "== $name took $((SECONDS - start)) s"
}

occurrences() { { grep -rhoE "$1" "$2" 2>/dev/null || true; } | wc -l; }

count_one() { echo "$(($1 == 0)) 0"; }

count_tests() {
    echo "$(occurrences '<UnitTestResult [^>]*outcome="Passed"' "$results/tests")" \
        "$(occurrences '<UnitTestResult [^>]*outcome="(Failed|Error|Timeout|Aborted)"' "$results/tests")"
}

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
step "format" count_one bash ci/format.sh
step "tests" count_tests dotnet test -c Release --no-build --logger trx --results-directory "$results/tests"
step "verify" count_checks verify
step "pack" count_one dotnet pack -c Release --no-build --output "$results/packages"
step "installed tool" count_one bash ci/try-tool.sh "$results/packages"
step "examples" count_one bash ci/examples.sh "$results/packages"
