import doctest
import importlib
import pathlib
import pkgutil

import numpy as np
import pytest

import qnmverify as qv

MODULES = ["qnmverify", *(module.name for module in pkgutil.walk_packages(qv.__path__, "qnmverify."))]


class Finder(doctest.DocTestFinder):
    """The usual one passes over the methods of a class whose __module__ is the package's."""

    def _from_module(self, module, object):
        owner = getattr(object, "fget", None) or getattr(object, "func", None) or object
        return str(getattr(owner, "__module__", "")).startswith("qnmverify")


EXAMPLES = {
    test.docstring: test
    for name in MODULES
    for test in Finder().find(importlib.import_module(name), globs={"np": np, "qv": qv})
    if test.examples
}


def test_every_example_is_found():
    sources = (path.read_text(encoding="utf-8") for path in pathlib.Path(qv.__file__).parent.rglob("*.py"))
    assert sum(len(test.examples) for test in EXAMPLES.values()) == sum(text.count(">>> ") for text in sources)


@pytest.mark.parametrize("test", EXAMPLES.values(), ids=lambda test: test.name)
def test_docstring_example(test, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    report = []
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert runner.run(test, out=report.append).failed == 0, "".join(report)
