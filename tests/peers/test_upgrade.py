"""A browser that saved a released site moves on to this one. It needs the git history."""

import os
import subprocess
import sys
from pathlib import Path

from hosts import adds_a_counter, answers
from playwright.sync_api import expect

from schubert_viz.site.build import build


def build_release(release, tmp_path):
    source = subprocess.check_output(["git", "archive", release], cwd=Path(__file__).parents[2])
    subprocess.run(["tar", "-x"], input=source, cwd=tmp_path, check=True)
    command = [sys.executable, "-m", "schubert_viz", "build", "--out", "out"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": "."}, check=True)


def test_the_first_release_is_replaced_and_keeps_its_link(tmp_path, hosting, visit):
    build_release("12f9470", tmp_path)
    host = hosting(answers("*.mjs", Content_Type="text/javascript"), folder=tmp_path / "out")
    app = visit("#rc?w=1432", base=host.base, service_workers="allow").saved().click("move")
    assert '"sizes"' in app.page.locator("#manifest").text_content()

    # That release could never leave a host that adds a line to the page.
    build(tmp_path / "out", report=lambda line: None)
    host.habits.append(adds_a_counter)
    app.page.reload()
    expect(app.ready()["update"]).to_be_visible(timeout=60_000)
    with app.page.expect_navigation():
        app["update"].click()
    assert app.ready().saved().text("found-count") == "2 of 5 found"
    assert '"release"' in app.page.locator("#manifest").text_content()
    assert len(app.page.evaluate("caches.keys()")) == 1
    assert app.problems == ["counter is not defined"]
    app.problems.clear()


def test_the_second_release_is_replaced_and_keeps_its_draft_and_progress(tmp_path, hosting, visit):
    build_release("63dcec9", tmp_path)
    host = hosting(folder=tmp_path / "out")
    app = visit("#rc?w=2413", base=host.base, service_workers="allow").saved()
    app.click("lessons").click("add-screen")["slide-text"].fill("Kept")
    app.idle().press("Escape").click("lessons").click("lesson").click("lesson-next")

    build(tmp_path / "out", report=lambda line: None)
    app.click("lesson-leave").page.reload()
    expect(app.ready()["update"]).to_be_visible(timeout=60_000)
    with app.page.expect_navigation():
        app["update"].click()
    expect(app.ready().saved().click("lessons")["lesson-resume"]).to_contain_text("Go on at 2")
    expect(app.press("Escape").click("open-lecture")["slide-text"]).to_have_value("Kept")
