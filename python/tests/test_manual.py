"""The examples in the manual, the docstrings and the notebook do what they show."""

import doctest
import importlib
import pkgutil
import re
import shutil
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

import nerode


@pytest.mark.parametrize(
    "page",
    ["README.md", "docs/guides/python.md", "docs/guides/running.md", "docs/guides/temporal.md", "python/README.md"],
)
def test_a_page(page: str, root: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    # A fence would count as output.
    text = re.sub("(?m)^```.*", "", (root / page).read_text(encoding="utf-8"))
    test = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(test)
    assert (failed, attempted > 0) == (0, True)


def test_the_docstrings() -> None:
    names = [module.name for module in pkgutil.iter_modules(nerode.__path__, "nerode.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in ["nerode", *names]]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 20


def test_the_notebook(root: Path, tmp_path: Path) -> None:
    notebook = nbformat.read(root / "python/examples/tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=120, resources={"metadata": {"path": tmp_path}}).execute()
    shown = [output.get("data", {}) for cell in notebook.cells for output in cell.get("outputs", [])]
    assert sum("image/svg+xml" in data for data in shown) >= 3
