#!/usr/bin/env bash
# Installs the tool from a folder of packages, outside the checkout, and runs its main commands there.
# usage: ci/try-tool.sh PACKAGES
packages=$(cd "${1:?usage: ci/try-tool.sh PACKAGES}" && pwd) || exit 2
source "$(dirname "$0")/common.sh"

cd "$scratch"
install_tool "$packages"
try_commands
