#!/usr/bin/env bash
# Runs every test: those of .NET, then those of Python on a freshly built wheel. Results are left in artifacts/tests.
source "$(dirname "$0")/steps.sh"
source ci/python.sh
results=$PWD/artifacts/tests

count_dotnet() {
    echo "$(occurrences '<UnitTestResult [^>]*outcome="Passed"' "$results/dotnet")" \
        "$(occurrences '<UnitTestResult [^>]*outcome="(Failed|Error|Timeout|Aborted)"' "$results/dotnet")"
}

count_python() {
    local all bad skipped
    all=$(occurrences '<testcase ' "$results/python.xml")
    bad=$(occurrences '<(failure|error) ' "$results/python.xml")
    skipped=$(occurrences '<skipped ' "$results/python.xml")
    echo "$((all - bad - skipped)) $bad"
}

install_wheel() {
    use_python &&
        python -m build --wheel --no-isolation --outdir "$results/wheel" . &&
        python -m pip install --quiet --no-index --no-deps --force-reinstall "$results"/wheel/*.whl
}

rm -rf "$results"
mkdir -p "$results"
step ".NET tests" count_dotnet dotnet test -c Release --logger trx --results-directory "$results/dotnet"
before=$failed
step "wheel" count_one install_wheel
if ((failed > before)); then exit; fi
step "Python tests" count_python python -m pytest -q --junitxml "$results/python.xml"
