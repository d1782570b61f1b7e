# Sourced by the scripts here: strict mode, the repository's root as the working folder, and a scratch folder.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Puts qnmverify on the PATH, from the given folder of packages and never from a cache or a registry.
install_tool() {
    NUGET_PACKAGES=$scratch/tool-cache dotnet tool install QnmVerify.Cli --tool-path "$scratch/tool" --source "$1"
    PATH=$scratch/tool:$PATH
}

# Runs the commands of an installed qnmverify in the working folder, through each format that it writes.
try_commands() {
    qnmverify verify --report verify.html | tail -n 3
    local format
    for format in csv json h5; do
        qnmverify mode 220 221 --spin 0,0.7 --output "modes.$format"
        qnmverify check "modes.$format" | tail -n 2
        qnmverify catalog --max-l 2 --max-n 0 --spin 0.7 --shard 1/2 --output "part1.$format" 2>/dev/null
        qnmverify catalog --max-l 2 --max-n 0 --spin 0.7 --shard 2/2 --output "part2.$format" 2>/dev/null
        qnmverify merge "part2.$format" "part1.$format" --output "whole.$format" 2>/dev/null
        qnmverify check "whole.$format" | tail -n 2
    done
    qnmverify ratio 220 220 --spin 0:0.9:0.1 --child 4,5 --output ratios.svg
    qnmverify figures --output figures >/dev/null
    ls ratios.svg verify.html figures/*.svg figures/*.csv >/dev/null
}
