#!/usr/bin/env bash
# Does what a new user does: installs the tool from a clone and the Python package from the git URL, both outside the
# checkout, and runs them there.
# usage: ci/from-clone.sh [GIT_URL]    (default: the last commit of this repository)
url=${1:-}
if [[ -d $url ]]; then url=file://$(cd "$url" && pwd); fi
source "$(dirname "$0")/common.sh"
url=${url:-file://$PWD}

git clone --quiet -- "$url" "$scratch/clone"
(cd "$scratch/clone" && dotnet pack -c Release --output "$scratch/packages")
# The tool must not need anything that was left in the checkout.
rm -rf "$scratch/clone"
bash ci/try-tool.sh "$scratch/packages"
bash ci/try-wheel.sh "git+$url"
