"""The ways to run the app other than from a checkout's own build."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from servers import panel_serving, running

ROOT = Path(__file__).parents[2]
PIP = [sys.executable, "-m", "pip", "--quiet"]


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """A git repository of the work tree as it stands."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("schubert_viz", "static"):
        shutil.copytree(ROOT / name, folder / name)
    for name in (
        "pyproject.toml",
        "app.py",
        "hatch_build.py",
        "README.md",
        "LICENSE",
        ".gitignore",
    ):
        shutil.copy(ROOT / name, folder)
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for command in (["init", "-q"], ["add", "."], ["commit", "-q", "--no-gpg-sign", "-m", "test"]):
        subprocess.run([*git, *command], check=True)
    return folder


@pytest.mark.parametrize("source", ["wheel", pytest.param("git", marks=pytest.mark.slow)])
def test_an_installed_copy_builds_and_serves(source, repository, tmp_path, visit):
    requirement = f"git+{repository.as_uri()}"
    if source == "wheel":
        subprocess.run([*PIP, "wheel", "--no-deps", "-w", tmp_path, repository], check=True)
        (requirement,) = tmp_path.glob("*.whl")
    target = tmp_path / "installed"
    subprocess.run([*PIP, "install", "--no-deps", "--target", target, requirement], check=True)
    options = {"cwd": tmp_path, "env": {**os.environ, "PYTHONPATH": str(target)}}
    where = [sys.executable, "-c", "from schubert_viz.resources import STATIC; print(STATIC)"]
    assert subprocess.check_output(where, text=True, **options).startswith(str(target))
    assert len(list(target.glob("schubert_viz/_bundled/static/fonts/*.woff2"))) == 4
    command = target / "bin" / "schubert-viz"
    subprocess.run([command, "build", "--out", "out"], check=True, **options)
    with running([command, "serve", "--out", "out", "--port", "0"], **options) as server:
        base = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
        app = visit("#rc?w=132", base=base)
        assert app.click("move").text("found-sum") == "x₁ + x₂"
        app.page.close()  # Before its server goes.


@pytest.mark.slow
def test_a_copy_installed_without_npm_says_so_and_how_to_mend_it(repository, tmp_path, hosting):
    source = tmp_path / "source"
    subprocess.run(["git", "clone", "-q", repository, source], check=True)
    (tmp_path / "nothing").mkdir()
    no_npm = {
        "npm_config_registry": hosting(folder=tmp_path / "nothing").base,
        "npm_config_cache": str(tmp_path / "npm"),
        "SCHUBERT_VIZ_CACHE": str(tmp_path / "cache"),
    }
    others = {k: v for k, v in os.environ.items() if k.lower() not in no_npm}

    def installed(target, environment, *flags):
        """What Python prints when two components are made."""
        install = [*PIP, "install", "--no-deps", "--target", target, *flags, source]
        subprocess.run(install, check=True, env=environment)
        code = "from schubert_viz.widgets import *; RCGraphEditor(); Explorer()"
        options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}, "text": True}
        command = [sys.executable, "-c", code]
        return subprocess.check_output(command, stderr=subprocess.STDOUT, **options)

    said = installed(tmp_path / "first", others | no_npm)
    assert said.count("has no fonts") == 1
    advised = re.findall(r"--[a-z-]+", said)
    assert "fonts" not in installed(tmp_path / "second", os.environ, *advised)


@pytest.fixture(scope="module")
def panel_server():
    with panel_serving(ROOT / "app.py") as base:
        yield base


def test_panel_serve_runs_the_same_app(panel_server, visit):
    app = visit("app#rc?w=132", base=panel_server)
    assert app.click("move").text("found-sum") == "x₁ + x₂"
    app.expect_link("found=")
    app.page.reload()
    assert app.ready().text("found-count") == "2 of 2 found"


def test_panel_serve_draws_plots_and_runs_no_user_code(panel_server, visit):
    app = visit("app#rc?w=1432&mode=poset", base=panel_server)
    assert len(app.plot_points()) == 5
    app.open("#debug").click("run").expect_error("not under panel serve")
