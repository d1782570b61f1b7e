#!/usr/bin/env bash
# Does what a new user does: clones, packs, installs the tool outside the checkout, and runs it there.
# usage: ci/from-clone.sh [GIT_URL]    (default: the last commit of this repository)
url=${1:-}
if [[ -d $url ]]; then url=$(cd "$url" && pwd); fi
source "$(dirname "$0")/common.sh"

git clone --quiet -- "${url:-$PWD}" "$scratch/clone"
(cd "$scratch/clone" && dotnet pack -c Release -p:RestoreLockedMode=true --output "$scratch/packages")
# The tool must not need anything that was left in the checkout.
rm -rf "$scratch/clone"
bash ci/try-tool.sh "$scratch/packages"
