#!/usr/bin/env bash
# Shows how today's results differ from those in golden/, and accepts them. Review them with `git diff golden`.
source "$(dirname "$0")/common.sh"
shopt -s nullglob

golden_tests() {
    dotnet test tests/Regression -c Release --filter TestCategory=Golden
}

rm -f golden/*.received.csv
if golden_tests; then
    echo "Nothing to accept."
    exit 0
fi

for received in golden/*.received.csv; do
    mv "$received" "${received%.received.csv}.verified.csv"
    echo "Accepted ${received%.received.csv}.verified.csv"
done

# This still fails if the build is broken or a command no longer ends cleanly, which no golden file can put right.
golden_tests
