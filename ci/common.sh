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
