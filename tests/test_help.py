"""`help()` and an editor's hover explain every public name."""

import dataclasses
import doctest
import inspect
import re
import subprocess
import sys
from functools import cached_property
from importlib import import_module

import pytest

import colorlab
from colorlab.graphs.formats import ReadOptions
from colorlab.solver.options import Options
from tests.helpers import ROOT

PUBLIC = {name: getattr(colorlab, name) for name in colorlab.__all__}
FUNCTIONS = [name for name, thing in PUBLIC.items() if inspect.isfunction(thing)]
CLASSES = [name for name in PUBLIC if name not in FUNCTIONS]
FURTHER_OPTIONS = {"solve": Options, "steps": Options, "read_graph": ReadOptions}


def members_of(name):
    """The functions behind a class's own public methods and properties."""
    for key, value in vars(PUBLIC[name]).items():
        value = value.fget if isinstance(value, property) else value
        value = value.func if isinstance(value, cached_property) else getattr(value, "__func__", value)
        if inspect.isfunction(value) and not key.startswith("_"):
            yield key, value


def explains(docstring, name):
    return re.search(rf"^\s*(\w+, )*\**{name}(, \w+)*: \S", docstring, re.MULTILINE)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_explains_its_parameters_and_shows_an_example(name):
    function = PUBLIC[name]
    parameters = inspect.signature(function).parameters.values()
    names = [each.name for each in parameters if each.kind is not each.VAR_KEYWORD]
    names += FURTHER_OPTIONS[name].__annotations__ if name in FURTHER_OPTIONS else []
    assert [each for each in names if not explains(function.__doc__, each)] == []
    assert ">>>" in function.__doc__


@pytest.mark.parametrize("name", ["solve", "steps", "best", "sweep", "read_graph"])
def test_a_main_function_says_what_comes_back_and_what_is_raised(name):
    assert {"Returns:", "Raises:"} <= set(PUBLIC[name].__doc__.split())


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_and_its_members_have_docstrings(name):
    assert PUBLIC[name].__doc__
    assert not PUBLIC[name].__doc__.startswith(f"{name}(")  # What a dataclass makes up.
    assert [key for key, _ in members_of(name) if not inspect.getdoc(getattr(PUBLIC[name], key))] == []


def test_every_type_that_comes_back_can_be_imported_from_the_package():
    sources = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "colorlab").rglob("*.py"))
    ours = set(re.findall(r"^class (\w+)", sources, re.MULTILINE))
    functions = [PUBLIC[name] for name in FUNCTIONS] + [f for name in CLASSES for _, f in members_of(name)]
    types = [function.__annotations__.get("return") for function in functions]
    for thing in filter(dataclasses.is_dataclass, PUBLIC.values()):
        types += [field.type for field in dataclasses.fields(thing) if not field.name.startswith("_")]
    named = set(re.findall(r"\w+", repr(types))) & ours
    assert {"BestResult", "Verdict", "Trace"} <= named <= set(PUBLIC)


@pytest.mark.parametrize("module", sorted({"colorlab", *(thing.__module__ for thing in PUBLIC.values())}))
@pytest.mark.slow
def test_the_examples_in_docstrings_run(module, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert doctest.testmod(import_module(module)).failed == 0


def test_the_version_is_the_same_everywhere():
    printed = subprocess.check_output([sys.executable, "-m", "colorlab", "--version"], text=True)
    assert printed == f"colorlab {colorlab.__version__}\n"
    assert f"\nversion: {colorlab.__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
