"""The site on hosts that are not ours."""

import shutil

import pytest
from hosts import FATAL, TOLERATED, adds_a_counter, adds_to_page, answers
from playwright.sync_api import expect

from schubert_viz.site import page
from schubert_viz.site.build import build
from schubert_viz.site.findings import POLICY

# Nearly every test here loads the site afresh.
pytestmark = pytest.mark.slow


def forgive(app, *words):
    app.problems[:] = [text for text in app.problems if not any(word in text for word in words)]


@pytest.mark.parametrize(
    "names",
    [
        "few endings; rewrites text; declares our compression",
        "compresses, twice over",
        *(pytest.param(name, marks=pytest.mark.slow, id=f"{name}, alone") for name in TOLERATED),
    ],
)
def test_it_starts_and_is_saved(names, hosting, visit):
    host = hosting(*(habit for name in names.split("; ") for habit in TOLERATED[name]))
    app = visit("#rc?w=132", base=host.base, service_workers="allow").saved()
    host.is_up = False
    app.page.reload()
    assert app.ready().click("move").text("found-sum") == "x₁ + x₂"
    forgive(app, "counter is not defined", "404", "Manifest", "ERR_FAILED")


@pytest.mark.parametrize("name", FATAL)
def test_a_failed_start_names_its_cause(name, hosting, visit):
    habit, words, _ = FATAL[name]
    app = visit(base=hosting(habit).base, wait=False)
    app.page.goto(app.base)
    expect(app["status"]).to_contain_text(words, timeout=45_000)
    assert "Check the connection" not in app.text("status")
    expect(app["retry"]).to_be_visible()
    app.page.close()
    app.problems.clear()


def test_a_fault_in_a_later_download_is_named_and_can_pass(hosting, visit):
    host = hosting(answers("sympy.*", 404))
    app = visit("#polynomials?w=231&mode=algebra&do=factor", base=host.base)
    expect(app.page.locator(".app")).to_contain_text("sympy.pack.bin is not on the host")
    host.habits.clear()
    assert app.open("#polynomials?w=321&mode=algebra&do=factor").text("value") == "x₁²x₂"
    forgive(app, "404")


def test_the_policy_that_check_site_offers_is_enough(hosting, visit):
    policy = "; ".join(f"{name} {' '.join(sources)}" for name, sources in POLICY.items())
    host = hosting(answers("*", Content_Security_Policy=policy))
    app = visit("#rc?w=1432&mode=poset", base=host.base, service_workers="allow")
    point = app.plot_points()[-1]
    app.page.mouse.click(point["left"], point["top"])
    app.expect_link("g=")
    app.saved().click("view-debug").choose("examples", "A correct ladder move").click("run")
    assert "hold at all" in app.text("holds")


def test_with_scripts_forbidden_the_page_says_so(hosting, visit):
    host = hosting(answers("*", Content_Security_Policy="script-src 'self'"))
    app = visit(base=host.base, wait=False)
    app.page.goto(app.base)
    expect(app["status"]).to_contain_text("must allow its inline scripts")
    expect(app.page.locator("#progress")).to_be_hidden()
    forgive(app, "Content Security Policy")


def test_a_new_release_arrives_through_a_host_that_adds_a_line(
    site, tmp_path, hosting, visit, monkeypatch
):
    folder = shutil.copytree(site, tmp_path / "viz")
    host = hosting(adds_a_counter, adds_to_page(b"<!-- banner -->", b"</head>"), folder=folder)
    app = visit("#rc?w=132", base=host.base, service_workers="allow").saved()
    monkeypatch.setattr(page, "_DESCRIPTION", "The second release.")
    build(folder, report=lambda line: None)

    # While the host's cache holds the old page, the user is told why the new one is not taken.
    host.habits.append(answers("index.html", body=(site / "index.html").read_bytes()))
    app.page.reload()
    app.ready()["offline-why"].click(timeout=60_000)
    app.expect_error("index.html is cut short, or is not of the same release")

    host.habits.pop()
    app.page.reload()
    expect(app.ready()["update"]).to_be_visible(timeout=60_000)
    with app.page.expect_navigation():
        app["update"].click()
    description = app.ready().saved().page.locator("meta[name=description]")
    assert description.get_attribute("content") == "The second release."
    forgive(app, "counter is not defined", "same release")
