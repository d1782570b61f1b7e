# Sourced by the scripts that run several steps and end with the line "N passed, N failed".
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"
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
