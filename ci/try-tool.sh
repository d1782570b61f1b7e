#!/usr/bin/env bash
# Installs the tool from a folder of packages, outside the checkout, and runs its main commands there.
# usage: ci/try-tool.sh PACKAGES
packages=$(cd "${1:?usage: ci/try-tool.sh PACKAGES}" && pwd) || exit 2
source "$(dirname "$0")/common.sh"

cd "$scratch"
install_tool "$packages"
qnmverify verify
qnmverify ratio 220 220 --spin 0,0.7 --child 4,5 --output ratios.csv
qnmverify check ratios.csv
qnmverify figures --output figures
ls figures/*.svg figures/*.csv
