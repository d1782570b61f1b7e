# Sourced after common.sh. The project's own Python environment lives in artifacts/python.
python_home=$PWD/artifacts/python

# Makes the environment, unless it is up to date, and puts it first on the PATH.
use_python() {
    if ! cmp -s ci/python-packages.txt "$python_home/packages.txt"; then
        rm -rf "$python_home"
        make_python && cp ci/python-packages.txt "$python_home/packages.txt" || return
    fi
    PATH=$python_home/bin:$PATH
    unset PYTHONPATH PYTHONHOME
}

make_python() {
    local conda
    if conda=$(type -P micromamba || type -P conda); then
        "$conda" create --yes --quiet --prefix "$python_home" --override-channels --channel conda-forge python=3.12 pip \
            $(sed '/^#/d; s/^build$/python-build/; s/^matplotlib$/matplotlib-base/' ci/python-packages.txt)
    elif python3 -c 'import sys; sys.exit(sys.version_info < (3, 10))'; then
        python3 -m venv "$python_home" && "$python_home/bin/python" -m pip install --quiet -r ci/python-packages.txt
    else
        echo "The Python tests need micromamba, conda, or python3 from version 3.10 on." >&2
        return 1
    fi
}

# install_apart FOLDER REQUIREMENT: installs the package into a new environment that borrows this one's libraries.
install_apart() {
    python -m venv --without-pip "$1"
    local libraries='import sysconfig; print(sysconfig.get_path("purelib"))'
    python -c "$libraries" >"$("$1/bin/python" -c "$libraries")/borrowed.pth"
    "$1/bin/python" -m pip install --quiet --no-index --no-deps --no-build-isolation --ignore-installed "$2"
}
