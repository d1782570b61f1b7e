"""Threads, fork, spawn and Ctrl+C. Each test is a program of its own, so that a hang or a crash fails only it."""

import os
import subprocess
import sys
import textwrap

import pytest

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="There is no fork here.")

START = """
import multiprocessing, os, signal, sys, threading, time
import numpy as np
import qnmverify as qv

def work(spin):
    # Enough to start threads and to collect garbage.
    ratios, modes = qv.ratio("220", "220", np.full(8, spin), threads=2), qv.mode("331", np.full(600, spin))
    return ratios.total[0], modes.mixing(4)[0], qv.mode("220", spin).excitation

def keep_busy():
    def loop():
        while True:
            qv.mode("227", np.linspace(0, 0.9, 1000), threads=2).excitation
    threading.Thread(target=loop, daemon=True).start()

def in_children(method, function, arguments):
    with multiprocessing.get_context(method).Pool(2, maxtasksperchild=1) as pool:
        return pool.map_async(function, arguments, chunksize=1).get(100)
"""


@pytest.fixture
def run(tmp_path):
    def run(body):
        script = tmp_path / "program.py"
        script.write_text(f"{START}\nif __name__ == '__main__':\n{textwrap.indent(textwrap.dedent(body), '    ')}")
        done = subprocess.run([sys.executable, script], capture_output=True, text=True, timeout=150, check=False)
        assert done.returncode == 0, done.stderr

    return run


@pytest.mark.parametrize("method", [pytest.param("fork", marks=needs_fork), "spawn"])
def test_a_pool_works_while_another_thread_is_in_the_library(run, method):
    run(f"""
        f, spins = qv.mode_interpolant("220"), [0.1, 0.2, 0.3, 0.4, 0.5, 0.6][: {6 if method == "fork" else 2}]
        expected = [work(spin) for spin in spins]
        keep_busy()
        assert in_children({method!r}, work, spins) == expected
        assert in_children({method!r}, f, [0.7]) == [f(0.7)]
    """)


@needs_fork
def test_children_of_children_work_and_exit_normally(run):
    run("""
        f, expected = qv.mode_interpolant("220"), work(0.7)
        value = f(0.7)
        for generation in range(3):
            keep_busy()
            if child := os.fork():
                sys.exit(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
            assert (f(0.7), work(0.7)) == (value, expected)
    """)


@needs_fork
def test_a_fork_works_without_files_in_memory(run):
    run("""
        vars(os).pop("memfd_create", None)
        expected = work(0.7)
        assert in_children("fork", work, [0.7]) == [expected]
    """)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces this limit.")
def test_a_limit_on_address_space_leaves_room_for_children_or_raises(run):
    run("""
        import resource

        def leave(megabytes):
            used = int(open("/proc/self/statm").read().split()[0]) * resource.getpagesize()
            resource.setrlimit(resource.RLIMIT_AS, (used + (megabytes << 20), resource.RLIM_INFINITY))

        leave(100)
        try:
            sys.exit(work(0.7))
        except MemoryError:
            leave(3000)
        assert [work(0.7)] == in_children("fork", work, [0.7])
    """)


@needs_fork
def test_a_fork_works_from_a_callback_and_beside_one(run):
    run("""
        inside, results = threading.Event(), []

        def solver(question):
            if not inside.is_set():
                results.extend(in_children("fork", work, [0.7]))
                inside.set()
            time.sleep(1000)

        threading.Thread(target=lambda: qv.verify(solver=solver), daemon=True).start()
        assert inside.wait(100)
        assert results == in_children("fork", work, [0.7]) == [work(0.7)]
    """)


@pytest.mark.skipif(sys.platform == "win32", reason="A process cannot send itself Ctrl+C there.")
@pytest.mark.parametrize(
    "call",
    [
        "qv.ratio('220', '220', np.linspace(0, 0.9, 2_000_000))",
        "qv.mode('227', np.linspace(0, 0.9, 5_000_000))",
        "qv.ratio_interpolant('887', '8,-7,7', basis='spherical', method='shooting')",
    ],
)
def test_ctrl_c_stops_a_long_call_which_has_released_the_gil(run, call):
    run(f"""
        signal.signal(signal.SIGINT, signal.default_int_handler)
        expected = work(0.7)
        threading.Timer(0.3, os.kill, (os.getpid(), signal.SIGINT)).start()
        try:
            {call}
        except KeyboardInterrupt:
            for thread in threading.enumerate():
                if thread.name == "qnmverify":
                    thread.join(30)
                    assert not thread.is_alive()
            assert work(0.7) == expected
        else:
            sys.exit("The call ran to its end.")
    """)


def test_threads_share_the_library_and_each_gets_its_own_error(run):
    run("""
        from concurrent.futures import ThreadPoolExecutor

        def attempt(spin):
            try:
                return qv.mode("220", spin).omega
            except ValueError as refusal:
                return str(refusal)

        spins = np.linspace(0, 2, 400)
        with ThreadPoolExecutor(8) as pool:
            assert list(pool.map(attempt, spins)) == [attempt(spin) for spin in spins]
    """)


def test_importing_needs_only_numpy_and_loads_nothing(run):
    run("""
        import qnmverify.compat
        assert not {"scipy", "pandas", "matplotlib", "h5py", "pytest"} & set(sys.modules)
        assert qv._library._loaded is None
    """)
